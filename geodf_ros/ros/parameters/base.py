"""What a parameter is, and the groups of nodes that may take one."""

from typing import NamedTuple

Value = bool | int | float | str | list[float] | list[str]


class Parameter(NamedTuple):
    """The type of `default` is the parameter's type. All are read once, at start-up."""

    default: Value
    nodes: tuple[str, ...]
    description: str


PLANNER = ("planner",)
CONTROLLER = ("controller",)
PLANNING = ("planner", "task_priority")
THREE = ("planner", "task_priority", "controller")
ARM = ("controller", "simulator")
ALL = (*THREE, "simulator")
LOCATING = ("planner", "simulator", "camera", "moveit")
"""The nodes that are given things in named frames."""

KNOW_THE_ARM = (*ALL, "camera", "moveit", "frames")
