"""What the joints may do."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.compiling import kernel
from geodf_ros.errors import InputError

LOWER, UPPER = range(2)
"""The rows of a box (2, n) of joint values, and the first two of a velocity envelope (4, n)."""

_OFFSET, _DECELERATION = range(2, 4)
"""An envelope's other rows."""

_LEAST_MARGIN = 3e-4
_LEAST_SPEED = 0.01


@dataclass(frozen=True, eq=False)
class Limits:
    """Joint limits, each of shape (n,), in rad (m for a prismatic joint), s and Nm.

    `envelopes` has shape (k, 4, n). Each of its k sets holds a lower and an upper reference
    position, an offset and a deceleration, and allows sqrt(2 * deceleration * room) - offset of
    speed towards a reference position that is `room` away. The FR3 has two such sets.
    """

    lower: Array
    upper: Array
    velocity: Array
    acceleration: Array
    jerk: Array
    torque: Array
    torque_rate: Array
    envelopes: Array

    @cached_property
    def margin(self) -> Array:
        """How far to stay from each position limit, because an envelope allows no speed there."""
        lower, upper, offset, deceleration = self.envelopes.swapaxes(0, 1)
        standstill = (offset + _LEAST_SPEED) ** 2 / (2 * deceleration)
        beyond = np.minimum(self.lower - lower, upper - self.upper)
        return _LEAST_MARGIN + (standstill - beyond).max(axis=0, initial=0)

    def speed_range(self, q: Array) -> tuple[Array, Array]:
        """Return the lowest (negative) and highest velocity of each joint at `q`, shape (n,)."""
        return speed_range(np.asarray(q, dtype=float), self.velocity, self.envelopes)

    def contain(self, other: "Limits") -> bool:
        """Return whether another's joint ranges lie within these."""
        return bool(np.all((self.lower - 1e-4 < other.lower) & (other.upper < self.upper + 1e-4)))

    def check(self, q: ArrayLike, name: str, slack: float = 0.0) -> Array:
        """Return `q` as an array, or refuse it if it is more than `slack` outside the limits."""
        vector = finite_vector(q, len(self.lower), name)
        excess = np.maximum(self.lower - vector, vector - self.upper)
        if excess.max() <= slack + 1e-9:
            return vector
        joint = int(excess.argmax())
        degrees = 7 < np.abs(vector).max() <= 360
        raise InputError(
            f"{name} puts joint {joint + 1} at {vector[joint]:.5g}, outside its limits of "
            f"{self.lower[joint]:.5g} to {self.upper[joint]:.5g}"
            + ("; these look like degrees, and angles are in radians" if degrees else "")
        )


@kernel
def speed_range(q: Array, velocity: Array, envelopes: Array) -> tuple[Array, Array]:
    """Do the work of `Limits.speed_range`, for other kernels to call as well."""
    lowest = -velocity
    highest = velocity.copy()
    for k in range(len(envelopes)):
        for j in range(len(q)):
            offset = envelopes[k, _OFFSET, j]
            rate = 2 * envelopes[k, _DECELERATION, j]
            down = np.sqrt(rate * max(q[j] - envelopes[k, LOWER, j], 0.0)) - offset
            up = np.sqrt(rate * max(envelopes[k, UPPER, j] - q[j], 0.0)) - offset
            lowest[j] = max(lowest[j], -max(down, 0.0))
            highest[j] = min(highest[j], max(up, 0.0))
    return lowest, highest
