import numpy as np
import pytest

from geodf_ros import Obstacle, Plane, Scene, Settings
from geodf_ros.collision import CollisionModel
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.motion.signals import Command


def respond(robot, tool_velocity, gap=None, tasks=(), **settings):
    """Return the joint velocity before and after, with a table `gap` below the fingertips."""
    q, scene = robot.home, Scene()
    if gap is not None:
        hand = CollisionModel(robot).contacts(q, 1.0)
        top = hand.distance[(hand.pairs[:, 1] < 0) & (hand.pairs[:, 0] > 8)].min() - gap
        scene = Scene([Obstacle("table", "box", [0.4, 0.6, 0.1], [0.4, 0, top - 0.05])])
    velocity = np.linalg.pinv(robot.jacobian(q)) @ np.r_[tool_velocity, 0, 0, 0]
    command = Command(0.0, 0, q, velocity, robot.mass_matrix(q), 1.0, 0.01, tasks)
    return velocity, TaskPriority(CollisionModel(robot, scene), Settings(**settings)).step(
        command
    ).velocity


def test_flow_is_untouched_outside_the_margin(fr3):
    np.testing.assert_array_equal(*respond(fr3, (0.2, 0, -0.05), gap=0.025))


def test_fast_approach_is_slowed_but_not_turned(fr3):
    before, after = respond(fr3, (0.2, 0, -0.6), gap=0.025)
    scale = np.linalg.norm(after) / np.linalg.norm(before)
    assert 0.1 < scale < 0.7
    np.testing.assert_allclose(after, scale * before, atol=1e-12)


def test_arm_slides_along_within_the_margin(fr3):
    _, after = respond(fr3, (0.0, 0.2, -0.2), gap=0.01)
    _, along, up = fr3.jacobian(fr3.home)[:3] @ after
    assert along > 0.15
    assert up == pytest.approx(0, abs=0.01)


def test_arm_is_free_to_move_away(fr3):
    np.testing.assert_array_equal(*respond(fr3, (0.1, 0, 0.3), gap=0.004))


def test_arm_retreats_from_deep_within_the_margin(fr3):
    _, after = respond(fr3, (0.0, 0.05, 0), gap=0.003)
    assert 0.02 < fr3.jacobian(fr3.home)[2] @ after < 0.1


def test_metric_projector_changes_the_flow_at_less_cost(fr3):
    plane, costs = Plane(fr3.pose(fr3.home)[:3, 3], (0, 0, 1)), []
    for projector in ("metric", "moore_penrose"):
        before, after = respond(fr3, (0.05, 0.05, 0.1), tasks=(plane,), projector=projector)
        assert fr3.jacobian(fr3.home)[2] @ after == pytest.approx(0, abs=1e-5)
        costs.append((after - before) @ fr3.mass_matrix(fr3.home) @ (after - before))
    assert costs[0] < 0.99 * costs[1]


def test_drift_is_corrected(fr3):
    plane = Plane(fr3.pose(fr3.home)[:3, 3] + (0, 0, 0.002), (0, 0, 1))
    assert fr3.jacobian(fr3.home)[2] @ respond(fr3, (0.05, 0, 0), tasks=(plane,))[1] > 0.01
