"""A simulated depth camera, with noise, shows the nodes an object that no scene names."""

import signal

import numpy as np
import pytest

pytest.importorskip("rclpy")

from faults.probe import wait_for
from ros.running import nodes, watch
from scenes import LEFT, RIGHT

from geodf_ros import Code, Goal, Obstacle, Pipeline, Scene, save_scene
from geodf_ros.collision import CollisionModel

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
        rows = watch(probe, arm.send(Goal(joints=RIGHT, speed=0.5)))
        assert truth.path_clearance(np.array(rows)) > 0

        handle = probe.set_off(arm, Goal(joints=LEFT, speed=0.1), 0.05)
        stack["camera"].signal(signal.SIGKILL)
        assert handle.wait().code == Code.CAMERA_LOST, handle.wait()
        assert "eye/points" in probe.health("planner")[0]
