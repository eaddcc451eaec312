"""Goals and constraints, to and from their messages."""

from collections.abc import Mapping
from dataclasses import astuple, is_dataclass
from functools import lru_cache

from geodf_interfaces.action import MoveTo
from geodf_interfaces.msg import Constraint
from geometry_msgs.msg import Point, Quaternion, Vector3

from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Axis, Plane, Task
from geodf_ros.planning.goal import Goal

_TOLERANCES = ("joint_tolerance", "position_tolerance", "orientation_tolerance")


def components(message: Point | Vector3 | Quaternion) -> tuple[float, ...]:
    """Return x, y, z and, of a quaternion, w."""
    return tuple(getattr(message, name) for name in "xyzw" if hasattr(message, name))


def named(values: object) -> dict[str, float]:
    """Return the keyword arguments x, y, z and perhaps w for a geometry message."""
    return dict(zip("xyzw", map(float, values), strict=False))  # type: ignore[call-overload]


def goal_to_message(goal: Goal) -> MoveTo.Goal:
    """Return the action's goal."""
    message = MoveTo.Goal(
        link=goal.link,
        speed=float(goal.speed or 0),
        constraints=[task_to_message(task) for task in goal.constraints],
        **{name: float(getattr(goal, name)) for name in _TOLERANCES},
    )
    message.pose.header.frame_id = goal.frame
    if goal.joints is not None:
        message.joints = list(goal.joints)
        return message
    message.pose.pose.position = Point(**named(goal.position))
    message.position_only = goal.quaternion_xyzw is None
    if not message.position_only:
        message.pose.pose.orientation = Quaternion(**named(goal.quaternion_xyzw))
    return message


def goal_from_message(message: MoveTo.Goal, custom: Mapping[str, type[Task]]) -> Goal:
    """Return the goal, or raise an `InputError` that says what is wrong with it."""
    pose, joints = message.pose.pose, list(message.joints) or None
    position = components(pose.position)
    if joints is None and not any(position):
        raise InputError("the goal is empty; give joints or pose")
    turned = joints is None and not message.position_only
    return Goal(
        joints=joints,
        position=position if any(position) else None,
        quaternion_xyzw=components(pose.orientation) if turned else None,
        link=message.link,
        frame=message.pose.header.frame_id,
        speed=message.speed or None,
        constraints=[task_from_message(each, custom) for each in message.constraints],
        **{name: getattr(message, name) for name in _TOLERANCES if getattr(message, name)},
    )


def task_to_message(task: Task) -> Constraint:
    """Return the constraint. A task of your own must be a dataclass whose fields are numbers."""
    if type(task) is Axis:
        return Constraint(type=Constraint.AXIS, direction=Vector3(**named(task.direction)))
    if type(task) is Plane:
        kind = Constraint.PLANE_AND_AXIS if task.hold_axis else Constraint.PLANE
        point, normal = Point(**named(task.point)), Vector3(**named(task.normal))
        return Constraint(type=kind, point=point, direction=normal)
    name = type(task).__name__
    if not is_dataclass(task) or not all(isinstance(x, int | float) for x in astuple(task)):
        raise InputError(f"to travel over ROS, {name} must be a dataclass of numbers")
    return Constraint(type=Constraint.CUSTOM, name=name, arguments=list(map(float, astuple(task))))


def task_from_message(message: Constraint, custom: Mapping[str, type[Task]]) -> Task:
    """Return the task; `custom` holds the user's classes by name."""
    if message.type != Constraint.CUSTOM:
        return _built_in(message.type, components(message.point), components(message.direction))
    if message.name not in custom:
        raise InputError(f"unknown task {message.name!r:.80}; list it in the `tasks` parameter")
    try:
        return custom[message.name](*message.arguments)
    except TypeError as error:
        raise InputError(
            f"the task {message.name} does not take these arguments: {error}"
        ) from None


@lru_cache(maxsize=16)
def _built_in(kind: int, point: tuple[float, ...], direction: tuple[float, ...]) -> Task:
    if kind == Constraint.AXIS:
        return Axis(direction)
    if kind in (Constraint.PLANE, Constraint.PLANE_AND_AXIS):
        return Plane(point, direction, hold_axis=kind == Constraint.PLANE_AND_AXIS)
    raise InputError(f"unknown constraint type {kind}; Constraint.msg lists them")
