"""A scene's message is read whole or refused, and a tree in use is never built twice."""

import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

pytest.importorskip("rclpy")

from geodf_ros import Mesh, Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.ros.messages.scenes import scene_from_message, scene_to_message

TRIANGLE = Mesh(np.eye(3), [(0, 1, 2)])
SCENE = Scene(
    [Obstacle("ball", "sphere", [0.1], (1, 0, 0)), Obstacle.mesh("sheet", TRIANGLE)],
    width=0.04,
    allowed=[("ball", "hand")],
)
WORDS = st.sampled_from(["", "ball", "sheet", "sphere", "mesh", TRIANGLE.digest])
FIELDS = dict.fromkeys(("names", "types", "frames", "digests", "allowed", "grasped"), WORDS)
FIELDS |= dict.fromkeys(("numbers", "width"), st.floats())


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(st.sampled_from(sorted(FIELDS)), st.data())
def test_a_damaged_scene_is_refused_or_read_with_every_field(field, data):
    message = scene_to_message(SCENE, 1)
    values = list(getattr(message, field))
    first = data.draw(st.integers(0, len(values)))
    values[first : first + data.draw(st.integers(0, 2))] = data.draw(
        st.lists(FIELDS[field], max_size=2)
    )
    setattr(message, field, values)
    try:
        scene = scene_from_message(message)
    except InputError:
        return
    again = scene_to_message(scene, 1)
    for name in ("names", "types", "frames", "digests", "numbers", "width"):
        assert list(getattr(again, name)) == list(getattr(message, name))


def test_a_mesh_at_many_scales_keeps_each_tree_that_is_in_use():
    obstacles = [Obstacle.mesh(f"m{i}", TRIANGLE, scale=0.1 * i) for i in range(1, 9)]
    trees = [each.solid.tree for each in obstacles]
    for obstacle, tree in zip(obstacles, trees, strict=True):
        assert obstacle.moved(np.eye(4), "").solid.tree.boxes is tree.boxes
    assert pickle.loads(pickle.dumps(TRIANGLE)).tree().items.shape == (1, 3, 3)
