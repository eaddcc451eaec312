"""The three nodes, with the parameters that users get, on physics that we did not write."""

import sys
import time
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
import pytest
from faults.probe import Probe, wait_for
from hardware import plants
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from geodf_ros.bench.soak import random_goal
from geodf_ros.bringup.config.controllers import franka_controllers
from geodf_ros.bringup.config.hardware import HARDWARE, default_scene
from geodf_ros.bringup.config.nodes import write_parameters
from geodf_ros.bringup.gazebo.description import gazebo_controllers
from geodf_ros.bringup.processes.process import Process
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.motion.envelope import Envelope
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot
from geodf_ros.ros.client import ArmClient

pytestmark = pytest.mark.hardware

ROBOT = Robot.load("fr3")
GOALS = 20
QPS = {"kinematic": 0, "kinodynamic": 1}
"""Each with the seed of its goals."""


@contextmanager
def bridged(parameters, controllers, logs, nodes=("planner", "task_priority", "controller")):
    """The nodes and bridge.py, waiting for a plant."""
    gains = controllers["arm_controller"]["gains"]
    with plants.socket_folder() as folder, Stack(parameters, nodes=nodes, log_dir=logs) as stack:
        own = {key: [gains[joint][key] for joint in ROBOT.joint_names] for key in "pd"}
        own |= {**parameters, "socket": str(folder / "socket")}
        file = write_parameters(folder / "bridge.yaml", {"simulator": own})
        command = [sys.executable, plants.HERE / "bridge.py", "--ros-args", "--params-file", file]
        profile = {"FASTRTPS_DEFAULT_PROFILES_FILE": str(share_path("config", "fastdds_udp.xml"))}
        bridge = Process(command, stack.env | profile, logs / "bridge.log")
        try:
            for each in (bridge, *(stack[node] for node in nodes)):
                wait_for(lambda each=each: "ready" in each.log, "a node to start", patience=180)
            yield plants.Bridge(bridge, folder)
        except BaseException:
            for log in sorted(logs.glob("*.log")):
                print(f"--- {log.name} ---\n{log.read_text(errors='replace')[-3000:]}")
            raise
        finally:
            bridge.stop()


def drive(parameters, collision, seed, goals=GOALS, **changes):
    """Send the goals, half of them at full speed, and judge by the plant's own joint states."""
    random, misses = np.random.default_rng(seed), []
    with ArmClient() as arm, Probe(parameters.get("joint_states_topic", "joint_states")) as probe:
        arm.wait_until_ready(120)
        for number in range(goals):
            goal = replace(random_goal(collision, random), **changes)
            result = arm.move(goal)
            assert result.reached, f"goal {number + 1}: {result}"
            wanted = goal.position or ROBOT.pose(np.array(goal.joints))[:3, 3]
            misses.append(np.linalg.norm(ROBOT.pose(probe.position())[:3, 3] - wanted))
        time.sleep(1)
        idle = probe.position()
        reflexes, figures = probe.health()
        time.sleep(1)
        np.testing.assert_allclose(probe.position(), idle, atol=1e-3)
    print(f"\n{goals} goals reached, the worst within {1000 * max(misses):.1f} mm; {figures}")
    assert (reflexes, figures["contacts"], figures["tolerance aborts"]) == ("OK", "0", "0")
    assert max(misses) < 0.005


@pytest.mark.parametrize("qp", QPS)
def test_gazebo_classic(qp, tmp_path):
    parameters = {**HARDWARE["gazebo"].parameters, **default_scene("gazebo"), "controller": qp}
    scene = load_scene(parameters["scene"])
    with (
        bridged(parameters, gazebo_controllers(ROBOT), tmp_path) as bridge,
        plants.gazebo(ROBOT, scene, bridge.folder, tmp_path),
    ):
        drive(parameters, CollisionModel(ROBOT, scene), QPS[qp])


@pytest.mark.parametrize(
    ("qp", "fast"),
    [("kinematic", False), ("kinematic", True), ("kinodynamic", True)],
    ids=["as_launched", "kinematic", "kinodynamic"],
)
def test_libfranka_against_franka_sim(qp, fast, tmp_path):
    """Five goals at the default speed in real time, and twenty up to full speed in lockstep."""
    parameters = {**HARDWARE["real"].parameters, "controller": qp, "use_sim_time": fast}
    parameters |= Envelope()._asdict() if fast else {}
    with (
        bridged(parameters, franka_controllers(), tmp_path) as bridge,
        plants.franka(bridge, tmp_path, lockstep=fast) as libfranka,
    ):
        collision = CollisionModel(ROBOT, self_padding=parameters["self_padding"])
        drive(parameters, collision, QPS[qp], **({} if fast else {"goals": 5, "speed": None}))
        assert libfranka.running, libfranka.log
    assert "_violation" not in (tmp_path / "franka_sim.log").read_text()


def swing(probe, angle, seconds):
    """Bypass the nodes, and turn the first joint without a thought for limits or obstacles."""
    trajectories = probe.node.create_publisher(
        JointTrajectory, "arm_controller/joint_trajectory", 1
    )
    wait_for(trajectories.get_subscription_count, "the bridge to listen")
    probe.health()
    goal, zero = probe.position() + angle * np.eye(7)[0], [0.0] * 7
    point = JointTrajectoryPoint(positions=goal.tolist(), velocities=zero, accelerations=zero)
    point.time_from_start.sec = seconds
    trajectories.publish(JointTrajectory(joint_names=ROBOT.joint_names, points=[point]))


@pytest.mark.parametrize("lockstep", [False, True])
def test_franka_sim_does_raise_a_reflex(lockstep, tmp_path):
    with (
        bridged({"use_sim_time": lockstep}, franka_controllers(), tmp_path, nodes=()) as bridge,
        plants.franka(bridge, tmp_path, lockstep=lockstep) as libfranka,
        Probe() as probe,
    ):
        swing(probe, 2.0, 1)
        assert libfranka.wait(30) != 0
        assert "joint_velocity_violation" in libfranka.log


def test_gazebo_does_report_a_contact(tmp_path):
    scene = Scene([Obstacle("wall", "box", (0.6, 0.02, 1.0), (0.5, 0.25, 0.5))])
    with (
        bridged({"use_sim_time": True}, gazebo_controllers(ROBOT), tmp_path, nodes=()) as bridge,
        plants.gazebo(ROBOT, scene, bridge.folder, tmp_path),
        Probe() as probe,
    ):
        assert probe.health()[1]["contacts"] == "0"
        swing(probe, 1.5, 2)
        wait_for(lambda: probe.health()[1]["contacts"] != "0", "a contact")
