"""The demo's goals, sent through the action as any client would, and the report on them."""

import sys
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from geodf_ros.arrays import Array
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import Obstacle
from geodf_ros.colours import GEODESIC, LINE, shares
from geodf_ros.errors import GeodfError
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.moves import Grasp, Program, Release, Straight
from geodf_ros.ros.client import ArmClient, Feedback, Result

_DOWN = (1.0, 0.0, 0.0, 0.0)
GOALS = {
    "left": Goal(position=(0.3, 0.65, 0.25), quaternion_xyzw=_DOWN),
    "right": Goal(position=(0.1, -0.7, 0.25), quaternion_xyzw=_DOWN),
    "behind": Goal(position=(-0.45, 0.55, 0.3), quaternion_xyzw=_DOWN),
    "ahead": Goal(position=(0.31, 0.0, 0.49), quaternion_xyzw=_DOWN),
}

CELL = (
    Obstacle("cube", "box", (0.03, 0.03, 0.03), (0.5, -0.25, 0.015), mass=0.1),
    Obstacle("wall", "box", (0.4, 0.02, 0.2), (0.5, 0.0, 0.1)),
)
PICK_AND_PLACE = Program(
    [
        Goal(position=(0.5, -0.25, 0.12), quaternion_xyzw=_DOWN, blend=0.03),
        Straight(position=(0.5, -0.25, 0.015)),
        Grasp("cube"),
        Straight(position=(0.5, -0.25, 0.12), blend=0.03),
        Goal(position=(0.5, 0.25, 0.12), quaternion_xyzw=_DOWN, blend=0.03),
        Straight(position=(0.5, 0.25, 0.015)),
        Release("cube"),
        Straight(position=(0.5, 0.25, 0.12)),
    ]
)

_USUAL_START = 8.0
_LONGEST_START = 600.0
"""In s. The second allows for compiling every kernel on a busy machine."""


class TourGoal(NamedTuple):
    """One goal's result, and its feedback as rows of (time, distance, m, rad)."""

    name: str
    result: Result
    trace: Array


def drive(stack: Stack) -> list[TourGoal]:
    """Wait for the nodes, then send each goal and print its progress and result."""
    with ArmClient() as arm:
        _wait_until_ready(arm, stack)
        print(f"\n{'goal':<12}{'error':>20}{'duration':>11}{'length':>9}{'line':>8}{'ratio':>8}")
        legs = []
        for name, goal in GOALS.items():
            legs.append(_move(arm, name, goal))
            _show(_row(legs[-1]), final=True)
            stack.check()
    return legs


def pick_and_place() -> Result:
    """Put a cube and a wall into the cell, carry the one over the other, and print each step."""
    print("\nPick and place:")
    with ArmClient() as arm:
        arm.wait_until_ready()
        arm.update_scene(CELL)
        result = arm.move(PICK_AND_PLACE, on_step=lambda i, words: print(f"  {i + 1}. {words}"))
    done = f"The cube is over the wall after {result.duration:.1f} s."
    print(done if result.reached else f"{result.code.name}: {result.message}")
    return result


def summary(legs: list[TourGoal]) -> str:
    """Return how many goals were reached, and how their paths compare with straight lines."""
    reached = [leg.result for leg in legs if leg.result.reached]
    text = f"\nReached {len(reached)} of {len(legs)} goals."
    if not reached:
        return text
    ratio = sum(each.length for each in reached) / sum(each.line_length for each in reached)
    return f"{text} Under the metric, the paths are {ratio:.2f} of the straight joint lines."


def plot(legs: list[TourGoal], path: Path, length_label: str = "length") -> None:
    """Save the remaining distance and the measured error over time, and the paths' lengths."""
    figure = Figure(figsize=(11, 3.4), layout="constrained")
    distance, error, lengths = figure.subplots(1, 3)
    for leg in legs:
        distance.plot(leg.trace[:, 0], leg.trace[:, 1], label=leg.name)
        error.semilogy(leg.trace[:, 0], 1e3 * leg.trace[:, 2])
    distance.set(title="Geodesic distance to the goal", xlabel="time (s)", ylim=(0, None))
    distance.legend(frameon=False)
    error.set(title="Measured position error", xlabel="time (s)", ylabel="mm")
    places = np.arange(len(legs))
    lines, paths = np.array([(leg.result.line_length, leg.result.length) for leg in legs]).T
    lengths.bar(places - 0.2, lines, 0.4, color=shares(LINE), label="straight joint line")
    lengths.bar(places + 0.2, paths, 0.4, color=shares(GEODESIC), label="geodesic")
    lengths.set_xticks(places, [leg.name for leg in legs])
    lengths.set(title="Path lengths", ylabel=length_label)
    lengths.margins(y=0.2)
    lengths.legend(frameon=False, ncols=2, loc="upper center")
    figure.savefig(path, dpi=110)


def _wait_until_ready(arm: ArmClient, stack: Stack) -> None:
    began = time.monotonic()
    explained = False
    while True:
        stack.check()
        try:
            return arm.wait_until_ready(1.0)
        except GeodfError as error:
            waited = time.monotonic() - began
            if waited > _LONGEST_START:
                cause = str(error).partition(": ")[2]
                raise GeodfError(f"not ready after {waited:.0f} s: {cause}") from None
        if waited > _USUAL_START and not explained:
            print("The first start compiles kernels, which can take two minutes.", flush=True)
            explained = True


def _move(arm: ArmClient, name: str, goal: Goal) -> TourGoal:
    began = time.monotonic()
    rows = []

    def follow(feedback: Feedback) -> None:
        rows.append((time.monotonic() - began, *feedback))
        done = 1 - feedback.distance / max(*(row[1] for row in rows), 1e-9)
        bar = "#" * round(30 * done)
        _show(f"{name:<12}[{bar:<30}] {1e3 * feedback.position_error:6.1f} mm to go")

    return TourGoal(name, arm.move(goal, follow), np.reshape(rows, (-1, 4)))


def _row(leg: TourGoal) -> str:
    result = leg.result
    if not result.reached:
        return f"{leg.name:<12}{result.code.name}: {result.message}"
    error = f"{1e3 * result.position_error:.2f} mm, {1e3 * result.orientation_error:.1f} mrad"
    lengths = (
        f"{result.length:9.2f}{result.line_length:8.2f}{result.length / result.line_length:8.2f}"
    )
    return f"{leg.name:<12}{error:>20}{result.duration:9.2f} s{lengths}"


def _show(line: str, final: bool = False) -> None:
    """Redraw the terminal's last line. A pipe or a log gets the final lines alone."""
    if sys.stdout.isatty():
        print(f"\r\033[K{line}", end="\n" if final else "", flush=True)
    elif final:
        print(line, flush=True)
