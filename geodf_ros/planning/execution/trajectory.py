"""The answer to planning without moving: a timed trajectory."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import Scene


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
