"""What the tables share: the random pairs, timing, and the layout."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.robot import Robot

T = TypeVar("T")

CLEARANCE = 0.02
"""How far from collision, in m, the ends of a `clear` pair are."""

BLANK = "-"


@dataclass(frozen=True)
class Study:
    """One run's settings: how many pairs, their seed, whether grids are coarse, where plots go."""

    pairs: int
    seed: int
    quick: bool
    out: Path

    def sample(self, robot: Robot, clear: bool = False) -> Array:
        """Return uniform starts and goals, shape (pairs, 2, n); if `clear`, out of collision."""
        rng, limits = np.random.default_rng(self.seed), robot.limits
        lower, upper = limits.lower + limits.margin, limits.upper - limits.margin
        collisions, points = CollisionModel(robot, enabled=clear), list[Array]()
        while len(points) < 2 * self.pairs:
            if collisions.clearance(q := rng.uniform(lower, upper)) > CLEARANCE:
                points.append(q)
        return np.reshape(points, (self.pairs, 2, robot.dof))


@dataclass(frozen=True)
class Table:
    """A title, the names of the columns, and rows of text."""

    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]] = field(default_factory=list)

    def add(self, *cells: str) -> None:
        """Append a row."""
        self.rows.append(cells)

    def markdown(self) -> str:
        """Return the table with its columns aligned, so that it also reads well in a terminal."""
        widths = [max(map(len, column)) for column in zip(self.header, *self.rows, strict=True)]
        rows = (self.header, ["-" * width for width in widths], *self.rows)
        lines = (" | ".join(map(str.ljust, row, widths)) for row in rows)
        return f"### {self.title}\n\n" + "".join(f"| {line} |\n" for line in lines)


def timed(function: Callable[..., T], *arguments: Any) -> tuple[T, float]:
    """Return a call's result and its CPU time in s, which other processes do not disturb."""
    began = time.process_time()
    return function(*arguments), time.process_time() - began


def timed_each(function: Callable[..., T], cases: Iterable[Any]) -> tuple[list[T], float]:
    """Return `function(*case)` for each case, and the median time, which leaves out compiling."""
    results, seconds = zip(*(timed(function, *case) for case in cases), strict=True)
    return list(results), float(np.median(seconds))


def spread(values: ArrayLike) -> str:
    """Return the mean and the standard deviation."""
    samples = np.asarray(values, float)
    return f"{samples.mean():.2f} ± {samples.std():.2f}" if samples.size else BLANK


def ratio(values: ArrayLike, baseline: ArrayLike, paper: float | None = None) -> str:
    """Return the ratio of the sums, followed in brackets by the paper's, if it has one."""
    total = np.asarray(baseline, float).sum()
    ours = f"{np.asarray(values, float).sum() / total:.3f}" if total else BLANK
    return ours if paper is None or paper == 1 else f"{ours} ({paper:.2f})"


def duration(seconds: float) -> str:
    """Return a time with three digits, in the unit that suits it."""
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= 0.9995 * size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"
