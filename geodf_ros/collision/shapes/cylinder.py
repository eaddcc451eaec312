"""A cylinder."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import CYLINDER
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.shapes.base import Shape, Triangles, convex_hull

_SIDES = 48


class Cylinder(Shape):
    """A cylinder about its centre, along the z axis."""

    name = "cylinder"
    dimensions = ("radius", "height")

    def triangles(self) -> Triangles:
        """Return the prism round it."""
        angles = np.linspace(0, 2 * np.pi, _SIDES, endpoint=False)
        ring = np.c_[np.cos(angles), np.sin(angles)] / np.cos(np.pi / _SIDES)
        corners, faces = convex_hull(np.vstack([np.insert(ring, 2, z, axis=1) for z in (-1, 1)]))
        return corners * self.bounds()[1], faces

    def bounds(self) -> Array:
        """Return two opposite corners of the box round it."""
        radius, height = self.size
        return np.outer((-1, 1), (radius, radius, height / 2))

    def extent(self, direction: Array) -> float:
        """Return the shadows of its diameter and its height on the direction."""
        radius, height = self.size
        return float(2 * radius * np.hypot(*direction[:2]) + height * abs(direction[2]))

    def solid(self) -> Solid:
        """Return the exact cylinder."""
        return Solid(CYLINDER, self.bounds()[1])
