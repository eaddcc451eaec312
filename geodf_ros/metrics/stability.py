"""The stability-aware metric, whose geodesics prefer postures of low potential energy."""

from typing import Any

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric, bounded
from geodf_ros.metrics.potential import highest_potential, lowest_potential
from geodf_ros.robot import Robot


class StabilityMetric(Metric):
    """G = (1 + ε p(q)) M(q), where p is the potential energy scaled to run from 0 to 1.

    Args:
        robot: The arm.
        strength: ε. The higher it is, the shorter the move for which the arm lowers itself.
    """

    name = "stability"

    def __init__(self, robot: Robot, strength: float = 2.0) -> None:
        super().__init__(robot)
        self.strength = bounded(strength, "strength", 0)
        self._lowest = lowest_potential(robot)
        self._range = highest_potential(robot) - self._lowest
        if self._range < 1e-9:
            raise InputError(f"the potential of {robot.name} is constant; use the kinetic metric")

    @property
    def parameters(self) -> dict[str, Any]:
        """The strength of the bias."""
        return {"strength": self.strength}

    def tensor(self, q: Array) -> Array:
        """Return the scaled mass matrix, shape (n, n).

        See the paper's equations (17) and (31).
        """
        height = (self.robot.potential_energy(q) - self._lowest) / self._range
        return (1 + self.strength * height) * self.robot.mass_matrix(q)
