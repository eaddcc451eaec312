"""The paper's comparison of distance fields on the two-link arm, under the kinetic metric."""

from collections.abc import Callable
from functools import partial

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.ray_tracing import RayTracedField
from geodf_ros.bench.baselines.regression import RegressedField
from geodf_ros.bench.paper.study import Study, Table, duration, ratio, spread, timed, timed_each
from geodf_ros.fields import load_field
from geodf_ros.fields.fast_marching import FastMarchingField

SOURCE = np.array([0.5, -1.0])
PAPER_LENGTHS = {"fast marching": 6.44, "NES": 6.42, "ray tracing": 6.68, "regression": 6.47}


def measure(study: Study) -> list[Table]:
    """Return the lengths of the paths down each field to one source, and what each field costs."""
    neural = load_field("two_link", "kinetic")
    metric = neural.metric
    FastMarchingField(metric, SOURCE, 5)  # compiles
    grid, marching = timed(FastMarchingField, metric, SOURCE, 51 if study.quick else 201)
    rays, tracing = timed(RayTracedField, metric, SOURCE, 1500, 21 if study.quick else 51)
    fitted, fitting = timed(
        RegressedField, metric, SOURCE, *rays.samples(), 16 if study.quick else 48
    )
    methods: dict[str, tuple[Callable[[Array], Array], str]] = {
        "fast marching": (grid.geodesic, duration(marching)),
        "NES": (partial(neural.geodesic, goal=SOURCE), "shipped, for any source"),
        "ray tracing": (rays.geodesic, duration(tracing)),
        "regression": (fitted.geodesic, duration(tracing + fitting)),
    }
    starts, lengths = study.sample(metric.robot)[:, :1], {}
    table = Table(
        "Field methods: two-link arm, kinetic metric, one source",
        ("method", "length", "over fast marching", "offline", "one path"),
    )
    for name, (geodesic, offline) in methods.items():
        paths, seconds = timed_each(geodesic, starts)
        lengths[name] = list(map(metric.length, paths))
        paper = PAPER_LENGTHS[name] / PAPER_LENGTHS["fast marching"]
        relative = ratio(lengths[name], lengths["fast marching"], paper)
        table.add(name, spread(lengths[name]), relative, offline, duration(seconds))
    return [table]
