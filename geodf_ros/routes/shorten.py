"""Make a route short under the metric: cut its corners, then pull it taut."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geodf_ros.aliases import moved_names
from geodf_ros.arrays import Array
from geodf_ros.fields.rollout import resample
from geodf_ros.motion.margins import WIDENING
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.tasks import linearise_tasks
from geodf_ros.routes.band import add_obstacle_springs, solve_step
from geodf_ros.routes.problem import Problem
from geodf_ros.routes.search import connect

__getattr__ = moved_names(__name__)


class BandResolution(NamedTuple):
    """The spacing of a band's points and its longest step, in rad, and the most iterations."""

    spacing: float
    stride: float
    iterations: int


_COARSE = BandResolution(0.25, 0.4, 24)
_FINE = BandResolution(0.08, 0.06, 6)

_CAREFUL = BandResolution(0.08, 0.06, 8)
"""For a band that long steps have drawn into something."""

_HOPELESS = 0.02
"""A band that ends its coarse pass this deep inside something, in m, will not come free."""

_UNDER_TASKS = (BandResolution(0.16, 0.25, 14), BandResolution(0.07, 0.06, 10))
"""A band that must also settle onto constraints takes more and shorter steps."""

_REPULSION = 1500.0
"""The stiffness of obstacles against the band's tension in rad^2/m^2, at a margin of 20 mm."""

_HOLD = 1e4
"""The same for joint limits; tasks are a hundred times stiffer still."""

_SETTLED = 0.003
"""A step this short, in rad, ends a stage."""

_METRIC_AGE = 3
"""For how many iterations the metric along the band is taken as unchanged."""


def cut_corners(problem: Problem, route: Array, rng: np.random.Generator) -> Array:
    """Replace stretches of a free route by shorter ones that are free and keep the tasks."""
    for _ in range(30):
        if len(route) < 3:
            break
        along = np.append(0, np.cumsum(np.linalg.norm(np.diff(route, axis=0), axis=1)))
        first, last = np.searchsorted(along, np.sort(rng.uniform(-0.1, 1.1, 2)) * along[-1])
        first = max(first - 1, 0)
        last = min(last, len(route) - 1)
        cut = connect(problem, route[first], route[last]) if last - first > 1 else None
        length = problem.field.metric.length
        if cut is not None and length(cut) < length(route[first : last + 1]):
            route = np.vstack([route[:first], cut, route[last + 1 :]])
    return route


def bend(problem: Problem, geodesic: Array) -> Array | None:
    """Return the geodesic (k, n) pushed off what blocks it, if a few steps free it."""
    band = Band(problem)
    path = band.relax(geodesic, _COARSE)[-1]
    return None if band.depth > _HOPELESS else band.settle(path)


def smooth(problem: Problem, route: Array) -> Array:
    """Return a free route (k, n) pulled taut or, if that draws it into something, as it is."""
    band = Band(problem)
    taut = band.settle(band.relax(route, _COARSE)[-1])
    if taut is None:
        taut = band.last_free(band.relax(route, _CAREFUL)[1:])
    return route if taut is None else taut


def tighten(problem: Problem, path: Array, give_up: Callable[[], bool]) -> Array | None:
    """Return the last free path on the tasks that a band meets on its way from `path`, if any."""
    band = Band(problem)
    best = None
    for stage in _UNDER_TASKS:
        shapes = band.relax(path if best is None else best, stage, give_up)
        path = shapes[-1]
        free = band.last_free(shapes[-4:])
        best = best if free is None else free
    return best


class Band:
    """An elastic band between a problem's start and its target, moved by Gauss-Newton.

    Its energy in the metric pulls it short, while springs hold it off obstacles and limits and on
    the tasks. It need not be free to begin with.

    Attributes:
        depth: how far in m the latest shape but one is inside anything; negative if it is not.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._ends = np.array([problem.start, problem.target])
        self._end_room = problem.collision.clearance(self._ends, problem.settings.safety_margin)
        self.depth = -np.inf

    def relax(
        self, path: Array, stage: BandResolution, give_up: Callable[[], bool] = bool
    ) -> list[Array]:
        """Return the shapes (k, n) that `path` goes through, from its own to the tautest."""
        length = np.linalg.norm(np.diff(path, axis=0), axis=1).sum()
        shapes = [resample(path, min(int(length / stage.spacing), 200) + 4)]
        for turn in range(stage.iterations):
            if give_up():
                break
            path = resample(shapes[-1], len(shapes[-1]))
            if turn % _METRIC_AGE == 0:
                tensors, bends = self._metric_along(path)
            step = self._newton_step(path, tensors, bends)
            longest = stage.stride * (1 - 0.8 * turn / stage.iterations)
            size = np.abs(step).max()
            path[1:-1] += step * min(1, longest / (size + 1e-12))
            shapes.append(path)
            if size < _SETTLED:
                break
        return shapes

    def settle(self, path: Array) -> Array | None:
        """Return a free shape near a coarse one, with a second try if it is nearly free."""
        for _ in range(2):
            path = self.relax(path, _FINE)[-1]
            if (free := self.last_free([path])) is not None or self.depth > _HOPELESS / 4:
                break
        return free

    def last_free(self, shapes: list[Array]) -> Array | None:
        """Return the last shape that is free once it is put inside the limits and on the tasks."""
        for shape in reversed(shapes):
            points = self._settled(shape)
            if points is not None and self._problem.is_clear(points):
                return points
        return None

    def _settled(self, shape: Array) -> Array | None:
        problem = self._problem
        points = shape.copy()
        points[1:-1] = points[1:-1].clip(*problem.box)
        if not problem.tasks:
            return points
        for k in range(1, len(points) - 1):
            q = onto_tasks(problem.tasks, problem.field.robot, points[k], problem.box)
            if q is None:
                return None
            points[k] = q
        torn = np.linalg.norm(np.diff(points, axis=0), axis=1).max() > 0.25
        return None if torn else points

    def _metric_along(self, path: Array) -> tuple[Array, Array]:
        """Return each segment's metric (k, n, n), and the force (k, n) from the metric's change."""
        metric = self._problem.field.metric
        moves = np.diff(path, axis=0)
        middles = path[:-1] + moves / 2
        tensors = metric(middles)
        unit = np.trace(tensors.mean(axis=0)) / path.shape[1]
        bends = np.array(list(map(metric.energy_gradient, middles, moves)))
        return tensors / unit, bends / (4 * unit)

    def _newton_step(self, path: Array, tensors: Array, bends: Array) -> Array:
        """Return the step (k - 2, n) of the inner points."""
        problem = self._problem
        margin = problem.settings.safety_margin
        inner = path[1:-1]
        moves = path[1:] - path[:-1]
        pull = np.einsum("kij,kj->ki", tensors, moves)
        gradient = pull[:-1] - pull[1:] + bends[:-1] + bends[1:]
        diagonal = tensors[:-1] + tensors[1:]
        scale = np.vdot(moves, moves) / len(moves)

        apart = np.abs(inner[:, None] - self._ends).max(axis=2)
        wanted = np.minimum((self._end_room + 2 * WIDENING * apart).min(axis=1), 1.2 * margin)
        stiffness = scale * _REPULSION * 0.02 / margin
        geometry = problem.collision.geometry
        self.depth = -add_obstacle_springs(geometry, inner, wanted, stiffness, diagonal, gradient)

        excess = inner - inner.clip(*problem.box)
        points, joints = excess.nonzero()
        diagonal[points, joints, joints] += scale * _HOLD
        gradient += scale * _HOLD * excess

        for k in range(len(inner)) if problem.tasks else ():
            error, jacobian = linearise_tasks(problem.tasks, problem.field.robot, inner[k])
            diagonal[k] += 100 * scale * _HOLD * jacobian.T @ jacobian
            gradient[k] += 100 * scale * _HOLD * error @ jacobian
        return solve_step(diagonal, tensors, gradient)
