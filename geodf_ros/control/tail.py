"""The braking tail that ends every window, so that the arm stops whatever dies."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.control.window import ACCELERATION, KNOT_ROWS, POSITION, VELOCITY, sample
from geodf_ros.motion.speed import TAIL_SHARE
from geodf_ros.robot.limits import LOWER, UPPER, speed_range

_MOST_KNOTS = 6
"""The start, and the ends of the period, the ramp in, each half of the hold and the ramp out."""

_SAMPLES = 3
_TURNING_SAMPLES = 9
"""Into how many straight pieces the way between two knots is cut; more where a joint turns back."""


@lean_kernel
def advance_joint(knots: Array, k: int, j: int, duration: float, acceleration: float) -> None:
    """Fill joint j of knot k + 1, with the acceleration ramping to the given one."""
    q = knots[k, POSITION, j]
    v = knots[k, VELOCITY, j]
    a = knots[k, ACCELERATION, j]
    knots[k + 1, POSITION, j] = q + duration * (v + duration * (a / 3 + acceleration / 6))
    knots[k + 1, VELOCITY, j] = v + duration * (a + acceleration) / 2
    knots[k + 1, ACCELERATION, j] = acceleration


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
    knots = np.zeros((_MOST_KNOTS, KNOT_ROWS, n))
    for j in range(n):
        for row in range(KNOT_ROWS):
            knots[0, row, j] = state[row, j]
        advance_joint(knots, 0, j, period, acceleration[j])
    ramp_in = ramp_out = period
    hold = 0
    braking = np.empty(n)
    for _ in range(1000):
        needed = 0.0
        for j in range(n):
            braking[j] = -knots[1, VELOCITY, j] - ramp_in * acceleration[j] / 2
            needed = max(needed, abs(braking[j]) / (TAIL_SHARE * limit[j]))
        hold = int(max(np.ceil((needed - (ramp_in + ramp_out) / 2) / period), 0.0))
        steep_in = steep_out = False
        for j in range(n):
            braking[j] /= (ramp_in + ramp_out) / 2 + hold * period
            steep_in |= abs(braking[j] - acceleration[j]) > jerk[j] * ramp_in
            steep_out |= abs(braking[j]) > jerk[j] * ramp_out
        if not (steep_in or steep_out):
            break
        ramp_in += period * steep_in
        ramp_out += period * steep_out
    times = np.empty(_MOST_KNOTS)
    times[0] = time
    times[1] = time + period
    k = 1
    # The hold has a knot in its middle, at which the torque is checked as well.
    halves = period * (hold // 2), period * (hold - hold // 2)
    for phase, duration in enumerate((ramp_in, halves[0], halves[1], ramp_out)):
        if duration > 0:
            for j in range(n):
                advance_joint(knots, k, j, duration, braking[j] * (phase < 3))
            times[k + 1] = times[k] + duration
            k += 1
    for j in range(n):
        knots[k, VELOCITY, j] = 0.0
    return times[: k + 1], knots[: k + 1]


@kernel
def vet(
    times: Array, knots: Array, edges: Array, velocity: Array, envelopes: Array
) -> tuple[bool, Array]:
    """Return whether the knots keep the position and velocity limits, and their path (k, n).

    A joint that starts out of range may stay there or come back. NaN fails every comparison.
    """
    n = knots.shape[2]
    path = np.empty((_TURNING_SAMPLES * len(times), n))
    for j in range(n):
        path[0, j] = knots[0, POSITION, j]
    rows = 1
    fits = True
    for k in range(len(times) - 1):
        duration = times[k + 1] - times[k]
        count = _SAMPLES
        for j in range(n):
            lower = min(edges[LOWER, j], knots[0, POSITION, j])
            upper = max(edges[UPPER, j], knots[0, POSITION, j])
            fits &= lower <= knots[k + 1, POSITION, j] <= upper
            for turn in _turning_points(knots, k, j, duration):
                fits &= lower <= turn <= upper
                count = _TURNING_SAMPLES if abs(turn - knots[k, POSITION, j]) > 1e-3 else count
        for i in range(1, count + 1):
            state = sample(times, knots, times[k] + duration * i / count)
            lowest, highest = speed_range(state[POSITION], velocity, envelopes)
            for j in range(n):
                path[rows, j] = state[POSITION, j]
                fits &= 0.98 * lowest[j] - 1e-9 <= state[VELOCITY, j] <= 0.98 * highest[j] + 1e-9
            rows += 1
    return fits, path[:rows]


@lean_kernel
def _turning_points(knots: Array, k: int, j: int, duration: float) -> tuple[float, float]:
    """Return where joint j turns back after knot k; for each time that it does not, its start."""
    q = knots[k, POSITION, j]
    v = knots[k, VELOCITY, j]
    a = knots[k, ACCELERATION, j]
    jerk = (knots[k + 1, ACCELERATION, j] - a) / duration
    half = -(a + np.copysign(np.sqrt(a * a - 2 * jerk * v), a)) / 2
    first = 2 * half / jerk
    second = v / half
    first = first if 0 < first < 0.999 * duration else 0.0
    second = second if 0 < second < 0.999 * duration else 0.0
    return (
        q + first * (v + first * (a / 2 + first * jerk / 6)),
        q + second * (v + second * (a / 2 + second * jerk / 6)),
    )
