"""The braking tail that ends every window, so that the arm stops whatever dies."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.control.window import sample
from geodf_ros.robot.limits import speed_range

TAIL_SHARE = 0.92
"""Of the acceleration limits. It is more than commands may use, so a tail can always undercut."""


@lean_kernel
def _advance(knots: Array, k: int, j: int, duration: float, acceleration: float) -> None:
    """Fill joint j of knot k + 1, with the acceleration ramping to the given one."""
    q, v, a = knots[k, 0, j], knots[k, 1, j], knots[k, 2, j]
    knots[k + 1, 0, j] = q + duration * (v + duration * (a / 3 + acceleration / 6))
    knots[k + 1, 1, j] = v + duration * (a + acceleration) / 2
    knots[k + 1, 2, j] = acceleration


@kernel
def extend(
    time: float, state: Array, acceleration: Array, period: float, limit: Array, jerk: Array
) -> tuple[Array, Array]:
    """Return times and knots: `state`, one period that ramps to `acceleration`, and a tail.

    The tail ramps to a deceleration straight against the velocity, holds it and ramps to rest.
    All joints stop together, so the tail stays close to the path. Each phase lasts whole periods,
    which keeps every knot on one grid. Efforts are left for the caller to fill.
    """
    n = len(acceleration)
    knots = np.zeros((6, 4, n))
    for j in range(n):
        for row in range(4):
            knots[0, row, j] = state[row, j]
        _advance(knots, 0, j, period, acceleration[j])
    ramp_in = ramp_out = hold = period
    braking = np.empty(n)
    for _ in range(1000):
        needed = 0.0
        for j in range(n):
            braking[j] = -knots[1, 1, j] - ramp_in * acceleration[j] / 2
            needed = max(needed, abs(braking[j]) / (TAIL_SHARE * limit[j]))
        hold = period * max(np.ceil((needed - (ramp_in + ramp_out) / 2) / period / 2), 0.0)
        steep_in = steep_out = False
        for j in range(n):
            braking[j] /= (ramp_in + ramp_out) / 2 + 2 * hold
            steep_in |= abs(braking[j] - acceleration[j]) > jerk[j] * ramp_in
            steep_out |= abs(braking[j]) > jerk[j] * ramp_out
        if not (steep_in or steep_out):
            break
        ramp_in, ramp_out = ramp_in + period * steep_in, ramp_out + period * steep_out
    times, k = np.empty(6), 1
    times[0], times[1] = time, time + period
    for phase, duration in enumerate((ramp_in, hold, hold, ramp_out)):
        if duration > 0:
            for j in range(n):
                _advance(knots, k, j, duration, braking[j] * (phase < 3))
            times[k + 1], k = times[k] + duration, k + 1
    for j in range(n):
        knots[k, 1, j] = 0.0
    return times[: k + 1], knots[: k + 1]


@kernel
def vet(
    times: Array, knots: Array, edges: Array, velocity: Array, envelopes: Array
) -> tuple[bool, Array]:
    """Return whether the knots keep the position and velocity limits, and their path (k, n).

    A joint that starts out of range may stay there or come back. NaN fails every comparison.
    """
    n = knots.shape[2]
    path, fits = np.empty((3 * len(times) - 2, n)), True
    for i in range(len(path)):
        k = min(i // 3, len(times) - 2)
        state = sample(times, knots, times[k] + (times[k + 1] - times[k]) * (i - 3 * k) / 3)
        lowest, highest = speed_range(state[0], velocity, envelopes)
        for j in range(n):
            path[i, j] = q = state[0, j]
            fits &= min(edges[0, j], knots[0, 0, j]) <= q <= max(edges[1, j], knots[0, 0, j])
            fits &= 0.98 * lowest[j] - 1e-9 <= state[1, j] <= 0.98 * highest[j] + 1e-9
    return fits, path
