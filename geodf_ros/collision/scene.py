"""Obstacles, and the scene that holds them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geodf_ros.arrays import Array, finite_vector, rotation_matrix
from geodf_ros.errors import InputError

MAX_OBSTACLES = 256
MAX_HELD = 4
MAX_NAME_LENGTH = 200
MAX_EXTENT = 100.0
"""The largest size or coordinate in m; more is a mistake of units."""

SIZES = {"box": ("x", "y", "z"), "cylinder": ("radius", "height"), "sphere": ("radius",)}
"""What `Obstacle.size` lists for each type."""


@dataclass(frozen=True)
class Obstacle:
    """A box, a cylinder about its z axis, or a sphere.

    Attributes:
        name: an obstacle replaces the one of the same name.
        type: `box`, `cylinder` or `sphere`.
        size: in m; a box's three edges, a cylinder's radius and height, or a sphere's radius.
        position: of the centre, in m.
        quaternion_xyzw: its orientation.
        frame: empty for the base frame; the tool or flange frame for an object held in the hand.
        velocity: in m/s. The planner fills it in for an obstacle that it sees being moved.
    """

    name: str
    type: str
    size: Sequence[float]
    position: Sequence[float]
    quaternion_xyzw: Sequence[float] = (0.0, 0.0, 0.0, 1.0)
    frame: str = ""
    velocity: Sequence[float] = (0.0, 0.0, 0.0)

    def __post_init__(self) -> None:
        """Check every field, and store the numbers as tuples so that obstacles compare."""
        if not isinstance(self.name, str) or not 0 < len(self.name) <= MAX_NAME_LENGTH:
            raise InputError(f"an obstacle needs a name of 1 to {MAX_NAME_LENGTH} characters")
        label = f"obstacle {self.name!r}:"
        object.__setattr__(self, "type", str(self.type).lower())
        if self.type not in SIZES:
            raise InputError(f"{label} unknown type {self.type!r:.40}; use {', '.join(SIZES)}")
        if isinstance(self.size, int | float):
            object.__setattr__(self, "size", [self.size])
        counts = {"size": len(SIZES[self.type]), "position": 3, "quaternion_xyzw": 4, "velocity": 3}
        for field, count in counts.items():
            values = finite_vector(getattr(self, field), count, f"{label} {field}").tolist()
            object.__setattr__(self, field, tuple(values))
        if min(self.size) <= 0:
            raise InputError(f"{label} size must be positive, got {list(self.size)}")
        if max(map(abs, (*self.size, *self.position))) > MAX_EXTENT:
            raise InputError(f"{label} size and position must be within {MAX_EXTENT:g} m")
        rotation_matrix(self.quaternion_xyzw, f"{label} quaternion_xyzw")

    @cached_property
    def pose(self) -> Array:
        """The pose in `frame`, shape (4, 4)."""
        pose = np.eye(4)
        pose[:3, :3], pose[:3, 3] = rotation_matrix(self.quaternion_xyzw), self.position
        return pose


class Scene:
    """An unchanging set of at most `MAX_OBSTACLES` obstacles with distinct names."""

    def __init__(self, obstacles: Iterable[Obstacle] = ()) -> None:
        self._obstacles: dict[str, Obstacle] = {}
        for obstacle in obstacles:
            if obstacle.name in self._obstacles:
                raise InputError(f"two obstacles are named {obstacle.name!r}")
            if len(self._obstacles) == MAX_OBSTACLES:
                raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
            self._obstacles[obstacle.name] = obstacle

    def __iter__(self) -> Iterator[Obstacle]:
        """Yield the obstacles in the order in which they were first added."""
        return iter(self._obstacles.values())

    def __len__(self) -> int:
        """Return the number of obstacles."""
        return len(self._obstacles)

    def get(self, name: str) -> Obstacle | None:
        """Return the obstacle of that name, if there is one."""
        return self._obstacles.get(name)

    def updated(
        self, obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
    ) -> "Scene":
        """Return a new scene: emptied if `clear`, less `remove`, with `obstacles` put in."""
        kept = {} if clear else dict(self._obstacles)
        for name in [remove] if isinstance(remove, str) else remove:
            if name not in self._obstacles:
                raise InputError(f"there is no obstacle {name!r:.80} to remove")
            kept.pop(name, None)
        return Scene((kept | Scene(obstacles)._obstacles).values())
