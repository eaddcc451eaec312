"""Goals and programs, to and from their messages."""

from collections.abc import Callable, Mapping
from typing import Any

from builtin_interfaces.msg import Time
from geodf_interfaces.action import MoveTo
from geodf_interfaces.msg import Contact, Step
from geometry_msgs.msg import Point, Quaternion

from geodf_ros.documents import match_name
from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.moves import Grasp, Open, Program, Release, Straight
from geodf_ros.ros.messages.fields import components, named, ros_time
from geodf_ros.ros.messages.tasks import task_from_message, task_to_message

Clock = Callable[[Time], float | None]
"""Reads a stamp as a time on the planner's clock, or as nothing if it is zero."""

_TOLERANCES = ("joint_tolerance", "position_tolerance", "orientation_tolerance")
_HAND_STEPS = {"open": Open, "grasp": Grasp, "release": Release}


def goal_to_message(goal: Request) -> MoveTo.Goal:
    """Return the action's goal for a move, a step of the hand or a program."""
    if isinstance(goal, Goal):
        return _fill_move(MoveTo.Goal(), goal)
    program = goal if isinstance(goal, Program) else Program([goal])
    steps = list(map(_step_to_message, program.steps))
    return MoveTo.Goal(steps=steps, speed=float(program.speed or 0))


def goal_from_message(
    message: MoveTo.Goal, custom: Mapping[str, type[Task]], clock: Clock | None = None
) -> Request:
    """Return the goal or the program, or raise an `InputError` that says what is wrong with it."""
    if not message.steps:
        return _read_move(message, custom, clock)
    has_pose = any(components(message.pose.pose.position))
    if (
        message.joints
        or has_pose
        or message.constraints
        or message.straight
        or message.allow_contact
    ):
        raise InputError("a program takes steps and a speed; give the rest in its steps")
    steps = []
    for number, step in enumerate(message.steps, 1):
        try:
            steps.append(_step_from_message(step, custom, clock))
        except InputError as error:
            raise InputError(f"step {number}: {error}") from None
    return Program(steps, message.speed or None)


def _fill_move(message: Any, goal: Goal) -> Any:
    """Write the fields that the action's goal and a `Step` share, and return the message."""
    message.link = goal.link
    message.speed = float(goal.speed or 0)
    message.constraints = list(map(task_to_message, goal.constraints))
    message.allow_contact = [Contact(first=a, second=b) for a, b in goal.allow_contact]
    for name in _TOLERANCES:
        setattr(message, name, float(getattr(goal, name)))
    if isinstance(goal, Straight):
        message.straight = True
        message.tool_speed = float(goal.tool_speed or 0)
    message.pose.header.frame_id = goal.frame
    message.pose.header.stamp = ros_time(goal.stamp)
    if goal.joints is not None:
        message.joints = list(goal.joints)
        return message
    message.pose.pose.position = Point(**named(goal.position))
    message.position_only = goal.quaternion_xyzw is None
    if not message.position_only:
        message.pose.pose.orientation = Quaternion(**named(goal.quaternion_xyzw))
    return message


def _read_move(message: Any, custom: Mapping[str, type[Task]], clock: Clock | None) -> Goal:
    header = message.pose.header
    pose = message.pose.pose
    joints = list(message.joints) or None
    position = components(pose.position)
    if joints is None and not (any(position) or header.frame_id):
        raise InputError("the goal is empty; give joints or pose")
    if message.tool_speed and not message.straight:
        raise InputError("tool_speed goes with straight")
    fields = {name: getattr(message, name) for name in _TOLERANCES if getattr(message, name)}
    if message.straight:
        fields["tool_speed"] = message.tool_speed or None
    turned = joints is None and not message.position_only
    return (Straight if message.straight else Goal)(
        joints=joints,
        position=position if any(position) or joints is None else None,
        quaternion_xyzw=components(pose.orientation) if turned else None,
        link=message.link,
        frame=header.frame_id,
        stamp=clock(header.stamp) if clock else None,
        speed=message.speed or None,
        constraints=[task_from_message(each, custom) for each in message.constraints],
        blend=getattr(message, "blend", 0.0),
        allow_contact=[(each.first, each.second) for each in message.allow_contact],
        **fields,
    )


def _step_to_message(step: Request) -> Step:
    if isinstance(step, Goal):
        return _fill_move(Step(blend=float(step.blend)), step)
    if not isinstance(step, Open | Grasp | Release):
        raise InputError(f"a {type(step).__name__} cannot travel over ROS as a step")
    return Step(
        type=next(name for name, kind in _HAND_STEPS.items() if isinstance(step, kind)),
        name=getattr(step, "name", ""),
        width=-1.0 if step.width is None else float(step.width),
        speed=float(step.speed),
        force=float(getattr(step, "force", 0)),
        width_tolerance=float(getattr(step, "tolerance", 0)),
    )


def _step_from_message(
    step: Step, custom: Mapping[str, type[Task]], clock: Clock | None
) -> Request:
    kind = match_name(step.type or "move", ["move", *_HAND_STEPS], "type")
    if kind == "move":
        return _read_move(step, custom, clock)
    given: dict[str, Any] = {"speed": step.speed}
    if kind != "open":
        given["name"] = step.name
    if kind == "grasp":
        given |= {"force": step.force, "tolerance": step.width_tolerance}
    fields = {name: value for name, value in given.items() if value}
    return _HAND_STEPS[kind](width=None if step.width == -1 else step.width, **fields)
