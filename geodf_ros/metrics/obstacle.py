"""The obstacle-shaped metric, whose geodesics bend round obstacles and keep their distance."""

from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics.base import bounded
from geodf_ros.metrics.scene_metric import Base, Obstacles, SceneMetric
from geodf_ros.robot import Robot

_FADED = 12.0
"""The sigmoid's argument beyond which an obstacle's share is below 1e-5."""


class ObstacleMetric(SceneMetric):
    """A base metric B in which motion along the normal of a near obstacle costs more.

    With the clearance d, its gradient n and s = sigmoid(α (τ - d)), each near pair of bodies adds
    (1 / φ - 1) s nn' / (n'B^-1 n). For B = I that is the paper's metric with its normal weight
    divided by its least value φ; as printed, the weight is below 1 and draws paths to obstacles.
    The cost of entering an obstacle is finite: wrap this in `HardObstacleMetric` to forbid it.

    Args:
        robot: The arm.
        obstacles: What to keep away from.
        base: The metric far from obstacles.
        margin: τ, the clearance in m at which the extra cost is half of its most.
        sharpness: α in 1/m; the cost rises over about 4 / α.
        least_weight: φ. Close to an obstacle, motion along its normal is 1 / sqrt(φ) times as long.
    """

    name = "obstacle"

    def __init__(
        self,
        robot: Robot,
        obstacles: Obstacles,
        base: Base = "kinetic",
        margin: float = 0.1,
        sharpness: float = 40.0,
        least_weight: float = 0.02,
    ) -> None:
        super().__init__(robot, obstacles, base)
        self.margin = bounded(margin, "margin", 0)
        self.sharpness = bounded(sharpness, "sharpness", 1e-3)
        self.least_weight = bounded(least_weight, "least_weight", 1e-6, 1)

    @property
    def parameters(self) -> dict[str, Any]:
        """The obstacles, the base metric and the shape of the cost."""
        shape = {name: getattr(self, name) for name in ("margin", "sharpness", "least_weight")}
        return super().parameters | shape

    def tensor(self, q: Array) -> Array:
        """Return the base metric, stretched along the normal of each near pair.

        See the paper's equation (16).
        """
        base = self.base.tensor(q)
        near = self.collisions.contacts(np.array(q, float), self.margin + _FADED / self.sharpness)
        normals = near.gradient
        nearness = (1 + np.tanh(self.sharpness * (self.margin - near.distance) / 2)) / 2
        mobility = np.einsum("ki,ik->k", normals, np.linalg.solve(base, normals.T))
        weights = (1 / self.least_weight - 1) * nearness / (mobility + 1e-12)
        return base + normals.T * weights @ normals
