"""The geometry in MoveIt's messages, and the settings in them that have no counterpart here."""

from itertools import zip_longest
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Mesh, Obstacle
from geodf_ros.collision.files.moveit_shapes import DIMENSIONS, moveit_pose, moveit_shape
from geodf_ros.errors import InputError

_PRIMITIVES = {1: "box", 2: "sphere", 3: "cylinder", 4: "cone"}
"""By the type of a shape_msgs/SolidPrimitive."""


def read_pose(position: Any, orientation: Any) -> Array:
    """Return the pose (4, 4) of a point or vector message and a quaternion message."""
    quaternion = orientation.x, orientation.y, orientation.z, orientation.w
    return moveit_pose((position.x, position.y, position.z), quaternion)


def read_geometry(message: Any) -> tuple[Array, list[tuple[Obstacle, Array]], dict[str, Array]]:
    """Return a CollisionObject's pose (4, 4), and its shapes and subframes with theirs in it."""
    shapes = []
    for read, entries, poses in (
        (_primitive, message.primitives, message.primitive_poses),
        (_mesh, message.meshes, message.mesh_poses),
        (_plane, message.planes, message.plane_poses),
    ):
        if len(poses) > len(entries):
            raise InputError("it has more poses than shapes")
        for entry, own in zip_longest(entries, poses):
            placement = np.eye(4) if own is None else read_pose(own.position, own.orientation)
            shapes.append((read(message.id, entry), placement))
    if not shapes:
        raise InputError("it has no shapes, and the scene has no object of that name")
    pose = read_pose(message.pose.position, message.pose.orientation)
    if len(shapes) == 1 and (pose == np.eye(4)).all():
        # MoveIt then takes the shape's pose for the object's, which matters when it is moved.
        shape, pose = shapes[0]
        shapes = [(shape, np.eye(4))]
    subframes = {
        name: read_pose(own.position, own.orientation)
        for name, own in zip(message.subframe_names, message.subframe_poses, strict=False)
    }
    return pose, shapes, subframes


def unsupported_settings(message: Any, objects: set[str]) -> dict[str, str]:
    """Return, for each setting that a PlanningScene gives, what is lost of it; empty if nothing.

    Args:
        message: a moveit_msgs/PlanningScene.
        objects: the ids of its objects.
    """
    lost = {}
    if message.link_padding or message.link_scale:
        links = {each.link_name for each in message.link_padding if each.padding}
        links |= {each.link_name for each in message.link_scale if each.scale != 1}
        advice = f"not applied to {_some(links)}; set safety_margin"
        lost["link padding and scale"] = advice if links else ""
    matrix = message.allowed_collision_matrix
    if matrix.entry_names:
        rows = zip(matrix.entry_names, matrix.entry_values, strict=False)
        names = {name for name, row in rows if any(row.enabled)}
        defaults = zip(matrix.default_entry_names, matrix.default_entry_values, strict=False)
        names = objects & (names | {name for name, allowed in defaults if allowed})
        advice = f"contact with {_some(names)} stays forbidden; give allow_contact in the goal"
        lost["the allowed collision matrix"] = advice if names else ""
    return lost


def _some(names: set[str]) -> str:
    return ", ".join(sorted(names)[:4]) + (" and more" if len(names) > 4 else "")


def _primitive(name: str, primitive: Any) -> Obstacle:
    if (kind := _PRIMITIVES.get(primitive.type)) is None:
        raise InputError(f"MoveIt has no primitive of type {primitive.type} either; send a mesh")
    numbers = list(primitive.dimensions)[: DIMENSIONS[kind]]
    # The message has a height before its radius, where a file has it after.
    return moveit_shape(name, kind, numbers if kind == "box" else numbers[::-1])


def _mesh(name: str, mesh: Any) -> Obstacle:
    vertices = np.reshape([(each.x, each.y, each.z) for each in mesh.vertices], (-1, 3))
    triangles = np.array([each.vertex_indices for each in mesh.triangles], int).reshape(-1, 3)
    return Obstacle.mesh(name, Mesh(vertices, triangles))


def _plane(name: str, plane: Any) -> Obstacle:
    return moveit_shape(name, "plane", plane.coef)
