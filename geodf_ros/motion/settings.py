"""What a user may choose about planning."""

from dataclasses import dataclass
from numbers import Integral
from typing import Literal

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.errors import InputError
from geodf_ros.motion.speed import LEAST_SPEED


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Choices that the planner and task priority share.

    Attributes:
        speed: the share of the velocity limits for a goal that gives none.
        safety_margin: in m. Farther than this from everything, the flow keeps its direction.
            Within it the arm slides along, and is eased out to half of it.
        projector: `metric` removes what a constraint forbids at the least cost in the metric;
            `moore_penrose` is the paper's unweighted projector.
        route_budget: the most seconds to search for a route round clutter; 0 never searches.
        seed: of the IK seeds and the route search.
        posture_weight: how much a natural posture counts against a short way, among IK solutions.
            0 takes the nearest one, as the paper does.
    """

    speed: float = 1.0
    safety_margin: float = 0.02
    projector: Literal["metric", "moore_penrose"] = "metric"
    route_budget: float = 5.0
    seed: int = 0
    posture_weight: float = 1.0

    def __post_init__(self) -> None:
        check_range(self.speed, "speed", LEAST_SPEED, 1)
        check_range(self.safety_margin, "safety_margin", 0.002, 0.2)
        check_range(self.route_budget, "route_budget", 0, 600)
        check_range(self.seed, "seed", 0, 2**31)
        check_range(self.posture_weight, "posture_weight", 0, 10)
        if not isinstance(self.seed, Integral):
            raise InputError(f"seed must be a whole number, got {self.seed!r}")
        if self.projector not in ("metric", "moore_penrose"):
            raise InputError(f"projector must be metric or moore_penrose, got {self.projector!r}")

    def projection_weight(self, metric: Array) -> Array:
        """Return the weight (n, n) of the null-space projection, given the metric there."""
        return metric if self.projector == "metric" else np.eye(len(metric))
