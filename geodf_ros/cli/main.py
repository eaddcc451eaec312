"""Entry point of `geodf`. Only the chosen subcommand is imported, so help comes at once."""

import argparse
import importlib
import os
import signal
import sys
from collections.abc import Sequence

from geodf_ros.errors import GeodfError

COMMANDS = {
    "demo": "start the nodes and the simulator, send a few goals and plot the motion",
    "up": "start the nodes, and the simulator unless an arm is attached",
    "move": "send one goal to running nodes",
    "plan": "plan the motions of a problem file, without ROS",
    "train": "train a distance field",
    "bench": "measure speed, or reproduce the paper's tables",
    "view": "drag a goal in the browser and watch the geodesic",
    "doctor": "say what is installed and what to do about the rest",
}

# The extra that brings each optional module.
EXTRAS = {
    "rclpy": "ros",
    "rcl_interfaces": "ros",
    "geodf_interfaces": "ros",
    "mujoco": "ros",
    "matplotlib": "bench",
    "pink": "bench",
    "torch": "train",
    "xacro": "train",
    "viser": "view",
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand and return its exit status: 2 for bad input, 130 after Ctrl-C."""
    argv = sys.argv[1:] if argv is None else argv
    try:
        args = _parser(argv[0] if argv else "").parse_args(argv)
        return args.run(args)
    except GeodfError as error:
        return _refuse(str(error))
    except ModuleNotFoundError as error:
        module = (error.name or "").partition(".")[0]
        if module not in EXTRAS:
            raise
        extra = "ros" if argv[0] in ("demo", "up", "move") else EXTRAS[module]
        return _refuse(
            f'{module} is not installed; run pip install ".[{extra}]" in the geodf_ros folder, '
            "or see `geodf doctor`"
        )
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except BrokenPipeError:  # as under `| head`; Python would try to flush the rest on its way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="geodf", description="Geodesic motion planning for robot arms."
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        if name == chosen:
            module = importlib.import_module(f"geodf_ros.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _refuse(message: str) -> int:
    print(f"geodf: {message}", file=sys.stderr)
    return 2
