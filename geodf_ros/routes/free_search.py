"""Find any free route for an arm without constraints, and cut its corners."""

from collections.abc import Callable

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.rollout import resample
from geodf_ros.routes import trees
from geodf_ros.routes.problem import Problem
from geodf_ros.routes.trees import span

_BATCH = 32
"""How many samples are grown towards between two questions whether to give up."""

_NEAR_SHARE = 0.5
"""Of the samples, those near the direct way. They make routes short; the rest find every route."""

_SPREAD = 0.4
"""How far those scatter, in rad."""

_CUTS = 24
_CUT_SPACING = 0.25
_LEAST_SAVING = 0.03


class FreeSearch:
    """Searches that share one problem, its targets (t, n) and one stream of random numbers."""

    def __init__(
        self, problem: Problem, targets: Array, guide: Array, rng: np.random.Generator
    ) -> None:
        self._problem = problem
        self._roots = np.vstack([problem.start, targets])
        self._guide = guide
        self._rng = rng
        inertia = problem.field.metric(guide[:: max(len(guide) // 4, 1)]).mean(axis=0).diagonal()
        corners = np.vstack([problem.box, targets])
        box = np.array([corners.min(axis=0), corners.max(axis=0)])
        self._space = trees.Space(box, inertia / inertia.mean(), float(problem.path_margin))

    def search(self, samples: float, give_up: Callable[[], bool]) -> Array | None:
        """Return a free polyline (k, n) to any target, if that many samples find one."""
        batches = int(samples) // _BATCH + 1
        forest = self._plant(batches * _BATCH * (trees.EXTENSION + trees.CONNECTION))
        geometry = self._problem.collision.geometry
        for _ in range(batches):
            if give_up():
                break
            first, last = trees.grow(geometry, self._space, forest, self._draw())
            if first >= 0:
                return forest.nodes[_branch(forest, first)[::-1] + _branch(forest, last)[1:]]
        return None

    def cut_corners(self, route: Array) -> Array:
        """Return a free route with stretches replaced by straight lines, the best savings first."""
        route = _subdivided(route)
        refused = np.empty((0, 2, route.shape[1]))
        for _ in range(_CUTS):
            first, last, saving = _best_cut(route, refused, self._space.weights)
            if saving < _LEAST_SAVING:
                break
            cut = route[[first, last]]
            if self._problem.is_clear(cut):
                route = np.vstack([route[:first], _subdivided(cut), route[last + 1 :]])
            else:
                refused = np.vstack([refused, cut[None]])
        return route

    def _plant(self, room: int) -> trees.Forest:
        count, dof = self._roots.shape
        nodes = np.empty((count + room, dof))
        parents = np.empty(count + room, np.int64)
        sides = np.empty(count + room, np.int64)
        nodes[:count] = self._roots
        parents[:count] = -1
        sides[:count] = trees.GOAL
        sides[0] = trees.START
        return trees.Forest(nodes, parents, sides, np.array([1, count - 1]))

    def _draw(self) -> Array:
        rng = self._rng
        lower, upper = self._space.box
        anywhere = rng.uniform(lower, upper, (_BATCH, len(lower)))
        near = rng.normal(self._guide[rng.integers(len(self._guide), size=_BATCH)], _SPREAD)
        return np.where(rng.random((_BATCH, 1)) < _NEAR_SHARE, near.clip(lower, upper), anywhere)


@kernel
def _best_cut(route: Array, refused: Array, weights: Array) -> tuple[int, int, float]:
    """Return the rows of the most promising cut, and the length that it saves.

    A cut near one of `refused` (r, 2, n) is likely to collide too, and counts for less.
    """
    along = np.zeros(len(route))
    gaps = np.empty((len(route), len(refused), 2))
    for i in range(len(route)):
        if i:
            along[i] = along[i - 1] + span(route[i - 1], route[i], weights)
        for k in range(len(refused)):
            gaps[i, k, 0] = span(route[i], refused[k, 0], weights)
            gaps[i, k, 1] = span(route[i], refused[k, 1], weights)
    best = 0, 0, 0.0
    best_chance = 0.0
    for first in range(len(route)):
        for last in range(first + 2, len(route)):
            apart = span(route[first], route[last], weights)
            saving = along[last] - along[first] - apart
            chance = saving / (0.5 + apart)
            for k in range(len(refused)):
                chance *= min((gaps[first, k, 0] + gaps[last, k, 1]) / 1.5, 1.0) ** 2
            if chance > best_chance:
                best = first, last, saving
                best_chance = chance
    return best


def _branch(forest: trees.Forest, node: int) -> list[int]:
    """Return the nodes from one to its root."""
    branch = [node]
    while forest.parents[branch[-1]] >= 0:
        branch.append(forest.parents[branch[-1]])
    return branch


def _subdivided(route: Array) -> Array:
    """Return the same polyline with points on its long edges."""
    counts = np.linalg.norm(np.diff(route, axis=0), axis=1) // _CUT_SPACING + 2
    edges = (resample(route[k : k + 2], int(count))[1:] for k, count in enumerate(counts))
    return np.vstack([route[0], *edges])
