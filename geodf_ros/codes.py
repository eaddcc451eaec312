"""How a goal ends. The numbers are those of the `MoveTo` action's result."""

from enum import IntEnum
from typing import NamedTuple


class Code(IntEnum):
    """Result codes: 0 to 9 are ordinary endings, 10 to 19 refusals, 20 and up failures."""

    REACHED = 0
    CANCELLED = 1
    REPLACED = 2

    INVALID_GOAL = 10
    UNKNOWN_FRAME = 11
    OUT_OF_REACH = 12
    OUTSIDE_LIMITS = 13
    GOAL_IN_COLLISION = 14
    START_IN_COLLISION = 15
    OFF_CONSTRAINT = 16
    NOT_STRAIGHT = 17

    NO_ROUTE = 20
    STALLED = 21
    QP_INFEASIBLE = 22
    QP_NOT_CONVERGED = 23
    TRACKING_ERROR = 24
    COLLISION = 25
    CANNOT_DODGE = 26
    GRASP_MISSED = 27
    OBJECT_DROPPED = 28

    JOINT_STATES_LOST = 30
    JOINT_STATES_INVALID = 31
    JOINT_STATES_FROZEN = 32
    JOINT_STATES_SLOW = 33
    TIME_JUMP = 34
    ARM_CONTROLLER_INACTIVE = 35
    ARM_CONTESTED = 36
    CAMERA_LOST = 37
    GRIPPER_LOST = 38

    PLANNER_LOST = 40
    TASK_PRIORITY_LOST = 41
    CONTROLLER_LOST = 42
    SHUTDOWN = 43
    INTERNAL_ERROR = 44

    @property
    def is_fault(self) -> bool:
        """Whether something has gone wrong that is not just one goal's own lack of success."""
        return self >= Code.QP_INFEASIBLE and self != Code.GRASP_MISSED


class Outcome(NamedTuple):
    """A result code and the sentence that explains it."""

    code: Code
    message: str
