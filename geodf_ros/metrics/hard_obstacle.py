"""Hard obstacles: a metric that no path may cross where the arm is in collision."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geodf_ros.arrays import Array
from geodf_ros.metrics.base import bounded
from geodf_ros.metrics.scene_metric import Base, Obstacles, SceneMetric
from geodf_ros.robot import Robot


class HardObstacleMetric(SceneMetric):
    """A base metric outside obstacles, and a wall inside. Its geodesics graze the margin.

    Fast marching never enters the wall. Solvers that need finite numbers see it as a region in
    which every length is `slowness` times as long.

    Args:
        robot: The arm.
        obstacles: What must not be touched.
        base: The metric outside.
        margin: The clearance in m below which a configuration counts as inside.
        slowness: The factor on lengths inside.
    """

    name = "hard_obstacle"

    def __init__(
        self,
        robot: Robot,
        obstacles: Obstacles,
        base: Base = "kinetic",
        margin: float = 0.0,
        slowness: float = 10.0,
    ) -> None:
        super().__init__(robot, obstacles, base)
        self.margin = bounded(margin, "margin", 0)
        self.slowness = bounded(slowness, "slowness", 1)

    @property
    def parameters(self) -> dict[str, Any]:
        """The obstacles, the base metric, the margin and the slowness."""
        return super().parameters | {"margin": self.margin, "slowness": self.slowness}

    def is_free(self, q: ArrayLike) -> NDArray[np.bool_]:
        """Tell, shape (...), which configurations of shape (..., n) keep the margin."""
        return self.collisions.clearance(q, cap=self.margin + 0.01) > self.margin

    def tensor(self, q: Array) -> Array:
        """Return the base metric, times the squared slowness in collision."""
        return self.base.tensor(q) * (1.0 if self.is_free(q) else self.slowness**2)
