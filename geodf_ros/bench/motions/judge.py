"""Check a motion on the maker's model, and set it beside the straight joint line."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.motions.makers_model import MakersModel
from geodf_ros.bench.motions.sets import Document
from geodf_ros.bench.paths import at_shares
from geodf_ros.fields.rollout import resample
from geodf_ros.metrics import Metric

_SAMPLE = 0.005
"""How far apart in rad the postures are that are tested for contact."""


class Cost(NamedTuple):
    """What a motion takes.

    Attributes:
        length: in the metric.
        duration: in s.
        inertial_work: the joints' positive work in J, without gravity.
        work: the same with gravity.
        squared_torque: its integral in N^2 m^2 s, to which the motors' heat is proportional.
    """

    length: float
    duration: float
    inertial_work: float
    work: float
    squared_torque: float


class Verdict(NamedTuple):
    """The judgement of a motion that claims to have arrived.

    Attributes:
        fault: the first thing wrong with it, or nothing.
        cost: its own.
        line: that of the straight joint line between its ends. The line's duration is the least
            that the limits allow, and its work and torque are taken with the motion's own timing.
        best_length: the least that optimal control finds between its ends, ignoring collisions.
        first_motion_time: the wall time in s from the problem to the first command.
    """

    fault: str
    cost: Cost
    line: Cost
    best_length: float
    first_motion_time: float


class Judge:
    """Judges answers to one problem file, with lengths in `metric`."""

    def __init__(self, document: Document, metric: Metric) -> None:
        self._document = document
        self._metric = metric
        self._limits = metric.robot.limits
        self._arm = MakersModel(metric.robot)

    def verdicts(self, results: list[Document]) -> Iterator[Verdict]:
        """Yield the verdict on each result whose status is `reached`."""
        problems = {problem["id"]: problem for problem in self._document["problems"]}
        for result in results:
            if result["status"] == "reached":
                yield self._verdict(problems[result["id"]], result)

    def _verdict(self, problem: Document, result: Document) -> Verdict:
        rows = np.array(result["positions"], float)
        step = result["time_step"]
        ends = rows[[0, -1]]
        line = self._cost(at_shares(self._metric, ends, self._progress(rows)), step)
        optimised = (optimal_path(self._metric, rows[0], rows[-1], q) for q in (None, rows))
        return Verdict(
            self._missed(problem, rows) or self._excess(rows, step) or self._contact(problem, rows),
            self._cost(rows, step),
            line._replace(duration=self._fastest_line(*ends)),
            min(map(self._metric.length, optimised)),
            result.get("first_motion_time") or result["planning_time"],
        )

    def _missed(self, problem: Document, rows: Array) -> str:
        if np.abs(rows[0] - problem["start"]).max() > 1e-4:
            return "start"
        if "goal" in problem:
            return "goal" if np.abs(rows[-1] - problem["goal"]).max() > 1e-3 else ""
        goal = problem["goal_pose"]
        pose = self._arm.pose(rows[-1], goal["frame"])
        offset = np.linalg.norm(pose[:3, 3] - goal["position"])
        turn = Rotation.from_quat(goal["quaternion_xyzw"]).inv() * Rotation.from_matrix(
            pose[:3, :3]
        )
        return "goal" if offset > 1e-3 or turn.magnitude() > 0.01 else ""

    def _excess(self, rows: Array, step: float) -> str:
        limits = self._limits
        positions, velocities, accelerations = _states(rows, step)
        slowest, fastest = np.swapaxes(list(map(limits.speed_range, positions)), 0, 1)
        torques = self._arm.torques(positions, velocities, accelerations)
        excesses = {
            "position": np.maximum(limits.lower - rows, rows - limits.upper),
            "velocity": np.maximum(slowest - velocities, velocities - fastest),
            "acceleration": np.abs(accelerations) - limits.acceleration,
            "torque": np.abs(torques) - limits.torque,
            "torque rate": np.abs(np.diff(torques, axis=0)) / step - limits.torque_rate,
        }
        return next((name for name, excess in excesses.items() if excess.max() > 1e-6), "")

    def _contact(self, problem: Document, rows: Array) -> str:
        if not self._document["collisions"]:
            return ""
        way = np.linalg.norm(np.diff(rows, axis=0), axis=1).sum()
        postures = resample(rows, int(way / _SAMPLE) + 2)
        touches = self._arm.touches(postures, problem.get("obstacles", ()), self._document["floor"])
        return "contact" if touches else ""

    def _cost(self, rows: Array, step: float) -> Cost:
        positions, velocities, accelerations = _states(rows, step)
        torques = self._arm.torques(positions, velocities, accelerations)
        weight = self._arm.torques(positions, 0 * velocities, 0 * accelerations)
        return Cost(
            self._metric.length(rows),
            step * (len(rows) - 1),
            step * np.maximum((torques - weight) * velocities, 0).sum(),
            step * np.maximum(torques * velocities, 0).sum(),
            step * (torques[1:-1] ** 2).sum(),
        )

    def _progress(self, rows: Array) -> Array:
        """Return the share of the metric length that lies before each row."""
        moves = np.diff(rows, axis=0)
        squares = np.einsum("ki,kij,kj->k", moves, self._metric(rows[:-1] + moves / 2), moves)
        arc = np.append(0, np.cumsum(np.sqrt(squares)))
        return arc / arc[-1]

    def _fastest_line(self, start: Array, end: Array) -> float:
        """Return the time in s of the trapezoid, or triangle, that the slowest joints allow."""
        cruising = (np.abs(end - start) / self._limits.velocity).max()
        pushing = (np.abs(end - start) / self._limits.acceleration).max()
        return cruising + pushing / cruising if cruising**2 > pushing else 2 * np.sqrt(pushing)


def _states(rows: Array, step: float) -> tuple[Array, Array, Array]:
    """Return positions, velocities and accelerations (k + 2, n), with a row of rest at each end."""
    padded = np.vstack([rows[0], rows[0], rows, rows[-1], rows[-1]])
    before = (padded[1:-1] - padded[:-2]) / step
    after = (padded[2:] - padded[1:-1]) / step
    return padded[1:-1], (before + after) / 2, (after - before) / step
