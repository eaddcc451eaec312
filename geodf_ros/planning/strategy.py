"""Choose how to reach a goal: by the flow where that is free, otherwise by a route."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from threading import Event

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError
from geodf_ros.fields import TaskField
from geodf_ros.planning.flow import FlowGuide, Guide
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.problem import Problem
from geodf_ros.planning.route import RouteGuide
from geodf_ros.planning.search import search
from geodf_ros.planning.shorten import cut_corners, tighten
from geodf_ros.planning.targets import find_targets

_ATTEMPTS = 4
"""How many routes are found and shortened, of which the shortest is taken."""

_EDGES, _GROWTH = 2500, 1.2
"""The budget of one search, and its growth with each restart while there is no route yet.

A search's cost has a heavy tail, so one that has gone on for long is better begun afresh.
"""

_GOOD_ENOUGH = 1.03
"""A route this close to the field's distance, which knows no obstacles, ends the search."""


def by_flow(problems: Sequence[Problem]) -> Guide | None:
    """Return the flow to the first target at which it arrives without coming near anything."""
    for problem in problems:
        guide = FlowGuide(problem)
        path = guide.predict(problem.start)
        if path is not None and problem.is_clear(path):
            return guide
    return None


def by_task_field(field: TaskField | None, goal: Goal, problem: Problem) -> Guide | None:
    """Return the task-space field's own way to a goal that it was trained for, if that is free.

    Where its flow stalls, the joint field takes over, to the IK solution nearest to that place.
    """
    kind = "position" if goal.quaternion_xyzw is None else "pose"
    plain = goal.joints is None and not goal.constraints
    if field is None or field.target != kind or not plain:
        return None
    if goal.link not in ("", field.robot.tool_frame):
        return None
    rotation = goal.pose[:3, :3] if kind == "pose" else None
    path = field.rollout(problem.start, goal.pose[:3, 3], rotation).path
    path[1:] = np.clip(path[1:], *problem.box)
    target = find_targets(goal, path[-1], problem.field, problem.collision, problem.settings)[0]
    route = np.vstack([path, problem.field.geodesic(path[-1], target, 16)[1:]])
    ending = replace(problem, target=target)
    return RouteGuide(ending, route) if ending.is_clear(route) else None


def by_route(problems: Sequence[Problem], abandoned: Event) -> Guide:
    """Return the shortest of a few routes to any of the targets. It may take `route_budget`.

    Effort is counted in attempts and edges, so the seed alone decides the result unless the time
    runs out first.
    """
    problem, targets = problems[0], np.array([each.target for each in problems])
    settings, length = problem.settings, problem.field.metric.length
    deadline = time.monotonic() + settings.route_budget

    def give_up() -> bool:
        return abandoned.is_set() or time.monotonic() > deadline

    if problem.tasks and (guide := by_flow(problems[1:])):
        return guide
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
    best = min(routes, key=length)
    return RouteGuide(replace(problem, target=best[-1]), best)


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
