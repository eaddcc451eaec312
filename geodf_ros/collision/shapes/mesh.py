"""A triangle mesh."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import SURFACE
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.shapes.base import Shape, Triangles
from geodf_ros.collision.surface import Mesh


class MeshShape(Shape):
    """The triangles of a `Mesh`, scaled along each axis. Only they are solid: a bin is hollow."""

    name = "mesh"
    dimensions = ("scale x", "scale y", "scale z")
    surface_type = Mesh
    surface: Mesh

    def triangles(self) -> Triangles:
        """Return the scaled mesh."""
        return self.surface.vertices * np.array(self.size), self.surface.triangles

    def bounds(self) -> Array:
        """Return the scaled mesh's bounds."""
        return self.surface.bounds * self.size

    def solid(self) -> Solid:
        """Return the tree that every obstacle of this mesh and scale shares."""
        return Solid(SURFACE, np.abs(self.bounds()).max(axis=0), 0.0, self.surface.tree(self.size))
