"""What makes one IK solution more natural than another."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.robot import Robot

_ROOM = 0.25
"""A joint that is nearer to a limit than this, in rad, counts against a posture."""

_AT_LIMIT = 0.6
"""What a joint on its limit costs, as a length in the metric."""

_HOMING = 0.25
_MILD = 0.04
"""What a squared radian from home costs, and the share of that for an arm that is twisted."""

_TWISTED = 1.2
"""How far in rad the rolling joints are from home in an arm that counts as twisted."""

_ROLLING = 0.05
"""A joint whose home is within this share of its range from the middle rolls a link."""


class Posture:
    r"""The cost $P(q)$ that is added to the distance when IK solutions are ranked.

    It grows near the joint limits and with the distance from home. Choosing by distance alone
    winds the arm up over many goals. The cost shrinks with the move, so that a small step stays
    small, and it is mild for an arm that starts twisted, which is brought back little by little.

    Args:
        robot: the arm.
        start: where it is, shape (n,).
        nearest: the length in the metric to the nearest solution.
        weight: `Settings.posture_weight`; 0 makes the cost zero.
    """

    def __init__(self, robot: Robot, start: Array, nearest: float, weight: float) -> None:
        limits = robot.limits
        self._home = robot.home
        self._lower = limits.lower + _ROOM
        self._upper = limits.upper - _ROOM
        middle = (limits.lower + limits.upper) / 2
        rolls = np.abs(robot.home - middle) < _ROLLING * (limits.upper - limits.lower)
        twist = np.linalg.norm(((start - robot.home) * rolls)[1:-1])
        natural = _MILD + (1 - _MILD) * np.exp(-((twist / _TWISTED) ** 4))
        # The first joint must face the goal, and the last one must turn the tool.
        shares = np.where(rolls, 1.0, 0.3)
        shares[0] = 0.15
        shares[-1] = 0.02
        scale = weight * min(nearest, 1.0)
        self._homing = scale * natural * _HOMING * shares
        self._barrier = scale * np.sqrt(natural) * _AT_LIMIT / _ROOM**2

    def cost(self, q: Array) -> Array:
        """Return the cost of configurations (..., n), as a length in the metric."""
        crowding = np.square(self._excess(q)).sum(axis=-1)
        return np.square(q - self._home) @ self._homing + self._barrier * crowding

    def derivatives(self, q: Array) -> tuple[Array, Array]:
        """Return the cost's gradient (n,) and its Hessian (n, n) at one configuration."""
        excess = self._excess(q)
        gradient = 2 * (self._homing * (q - self._home) + self._barrier * excess)
        return gradient, np.diag(2 * (self._homing + self._barrier * (excess != 0)))

    def _excess(self, q: Array) -> Array:
        return np.maximum(q - self._upper, 0) + np.minimum(q - self._lower, 0)
