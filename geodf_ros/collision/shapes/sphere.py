"""A sphere."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import SPHERE
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.shapes.base import Shape, Triangles, convex_hull

_VERTICES = 500
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


class Sphere(Shape):
    """A sphere about its centre."""

    name = "sphere"
    dimensions = ("radius",)

    def triangles(self) -> Triangles:
        """Return a polyhedron round it, whose vertices lie on a Fibonacci spiral."""
        heights = (2 * np.arange(_VERTICES) + 1) / _VERTICES - 1
        angles = _GOLDEN_ANGLE * np.arange(_VERTICES)
        rings = np.sqrt(1 - heights**2)
        corners, faces = convex_hull(np.c_[rings * np.cos(angles), rings * np.sin(angles), heights])
        a, b, c = corners[faces].swapaxes(0, 1)
        normals = np.cross(b - a, c - a)
        inner_radius = ((normals * a).sum(axis=1) / np.linalg.norm(normals, axis=1)).min()
        return corners * self.size[0] / inner_radius, faces

    def bounds(self) -> Array:
        """Return two opposite corners of the cube round it."""
        return np.outer((-1, 1), self.size * 3)

    def extent(self, direction: Array) -> float:
        """Return its diameter."""
        return 2 * self.size[0]

    def solid(self) -> Solid:
        """Return its centre, rounded by its radius."""
        return Solid(SPHERE, rounding=self.size[0])
