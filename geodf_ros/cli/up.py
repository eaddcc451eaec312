"""`geodf up`: the launch file's nodes, without launch_ros."""

import argparse
import os
import sys
import time

from geodf_ros.bringup.config.arguments import ARGUMENTS, resolve
from geodf_ros.bringup.config.hardware import HARDWARE
from geodf_ros.bringup.config.nodes import BRAKING_TIME, require_ros
from geodf_ros.bringup.processes.process import interruptible
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.errors import InputError

_METAVARS: dict[str, str | tuple[str, ...]] = {
    "checkpoint": "FILE",
    "scene": "FILE",
    "payload_centre": ("X", "Y", "Z"),
    "extra_links": "FILE",
    **dict.fromkeys(("use_sim_time", "rehearse", "hand"), "true|false"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Take the launch file's arguments as options."""
    parser.add_argument(
        "--hardware",
        default="mujoco",
        help="mujoco (default), or external for a controller manager that is already running",
    )
    for name, text in ARGUMENTS.items():
        metavar = _METAVARS.get(name, name.split("_")[-1].upper())
        count = "+" if name in ("tool_point", "base_pose", "cameras") else None
        parser.add_argument(
            f"--{name.replace('_', '-')}",
            nargs=len(metavar) if isinstance(metavar, tuple) else count,
            metavar=metavar,
            default="",
            help=text.replace("%", "%%"),
        )


def run(args: argparse.Namespace) -> int:
    """Run the nodes until a signal ends them (status 0) or one of them exits (status 1)."""
    from geodf_ros.bringup.config import preflight

    given = {name: getattr(args, name) for name in ARGUMENTS}
    arguments = {name: " ".join(v) if isinstance(v, list) else v for name, v in given.items()}
    setup = resolve(args.hardware, arguments, lambda text: print(f"geodf: {text}", file=sys.stderr))
    if HARDWARE[setup.hardware].packages:
        raise InputError(
            f"{setup.hardware} needs more than our nodes: use `ros2 launch geodf_ros "
            f"franka_geodesic.launch.py hardware:={setup.hardware}`"
        )
    require_ros(simulator="simulator" in setup.nodes)
    preflight.check(setup)
    if setup.hardware == "mujoco":  # a simulated arm's commands should not reach the lab's network
        os.environ.setdefault("ROS_AUTOMATIC_DISCOVERY_RANGE", "LOCALHOST")
    print(
        f"geodf: hardware is {setup.hardware}, {HARDWARE[setup.hardware].summary}. Ctrl-C stops.\n"
        "geodf: the first start after installing compiles kernels, which can take two minutes.",
        flush=True,
    )
    stack = Stack(
        nodes=setup.nodes,
        per_node=setup.parameters,
        namespace=setup.namespace,
        private=False,
        capture=False,
    )
    try:
        with interruptible(), stack:
            while not (exited := stack.exited()):
                time.sleep(0.2)
            print(f"geodf: {', '.join(exited)} has exited, so the rest will stop too", flush=True)
            time.sleep(BRAKING_TIME)
    except KeyboardInterrupt:
        return 0
    return 1
