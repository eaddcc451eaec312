"""Scenes and their changes, to and from their messages."""

from array import array
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np
from geodf_interfaces import msg
from geometry_msgs.msg import Point, Pose, Quaternion

from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene
from geodf_ros.collision.files.surface_files import read_mesh, read_points
from geodf_ros.collision.scene import MAX_OBSTACLES
from geodf_ros.collision.shapes import find_shape
from geodf_ros.collision.surface import Surface
from geodf_ros.errors import InputError
from geodf_ros.ros.messages.fields import components, named

_INLINE_WORDS = 30_000
"""How many numbers of meshes and clouds a scene's own message carries."""

_ROW = 13


def update_to_message(
    obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
) -> msg.SceneUpdate:
    """Return the message for the arguments of `Scene.updated`."""
    entries = [
        msg.Obstacle(
            name=each.name,
            type=each.type,
            size=list(each.size),
            pose=Pose(
                position=Point(**named(each.position)),
                orientation=Quaternion(**named(each.quaternion_xyzw)),
            ),
            frame=each.frame,
            mass=each.mass,
            surface=surface_to_message(each.surface) if each.surface else msg.Surface(),
        )
        for each in obstacles
    ]
    names = [remove] if isinstance(remove, str) else list(remove)
    return msg.SceneUpdate(clear=clear, remove=names, obstacles=entries)


def is_bulky(update: msg.SceneUpdate) -> bool:
    """Return whether an update brings a mesh or a cloud, which take a while to read."""
    return any(o.file or o.mesh.vertices or o.surface.vertices for o in update.obstacles)


def read_obstacles(update: msg.SceneUpdate, scene: Scene) -> list[Obstacle]:
    """Return an update's obstacles, ready for collision checks, or raise an `InputError`."""
    if len(update.obstacles) > MAX_OBSTACLES:
        raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
    return [prepared(_read_obstacle(each, scene)) for each in update.obstacles]


def apply_update(scene: Scene, update: msg.SceneUpdate) -> Scene:
    """Return the scene after an update, or raise an `InputError`."""
    return scene.updated(read_obstacles(update, scene), update.remove, update.clear)


def prepared(obstacle: Obstacle) -> Obstacle:
    """Return an obstacle once its search tree is built, so that no loop has to wait for that."""
    _ = obstacle.solid
    return obstacle


def scene_to_message(scene: Scene, version: int) -> msg.Scene:
    """Return the packed message. Of its meshes and clouds, it holds only the small ones."""
    message = msg.Scene(version=version, allowed=[name for pair in scene.allowed for name in pair])
    message.width = [] if scene.width is None else [scene.width]
    for each in scene:
        message.names.append(each.name)
        message.types.append(each.type)
        message.frames.append(each.frame)
        size = (*each.size, 0.0, 0.0)[:3]
        message.numbers.extend((*size, *each.position, *each.quaternion_xyzw, *each.velocity))
        message.masses.append(each.mass)
        message.digests.append(each.surface.digest if each.surface else "")
    room = _INLINE_WORDS
    for surface in sorted({each.surface for each in scene if each.surface}, key=words):
        room -= words(surface)
        if room >= 0:
            message.surfaces.append(surface_to_message(surface))
    return message


def scene_from_message(message: msg.Scene, surfaces: Mapping[str, Surface] | None = None) -> Scene:
    """Return the scene. Obstacles that have not changed are not built and checked again.

    Args:
        message: from `scene_to_message`.
        surfaces: by digest, the meshes and clouds that are known already.
    """
    known = dict(surfaces or {})
    for each in message.surfaces:
        known[each.digest] = known.get(each.digest) or surface_from_message(each)
    count = len(message.names)
    masses = message.masses or [0.0] * count
    digests = message.digests or [""] * count
    labels = zip(message.names, message.types, message.frames, masses, strict=False)
    obstacles = []
    for index, (label, digest) in enumerate(zip(labels, digests, strict=False)):
        row = tuple(message.numbers[_ROW * index : _ROW * (index + 1)])
        obstacles.append(_unpack(label, row, known.get(digest)) if digest else _solid(label, row))
    pairs = zip(message.allowed[::2], message.allowed[1::2], strict=False)
    return Scene(obstacles, message.width[0] if message.width else None, pairs)


def words(surface: Surface) -> int:
    """Return how many numbers a mesh or a cloud has."""
    return surface.vertices.size + surface.triangles.size


def surface_to_message(surface: Surface) -> msg.Surface:
    """Return the packed message."""
    return msg.Surface(
        vertices=array("f", surface.vertices.tobytes()),
        triangles=array("I", surface.triangles.tobytes()),
        digest=surface.digest,
    )


def surface_from_message(message: Any) -> Mesh | PointCloud:
    """Return the mesh, or without triangles the cloud, of anything with a `Surface`'s fields."""
    if len(message.vertices) % 3 or len(message.triangles) % 3:
        raise InputError("a surface's vertices and triangles each come in threes")
    vertices = np.reshape(np.asarray(message.vertices), (-1, 3))
    triangles = np.reshape(np.asarray(message.triangles), (-1, 3))
    return Mesh(vertices, triangles) if len(triangles) else PointCloud(vertices)


def _read_obstacle(message: msg.Obstacle, scene: Scene) -> Obstacle:
    kind = message.type.lower()
    size = list(message.size)
    if kind == "mesh" and len(size) < 2:
        size = (size or [1.0]) * 3
    position = components(message.pose.position)
    quaternion = components(message.pose.orientation)
    surface = _read_surface(message, scene) if kind in ("mesh", "points") else None
    fields = {"frame": message.frame, "mass": message.mass, "surface": surface}
    return Obstacle(message.name, kind, size, position, quaternion, **fields)


def _read_surface(message: msg.Obstacle, scene: Scene) -> Surface | None:
    if message.file:
        return (read_mesh if message.type.lower() == "mesh" else read_points)(message.file)
    if message.mesh.vertices:
        vertices = [(each.x, each.y, each.z) for each in message.mesh.vertices]
        return Mesh(vertices, [each.vertex_indices for each in message.mesh.triangles])
    if message.surface.vertices:
        return surface_from_message(message.surface)
    known = scene.get(message.name)
    return known.surface if known else None


def _unpack(label: tuple, row: tuple[float, ...], surface: Surface | None = None) -> Obstacle:
    name, kind, frame, mass = label
    size = row[: len(find_shape(kind).dimensions)]
    return Obstacle(name, kind, size, row[3:6], row[6:10], frame, row[10:], mass, surface)


_solid = lru_cache(maxsize=4 * MAX_OBSTACLES)(_unpack)
