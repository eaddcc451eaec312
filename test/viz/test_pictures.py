"""Meshes sit on the robot's links, and the recorded animation shows what was planned."""

import numpy as np
import pytest
import trimesh
from PIL import Image
from scipy.spatial.distance import cdist

from geodf_ros.cli.main import main
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.robot import Robot
from geodf_ros.viz.animation import PANEL, matching_line
from geodf_ros.viz.camera import Body, Camera
from geodf_ros.viz.meshes import GEODESIC, LINE, robot_parts
from geodf_ros.viz.snapshots import snapshots


@pytest.mark.parametrize("name", ["fr3", "panda"])
def test_the_makers_meshes_lie_in_the_collision_spheres(name):
    robot = Robot.load(name)
    parts, spheres = robot_parts(robot), robot.spheres
    assert len(parts) > len(robot_parts(robot, primitives=True)) == robot.dof + 1
    for joint, _, mesh in parts:
        own = spheres.joint == joint
        outside = (cdist(mesh.vertices[::25], spheres.centre[own]) - spheres.radius[own]).min(
            axis=1
        )
        assert np.median(outside) < 0.002


def test_the_camera_hides_what_is_behind_and_keeps_up_up():
    def ball(colour, *position):
        pose = trimesh.transformations.translation_matrix(position)
        return Body(trimesh.creation.icosphere(2, 0.2), colour, pose)

    near, far, high = (
        ball((255, 0, 0), 1, 0, 1),
        ball((0, 255, 0), -1, 0, 1),
        ball((0, 0, 255), 0, 0.5, 1.5),
    )
    camera = Camera(np.array([[0, -1, 0], [0, 1, 2.0]]), (1, 0, 0), (60, 60))
    for bodies in ([near, far, high], [high, far, near]):
        pixels = np.array(camera.picture(bodies), int)
        red, green, blue = (np.argwhere(pixels[..., k] - pixels[..., k - 1] > 90) for k in range(3))
        assert red.mean(axis=0) == pytest.approx([29.5, 29.5], abs=1)
        assert blue.mean(axis=0) == pytest.approx([29.5 - 13.5, 29.5 + 13.5], abs=1)
        assert not len(green)


def test_the_line_keeps_pace_with_the_path(fr3_field):
    metric, home = fr3_field.metric, fr3_field.robot.home
    path = fr3_field.geodesic(home, home + 0.8, 40)[np.arange(7) ** 2 + 3]
    line = matching_line(metric, path)
    assert line[[0, -1]] == pytest.approx(path[[0, -1]])
    for end in (3, 5):
        shares = [metric.length(rows[:end]) / metric.length(rows) for rows in (path, line)]
        assert shares[0] == pytest.approx(shares[1], abs=2e-3)


def test_record_saves_two_arms_with_growing_trails(tmp_path):
    ends = [["--start", "0"], ["--goal", "0.15"]]
    rest = ["0.5", "0", "-1.4", "0", "1.9", "0.8"]
    options = [word for end in ends for word in end + rest]
    assert main(["view", "--record", str(tmp_path / "arm.gif"), "--primitives", *options]) == 0
    with Image.open(tmp_path / "arm.gif") as gif:
        first = np.array(gif.convert("RGB"), int)
        gif.seek(gif.n_frames - 1)
        last = np.array(gif.convert("RGB"), int)
    for side, colour in enumerate((LINE, GEODESIC)):
        panel = np.s_[: PANEL[1], side * PANEL[0] : (side + 1) * PANEL[0]]
        hue = np.sign(colour[2] - colour[0])
        before, after = (
            (hue * (f[panel][..., 2] - f[panel][..., 0]) > 80).sum() for f in (first, last)
        )
        assert after > 2 * before + 50


def test_snapshots_show_each_moments_own_scene(tmp_path):
    robot = Robot.load("two_link")
    box = Scene([Obstacle("box", "box", (1, 1, 1), (0, 2, 1))])
    snapshots(robot, np.linspace([0, 1], [1, 0], 3), [Scene(), box, Scene()], tmp_path / "a.png")
    with Image.open(tmp_path / "a.png") as picture:
        panels = np.hsplit(np.array(picture.convert("RGB"), int), 3)
    assert [(p[..., 0] - p[..., 2] > 30).sum() > 100 for p in panels] == [False, True, False]
