"""Goals and programs, to and from their messages."""

from collections.abc import Callable, Mapping
from typing import Any

from builtin_interfaces.msg import Time
from geodf_interfaces.action import MoveTo
from geodf_interfaces.msg import Contact, Step
from geometry_msgs.msg import Point, Quaternion

from geodf_ros.documents import match_name
from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import MAX_TASK_ROWS, Task
from geodf_ros.planning.goals.goal import MAX_ALLOWED_PAIRS, Goal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.moves import Grasp, Open, Program, Release, Straight
from geodf_ros.planning.moves.program import MAX_STEPS
from geodf_ros.ros.messages.fields import components, named, refuse_set, ros_time
from geodf_ros.ros.messages.tasks import task_from_message, task_to_message

Clock = Callable[[Time], float | None]
"""Reads a stamp as a time on the planner's clock, or as nothing if it is zero."""

_TOLERANCES = ("joint_tolerance", "position_tolerance", "orientation_tolerance")
_HAND_STEPS = {"open": Open, "grasp": Grasp, "release": Release}

_OF_A_MOVE = (
    *("joints", "pose", "link", "position_only", "constraints"),
    *("straight", "tool_speed", "allow_contact", *_TOLERANCES),
)
"""The fields that the action's goal and a `Step` share, but for `speed`."""

_STEP_FIELDS = {
    "move": (*_OF_A_MOVE, "blend"),
    "open": ("width",),
    "grasp": ("name", "width", "force", "width_tolerance"),
    "release": ("name", "width"),
}
"""What each type of step reads, besides `type` and `speed`."""

_ALL_BUT_ZERO = 1e-12
"""What is sent for a tolerance of 0, since a field that is zero selects its default."""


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
    refuse_set(
        message, _OF_A_MOVE, "is set, but a program takes steps and a speed; give it in its steps"
    )
    if len(message.steps) > MAX_STEPS:
        raise InputError(f"a program is a list of 1 to {MAX_STEPS} steps")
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
    if goal.stamp is not None and goal.stamp < 0:
        raise InputError(f"the stamp {goal.stamp:g} s is before ROS's clock begins")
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
    if joints is not None and not any(position):
        refuse_set(message, ["position_only"], "goes with a pose, not with joints")
        refuse_set(pose, ["orientation"], "goes with a position, not with joints")
    if len(message.constraints) > MAX_TASK_ROWS or len(message.allow_contact) > MAX_ALLOWED_PAIRS:
        raise InputError(
            f"a move takes at most {MAX_TASK_ROWS} constraints, and at most {MAX_ALLOWED_PAIRS} "
            "pairs in allow_contact"
        )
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
        width_tolerance=max(float(step.tolerance), _ALL_BUT_ZERO)
        if isinstance(step, Grasp)
        else 0.0,
    )


def _step_from_message(
    step: Step, custom: Mapping[str, type[Task]], clock: Clock | None
) -> Request:
    kind = match_name(step.type or "move", _STEP_FIELDS, "type")
    read = ("type", "speed", *_STEP_FIELDS[kind])
    others = [name for name in step.get_fields_and_field_types() if name not in read]
    refuse_set(step, others, f"does not go with the type {kind}")
    if kind == "move":
        return _read_move(step, custom, clock)
    given: dict[str, Any] = {"speed": step.speed}
    if kind != "open":
        given["name"] = step.name
    if kind == "grasp":
        given |= {"force": step.force, "tolerance": step.width_tolerance}
    fields = {name: value for name, value in given.items() if value}
    return _HAND_STEPS[kind](width=None if step.width == -1 else step.width, **fields)
