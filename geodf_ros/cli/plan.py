"""`geodf plan`: plan the motions of a problem file, without ROS."""

import argparse
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from geodf_ros.documents.paths import as_path, is_same_file, write_text
from geodf_ros.errors import InputError
from geodf_ros.motion.schema import REAL, SCHEMA


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("problems", type=Path, help="a problem file, in JSON or YAML")
    parser.add_argument("--out", type=Path, help="write the motions to this JSON file")
    slowed = f", or {REAL['speed']:g} with --rehearse"
    parser.add_argument("--speed", type=float, help=_help("speed", slowed))
    parser.add_argument(
        "--controller",
        type=str.lower,
        choices=SCHEMA["controller"].choices,
        help=_help("controller"),
    )
    parser.add_argument("--checkpoint", type=Path, help="a field of your own, from `geodf train`")
    parser.add_argument(
        "--rehearse", action="store_true", help="keep a real arm's envelope, padding and speed"
    )
    parser.epilog = "There is no floor unless the file says `floor: true`. The nodes have one."
    parser.add_argument("--seed", type=int, help=_help("seed"))


def run(args: argparse.Namespace) -> int:
    """Plan every problem. The status is 0 once each has a result, be that a refusal."""
    from geodf_ros.fields import load_field
    from geodf_ros.motion.settings import Settings
    from geodf_ros.pipeline import Pipeline
    from geodf_ros.problems import load_problems, result_entry, solve_all
    from geodf_ros.warm_up import warm_up

    settings = Settings().overridden(speed=args.speed, seed=args.seed)
    file = load_problems(args.problems)
    checkpoint = args.checkpoint and as_path(args.checkpoint)
    for source, what in (args.problems, "problem file"), (checkpoint, "checkpoint"):
        if args.out and source and is_same_file(args.out, source):
            raise InputError(f"{args.out} is the {what}; write the results elsewhere")
    robot, metric = file.robot or None, file.metric or None
    field = load_field(
        robot, metric, checkpoint, rotors=file.rotors, total_energy=file.total_energy
    )
    field = field.guiding(file.arm(field.robot))
    pipeline = Pipeline(
        field,
        controller=args.controller,
        floor=file.floor,
        collisions=file.collisions,
        settings=settings,
        rehearse=args.rehearse,
    )
    with _results(args.out) as results:
        warm_up(field, pipeline.setup.control.controller)
        for label, motion in solve_all(file, pipeline, args.problems):
            results.append(result_entry(label, motion))
            timing = f"{motion.duration:.2f} s, planned in {motion.planning_time:.3f} s"
            detail = timing if motion.reached else motion.message
            print(f"{label!r:<8} {results[-1]['status']:<10} {detail}", flush=True)
    reached = sum(result["status"] == "reached" for result in results)
    print(f"{reached} of {len(results)} reached ({field.robot.name}, {field.metric.name} metric)")
    return 0


@contextmanager
def _results(path: Path | None) -> Iterator[list[dict[str, Any]]]:
    """Collect results, and save those there are at the end, also after Ctrl-C."""
    results: list[dict[str, Any]] = []
    if path is not None:
        write_text(path, "", append=True)  # refuses a bad path before the work, not after
    try:
        yield results
    finally:
        if path is not None and (results or not sys.exc_info()[0]):
            write_text(path, '{"results": [\n' + ",\n".join(map(json.dumps, results)) + "\n]}\n")


def _help(name: str, other_default: str = "") -> str:
    return f"{SCHEMA[name].description} (default: {SCHEMA[name].default}{other_default})"
