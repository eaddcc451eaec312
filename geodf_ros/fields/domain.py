"""The check that a query lies where a field was trained."""

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

SLACK = 0.2
"""How far outside the joint limits, in rad or m, a field still answers: an arm can be pushed."""


class Domain:
    """A robot's joint limits with some slack. Beyond them a network's answer means nothing."""

    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        self._lower, self._upper = robot.limits.lower - SLACK, robot.limits.upper + SLACK

    def many(self, values: ArrayLike, name: str) -> Array:
        """Return `values` as configurations, shape (..., n), or say what is wrong with them."""
        dof = self._robot.dof
        try:
            q = np.asarray(values, dtype=float, order="C")
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{name} must be {dof} numbers, got {values!r:.80}") from None
        if q.shape[-1:] != (dof,):
            raise InputError(f"{name} must have shape (..., {dof}), got {q.shape}")
        if (stray := _first_outside(q.reshape(-1), self._lower, self._upper)) >= 0:
            raise self._refusal(q.flat[stray], stray % dof, name)
        return q

    def one(self, values: ArrayLike, name: str) -> Array:
        """Return `values` as one new configuration, shape (n,)."""
        q = self.many(values, name).copy()
        if q.ndim != 1:
            raise InputError(f"{name} must have shape ({self._robot.dof},), got {q.shape}")
        return q

    def _refusal(self, value: float, joint: int, name: str) -> InputError:
        limits = self._robot.limits
        hint = "; angles are in radians, not degrees" if 7 < abs(value) <= 360 else ""
        return InputError(
            f"{name} has {self._robot.joint_names[joint]} at {value:.4g}, which is not within its "
            f"limits [{limits.lower[joint]:.4g}, {limits.upper[joint]:.4g}]{hint}"
        )


@kernel
def _first_outside(values: Array, lower: Array, upper: Array) -> int:
    """Return the index of the first NaN or value out of range in a flattened batch, or -1."""
    for index, value in enumerate(values):
        if not lower[index % len(lower)] <= value <= upper[index % len(lower)]:
            return index
    return -1
