"""What every policy offers the goal executor."""

from typing import NamedTuple, Protocol

from geodf_ros.arrays import Array
from geodf_ros.routes.problem import Problem


class Steering(NamedTuple):
    """A velocity (n,), the metric (n, n), the geodesic distance left, and the clearance in m."""

    velocity: Array
    weight: Array
    distance: float
    clearance: float


class Policy(Protocol):
    """Something that leads the look-ahead point to `problem.target`."""

    problem: Problem

    def steer(self, ahead: Array, speed: float) -> Steering:
        """Return what to do at the look-ahead point, at a share `speed` of the limits."""

    def predict(self, ahead: Array) -> Array | None:
        """Return the path (k, n) from there to the target, or nothing if it will not arrive."""
