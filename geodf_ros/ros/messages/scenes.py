"""Scenes and their changes, to and from their messages."""

from array import array
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from geodf_interfaces import msg
from geometry_msgs.msg import Point, Pose, Quaternion

from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene
from geodf_ros.collision.files.surface_files import read_mesh, read_points
from geodf_ros.collision.scene import MAX_ALLOWED, MAX_OBSTACLES
from geodf_ros.collision.shapes import find_shape
from geodf_ros.collision.surface import Surface
from geodf_ros.errors import InputError
from geodf_ros.ros.messages.fields import components, named
from geodf_ros.ros.messages.updates import Packed, bulk_of
from geodf_ros.ros.messages.updates import is_bulky as is_bulky

MAX_VERSION = 2**63
"""A scene's version is below this, so that the planner can always outrank it."""

_INLINE_WORDS = 30_000
"""How many numbers of meshes and clouds a scene's own message carries."""

_ROW = 13
_SIZE = slice(0, 3)
_POSITION = slice(3, 6)
_QUATERNION = slice(6, 10)
_VELOCITY = slice(10, 13)


class Entry(NamedTuple):
    """One obstacle of a scene's message. Equal entries make equal obstacles."""

    name: str
    type: str
    frame: str
    mass: float
    digest: str
    numbers: tuple[float, ...]

    @property
    def shape(self) -> tuple:
        """What it is, wherever it is."""
        return self.type, self.numbers[_SIZE], self.digest

    def obstacle(self, surfaces: Mapping[str, Surface]) -> Obstacle:
        """Return the obstacle, given the meshes and clouds by digest, or raise an `InputError`."""
        row = self.numbers
        count = len(find_shape(self.type).dimensions)
        if any(row[_SIZE][count:]):
            raise InputError(f"obstacle {self.name!r:.80}: a {self.type} has {count} sizes")
        if self.digest and self.digest not in surfaces:
            raise InputError(f"obstacle {self.name!r:.80}: its mesh or cloud is not known")
        return Obstacle(
            self.name,
            self.type,
            row[_SIZE][:count],
            row[_POSITION],
            row[_QUATERNION],
            self.frame,
            row[_VELOCITY],
            self.mass,
            surfaces.get(self.digest),
        )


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


def read_obstacles(update: msg.SceneUpdate, scene: Scene) -> list[Obstacle]:
    """Return an update's obstacles, ready for collision checks, or raise an `InputError`."""
    if len(update.obstacles) > MAX_OBSTACLES:
        raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
    return [
        prepared(read_obstacle(each, read_surface(each, bulk_of(each)), scene))
        for each in update.obstacles
    ]


def read_obstacle(message: msg.Obstacle, surface: Surface | None, scene: Scene) -> Obstacle:
    """Return an obstacle, or raise an `InputError`.

    Args:
        message: all but its mesh or cloud.
        surface: that. With none, a mesh or a cloud keeps the one that it has in `scene`.
        scene: the present one.
    """
    kind = message.type.lower()
    size = list(message.size)
    if kind == "mesh" and len(size) < 2:
        size = (size or [1.0]) * 3
    position = components(message.pose.position)
    quaternion = components(message.pose.orientation)
    if surface is None and kind in ("mesh", "points") and (known := scene.get(message.name)):
        surface = known.surface
    fields = {"frame": message.frame, "mass": message.mass, "surface": surface}
    return Obstacle(message.name, kind, size, position, quaternion, **fields)


def read_surface(message: msg.Obstacle, bulk: Surface | Packed | str | None) -> Surface | None:
    """Return the mesh or the cloud of an obstacle's `bulk_of`, or raise an `InputError`."""
    try:
        if isinstance(bulk, str):
            return (read_mesh if message.type.lower() == "mesh" else read_points)(bulk)
        return checked_surface(bulk) if isinstance(bulk, Packed) else bulk
    except InputError as error:
        raise InputError(f"obstacle {message.name!r:.80}: {error}") from None


def apply_update(scene: Scene, update: msg.SceneUpdate) -> Scene:
    """Return the scene after an update, or raise an `InputError`."""
    return scene.updated(read_obstacles(update, scene), update.remove, update.clear)


def prepared(obstacle: Obstacle) -> Obstacle:
    """Return an obstacle once its search tree is built, so that no loop has to wait for that."""
    _ = obstacle.row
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
    """Return the scene, or raise an `InputError`.

    Args:
        message: from `scene_to_message`.
        surfaces: by digest, the meshes and clouds that are known already.
    """
    entries = entries_of(message)
    known = dict(surfaces or {})
    for each in message.surfaces:
        known[each.digest] = known.get(each.digest) or checked_surface(each)
    return scene_of(message, [entry.obstacle(known) for entry in entries])


def entries_of(message: msg.Scene) -> list[Entry]:
    """Return a scene's entries, or raise an `InputError` if its fields contradict each other."""
    count = len(message.names)
    if count > MAX_OBSTACLES + 1:
        raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
    masses = message.masses or [0.0] * count
    digests = message.digests or [""] * count
    columns = message.names, message.types, message.frames, masses, digests
    if any(len(column) != count for column in columns) or len(message.numbers) != _ROW * count:
        raise InputError(f"the scene's fields are not all for its {count} names")
    if len(message.allowed) % 2 or len(message.allowed) > 2 * MAX_ALLOWED:
        raise InputError(f"the scene's allowed contacts are not at most {MAX_ALLOWED} pairs")
    if len(message.width) > 1:
        raise InputError("the scene has more than one width")
    if message.version >= MAX_VERSION:
        raise InputError("the scene's version must be below 2^63")
    if strangers := {*message.grasped, *filter(None, [message.grasping])} - set(message.names):
        raise InputError(f"the scene has a grasp of {min(strangers)!r:.80}, which it lacks")
    if not {each.digest for each in message.surfaces} <= set(filter(None, digests)):
        raise InputError("the scene has a surface that belongs to no obstacle")
    numbers = list(message.numbers)
    rows = (tuple(numbers[first : first + _ROW]) for first in range(0, len(numbers), _ROW))
    return list(map(Entry, *columns, rows))


def scene_of(message: msg.Scene, obstacles: Iterable[Obstacle]) -> Scene:
    """Return the scene of these obstacles, with the message's width and allowed contacts."""
    pairs = zip(message.allowed[::2], message.allowed[1::2], strict=True)
    return Scene(obstacles, message.width[0] if message.width else None, pairs)


def surfaces_of(obstacles: Iterable[Obstacle]) -> dict[str, Surface]:
    """Return the meshes and clouds by digest."""
    return {each.surface.digest: each.surface for each in obstacles if each.surface}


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


def checked_surface(message: Any) -> Mesh | PointCloud:
    """As `surface_from_message`, and refuse a digest that is given and is not the content's."""
    surface = surface_from_message(message)
    if message.digest not in ("", surface.digest):
        raise InputError("a surface's digest is not that of its content")
    return surface
