"""Follow a field's flow from a start until it arrives or stalls."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.descent import descend
from geodf_ros.fields.networks import Potential
from geodf_ros.metrics import Metric

STRIDE = 1 / 12
"""The longest step, as a share of the distance at the start."""

JOINT_STRIDE = 0.35
"""The longest step of any joint, in rad or m. Light joints move far at little metric cost."""

ALIGNMENT = 0.95
"""The least cosine between the flow at the start and at the end of a step."""

MOST_TRIES = 1000


class Rollout(NamedTuple):
    """A path along the flow, shape (k, n), and whether the flow alone brought it to the goal."""

    path: Array
    arrived: bool


def follow(
    potential: Potential, metric: Metric, start: Array, arrived: Callable[[Array, Array], bool]
) -> Rollout:
    """Integrate the flow to second order (Adams-Bashforth), with steps that shrink where it bends.

    Args:
        potential: The distance to the goal and its gradient.
        metric: The metric that the distance is measured in.
        start: Joint positions, shape (n,).
        arrived: Says from q and G(q) whether the goal is near enough to stop.
    """
    limits = metric.robot.limits
    box = np.minimum(limits.lower, start), np.maximum(limits.upper, start)
    (value, gradient), tensor = potential(start), metric.tensor(start)
    path, direction = [start], descend(gradient, tensor, start, *box)
    if (there := arrived(start, tensor)) or not direction.any():
        return Rollout(np.array(path), there)
    longest, straight = STRIDE * value, np.zeros(len(start))
    step, bend = longest / 2, straight
    for _ in range(MOST_TRIES):
        q, step = _stride(path[-1], direction, bend, min(step, longest, 0.8 * value), *box)
        (left, gradient), tensor = potential(q), metric.tensor(q)
        onward = descend(gradient, tensor, q, *box)
        turn, cosine = _turn(direction, onward, tensor, step)
        usual = min(longest, value)
        if left < value and (cosine > ALIGNMENT or step < 0.1 * usual):
            path.append(q)
            if arrived(q, tensor):
                return Rollout(np.array(path), True)
            value, direction, step = left, onward, 1.5 * step
            bend = turn if cosine > ALIGNMENT else straight
        elif step > 1e-3 * usual:
            step, bend = step / 2, straight
        else:
            break
    return Rollout(np.array(path), False)


@kernel
def _stride(
    q: Array, direction: Array, bend: Array, step: float, lower: Array, upper: Array
) -> tuple[Array, float]:
    """Return the point one step on, and that step, shortened if a joint would move too far."""
    for speed in direction:
        if abs(speed) * step > JOINT_STRIDE:
            step = JOINT_STRIDE / abs(speed)
    moved = np.empty(len(q))
    for i in range(len(q)):
        moved[i] = min(max(q[i] + step * (direction[i] + step / 2 * bend[i]), lower[i]), upper[i])
    return moved, step


@kernel
def _turn(before: Array, after: Array, tensor: Array, step: float) -> tuple[Array, float]:
    """Return the flow's change per unit of length over a step, and the cosine of its angle."""
    bend, product, square = np.empty(len(before)), 0.0, 0.0
    for i in range(len(before)):
        bend[i] = (after[i] - before[i]) / step
        for j in range(len(before)):
            product += after[i] * tensor[i, j] * before[j]
            square += before[i] * tensor[i, j] * before[j]
    return bend, product / np.sqrt(square)


@kernel
def resample(path: Array, points: int) -> Array:
    """Return `points` configurations on a polyline of two or more, evenly spaced in joint space."""
    rows, dof = path.shape
    along = np.zeros(rows)
    for row in range(1, rows):
        square = 0.0
        for i in range(dof):
            square += (path[row, i] - path[row - 1, i]) ** 2
        along[row] = along[row - 1] + np.sqrt(square)
    samples, row = np.empty((points, dof)), 1
    for point in range(points):
        mark = along[-1] * (point / (points - 1))
        while row < rows - 1 and along[row] < mark:
            row += 1
        share = (mark - along[row - 1]) / max(along[row] - along[row - 1], 1e-300)
        for i in range(dof):
            before, after = path[row - 1, i], path[row, i]
            samples[point, i] = after if share >= 1 else before + share * (after - before)
    return samples
