import numpy as np
import pytest
from makers_arm import MakersArm
from scipy.spatial.transform import Rotation

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.scene import MAX_OBSTACLES
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

BALL = Obstacle("ball", "sphere", [0.1], [0.5, 0, 0.3])


def clutter(rng):
    sizes = {"box": 3, "cylinder": 2, "sphere": 1}
    return Scene(
        Obstacle(
            kind,
            kind,
            rng.uniform(0.02, 0.25, count),
            rng.uniform([-0.6, -0.6, 0.1], [0.6, 0.6, 0.9]),
            Rotation.random(random_state=rng).as_quat(),
        )
        for kind, count in sizes.items()
    )


def anywhere(robot, rng):
    return rng.uniform(robot.limits.lower, robot.limits.upper)


@pytest.mark.parametrize("name", ["fr3", "panda"])
def test_distances_are_a_little_less_than_those_of_the_meshes(name, rng):
    robot, maker, compared = Robot.load(name), MakersArm(name), 0
    for _ in range(150):
        scene, q = clutter(rng), anywhere(robot, rng)
        model, truth = CollisionModel(robot, scene), maker.obstacle_distance(q, scene)
        assert model.clearance(q, 1.0) <= max(maker.distance(q, scene), 0) + 1e-6
        if truth > 0:
            near = CollisionModel(robot, scene, floor=False).contacts(q, 2.0)
            assert 0 <= truth - near.distance[near.pairs[:, 1] < 0].min() < 0.0085
            compared += 1
    assert compared > 80


def test_contact_gradients_match_differences(fr3, rng):
    model, agreed = CollisionModel(fr3, clutter(rng)), []
    for _ in range(30):
        q, v = anywhere(fr3, rng), 1e-7 * rng.normal(size=7)
        here, there = model.contacts(q, 0.2), model.contacts(q + v, 0.2)
        agreed += list(np.abs(there.distance - here.distance - here.gradient @ v) < 1e-10)
    assert len(agreed) > 200
    assert all(agreed)


def test_sweep_finds_what_dense_sampling_finds(fr3, rng):
    blocked = clear = 0
    while min(blocked, clear) < 15:
        model, start = CollisionModel(fr3, clutter(rng)), anywhere(fr3, rng)
        if model.clearance(start) < 0.006:
            continue
        path = start + np.cumsum([np.zeros(7), *rng.normal(0, 0.4, (2, 7))], axis=0)
        places = np.linspace(0, 2, 1500)
        dense = np.column_stack([np.interp(places, range(3), joint) for joint in path.T])
        gaps, found = model.clearance(dense, 0.006), model.first_contact(path, 0.005)
        assert (gaps[places < found - 0.01] > 0.0047).all()
        assert found == np.inf or gaps[np.abs(places - found) < 0.002].min() < 0.0052
        blocked, clear = blocked + (found < np.inf), clear + (found == np.inf)


def test_sweep_cannot_tunnel_through_a_wire(fr3):
    wire = Obstacle("wire", "cylinder", [0.0002, 0.02], fr3.pose(fr3.home)[:3, 3] + (0, 0, 0.08))
    model, swing = CollisionModel(fr3, Scene([wire])), np.eye(7)[0] * 2
    path = np.array([fr3.home - swing, fr3.home + swing])
    assert model.clearance(path).min() > 0.05
    assert 0.3 < model.first_contact(path, 0.001) < 0.5


def test_retreat_from_inside_the_margin_is_clear_and_approach_is_not(fr3):
    below = Obstacle("table", "box", [0.3, 0.3, 0.1], fr3.pose(fr3.home)[:3, 3] - (0, 0, 0.063))
    model, up = CollisionModel(fr3, Scene([below])), 0.1 * np.eye(7)[3]
    assert 0 < model.clearance(fr3.home) < 0.005
    assert model.first_contact(np.array([fr3.home, fr3.home + up]), 0.005) == np.inf
    assert model.first_contact(np.array([fr3.home, fr3.home - up]), 0.005) < 0.1


@pytest.mark.parametrize(
    ("kind", "size"), [("box", [0.04, 0.05, 0.2]), ("cylinder", [0.03, 0.2]), ("sphere", [0.1])]
)
def test_held_object_moves_with_the_hand(fr3, kind, size):
    held = Obstacle("part", kind, size, [0, 0, 0.1], frame=fr3.tool_frame)
    q = fr3.home + np.array([1.0, 0.3, 0, -0.3, 0, 0.6, 0])
    model, bottom = CollisionModel(fr3, Scene([held])), fr3.pose(q)[2, 3] - 0.2
    near = model.contacts(q, 1.0)
    assert -1e-12 <= bottom - near.distance[near.pairs[:, 1] < 0].min() < 0.006


def test_self_padding_applies_to_distant_links_only(fr3):
    folded = np.array([0, 0.2, 0, -3.0, 0, 1.0, 0])
    plain, padded = (CollisionModel(fr3, floor=False, self_padding=p) for p in (0, 0.04))
    losses = plain.contacts(folded, 5.0).distance - padded.contacts(folded, 5.0).distance
    assert sorted(set(losses.round(9))) == [0, 0.04]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"size": [-0.1]}, "positive"),
        ({"size": [0.1, 0.1]}, "1 numbers"),
        ({"position": [0, np.nan, 0]}, "finite"),
        ({"position": [0, 500, 0]}, "100 m"),
        ({"type": "cone"}, "box, cylinder, sphere"),
        ({"quaternion_xyzw": [0, 0, 0, 0]}, "norm 1"),
        ({"name": ""}, "name"),
        ({"frame": "camera"}, "unknown frame"),
    ],
)
def test_bad_obstacle_is_refused(fr3, fields, cause):
    good = {"name": "ball", "type": "sphere", "size": [0.1], "position": [1, 0, 0]}
    with pytest.raises(InputError, match=cause):
        CollisionModel(fr3, Scene([Obstacle(**good | fields)]))


def test_scene_updates_leave_the_old_scene_alone():
    scene, moved = Scene([BALL]), Obstacle("ball", "sphere", [0.1], [0.6, 0, 0.3])
    assert list(scene.updated([moved])) == [moved]
    assert list(scene.updated(remove=["ball"])) == list(scene.updated(clear=True)) == []
    with pytest.raises(InputError, match="no obstacle 'bal'"):
        scene.updated(remove=["bal"])
    with pytest.raises(InputError, match=f"at most {MAX_OBSTACLES}"):
        scene.updated(Obstacle(str(i), "sphere", [0.1], [1, 1, 1]) for i in range(MAX_OBSTACLES))
    assert list(scene) == [BALL]
