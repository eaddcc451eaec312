"""The paper's table of inference time by batch size."""

import numpy as np

from geodf_ros.bench.paper.study import Study, Table, duration, timed_each
from geodf_ros.fields import load_field

PAPER_SECONDS = {  # on its CPU, and on its GPU
    1: (0.010, 0.027),
    10: (0.012, 0.028),
    100: (0.014, 0.028),
    1_000: (0.035, 0.028),
    10_000: (0.249, 0.031),
    100_000: (3.131, 0.121),
}


def measure(study: Study) -> list[Table]:
    """Return the time of one batch of flows, with the metric and its inverse included."""
    field = load_field("panda", "jacobi", rotors=False)
    limits, rng = field.robot.limits, np.random.default_rng(study.seed)
    table = Table(
        "Inference by batch size: Panda, Jacobi metric",
        ("batch", "one CPU core", "the paper's CPU", "the paper's GPU"),
    )
    for size in list(PAPER_SECONDS)[: 4 if study.quick else None]:
        batch = rng.uniform(limits.lower, limits.upper, (2, size, field.robot.dof)).squeeze()
        _, seconds = timed_each(field.flow, [batch] * min(max(3_000 // size, 3), 100))
        table.add(f"{size:,}", *map(duration, (seconds, *PAPER_SECONDS[size])))
    return [table]
