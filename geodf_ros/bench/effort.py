"""What a path costs to drive, with one timing rule for every method so that only paths differ."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.interpolate import BSpline

from geodf_ros.arrays import Array
from geodf_ros.bench.paths import at_shares
from geodf_ros.metrics import KineticMetric
from geodf_ros.robot import Robot

CONTROL_POINTS = 16
PINNED = 2
"""Two equal control points at an end of a cubic spline make the motion rest there."""

PHASES = (np.arange(80) + 0.5) / 80
"""The shares of the duration at which a motion is sampled, for the midpoint rule."""


@dataclass(frozen=True)
class SplineMotion:
    """A motion from rest to rest: a cubic B-spline with `points` (16, n) over `duration` s."""

    robot: Robot
    points: Array
    duration: float

    @classmethod
    def along(cls, robot: Robot, path: Array, duration: float) -> "SplineMotion":
        """Fit the motion that makes minimum-jerk progress along the kinetic length of `path`."""
        progress = PHASES**3 * (10 - 15 * PHASES + 6 * PHASES**2)
        samples = at_shares(KineticMetric(robot), path, progress)
        points = np.zeros((CONTROL_POINTS, robot.dof))
        points[:PINNED] = path[0]
        points[-PINNED:] = path[-1]
        basis = _unit_bases()[0]
        inner = slice(PINNED, -PINNED)
        points[inner] = np.linalg.lstsq(basis[:, inner], samples - basis @ points)[0]
        return cls(robot, points, duration)

    @property
    def times(self) -> Array:
        """The sample times in s, shape (k,)."""
        return self.duration * PHASES

    @property
    def bases(self) -> Array:
        """The matrices that turn `points` into `states`, shape (3, k, 16)."""
        return _unit_bases() / self.duration ** np.arange(3)[:, None, None]

    @cached_property
    def states(self) -> Array:
        """Positions, velocities and accelerations at `times`, shape (3, k, n)."""
        return self.bases @ self.points

    @property
    def path(self) -> Array:
        """The positions with both ends, shape (k + 2, n)."""
        return np.vstack([self.points[0], self.states[0], self.points[-1]])

    def torques(self, gravity: bool = True) -> Array:
        """Return the joint torques at `times`, shape (k, n), with or without holding the weight."""
        total = np.array(list(map(self.robot.inverse_dynamics, *self.states)))
        return total if gravity else total - np.array(list(map(self.robot.gravity, self.states[0])))

    def squared_torque(self, gravity: bool = True) -> float:
        """Return the integral of |torque|^2; its root is the paper's norm torque.

        See the paper's equations (40) and (74).
        """
        return float((self.torques(gravity) ** 2).sum(axis=1).mean() * self.duration)

    def squared_power(self) -> float:
        """Return the integral of (torque'v)^2; its root is the paper's active torque.

        See the paper's equation (75).
        """
        return float(((self.torques() * self.states[1]).sum(axis=1) ** 2).mean() * self.duration)

    def work(self, gravity: bool = True) -> float:
        """Return the positive work of all joints in J: a joint that brakes wins nothing back."""
        power = np.maximum(self.torques(gravity) * self.states[1], 0)
        return float(power.sum(axis=1).mean() * self.duration)


def line_duration(robot: Robot, start: Array, goal: Array) -> float:
    """Return the least time in s of a minimum-jerk line within velocity and acceleration limits."""
    span = np.abs(goal - start)
    limits = robot.limits
    cruise = 15 / 8 * span / limits.velocity
    push = 10 / np.sqrt(3) * span / limits.acceleration
    return float(max(cruise.max(), np.sqrt(push.max()), 1e-3))


@cache
def _unit_bases() -> Array:
    knots = np.r_[0, 0, 0, np.linspace(0, 1, CONTROL_POINTS - 2), 1, 1, 1]
    spline = BSpline(knots, np.eye(CONTROL_POINTS), 3)
    return np.array([spline(PHASES, order) for order in range(3)])
