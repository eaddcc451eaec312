"""The Jacobi metric, whose geodesics are the motions of an arm that coasts under gravity."""

from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric
from geodf_ros.metrics.kinetic import KineticMetric
from geodf_ros.robot import Robot

HEADROOM = 0.2
"""How far the default total energy lies above the highest potential, as a share of it."""


class JacobiMetric(Metric):
    """G = 2 (H - P(q)) M(q), for the total energy H and the potential energy P.

    Args:
        robot: The arm.
        total_energy: H in joules. It must exceed the highest potential within the joint limits,
            and is 1.2 times that by default. The larger it is, the less gravity bends the paths.
    """

    name = "jacobi"

    def __init__(self, robot: Robot, total_energy: float | None = None) -> None:
        super().__init__(robot)
        highest = highest_potential(robot)
        if total_energy is None:
            total_energy = float(f"{highest + HEADROOM * abs(highest):.4g}")
        if not highest < total_energy < np.inf:
            raise InputError(
                f"total_energy must be finite and above {highest:.4g} J, the highest potential "
                f"energy of {robot.name}; got {total_energy}"
            )
        self.total_energy = float(total_energy)
        self._kinetic = KineticMetric(robot)

    @property
    def parameters(self) -> dict[str, Any]:
        """The total energy in joules."""
        return {"total_energy": self.total_energy}

    def tensor(self, q: Array) -> Array:
        """Return the mass matrix times twice the kinetic energy that is left at q."""
        return 2 * (self.total_energy - self.robot.potential_energy(q)) * self.robot.mass_matrix(q)

    def energy_gradient(self, q: Array, v: Array) -> Array:
        """Return d(v'Gv)/dq by the product rule; the gradient of P is the gravity torque."""
        spare = self.total_energy - self.robot.potential_energy(q)
        inertial = v @ self.robot.mass_matrix(q) @ v
        return 2 * (spare * self._kinetic.energy_gradient(q, v) - inertial * self.robot.gravity(q))


def highest_potential(robot: Robot) -> float:
    """Return the largest potential energy within the joint limits, in joules.

    Climbs the gravity torque from the highest of a fixed set of samples, so it is repeatable.
    """
    lower, upper = robot.limits.lower, robot.limits.upper
    samples = np.random.default_rng(0).uniform(lower, upper, (500, robot.dof))
    return max(_climb(robot, q) for q in sorted(samples, key=robot.potential_energy)[-4:])


def _climb(robot: Robot, q: Array) -> float:
    """Return the potential at the summit near q, by sign ascent with a stride for each joint."""
    strides, previous = np.full(robot.dof, 0.1), np.zeros(robot.dof)
    for _ in range(100):
        uphill = np.sign(robot.gravity(q))
        strides = np.minimum(strides * np.where(uphill * previous < 0, 0.5, 1.2), 0.3)
        q, previous = np.clip(q + strides * uphill, robot.limits.lower, robot.limits.upper), uphill
    return float(robot.potential_energy(q))
