"""`geodf doctor`: what is installed, and what to do about the rest."""

import argparse

from geodf_ros.cli import checks


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Explain the exit status; there are no options."""
    parser.epilog = "Exits with 1 if something is broken, and with 0 if it is only missing."


def run(args: argparse.Namespace) -> int:
    """Print one line for each check, as soon as it is done."""
    print(
        "The first run after installing compiles kernels, which can take two minutes.", flush=True
    )
    broken = False
    for subject, check in checks.CHECKS.items():
        finding = checks.run(check)
        print(f"{finding.state:<8} {subject:<14} {finding.detail}", flush=True)
        broken |= finding.state == "BROKEN"
    return int(broken)
