"""The flat metric of joint space."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics.base import Metric


class EuclideanMetric(Metric):
    """G = I: every joint costs the same everywhere, and geodesics are straight lines."""

    name = "euclidean"

    def tensor(self, q: Array) -> Array:
        """Return the identity, shape (n, n)."""
        return np.eye(len(q))
