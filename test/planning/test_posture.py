"""Chains of goals keep natural postures, and cycles repeat."""

import numpy as np
from scenes import DOWN

from geodf_ros import Goal, Pipeline, Settings
from geodf_ros.collision import CollisionModel
from geodf_ros.planning.goals.targets import find_targets


def chained_picks(field, rng, count, settings):
    """Return how many end near a limit, and how many tilt the tool by over 25 degrees."""
    robot, collision = field.robot, CollisionModel(field.robot)
    q, near, tilted = robot.home, 0, 0
    for _ in range(count):
        radius, bearing, yaw = rng.uniform((0.35, -1.2, -np.pi), (0.7, 1.2, np.pi))
        position = radius * np.cos(bearing), radius * np.sin(bearing), rng.uniform(0.03, 0.3)
        goal = Goal(position=position, quaternion_xyzw=(np.cos(yaw / 2), np.sin(yaw / 2), 0, 0))
        path = field.geodesic(q, find_targets(goal, q, field, collision, settings)[0], 16)
        q = path[-1]
        near += np.minimum(q - robot.limits.lower, robot.limits.upper - q).min() < 0.05
        tilted += max(robot.pose(row)[2, 2] for row in path) > -np.cos(np.radians(25))
    return near, tilted


def test_chained_picks_keep_off_the_limits_and_upright(fr3_field):
    natural, nearest = (
        chained_picks(fr3_field, np.random.default_rng(1), 200, Settings(posture_weight=weight))
        for weight in (1, 0)
    )
    assert max(natural) <= 2 < min(nearest)


def test_a_cycle_of_positions_returns_to_the_same_postures(fr3_field, fr3):
    pipeline, q, laps = Pipeline(fr3_field), fr3.home, []
    for _ in range(8):
        for position in (
            (0.4, -0.15, 0.15),
            (0.6, -0.15, 0.15),
            (0.6, 0.15, 0.15),
            (0.4, 0.15, 0.15),
        ):
            q = pipeline.plan(q, Goal(position=position)).positions[-1]
        laps.append(q)
    assert np.abs(laps[-1] - laps[-3]).max() < 0.03
    assert np.abs(laps[-1] - laps[0]).max() < 0.5
    assert np.minimum(q - fr3.limits.lower, fr3.limits.upper - q).min() > 0.2


def test_a_small_step_stays_small(fr3_field, fr3):
    pipeline = Pipeline(fr3_field)
    twisted = Goal(joints=[-0.8, 0.3, 0.9, -2.0, -0.4, 2.2, 0.5])
    q = pipeline.plan(fr3.home, twisted).positions[-1]
    motion = pipeline.plan(
        q, Goal(position=(0, 0, 0.001), quaternion_xyzw=(0, 0, 0, 1), frame="tool")
    )
    assert 0 < np.abs(motion.positions - q).max() < 0.005
    assert pipeline.plan(q, Goal(position=(0.5, 0, 0.3), quaternion_xyzw=DOWN)).reached
