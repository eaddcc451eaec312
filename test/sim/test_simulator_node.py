"""The simulator node alone, driven through its topics."""

import time

import numpy as np
import pytest

pytest.importorskip("rclpy")

from faults.probe import Probe, wait_for
from geodf_interfaces import msg
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.robot import Robot
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED, NEWEST
from geodf_ros.ros.messages.scenes import scene_to_message
from geodf_ros.ros.messages.topics import SCENE_TOPIC

START = [0.5, -0.5, 0.0, -2.0, 0.0, 1.5, 0.0]
NAMES = [f"fer_joint{i}" for i in range(1, 8)]


@pytest.fixture(scope="module")
def simulator():
    parameters = {"robot": "panda", "joint_prefix": "fer_", "start": START, "use_sim_time": True}
    with Stack(parameters, nodes=["simulator"]) as stack, Probe() as probe:
        topic = "arm_controller/joint_trajectory"
        trajectories = probe.node.create_publisher(JointTrajectory, topic, 1)
        probe.health()
        wait_for(trajectories.get_subscription_count, "the simulator to listen")
        yield stack["simulator"], probe, trajectories


def one_point(names, positions, rates=(0.0,) * 7):
    """An unstamped trajectory, which takes one second from its arrival."""
    point = JointTrajectoryPoint(positions=positions, velocities=rates, accelerations=rates)
    point.time_from_start.sec = 1
    return JointTrajectory(joint_names=names, points=[point])


def test_starts_as_told_on_its_own_clock(simulator):
    _, probe, _ = simulator
    state = probe.message()
    assert state.name == NAMES
    np.testing.assert_allclose(state.position, START, atol=1e-6)
    np.testing.assert_allclose(
        state.effort, Robot.load("panda").gravity(np.array(START)), atol=1e-3
    )
    clock = PolledSubscription(probe.node, Clock, "/clock", NEWEST)
    assert state.header.stamp.sec <= wait_for(clock.take, "/clock")[0].clock.sec < time.time() / 2


def test_follows_joints_by_name(simulator):
    _, probe, trajectories = simulator
    goal = np.add(START, np.linspace(0.1, 0.03, 7))
    trajectories.publish(one_point(NAMES[::-1], goal[::-1].tolist()))
    wait_for(lambda: np.allclose(probe.position(), goal, atol=0.005), "the arm to arrive")
    assert probe.health()[0] == "OK"


@pytest.mark.parametrize(
    ("message", "reason"),
    [
        (one_point([f"fr3_joint{i}" for i in range(1, 8)], START), "it names"),
        (one_point(NAMES, START, rates=[]), "each point needs"),
        (JointTrajectory(joint_names=NAMES), "it has no points"),
    ],
)
def test_logs_a_trajectory_that_it_rejects(simulator, message, reason):
    process, _, trajectories = simulator
    wait_for(lambda: trajectories.publish(message) or reason in process.log, "a rejection")
    assert process.running


def test_reports_a_contact_with_an_obstacle_of_the_planners_scene(simulator):
    _, probe, _ = simulator
    hand = Robot.load("panda").pose(probe.position(), "panda_hand")[:3, 3]
    scene = Scene([Obstacle("ball", "sphere", (0.02,), hand)])
    probe.node.create_publisher(msg.Scene, SCENE_TOPIC, LATCHED).publish(scene_to_message(scene, 1))
    wait_for(lambda: "obstacle 'ball' touched panda_" in probe.health()[0], "the contact")
    assert int(probe.health()[1]["contacts"]) > 0


def test_gives_way_to_an_arm_that_it_discovers_only_after_its_start():
    with Stack(nodes=["simulator"]) as stack, Probe() as probe:
        states = probe.node.create_publisher(JointState, "franka/joint_states", 1)
        process = stack["simulator"]
        wait_for(lambda: "ready" in process.log, "the simulator", 240)
        wait_for(lambda: states.publish(JointState(name=NAMES)) or not process.running, "its end")
        assert process.wait(10) == 2
        assert "could drive a real arm" in process.log


def test_a_second_clock_is_refused_and_the_first_goes_on(simulator):
    process, probe, _ = simulator
    before = probe.time()
    second = Stack({"use_sim_time": True}, nodes=["simulator"], namespace="other", private=False)
    with second:
        assert second["simulator"].wait(240) == 2
        assert "/clock is already published" in second["simulator"].log
    assert process.running and probe.time() > before
