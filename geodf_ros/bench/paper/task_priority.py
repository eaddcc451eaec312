"""The paper's table of lengths under task priority: the flow alone, with no search for a route."""

from itertools import islice

import numpy as np

from geodf_ros.bench.constraints import SCENARIOS, StraightLine, attempt
from geodf_ros.bench.paper.study import Study, Table, ratio, spread
from geodf_ros.fields import load_field
from geodf_ros.motion.settings import Settings
from geodf_ros.pipeline import Pipeline

BASELINE, AS_PUBLISHED = "straight line (GS + TP)", "NES + TP"
PAPER_RATIOS = {"none": 7.67 / 7.94, "obstacle": 7.86 / 8.52, "plane": 8.20 / 8.75}


def measure(study: Study) -> list[Table]:
    """Return arrivals and lengths for each scenario; ratios are over the pairs that both finish."""
    field = load_field("fr3", "jacobi")
    unweighted = Settings(route_budget=0, projector="moore_penrose")
    policies = {
        BASELINE: Pipeline(StraightLine(field), settings=unweighted),
        AS_PUBLISHED: Pipeline(field, settings=unweighted),
        "NES + TP, metric projector": Pipeline(field, settings=Settings(route_budget=0)),
    }
    table = Table(
        "Task priority: FR3, Jacobi metric",
        ("constraint", "policy", "arrived", "length", "over line"),
    )
    for scenario, published in PAPER_RATIOS.items():
        pairs = list(
            islice(SCENARIOS[scenario](field, np.random.default_rng(study.seed)), study.pairs)
        )
        lengths = {name: attempt(pipeline, pairs).lengths for name, pipeline in policies.items()}
        for name, own in lengths.items():
            arrived, both = np.isfinite(own), np.isfinite(own + lengths[BASELINE])
            paper = published if name == AS_PUBLISHED else None
            relative = ratio(own[both], lengths[BASELINE][both], paper)
            table.add(
                scenario, name, f"{arrived.sum()} of {len(own)}", spread(own[arrived]), relative
            )
    return [table]
