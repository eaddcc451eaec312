"""Whether the arm may start from, or stay at, a configuration."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError, InputError
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.tasks import MAX_TASK_ROWS, linearise_tasks
from geodf_ros.robot import CollisionModel, Robot

ON_TASK = 0.012
"""How far off a constraint a start may be, in m or rad: an arm at rest is never exactly on it."""

GOAL_ON_TASK = 1e-3
"""The same for a goal."""

_START_SLACK = 0.05
_START_OVERLAP = 0.01


def check_start(goal: Goal, start: Array, collision: CollisionModel) -> None:
    """Refuse to move from where the arm stands, if a slow retreat is not all that it needs."""
    robot = collision.robot
    try:
        robot.limits.check(start, "the start", _START_SLACK)
    except InputError as error:
        raise GoalError(Code.OUTSIDE_LIMITS, f"{error}; guide the arm back by hand") from None
    if collision.clearance(start, 0.0) < -_START_OVERLAP:
        raise GoalError(Code.START_IN_COLLISION, f"at the start {collision.describe(start)}")
    check_tasks(goal, robot, start, "the start", ON_TASK)


def check_tasks(goal: Goal, robot: Robot, q: Array, name: str, tolerance: float) -> None:
    """Raise if `q`, which `name` stands for, is farther than `tolerance` off the constraints."""
    errors = np.abs(linearise_tasks(goal.constraints, robot, q)[0])
    if len(errors) > MAX_TASK_ROWS or not np.isfinite(errors).all():
        raise InputError(f"constraints must give at most {MAX_TASK_ROWS} finite errors")
    if (worst := errors.max(initial=0)) > tolerance:
        message = f"{name} is {worst:.3g} (m or rad) off the constraint and may be {tolerance:g}"
        if worst > 10:
            message = f"{name} is far off the constraint; is the axis given the wrong way round?"
        raise GoalError(Code.OFF_CONSTRAINT, message)
