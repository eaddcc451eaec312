"""Real work through the running nodes: programs, following, plans, big scenes and rivals."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import trimesh

pytest.importorskip("rclpy")

from faults.probe import wait_for
from geodf_interfaces import msg
from geometry_msgs.msg import PoseStamped
from ros.running import assert_at, nodes, watch
from scenes import DOWN, LEFT, RIGHT
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory

from geodf_ros import Code, Goal, Grasp, Mesh, Obstacle, Open, Program, Straight, load_scene
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.cli.tour import CELL, PICK_AND_PLACE
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED
from geodf_ros.ros.messages.scenes import scene_from_message
from geodf_ros.ros.messages.topics import FREE_BODIES_TOPIC

EXAMPLES = Path(__file__).parents[2] / "examples"
AHEAD = Goal(position=(0.45, 0, 0.35), quaternion_xyzw=DOWN)


@pytest.fixture(scope="module")
def session(lockstep):
    with nodes(use_sim_time=lockstep, route_budget=120.0) as running:
        yield running


@pytest.fixture
def arm(session):
    _, arm, probe = session
    arm.wait_until_ready()
    arm.update_scene(clear=True)
    assert arm.move(Program([Open(), AHEAD])).reached
    yield arm
    assert probe.health()[0] == "OK"


@pytest.fixture
def probe(session):
    return session[2]


def true_position(bodies):
    """Return where MuJoCo has the one free body."""
    bodies.take()
    (body,) = scene_from_message(wait_for(bodies.take, "the free bodies")[0])
    return np.array(body.position)


def test_the_fingers_lift_a_cube_over_a_wall_and_set_it_down(arm, probe):
    bodies = PolledSubscription(probe.node, msg.Scene, FREE_BODIES_TOPIC, LATCHED)
    arm.update_scene(CELL)  # returns once the controller has it, which may be before the simulator
    wait_for(lambda: (taken := bodies.take()) and len(scene_from_message(taken[0])), "the cube")
    steps, heights = [], []
    handle = arm.send(PICK_AND_PLACE, on_step=lambda index, words: steps.append(words))
    while not handle.done:
        heights.append(true_position(bodies)[2])
    assert handle.wait().reached, handle.wait()
    assert np.linalg.norm(true_position(bodies) - (0.5, 0.25, 0.015)) < 0.003
    assert max(heights) > 0.1
    assert steps.index("grasp 'cube'") < steps.index("release 'cube'")
    bodies.close()


def test_a_cancel_keeps_the_hand_shut_and_a_grasp_of_nothing_says_so(arm, probe):
    bodies = PolledSubscription(probe.node, msg.Scene, FREE_BODIES_TOPIC, LATCHED)
    assert arm.move(Grasp(width=0.03)).code == Code.GRASP_MISSED
    arm.update_scene(CELL)
    assert arm.move(Program([Open(), *PICK_AND_PLACE.steps[:3]])).reached
    handle = arm.send(Straight(position=(0.5, -0.25, 0.3), tool_speed=0.05))
    wait_for(lambda: true_position(bodies)[2] > 0.04, "the lift")
    handle.cancel()
    assert handle.wait().code == Code.CANCELLED
    probe.sleep(0.5)
    assert true_position(bodies)[2] > 0.04
    assert arm.move(Program([Straight(position=(0.5, -0.25, 0.015)), Open()])).reached
    assert true_position(bodies) == pytest.approx((0.5, -0.25, 0.015), abs=0.003)
    bodies.close()


def test_a_circle_is_followed_within_8_mm(fr3, arm, probe):
    def circle(time):
        return np.add(AHEAD.position, 0.1 * np.array([np.cos(time) - 1, np.sin(time), 0]))

    errors = []
    with arm.follow() as target, probe.pacing():
        began = sent = probe.time()
        while sent < began + 3:
            state = probe.message()
            now = state.header.stamp.sec + state.header.stamp.nanosec / 1e9
            if now - sent >= 0.03:
                target.set(circle(now - began), DOWN)
                sent = now
            if now > began + 0.7:
                errors.append(fr3.pose(np.array(state.position))[:3, 3] - circle(now - began))
    assert np.sqrt(np.square(errors).sum(axis=1).mean()) < 0.008
    assert target.result.code == Code.CANCELLED


def test_a_bad_target_is_reported_and_a_goal_ends_the_following(fr3, arm, probe):
    poses = probe.node.create_publisher(PoseStamped, "geodf/target_pose", 10)
    wait_for(poses.get_subscription_count, "the planner to subscribe")
    with arm.follow() as target:
        bad = PoseStamped()
        bad.pose.position.x = np.nan
        poses.publish(bad)
        wait_for(lambda: target.status.skipped, "the report")
        assert_at(fr3, probe, AHEAD)
        assert arm.move(Goal(joints=fr3.home)).reached
        assert wait_for(lambda: target.result, "the end").code == Code.REPLACED


def test_a_plan_moves_nothing_and_is_timed(fr3, arm, probe):
    arm.update_scene(CELL)
    result = arm.plan(PICK_AND_PLACE)
    assert result.reached, result
    times, positions, velocities, step_ends = result.trajectory
    assert fr3.pose(positions[step_ends[2]])[:3, 3] == pytest.approx((0.5, -0.25, 0.015), abs=1e-3)
    assert velocities[1:-1] == pytest.approx(np.gradient(positions, times, axis=0)[1:-1], abs=1e-6)
    assert_at(fr3, probe, AHEAD)


def test_of_goals_sent_back_to_back_the_newest_wins(fr3, arm, probe):
    """The older ones are slow, so that none arrives if this process pauses between two."""
    goals = [
        Goal(position=(0.45, 0.01 * i, 0.3), quaternion_xyzw=DOWN, speed=0.01 if i < 11 else 1)
        for i in range(12)
    ]
    codes = [handle.wait().code for handle in list(map(arm.send, goals))]
    assert codes == [Code.REPLACED] * 11 + [Code.REACHED]
    assert_at(fr3, probe, goals[-1])


def test_a_move_relative_to_the_tool(fr3, arm, probe):
    assert arm.move(Straight(position=(0, 0, 0.05), frame="tool")).reached
    assert_at(fr3, probe, Goal(position=(0.45, 0, 0.3), quaternion_xyzw=DOWN))


@pytest.mark.parametrize("kind", ["mesh", "points"])
def test_the_arm_goes_round_a_big_mesh_or_cloud(fr3, arm, probe, kind):
    assert arm.move(Goal(joints=LEFT)).reached
    middle = fr3.pose((LEFT + RIGHT) / 2)[:3, 3]
    ball = trimesh.creation.icosphere(6, 0.1)
    if kind == "mesh":
        arm.update_scene([Obstacle.mesh("ball", Mesh(ball.vertices, ball.faces), middle)])
    else:
        arm.update_scene([Obstacle.points("ball", ball.vertices, 0.003, middle)])
    assert arm.move(Goal(position=middle + (0, 0, 0.1))).code == Code.GOAL_IN_COLLISION
    tool = np.array([fr3.pose(q)[:3, 3] for q in watch(probe, arm.send(Goal(joints=RIGHT)))])
    assert np.linalg.norm(tool - middle, axis=1).min() > 0.1


@pytest.mark.parametrize("rival", ["commander", "arm"])
def test_a_rival_stops_the_arm(fr3, arm, probe, rival):
    if rival == "commander":
        topic, message = "arm_controller/joint_trajectory", JointTrajectory(joint_names=["other"])
    else:
        topic, message = "joint_states", probe.message()
    publisher = probe.node.create_publisher(type(message), topic, 10)
    states = PolledSubscription(probe.node, JointState, "joint_states", 1)
    handle = probe.set_off(arm, Goal(joints=LEFT, speed=0.05), 0.05)

    def contest():
        taken = states.take()
        publisher.publish(taken[0] if taken and rival == "arm" else message)
        return handle.done

    wait_for(contest, "the goal to end")
    probe.node.destroy_publisher(publisher)
    states.close()
    assert handle.wait().code == Code.ARM_CONTESTED, handle.wait()
    assert np.abs(probe.position() - LEFT).max() > 0.3


def test_a_simulator_refuses_to_start_beside_an_arm(session):
    with Stack(nodes=["simulator"], private=False) as second:
        assert second["simulator"].wait(240) == 2
        assert "could drive a real arm" in second["simulator"].log


def test_the_move_command_runs_the_examples_program(fr3, session, arm, probe):
    def move(*arguments):
        command = [sys.executable, "-m", "geodf_ros", "move", *map(str, arguments)]
        return subprocess.run(command, env=session[0].env, capture_output=True, text=True)

    arm.update_scene(load_scene(EXAMPLES / "cell.yaml"))
    done = move("--program", EXAMPLES / "pick_and_place.yaml")
    assert done.returncode == 0 and "step 3: grasp 'cube'" in done.stdout, done
    assert_at(fr3, probe, Goal(position=(0.5, 0.25, 0.12), quaternion_xyzw=DOWN))
    refused = move("--position", 0.5, -0.25, 0.12, "--straight")
    assert refused.returncode == 1 and "NOT_STRAIGHT" in refused.stdout and "wall" in refused.stdout
