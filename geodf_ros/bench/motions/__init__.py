"""Whole motions on seeded problems, planned as by `geodf plan` and judged on the maker's model."""

import argparse
import json
from pathlib import Path

from geodf_ros.bench.motions.judge import Judge
from geodf_ros.bench.motions.sets import SETS, Document, draw_set, field_of
from geodf_ros.bench.motions.summary import summarise
from geodf_ros.bench.speed.table import markdown
from geodf_ros.documents import parse
from geodf_ros.errors import InputError
from geodf_ros.motion.settings import Settings
from geodf_ros.pipeline import Pipeline
from geodf_ros.problems import ProblemFile, result_entry, solve_all
from geodf_ros.warm_up import warm_up


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the sets, and how to share them with another planner."""
    parser.add_argument("--only", nargs="+", choices=SETS, default=list(SETS), help="sets to run")
    parser.add_argument("--count", type=int, default=100, help="problems a set (default: 100)")
    parser.add_argument("--seed", type=int, default=0, help="of the problems")
    parser.add_argument("--controller", choices=("kinematic", "kinodynamic"), default="kinematic")
    parser.add_argument("--save", type=Path, metavar="FOLDER", help="write each set as SET.json")
    parser.add_argument(
        "--results", type=Path, metavar="FILE", help="judge another planner's answer to one set"
    )


def run(args: argparse.Namespace) -> int:
    """Print a Markdown table. Return 1 if a motion that claims to have arrived has a fault."""
    if not (1 <= args.count <= 10_000 and args.seed >= 0):
        raise InputError("--count must be from 1 to 10000, and --seed at least 0")
    if args.results and len(args.only) != 1:
        raise InputError("--results needs the one set that it answers, as in --only pose")
    rows = []
    for name in args.only:
        document = draw_set(name, args.count, args.seed)
        if args.save:
            args.save.mkdir(parents=True, exist_ok=True)
            (args.save / f"{name}.json").write_text(json.dumps(document))
        results = _read(args.results) if args.results else _plan(document, args.controller)
        judge = Judge(document, field_of(document).metric)
        rows.append({"Set": name} | summarise(judge.verdicts(results), args.count))
    print(markdown(rows))
    return int(any(row["Faults"] != "none" for row in rows))


def _plan(document: Document, controller: str) -> list[Document]:
    file = parse(ProblemFile, document, "the set")
    field = field_of(document)
    warm_up(field, controller)  # type: ignore[arg-type]
    pipeline = Pipeline(
        field,
        controller=controller,  # type: ignore[arg-type]
        floor=file.floor,
        collisions=file.collisions,
        settings=Settings(speed=1.0),
    )
    return [result_entry(label, motion) for label, motion in solve_all(file, pipeline)]


def _read(path: Path) -> list[Document]:
    try:
        return list(json.loads(path.read_bytes())["results"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path} is not a result file: {error}") from None
