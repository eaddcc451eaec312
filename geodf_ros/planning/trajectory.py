"""The answer to planning without moving: a timed trajectory."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import Scene
from geodf_ros.planning.goal_handle import GoalHandle

_LEAD = 0.06
"""The most seconds by which the reference that the planner sees is ahead of the arm."""


@dataclass(frozen=True, eq=False)
class Motion:
    """A planned motion from rest to rest.

    Attributes:
        code: how the goal ended.
        message: the same as a sentence.
        time_step: seconds between rows.
        positions: the commanded joint positions, shape (k, n); no rows for a start that is not one.
        planning_time: the wall time in s that all of it took to compute.
        step_ends: for each step that was done, the row at which it ends. The hand takes no time.
        first_motion_time: the wall time in s up to the first command that moves the arm, if any.
        scene: as the motion leaves it, with what has been grasped and released.
        step: the index, from 0, of the step at which it has ended.
    """

    code: Code
    message: str
    time_step: float
    positions: Array
    planning_time: float
    step_ends: tuple[int, ...] = ()
    first_motion_time: float | None = None
    scene: Scene | None = None
    step: int = 0

    @property
    def reached(self) -> bool:
        """Whether it ends at the goal."""
        return self.code == Code.REACHED

    @property
    def duration(self) -> float:
        """How long it takes, in s."""
        return self.time_step * max(len(self.positions) - 1, 0)

    @property
    def times(self) -> Array:
        """The time of each row in s from the start, shape (k,)."""
        return self.time_step * np.arange(len(self.positions), dtype=float)

    @property
    def velocities(self) -> Array:
        """In rad/s by central differences, shape (k, n); zero at both ends."""
        velocities = np.zeros_like(self.positions)
        velocities[1:-1] = (self.positions[2:] - self.positions[:-2]) / (2 * self.time_step)
        return velocities

    @property
    def accelerations(self) -> Array:
        """In rad/s² by central differences, shape (k, n); zero at both ends."""
        accelerations = np.zeros_like(self.positions)
        accelerations[1:-1] = np.diff(self.positions, 2, axis=0) / self.time_step**2
        return accelerations


class Recorder:
    """Collects the positions of an arm that is stepped through a goal, and makes a `Motion`.

    Args:
        handle: the goal's.
        start: the joint positions (n,) at which the arm rests.
        period: the seconds between two calls of `add`.
    """

    def __init__(self, handle: GoalHandle, start: Array, period: float) -> None:
        self._handle = handle
        self._period = period
        self._rows = [start]
        self._ended_after: list[int] = []

    def add(self, q: Array) -> None:
        """Append the joint positions (n,) at the end of the period that has just been stepped."""
        newly_done = len(self._handle.step_ends) - len(self._ended_after)
        self._ended_after += [len(self._rows) - 1] * newly_done
        self._rows.append(q)

    def motion(self, scene: Scene, planning_time: float) -> Motion:
        """Return the motion without the rest before and after it, once the goal has ended."""
        handle = self._handle
        assert handle.outcome is not None
        rows = np.array(self._rows)
        moving = np.flatnonzero(np.diff(rows, axis=0).any(axis=1))
        first = int(moving[0]) if len(moving) else 0
        positions = rows[first : moving[-1] + 2] if len(moving) else rows[[0, 0]]
        ends = np.clip(np.subtract(self._end_rows(rows), first), 0, len(positions) - 1)
        step_ends = np.maximum.accumulate(ends).astype(int).tolist()
        if handle.outcome.code == Code.REACHED:
            step_ends[handle.steps - 1 :] = [len(positions) - 1]
        return Motion(
            *handle.outcome,
            self._period,
            positions,
            planning_time,
            tuple(step_ends),
            handle.first_motion_time,
            scene,
            handle.step,
        )

    def _end_rows(self, rows: Array) -> list[int]:
        """Return the rows at which the arm is where its reference was as each step ended."""
        reach = round(_LEAD / self._period) + 1
        return [
            row + int(np.abs(rows[row : row + reach] - position).max(axis=1).argmin())
            for row, (_, position) in zip(self._ended_after, self._handle.step_ends, strict=False)
        ]
