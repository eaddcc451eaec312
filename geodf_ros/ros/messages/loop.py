"""The control loop's signals, to and from their messages."""

from array import array
from collections.abc import Mapping, Sequence

import numpy as np
from builtin_interfaces.msg import Duration
from geodf_interfaces import msg
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision.scene import MAX_ALLOWED, Pairs
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.motion.envelope import Envelope
from geodf_ros.motion.signals import Command, Pace, Reference
from geodf_ros.motion.tasks import Task
from geodf_ros.ros.core.timeline import Timeline
from geodf_ros.ros.messages.tasks import task_from_message, task_to_message

_VECTORS = ("ahead", "position", "stop", "measured")
_CODES = frozenset(Code)


def packed(values: Array) -> array:
    """Return numbers in the one form that a message takes without checking each."""
    return array("d", values.tobytes())


def reference_to_message(reference: Reference, timeline: Timeline) -> msg.Reference:
    """Return the message."""
    code, text = reference.fault or (0, "")
    return msg.Reference(
        stamp=timeline.stamp(reference.time),
        epoch=reference.epoch,
        ready=bool(reference.ready),
        moving=bool(reference.moving),
        heard=timeline.stamp(reference.heard),
        fault_code=int(code),
        fault=text,
        velocity=packed(np.empty(0) if reference.velocity is None else reference.velocity),
        slowed=reference.slowed,
        envelope=array("d", reference.envelope),
        scene_version=reference.scene_version or 0,
        qp=reference.qp,
        rate=float(reference.rate),
        **{name: packed(getattr(reference, name)) for name in _VECTORS},
    )


def reference_from_message(message: msg.Reference, timeline: Timeline) -> Reference:
    """Return the reference, or raise an `InputError`: compiled code takes its shapes on trust."""
    vectors = {name: np.array(getattr(message, name)) for name in _VECTORS}
    velocity = np.array(message.velocity) if message.velocity else None
    rows = [*vectors.values(), *([] if velocity is None else [velocity])]
    if len(set(map(len, rows))) > 1 or not np.abs(np.concatenate(rows)).max(initial=0) < 1e9:
        raise InputError("a reference holds vectors that are NaN or of unequal lengths")
    if message.fault_code not in _CODES or not all(0 < each < 1e9 for each in message.envelope):
        raise InputError("a reference holds an unknown code, or an envelope that is not positive")
    return Reference(
        time=timeline.seconds(message.stamp),
        epoch=message.epoch,
        ready=message.ready,
        moving=message.moving,
        heard=timeline.seconds(message.heard),
        fault=Outcome(Code(message.fault_code), message.fault) if message.fault else None,
        velocity=velocity,
        slowed=message.slowed,
        envelope=Envelope(*message.envelope[: len(Envelope._fields)]),
        scene_version=message.scene_version,
        qp=message.qp or "kinematic",
        rate=message.rate or 100.0,
        **vectors,
    )


def has_heard(message: msg.Reference) -> bool:
    """Return whether a command has reached the controller since it started or last failed."""
    return bool(message.heard.sec or message.heard.nanosec)


def command_to_message(command: Command, timeline: Timeline) -> msg.Command:
    """Return the message."""
    message = msg.Command(
        stamp=timeline.stamp(command.time),
        epoch=command.epoch,
        ahead=packed(command.ahead),
        velocity=packed(command.velocity),
        weight=packed(command.weight),
        speed=float(command.speed),
        clearance=float(command.clearance),
        constraints=[task_to_message(task) for task in command.tasks],
        allowed=[name for pair in command.allowed for name in pair],
        scene_version=command.scene_version,
    )
    set_pace(message, command.pace)
    return message


def set_pace(message: msg.Command, pace: Pace | None) -> None:
    """Write a command's pace into its message, or take it out."""
    message.target = packed(np.empty(0) if pace is None else pace.target)
    if pace is not None:
        message.remaining = float(pace.remaining)
        message.effort = float(pace.acceleration_share)
        message.straight = pace.straight


def command_from_message(
    message: msg.Command, timeline: Timeline, dof: int, custom: Mapping[str, type[Task]]
) -> Command:
    """Return the command, or raise an `InputError`: compiled code takes its shapes on trust."""
    ahead, velocity, weight = map(np.array, (message.ahead, message.velocity, message.weight))
    if (len(ahead), len(velocity), len(weight)) != (dof, dof, dof * dof):
        raise InputError(f"a command is for {len(ahead)} joints, and this robot has {dof}")
    finite = np.abs(np.concatenate([ahead, velocity, weight])).max() < 1e9
    if not (finite and 0 < message.speed <= 1 and 0 < message.clearance < 1):
        raise InputError("a command holds numbers that are NaN or out of range")
    tasks = tuple(task_from_message(each, custom) for each in message.constraints)
    return Command(
        time=timeline.seconds(message.stamp),
        epoch=message.epoch,
        ahead=ahead,
        velocity=velocity,
        weight=weight.reshape(dof, dof),
        speed=message.speed,
        clearance=message.clearance,
        tasks=tasks,
        pace=_pace_from_message(message, dof) if message.target else None,
        allowed=allowed_from_message(message),
        scene_version=message.scene_version,
    )


def allowed_from_message(message: msg.Command) -> Pairs:
    """Return the pairs that a command's move may bring into contact, or raise an `InputError`."""
    names = message.allowed
    if len(names) % 2 or len(names) > 2 * MAX_ALLOWED:
        raise InputError(f"a command's allowed contacts are not at most {MAX_ALLOWED} pairs")
    return tuple(zip(names[::2], names[1::2], strict=True))


def _pace_from_message(message: msg.Command, dof: int) -> Pace:
    target = np.array(message.target)
    if len(target) != dof:
        raise InputError(f"a command's pace is not for this robot's {dof} joints")
    finite = np.abs([*target, message.remaining]).max() < 1e9
    if not (finite and 0 < message.effort <= 1):
        raise InputError("a command's pace holds numbers that are NaN or out of range")
    return Pace(message.remaining, message.effort, target, message.straight)


def window_to_message(
    window: Window, names: Sequence[str], timeline: Timeline, efforts: bool = True
) -> JointTrajectory:
    """Return the trajectory for joint_trajectory_controller.

    On its position interface it rejects a trajectory with `efforts`.
    """
    message = JointTrajectory(joint_names=names)
    message.header.stamp = timeline.stamp(window.times[0])
    offsets = np.rint((window.times - window.times[0]) * 1e9).astype(int).tolist()
    message.points = [
        JointTrajectoryPoint(
            time_from_start=Duration(sec=offset // 10**9, nanosec=offset % 10**9),
            positions=packed(q),
            velocities=packed(v),
            accelerations=packed(a),
            effort=packed(effort) if efforts else array("d"),
        )
        for offset, q, v, a, effort in zip(offsets, *window[1:], strict=True)
    ]
    return message
