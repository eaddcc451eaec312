"""The paper's table and plots of energy and torque along whole motions."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path
from geodf_ros.bench.effort import SplineMotion, line_duration
from geodf_ros.bench.paper.study import Study, Table, ratio
from geodf_ros.bench.paper.task_space import arrivals, sample_cases
from geodf_ros.colours import GEODESIC, LINE, shares
from geodf_ros.fields import DistanceField, TaskField, load_field, load_task_field
from geodf_ros.robot import Robot

Duel = tuple[SplineMotion, SplineMotion]
"""A field's motion and its baseline's, of equal duration."""

PAPER = {  # energy and torque, each of the field over that of its baseline
    ("joints", "kinetic"): (0.62 / 1.53, 5.14 / 13.4),
    ("joints", "jacobi"): (1.42 / 2.82, 6.68 / 12.8),
    ("task", "kinetic"): (0.15 / 0.20, 1.26 / 1.56),
    ("task", "jacobi"): (0.37 / 0.51, 1.75 / 2.12),
}


def measure(study: Study) -> list[Table]:
    """Return the table, and write a plot for a joint goal and one for a goal in task space."""
    fields: dict[str, DistanceField | TaskField] = {
        "FR3, joint goal, kinetic": load_field("fr3", "kinetic"),
        "FR3, joint goal, Jacobi": load_field("fr3", "jacobi"),
        "FR3, pose, kinetic": load_task_field("fr3", "kinetic", target="pose"),
        "two-link, position, Jacobi": load_task_field("two_link", "jacobi"),
    }
    table = Table(
        "Energy and torque over the baseline's (straight line, or Gauss-Newton)",
        ("field", "pairs", "inertial work", "inertial torque", "total work", "total torque"),
    )
    for title, field in fields.items():
        kind, metric = "task" if isinstance(field, TaskField) else "joints", field.metric.name
        duels = _reaches(study, field) if isinstance(field, TaskField) else _moves(study, field)
        costs = np.reshape([[_costs(motion) for motion in duel] for duel in duels], (-1, 2, 4))
        # Under the kinetic metric the paper leaves gravity to the robot's own compensation.
        published: list[float | None] = [*PAPER[kind, metric], None, None]
        paper = published if metric == "kinetic" else published[2:] + published[:2]
        table.add(title, str(len(duels)), *map(ratio, costs[:, 0].T, costs[:, 1].T, paper))
        if duels and (kind, metric) in (("joints", "kinetic"), ("task", "jacobi")):
            names = ("C-NES", "Gauss-Newton") if kind == "task" else ("NES", "straight line")
            _plot(costs, names, title, study.out / f"energy_{kind}.png")
    return [table]


def _moves(study: Study, field: DistanceField) -> list[Duel]:
    pairs = study.sample(field.robot, clear=True)
    return [_duel(field.robot, field.geodesic(*pair), pair) for pair in pairs]


def _reaches(study: Study, field: TaskField) -> list[Duel]:
    """Return the motions for the targets at which both methods arrive."""
    cases = sample_cases(study, field)
    ours = [field.rollout(*case).path for case in cases]
    theirs = [gauss_newton_path(field.robot, *case) for case in cases]
    both = arrivals(field, ours, cases) & arrivals(field, theirs, cases)
    return [_duel(field.robot, ours[index], theirs[index]) for index in np.flatnonzero(both)]


def _duel(robot: Robot, path: Array, baseline: Array) -> Duel:
    seconds = line_duration(robot, baseline[0], baseline[-1])
    return SplineMotion.along(robot, path, seconds), SplineMotion.along(robot, baseline, seconds)


def _costs(motion: SplineMotion) -> list[float]:
    """Return positive work and norm torque without gravity, and then with it."""
    return [
        cost
        for gravity in (False, True)
        for cost in (motion.work(gravity), motion.squared_torque(gravity) ** 0.5)
    ]


def _plot(costs: Array, names: Sequence[str], title: str, path: Path) -> None:
    """Draw each pair's `_costs`, shape (k, 2, 4), with the field's over the baseline's."""
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    quantities = ("Inertial work (J)", "Inertial torque (Nm √s)", "Work with gravity (J)")
    for axes, quantity, (ours, theirs) in zip(
        figure.subplots(1, 3), quantities, costs.T, strict=False
    ):
        axes.axline((0, 0), slope=1, color=shares(LINE), label="no saving")
        axes.plot(theirs, ours, ".", color=shares(GEODESIC), label="one pair")
        axes.set(xlabel=names[1], ylabel=names[0], xlim=(0, None), ylim=(0, None))
        axes.set_title(f"{quantity}: {ours.sum() / theirs.sum():.2f} in sum")
    axes.legend(loc="upper left")
    figure.suptitle(f"{title}: below the diagonal, the field's motion costs less")
    figure.savefig(path, dpi=80)
