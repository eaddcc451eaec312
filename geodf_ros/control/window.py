"""The reference as it is sent: a little history, the next period, and a braking tail."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel

POSITION, VELOCITY, ACCELERATION, EFFORT = range(4)
"""The rows of a knot, or of a state between two knots: an array (4, n). Effort is a torque."""

KNOT_ROWS = 4

SAME_TIME = 1e-6
"""Two times that differ by less than this many seconds are one."""


class Window(NamedTuple):
    """Knots of a reference whose acceleration is linear in between, ending at rest.

    `times` has shape (k,), in s on the sender's clock. The others have shape (k, n), and
    `efforts` is the feed-forward torque.
    """

    times: Array
    positions: Array
    velocities: Array
    accelerations: Array
    efforts: Array

    def position(self, time: float) -> Array:
        """Return the position (n,) at a time in s."""
        return sample(self.times, np.stack(self[1:], axis=1), time)[POSITION]


@kernel
def sample(times: Array, knots: Array, time: float) -> Array:
    """Return position, velocity, acceleration and effort (4, n) from `knots` (k, 4, n)."""
    k = 0
    while k + 1 < len(times) and times[k + 1] <= time + SAME_TIME:
        k += 1
    state = knots[k].copy()
    t = time - times[k]
    if k + 1 == len(times) or t < SAME_TIME:
        return state
    share = t / (times[k + 1] - times[k])
    for j in range(knots.shape[2]):
        v = state[VELOCITY, j]
        a = state[ACCELERATION, j]
        later = a + share * (knots[k + 1, ACCELERATION, j] - a)
        state[POSITION, j] += t * (v + t * (a / 3 + later / 6))
        state[VELOCITY, j] = v + t * (a + later) / 2
        state[ACCELERATION, j] = later
        state[EFFORT, j] += share * (knots[k + 1, EFFORT, j] - state[EFFORT, j])
    return state


@kernel
def splice(
    times: Array, knots: Array, since: float, new_times: Array, new_knots: Array
) -> tuple[Array, Array]:
    """Return the knots that reach back to `since`, with the new ones from their first time on."""
    first = end = 0
    while end < len(times) and times[end] < new_times[0] - SAME_TIME:
        first = end if times[end] <= since else first
        end += 1
    joined = np.concatenate((knots[first:end], new_knots))
    return np.concatenate((times[first:end], new_times)), joined
