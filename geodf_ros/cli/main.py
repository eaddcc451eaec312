"""Entry point of `geodf`. Only the chosen subcommand is imported, so help comes at once."""

import argparse
import importlib
import keyword
import logging
import os
import re
import signal
import sys
from collections.abc import Sequence
from xml.etree import ElementTree

from geodf_ros.errors import GeodfError
from geodf_ros.resources import share_path

COMMANDS = {
    "demo": "start the nodes and the simulator, send a few goals and plot the motion",
    "up": "start the nodes, and the simulator unless an arm is attached",
    "move": "send a goal or a program to running nodes",
    "plan": "plan the motions of a problem file, without ROS",
    "import": "fit any arm's URDF or xacro for planning, and report on it",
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


_NEGATIVE = re.compile(r"-(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand and return its exit status: 2 for bad input, 130 after Ctrl-C."""
    argv = sys.argv[1:] if argv is None else argv
    # argparse takes -1e-05 for an option. With a space before it, it is a value, and still a float.
    argv = [f" {word}" if _NEGATIVE.fullmatch(word) else word for word in argv]
    logging.basicConfig(format="geodf: %(message)s")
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
    except OSError as error:
        if error.filename is None:
            raise
        return _refuse(f"{error.filename!s:.200}: {error.strerror}")


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="geodf", description="Geodesic motion planning for robot arms."
    )
    if chosen == "--version":
        manifest = ElementTree.parse(share_path("package.xml"))
        parser.add_argument(
            chosen, action="version", version=f"geodf {manifest.findtext('version')}"
        )
    else:
        parser.add_argument("--version", action="store_true", help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        if name == chosen:
            module = importlib.import_module(f"geodf_ros.cli.{name}{'_' * keyword.iskeyword(name)}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _refuse(message: str) -> int:
    print(f"geodf: {message}", file=sys.stderr)
    return 2
