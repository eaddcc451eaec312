"""The kinetic-energy metric, whose geodesics are the motions of an arm that coasts."""

import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.metrics.base import Metric
from geodf_ros.robot import Robot


class KineticMetric(Metric):
    """G = M(q), the mass matrix, with rotor inertia if the robot has it switched on."""

    name = "kinetic"
    unit = "√kg m"

    def __init__(self, robot: Robot) -> None:
        super().__init__(robot)
        self._data = robot.model.createData()

    def tensor(self, q: Array) -> Array:
        """Return the mass matrix, shape (n, n).

        See the paper's equations (11) and (12).
        """
        return self.robot.mass_matrix(q)

    def energy_gradient(self, q: Array, v: Array) -> Array:
        """Return d(v'Mv)/dq = 2 C'v, which follows from dM/dt = C + C'."""
        return 2 * v @ pin.computeCoriolisMatrix(self.robot.model, self._data, q, v)
