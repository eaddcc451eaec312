"""Tasks, to and from `Constraint` messages."""

from collections.abc import Mapping
from dataclasses import astuple, is_dataclass
from functools import lru_cache

from geodf_interfaces.msg import Constraint
from geometry_msgs.msg import Point, Vector3

from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Axis, Line, Plane, Task
from geodf_ros.ros.messages.fields import components, named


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
    if message.type == Constraint.LINE:
        return _line(tuple(message.arguments), message.name)
    if message.type != Constraint.CUSTOM:
        vectors = map(components, (message.point, message.direction, message.tool_axis))
        return _built_in(message.type, *vectors, message.frame)
    if message.name not in custom:
        raise InputError(f"unknown task {message.name!r:.80}; list it in the `tasks` parameter")
    try:
        return custom[message.name](*message.arguments)
    except TypeError as error:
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
    if kind in (Constraint.PLANE, Constraint.PLANE_AND_AXIS):
        return Plane(point, direction, kind == Constraint.PLANE_AND_AXIS, frame)
    raise InputError(f"unknown constraint type {kind}; Constraint.msg lists them")
