"""Optimal control of path energy: the paper's OC baseline, a local optimiser for one pair.

A path of N equal time steps d costs N times the sum of d'Gd, whose minimum is a geodesic at
constant speed. The solver is Gauss-Newton with a line search, within the joint limits and from a
coarse path to a fine one. A joint goal is a hard constraint, so there is no weight to tune.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import solve

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path, miss, task_error
from geodf_ros.bench.paths import resample
from geodf_ros.metrics import Metric

Residual = Callable[[Array], tuple[Array, Array]]
"""A terminal cost |r(q)|^2, as r and its Jacobian."""

RESTARTS = 20
MAX_ITERATIONS = 200
TOLERANCE = 1e-5
"""The solver stops when an iteration lowers the energy by less than this share."""


def optimal_path(
    metric: Metric,
    start: ArrayLike,
    goal: ArrayLike,
    initial: Array | None = None,
    segments: int = 32,
) -> Array:
    """Return a locally shortest path within the joint limits, shape (segments + 1, n).

    See the paper's equation (32).

    Args:
        metric: What the path is short in.
        start: The first configuration, shape (n,).
        goal: The last configuration, shape (n,).
        initial: A first guess, shape (k, n), from `start` to `goal`; by default, the straight line.
        segments: The number of straight pieces.
    """
    dof = metric.robot.dof
    ends = np.array([finite_vector(start, dof, "start"), finite_vector(goal, dof, "goal")])
    path = ends if initial is None else np.vstack([ends[0], initial, ends[1]])
    for count in (max(segments // 3, 2), segments):
        path = _minimise(metric, resample(metric, path, count + 1), None)
    return path


def optimal_reach(
    metric: Metric,
    start: ArrayLike,
    position: ArrayLike,
    rotation: Array | None = None,
    segments: int = 24,
) -> Array:
    """Return a locally shortest path that takes the tool to `position`, and `rotation` if given.

    It starts from Gauss-Newton's path, or where that stalls from the line to a solution found by
    restarts, and frees the end under a terminal cost of rising weight.
    """
    robot = metric.robot
    target = finite_vector(position, 3, "position")
    path = gauss_newton_path(robot, start, target, rotation)
    rng = np.random.default_rng(0)
    for _ in range(RESTARTS):
        if miss(robot, path[-1], target, rotation) < 1e-4:
            break
        seed = rng.uniform(robot.limits.lower, robot.limits.upper)
        path = np.array([path[0], gauss_newton_path(robot, seed, target, rotation)[-1]])
    path = resample(metric, np.vstack([path, path[-1]]), segments + 1)
    scale = metric.length(path)
    for weight in scale * np.array([3.0, 20.0, 300.0]):

        def terminal(q: Array, weight: float = weight) -> tuple[Array, Array]:
            error, jacobian = task_error(robot, q, target, rotation)
            return weight * error, weight * jacobian

        path = _minimise(metric, path, terminal)
    return np.vstack([path, gauss_newton_path(robot, path[-1], target, rotation)[1:]])


def _minimise(metric: Metric, path: Array, terminal: Residual | None) -> Array:
    """Lower the cost of `path`, whose end may move only if there is a `terminal` cost."""
    limits = metric.robot.limits
    moving = slice(1, None if terminal else -1)
    cost, tensors = _cost(metric, path, terminal)
    stride = 1.0
    for _ in range(MAX_ITERATIONS):
        gradient, hessian = _quadratic_model(metric, path, tensors, terminal)
        size = path[moving].size
        step = _box_step(
            hessian[moving, :, moving].reshape(size, size),
            gradient[moving].ravel(),
            (limits.lower - path[moving]).ravel(),
            (limits.upper - path[moving]).ravel(),
        ).reshape(-1, path.shape[1])
        stride = min(2 * stride, 1.0)
        while True:
            trial = path.copy()
            trial[moving] += stride * step
            trial_cost, trial_tensors = _cost(metric, trial, terminal)
            if trial_cost <= cost + 0.25 * stride * min((gradient[moving] * step).sum(), 0):
                break
            if (stride := stride / 2) < 1e-4:
                return path
        gain = cost - trial_cost
        path = trial
        tensors = trial_tensors
        cost = trial_cost
        if gain <= TOLERANCE * cost:
            break
    return path


def _cost(metric: Metric, path: Array, terminal: Residual | None) -> tuple[float, Array]:
    """Return the cost, and for each segment the matrix that it is charged by."""
    moves = np.diff(path, axis=0)
    tensors = len(moves) * metric(path[:-1] + moves / 2)
    penalty = (terminal(path[-1])[0] ** 2).sum() if terminal else 0.0
    return float(np.einsum("ki,kij,kj", moves, tensors, moves) + penalty), tensors


def _quadratic_model(
    metric: Metric, path: Array, tensors: Array, terminal: Residual | None
) -> tuple[Array, Array]:
    """Return the cost's gradient, shape (k, n), and its Hessian for constant G, (k, n, k, n)."""
    moves = np.diff(path, axis=0)
    bends = np.array(list(map(metric.energy_gradient, path[:-1] + moves / 2, moves)))
    momenta = 2 * np.einsum("kij,kj->ki", tensors, moves)
    gradient = np.zeros(path.shape)
    hessian = np.zeros(path.shape * 2)
    gradient[:-1] += len(moves) / 2 * bends - momenta
    gradient[1:] += len(moves) / 2 * bends + momenta
    k = np.arange(len(moves))
    for row, column, sign in ((k, k, 2), (k + 1, k + 1, 2), (k, k + 1, -2), (k + 1, k, -2)):
        hessian[row, :, column] += sign * tensors
    if terminal:
        error, jacobian = terminal(path[-1])
        gradient[-1] += 2 * error @ jacobian
        hessian[-1, :, -1] += 2 * jacobian.T @ jacobian
    return gradient, hessian


def _box_step(hessian: Array, gradient: Array, lower: Array, upper: Array) -> Array:
    """Minimise a convex quadratic within bounds, by a primal-dual active set."""
    low = (lower > -1e-9) & (gradient > 0)
    high = (upper < 1e-9) & (gradient < 0)
    for _ in range(20):
        step = np.where(low, lower, np.where(high, upper, 0.0))
        free = ~(low | high)
        slope = gradient + hessian @ step
        step[free] = solve(hessian[free][:, free], -slope[free], assume_a="pos", check_finite=False)
        slope = gradient + hessian @ step
        now_low = np.where(low, slope > 0, step < lower)
        now_high = np.where(high, slope < 0, step > upper)
        if (now_low == low).all() and (now_high == high).all():
            break
        low = now_low
        high = now_high
    return np.clip(step, lower, upper)
