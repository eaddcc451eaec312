"""One thing in the scene: a shape, where it is, and what it weighs."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, check_range, finite_vector, rotation_matrix, unit_vector
from geodf_ros.collision.files.surface_files import read_mesh, read_points
from geodf_ros.collision.kernels.solids import Solid, make_table, point_distances
from geodf_ros.collision.shapes import Shape, find_shape
from geodf_ros.collision.shapes.base import Triangles
from geodf_ros.collision.surface import Mesh, PointCloud, Surface
from geodf_ros.collision.units import check_metres
from geodf_ros.errors import InputError
from geodf_ros.frames import split_pose

MAX_NAME_LENGTH = 200
MAX_MASS = 1000.0
MAX_EXTENT = 100.0
"""The largest size or coordinate in m; more is a mistake of units."""


@dataclass(frozen=True)
class Obstacle:
    """A box, a cylinder about its z axis, a sphere, a mesh or a point cloud.

    Attributes:
        name: an obstacle replaces the one of the same name.
        type: `box`, `cylinder`, `sphere`, `mesh`, `points`, or the name of a registered `Shape`.
        size: in m; a box's three edges, a cylinder's radius and height, or the radius of a sphere
            or of each point. For a mesh, its scale along each axis.
        position: of the centre, or of a mesh's or a cloud's origin, in m.
        quaternion_xyzw: its orientation.
        frame: empty for the base frame; the tool or flange frame for an object held in the hand.
        velocity: in m/s. The planner fills it in for an obstacle that it sees being moved.
        mass: in kg, or 0 if it is not known. While the obstacle is held, it is part of the payload.
        surface: the `Mesh` of a mesh, or the `PointCloud` of points.
    """

    name: str
    type: str
    size: Sequence[float]
    position: Sequence[float]
    quaternion_xyzw: Sequence[float] = (0.0, 0.0, 0.0, 1.0)
    frame: str = ""
    velocity: Sequence[float] = (0.0, 0.0, 0.0)
    mass: float = 0.0
    surface: Surface | None = None

    def __post_init__(self) -> None:
        """Check every field, and store the numbers as tuples so that obstacles compare."""
        if not isinstance(self.name, str) or not 0 < len(self.name) <= MAX_NAME_LENGTH:
            raise InputError(f"an obstacle needs a name of 1 to {MAX_NAME_LENGTH} characters")
        try:
            self._check()
        except InputError as error:
            raise InputError(f"obstacle {self.name!r}: {error}") from None

    @classmethod
    def mesh(
        cls,
        name: str,
        mesh: Mesh | str | os.PathLike[str],
        position: Sequence[float] = (0.0, 0.0, 0.0),
        scale: float | Sequence[float] = 1.0,
        **fields: Any,
    ) -> "Obstacle":
        """Return an obstacle of triangles.

        Args:
            name: of the obstacle.
            mesh: a `Mesh`, or an STL, OBJ, PLY, DAE or GLB file by its path or `package://`.
            position: of the mesh's origin, in m.
            scale: one factor, or one for each axis; 0.001 for a mesh in millimetres.
            **fields: the other attributes, such as `quaternion_xyzw`, `frame` and `mass`.
        """
        surface = mesh if isinstance(mesh, Mesh) else read_mesh(mesh)
        size: Any = [scale] * 3 if isinstance(scale, Real) else scale
        return cls(name, "mesh", size, position, surface=surface, **fields)

    @classmethod
    def points(
        cls,
        name: str,
        points: PointCloud | ArrayLike | str | os.PathLike[str],
        radius: float,
        position: Sequence[float] = (0.0, 0.0, 0.0),
        **fields: Any,
    ) -> "Obstacle":
        """Return an obstacle of a ball round each point.

        Args:
            name: of the obstacle.
            points: a `PointCloud`, the array for one, or a PLY or PCD file.
            radius: of each ball, in m. Three quarters of the points' spacing closes the gaps.
            position: of the cloud's origin, in m.
            **fields: the other attributes, such as `quaternion_xyzw` and `frame`.
        """
        if isinstance(points, str | os.PathLike):
            points = read_points(points)
        surface = points if isinstance(points, PointCloud) else PointCloud(points)
        return cls(name, "points", [radius], position, surface=surface, **fields)

    @cached_property
    def pose(self) -> Array:
        """The pose in `frame`, shape (4, 4)."""
        pose = np.eye(4)
        pose[:3, :3] = rotation_matrix(self.quaternion_xyzw)
        pose[:3, 3] = self.position
        return pose

    @cached_property
    def shape(self) -> Shape:
        """Its shape, about its own origin."""
        return find_shape(self.type)(self.size, self.surface)

    @cached_property
    def bounds(self) -> Array:
        """The lowest and highest coordinates in its own frame, shape (2, 3), in m."""
        return self.shape.bounds()

    @cached_property
    def centre(self) -> Array:
        """The middle of its bounds, in `frame`, shape (3,). Its mass is taken to be there."""
        return self.pose[:3, :3] @ self.bounds.mean(axis=0) + self.position

    @cached_property
    def solid(self) -> Solid:
        """Its shape for the kernels. The first use builds a mesh's or a cloud's search tree."""
        return self.shape.solid()

    @cached_property
    def row(self) -> Array:
        """Its row in a table of solids."""
        return self.solid.row(self.pose, self.velocity)

    def triangles(self) -> Triangles:
        """Return vertices (n, 3) in its own frame and triangles (m, 3), for drawing and simulating.

        A cloud has its points for vertices, and no triangles.
        """
        return self.shape.triangles()

    def extent(self, direction: ArrayLike) -> float:
        """Return its width in m along a direction (3,) in `frame`, as between two flat fingers."""
        return self.shape.extent(unit_vector(direction, "direction") @ self.pose[:3, :3])

    def distance(self, points: ArrayLike, cap: float = np.inf) -> Array:
        """Return the distance in m, at most `cap`, from each of `points` (n, 3) in `frame`.

        It is negative inside a solid. A mesh is its triangles alone, and has no inside.
        """
        rows = np.ascontiguousarray(points, float).reshape(-1, 3)
        return point_distances(make_table([self.row], [self.solid]), rows, float(cap))

    def moved(self, pose: Array, frame: str) -> "Obstacle":
        """Return it at rest at a pose (4, 4) in a frame."""
        position, quaternion = split_pose(pose)
        return replace(
            self, position=position, quaternion_xyzw=quaternion, frame=frame, velocity=(0, 0, 0)
        )

    def _check(self) -> None:
        object.__setattr__(self, "type", str(self.type).lower())
        kind = find_shape(self.type)
        if isinstance(self.size, int | float):
            object.__setattr__(self, "size", [self.size])
        counts = {"size": len(kind.dimensions), "position": 3, "quaternion_xyzw": 4, "velocity": 3}
        for field, count in counts.items():
            values = finite_vector(getattr(self, field), count, field).tolist()
            object.__setattr__(self, field, tuple(values))
        if min(self.size) <= 0:
            raise InputError(f"size must be positive, got {list(self.size)}")
        if max(map(abs, (*self.size, *self.position))) > MAX_EXTENT:
            raise InputError(f"size and position must be within {MAX_EXTENT:g} m")
        rotation_matrix(self.quaternion_xyzw)
        check_range(self.mass, "mass", 0, MAX_MASS)
        object.__setattr__(self, "mass", float(self.mass))
        if not isinstance(self.surface, kind.surface_type or type(None)):
            wanted = f"a {kind.surface_type.__name__}" if kind.surface_type else "nothing"
            raise InputError(f"the type {self.type} takes {wanted} for its surface")
        if self.surface is not None:
            check_metres(self.name, self.surface, self.bounds)
