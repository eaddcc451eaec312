"""What a user may choose about planning."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.motion.choices import Choices
from geodf_ros.motion.schema import default


@dataclass(frozen=True, kw_only=True)
class Settings(Choices):
    """Choices that the planner and task priority share.

    Each is the node parameter of that name, and `motion.schema` has its meaning and range.
    """

    speed: float = default("speed")
    safety_margin: float = default("safety_margin")
    projector: Literal["metric", "moore_penrose"] = default("projector")
    route_budget: float = default("route_budget")
    seed: int = default("seed")
    posture_weight: float = default("posture_weight")

    def projection_weight(self, metric: Array) -> Array:
        """Return the weight (n, n) of the null-space projection, given the metric there."""
        return metric if self.projector == "metric" else np.eye(len(metric))
