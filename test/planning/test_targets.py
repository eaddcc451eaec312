"""Which configuration a goal leads to, and which goals are refused."""

import numpy as np
import pytest
from makers_arm import MakersArm
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation

from geodf_ros import Axis, Code, Goal, Obstacle, Pipeline, Plane, Scene, Settings
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import InputError
from geodf_ros.planning.goals.targets import find_targets

DOWN = (1, 0, 0, 0)


def test_pose_goal_takes_the_nearest_free_solution(fr3_field, fr3, rng):
    goal, collision = Goal(position=(-0.3, 0.4, 0.3), quaternion_xyzw=DOWN), CollisionModel(fr3)
    target = find_targets(goal, fr3.home, fr3_field, collision, Settings(posture_weight=0))[0]
    np.testing.assert_allclose(fr3.pose(target), goal.pose, atol=1e-4)
    assert MakersArm("fr3").distance(target) > 0.005
    box, others = (fr3.limits.lower + 0.03, fr3.limits.upper - 0.03), []
    for seed in rng.uniform(*box, (25, 7)):
        fit = least_squares(
            lambda q: (fr3.pose(q) - goal.pose).ravel(), seed, bounds=box, max_nfev=40
        )
        others += [fit.x] if fit.cost < 1e-10 and collision.clearance(fit.x) > 0.01 else []
    assert len(others) > 5
    assert fr3_field.distance(fr3.home, target) < 1.002 * fr3_field.distance(fr3.home, others).min()


@pytest.mark.parametrize(
    ("goal", "code", "words"),
    [
        (Goal(position=(2, 0, 0.5)), Code.OUT_OF_REACH, "cannot reach"),
        (Goal(position=(400, 200, 300)), Code.OUT_OF_REACH, "metres"),
        (Goal(position=(1e300, 0, 0.5)), Code.OUT_OF_REACH, "cannot reach"),
        (Goal(position=(0.5, 0, -0.1)), Code.GOAL_IN_COLLISION, "floor"),
        (Goal(position=(0, 0.5, 0.4)), Code.GOAL_IN_COLLISION, "'ball'"),
        (Goal(position=(0.4, 0, 0.4), frame="map"), Code.UNKNOWN_FRAME, "fr3_link0"),
        (Goal(position=(0.4, 0, 0.4), link="elbow"), Code.UNKNOWN_FRAME, "fr3_link8"),
        (Goal(joints=[0, 0, 0, 0, 0, 2, 0]), Code.OUTSIDE_LIMITS, "joint 4"),
        (Goal(joints=[0, 0, 2.9, -1, 0, 2, 0]), Code.OUTSIDE_LIMITS, "allows no speed"),
        (Goal(joints=[0, -45, 0, -135, 0, 90, 45]), Code.OUTSIDE_LIMITS, "degrees"),
        (Goal(joints=[0, 0.2, 0, -3.0, 0, 1.0, 0]), Code.GOAL_IN_COLLISION, "overlaps"),
        (Goal(joints=[0, 0, 0]), Code.INVALID_GOAL, "7 numbers"),
        (
            Goal(position=(0.4, 0, 0.3), constraints=[Plane((0, 0, 0.3), (0, 0, 1))]),
            Code.OFF_CONSTRAINT,
            "The start is 0.187",
        ),
        (
            Goal(position=(0.4, 0, 0.3), constraints=[Plane((0, 0, 0.4869), (0, 0, 1))]),
            Code.OFF_CONSTRAINT,
            "The goal is 0.187",
        ),
        (
            Goal(position=(0.4, 0, 0.3), constraints=[Axis((0, 0, 1))]),
            Code.OFF_CONSTRAINT,
            "wrong way",
        ),
    ],
)
def test_refused_goal_causes_no_motion(fr3_field, fr3, goal, code, words):
    pipeline = Pipeline(fr3_field, Scene([Obstacle("ball", "sphere", [0.15], [0, 0.5, 0.4])]))
    motion = pipeline.plan(fr3.home, goal)
    assert motion.code == code
    assert words in motion.message
    assert (motion.positions == fr3.home).all()


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({}, "either"),
        ({"joints": [0] * 7, "position": (1, 2, 3)}, "not both"),
        ({"joints": [np.nan] * 7}, "finite"),
        ({"position": (0.4, np.inf, 0)}, "finite"),
        ({"position": (0.4, 0, 0.4), "quaternion_xyzw": (0, 0, 0, 0)}, "norm 1"),
        ({"position": (0.4, 0, 0.4), "speed": 50}, "speed"),
        ({"position": (0.4, 0, 0.4), "position_tolerance": np.nan}, "position_tolerance"),
        ({"position": (0.4, 0, 0.4), "constraints": ["plane"]}, "Task"),
    ],
)
def test_malformed_goal_cannot_be_made(fields, words):
    with pytest.raises(InputError, match=words):
        Goal(**fields)


def test_bad_start_is_refused(fr3_field, fr3):
    pipeline, goal = Pipeline(fr3_field), Goal(joints=fr3.home)
    assert pipeline.plan(fr3.home, fr3.home).code == Code.INVALID_GOAL
    assert pipeline.plan([np.nan] * 7, goal).code == Code.INVALID_GOAL
    assert pipeline.plan([0, 0, 0, 0, 0, 2, 0], goal).code == Code.OUTSIDE_LIMITS
    assert pipeline.plan([0, 1.6, 0, -1.5, 0, 2, 0], goal).code == Code.START_IN_COLLISION


def test_awkward_goals_work(fr3_field, fr3):
    pipeline, home = Pipeline(fr3_field), fr3.home
    for goal in (Goal(joints=home), Goal(position=fr3.pose(home)[:3, 3], quaternion_xyzw=DOWN)):
        motion = pipeline.plan(home, goal)
        assert motion.reached
        assert (motion.positions == home).all()
    for joint, limit in ((2, fr3.limits.upper[2] - 0.01), (5, fr3.limits.lower[5] + 0.01)):
        near = np.where(np.arange(7) == joint, limit, [0, 0, 0, -1.5, 0, 2, 0.8])
        np.testing.assert_allclose(
            pipeline.plan(home, Goal(joints=near)).positions[-1], near, atol=3e-4
        )
    singular = np.array([0, 0, 0, -0.467, 0, 2.9, 0.8])  # stretched, with three axes in line
    assert np.linalg.svd(fr3.jacobian(singular))[1][-1] < 1e-3
    for frame in (fr3.tool_frame, fr3.flange_frame):
        pose = fr3.pose(singular, frame)
        rounded = 1.02 * Rotation.from_matrix(pose[:3, :3]).as_quat()
        motion = pipeline.plan(
            home, Goal(position=pose[:3, 3], quaternion_xyzw=rounded, link=frame)
        )
        np.testing.assert_allclose(fr3.pose(motion.positions[-1], frame), pose, atol=1e-3)
