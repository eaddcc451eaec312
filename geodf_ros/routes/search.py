"""Find any free route on constraints with OMPL's RRT-Connect, on our own collision model."""

from collections.abc import Callable
from typing import Any

import numpy as np
from ompl import base, geometric, util

from geodf_ros.arrays import Array
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.robot.limits import LOWER, UPPER
from geodf_ros.routes.problem import Problem

_RANGE = 0.5
"""The longest edge in rad."""

_TASK_STEP = 0.15
"""How far apart in rad an edge is put back onto the constraints."""


def connect(problem: Problem, a: Array, b: Array) -> Array | None:
    """Return a free path (k, n) that runs straight from `a` to `b` as far as the tasks allow."""
    path = [a]
    box = np.array([np.minimum(problem.box[LOWER], a), np.maximum(problem.box[UPPER], a)])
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

    Under constraints each new state is moved onto them before it joins its tree.

    Args:
        problem: where from, and through what.
        targets: shape (t, n); any of them will do.
        seed: the same seed and problem give the same route.
        edges: how many edges to try at most, a budget that does not depend on the machine.
        give_up: asked all the time whether to stop.
    """
    util.setLogLevel(util.LOG_NONE)
    util.RNG.setSeed(seed + 1)
    edges_of = _Edges(problem, targets)

    def stop() -> bool:
        return edges_of.tried > edges or give_up()

    information = base.SpaceInformation(_space(np.vstack([problem.box, problem.start, targets])))
    information.setStateValidityChecker(lambda state: True)
    validator = _Validator(information, lambda a, b: not stop() and edges_of(a, b) is not None)
    information.setMotionValidator(validator)
    information.setup()
    definition = base.ProblemDefinition(information)
    goal = base.GoalStates(information)
    definition.addStartState(_state(information, problem.start))
    for target in targets:
        goal.addState(_state(information, target))
    definition.setGoal(goal)
    planner = geometric.RRTConnect(information)
    planner.setRange(_RANGE)
    planner.setProblemDefinition(definition)
    planner.solve(base.PlannerTerminationCondition(stop))
    if not definition.hasExactSolution():
        return None
    states = definition.getSolutionPath().getStates()
    parts = list(map(edges_of, states, states[1:]))
    found = [part[1:] for part in parts if part is not None]
    return np.vstack([problem.start, *found]) if len(found) == len(parts) else None


class _Edges:
    """Turns two of OMPL's states into the free path between them, and counts the attempts."""

    def __init__(self, problem: Problem, targets: Array) -> None:
        self._problem = problem
        self.tried = 0
        self._known = {tuple(q.tolist()) for q in (problem.start, *targets)}

    def __call__(self, first: Any, second: Any) -> Array | None:
        self.tried += 1
        dof = len(self._problem.start)
        wanted = np.array([first[0:dof], second[0:dof]])
        reach = 0.8 * np.linalg.norm(wanted[1] - wanted[0])
        a = self._settle(first, wanted[0], reach)
        b = self._settle(second, wanted[1], reach)
        return None if a is None or b is None else connect(self._problem, a, b)

    def _settle(self, state: Any, wanted: Array, reach: float) -> Array | None:
        """Move a state onto the constraints, by less than `reach`; return it if it is free."""
        if tuple(wanted.tolist()) in self._known:
            return wanted
        problem = self._problem
        margin = problem.path_margin
        q = onto_tasks(problem.tasks, problem.field.robot, wanted, problem.box)
        if q is None or np.linalg.norm(q - wanted) > reach:
            return None
        if problem.collision.clearance(q, margin) < margin:
            return None
        state[0 : len(q)] = values = q.tolist()
        self._known.add(tuple(values))
        return q


class _Validator(base.MotionValidator):
    """Hands OMPL's edges to our continuous collision check."""

    def __init__(self, information: Any, is_free: Callable[[Any, Any], bool]) -> None:
        super().__init__(information)
        self._is_free = is_free

    def checkMotion(self, first: Any, second: Any) -> bool:
        return self._is_free(first, second)


def _space(corners: Array) -> Any:
    """Return the smallest box-shaped state space that holds the rows of `corners`."""
    space = base.RealVectorStateSpace(corners.shape[1])
    bounds = base.RealVectorBounds(corners.shape[1])
    for j, values in enumerate(corners.T):
        bounds.setLow(j, values.min())
        bounds.setHigh(j, values.max())
    space.setBounds(bounds)
    return space


def _state(information: Any, q: Array) -> Any:
    state = information.allocState()
    state[0 : len(q)] = q.tolist()
    return state
