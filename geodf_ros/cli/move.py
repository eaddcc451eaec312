"""`geodf move`: send a goal or a program to the running nodes, and exit 0 when it is reached."""

import argparse
import signal
import sys
from typing import TYPE_CHECKING, Any

from geodf_ros.errors import InputError

if TYPE_CHECKING:
    from geodf_ros.planning.goals.request import Request

_XYZ = ("X", "Y", "Z")
_OF_A_MOVE = {"speed", "link", "axis", "tool_axis", "allow_contact"}
_OPTIONS = {
    "joints": _OF_A_MOVE,
    "position": _OF_A_MOVE | {"quaternion", "frame", "straight", "tool_speed"},
    "open": {"width"},
    "grasp": {"width", "force"},
    "release": {"width"},
    "program": {"speed"},
}
"""The option that makes each kind of request, and those that may go with it."""

_NEEDS = {"tool_speed": "straight", "tool_axis": "axis"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the goal."""
    what = parser.add_mutually_exclusive_group(required=True).add_argument
    what("--joints", type=float, nargs="+", metavar="Q", help="in rad")
    what("--position", type=float, nargs=3, metavar=_XYZ, help="in m")
    what(
        "--open",
        action="store_true",
        default=None,
        help="open the fingers, or move them to --width",
    )
    what("--grasp", metavar="NAME", help="close the fingers on an obstacle, and attach it")
    what("--release", metavar="NAME", help="open the fingers, and leave that obstacle there")
    what("--program", metavar="FILE", help="run the steps in a JSON or YAML file")
    move = parser.add_argument_group("of a move").add_argument
    move("--quaternion", type=float, nargs=4, metavar=(*_XYZ, "W"), help="free if not given")
    move("--link", help="what goes there: tool (default), flange or a link on it")
    move("--frame", help="what the pose is in: the base (default), tool, world, ...")
    move("--straight", action="store_true", default=None, help="keep to the line, or refuse")
    move("--tool-speed", type=float, help="along that line, in m/s")
    move("--axis", type=float, nargs=3, metavar=_XYZ, help="keep --tool-axis pointing this way")
    move("--tool-axis", type=float, nargs=3, metavar=_XYZ, help="default: z")
    move("--allow-contact", nargs=2, action="append", metavar=("A", "B"), help="may touch")
    hand = parser.add_argument_group("of the hand").add_argument
    hand("--width", type=float, help="between the fingers, in m")
    hand("--force", type=float, help="of a grasp, in N")
    parser.add_argument("--speed", type=float, help="share of the velocity limits, up to 1")
    parser.add_argument("--plan-only", action="store_true", help="plan and show it; move nothing")
    parser.add_argument("--namespace", default="", help="of the nodes")
    parser.add_argument("--timeout", type=float, default=10.0, help="seconds to wait for the nodes")


def run(args: argparse.Namespace) -> int:
    """Move, showing the progress. Ctrl-C or SIGTERM cancels the goal."""
    from geodf_ros.bringup.config.arguments import parse_namespace
    from geodf_ros.bringup.config.nodes import require_ros

    goal = _request(args)
    namespace = parse_namespace(args.namespace)
    if not args.timeout >= 0:
        raise InputError(f"--timeout must be 0 or more seconds, got {args.timeout}")
    require_ros(simulator=False)
    from geodf_ros.ros.client import ArmClient

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ArmClient(namespace) as arm:
        arm.wait_until_ready(args.timeout)
        if args.plan_only:
            result = arm.plan(goal)
        else:
            progress = _show if sys.stderr.isatty() else None
            result = arm.move(goal, progress, _show_step if args.program else None)
    _clear_line()
    print(f"{result.code.name}: {result.message}")
    if result.reached:
        print(
            f"{1000 * result.position_error:.2f} mm and {result.orientation_error:.4f} rad off "
            f"after {result.duration:.2f} s; length {result.length:.3f} in the metric "
            f"(the straight line's is {result.line_length:.3f})"
        )
    return 0 if result.reached else 1


def _request(args: argparse.Namespace) -> "Request":
    from geodf_ros import Axis, Goal, Grasp, Open, Program, Release, Straight, load_program

    kind = _kind(args)
    if kind == "program":
        program = load_program(args.program)
        return program if args.speed is None else Program(program.steps, args.speed)
    if kind == "grasp":
        return Grasp(
            args.grasp, args.width, **({} if args.force is None else {"force": args.force})
        )
    if kind in ("open", "release"):
        return Open(args.width) if args.open else Release(args.release, args.width)
    tool_axis = {} if args.tool_axis is None else {"tool_axis": args.tool_axis}
    fields = {
        "joints": args.joints,
        "position": args.position,
        "quaternion_xyzw": args.quaternion,
        "link": args.link or "",
        "frame": args.frame or "",
        "speed": args.speed,
        "constraints": [Axis(args.axis, **tool_axis)] if args.axis else [],
        "allow_contact": args.allow_contact or (),
    }
    return Straight(tool_speed=args.tool_speed, **fields) if args.straight else Goal(**fields)


def _kind(args: argparse.Namespace) -> str:
    """Return the key of `_OPTIONS` that was given, or refuse an option that it would not use."""
    names = set(_OPTIONS).union(*_OPTIONS.values())
    given = {name for name in names if getattr(args, name) is not None}
    (kind,) = given & _OPTIONS.keys()
    for name in sorted(given - {kind}):
        flag = f"--{name.replace('_', '-')}"
        if name not in _OPTIONS[kind]:
            raise InputError(f"{flag} does not go with --{kind}")
        if _NEEDS.get(name, name) not in given:
            raise InputError(f"{flag} does not go without --{_NEEDS[name]}")
    return kind


def _show(feedback: Any) -> None:
    progress = f"distance {feedback.distance:6.3f}, {1000 * feedback.position_error:6.1f} mm to go"
    print(f"\r{progress}", end="", file=sys.stderr, flush=True)


def _show_step(index: int, activity: str) -> None:
    _clear_line()
    print(f"step {index + 1}: {activity}", flush=True)


def _clear_line() -> None:
    if sys.stderr.isatty():
        print("\r\033[K", end="", file=sys.stderr, flush=True)
