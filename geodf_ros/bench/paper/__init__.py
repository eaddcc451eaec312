"""`geodf bench paper`: the paper's tables and plots, with its ratios beside ours."""

import argparse
import importlib
from pathlib import Path

from geodf_ros.errors import InputError

TABLES = (
    "field_methods",
    "motions",
    "task_space",
    "task_priority",
    "energy",
    "gravity",
    "inference",
)
"""Each is a module here with `measure(study) -> list[Table]`."""

FULL_PAIRS, QUICK_PAIRS, MAX_PAIRS = 100, 5, 10_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the options of the benchmark."""
    parser.add_argument("--quick", action="store_true", help="few pairs and coarse grids")
    parser.add_argument("--pairs", type=int, help=f"random pairs for each table ({FULL_PAIRS})")
    parser.add_argument("--only", nargs="+", choices=TABLES, default=TABLES, help="these tables")
    parser.add_argument("--seed", type=int, default=0, help="decides the pairs (0)")
    parser.add_argument("--out", type=Path, default=Path("paper_results"), help="(paper_results)")


def run(args: argparse.Namespace) -> int:
    """Print each table as it is done, and write it and the plots to the folder `args.out`."""
    from geodf_ros.bench.paper.study import Study

    pairs = (QUICK_PAIRS if args.quick else FULL_PAIRS) if args.pairs is None else args.pairs
    if not 1 <= pairs <= MAX_PAIRS or args.seed < 0:
        raise InputError(f"--pairs must be 1 to {MAX_PAIRS}, and --seed must not be negative")
    modules = {name: importlib.import_module(f"{__name__}.{name}") for name in args.only}
    try:
        args.out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write to {args.out}: {error.strerror}") from None
    study = Study(pairs, args.seed, args.quick, args.out)
    for name, module in modules.items():
        text = "\n".join(table.markdown() for table in module.measure(study))
        (args.out / f"{name}.md").write_text(text, encoding="utf-8")
        print(text, flush=True)
    print(f"wrote the tables and plots to {args.out}")
    return 0
