"""What a parameter is, and the groups of nodes that may take one."""

from typing import NamedTuple

from geodf_ros.motion.schema import SCHEMA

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
EVERY = (*KNOW_THE_ARM, "gripper", "franka_setup")


def from_schema(nodes: tuple[str, ...], *names: str) -> dict[str, Parameter]:
    """Return the parameters by which some nodes take settings."""
    return {
        name: Parameter(SCHEMA[name].default, nodes, SCHEMA[name].description) for name in names
    }
