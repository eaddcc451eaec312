"""The stiff servos of an arm whose joints take positions."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.robot.limits import Limits
from geodf_ros.sim.plant import Plant
from geodf_ros.sim.trajectory_controller import PERIOD

LEAST_ROTOR = 0.1
"""In kg m^2. Such an arm is geared, though few descriptions give its motors' inertia."""

_BANDWIDTH = 200.0  # rad/s


class Drives:
    """Follow one position a period, within the torque limits. They know the arm's weight.

    Args:
        plant: the arm, whose present motion they take over.
        limits: its limits.
    """

    def __init__(self, plant: Plant, limits: Limits) -> None:
        self._plant = plant
        self._limits = limits
        self._position = plant.position.copy()
        self._velocity = plant.velocity.copy()

    def follow(self, position: Array) -> Array:
        """Return the torque in Nm for being at `position`, shape (n,), after this period."""
        plant = self._plant
        error = self._position - plant.position
        self._velocity = (position - self._position) / PERIOD
        self._position = position.copy()
        acceleration = _BANDWIDTH**2 * error + 2 * _BANDWIDTH * (self._velocity - plant.velocity)
        total = plant.torque_for(acceleration) + plant.gravity
        return np.clip(total, -self._limits.torque, self._limits.torque) - plant.gravity

    def brake(self) -> Array:
        """Return the torque that brings the arm to rest at its acceleration limits."""
        change = self._limits.acceleration * PERIOD
        velocity = self._velocity - np.clip(self._velocity, -change, change)
        return self.follow(self._position + velocity * PERIOD)
