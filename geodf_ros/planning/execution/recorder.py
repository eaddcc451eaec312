"""Record the motion of an arm that is stepped through a goal."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import Scene
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.execution.trajectory import Motion

_LEAD = 0.06
"""The most seconds by which the reference that the planner sees is ahead of the arm."""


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
