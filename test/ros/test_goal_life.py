"""Through the nodes: what one request, or one client's leaving, does to the other goals."""

import os
import signal
import subprocess
import sys
import time

import numpy as np
import pytest

pytest.importorskip("rclpy")

from faults.probe import wait_for
from geodf_interfaces import msg
from geodf_interfaces.action import MoveTo
from ros.running import nodes
from scenes import DOWN

from geodf_ros import Code, GeodfError, Goal, Grasp, Obstacle, Pipeline, Program, Straight
from geodf_ros.ros.client import ArmClient
from geodf_ros.ros.client.action_call import ActionCall
from geodf_ros.ros.client.observer import WindowClock
from geodf_ros.ros.messages.goals import goal_to_message

HOME = np.array([0, -0.785, 0, -2.356, 0, 1.571, 0.785])
FAR = Goal(joints=HOME + 2.5 * np.eye(7)[0], speed=0.02)
BUTTON = Obstacle("button", "box", (0.1, 0.1, 0.02), (0.5, 0, 0.2))
RING = [(0.45 + 0.1 * np.cos(0.9 * i), 0.1 * np.sin(0.9 * i), 0.4) for i in range(1001)]
CONTROL = {"controller": "kinodynamic", "rate": 125.0}


@pytest.fixture(scope="module")
def session(lockstep):
    with nodes(use_sim_time=lockstep, **CONTROL) as running:
        yield running


@pytest.fixture
def arm(session):
    _, arm, _ = session
    arm.wait_until_ready()
    arm.update_scene(clear=True)
    assert arm.move(Goal(joints=HOME)).reached
    return arm


@pytest.fixture
def probe(session):
    return session[2]


def call(arm, message):
    return ActionCall(arm._node, arm._action, message, None, arm._heartbeat)


def plan_only(arm, goal):
    message = goal_to_message(goal)
    message.plan_only = True
    return call(arm, message)


def assert_rests(probe):
    probe.sleep(0.2)
    before = probe.position()
    probe.sleep(0.3)
    np.testing.assert_allclose(probe.position(), before, atol=2e-3)


def test_leaving_the_block_cancels_every_goal_of_that_client(arm, probe):
    with ArmClient() as other:
        other.wait_until_ready()
        moving = probe.set_off(other, FAR, 0.02)
        planned = plan_only(other, Program([FAR, Goal(joints=HOME)] * 50, 0.01))
        assert other.move(Goal(position=(5, 0, 0))).code == Code.OUT_OF_REACH
        latin = os.fsdecode(b"w\xfcrfel")
        assert other.move(Grasp(latin)).code == Code.INVALID_GOAL
        with pytest.raises(GeodfError, match="cannot be sent"):
            other.update_scene(remove=[latin])
    assert (moving.wait(0).code, planned.wait(0).code) == (Code.CANCELLED, Code.CANCELLED)
    assert_rests(probe)
    with pytest.raises(GeodfError, match="closed"):
        other.send(FAR)


def test_a_program_that_ends_without_closing_its_client_cancels_too(session, arm, probe):
    script = f"""
import threading
from geodf_ros import Goal
from geodf_ros.ros.client import ArmClient
arm, begun = ArmClient(), threading.Event()
arm.wait_until_ready()
arm.send({FAR!r}, lambda _: begun.set())
begun.wait()
"""
    subprocess.run([sys.executable, "-c", script], check=True, env=session[0].env, timeout=120)
    assert_rests(probe)
    assert probe.position()[0] < 2


def test_a_refused_follow_leaves_the_running_one_its_targets(fr3, arm, probe):
    with arm.follow() as target:
        with pytest.raises(GeodfError, match="nonsense"), arm.follow(link="nonsense"):
            pass

        def has_arrived():
            target.set((0.31, 0.06, 0.49), DOWN)
            return abs(fr3.pose(probe.position())[1, 3] - 0.06) < 0.003

        wait_for(has_arrived, "the tool to reach its target")


def test_plan_only_borrows_no_contact_and_runs_what_the_controller_runs(fr3_field, arm, probe):
    arm.update_scene([BUTTON])
    pressing = Goal(joints=FAR.joints, speed=0.02, allow_contact=[("fingers", "button")])
    handle = probe.set_off(arm, pressing, 0.02)
    inside = Goal(position=(0.5, 0, 0.21), quaternion_xyzw=DOWN)
    assert arm.plan(inside).code == Code.GOAL_IN_COLLISION
    arm.update_scene(clear=True)
    goal = Goal(joints=HOME + 0.4)
    expected = Pipeline(fr3_field, **CONTROL).plan(HOME, goal)
    planned = arm.plan(goal, HOME).trajectory
    np.testing.assert_allclose(planned.times, expected.times, atol=1e-6)
    np.testing.assert_allclose(planned.positions, expected.positions, atol=1e-6)
    assert not handle.done


def test_a_cancelled_plan_frees_the_worker_for_the_next(arm, probe):
    """Planning this to its end would take the best part of an hour."""
    endless = plan_only(arm, Program([FAR, Goal(joints=HOME)] * 100, 0.01))
    probe.sleep(0.5)
    endless.cancel()
    assert endless.wait(60).code == Code.CANCELLED
    assert plan_only(arm, Goal(position=(0.4, 0, 0.4))).wait(60).reached


def test_large_requests_leave_the_running_goal_alone(arm, probe):
    handle = probe.set_off(arm, FAR, 0.02)
    too_long = MoveTo.Goal(steps=[msg.Step(joints=HOME.tolist())] * 4000)
    assert call(arm, too_long).wait().code == Code.INVALID_GOAL
    steps = [Goal(position=place, frame="world") for place in RING[:999]]
    refused = arm.move(Program([*steps, Goal(position=(0, 0, 1), frame="nowhere")]))
    assert (refused.code, refused.step) == (Code.UNKNOWN_FRAME, 999)
    assert arm.plan(Goal(joints=HOME + 0.5, speed=0.05)).reached
    handle.cancel()
    assert handle.wait().code == Code.CANCELLED


def test_a_program_of_1000_blended_steps_starts(arm):
    assert arm.move(Goal(position=RING[0], quaternion_xyzw=DOWN)).reached
    handle = arm.send(Program([Straight(position=place, blend=0.02) for place in RING[1:]]))
    wait_for(lambda: handle.done or handle.step >= 3, "the third step", 300)
    handle.cancel()
    assert handle.wait().code == Code.CANCELLED, handle.wait()


def test_a_goal_sent_to_a_planner_that_is_held_up_does_not_outlive_the_fault(session, arm, probe):
    planner = session[0]["planner"]
    first = probe.set_off(arm, FAR, 0.02)
    planner.signal(signal.SIGSTOP)
    try:
        second = arm.send(Goal(joints=HOME - np.eye(7)[0]))
        probe.sleep(0.4)
    finally:
        planner.signal(signal.SIGCONT)
    assert first.wait().code in (Code.PLANNER_LOST, Code.REPLACED)
    assert second.wait().code.is_fault, second.wait()
    arm.wait_until_ready()
    assert_rests(probe)
    assert probe.position()[0] > -0.01


def test_a_window_clock_hears_when_each_window_was_sent(arm):
    with WindowClock() as clock:
        clock.wait_until_ready()
        clock.send_times()
        began = time.time()
        assert clock.move(Goal(joints=HOME + 0.1)).reached
        times = np.array(clock.send_times())
    assert np.count_nonzero((began < times) & (times < time.time())) > 10
    assert (np.diff(times) > 0).all()
