"""The cost of each step beside its baseline, and the nodes' latency, rate and footprint."""

import argparse
import importlib
import os
import platform
from pathlib import Path

from geodf_ros.bringup.config.nodes import NODE_ENVIRONMENT, require_ros
from geodf_ros.errors import InputError

PARTS = ("queries", "ticks", "surfaces", "planning", "nodes")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare which parts to run, and on how many motions."""
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="parts to run")
    parser.add_argument("--pairs", type=int, default=20, help="random motions (default: 20)")
    parser.add_argument("--seed", type=int, default=0, help="of the motions and the obstacles")


def run(args: argparse.Namespace) -> int:
    """Print Markdown tables for the FR3. A missed target is marked, and is not an error."""
    if not (1 <= args.pairs <= 1000 and args.seed >= 0):
        raise InputError("--pairs must be from 1 to 1000, and --seed at least 0")
    if "nodes" in args.only:
        require_ros()
    os.environ.update(NODE_ENVIRONMENT)  # One thread, as in the nodes; it must precede NumPy.
    from geodf_ros.bench.speed.table import markdown
    from geodf_ros.bench.speed.workload import Workload

    parts = {name: importlib.import_module(f"{__name__}.{name}") for name in args.only}
    workload = Workload(args.pairs, args.seed)
    print(f"{_processor()}, {os.cpu_count()} cores, Python {platform.python_version()}.\n")
    nodes = parts.pop("nodes", None)
    if rows := [row for part in parts.values() for row in part.measure(workload)]:
        print(markdown(rows), flush=True)
    if nodes:
        print(markdown(nodes.measure(workload)))
    return 0


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())
