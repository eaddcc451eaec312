"""What every policy offers the goal executor."""

from typing import NamedTuple, Protocol

from geodf_ros.arrays import Array
from geodf_ros.motion.signals import Pace
from geodf_ros.routes.problem import Problem


class Steering(NamedTuple):
    """What a policy asks for at one instant.

    Attributes:
        velocity: of the look-ahead point, shape (n,).
        weight: the metric there, shape (n, n).
        distance: the geodesic distance that is left.
        clearance: the distance to hold from everything, in m.
    """

    velocity: Array
    weight: Array
    distance: float
    clearance: float


class Policy(Protocol):
    """Something that leads the arm to `problem.target`.

    Attributes:
        problem: where to, and through what.
        pace: for the command of the last `steer`. Without one, the velocity brakes by itself.
    """

    problem: Problem
    pace: Pace | None

    def steer(self, ahead: Array, speed: float, velocity: Array | None = None) -> Steering:
        """Return what to do at the look-ahead point (n,).

        Args:
            ahead: `Reference.ahead`.
            speed: the goal's share of the velocity limits.
            velocity: `Reference.velocity`. Without it there is no pace.
        """

    def predict(self, ahead: Array) -> Array | None:
        """Return the path (k, n) from there to the target, or nothing if it will not arrive."""
