"""The paper's main table: length, torque, active torque and time under the Jacobi metric."""

from collections.abc import Callable
from functools import partial

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.minimum_torque import minimum_torque_motion
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.baselines.shooting import shooting_path
from geodf_ros.bench.effort import SplineMotion, line_duration
from geodf_ros.bench.paper.study import BLANK, Study, Table, duration, ratio, spread, timed_each
from geodf_ros.fields import DistanceField, load_field
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goals.goal import Goal

Method = Callable[[Array, Array], Array | Motion | SplineMotion]

LINE = "straight line (GS)"
PAPER = {  # length, norm torque, active torque
    "two_link": {
        LINE: (0.99, 88.7, 55.4),
        "optimal control": (0.91, 74.7, 48.2),
        "fast marching": (0.80, 55.8, 38.9),
        "NES + kinematic QP": (0.81, 51.6, 34.2),
        "NES + kinodynamic QP": (0.81, 53.9, 35.6),
    },
    "panda": {
        LINE: (8.73, 246.3, 58.9),
        "optimal control": (8.29, 201.6, 52.0),
        "NES + kinematic QP": (7.69, 128.9, 30.6),
        "NES + kinodynamic QP": (7.74, 118.0, 30.5),
    },
}


def measure(study: Study) -> list[Table]:
    """Return a table for the two-link arm and one for the Panda, without rotors or collisions."""
    planar, panda = load_field("two_link", "jacobi"), load_field("panda", "jacobi", rotors=False)
    return [_compare(study, planar, "two-link arm"), _compare(study, panda, "Panda, no rotors")]


def _methods(field: DistanceField) -> dict[str, Method]:
    metric, robot = field.metric, field.robot
    methods: dict[str, Method] = {
        LINE: lambda start, goal: np.array([start, goal]),
        "aimed shooting": partial(shooting_path, metric),
        "optimal control": partial(optimal_path, metric),
    }
    if robot.dof == 2:
        methods["fast marching"] = lambda a, b: FastMarchingField(metric, b).geodesic(a)
    kinematic = Pipeline(field, collisions=False)
    kinodynamic = Pipeline(field, collisions=False, controller="kinodynamic")
    return methods | {
        "NES": field.geodesic,
        "NES + kinematic QP": lambda a, b: kinematic.plan(a, Goal(joints=b)),
        "NES + kinodynamic QP": lambda a, b: kinodynamic.plan(a, Goal(joints=b)),
        "minimum torque": lambda a, b: minimum_torque_motion(
            robot, a, b, line_duration(robot, a, b)
        ),
    }


def _compare(study: Study, field: DistanceField, title: str) -> Table:
    pairs, published, figures = study.sample(field.robot), PAPER[field.robot.name], {}
    table = Table(
        f"Length, torque and time: {title}, Jacobi metric",
        ("method", "length", "over line", "torque", "active torque", "one step", "one path"),
    )
    for name, method in _methods(field).items():
        results, seconds = timed_each(method, pairs)
        figures[name] = np.transpose(list(map(partial(_figures, field), results, pairs)))
        paper = np.divide(published[name], published[LINE]) if name in published else [None] * 3
        ratios = map(ratio, figures[name], figures[LINE], paper)
        label, step = name, BLANK
        if planned := [result for result in results if isinstance(result, Motion)]:
            step = duration(seconds / np.median([len(motion.positions) for motion in planned]))
            if failed := sum(not motion.reached for motion in planned):
                label += f", {failed} finished by a line"
        path_time = BLANK if name == LINE else duration(seconds)
        table.add(label, spread(figures[name][0]), *ratios, step, path_time)
    return table


def _figures(
    field: DistanceField, result: Array | Motion | SplineMotion, pair: Array
) -> tuple[float, float, float]:
    """Return the length, norm torque and active torque, at the straight line's duration."""
    if isinstance(result, SplineMotion):
        path, motion = result.path, result
    else:
        path = np.vstack([result.positions, pair[1]]) if isinstance(result, Motion) else result
        motion = SplineMotion.along(field.robot, path, line_duration(field.robot, *pair))
    return field.metric.length(path), motion.squared_torque() ** 0.5, motion.squared_power() ** 0.5
