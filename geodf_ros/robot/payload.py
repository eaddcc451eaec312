"""What the hand carries, as the dynamics see it."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import finite_vector
from geodf_ros.errors import InputError


@dataclass(frozen=True)
class Payload:
    """A point mass that the hand carries. The sum of two is one at their centre of mass.

    Attributes:
        mass: In kg.
        centre: In m, in the flange frame.
    """

    mass: float
    centre: tuple[float, float, float] = (0.0, 0.0, 0.0)

    def __post_init__(self) -> None:
        """Refuse what no hand can carry."""
        if not 0 <= self.mass <= 100:
            raise InputError(f"the payload's mass must be 0 to 100 kg, got {self.mass}")
        if np.abs(finite_vector(self.centre, 3, "the payload's centre")).max() > 1:
            raise InputError(f"the payload's centre must be within 1 m, got {self.centre}")

    def __add__(self, other: "Payload") -> "Payload":
        mass = self.mass + other.mass
        if not mass:
            return self
        centre = np.average([self.centre, other.centre], axis=0, weights=[self.mass, other.mass])
        return Payload(mass, tuple(centre.tolist()))
