"""The pullback of the kinematic manipulability ellipsoid."""

from geodf_ros.arrays import Array
from geodf_ros.metrics.pullback import PullbackMetric


class ManipulabilityMetric(PullbackMetric):
    """G = J'(JJ')J + λI, as the paper defines it.

    Motion is dear along the directions in which the tool is most mobile, and cheap near a
    singularity. So this metric does not keep paths away from singularities.
    """

    name = "manipulability"

    def task_tensor(self, q: Array, jacobian: Array) -> Array:
        """Return JJ', shape (6, 6)."""
        return jacobian @ jacobian.T
