"""Judge a field by following it. A low loss says little: the equation has wrong solutions too."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField, Rollout, TaskField

COLLISION_COST = 0.1
"""What a path through the arm or the floor adds to its length ratio. A stall adds 1."""


def draw_pairs(collisions: CollisionModel, count: int, rng: np.random.Generator) -> Array:
    """Return starts and goals, shape (count, 2, n), clear of collisions if those count."""
    robot = collisions.robot
    q = rng.uniform(robot.limits.lower, robot.limits.upper, (20 * count + 200, robot.dof))
    if collisions.enabled:
        q = q[collisions.clearance(q, cap=0.01) > 0.005]
    if len(q) < 2 * count:
        raise InputError(
            f"{robot.name} touches itself or the floor nearly everywhere; check its collision "
            "shapes, or train with collisions: false"
        )
    return q[: 2 * count].reshape(count, 2, robot.dof)


def validate(
    field: DistanceField | TaskField, pairs: Array, collisions: CollisionModel
) -> dict[str, float]:
    """Return the figures of a field's rollouts. A task field aims at the tool's pose at each goal.

    Returns:
        `arrived`: the share that the flow alone brought to the goal.
        `length_vs_line`: their summed length over the straight lines', a stalled one finished by
        a line to the goal.
        `distance_vs_length`: what the field predicted, over that length.
        `collided`, if collisions count: the share that touched the arm or the floor.
    """
    metric, rows = field.metric, []
    for start, goal in pairs:
        distance, (path, arrived) = _attempt(field, start, goal)
        length = metric.length(path if arrived else np.vstack([path, goal]))
        touched = collisions.enabled and collisions.first_contact(path, 0.0) < np.inf
        rows.append((arrived, touched, distance, length, metric.length([start, goal])))
    arrivals, touches, distances, lengths, lines = np.array(rows).mean(axis=0)
    figures = {
        "arrived": arrivals,
        "length_vs_line": lengths / lines,
        "distance_vs_length": distances / lengths,
    } | ({"collided": touches} if collisions.enabled else {})
    return {name: round(float(value), 4) for name, value in figures.items()}


def score(figures: dict[str, float]) -> float:
    """Return one number that ranks fields by their figures; lower is better."""
    stalled = 1 - figures["arrived"]
    return figures["length_vs_line"] + stalled + COLLISION_COST * figures.get("collided", 0)


def _attempt(field: DistanceField | TaskField, start: Array, goal: Array) -> tuple[Array, Rollout]:
    if isinstance(field, DistanceField):
        return field.distance(start, goal), field.rollout(start, goal)
    pose = field.robot.pose(goal)
    position = None if field.target == "orientation" else pose[:3, 3]
    rotation = None if field.target == "position" else pose[:3, :3]
    return field.distance(start, position, rotation), field.rollout(start, position, rotation)
