"""Whether the arm may start from, or stay at, a configuration."""

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError, InputError
from geodf_ros.motion.margins import ON_TASK
from geodf_ros.motion.tasks import require_tasks
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot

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
    require_tasks(goal.constraints, robot, q, name, tolerance)
