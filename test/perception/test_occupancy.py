"""The map against MuJoCo's rays, and the layouts that cameras give their clouds."""

from types import SimpleNamespace

import numpy as np
import pytest
from scenes import LEFT

from geodf_ros import Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.frames import pose_matrix
from geodf_ros.perception import OccupancyMap, unpack_points
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.depth_camera import DepthCamera

POST = Obstacle("post", "box", (0.08, 0.08, 0.4), (0.55, -0.2, 0.2))
BACKDROP = Obstacle("backdrop", "box", (0.02, 6, 3), (-2.0, 0, 1.5))
FRONT = pose_matrix((1.5, 0, 0.9), (0.579228, 0.579228, -0.40558, -0.40558))
ABOVE = pose_matrix((0.5, 0, 1.6), (1, 0, 0, 0))


@pytest.fixture
def look(fr3):
    camera = DepthCamera(320, 240)

    def look(occupancy, world, q=LEFT, pose=FRONT, frames=1, name="front"):
        plant = SimulatedArm(fr3, q, Scene([*world, BACKDROP])).plant
        for _ in range(frames):
            occupancy.add(camera.capture(plant.model, plant.data, pose), pose, q, name)
        return occupancy.points

    return look


def test_it_holds_the_object_and_neither_arm_nor_floor_nor_strays(fr3, look):
    occupancy = OccupancyMap(fr3)
    points = look(occupancy, [POST], frames=3)
    assert POST.distance(points).max() < 0.025
    face = np.mgrid[0.59:0.59:1j, -0.235:-0.165:8j, 0.04:0.395:30j].reshape(3, -1).T
    assert occupancy.obstacle().distance(face).max() <= 0


def test_what_is_hidden_is_remembered_and_what_is_gone_is_cleared(fr3, look):
    occupancy = OccupancyMap(fr3)
    seen = len(look(occupancy, [POST], frames=3))
    screen = Obstacle("screen", "box", (0.01, 0.3, 0.7), (0.9, -0.13, 0.35))
    behind = POST.distance(look(occupancy, [screen], frames=5)) < 0.03
    assert behind.sum() == seen > 100
    assert len(look(occupancy, [], frames=5)) < 0.03 * seen


def test_a_named_object_is_left_out_so_that_it_can_be_grasped(fr3, look):
    occupancy = OccupancyMap(fr3)
    assert len(look(occupancy, [POST]))
    occupancy.set_scene(Scene([POST]))
    assert not len(occupancy.points)
    assert (POST.distance(look(occupancy, [POST])) > 0.1).all()


def test_cameras_add_up(fr3, look):
    shelf = Obstacle("shelf", "box", (0.2, 0.2, 0.01), (0.6, -0.15, 1.0))
    occupancy = OccupancyMap(fr3)
    top = np.array([[0.55, -0.15, 1.005]])
    look(occupancy, [POST, shelf])
    assert occupancy.obstacle().distance(top) > 0
    look(occupancy, [POST, shelf], pose=ABOVE, name="above")
    assert occupancy.obstacle().distance([*top, (0.59, -0.2, 0.2)]).max() <= 0


@pytest.mark.parametrize(("value", "words"), [(np.nan, "all holes"), (900.0, "millimetres")])
def test_a_useless_frame_is_refused_and_changes_nothing(fr3, look, value, words):
    occupancy = OccupancyMap(fr3)
    before = look(occupancy, [POST])
    with pytest.raises(InputError, match=words):
        occupancy.add(np.full((40, 30, 3), value), FRONT, LEFT)
    np.testing.assert_array_equal(occupancy.points, before)


def cloud(points, kind, padding):
    """Lay out points (h, w, 3) with colour between y and z, and bytes after each row."""
    layout = np.dtype([("x", kind), ("y", kind), ("rgb", "u4"), ("z", kind), ("spare", "u1", 3)])
    rows = np.zeros(points.shape[:2], layout)
    for axis, name in enumerate("xyz"):
        rows[name] = points[..., axis]
    types = {"x": 7 + ("8" in kind), "y": 7 + ("8" in kind), "rgb": 6, "z": 7 + ("8" in kind)}
    return SimpleNamespace(
        height=len(rows),
        width=rows.shape[1],
        fields=[
            SimpleNamespace(name=name, offset=layout.fields[name][1], datatype=datatype)
            for name, datatype in types.items()
        ],
        is_bigendian=kind[0] == ">",
        point_step=layout.itemsize,
        row_step=layout.itemsize * rows.shape[1] + padding,
        data=b"".join(row.tobytes() + b"\xff" * padding for row in rows),
    )


@pytest.mark.parametrize("kind", ["<f4", ">f4", "<f8"])
@pytest.mark.parametrize(("shape", "padding"), [((4, 5), 0), ((4, 5), 7), ((1, 20), 0)])
def test_every_layout_gives_the_same_points(rng, kind, shape, padding):
    points = rng.normal(size=(*shape, 3)).astype(np.float32)
    points[0, 2] = np.nan
    np.testing.assert_array_equal(
        unpack_points(cloud(points, kind, padding)), points.reshape(-1, 3)
    )


def test_a_cloud_that_is_cut_short_is_refused():
    short = cloud(np.ones((4, 5, 3)), "<f4", 0)
    short.data = short.data[:-1]
    with pytest.raises(InputError, match="do not hold 4 rows"):
        unpack_points(short)
