"""`geodf bench NAME`: hand over to the module `geodf_ros.bench.NAME`."""

import argparse
import importlib

from geodf_ros.errors import InputError

BENCHMARKS = {
    "motions": "the length, time and work of whole motions, checked on the maker's meshes",
    "paper": "the paper's tables and plots, with its ratios beside ours",
    "speed": "the cost of each step, beside its baseline",
    "constraints": "arrivals and lengths under plane and obstacle constraints",
    "ablation": "what each option of the training is worth",
    "soak": "many goals with cancels, take-overs and lost messages",
    "stopping": "how far the arm travels after a cancel or a fault",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Take the benchmark's name. Its own options wait for `run`, so that only it is imported."""
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = "benchmarks:\n" + "\n".join(f"  {n:<13}{s}" for n, s in BENCHMARKS.items())
    parser.add_argument("name", choices=BENCHMARKS, metavar="NAME", help="one of those below")
    parser.add_argument("options", nargs=argparse.REMAINDER, help="see `geodf bench NAME --help`")


def run(args: argparse.Namespace) -> int:
    """Run the chosen benchmark and return its exit status."""
    module = importlib.import_module(f"geodf_ros.bench.{args.name}")
    parser = argparse.ArgumentParser(
        prog=f"geodf bench {args.name}", description=f"Measure {BENCHMARKS[args.name]}."
    )
    module.add_arguments(parser)
    options = parser.parse_args(args.options)
    for name, value in vars(options).items():
        least = 0 if name == "seed" else 1  # every other whole number is a count
        if type(value) is int and value < least:
            raise InputError(f"--{name} must be at least {least}, got {value}")
    return module.run(options)
