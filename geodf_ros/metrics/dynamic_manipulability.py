"""The pullback of the dynamic manipulability ellipsoid."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics.pullback import PullbackMetric


class DynamicManipulabilityMetric(PullbackMetric):
    """G = J'(J M^-1 J')J + λI: motion is cheap along the directions in which the tool is heavy."""

    name = "dynamic_manipulability"

    def task_tensor(self, q: Array, jacobian: Array) -> Array:
        """Return the inverse of the tool's apparent inertia, shape (6, 6)."""
        return jacobian @ np.linalg.solve(self.robot.mass_matrix(q), jacobian.T)
