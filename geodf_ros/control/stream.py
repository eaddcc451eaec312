"""The reference while the arm is driven. Only a vetted tail ever replaces the last one."""

from collections.abc import Callable

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.compiling import lean_kernel
from geodf_ros.control import tail
from geodf_ros.control.reserves import jerk_limit
from geodf_ros.control.window import (
    ACCELERATION,
    EFFORT,
    KNOT_ROWS,
    POSITION,
    SAME_TIME,
    VELOCITY,
    Window,
    sample,
    splice,
)
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.timeouts import HISTORY, LEAD, MEMORY
from geodf_ros.robot import Robot

_TORQUE_SHARE = 0.95
"""Of the limits on torque and on its rate, for the feed-forward of any window."""

_TAILS = (1.0, 1.0), (0.65, 0.8), (0.4, 0.5)
"""Shares of acceleration and jerk to try for a tail: a loaded arm may lack the torque for all."""

Admits = Callable[[Array, Array], bool]
"""One more check of times and knots."""


class Stream:
    """Knots from a little before now to rest. Up to `time` they are committed; after it, a tail.

    Args:
        robot: the arm, with its payload.
        position: where it rests, shape (n,).
        now: in s.
        period: the control period in s.
        gravity: whether the efforts include gravity.
        rotors: the share of the rotors' inertia that they include.

    Attributes:
        robot: may be replaced by the same arm with another payload.
        time: up to which the knots are committed, in s.
        lands: whether the tail is a landing, which ends on a target.
    """

    def __init__(
        self, robot: Robot, position: Array, now: float, period: float, gravity: bool, rotors: float
    ) -> None:
        self.robot = robot
        self.time = now + LEAD
        self.lands = False
        self._period = period
        self._gravity = gravity
        self._hidden_inertia = (1 - rotors) * robot.rotor_inertia
        limits = robot.limits
        self._jerk = jerk_limit(limits)
        self._edges = joint_box(limits) + np.outer([-0.9, 0.9], limits.margin)
        self._times = np.array([now - MEMORY, now - HISTORY])
        self._knots = np.zeros((2, KNOT_ROWS, robot.dof))
        self._knots[:, POSITION] = position
        self._knots[:, EFFORT] = robot.gravity(position) * gravity

    @property
    def rest_time(self) -> float:
        """When the tail ends, in s."""
        return self._times[-1]

    @property
    def rest_position(self) -> Array:
        """Where it ends, shape (n,)."""
        return self._knots[-1, POSITION]

    @property
    def deadline(self) -> float:
        """The last time in s at which a window could still arrive before the tail begins."""
        return self.time - LEAD / 2

    def at(self, time: float) -> Array:
        """Return position, velocity, acceleration and effort (4, n) at a time in s."""
        return sample(self._times, self._knots, time)

    def is_due(self, now: float) -> bool:
        """Return whether another period is to be committed. After a delay, skip along the tail."""
        late = now - self.deadline
        if late > 0:
            self.time += self._period * np.ceil(late / self._period)
        return self.time < now + LEAD + 0.75 * self._period

    def advance(
        self,
        acceleration: Array,
        collision: CollisionModel,
        margin: float,
        now: float,
        admits: Admits | None = None,
        jerk: Array | None = None,
    ) -> bool:
        """Commit a period that ramps to `acceleration`, if its tail is safe; say whether it was.

        Args:
            acceleration: at the end of the period, shape (n,).
            collision: what the tail must keep clear of.
            margin: by how much, in m.
            now: in s.
            admits: the envelope's check.
            jerk: the most for the tail, shape (n,), if that is less than usual.
        """
        state = self.at(self.time)
        limit = self.robot.limits.acceleration
        jerk = self._jerk if jerk is None else jerk
        for hard, sharp in _TAILS:
            times, knots = tail.extend(
                self.time, state, acceleration, self._period, hard * limit, sharp * jerk
            )
            if self._fill_efforts(times, knots):
                return self._commit(times, knots, collision, margin, now, admits, lands=False)
        return False

    def adopt(
        self,
        times: Array,
        knots: Array,
        collision: CollisionModel,
        margin: float,
        now: float,
        admits: Admits | None = None,
    ) -> bool:
        """As `advance`, for knots that begin at `time` and land on a target."""
        strong = self._fill_efforts(times, knots)
        return strong and self._commit(times, knots, collision, margin, now, admits, lands=True)

    def brake(self) -> None:
        """Commit the next period of the tail."""
        self.time += self._period

    def window(self, now: float) -> Window:
        """Return what to send. At rest it reaches past now, or the receiver would reject it."""
        first = max(int(self._times.searchsorted(now - HISTORY + SAME_TIME)) - 1, 0)
        times = self._times[first:]
        knots = self._knots[first:]
        if self.rest_time < self.time:
            times = np.append(np.maximum(times, now - 1), self.time + LEAD)
            knots = np.concatenate([knots, knots[-1:]])
        return Window(
            times, knots[:, POSITION], knots[:, VELOCITY], knots[:, ACCELERATION], knots[:, EFFORT]
        )

    def _commit(
        self,
        times: Array,
        knots: Array,
        collision: CollisionModel,
        margin: float,
        now: float,
        admits: Admits | None,
        lands: bool,
    ) -> bool:
        """The one way by which knots get into the stream."""
        limits = self.robot.limits
        fits, path = tail.vet(times, knots, self._edges, limits.velocity, limits.envelopes)
        if not fits or (admits and not admits(times, knots)):
            return False
        if collision.first_contact(path, margin) < np.inf:
            return False
        self._times, self._knots = splice(self._times, self._knots, now - MEMORY, times, knots)
        self.time += self._period
        self.lands = lands
        return True

    def _fill_efforts(self, times: Array, knots: Array) -> bool:
        """Write each new knot's feed-forward; return whether the torques keep their limits."""
        robot = self.robot
        torques = np.array(
            [robot.inverse_dynamics(k[POSITION], k[VELOCITY], k[ACCELERATION]) for k in knots]
        )
        new = knots[1:]
        new[:, EFFORT] = torques[1:] - self._hidden_inertia * new[:, ACCELERATION]
        if not self._gravity:
            new[:, EFFORT] -= [robot.gravity(q) for q in new[:, POSITION]]
            new[-1, EFFORT] = 0
        return _keeps_limits(times, torques, robot.limits.torque, robot.limits.torque_rate)


@lean_kernel
def _keeps_limits(times: Array, torques: Array, most: Array, rate: Array) -> bool:
    keeps = True
    for k in range(1, len(times)):
        for j in range(len(most)):
            change = abs(torques[k, j] - torques[k - 1, j])
            keeps &= abs(torques[k, j]) <= _TORQUE_SHARE * most[j]
            keeps &= change <= _TORQUE_SHARE * rate[j] * (times[k] - times[k - 1])
    return keeps
