"""Operations on polylines in joint space that the baselines share."""

from collections.abc import Callable

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics import Metric

BACKTRACK_STEP = 0.04
"""The length in joint space of one step down a field."""


def at_shares(metric: Metric, path: Array, shares: Array) -> Array:
    """Return the points at the given shares, from 0 to 1, of the metric length of `path`."""
    fine = _interpolate(np.linspace(0, 1, len(path) + 100), _progress(path, None), path)
    return _interpolate(shares, _progress(fine, metric), fine)


def resample(metric: Metric, path: Array, count: int) -> Array:
    """Return `count` points along `path`, evenly spaced in the metric."""
    return at_shares(metric, path, np.linspace(0, 1, count))


def backtrack(
    metric: Metric, distance: Callable[[Array], Array], start: Array, source: Array
) -> Array:
    """Follow -G^-1 grad U from `start`, sliding along joint limits, for a batched function U.

    Where the field has a false minimum, the rest of the way is the straight line, whose length
    then counts against the method.
    """
    lower, upper = metric.robot.limits.lower, metric.robot.limits.upper
    shifts = BACKTRACK_STEP * np.eye(len(start))
    path = [start]
    while np.linalg.norm(path[-1] - source) > 2 * BACKTRACK_STEP and len(path) < 2000:
        ahead, behind = np.minimum(path[-1] + shifts, upper), np.maximum(path[-1] - shifts, lower)
        gradient = (distance(ahead) - distance(behind)) / np.diag(ahead - behind)
        heading = -np.linalg.solve(metric.tensor(path[-1]), gradient)
        leaving = ((path[-1] <= lower) & (heading < 0)) | ((path[-1] >= upper) & (heading > 0))
        if leaving.any():
            heading = np.where(leaving, 0, -gradient)
        heading *= BACKTRACK_STEP / max(float(np.linalg.norm(heading)), 1e-300)
        path.append(np.clip(path[-1] + heading, lower, upper))
        if len(path) > 8 and np.linalg.norm(path[-1] - path[-9]) < 2 * BACKTRACK_STEP:
            del path[-8:]
            break
    return np.array([*path, source])


def _progress(path: Array, metric: Metric | None) -> Array:
    """Return the share of the length, Euclidean without a metric, that lies before each point."""
    moves = np.diff(path, axis=0)
    pulled = np.einsum("kij,kj->ki", metric(path[:-1] + moves / 2), moves) if metric else moves
    arc = np.r_[0, np.cumsum(np.sqrt((moves * pulled).sum(axis=1)) + 1e-12)]
    return arc / max(arc[-1], 1e-300)


def _interpolate(wanted: Array, known: Array, path: Array) -> Array:
    return np.column_stack([np.interp(wanted, known, joint) for joint in path.T])
