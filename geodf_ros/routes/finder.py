"""Find a short route where the flow is blocked: bend the geodesic, or search and shorten."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from threading import Event
from time import monotonic

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError
from geodf_ros.routes import shorten
from geodf_ros.routes.free_search import FreeSearch
from geodf_ros.routes.problem import Problem
from geodf_ros.routes.search import search

_GROWTH = 1.3
"""How much a search's allowance grows with each restart while there is no route yet.

A search's cost has a heavy tail, so one that has gone on for long is better begun afresh.
"""

_SAMPLES = 600
"""The allowance of one search without constraints, in samples."""

_EDGES = 2500
"""The allowance of one search under constraints, in edges."""

_ATTEMPTS = 4
"""The most searches whose routes are compared."""

_GOOD_ENOUGH = 1.03
"""A taut route this close to the geodesic's length, which knows no obstacles, is taken at once."""

_PLAUSIBLE = 1.12
"""The same for a route that is not yet taut. It is allowed `_LENIENCE` more with each attempt."""

_LENIENCE = 0.08

Stop = Callable[[], bool]


def find_route(problems: Sequence[Problem], abandoned: Event) -> Array:
    """Return a short free route (k, n) to any of the problems' targets.

    Work is counted in samples, edges and iterations, so the seed alone decides the route. The
    clock can only end the search for a first one, after `route_budget`, and the error says so.
    """
    problem = problems[0]
    targets = np.array([each.target for each in problems])
    deadline = monotonic() + problem.settings.route_budget

    def out_of_time() -> bool:
        return abandoned.is_set() or monotonic() > deadline

    geodesic = problem.field.geodesic(problem.start, problem.target)
    find = _under_tasks if problem.tasks else _without_tasks
    route = find(problem, targets, geodesic, abandoned.is_set, out_of_time)
    if route is None:
        raise GoalError(Code.NO_ROUTE, _why_not(problem, geodesic))
    return route


def warm_up_routes(problem: Problem) -> None:
    """Run each stage once on an easy problem, so that no search waits for its kernels."""
    geodesic = problem.field.geodesic(problem.start, problem.target)
    shorten.bend(problem, geodesic)
    searches = FreeSearch(problem, problem.target[None], geodesic, np.random.default_rng(0))
    searches.search(1, bool)
    searches.cut_corners(geodesic)


def _without_tasks(
    problem: Problem, targets: Array, geodesic: Array, abandoned: Stop, out_of_time: Stop
) -> Array | None:
    """Take the bent geodesic; failing that, tighten the best of a few searches."""
    length = problem.field.metric.length
    bent = shorten.bend(problem, geodesic)
    if bent is not None and length(bent) < _PLAUSIBLE * length(geodesic):
        return bent
    searches = FreeSearch(problem, targets, geodesic, np.random.default_rng(problem.settings.seed))
    bound = _PLAUSIBLE * length(geodesic)
    routes = {} if bent is None else {length(bent): bent}
    for found in _attempts(searches.search, _SAMPLES, bent is not None, abandoned, out_of_time):
        route = searches.cut_corners(found)
        routes[length(route)] = route
        if min(routes) < bound:
            break
        bound += _LENIENCE * length(geodesic)
    if not routes:
        return None
    best = routes[min(routes)]
    return best if best is bent else shorten.smooth(replace(problem, target=best[-1]), best)


def _under_tasks(
    problem: Problem, targets: Array, geodesic: Array, abandoned: Stop, out_of_time: Stop
) -> Array | None:
    """Take the shortest of the bent geodesic and a few searches, each tightened."""
    length = problem.field.metric.length
    rng = np.random.default_rng(problem.settings.seed)
    bound = _GOOD_ENOUGH * length(geodesic)
    bent = shorten.tighten(problem, geodesic, abandoned)
    if bent is not None and length(bent) < bound:
        return bent

    def search_once(edges: float, give_up: Stop) -> Array | None:
        return search(problem, targets, int(rng.integers(2**31)), edges, give_up)

    routes = [] if bent is None else [bent]
    for found in _attempts(search_once, _EDGES, bent is not None, abandoned, out_of_time):
        ending = replace(problem, target=found[-1])
        short = shorten.cut_corners(ending, found, rng)
        taut = shorten.tighten(ending, short, abandoned)
        routes.append(short if taut is None else taut)
        if length(routes[-1]) < bound:
            break
    return min(routes, key=length, default=None)


def _attempts(
    search_once: Callable[[float, Stop], Array | None],
    allowance: float,
    has_route: bool,
    abandoned: Stop,
    out_of_time: Stop,
) -> Iterator[Array]:
    """Yield what a few searches find. With no route so far, the first lasts until time is up."""
    if not has_route:
        persistent = allowance
        while (first := search_once(persistent, out_of_time)) is None:
            if out_of_time():
                return
            persistent *= _GROWTH
        yield first
    for _ in range(_ATTEMPTS - (not has_route)):
        if (found := search_once(allowance, abandoned)) is not None:
            yield found


def _why_not(problem: Problem, geodesic: Array) -> str:
    kept = " that keeps the constraints" if problem.tasks else ""
    budget = problem.settings.route_budget
    message = f"no route{kept} was found in {budget:g} s, when the time ran out"
    place = problem.collision.first_contact(geodesic, problem.path_margin)
    if place == np.inf:
        return message
    blocked = geodesic[int(np.ceil(place))]
    return f"{message}; on the direct way {problem.collision.describe(blocked)}"
