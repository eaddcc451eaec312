"""A box."""

from itertools import product

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import BOX
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.shapes.base import Shape, Triangles, convex_hull


class Box(Shape):
    """A box about its centre, with edges along the axes."""

    name = "box"
    dimensions = ("x", "y", "z")

    def triangles(self) -> Triangles:
        """Return its twelve triangles."""
        corners, faces = convex_hull(np.array(list(product((-0.5, 0.5), repeat=3))))
        return corners * self.size, faces

    def bounds(self) -> Array:
        """Return two opposite corners."""
        return np.outer((-0.5, 0.5), self.size)

    def extent(self, direction: Array) -> float:
        """Return the sum of its edges' shadows on the direction."""
        return float(np.abs(direction) @ self.size)

    def solid(self) -> Solid:
        """Return the exact box."""
        return Solid(BOX, self.bounds()[1])
