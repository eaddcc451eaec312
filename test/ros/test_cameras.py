"""A simulated depth camera, with noise, shows the nodes an object that no scene names."""

import itertools
import signal
import time

import numpy as np
import pytest

pytest.importorskip("rclpy")

from builtin_interfaces.msg import Time
from faults.probe import wait_for
from geodf_interfaces import msg
from ros.running import nodes, watch
from scenes import LEFT, RIGHT
from sensor_msgs.msg import PointCloud2

from geodf_ros import Code, Goal, Obstacle, Pipeline, Scene, save_scene
from geodf_ros.collision import CollisionModel
from geodf_ros.ros.messages.topics import SIGHTING_TOPIC
from geodf_ros.ros.simulator.camera import cloud_to_message

POST = Scene([Obstacle("post", "box", (0.08, 0.08, 0.6), (0.52, 0, 0.3))])
EYE = "eye base -0.2 -0.9 1.1 0.8392 -0.2879 0.1497 -0.4364"
"""It looks over the arm's shoulder, and so sees the side of the post that the arm passes."""


def test_the_arm_reaches_round_what_it_sees_and_stops_when_blind(fr3_field, lockstep, tmp_path):
    truth = CollisionModel(fr3_field.robot, POST)
    blind = Pipeline(fr3_field).plan(LEFT, Goal(joints=RIGHT))
    assert truth.path_clearance(blind.positions) < 0
    save_scene(POST, tmp_path / "world.yaml")
    parameters = {
        "world": str(tmp_path / "world.yaml"),
        "start": LEFT.tolist(),
        "cameras": ["eye/points"],
        "depth_camera": "eye",
        "fixed_frames": [EYE],
        "route_budget": 120.0,
    }
    with nodes("camera", use_sim_time=lockstep, **parameters) as (stack, arm, probe):
        wait_for(lambda: probe.health("planner")[0] == "OK", "the first frames", 240)
        far = [Obstacle(f"b{i}", "sphere", [0.002], (-1.5, 0.006 * i, 1.5)) for i in range(256)]
        arm.update_scene(far)
        rows = watch(probe, arm.send(Goal(joints=RIGHT, speed=0.5)))
        assert truth.path_clearance(np.array(rows)) > 0

        handle = probe.set_off(arm, Goal(joints=LEFT, speed=0.1), 0.05)
        stack["camera"].signal(signal.SIGKILL)
        assert handle.wait().code == Code.CAMERA_LOST, handle.wait()
        assert "eye/points" in probe.health("planner")[0]

        sightings = probe.node.create_publisher(msg.Sighting, SIGHTING_TOPIC, 1)
        one = {"cameras": ["eye/points"], "seen": [Time()], "problems": [""]}
        for sighting, cause in (
            (msg.Sighting(cameras=["eye/points"]), "in all its fields"),
            (msg.Sighting(**one, radius=0.01, points=[1.0, 1.0]), "in threes"),
            (msg.Sighting(**one, radius=-1.0, points=[1.0] * 3), "must be positive"),
        ):

            def is_reported(sighting=sighting, cause=cause):
                sightings.publish(sighting)
                return cause in probe.health("planner")[0]

            wait_for(is_reported, cause)
        assert stack["planner"].running


def test_eight_cameras_are_kept_up_with(lockstep):
    y, z = np.meshgrid(np.linspace(-0.5, 0.5, 640), np.linspace(0.3, 1, 480))
    cloud = cloud_to_message(np.stack([np.ones(y.shape), y, z], -1))
    topics = [f"camera{i}" for i in range(8)]
    if lockstep:
        pytest.skip("a matter of the wall clock; run it with --real-time")
    with nodes("camera", cameras=topics) as (_, arm, probe):
        cameras = [probe.node.create_publisher(PointCloud2, topic, 1) for topic in topics]
        began = time.monotonic()
        for frame in itertools.count(1):
            cameras[frame % 8].publish(cloud)
            time.sleep(max(began + frame / 48 - time.monotonic(), 0))
            if frame == 5 * 48:
                handle = arm.send(Goal(joints=LEFT, speed=0.2))
            if frame > 5 * 48 and handle.done:
                break
        assert handle.wait().reached, handle.wait()
