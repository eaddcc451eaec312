"""Follow a field's flow from a start until it arrives or stalls."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.fields.descent import descend
from geodf_ros.fields.networks import Potential
from geodf_ros.metrics import Metric

STRIDE = 1 / 16
"""The longest step, as a share of the distance at the start."""

JOINT_STRIDE = 0.25
"""The longest step of any joint, in rad or m. Light joints move far at little metric cost."""

ALIGNMENT = 0.98
"""The least cosine between the flow at the start and in the middle of a step."""

MOST_TRIES = 600


class Rollout(NamedTuple):
    """A path along the flow, shape (k, n), and whether the flow alone brought it to the goal."""

    path: Array
    arrived: bool


def follow(
    potential: Potential, metric: Metric, start: Array, arrived: Callable[[Array, Array], bool]
) -> Rollout:
    """Integrate the flow by the midpoint rule, with steps that shrink where it bends.

    Args:
        potential: The distance to the goal and its gradient.
        metric: The metric that the distance is measured in.
        start: Joint positions, shape (n,).
        arrived: Says from q and G(q) whether the goal is near enough to stop.
    """
    limits = metric.robot.limits
    lower, upper = np.minimum(limits.lower, start), np.maximum(limits.upper, start)

    def probe(q: Array) -> tuple[float, Array, Array]:
        (value, gradient), tensor = potential(q), metric.tensor(q)
        return value, descend(gradient, tensor, q, lower, upper), tensor

    def moved(q: Array, step: Array) -> Array:
        return np.minimum(np.maximum(q + step, lower), upper)

    path = [start]
    value, direction, tensor = probe(start)
    step = longest = STRIDE * value
    for _ in range(MOST_TRIES):
        if arrived(path[-1], tensor):
            return Rollout(np.array(path), True)
        fastest = np.abs(direction).max()
        if not fastest > 0 or step < 1e-3 * min(longest, value):
            break
        step = min(step, longest, 0.8 * value, JOINT_STRIDE / fastest)
        _, midway, _ = probe(moved(path[-1], step / 2 * direction))
        if midway @ tensor @ direction > ALIGNMENT or step < 0.1 * min(longest, value):
            q = moved(path[-1], step * midway)
            if (there := probe(q))[0] < value:
                path.append(q)
                value, direction, tensor = there
                step *= 1.5
                continue
        step /= 2
    return Rollout(np.array(path), False)


def resample(path: Array, points: int) -> Array:
    """Return `points` configurations on the polyline `path`, evenly spaced in joint space."""
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1))])
    marks = np.linspace(0, along[-1], points)
    return np.column_stack([np.interp(marks, along, joint) for joint in path.T])
