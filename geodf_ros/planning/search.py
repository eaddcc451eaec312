"""Find any free route with OMPL's RRT-Connect, on our own collision model."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from ompl import base, geometric, util

from geodf_ros.arrays import Array
from geodf_ros.planning.problem import Problem
from geodf_ros.planning.projection import onto_tasks

_RANGE = 0.9
"""The longest edge in rad."""

_TASK_STEP = 0.15
"""How far apart in rad an edge is put back onto the constraints."""


def connect(problem: Problem, a: Array, b: Array) -> Array | None:
    """Return a free path (k, n) that runs straight from `a` to `b` as far as the tasks allow."""
    path = [a]
    box = np.array([np.minimum(problem.box[0], a), np.maximum(problem.box[1], a)])
    while problem.tasks and (left := np.linalg.norm(b - path[-1])) > _TASK_STEP:
        stepped = path[-1] + (b - path[-1]) * (_TASK_STEP / left)
        q = onto_tasks(problem.tasks, problem.field.robot, stepped, box)
        if q is None or np.linalg.norm(b - q) > left - _TASK_STEP / 5:
            return None
        path.append(q)
    edge = np.array([*path, b])
    return edge if problem.is_clear(edge) else None


def search(
    problem: Problem, targets: Array, seed: int, edges: float, give_up: Callable[[], bool]
) -> Array | None:
    """Return a free polyline (k, n) from the start to one of `targets`, if one is found.

    Under constraints a state stands for its projection onto them.

    Args:
        problem: where from, and through what.
        targets: shape (t, n); any of them will do.
        seed: the same seed and problem give the same route.
        edges: how many edges to try at most, a budget that does not depend on the machine.
        give_up: asked all the time whether to stop.
    """
    util.setLogLevel(util.LOG_NONE)
    util.RNG.setSeed(seed + 1)
    dof, ends = len(problem.start), {tuple(q.tolist()) for q in (problem.start, *targets)}

    @cache
    def place(values: tuple[float, ...]) -> Array | None:
        """Return the free configuration that a state stands for."""
        if values in ends:
            return np.array(values)
        q = onto_tasks(problem.tasks, problem.field.robot, np.array(values), problem.box)
        margin = problem.path_margin
        return q if q is not None and problem.collision.clearance(q, margin) >= margin else None

    def edge(first: Any, second: Any) -> Array | None:
        a, b = place(tuple(first[0:dof])), place(tuple(second[0:dof]))
        return None if a is None or b is None else connect(problem, a, b)

    information = base.SpaceInformation(_space(np.vstack([problem.box, problem.start, targets])))
    information.setStateValidityChecker(lambda state: True)
    validator = _Validator(information, edge)
    information.setMotionValidator(validator)
    information.setup()
    definition, goal = base.ProblemDefinition(information), base.GoalStates(information)
    definition.addStartState(_state(information, problem.start))
    for target in targets:
        goal.addState(_state(information, target))
    definition.setGoal(goal)
    planner = geometric.RRTConnect(information)
    planner.setRange(_RANGE)
    planner.setProblemDefinition(definition)
    planner.solve(base.PlannerTerminationCondition(lambda: validator.tried > edges or give_up()))
    if not definition.hasExactSolution():
        return None
    states = definition.getSolutionPath().getStates()
    parts = list(map(edge, states, states[1:]))
    found = [part[1:] for part in parts if part is not None]
    return np.vstack([problem.start, *found]) if len(found) == len(parts) else None


class _Validator(base.MotionValidator):
    """Hands OMPL's edges to our continuous collision check, and counts them."""

    def __init__(self, information: Any, edge: Callable[[Any, Any], Array | None]) -> None:
        super().__init__(information)
        self._edge, self.tried = edge, 0

    def checkMotion(self, first: Any, second: Any) -> bool:
        self.tried += 1
        return self._edge(first, second) is not None


def _space(corners: Array) -> Any:
    """Return the smallest box-shaped state space that holds the rows of `corners`."""
    space, bounds = (
        base.RealVectorStateSpace(corners.shape[1]),
        base.RealVectorBounds(corners.shape[1]),
    )
    for j, values in enumerate(corners.T):
        bounds.setLow(j, values.min())
        bounds.setHigh(j, values.max())
    space.setBounds(bounds)
    return space


def _state(information: Any, q: Array) -> Any:
    state = information.allocState()
    state[0 : len(q)] = q.tolist()
    return state
