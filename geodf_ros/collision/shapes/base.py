"""What a kind of shape must say about itself, and the registry of the kinds."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, TypeAlias

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.box_tree import build_tree
from geodf_ros.collision.kernels.convex import SURFACE
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.surface import Surface
from geodf_ros.errors import InputError

Triangles: TypeAlias = tuple[Array, np.ndarray]
"""Vertices (n, 3) in m, and the indices (m, 3) of each triangle's, anticlockwise from outside."""


class Shape(ABC):
    """A solid of one kind and size, about its own origin.

    A new kind needs `name`, `dimensions` and `triangles`, and `register_shape`. It is then read
    from files and messages, checked for collisions, drawn and simulated.

    Attributes:
        name: the `type` of an obstacle of this kind.
        dimensions: what an obstacle's `size` lists.
        surface_type: the bulk that it comes with, if any.
    """

    name: ClassVar[str]
    dimensions: ClassVar[tuple[str, ...]]
    surface_type: ClassVar[type[Surface] | None] = None

    def __init__(self, size: Sequence[float], surface: Surface | None = None) -> None:
        self.size = tuple(size)
        self.surface = surface

    @abstractmethod
    def triangles(self) -> Triangles:
        """Return its surface. Where that is curved, the triangles should enclose it."""

    def bounds(self) -> Array:
        """Return its lowest and highest coordinates, shape (2, 3), in m."""
        vertices, _ = self.triangles()
        return np.array([vertices.min(axis=0), vertices.max(axis=0)])

    def extent(self, direction: Array) -> float:
        """Return its width in m along a unit direction (3,)."""
        return float(np.ptp(self.triangles()[0] @ direction))

    def solid(self) -> Solid:
        """Return it as the collision kernels read it: by default, as its triangles."""
        vertices, faces = self.triangles()
        return Solid(SURFACE, np.abs(vertices).max(axis=0), 0.0, build_tree(vertices[faces]))


SHAPES: dict[str, type[Shape]] = {}
"""Each kind by its name."""


def register_shape(kind: type[Shape]) -> type[Shape]:
    """Make a kind of shape known in this process, and return it, as a class decorator does."""
    if kind.name != kind.name.lower() or SHAPES.setdefault(kind.name, kind) is not kind:
        raise InputError(f"a new shape needs a new name in lower case, got {kind.name!r}")
    return kind


def find_shape(name: str) -> type[Shape]:
    """Return the kind of that name, or refuse it."""
    if name not in SHAPES:
        raise InputError(f"unknown type {name!r:.40}; use {', '.join(SHAPES)}")
    return SHAPES[name]


def convex_hull(points: Array) -> Triangles:
    """Return the triangles of the convex hull of points (n, 3)."""
    from scipy.spatial import ConvexHull

    hull = ConvexHull(points)
    a, b, c = hull.points[hull.simplices].swapaxes(0, 1)
    outward = (np.cross(b - a, c - a) * hull.equations[:, :3]).sum(axis=1) > 0
    return hull.points, np.where(outward[:, None], hull.simplices, hull.simplices[:, ::-1])
