"""Meshes, clouds, fingers and held objects, against Coal's distances and plain geometry."""

import coal
import numpy as np
import pytest
import trimesh
from makers_arm import MakersArm, gap, solid
from scenes import DOWN
from scipy.spatial.transform import Rotation

from geodf_ros import Goal, Pipeline
from geodf_ros.collision import (
    CollisionModel,
    Mesh,
    Obstacle,
    Scene,
    Shape,
    convex_hull,
    register_shape,
)
from geodf_ros.collision.shapes import SHAPES
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot


def as_mesh(obstacle):
    fields = {"position": obstacle.position, "quaternion_xyzw": obstacle.quaternion_xyzw}
    mesh = Mesh(*obstacle.triangles())
    return Obstacle.mesh(obstacle.name, mesh, frame=obstacle.frame, **fields)


def random_box(rng, low=(-0.6, -0.6, 0.1), high=(0.6, 0.6, 0.9), **fields):
    turn = Rotation.random(random_state=rng).as_quat()
    return Obstacle("box", "box", rng.uniform(0.02, 0.2, 3), rng.uniform(low, high), turn, **fields)


def to_obstacles(robot, scene, q):
    near = CollisionModel(robot, scene, floor=False).contacts(q, 3.0)
    return near.distance[near.pairs[:, 1] < 0].min()


def test_a_mesh_is_as_far_as_the_makers_arm_says_or_a_little_less(fr3, rng):
    compared = 0
    for _ in range(80):
        box, q = random_box(rng), rng.uniform(fr3.limits.lower, fr3.limits.upper)
        truth = MakersArm("fr3").obstacle_distance(q, [box])
        ours = to_obstacles(fr3, Scene([as_mesh(box)]), q)
        assert ours <= max(truth, 0) + 1e-6
        if truth > 0:
            assert truth - ours < 0.0085
            compared += 1
    assert compared > 50


def test_a_cloud_is_as_far_as_its_nearest_ball(fr3, rng):
    points = rng.normal((0.9, 0, 0.5), 0.1, (3000, 3)).astype(np.float32)
    cloud = Obstacle.points("cloud", points, 0.01)
    probes = rng.uniform(-1, 2, (200, 3))
    truth = np.linalg.norm(probes[:, None] - points, axis=2).min(axis=1) - 0.01
    np.testing.assert_allclose(cloud.distance(probes), truth, atol=1e-6)
    balls = [Obstacle("ball", "sphere", [0.01], p) for p in points[points[:, 0] < 0.75]]
    truth = MakersArm("fr3").obstacle_distance(fr3.home, balls)
    assert 0 <= truth - to_obstacles(fr3, Scene([cloud]), fr3.home) < 0.0085


@pytest.mark.parametrize("meshed", [(False, False), (True, False), (False, True), (True, True)])
def test_a_held_object_is_exact(fr3, rng, meshed):
    for _ in range(25):
        held = random_box(rng, (0, 0, 0.4), (0, 0, 0.5), frame=fr3.tool_frame)
        standing = Obstacle("post", "box", [0.05, 0.1, 0.2], rng.normal((0.5, 0.2, -0.1), 0.1))
        there = held.moved(fr3.pose(fr3.home) @ held.pose, "")
        truth = gap(solid(there), solid(standing))
        pair = [as_mesh(o) if mesh else o for o, mesh in zip((held, standing), meshed, strict=True)]
        if 0.02 < truth < 0.15:
            assert 0 <= truth - to_obstacles(fr3, Scene(pair), fr3.home) + 1e-6 < 0.0021


@pytest.mark.parametrize(("depth", "free"), [(0.0, True), (0.0006, True), (0.0011, False)])
def test_a_held_object_may_sink_1_mm_into_what_is_under_it(fr3, depth, free):
    cube = Obstacle("cube", "box", [0.04] * 3, [0, 0, 0.03], frame=fr3.tool_frame)
    top = fr3.pose(fr3.home)[:3, 3] - (0, 0, 0.05 - depth)
    table = Obstacle("table", "box", [0.2, 0.2, 0.1], top - (0, 0, 0.05))
    assert (CollisionModel(fr3, Scene([cube, table])).clearance(fr3.home) > 0) == free


def test_a_held_object_may_not_touch_a_wall_or_a_ceiling(fr3):
    cube = Obstacle("cube", "box", [0.3, 0.04, 0.04], [0, 0, 0.03], frame=fr3.tool_frame)
    middle = fr3.pose(fr3.home)[:3, 3] - (0, 0, 0.03)
    for offset in ((0.1599, 0, 0), (0.14, 0, 0.0299)):
        block = Obstacle("block", "box", [0.02] * 3, middle + offset)
        assert CollisionModel(fr3, Scene([cube, block])).clearance(fr3.home) < 0


@pytest.mark.parametrize("name", ["fr3", "panda"])
@pytest.mark.parametrize("width", [0.06, 0.04, 0.024])
def test_the_fingers_follow_their_width_exactly(name, width):
    robot = Robot.load(name)
    cube = Obstacle("cube", "box", [0.02, 0.02, 0.01], robot.pose(robot.home)[:3, 3])
    clearance = CollisionModel(robot, Scene([cube], width)).clearance(robot.home)
    assert clearance == pytest.approx((width - 0.02) / 2, abs=1e-4)


def test_allowed_contact_frees_just_the_named_pair(fr3):
    button = Obstacle("button", "box", [0.01, 0.1, 0.004], fr3.pose(fr3.home)[:3, 3])
    scene = Scene([button])
    assert CollisionModel(fr3, scene).clearance(fr3.home) < 0
    assert CollisionModel(fr3, scene.allowing([("fingers", "button")])).clearance(fr3.home) > 0
    one = scene.allowing([("fr3_leftfinger", "button")])
    assert "rightfinger" in CollisionModel(fr3, one).describe(fr3.home)
    with pytest.raises(InputError, match="nearest is 'button'"):
        CollisionModel(fr3, scene.allowing([("fingers", "buton")]))


def test_one_triangle_is_not_too_thin_to_be_seen(fr3):
    tip = fr3.pose(fr3.home)[:3, 3]
    sliver = Mesh(tip + np.array([[0, 0, 0.07], [0, 0, 0.09], [1e-5, 0, 0.08]]), [[0, 1, 2]])
    model = CollisionModel(fr3, Scene([Obstacle.mesh("sliver", sliver)]))
    swing = 2 * np.eye(7)[0]
    assert 0.3 < model.first_contact(np.array([fr3.home - swing, fr3.home + swing]), 0.001) < 0.5


def test_the_hand_goes_inside_an_open_bin(fr3_field, fr3):
    crate = trimesh.creation.box([0.3, 0.4, 0.2])
    walls = crate.faces[crate.face_normals[:, 2] < 0.5]
    scene = Scene([Obstacle.mesh("bin", Mesh(crate.vertices, walls), (0.5, 0, 0.1))])
    pipeline = Pipeline(fr3_field, scene)
    outside = pipeline.plan(fr3.home, Goal(position=(0.5, 0.4, 0.05), quaternion_xyzw=DOWN))
    inside = pipeline.plan(
        outside.positions[-1], Goal(position=(0.5, 0, 0.05), quaternion_xyzw=DOWN)
    )
    assert inside.reached
    truth = coal.BVHModelOBBRSS()
    truth.beginModel(0, 0)
    for corners in crate.vertices[walls] + (0.5, 0, 0.1):
        truth.addTriangle(*corners)
    truth.endModel()
    for q in inside.positions[::4]:
        parts = MakersArm("fr3").placed(q)
        assert min(gap(part, (truth, coal.Transform3s())) for _, part in parts) > 0


def test_a_horizontal_first_joint_is_checked_against_the_floor(fr3):
    upright = '<origin xyz="0 0 0.333" rpy="0 0 0"'
    tipped = Robot(fr3.urdf.replace(upright, '<origin xyz="0 0 0.04" rpy="1.5708 0 0"', 1))
    for robot, checked in ((fr3, False), (tipped, True)):
        model = CollisionModel(robot)
        near = model.contacts(robot.home, 2.0)
        joints = model.geometry.bodies[near.pairs[near.pairs[:, 1] < 0, 0], 0]
        assert (1 in joints) == checked


def test_a_new_kind_of_shape_is_one_class(fr3):
    class Wedge(Shape):
        name = "wedge"
        dimensions = ("edge",)

        def triangles(self):
            return convex_hull(self.size[0] * np.vstack([np.zeros(3), np.eye(3)]))

    with pytest.raises(InputError, match="unknown type 'wedge'"):
        Obstacle("part", "wedge", [0.1], [0, 0, 0])
    register_shape(Wedge)
    try:
        wedge = Obstacle("part", "wedge", [0.3], [0.35, 0, 0.5])
        assert wedge.distance([[0.35, 0, 0.4]]) == pytest.approx(0.1)
        assert "'part'" in CollisionModel(fr3, Scene([wedge])).describe(fr3.home)
    finally:
        del SHAPES["wedge"]
