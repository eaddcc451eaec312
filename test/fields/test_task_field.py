"""The shipped task-space fields bring the tool to its target."""

import numpy as np
import pytest
from field_helpers import configurations

from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import CheckpointError, GoalError, InputError
from geodf_ros.fields import load_task_field
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.training.validation import draw_pairs

BRANCHES = np.array([[0, np.pi / 2], [np.pi / 2, -np.pi / 2]])


def test_the_two_link_arm_finds_the_nearer_of_both_ik_branches():
    field = load_task_field("two_link")
    target = np.array([2.0, 0.0, 2.0])
    grid, ends, ratios = FastMarchingField(field.metric, BRANCHES), [], []
    for start in configurations(field.robot, 30):
        path = field.geodesic(start, target)
        ends.append(np.abs(BRANCHES - path[-1]).max(axis=1))
        ratios.append(field.metric.length(path) / field.metric.length(grid.geodesic(start)))
    assert np.min(ends, axis=1).max() < 1e-3
    assert set(np.argmin(ends, axis=1)) == {0, 1}
    assert np.mean(ratios) < 1.02


@pytest.mark.parametrize(("target", "least"), [("position", 38), ("pose", 20)])
def test_the_fr3_arrives_by_the_field_alone(target, least):
    field, arrivals = load_task_field("fr3", target=target), 0
    for start, goal in draw_pairs(CollisionModel(field.robot), 40, np.random.default_rng(7)):
        pose = field.robot.pose(goal)
        path, arrived = field.rollout(
            start, pose[:3, 3], pose[:3, :3] if target == "pose" else None
        )
        if arrived:
            error = np.abs(field.robot.pose(path[-1]) - pose)
            assert error[:3, 3].max() < 1e-3
            assert target == "position" or error.max() < 1e-2
        arrivals += arrived
    assert arrivals >= least


def test_a_target_out_of_reach_stalls():
    field = load_task_field("fr3")
    with pytest.raises(GoalError, match="stalls") as caught:
        field.geodesic(field.robot.home, [2, 0, 0.5])
    assert caught.value.code == Code.STALLED


def test_targets_of_the_wrong_kind_are_refused():
    field = load_task_field("fr3", target="pose")
    with pytest.raises(InputError, match="takes a position and a rotation"):
        field.flow(field.robot.home, [0.4, 0, 0.4])
    with pytest.raises(InputError, match="must be a rotation matrix"):
        field.flow(field.robot.home, [0.4, 0, 0.4], np.diag([1, 1, -1]))
    with pytest.raises(InputError, match="finite"):
        field.flow(field.robot.home, [np.nan, 0, 0.4], np.eye(3))
    with pytest.raises(CheckpointError, match="no field is shipped"):
        load_task_field("panda", target="orientation")
