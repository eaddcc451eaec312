"""`geodf demo`: the three nodes and the simulator, a few goals, a pick and place, and a plot."""

import argparse
from pathlib import Path

from geodf_ros.bringup.config.arguments import ARGUMENTS, resolve
from geodf_ros.bringup.config.nodes import NODES, require_ros
from geodf_ros.bringup.processes.process import interruptible
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.documents.paths import as_path, write_text
from geodf_ros.errors import InputError

_OPTIONS = ("robot", "metric", "controller", "speed")
_LOCKSTEP = {"use_sim_time": "true"}
"""On a busy machine the simulation then slows down, where on the wall clock a goal would fail."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the plot's path and a few of the nodes' parameters."""
    parser.add_argument(
        "--out", type=Path, default=Path("out/demo.png"), help="the plot (default: %(default)s)"
    )
    for name in _OPTIONS:
        parser.add_argument(f"--{name}", default="", help=ARGUMENTS[name])


def run(args: argparse.Namespace) -> int:
    """Run the tour on a private domain; the status is 0 if every goal was reached."""
    setup = resolve("mujoco", {name: getattr(args, name) for name in _OPTIONS} | _LOCKSTEP)
    require_ros()
    out = as_path(args.out)
    _prepare(out)
    print("Starting the planner, task-priority and controller nodes, and MuJoCo.", flush=True)
    with interruptible(), Stack(per_node={node: setup.parameters[node] for node in NODES}) as stack:
        from geodf_ros.cli import tour  # while the nodes start

        legs = tour.drive(stack)
        print(tour.summary(legs))
        placed = tour.pick_and_place()
    tour.plot(legs, out, f"length under the {args.metric or 'kinetic'} metric")
    print(f"Plot: {out}")
    return 0 if placed.reached and all(leg.result.reached for leg in legs) else 1


def _prepare(out: Path) -> None:
    """Find out now, and not after the tour, that the plot cannot be saved."""
    if out.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise InputError(f"--out must end in .png, .pdf or .svg, got {out}")
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        existed = out.exists()
        write_text(out, "", append=True)
        if not existed:
            out.unlink()
    except OSError as error:
        raise InputError(f"cannot write {out} ({error.strerror}); choose another --out") from None
