"""Task-space length, and the base of every metric that is pulled back from task space."""

from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics.base import Metric, bounded
from geodf_ros.robot import Robot


class PullbackMetric(Metric):
    """G = J'WJ + λI, with the tool's Jacobian J. Here W = I, so geodesics move the tool least.

    A subclass chooses another W by overriding `task_tensor`.

    Args:
        robot: The arm.
        regularisation: λ, the price of joint motion that leaves the tool still. Raise it if paths
            wander through the null space or training stalls; they then turn towards straight lines.
        metres_per_radian: The tool's travel that a turn of 1 rad counts as; 0 ignores orientation.
    """

    name = "task_space"

    def __init__(
        self, robot: Robot, regularisation: float = 0.01, metres_per_radian: float = 0.0
    ) -> None:
        super().__init__(robot)
        self.regularisation = bounded(regularisation, "regularisation", 1e-9)
        self.metres_per_radian = bounded(metres_per_radian, "metres_per_radian", 0)
        self._row_scale = np.repeat([1.0, self.metres_per_radian], 3)[:, None]
        self._floor = self.regularisation * np.eye(robot.dof)

    @property
    def parameters(self) -> dict[str, Any]:
        """The regularisation and the weight of orientation."""
        return {"regularisation": self.regularisation, "metres_per_radian": self.metres_per_radian}

    def task_tensor(self, q: Array, jacobian: Array) -> Array:
        """Return W, shape (6, 6), given the Jacobian (6, n) with its angular rows weighted."""
        return np.eye(6)

    def tensor(self, q: Array) -> Array:
        """Return the pulled-back metric, shape (n, n).

        See the paper's equations (14), (15) and (30).
        """
        jacobian = self._row_scale * self.robot.jacobian(q)
        return jacobian.T @ self.task_tensor(q, jacobian) @ jacobian + self._floor
