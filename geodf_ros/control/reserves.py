"""How much acceleration and jerk the arm has the torque for, with its load, where it is now."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.control.window import POSITION, VELOCITY
from geodf_ros.motion.signals import LAG
from geodf_ros.motion.speed import PLANNED_TORQUE
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import Limits

_INERTIAL_RATE = 0.8
"""The share of the torque-rate limits for jerk. The rest is for gravity, Coriolis and feedback."""

_LEAST_ROOM = 0.02
"""The share of its torque limit that a joint may add to a load that already takes all the rest."""


class Reserves(NamedTuple):
    """What bounds the acceleration a at one state: `least` <= `mass` @ a <= `most`.

    Attributes:
        mass: the mass matrix, shape (n, n).
        least: shape (n,), in Nm.
        most: shape (n,), in Nm.
        jerk: shape (n,), the most that keeps the torque rates whatever the signs.
    """

    mass: Array
    least: Array
    most: Array
    jerk: Array

    @classmethod
    def at(cls, robot: Robot, state: Array, jerk: Array) -> "Reserves":
        """Return them for a `state` (4, n) of the loaded robot; `jerk` is its `jerk_limit`."""
        mass = robot.mass_matrix(state[POSITION])
        bias = robot.inverse_dynamics(state[POSITION], state[VELOCITY], np.zeros(robot.dof))
        limits = robot.limits
        return cls(mass, *_bounds(mass, bias, jerk, limits.torque, limits.torque_rate))


def jerk_limit(limits: Limits) -> Array:
    """Return the jerk (n,) that the reference keeps: about what `LAG` asks for at most.

    It is far below the arm's own jerk limit, because the torque rate is the tighter one.
    """
    return np.minimum(limits.acceleration / LAG, limits.jerk)


@lean_kernel
def torque_share(reserves: Reserves, acceleration: Array) -> float:
    """Return the largest share of its spare torque that any joint needs for an acceleration."""
    share = 0.0
    for i in range(len(acceleration)):
        torque = 0.0
        for j in range(len(acceleration)):
            torque += reserves.mass[i, j] * acceleration[j]
        share = max(share, torque / reserves.most[i], torque / reserves.least[i])
    return share


@kernel
def _bounds(
    mass: Array, bias: Array, jerk: Array, torque: Array, torque_rate: Array
) -> tuple[Array, Array, Array]:
    least = np.empty(len(bias))
    most = np.empty(len(bias))
    excess = 1.0
    for i in range(len(bias)):
        least[i] = min(-PLANNED_TORQUE * torque[i] - bias[i], -_LEAST_ROOM * torque[i])
        most[i] = max(PLANNED_TORQUE * torque[i] - bias[i], _LEAST_ROOM * torque[i])
        rate = 0.0
        for j in range(len(bias)):
            rate += abs(mass[i, j]) * jerk[j]
        excess = max(excess, rate / (_INERTIAL_RATE * torque_rate[i]))
    allowed = np.empty(len(bias))
    for j in range(len(bias)):
        allowed[j] = jerk[j] / excess
    return least, most, allowed
