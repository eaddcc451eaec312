"""The separate node processes and MuJoCo, driven through the action and watched on their topics."""

import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

pytest.importorskip("rclpy")

from faults.probe import Probe, wait_for
from geodf_interfaces import msg
from geodf_interfaces.action import MoveTo
from geometry_msgs.msg import Point, Quaternion
from ros.running import assert_at, nodes, watch
from scenes import CELL, DOWN, LEFT, RIGHT, ROUND_THE_CAN, SHELF, WALL, ElbowHeight, crossing_ball

from geodf_ros import Code, Goal, Obstacle, Plane
from geodf_ros.bringup.config.nodes import NODES
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.motion.signals import SILENCE
from geodf_ros.ros import client
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED, NEWEST
from geodf_ros.ros.messages.goals import goal_to_message
from geodf_ros.ros.messages.scenes import update_to_message

LATENESS = {Code.JOINT_STATES_SLOW, *(code for code in Code if code.name.endswith("_LOST"))}


@pytest.mark.parametrize("qp", ["kinematic", "kinodynamic"])
def test_pose_goals_are_reached_with_each_qp(fr3, qp, lockstep):
    with nodes(controller=qp, use_sim_time=lockstep) as (stack, arm, probe):
        for goal in (
            Goal(position=(0.2, -0.5, 0.25), quaternion_xyzw=DOWN),
            Goal(position=(0.5, 0.3, 0.6), quaternion_xyzw=(0.7, 0, 0.7, 0), link=fr3.flange_frame),
        ):
            feedback = []
            result = arm.move(goal, feedback.append)
            assert result.reached, result
            assert_at(fr3, probe, goal)
            assert feedback[0].distance > 10 * feedback[-1].distance
            assert feedback[0].position_error > 0.1 > 0.002 > result.position_error
            assert 0 < result.length < 1.02 * result.line_length
        for name in ("planner", "task_priority", "controller"):
            assert "libtorch" not in Path(f"/proc/{stack[name].pid}/maps").read_text()


def test_on_the_wall_clock_the_arm_arrives_or_stops_for_lateness(fr3):
    """As beside a real arm. How often a node is late depends on the machine, so it tries again."""
    goal, results = Goal(position=(0.4, -0.2, 0.4), quaternion_xyzw=DOWN, speed=0.2), []
    with nodes() as (_, arm, probe):

        def arrives():
            arm.wait_until_ready()
            results.append(arm.move(goal))
            assert results[-1].reached or results[-1].code in LATENESS, results
            return results[-1].reached

        wait_for(arrives, "the arm to arrive", 300)
        assert_at(fr3, probe, goal)


def test_in_lockstep_a_node_that_is_held_up_costs_only_time(fr3):
    goal = Goal(position=(0.2, -0.5, 0.25), quaternion_xyzw=DOWN)
    with nodes(use_sim_time=True) as (stack, arm, probe):
        handle = probe.set_off(arm, goal, 0.3)
        for node in NODES:
            with probe.pacing():
                probe.sleep(0.05)
                stack[node].signal(signal.SIGSTOP)
            time.sleep(1.5 * SILENCE)
            stack[node].signal(signal.SIGCONT)
        assert handle.wait().reached, handle.wait()
        assert_at(fr3, probe, goal)


def test_in_lockstep_a_late_node_does_not_brake_the_arm(fr3):
    goal = Goal(joints=fr3.home + 2.6 * np.eye(7)[0], speed=0.05)
    with nodes(use_sim_time=True) as (stack, arm, probe):
        probe.set_off(arm, goal, 0.115)
        speeds = []
        for node in 8 * ["task_priority", "planner", "controller"]:
            stack[node].signal(signal.SIGSTOP)
            time.sleep(0.05)
            stack[node].signal(signal.SIGCONT)
            speeds.append(probe.velocity()[0])
        assert min(speeds) > 0.11


def test_nodes_that_are_all_listed_are_not_ready_until_they_hear_each_other():
    with Stack({"use_sim_time": True}, nodes=set(NODES) - {"task_priority"}), Probe() as deaf:
        deaf.node.create_publisher(msg.Command, "geodf/command", NEWEST)
        with client.ArmClient() as arm:

            def only_the_loop_is_missing():
                with pytest.raises(GeodfError) as refusal:
                    arm.wait_until_ready(1)
                return "find each other" in str(refusal.value)

            wait_for(only_the_loop_is_missing, "the other nodes", 240)


def test_enclosed_goal_fails_and_says_why(lockstep):
    with nodes(start=LEFT.tolist(), route_budget=1.0, use_sim_time=lockstep) as (_, arm, probe):
        arm.update_scene(CELL)
        result = arm.send(Goal(joints=RIGHT)).wait(timeout=60)
        assert result.code == Code.NO_ROUTE
        assert "obstacle 'cell" in result.message
        np.testing.assert_allclose(probe.position(), LEFT, atol=0.005)


@pytest.fixture(scope="class")
def session(lockstep):
    own = {"start": LEFT.tolist(), "tasks": ["scenes:ElbowHeight"], "route_budget": 120.0}
    with nodes(**own, use_sim_time=lockstep) as running:
        yield running


class TestOneSession:
    @pytest.fixture(autouse=True)
    def fresh(self, session):
        self.stack, self.arm, self.probe = session
        self.arm.update_scene(clear=True)
        assert self.arm.move(Goal(joints=LEFT)).reached
        yield
        assert self.probe.health()[0] == "OK"

    def scene_names(self):
        scenes = PolledSubscription(self.probe.node, msg.Scene, "geodf/scene", LATCHED)
        return list(wait_for(scenes.take, "the scene")[0].names)

    def test_plane_goal(self, fr3):
        height = fr3.pose(LEFT)[2, 3]
        plane = Plane((0, 0, height), (0, 0, -1), hold_axis=True)
        goal = Goal(position=(0.35, -0.3, height), quaternion_xyzw=DOWN, constraints=[plane])
        poses = np.array([fr3.pose(q) for q in watch(self.probe, self.arm.send(goal))])
        assert np.abs(poses[:, 2, 3] - height).max() < 0.002
        assert poses[:, 2, 2].max() < -np.cos(0.01)
        assert_at(fr3, self.probe, goal)

    def test_own_task(self, fr3):
        task = ElbowHeight(float(fr3.pose(LEFT, "fr3_link4")[2, 3]))
        rows = watch(self.probe, self.arm.send(Goal(position=(0.4, 0.3, 0.6), constraints=[task])))
        assert max(abs(task.error(fr3, q)[0]) for q in rows) < 0.002

    def test_shelf_goal(self, fr3):
        assert self.arm.move(Goal(joints=fr3.home)).reached
        self.arm.update_scene(SHELF)
        watch(self.probe, self.arm.send(ROUND_THE_CAN))
        assert_at(fr3, self.probe, ROUND_THE_CAN)

    def test_thin_wall(self, fr3):
        self.arm.update_scene([WALL])
        rows = watch(self.probe, self.arm.send(Goal(joints=RIGHT)))
        tool = np.array([fr3.pose(q)[:3, 3] for q in rows])
        x, _, z = tool[np.abs(tool[:, 1]).argmin()]
        assert x < 0.3 or z > 0.55

    def test_crossing_ball(self, fr3):
        updates = self.probe.node.create_publisher(msg.SceneUpdate, "geodf/scene_update", 10)
        wait_for(updates.get_subscription_count, "the planner to subscribe")
        with self.probe.pacing():
            began, gaps = self.probe.time(), []
            handle = self.arm.send(Goal(joints=RIGHT, speed=0.25))
            while not handle.done:
                ball = crossing_ball(self.probe.time() - began)
                updates.publish(update_to_message([ball]))
                gaps.append(np.linalg.norm(fr3.pose(self.probe.position())[:3, 3] - ball.position))
                self.probe.sleep(0.005)
        assert handle.wait().reached, handle.wait()
        assert min(gaps) < 0.35

    def test_take_over_and_cancel_each_end_once(self, fr3):
        with self.probe.pacing():
            first = self.arm.send(Goal(joints=RIGHT, speed=0.3))
            wait_for(lambda: self.probe.velocity()[0] < -0.3, "motion")
            second = self.arm.send(Goal(joints=LEFT + 1.5 * np.eye(7)[0], speed=0.3))
            wait_for(lambda: self.probe.velocity()[0] > 0.3, "the turn")
            second.cancel()
        assert first.wait().code == Code.REPLACED
        assert second.wait().code == Code.CANCELLED
        assert np.abs(self.probe.velocity()).max() < 0.05

    def test_a_feedback_callback_that_raises_does_not_lose_the_result(self, capsys):
        assert self.arm.send(Goal(joints=LEFT + 0.1), lambda _: 1 / 0).wait(60).reached
        assert capsys.readouterr().err.count("ZeroDivisionError") == 1

    def test_bad_goals_are_refused_without_motion(self, monkeypatch):
        def message(**changes):
            goal = goal_to_message(Goal(position=(0.4, 0, 0.4), quaternion_xyzw=DOWN))
            for name, value in changes.items():
                setattr(
                    goal.pose.pose if name in ("position", "orientation") else goal, name, value
                )
            return goal

        monkeypatch.setattr(client, "goal_to_message", lambda raw: raw)
        for raw, code, words in (
            (MoveTo.Goal(), Code.INVALID_GOAL, "empty"),
            (MoveTo.Goal(joints=[np.nan] * 7), Code.INVALID_GOAL, "finite"),
            (message(position=Point(x=np.nan)), Code.INVALID_GOAL, "finite"),
            (message(orientation=Quaternion(w=0.0)), Code.INVALID_GOAL, "norm 1"),
            (message(speed=-1.0), Code.INVALID_GOAL, "Speed"),
            (message(constraints=[msg.Constraint()]), Code.INVALID_GOAL, "zero"),
            (message(constraints=[msg.Constraint(type=9)]), Code.INVALID_GOAL, "type 9"),
            (message(constraints=[msg.Constraint(type=3, name="os")]), Code.INVALID_GOAL, "tasks"),
            (message(link="camera"), Code.UNKNOWN_FRAME, "camera"),
            (message(position=Point(x=2.0)), Code.OUT_OF_REACH, "reach"),
        ):
            result = self.arm.move(raw)
            assert (result.code, words in result.message) == (code, True), result
        np.testing.assert_allclose(self.probe.position(), LEFT, atol=0.005)

    def test_bad_update_leaves_the_scene_as_it_was(self, monkeypatch):
        self.arm.update_scene([WALL])
        monkeypatch.setattr(client, "update_to_message", lambda raw, *_: raw)
        good = {"name": "bad", "type": "sphere", "size": [0.1]}
        for changes, words in (
            ([{"size": [-0.1]}], "positive"),
            ([{"size": [np.nan]}], "finite"),
            ([{"type": "cone"}], "unknown type"),
            ([{"frame": "camera"}], "unknown frame"),
            ([{"name": str(i)} for i in range(257)], "at most 256"),
        ):
            obstacles = [msg.Obstacle(**good | change) for change in changes]
            with pytest.raises(InputError, match=words):
                self.arm.update_scene(msg.SceneUpdate(clear=True, obstacles=obstacles))
        assert self.scene_names() == ["wall"]

    def test_restarted_planner_recovers_the_scene(self):
        self.arm.update_scene([Obstacle("far", "sphere", [0.1], [2, 2, 2])])
        readies = self.stack["planner"].log.count("ready")
        self.stack["planner"].restart()
        wait_for(lambda: self.stack["planner"].log.count("ready") > readies, "the planner")
        wait_for(lambda: self.scene_names() == ["far"], "the scene to come back")
        self.probe.health("planner")
        self.arm.wait_until_ready()

    def test_move_command(self, fr3):
        def move(*arguments):
            command = [sys.executable, "-m", "geodf_ros", "move", *arguments]
            return subprocess.run(
                command, env=self.stack.env, capture_output=True, text=True, check=False
            )

        assert (
            move("--position", "0.4", "-0.1", "0.4", "--quaternion", "1", "0", "0", "0").returncode
            == 0
        )
        assert_at(fr3, self.probe, Goal(position=(0.4, -0.1, 0.4), quaternion_xyzw=DOWN))
        refused = move("--joints", "0", "-45", "0", "-135", "0", "90", "45")
        assert refused.returncode == 1
        assert "degrees" in refused.stdout


def test_result_codes_are_those_of_the_action():
    constants = {
        name: getattr(MoveTo.Result, name) for name in dir(type(MoveTo.Result)) if name.isupper()
    }
    numbers = {name: value for name, value in constants.items() if isinstance(value, int)}
    assert numbers == {code.name: code.value for code in Code}
