"""Find a few routes, shorten each, and take the shortest."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from threading import Event

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError
from geodf_ros.routes.problem import Problem
from geodf_ros.routes.search import search
from geodf_ros.routes.shorten import cut_corners, tighten

_ATTEMPTS = 4
"""How many routes are found and shortened, of which the shortest is taken."""

_EDGES, _GROWTH = 2500, 1.2
"""The budget of one search, and its growth with each restart while there is no route yet.

A search's cost has a heavy tail, so one that has gone on for long is better begun afresh.
"""

_GOOD_ENOUGH = 1.03
"""A route this close to the field's distance, which knows no obstacles, ends the search."""


def find_route(problems: Sequence[Problem], abandoned: Event) -> Array:
    """Return the shortest of a few routes (k, n) to any of the targets. It may take `route_budget`.

    Effort is counted in attempts and edges, so the seed alone decides the result unless the time
    runs out first.
    """
    problem, targets = problems[0], np.array([each.target for each in problems])
    settings, length = problem.settings, problem.field.metric.length
    deadline = time.monotonic() + settings.route_budget

    def give_up() -> bool:
        return abandoned.is_set() or time.monotonic() > deadline

    rng = np.random.default_rng(settings.seed)
    geodesic = problem.field.geodesic(problem.start, problem.target)
    bent = tighten(problem, geodesic, give_up)
    routes = [] if bent is None else [bent]
    for _ in range(_ATTEMPTS):
        if give_up() or any(length(route) < _GOOD_ENOUGH * length(geodesic) for route in routes):
            break
        found = _search(problem, targets, rng, give_up, persist=not routes)
        if found is not None:
            ending = replace(problem, target=found[-1])
            short = cut_corners(ending, found, rng)
            taut = tighten(ending, short, give_up)
            routes.append(short if taut is None else taut)
    if not routes:
        raise GoalError(Code.NO_ROUTE, _why_not(problem, geodesic))
    return min(routes, key=length)


def _search(
    problem: Problem,
    targets: Array,
    rng: np.random.Generator,
    give_up: Callable[[], bool],
    persist: bool,
) -> Array | None:
    """Search once or, if `persist`, until there is a route or it is time to give up."""
    edges: float = _EDGES
    while True:
        found = search(problem, targets, int(rng.integers(2**31)), edges, give_up)
        if found is not None or not persist or give_up():
            return found
        edges *= _GROWTH


def _why_not(problem: Problem, geodesic: Array) -> str:
    kept = " that keeps the constraints" if problem.tasks else ""
    message = f"no route{kept} was found in {problem.settings.route_budget:g} s"
    place = problem.collision.first_contact(geodesic, problem.path_margin)
    if place == np.inf:
        return message
    blocked = geodesic[int(np.ceil(place))]
    return f"{message}; on the direct way {problem.collision.describe(blocked)}"
