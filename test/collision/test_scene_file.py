"""Scene files give the obstacles that they describe, or say which entry is wrong."""

import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros.collision import Obstacle
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.collision.scene import MAX_OBSTACLES
from geodf_ros.errors import InputError

BALL = {"type": "sphere", "radius": 0.1, "position": [0.5, 0, 0.3]}

lengths = st.floats(1e-3, 2) | st.sampled_from([1, 2])
shapes = st.one_of(
    st.tuples(st.just("box"), st.tuples(lengths, lengths, lengths)),
    st.tuples(st.just("cylinder"), st.tuples(lengths, lengths)),
    st.tuples(st.just("sphere"), st.tuples(lengths)),
)
obstacles = st.builds(
    lambda name, shape, *pose: Obstacle(name, *shape, *pose),
    st.text("aZé<>&/", min_size=1, max_size=6),
    shapes,
    st.tuples(*[st.floats(-2, 2)] * 3),
    st.sampled_from([(0, 0, 0, 1), (0.5, -0.5, 0.5, 0.5), (0.71, 0, 0, 0.71)]),
    st.sampled_from(["", "fr3_hand_tcp"]),
)


def entry(obstacle):
    size = list(obstacle.size)
    named = dict(zip(("radius", "height"), size, strict=False))
    return ({"size": size} if obstacle.type == "box" else named) | {
        "name": obstacle.name,
        "type": obstacle.type.title(),
        "position": list(obstacle.position),
        "quaternion_xyzw": list(obstacle.quaternion_xyzw),
        "frame": obstacle.frame,
    }


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(
    st.lists(obstacles, max_size=4, unique_by=lambda obstacle: obstacle.name),
    st.sampled_from([json.dumps, yaml.safe_dump]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from([str, str.upper]),
    st.booleans(),
)
def test_a_scene_survives_being_written(tmp_path_factory, scene, write, encoding, case, bare):
    entries = [{case(key): value for key, value in entry(item).items()} for item in scene]
    path = tmp_path_factory.getbasetemp() / "scene"
    path.write_text(
        write(entries if bare else {case("obstacles"): entries}), encoding, None, "\r\n"
    )
    assert list(load_scene(path)) == scene


def test_unnamed_obstacles_get_names_that_are_free(tmp_path):
    path = tmp_path / "scene.json"
    path.write_text(json.dumps([BALL, BALL | {"name": "sphere_2"}, BALL]))
    assert [obstacle.name for obstacle in load_scene(path)] == ["sphere_1", "sphere_2", "sphere_3"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ([BALL, BALL | {"radius": -1}], r"obstacles\[1\]: .* must be positive"),
        ([BALL | {"radius": float("nan")}], r"obstacles\[0\]\.radius: expected a finite number"),
        ([BALL | {"type": "cilinder"}], "did you mean 'cylinder'"),
        ([BALL | {"type": "cylinder"}], "a cylinder takes radius and height, got radius"),
        ([BALL | {"type": "points"}], "a cloud of points takes radius and file, got radius"),
        ([BALL | {"size": [1, 1, 1]}], "a sphere takes radius, got size and radius"),
        ([BALL | {"quaternion": [0, 0, 0, 1]}], "did you mean 'quaternion_xyzw'"),
        ([BALL | {"quaternion_xyzw": [0, 0, 0, 0]}], "must have norm 1"),
        ([BALL | {"position": [50, 0, 30]}], "millimetres or centimetres"),
        ([BALL | {"name": "a"}] * 2, r"obstacles\[1\]: the name 'a' is given twice"),
        ([BALL] * (MAX_OBSTACLES + 1), "257 obstacles, but a scene holds at most 256"),
    ],
)
def test_refusal_names_file_entry_and_cause(tmp_path, entries, cause):
    path = tmp_path / "scene.json"
    path.write_text(json.dumps({"obstacles": entries}))
    with pytest.raises(InputError, match=rf"scene\.json: .*{cause}"):
        load_scene(path)
