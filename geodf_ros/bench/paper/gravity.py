"""Beyond the paper: does a metric that charges for gravity torque lower the squared torque?"""

from collections.abc import Callable
from functools import partial

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.effort import SplineMotion, line_duration
from geodf_ros.bench.paper.study import Study, Table, ratio
from geodf_ros.fields import load_field
from geodf_ros.metrics import KineticMetric
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal

SLOWDOWNS = (1, 2)
"""The durations at which paths are compared, as multiples of the straight line's least."""


def measure(study: Study) -> list[Table]:
    """Return the FR3's integral of squared torque under each metric, over the straight line's."""
    field = load_field("fr3", "gravity")
    robot, pipeline = field.robot, Pipeline(field)
    methods: dict[str, Callable[[Array, Array], Array]] = {
        "kinetic, NES": load_field("fr3", "kinetic").geodesic,
        "Jacobi, NES": load_field("fr3", "jacobi").geodesic,
        "gravity, NES": field.geodesic,
        "gravity, NES + QP": lambda a, b: np.vstack(
            [pipeline.plan(a, Goal(joints=b)).positions, b]
        ),
        "gravity, optimal control": partial(optimal_path, field.metric),
    }
    kinetic = KineticMetric(robot)

    def costs(path: Array) -> list[float]:
        least = line_duration(robot, path[0], path[-1])
        motions = [SplineMotion.along(robot, path, factor * least) for factor in SLOWDOWNS]
        squares = [motion.squared_torque() for motion in motions]
        return [*squares, motions[0].work(), kinetic.length(path)]

    pairs = study.sample(robot, clear=True)
    line = np.transpose(list(map(costs, pairs)))
    table = Table(
        "The gravity metric: FR3, over the straight line at equal duration",
        ("path", "squared torque", "at half speed", "total work", "kinetic length"),
    )
    for name, method in methods.items():
        table.add(name, *map(ratio, np.transpose([costs(method(*pair)) for pair in pairs]), line))
    return [table]
