"""Make a route short under the metric: cut corners with the field, then pull it taut."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import solveh_banded

from geodf_ros.arrays import Array
from geodf_ros.fields.rollout import resample
from geodf_ros.motion.margins import WIDENING
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.tasks import linearise_tasks
from geodf_ros.routes.problem import Problem
from geodf_ros.routes.search import connect

_STAGES = ((0.16, 0.25, 14), (0.07, 0.06, 10))
"""Coarse to fine: the points' spacing and the longest step, in rad, and the iterations."""

_REPULSION = 1500.0
"""The stiffness of obstacles against the band's tension, in rad^2/m^2."""

_HOLD = 1e4
"""The same for joint limits and tasks."""


def cut_corners(problem: Problem, route: Array, rng: np.random.Generator) -> Array:
    """Replace stretches of a free route by geodesics or straight lines that are free too."""
    for _ in range(30):
        if len(route) < 3:
            break
        along = np.append(0, np.cumsum(np.linalg.norm(np.diff(route, axis=0), axis=1)))
        first, last = np.searchsorted(along, np.sort(rng.uniform(-0.1, 1.1, 2)) * along[-1])
        first, last = max(first - 1, 0), min(last, len(route) - 1)
        cut = _shortcut(problem, route[first], route[last]) if last - first > 1 else None
        length = problem.field.metric.length
        if cut is not None and length(cut) < length(route[first : last + 1]):
            route = np.vstack([route[:first], cut, route[last + 1 :]])
    return route


def _shortcut(problem: Problem, a: Array, b: Array) -> Array | None:
    if problem.tasks:
        return connect(problem, a, b)
    if np.abs(b - a).max() > 1:
        geodesic = problem.field.geodesic(a, b, points=8)
        geodesic[1:-1] = np.clip(geodesic[1:-1], *problem.box)
        if problem.is_clear(geodesic):
            return geodesic
    return None if connect(problem, a, b) is None else np.linspace(a, b, 5)


def tighten(problem: Problem, path: Array, give_up: Callable[[], bool]) -> Array | None:
    """Return the best free path that Gauss-Newton meets on its way from `path`, if any.

    The path is a band of points whose energy in the metric pulls it short, while springs hold it
    off obstacles and limits and on the tasks. It need not be free to begin with.
    """
    best = None
    for spacing, stride, iterations in _STAGES:
        length = np.linalg.norm(np.diff(path, axis=0), axis=1).sum()
        path = resample(path if best is None else best, min(int(length / spacing), 200) + 4)
        for turn in range(iterations):
            if give_up():
                return best
            step = _newton_step(problem, path)
            longest = stride * (1 - 0.8 * turn / iterations)
            path[1:-1] += step * min(1, longest / (np.abs(step).max() + 1e-12))
            settled = np.abs(step).max() < 0.003
            if (turn > 3 or settled) and (free := _usable(problem, path)) is not None:
                best = free
            if settled:
                break
            path = resample(path, len(path))
    return best


def _usable(problem: Problem, path: Array) -> Array | None:
    """Return the band put exactly inside the limits and on the tasks, if it is then free."""
    points, robot = path.copy(), problem.field.robot
    points[1:-1] = np.clip(points[1:-1], *problem.box)
    for k in range(1, len(points) - 1) if problem.tasks else ():
        if (q := onto_tasks(problem.tasks, robot, points[k], problem.box)) is None:
            return None
        points[k] = q
    gaps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    torn = problem.tasks and gaps.max() > 0.25
    return points if not torn and problem.is_clear(points) else None


def _newton_step(problem: Problem, path: Array) -> Array:
    """Return the step (k - 2, n) of the inner points; the system is block-tridiagonal."""
    metric, moves, middles = problem.field.metric, np.diff(path, axis=0), (path[1:] + path[:-1]) / 2
    tensors = metric(middles)
    unit = np.trace(tensors.mean(axis=0)) / path.shape[1]
    tensors /= unit
    pull = np.einsum("kij,kj->ki", tensors, moves)
    bend = np.array(list(map(metric.energy_gradient, middles, moves))) / (4 * unit)
    gradient = pull[:-1] - pull[1:] + bend[:-1] + bend[1:]
    diagonal = tensors[:-1] + tensors[1:]
    scale = np.square(moves).sum(axis=1).mean()
    for k, (rows, errors) in enumerate(_springs(problem, path)):
        if len(rows):
            diagonal[k] += scale * rows.T @ rows
            gradient[k] += scale * errors @ rows
    count, n = gradient.shape
    columns = np.zeros((count, 3 * n, n))
    columns[:, :n], columns[:-1, n : 2 * n] = diagonal, -tensors[1:-1]
    bands = columns[:, np.arange(2 * n)[:, None] + np.arange(n), np.arange(n)]
    banded = bands.transpose(1, 0, 2).reshape(2 * n, -1)
    return -solveh_banded(banded, gradient.ravel(), lower=True).reshape(count, n)


def _springs(problem: Problem, path: Array) -> list[tuple[Array, Array]]:
    """Return the weighted rows (m, n) and errors (m,) that act on each inner point."""
    robot, margin, inner = problem.field.robot, problem.settings.safety_margin, path[1:-1]
    ends = problem.collision.clearance(path[[0, -1]], margin)
    apart = np.abs(inner[:, None] - path[[0, -1]]).max(axis=2)
    wanted = np.minimum((ends + 2 * WIDENING * apart).min(axis=1), 1.2 * margin)
    excess = inner - np.clip(inner, *problem.box)
    soft, hard, springs = np.sqrt(_REPULSION / margin * 0.02), np.sqrt(_HOLD), []
    for q, gap, beyond, outside in zip(
        inner, wanted, excess, np.abs(excess).max(axis=1), strict=True
    ):
        near = problem.collision.contacts(q, gap)
        rows, errors = [soft * near.gradient], [soft * (near.distance - gap)]
        if outside:
            rows.append(hard * np.diag(beyond != 0))
            errors.append(hard * beyond)
        if problem.tasks:
            error, jacobian = linearise_tasks(problem.tasks, robot, q)
            rows.append(10 * hard * jacobian)
            errors.append(10 * hard * error)
        springs.append((np.concatenate(rows), np.concatenate(errors)))
    return springs
