"""Scene files: a list of boxes, cylinders and spheres, in JSON or YAML."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from typing import Literal

from geodf_ros.collision.scene import MAX_OBSTACLES, Obstacle, Scene
from geodf_ros.documents import parse, read_document
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

FARTHEST = 20.0
"""In m. A position beyond any arm's reach is refused: in millimetres it would protect nothing."""

_DIMENSIONS = {"box": ["size"], "cylinder": ["radius", "height"], "sphere": ["radius"]}


@dataclass(frozen=True)
class ObstacleEntry:
    """One obstacle as scene and problem files spell it, in m."""

    type: Literal["box", "cylinder", "sphere"]
    position: tuple[float, float, float]
    quaternion_xyzw: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 1.0)
    size: tuple[float, float, float] | None = None
    radius: float | None = None
    height: float | None = None
    name: str = ""
    frame: str = ""

    def __post_init__(self) -> None:
        given = [key for key in ("size", "radius", "height") if getattr(self, key) is not None]
        if given != _DIMENSIONS[self.type]:
            wanted, found = " and ".join(_DIMENSIONS[self.type]), " and ".join(given) or "none"
            raise InputError(f"a {self.type} takes {wanted}, got {found}")
        if max(map(abs, self.position)) > FARTHEST:
            raise InputError(
                f"position {list(self.position)} is more than {FARTHEST:g} m away and looks like "
                "millimetres or centimetres; give metres"
            )

    def obstacle(self, name: str, robot: Robot | None) -> Obstacle:
        """Return the obstacle that this entry describes."""
        size = self.size or tuple(getattr(self, key) for key in _DIMENSIONS[self.type])
        frame = frame_name(self.frame, robot) if robot else self.frame
        return Obstacle(name, self.type, size, self.position, self.quaternion_xyzw, frame)


@dataclass(frozen=True)
class _SceneFile:
    obstacles: tuple[ObstacleEntry, ...]


def load_scene(path: str | os.PathLike[str], robot: Robot | None = None) -> Scene:
    """Return the scene in a file that holds `obstacles: [...]`, or that list alone.

    Given the robot, the names of its frames may be in any letter case.
    """
    data = read_document(path)
    try:
        data = {"obstacles": data} if isinstance(data, list) else data
        return build_scene(parse(_SceneFile, data).obstacles, robot)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def build_scene(entries: Sequence[ObstacleEntry], robot: Robot | None = None) -> Scene:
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
            obstacles[name] = entry.obstacle(name, robot)
        except InputError as error:
            raise InputError(f"obstacles[{index}]: {error}") from None
    return Scene(tuple(obstacles.values()))


def frame_name(name: str, robot: Robot) -> str:
    """Return the robot's spelling of its base, flange or tool frame, and other names as given."""
    frames = (robot.base_frame, robot.flange_frame, robot.tool_frame)
    return next((frame for frame in frames if frame.casefold() == name.casefold()), name)


def free_name(stem: str, taken: set[str]) -> str:
    """Return the first of `stem_1`, `stem_2`, ... that is not taken."""
    return next(name for number in count(1) if (name := f"{stem}_{number}") not in taken)
