"""Timing, and the rows that report it."""

import time
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np

T = TypeVar("T")
Row: TypeAlias = dict[str, str]
Seconds: TypeAlias = Sequence[float]


def timed(times: list[float], function: Callable[..., T], *arguments: Any) -> T:
    """Call a function and append its CPU time, which other programs' load hardly changes."""
    began = time.process_time()
    result = function(*arguments)
    times.append(time.process_time() - began)
    return result


def duration(seconds: float) -> str:
    """Return a time to three digits, with its unit."""
    scale, unit = (
        (1e6, "µs") if seconds < 9.995e-4 else (1e3, "ms") if seconds < 0.9995 else (1, "s")
    )
    return f"{scale * seconds:.3g} {unit}"


def spread(times: Seconds) -> str:
    """Return the median and the 99th percentile."""
    return " / ".join(map(duration, np.percentile(times, [50, 99])))


def verdict(target: str, holds: object) -> Row:
    """Return a row's last two cells."""
    return {"Target": target, "Holds": "yes" if holds else "**no**"}


def comparison(work: str, ours: Seconds, baseline: str = "", theirs: Seconds = ()) -> Row:
    """Return a row that has no target."""
    row = {"Work": work, "Median / p99": spread(ours), "Baseline": baseline}
    if not len(theirs):
        return row
    gain = speedup(ours, theirs)
    ratio = f"{gain:.1f}× faster" if gain >= 1.05 else f"{1 / gain:.2f}× the time"
    return row | {"Its median / p99": spread(theirs), "Medians": ratio}


def faster(work: str, ours: Seconds, baseline: str, theirs: Seconds, factor: float) -> Row:
    """Return a row whose target is a median `factor` times below the baseline's."""
    target = f"{factor:g}× faster" if factor > 1 else f"at most {1 / factor:g}× the time"
    holds = speedup(ours, theirs) >= factor
    return comparison(work, ours, baseline, theirs) | verdict(target, holds)


def speedup(ours: Seconds, theirs: Seconds) -> float:
    """Return their median over ours."""
    return float(np.median(theirs) / np.median(ours))


def markdown(rows: Sequence[Row]) -> str:
    """Return a table with the columns of the fullest row."""
    columns = max((list(row) for row in rows), key=len)
    lines = [columns, ["---"] * len(columns), *([row.get(c, "") for c in columns] for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
