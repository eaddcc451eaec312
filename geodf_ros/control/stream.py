"""The reference while the arm is driven. Only a vetted tail ever replaces the last one."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.control import tail
from geodf_ros.control.constraints import jerk_limit
from geodf_ros.control.window import SAME_TIME, Window, sample, splice
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.timeouts import HISTORY, LEAD, MEMORY
from geodf_ros.robot import Robot

_TORQUE_SHARE = 0.95


class Stream:
    """Knots from a little before now to rest. Up to `time` they are committed; after it, a tail.

    Args:
        robot: the arm, with its payload.
        position: where it rests, shape (n,).
        now: in s.
        period: the control period in s.
        gravity: whether the efforts include gravity.
        rotors: the share of the rotors' inertia that they include.
    """

    def __init__(
        self, robot: Robot, position: Array, now: float, period: float, gravity: bool, rotors: float
    ) -> None:
        self._robot, self._period, self._gravity = robot, period, gravity
        self._hidden_inertia = (1 - rotors) * robot.rotor_inertia
        limits = robot.limits
        self._jerk, self._torque = jerk_limit(limits), _TORQUE_SHARE * limits.torque
        self._edges = joint_box(limits) + np.outer([-0.9, 0.9], limits.margin)
        # A loaded arm may lack the torque to brake at the acceleration limits.
        self._brakings = [share * limits.acceleration for share in (1.0, 0.65, 0.4)]
        self.time = now + LEAD
        self._times, self._knots = (
            np.array([now - MEMORY, now - HISTORY]),
            np.zeros((2, 4, robot.dof)),
        )
        self._knots[:, 0], self._knots[:, 3] = position, robot.gravity(position) * gravity

    @property
    def rest_time(self) -> float:
        """When the tail ends, in s."""
        return self._times[-1]

    @property
    def rest_position(self) -> Array:
        """Where it ends, shape (n,)."""
        return self._knots[-1, 0]

    def at(self, time: float) -> Array:
        """Return position, velocity, acceleration and effort (4, n) at a time in s."""
        return sample(self._times, self._knots, time)

    def is_due(self, now: float) -> bool:
        """Return whether another period is to be committed. After a delay, skip along the tail."""
        late = now + LEAD / 2 - self.time
        if late > 0:
            self.time += self._period * np.ceil(late / self._period)
        return self.time < now + LEAD + 0.75 * self._period

    def advance(
        self, acceleration: Array, collision: CollisionModel, margin: float, now: float
    ) -> bool:
        """Commit a period that ramps to `acceleration`, if its tail is safe; say whether it was."""
        limits, state = self._robot.limits, self.at(self.time)
        for braking in self._brakings:
            times, knots = tail.extend(
                self.time, state, acceleration, self._period, braking, self._jerk
            )
            fits, path = tail.vet(times, knots, self._edges, limits.velocity, limits.envelopes)
            if not fits:
                return False
            if self._fill_efforts(knots[1:]):
                break
        else:
            return False
        if collision.first_contact(path, margin) < np.inf:
            return False
        self._times, self._knots = splice(self._times, self._knots, now - MEMORY, times, knots)
        self.time += self._period
        return True

    def brake(self) -> None:
        """Commit the next period of the tail."""
        self.time += self._period

    def window(self, now: float) -> Window:
        """Return what to send. At rest it reaches past now, or the receiver would reject it."""
        first = max(int(self._times.searchsorted(now - HISTORY + SAME_TIME)) - 1, 0)
        times, knots = self._times[first:], self._knots[first:]
        if self.rest_time < self.time:
            times = np.append(np.maximum(times, now - 1), self.time + LEAD)
            knots = np.concatenate([knots, knots[-1:]])
        return Window(times, knots[:, 0], knots[:, 1], knots[:, 2], knots[:, 3])

    def _fill_efforts(self, knots: Array) -> bool:
        """Write the feed-forward of each knot; return whether the arm has the torque for them."""
        robot = self._robot
        torques = np.array([robot.inverse_dynamics(k[0], k[1], k[2]) for k in knots])
        knots[:, 3] = torques - self._hidden_inertia * knots[:, 2]
        if not self._gravity:
            knots[:, 3] -= [robot.gravity(q) for q in knots[:, 0]]
            knots[-1, 3] = 0
        return bool((np.abs(torques) <= self._torque).all())
