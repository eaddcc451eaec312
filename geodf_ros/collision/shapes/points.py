"""A point cloud."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import SURFACE
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.shapes.base import Shape, Triangles
from geodf_ros.collision.surface import PointCloud


class Points(Shape):
    """A ball of one radius round each point of a `PointCloud`."""

    name = "points"
    dimensions = ("radius",)
    surface_type = PointCloud
    surface: PointCloud

    def triangles(self) -> Triangles:
        """Return the balls' centres, and no triangles."""
        return self.surface.vertices.astype(float), self.surface.triangles

    def bounds(self) -> Array:
        """Return the bounds of the balls."""
        return self.surface.bounds + np.outer((-1, 1), self.size)

    def extent(self, direction: Array) -> float:
        """Return the width of the balls."""
        return super().extent(direction) + 2 * self.size[0]

    def solid(self) -> Solid:
        """Return the tree of the points, rounded by the radius."""
        half = np.abs(self.surface.bounds).max(axis=0)
        return Solid(SURFACE, half, self.size[0], self.surface.tree())
