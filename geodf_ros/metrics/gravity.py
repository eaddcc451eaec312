"""The gravity-torque metric, whose geodesics keep out of postures that are hard to hold."""

from typing import Any

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric, bounded
from geodf_ros.metrics.kinetic import KineticMetric
from geodf_ros.robot import Robot


class GravityMetric(Metric):
    """G = (1 + w |g(q)|^2 / g0^2) M(q), with the gravity torque g and its RMS g0 over joint space.

    It is not in the paper. Most of a slow arm's squared torque, and so of its motors' heat, goes
    into holding its weight, which the kinetic metric does not see. These paths pull the arm in
    before they swing it round.

    Args:
        robot: The arm.
        weight: w. Raise it for slow motions, in which gravity is all that counts; paths lengthen.
    """

    name = "gravity"

    def __init__(self, robot: Robot, weight: float = 4.0) -> None:
        super().__init__(robot)
        self.weight = bounded(weight, "weight", 0)
        shape, limits = (500, robot.dof), robot.limits
        samples = np.random.default_rng(0).uniform(limits.lower, limits.upper, shape)
        typical = np.mean([np.square(robot.gravity(q)).sum() for q in samples])
        if typical < 1e-12:
            raise InputError(f"gravity loads no joint of {robot.name}; use the kinetic metric")
        self._price = self.weight / float(typical)
        self._kinetic, self._data = KineticMetric(robot), robot.model.createData()

    @property
    def parameters(self) -> dict[str, Any]:
        """The weight of the gravity torque."""
        return {"weight": self.weight}

    def tensor(self, q: Array) -> Array:
        """Return the scaled mass matrix, shape (n, n)."""
        torque = self.robot.gravity(q)
        return (1 + self._price * (torque @ torque)) * self.robot.mass_matrix(q)

    def energy_gradient(self, q: Array, v: Array) -> Array:
        """Return d(v'Gv)/dq by the product rule."""
        torque, inertial = self.robot.gravity(q), v @ self.robot.mass_matrix(q) @ v
        slope = pin.computeGeneralizedGravityDerivatives(self.robot.model, self._data, q)
        scale = 1 + self._price * (torque @ torque)
        rise = 2 * self._price * torque @ slope.reshape(len(q), -1)
        return scale * self._kinetic.energy_gradient(q, v) + inertial * rise
