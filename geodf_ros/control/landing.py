r"""Come to rest exactly on a target, in finite time.

The acceleration ramps from where it is to a vector $A$, from there to a vector $B$, and from there
to zero. For given durations, ending at rest on the target fixes both, joint by joint:
$\int a\,dt = -v$ and $\int a\,t\,dt = q - q_\text{target}$. They are solved for anew in each
period, so a landing is feedback too, and the durations are the shortest that keep the limits.
"""

from typing import NamedTuple

import numpy as np

from geodf_ros.aliases.keywords import released_as
from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.control.reserves import Reserves, torque_share
from geodf_ros.control.tail import advance_joint
from geodf_ros.control.window import ACCELERATION, KNOT_ROWS, POSITION, VELOCITY
from geodf_ros.motion.speed import ACCELERATION_SHARE, MOST_ACCELERATION, largest_share

_RAMP_IN, _MIDDLE, _RAMP_OUT = range(3)
"""The entries of `phases`: how many periods the ramps to A, to B and to zero last."""

_A, _B = range(2)
"""The rows of `corners` (2, n): the accelerations A and B."""

_END = 3
"""The last of a landing's knots, which is on the target."""

_DUE_SHARE = 0.96
"""A landing is due when it needs this share of the acceleration and jerk that it may have."""

_LEADING = 0.3
_DIRECT = 0.75
"""A joint with this share of the tangent, and of the way that that promises, brakes on its own."""

_SPARING = 0.7
"""With less acceleration a leading joint counts on less jerk as well, down to this share."""

_BRAKING = 0.3
"""An arm that needs this share of its braking, and uses this share of that, goes on to land."""

_JERK_SHARE = 0.93
"""Of the jerk, when a landing begins. The rest is for corrections on the way."""


class LandingPlan(NamedTuple):
    """The way to rest on a target: `times` (k,) in s, and `knots` (k, 4, n)."""

    times: Array
    knots: Array


class Landing:
    """One approach to a target.

    Args:
        target: where to come to rest, shape (n,).
        limit: the acceleration limits, shape (n,).
        period: the control period in s.
    """

    def __init__(self, target: Array, limit: Array, period: float) -> None:
        self.target = target
        self._limit = limit
        self._period = period
        self._phases = np.zeros(3, np.int64)
        self._ends = 0.0

    @property
    def has_begun(self) -> bool:
        """Whether the last call of `plan` found a way."""
        return bool(self._phases[_RAMP_IN])

    @released_as(acceleration_share="effort")
    def is_due(
        self, state: Array, acceleration: Array, acceleration_share: float, reserves: Reserves
    ) -> bool:
        """Return whether it would be too late to land after a period that ramps to `acceleration`.

        Args:
            state: position, velocity and acceleration, shape (4, n), before that period.
            acceleration: shape (n,).
            acceleration_share: the share of its full deceleration that the landing is to use.
            reserves: at `state`.
        """
        way = self.target - state[POSITION]
        left = float(np.linalg.norm(way))
        if left < 1e-9:
            return True
        speed = state[VELOCITY] @ way / left
        needed = speed**2 / (2 * left)
        is_braking = -state[ACCELERATION] @ way / left > _BRAKING * needed
        if (
            speed > 0
            and is_braking
            and needed * largest_share(way / left, self._limit) > _BRAKING * acceleration_share
        ):
            return True
        means = self._period, self._limit, acceleration_share, reserves
        most = most_acceleration(state, way / left, left, self.target, *means)
        return bool(acceleration @ way / left > most)

    @released_as(acceleration_share="effort")
    def plan(
        self, time: float, state: Array, acceleration_share: float, reserves: Reserves
    ) -> LandingPlan | None:
        """Return the times and knots from `state` (4, n) to the target, if the limits allow any."""
        periods = round((self._ends - time) / self._period) if self.has_begun else 0
        times, knots = _plan(
            state,
            self.target,
            self._period,
            self._limit,
            acceleration_share,
            reserves,
            self._phases,
            periods,
        )
        if not self.has_begun:
            return None
        self._ends = time + times[-1]
        return LandingPlan(time + times, knots)


@released_as(acceleration_share="effort")
@kernel
def most_acceleration(
    state: Array,
    direction: Array,
    left: float,
    target: Array,
    period: float,
    limit: Array,
    acceleration_share: float,
    reserves: Reserves,
) -> float:
    """Return the most that the next period may ramp to, along a path that ends after `left` rad.

    Args:
        state: position, velocity and acceleration, shape (4, n).
        direction: the path's unit tangent, shape (n,).
        left: from the position to the end, in rad.
        target: that end, shape (n,).
        period: in s.
        limit: the acceleration limits, shape (n,).
        acceleration_share: the share of its full deceleration that the stop is to use.
        reserves: at `state`.
    """
    backward = np.empty(len(direction))
    v = a = 0.0
    for j in range(len(direction)):
        v += direction[j] * state[VELOCITY, j]
        a += direction[j] * state[ACCELERATION, j]
        backward[j] = -direction[j]
    jerk = _DUE_SHARE * _JERK_SHARE / largest_share(backward, reserves.jerk)
    full = 1 / largest_share(backward, limit)
    share = _DUE_SHARE * ACCELERATION_SHARE * acceleration_share
    braking = min(share * full, _DUE_SHARE / torque_share(reserves, backward))
    most = _most_for(v, a, left, full, braking, jerk, period)
    # On a bend, a joint that the bend speeds up has more to undo than its share of the path.
    for j in range(len(direction)):
        sign = np.sign(direction[j])
        own = sign * (target[j] - state[POSITION, j])
        if abs(direction[j]) > _LEADING and own > _DIRECT * left * abs(direction[j]):
            jerk = _DUE_SHARE * _JERK_SHARE * reserves.jerk[j] * max(acceleration_share, _SPARING)
            own_v = sign * state[VELOCITY, j]
            own_a = sign * state[ACCELERATION, j]
            allowed = _most_for(own_v, own_a, own, limit[j], share * limit[j], jerk, period)
            if allowed < 0.99 * limit[j]:
                most = min(most, a + (allowed - own_a) / abs(direction[j]))
    return max(most, -full)


@lean_kernel
def _most_for(
    v: float, a: float, left: float, full: float, braking: float, jerk: float, period: float
) -> float:
    """Return, by bisection, the most acceleration up to `full` that still allows the stop."""
    low = -full
    high = full
    for _ in range(20):
        middle = (low + high) / 2
        way = period * (v + period * (a / 3 + middle / 6))
        way += _stopping_way(v + period * (a + middle) / 2, middle, braking, jerk, period)
        if way < left:
            low = middle
        else:
            high = middle
    return low


@lean_kernel
def _stopping_way(v: float, a: float, most: float, jerk: float, period: float) -> float:
    """Return the shortest stop's way, whose ramps last whole periods: half of one more each."""
    if v <= 0:
        return 0.0
    braking = min(most, np.sqrt(jerk * v + a * a / 2))
    ramp_in = max(a + braking, 0.0) / jerk + period / 4
    ramp_out = braking / jerk + period / 2
    later = max(v + (a - braking) * ramp_in / 2, 0.0)
    way = ramp_in * (v + ramp_in * (a / 3 - braking / 6))
    return way + later**2 / (2 * braking) + braking * ramp_out**2 / 24


@kernel
def _plan(
    state: Array,
    target: Array,
    period: float,
    limit: Array,
    acceleration_share: float,
    reserves: Reserves,
    phases: np.ndarray,
    periods: int,
) -> tuple[Array, Array]:
    """Go on with the `periods` that are left of `phases` (3,), or search; zero them for no way."""
    corners = np.zeros((2, len(target)))
    if periods >= 3:
        phases[_RAMP_OUT] = min(phases[_RAMP_OUT], periods - 2)
        phases[_RAMP_IN] = max(periods - phases[_RAMP_OUT] - phases[_MIDDLE], 1)
        phases[_MIDDLE] = periods - phases[_RAMP_OUT] - phases[_RAMP_IN]
        _solve(state, target, period, phases, corners)
    kept = periods >= 3 and _fits(state, corners, period, phases, reserves.jerk)
    if not (kept and _is_within(corners, limit, MOST_ACCELERATION, 1.03, reserves)):
        share = ACCELERATION_SHARE * acceleration_share
        passes = False
        while not _search(state, target, period, limit, share, passes, reserves, phases, corners):
            if passes:
                phases[:] = 0
                break
            passes = share >= MOST_ACCELERATION
            share = min(2 * share, MOST_ACCELERATION)
    times = np.zeros(_END + 1)
    knots = np.zeros((_END + 1, KNOT_ROWS, len(target)))
    for j in range(len(target)):
        for row in range(KNOT_ROWS):
            knots[0, row, j] = state[row, j]
        for k in (_RAMP_IN, _MIDDLE, _RAMP_OUT):
            times[k + 1] = times[k] + period * phases[k]
            advance_joint(knots, k, j, period * phases[k], corners[k, j] if k < _RAMP_OUT else 0.0)
        knots[_END, POSITION, j] = target[j]
        knots[_END, VELOCITY, j] = 0.0
    return times, knots


@kernel
def _search(
    state: Array,
    target: Array,
    period: float,
    limit: Array,
    share: float,
    passes: bool,
    reserves: Reserves,
    phases: np.ndarray,
    corners: Array,
) -> bool:
    """Write the fewest periods for each phase, and their `corners`; return whether any will do.

    Only if it `passes` may the arm run past the target and come back.
    """
    stop = largest_share(state[VELOCITY], limit) / share
    shift = 0.0
    jerk = np.empty(len(target))
    for j in range(len(target)):
        shift = max(shift, abs(target[j] - state[POSITION, j]) / (share * limit[j]))
        jerk[j] = _JERK_SHARE * reserves.jerk[j]
    longest = int(2 * MOST_ACCELERATION * largest_share(limit, jerk) / period) + 2
    total = max(int(stop / period), 3)
    while total * period < passes * stop + max(stop, 2 * np.sqrt(shift)) + 0.2:
        for ramp_in in range(1, min(total - 1, longest), longest // 16 + 1):
            for ramp_out in range(1, min(total - ramp_in, longest // 2 + 1), longest // 16 + 1):
                phases[_RAMP_IN] = ramp_in
                phases[_MIDDLE] = total - ramp_in - ramp_out
                phases[_RAMP_OUT] = ramp_out
                _solve(state, target, period, phases, corners)
                returning = 0.0
                for j in range(len(target)):
                    returning += corners[_B, j] * (target[j] - state[POSITION, j])
                gentle = (passes or returning <= 0) and _fits(state, corners, period, phases, jerk)
                if gentle and _is_within(corners, limit, share, 1.0, reserves):
                    return True
        total += 1 + total // 60
    return False


@lean_kernel
def _solve(state: Array, target: Array, period: float, phases: np.ndarray, corners: Array) -> None:
    """Write A and B. Each is the peak of a triangle of acceleration, with its area and centroid."""
    first = period * phases[_RAMP_IN]
    second = first + period * phases[_MIDDLE]
    end = second + period * phases[_RAMP_OUT]
    for j in range(len(target)):
        present = state[ACCELERATION, j] * first / 2
        area = -state[VELOCITY, j] - present
        moment = state[POSITION, j] - target[j] - present * first / 3
        later = (3 * moment - area * (first + second)) / end
        corners[_A, j] = 2 * (area - later) / second
        corners[_B, j] = 2 * later / (end - first)


@lean_kernel
def _is_steep(before: Array, after: Array, duration: float, jerk: Array) -> bool:
    steep = False
    for j in range(len(jerk)):
        steep |= not abs(after[j] - before[j]) <= duration * jerk[j]
    return steep


@lean_kernel
def _fits(state: Array, corners: Array, period: float, phases: np.ndarray, jerk: Array) -> bool:
    return not (
        _is_steep(state[ACCELERATION], corners[_A], period * phases[_RAMP_IN], jerk)
        or _is_steep(corners[_A], corners[_B], period * phases[_MIDDLE], jerk)
        or largest_share(corners[_B], jerk) > period * phases[_RAMP_OUT]
    )


@lean_kernel
def _is_within(
    corners: Array, limit: Array, share: float, torque: float, reserves: Reserves
) -> bool:
    """Return whether A and B keep a share of the acceleration limits, and of the spare torque."""
    within = True
    for k in (_A, _B):
        within &= largest_share(corners[k], limit) <= share
        within &= torque_share(reserves, corners[k]) <= torque
    return within
