"""One set's verdicts as a row of the table."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from geodf_ros.bench.motions.judge import Cost, Verdict
from geodf_ros.bench.speed.table import Row, duration


def summarise(judged: Iterable[Verdict], count: int) -> Row:
    """Return the figures of `count` problems. A ratio is of sums, over the motions that arrive."""
    verdicts = list(judged)
    faults = Counter(each.fault for each in verdicts if each.fault)
    row = {
        "Reached": f"{len(verdicts)} of {count}",
        "Faults": ", ".join(f"{number} {name}" for name, number in faults.items()) or "none",
    }
    if not verdicts:
        return row
    ours = Cost(*np.mean([each.cost for each in verdicts], axis=0))
    line = Cost(*np.mean([each.line for each in verdicts], axis=0))
    best = np.mean([each.best_length for each in verdicts])
    waits = np.percentile([each.first_motion_time for each in verdicts], [50, 95])
    return row | {
        "Length over best": f"{ours.length / best:.3f}",
        "Length over line": f"{ours.length / line.length:.3f}",
        "Duration (over line)": f"{ours.duration:.2f} s ({ours.duration / line.duration:.2f})",
        "Inertial work over line": f"{ours.inertial_work / line.inertial_work:.2f}",
        "Work (over line)": f"{ours.work:.1f} J ({ours.work / line.work:.2f})",
        "Squared torque": f"{ours.squared_torque:.0f}",
        "First motion, median / p95": " / ".join(map(duration, waits)),
    }
