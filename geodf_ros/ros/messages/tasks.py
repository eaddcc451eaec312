"""Tasks, to and from `Constraint` messages."""

import math
from collections.abc import Mapping
from dataclasses import astuple, is_dataclass
from functools import lru_cache

from geodf_interfaces.msg import Constraint
from geometry_msgs.msg import Point, Vector3

from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Axis, Line, Plane, Task
from geodf_ros.ros.messages.fields import components, named, refuse_set

_UNREAD = {
    Constraint.PLANE: ("a plane", ("tool_axis", "name", "arguments")),
    Constraint.PLANE_AND_AXIS: ("a plane", ("tool_axis", "name", "arguments")),
    Constraint.AXIS: ("an axis", ("point", "name", "arguments")),
    Constraint.CUSTOM: ("a task of your own", ("point", "direction", "tool_axis", "frame")),
    Constraint.LINE: ("a line", ("point", "direction", "tool_axis", "frame")),
}
"""What to call each type of constraint, and the fields that it has no use for."""

_MOST_ARGUMENTS = 1000


def task_to_message(task: Task) -> Constraint:
    """Return the constraint. A task of your own must be a dataclass whose fields are numbers."""
    if type(task) is Axis:
        vectors = {
            name: Vector3(**named(getattr(task, name))) for name in ("direction", "tool_axis")
        }
        return Constraint(type=Constraint.AXIS, frame=task.frame, **vectors)
    if type(task) is Plane:
        return Constraint(
            type=Constraint.PLANE_AND_AXIS if task.hold_axis else Constraint.PLANE,
            point=Point(**named(task.point)),
            direction=Vector3(**named(task.normal)),
            frame=task.frame,
        )
    if type(task) is Line:
        numbers = [*task.start, *task.end, *task.start_quaternion_xyzw, *task.end_quaternion_xyzw]
        return Constraint(type=Constraint.LINE, name=task.link, arguments=numbers)
    name = type(task).__name__
    if not is_dataclass(task) or not all(isinstance(x, int | float) for x in astuple(task)):
        raise InputError(f"to travel over ROS, {name} must be a dataclass of numbers")
    return Constraint(type=Constraint.CUSTOM, name=name, arguments=list(map(float, astuple(task))))


def task_from_message(message: Constraint, custom: Mapping[str, type[Task]]) -> Task:
    """Return the task; `custom` holds the user's classes by name."""
    if message.type not in _UNREAD:
        raise InputError(f"unknown constraint type {message.type}; Constraint.msg lists them")
    noun, unread = _UNREAD[message.type]
    refuse_set(message, unread, f"does not go with {noun}")
    if len(message.arguments) > _MOST_ARGUMENTS or not all(map(math.isfinite, message.arguments)):
        raise InputError(f"{noun} takes at most {_MOST_ARGUMENTS} arguments, all finite")
    if message.type == Constraint.LINE:
        return _line(tuple(message.arguments), message.name)
    if message.type != Constraint.CUSTOM:
        vectors = map(components, (message.point, message.direction, message.tool_axis))
        return _built_in(message.type, *vectors, message.frame)
    if message.name not in custom:
        raise InputError(f"unknown task {message.name!r:.80}; list it in the `tasks` parameter")
    try:
        return custom[message.name](*message.arguments)
    except Exception as error:  # a user's class may refuse them with anything
        raise InputError(
            f"the task {message.name} does not take these arguments: {error}"
        ) from None


@lru_cache(maxsize=16)
def _line(numbers: tuple[float, ...], link: str) -> Line:
    return Line(numbers[:3], numbers[3:6], numbers[6:10], numbers[10:], link)


@lru_cache(maxsize=16)
def _built_in(kind: int, point: tuple, direction: tuple, tool_axis: tuple, frame: str) -> Task:
    if kind == Constraint.AXIS:
        return Axis(direction, tool_axis if any(tool_axis) else (0, 0, 1), frame)
    return Plane(point, direction, kind == Constraint.PLANE_AND_AXIS, frame)
