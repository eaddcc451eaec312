"""The reference as it is sent: a little history, the next period, and a braking tail."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel

SAME_TIME = 1e-6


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
        return sample(self.times, np.stack(self[1:], axis=1), time)[0]


@kernel
def sample(times: Array, knots: Array, time: float) -> Array:
    """Return position, velocity, acceleration and effort (4, n) from `knots` (k, 4, n)."""
    k = 0
    while k + 1 < len(times) and times[k + 1] <= time + SAME_TIME:
        k += 1
    state, t = knots[k].copy(), time - times[k]
    if k + 1 == len(times) or t < SAME_TIME:
        return state
    share = t / (times[k + 1] - times[k])
    for j in range(knots.shape[2]):
        v, a = state[1, j], state[2, j]
        later = a + share * (knots[k + 1, 2, j] - a)
        state[0, j] += t * (v + t * (a / 3 + later / 6))
        state[1, j], state[2, j] = v + t * (a + later) / 2, later
        state[3, j] += share * (knots[k + 1, 3, j] - state[3, j])
    return state


@kernel
def splice(
    times: Array, knots: Array, since: float, new_times: Array, new_knots: Array
) -> tuple[Array, Array]:
    """Return the knots that reach back to `since`, with the new ones from their first time on."""
    first, end = 0, 0
    while end < len(times) and times[end] < new_times[0] - SAME_TIME:
        first = end if times[end] <= since else first
        end += 1
    joined = np.concatenate((knots[first:end], new_knots))
    return np.concatenate((times[first:end], new_times)), joined
