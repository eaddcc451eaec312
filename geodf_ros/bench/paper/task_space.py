"""The paper's table of goals in task space."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path, miss
from geodf_ros.bench.baselines.optimal_control import optimal_reach
from geodf_ros.bench.paper.study import Study, Table, duration, ratio, spread, timed_each
from geodf_ros.fields import TaskField, load_field, load_task_field
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal

Case = tuple[Array, Array, Array | None]
"""A start, the tool's target position and, for a pose, its rotation."""

ARRIVED = 6e-3
"""The largest norm of the error, in m and rad together, of a path that counts as arrived."""

BASELINE = "Gauss-Newton"
PAPER_LENGTHS = {
    "two_link": {BASELINE: 0.54, "optimal control": 0.50, "C-NES": 0.43},
    "fr3": {BASELINE: 6.92, "optimal control": 6.27, "C-NES": 5.45},
}


def measure(study: Study) -> list[Table]:
    """Return a table for each of the two-link arm's positions and the FR3's positions and poses."""
    fields = {
        "two-link arm, position, Jacobi metric": load_task_field("two_link", "jacobi"),
        "FR3, position, kinetic metric": load_task_field("fr3", "kinetic", target="position"),
        "FR3, pose, kinetic metric": load_task_field("fr3", "kinetic", target="pose"),
    }
    return [_compare(study, field, title) for title, field in fields.items()]


def sample_cases(study: Study, field: TaskField) -> list[Case]:
    """Return starts, and targets that the tool reaches from a posture clear of collisions."""
    pairs = study.sample(field.robot, clear=True)
    poses = [field.robot.pose(goal) for goal in pairs[:, 1]]
    return [
        (start, pose[:3, 3], pose[:3, :3] if field.target == "pose" else None)
        for start, pose in zip(pairs[:, 0], poses, strict=True)
    ]


def arrivals(field: TaskField, paths: list[Array], cases: list[Case]) -> np.ndarray:
    """Tell which paths end on their target."""
    ends = zip(paths, cases, strict=True)
    return np.array([miss(field.robot, path[-1], *case[1:]) < ARRIVED for path, case in ends])


def _compare(study: Study, field: TaskField, title: str) -> Table:
    robot, metric = field.robot, field.metric
    pipeline = Pipeline(load_field(robot.name, metric.name))

    def planned(start: Array, position: Array, rotation: Array | None) -> Array:
        quaternion = None if rotation is None else pin.Quaternion(rotation).coeffs()
        return pipeline.plan(start, Goal(position=position, quaternion_xyzw=quaternion)).positions

    methods: dict[str, Callable[..., Array]] = {
        BASELINE: partial(gauss_newton_path, robot),
        "optimal control": partial(optimal_reach, metric),
        "C-NES": lambda *case: field.rollout(*case).path,
        "IK ranked by NES + QP": planned,
    }
    cases, lengths, arrived = sample_cases(study, field), {}, {}
    published = {} if field.target == "position" and robot.dof > 2 else PAPER_LENGTHS[robot.name]
    table = Table(
        f"Task space: {title}", ("method", "arrived", "length", "over Gauss-Newton", "one path")
    )
    for name, method in methods.items():
        paths, seconds = timed_each(method, cases)
        lengths[name] = np.array(list(map(metric.length, paths)))
        arrived[name] = arrivals(field, paths, cases)
        both = arrived[name] & arrived[BASELINE]
        paper = published[name] / published[BASELINE] if name in published else None
        table.add(
            name,
            f"{arrived[name].sum()} of {len(cases)}",
            spread(lengths[name][arrived[name]]),
            ratio(lengths[name][both], lengths[BASELINE][both], paper),
            duration(seconds),
        )
    return table
