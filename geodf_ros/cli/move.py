"""Send one goal to the running nodes, and exit 0 when it is reached."""

import argparse
import sys
from typing import Any


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the goal."""
    where = parser.add_mutually_exclusive_group(required=True)
    where.add_argument("--joints", type=float, nargs="+", metavar="Q", help="in rad")
    where.add_argument(
        "--position", type=float, nargs=3, metavar=("X", "Y", "Z"), help="in m, in the base frame"
    )
    parser.add_argument(
        "--quaternion",
        type=float,
        nargs=4,
        metavar=("X", "Y", "Z", "W"),
        help="the orientation at --position; free if not given",
    )
    parser.add_argument("--link", default="", help="what goes there: the tool (default) or flange")
    parser.add_argument("--speed", type=float, help="share of the velocity limits, up to 1")
    parser.add_argument("--namespace", default="", help="of the nodes")
    parser.add_argument("--timeout", type=float, default=10.0, help="seconds to wait for the nodes")


def run(args: argparse.Namespace) -> int:
    """Move, showing the progress. Ctrl-C or SIGTERM cancels the goal."""
    import signal

    from geodf_ros.bringup.nodes import require_ros
    from geodf_ros.planning.goal import Goal

    goal = Goal(
        joints=args.joints,
        position=args.position,
        quaternion_xyzw=args.quaternion,
        link=args.link,
        speed=args.speed,
    )
    require_ros(simulator=False)
    from geodf_ros.ros.client import ArmClient

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ArmClient(args.namespace) as arm:
        arm.wait_until_ready(args.timeout)
        result = arm.move(goal, _show if sys.stderr.isatty() else None)
    if sys.stderr.isatty():
        print("\r\033[K", end="", file=sys.stderr)
    print(f"{result.code.name}: {result.message}")
    if result.reached:
        print(
            f"{1000 * result.position_error:.2f} mm and {result.orientation_error:.4f} rad off "
            f"after {result.duration:.2f} s; length {result.length:.3f} "
            f"(the straight line's is {result.line_length:.3f})"
        )
    return 0 if result.reached else 1


def _show(feedback: Any) -> None:
    progress = f"distance {feedback.distance:6.3f}, {1000 * feedback.position_error:6.1f} mm to go"
    print(f"\r{progress}", end="", file=sys.stderr, flush=True)
