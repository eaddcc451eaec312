"""MoveIt's objects, each a pose and a list of shapes, as obstacles."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector, unit_vector
from geodf_ros.collision import Mesh, Obstacle
from geodf_ros.errors import InputError
from geodf_ros.frames import pose_matrix, split_pose

DIMENSIONS = {"box": 3, "sphere": 1, "cylinder": 2, "cone": 2, "plane": 4}
"""How many numbers describe each of MoveIt's shapes, a mesh aside."""

_THINNEST = 1e-4
"""In m. MoveIt allows a size of zero, which is still a surface."""

_SHEET = (20.0, 20.0, _THINNEST)
"""The box that stands for a plane. In MoveIt too, both sides of a plane are free."""

_CONE_SIDES = 32


def moveit_pose(position: ArrayLike, quaternion_xyzw: ArrayLike) -> Array:
    """Return a pose (4, 4) as MoveIt reads it: any quaternion is scaled, and zero is no turn."""
    quaternion = finite_vector(quaternion_xyzw, 4, "the orientation")
    norm = np.hypot.reduce(quaternion)
    return pose_matrix(position, quaternion / norm if norm else (0, 0, 0, 1))


def moveit_shape(name: str, kind: str, numbers: Sequence[float]) -> Obstacle:
    """Return a shape in its own frame.

    Args:
        name: of the object, for messages.
        kind: one of `DIMENSIONS`.
        numbers: in m, a box's edges, a sphere's radius, or a cylinder's or a cone's radius and
            height; or a, b, c and d of the plane $ax + by + cz + d = 0$.
    """
    values = finite_vector(numbers, DIMENSIONS[kind], f"the {kind}'s dimensions")
    if kind == "plane":
        normal = unit_vector(values[:3], "the plane's normal")
        x_axis = np.linalg.svd(normal[None])[2][1]
        pose = np.eye(4)
        pose[:3, :3] = np.column_stack([x_axis, np.cross(normal, x_axis), normal])
        pose[:3, 3] = -normal * values[3] / np.hypot.reduce(values[:3])
        return Obstacle(name, "box", _SHEET, *split_pose(pose))
    if values.min() < 0:
        raise InputError(f"the {kind}'s dimensions must not be negative, got {values.tolist()}")
    size = np.maximum(values, _THINNEST).tolist()
    if kind == "cone":
        return Obstacle.mesh(name, _cone(*size))
    return Obstacle(name, kind, size, (0, 0, 0))


def moveit_obstacles(
    name: str, shapes: Sequence[tuple[Obstacle, Array]], pose: Array, frame: str = ""
) -> list[Obstacle]:
    """Return an object's obstacles. The first has its name, and the rest `name/2`, `name/3`, ...

    Args:
        name: the object's id.
        shapes: each with its pose (4, 4) in the object.
        pose: of the object in `frame`, shape (4, 4).
        frame: as in `Obstacle`.
    """
    obstacles = []
    for number, (shape, placement) in enumerate(shapes, 1):
        position, quaternion = split_pose(pose @ placement @ shape.pose)
        label = name if number == 1 else f"{name}/{number}"
        obstacles.append(
            replace(shape, name=label, position=position, quaternion_xyzw=quaternion, frame=frame)
        )
    return obstacles


def _cone(radius: float, height: float) -> Mesh:
    """Return the pyramid that encloses a cone whose tip is at z = height / 2."""
    sides = np.arange(_CONE_SIDES)
    angles = 2 * np.pi * sides / _CONE_SIDES
    rim = radius / np.cos(np.pi / _CONE_SIDES) * np.c_[np.cos(angles), np.sin(angles), 0 * angles]
    vertices = np.vstack([rim, (0, 0, height), (0, 0, 0)]) - (0, 0, height / 2)
    following = np.roll(sides, -1)
    tip = np.full(_CONE_SIDES, _CONE_SIDES)
    return Mesh(
        vertices, np.vstack([np.c_[sides, following, tip], np.c_[following, sides, tip + 1]])
    )
