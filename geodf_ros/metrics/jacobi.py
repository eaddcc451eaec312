"""The Jacobi metric, whose geodesics are the motions of an arm that coasts under gravity."""

from numbers import Real
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric
from geodf_ros.metrics.kinetic import KineticMetric
from geodf_ros.metrics.potential import highest_potential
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
    unit = "J s"

    def __init__(self, robot: Robot, total_energy: float | None = None) -> None:
        super().__init__(robot)
        highest = highest_potential(robot)
        if total_energy is None:
            total_energy = float(f"{highest + HEADROOM * abs(highest):.4g}")
        if not isinstance(total_energy, Real) or not highest < float(total_energy) < np.inf:
            raise InputError(
                f"total_energy must be finite and above {highest:.4g} J, the highest potential "
                f"energy of {robot.name}; got {total_energy}"
            )
        self.total_energy: float = float(total_energy)
        self._kinetic: Metric = KineticMetric(robot)

    @property
    def parameters(self) -> dict[str, Any]:
        """The total energy in joules."""
        return {"total_energy": self.total_energy}

    def tensor(self, q: Array) -> Array:
        """Return the mass matrix times twice the kinetic energy that is left at q.

        See the paper's equations (13) and (61).
        """
        return 2 * (self.total_energy - self.robot.potential_energy(q)) * self.robot.mass_matrix(q)

    def energy_gradient(self, q: Array, v: Array) -> Array:
        """Return d(v'Gv)/dq by the product rule; the gradient of P is the gravity torque."""
        spare = self.total_energy - self.robot.potential_energy(q)
        inertial = v @ self.robot.mass_matrix(q) @ v
        return 2 * (spare * self._kinetic.energy_gradient(q, v) - inertial * self.robot.gravity(q))
