"""Scene files: obstacles in JSON or YAML, or a scene that MoveIt has exported."""

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from geodf_ros.collision.files.moveit_file import read_moveit_scene
from geodf_ros.collision.files.surface_files import read_mesh, read_points, write_surface
from geodf_ros.collision.scene import MAX_OBSTACLES, Obstacle, Scene
from geodf_ros.collision.shapes import SHAPES
from geodf_ros.collision.surface import Mesh, PointCloud
from geodf_ros.collision.units import FARTHEST
from geodf_ros.documents import match_name, parse, read_document
from geodf_ros.documents.locator import Locator
from geodf_ros.documents.paths import as_path, write_text
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

_KEYS = {
    "cylinder": ["radius", "height"],
    "sphere": ["radius"],
    "mesh": ["file"],
    "points": ["radius", "file"],
}
"""What describes each type's shape. Any other type, as a box, has a `size`."""


@dataclass(frozen=True)
class ObstacleEntry:
    """One obstacle as scene and problem files spell it, in m and kg."""

    type: str
    position: tuple[float, float, float]
    quaternion_xyzw: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 1.0)
    size: tuple[float, ...] | None = None
    radius: float | None = None
    height: float | None = None
    name: str = ""
    frame: str = ""
    file: str | None = None
    scale: float | tuple[float, float, float] | None = None
    mass: float = 0.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "type", match_name(self.type, SHAPES, "type"))
        noun = "cloud of points" if self.type == "points" else self.type
        keys = _KEYS.get(self.type, ["size"])
        given = [k for k in ("size", "radius", "height", "file") if getattr(self, k) is not None]
        if given != keys:
            found = " and ".join(given) or "none"
            raise InputError(f"a {noun} takes {' and '.join(keys)}, got {found}")
        wanted = len(SHAPES[self.type].dimensions)
        if self.size is not None and len(self.size) != wanted:
            raise InputError(f"size: expected {wanted} values, got {len(self.size)}")
        if self.scale is not None and self.file is None:
            raise InputError(f"a {noun} takes no scale")
        if max(map(abs, self.position)) > FARTHEST:
            raise InputError(
                f"position {list(self.position)} is more than {FARTHEST:g} m away and looks like "
                "millimetres or centimetres; give metres"
            )

    def obstacle(self, name: str, robot: Robot | None, locator: Locator | None = None) -> Obstacle:
        """Return the obstacle that this entry describes; `locator` finds its file."""
        fields: dict[str, Any] = {
            "position": self.position,
            "quaternion_xyzw": self.quaternion_xyzw,
            "frame": frame_name(self.frame, robot) if robot else self.frame,
            "mass": self.mass,
        }
        scale = 1.0 if self.scale is None else self.scale
        if self.file is None:
            size = self.size or [getattr(self, key) for key in _KEYS[self.type]]
            return Obstacle(name, self.type, size, **fields)
        if self.radius is None:
            return Obstacle.mesh(name, read_mesh(self.file, locator), scale=scale, **fields)
        cloud = read_points(self.file, locator)
        if self.scale is not None:
            cloud = PointCloud(cloud.vertices * np.array(scale))
        return Obstacle.points(name, cloud, self.radius, **fields)


@dataclass(frozen=True)
class _SceneFile:
    obstacles: tuple[ObstacleEntry, ...]
    width: float | None = None
    allow_contact: tuple[tuple[str, str], ...] = ()


def load_scene(path: str | os.PathLike[str], robot: Robot | None = None) -> Scene:
    """Read a scene file.

    Args:
        path: JSON or YAML that holds `obstacles: [...]`, or that list alone; or MoveIt's `.scene`.
        robot: if given, the names of its frames may be in any letter case.

    Raises:
        InputError: naming the file, the place in it and the cause.
    """
    if as_path(path).suffix.lower() == ".scene":
        return Scene(read_moveit_scene(path))
    data = read_document(path)
    try:
        file = parse(_SceneFile, {"obstacles": data} if isinstance(data, list) else data)
        obstacles = build_scene(file.obstacles, robot, Locator(as_path(path)))
        return Scene(obstacles, file.width, file.allow_contact)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def save_scene(scene: Scene, path: str | os.PathLike[str]) -> None:
    """Write a scene so that `load_scene` reads it back.

    Args:
        scene: a mesh or a cloud that came from no file is written beside `path`, as PLY.
        path: ending in `.json` for JSON; anything else is YAML.
    """
    path = as_path(path)
    try:
        data: dict[str, Any] = {"obstacles": [_entry(obstacle, path) for obstacle in scene]}
        if scene.width is not None:
            data["width"] = scene.width
        if scene.allowed:
            data["allow_contact"] = list(map(list, scene.allowed))
        if path.suffix.lower() == ".json":
            text = json.dumps(data, indent=2, ensure_ascii=False) + "\n"
        else:
            text = yaml.dump(data, None, _Dumper, default_flow_style=None, sort_keys=False)
        write_text(path, text)
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror})") from None


def build_scene(
    entries: Sequence[ObstacleEntry], robot: Robot | None = None, locator: Locator | None = None
) -> Scene:
    """Return the entries' scene. One without a name is called `box_1`, `box_2` and so on."""
    if len(entries) > MAX_OBSTACLES:
        raise InputError(f"{len(entries)} obstacles, but a scene holds at most {MAX_OBSTACLES}")
    taken = {entry.name for entry in entries}
    obstacles: dict[str, Obstacle] = {}
    for index, entry in enumerate(entries):
        name = entry.name or free_name(entry.type, taken)
        taken.add(name)
        try:
            if name in obstacles:
                raise InputError(f"the name {name!r:.60} is given twice")
            obstacles[name] = entry.obstacle(name, robot, locator)
        except InputError as error:
            raise InputError(f"obstacles[{index}]: {error}") from None
    return Scene(tuple(obstacles.values()))


def frame_name(name: str, robot: Robot) -> str:
    """Return the robot's spelling of one of its links, and other names as given."""
    try:
        return name and robot.link_name(name)
    except InputError:
        return name


def free_name(stem: str, taken: set[str]) -> str:
    """Return the first of `stem_1`, `stem_2`, ... that is not taken."""
    return next(name for number in count(1) if (name := f"{stem}_{number}") not in taken)


class _Dumper(yaml.SafeDumper):
    """Quotes a name such as `1e3`, which is text to PyYAML and a number to YAML 1.2."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        style = None if data.isidentifier() else '"'
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)


def _entry(obstacle: Obstacle, path: Path) -> dict[str, Any]:
    entry: dict[str, Any] = {"name": obstacle.name, "type": obstacle.type}
    keys = [key for key in _KEYS.get(obstacle.type, ()) if key != "file"]
    if keys:
        entry |= zip(keys, obstacle.size, strict=True)
    else:
        entry["scale" if obstacle.type == "mesh" else "size"] = list(obstacle.size)
    if isinstance(surface := obstacle.surface, Mesh | PointCloud):
        entry["file"] = surface.file or f"{path.stem}_{surface.digest[:8]}.ply"
        if not surface.file:
            write_surface(surface, path.with_name(entry["file"]))
    entry["position"] = list(obstacle.position)
    entry["quaternion_xyzw"] = list(obstacle.quaternion_xyzw)
    return entry | {key: value for key in ("frame", "mass") if (value := getattr(obstacle, key))}
