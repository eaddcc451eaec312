"""The scene: obstacles, what the hand holds, how far it is open, and what may touch."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.collision.obstacle import MAX_EXTENT, MAX_NAME_LENGTH, Obstacle
from geodf_ros.collision.shapes import SHAPES
from geodf_ros.errors import InputError
from geodf_ros.frames import Frames
from geodf_ros.robot.model import Payload, Robot

__all__ = ["MAX_EXTENT", "MAX_HELD", "MAX_NAME_LENGTH", "MAX_OBSTACLES", "Obstacle", "Scene"]

MAX_OBSTACLES = 256
MAX_HELD = 16
MAX_ALLOWED = 1024

CAMERA_POINTS = "camera points"
"""The name of the obstacle that holds what the depth cameras see."""

Pairs = tuple[tuple[str, str], ...]
"""Names of things that may touch."""

SIZES = {name: kind.dimensions for name, kind in SHAPES.items() if not kind.surface_type}
"""What `Obstacle.size` lists for a box, a cylinder and a sphere."""


class Scene:
    """An unchanging set of at most `MAX_OBSTACLES` obstacles with distinct names.

    The cameras' points have a place of their own, besides those.

    Args:
        obstacles: standing or held.
        width: between the fingers, in m; by default they are fully open.
        allowed: pairs of names of things that may touch. Each is an obstacle, a link, `fingers`,
            `hand` (with its fingers) or `floor`.
    """

    def __init__(
        self,
        obstacles: Iterable[Obstacle] = (),
        width: float | None = None,
        allowed: Iterable[Sequence[str]] = (),
    ) -> None:
        self._obstacles: dict[str, Obstacle] = {}
        for obstacle in obstacles:
            if obstacle.name in self._obstacles:
                raise InputError(f"two obstacles are named {obstacle.name!r}")
            self._obstacles[obstacle.name] = obstacle
            if len(self._obstacles) - (CAMERA_POINTS in self._obstacles) > MAX_OBSTACLES:
                raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
        if width is not None:
            check_range(width, "the fingers' width in m", 0, 1)
        self.width = None if width is None else float(width)
        self.allowed = tuple(dict.fromkeys(map(_pair, allowed)))
        if len(self.allowed) > MAX_ALLOWED:
            raise InputError(f"contact may be allowed between at most {MAX_ALLOWED} pairs")

    def __iter__(self) -> Iterator[Obstacle]:
        """Yield the obstacles in the order in which they were first added."""
        return iter(self._obstacles.values())

    def __len__(self) -> int:
        """Return the number of obstacles."""
        return len(self._obstacles)

    def __bool__(self) -> bool:
        """Return whether it differs from `Scene()`."""
        return bool(self._obstacles or self.allowed or self.width is not None)

    def get(self, name: str) -> Obstacle | None:
        """Return the obstacle of that name, if there is one."""
        return self._obstacles.get(name)

    def updated(
        self, obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
    ) -> "Scene":
        """Return a new scene: emptied if `clear`, less `remove`, with `obstacles` put in.

        The width stays, and so does allowed contact between things that are still there.
        """
        kept = {} if clear else dict(self._obstacles)
        for name in [remove] if isinstance(remove, str) else remove:
            if name not in self._obstacles:
                raise InputError(f"there is no obstacle {name!r:.80} to remove")
            kept.pop(name, None)
        kept |= Scene(obstacles)._obstacles
        gone = self._obstacles.keys() - kept.keys()
        return Scene(kept.values(), self.width, filter(gone.isdisjoint, self.allowed))

    def with_width(self, width: float | None) -> "Scene":
        """Return the scene with the fingers `width` m apart, or fully open."""
        return Scene(self, width, self.allowed)

    def allowing(self, pairs: Iterable[Sequence[str]]) -> "Scene":
        """Return the scene in which these pairs, and no others, may touch."""
        return Scene(self, self.width, pairs)

    def held(self, robot: Robot) -> tuple[Obstacle, ...]:
        """Return the obstacles that move with the hand."""
        return tuple(each for each in self if each.frame in (robot.tool_frame, robot.flange_frame))

    def attached(self, name: str, robot: Robot, q: Array) -> "Scene":
        """Return the scene in which the hand holds an obstacle just where it is at `q` (n,)."""
        obstacle = self._named(name, "grasp")
        pose = np.linalg.solve(robot.pose(q), self._pose(obstacle, robot, q)).astype(float)
        return self.updated([obstacle.moved(pose, robot.tool_frame)])

    def released(self, name: str, robot: Robot, q: Array) -> "Scene":
        """Return the scene in which a held obstacle stands just where it is at `q` (n,)."""
        obstacle = self._named(name, "release")
        if obstacle not in self.held(robot):
            raise InputError(f"obstacle {name!r} is not held, so it cannot be released")
        return self.updated([obstacle.moved(self._pose(obstacle, robot, q), "")])

    def payload(self, robot: Robot) -> Payload | None:
        """Return the held obstacles as one point mass in the flange frame, if they have any."""
        loads = [each for each in self.held(robot) if each.mass]
        if not loads:
            return None
        masses = [each.mass for each in loads]
        centres = [robot.mount(each.frame)[1] @ (*each.centre, 1) for each in loads]
        flange = robot.mount(robot.flange_frame)[1]
        x, y, z, _ = np.linalg.solve(flange, np.average(centres, 0, masses)).tolist()
        return Payload(sum(masses), (x, y, z))

    def _named(self, name: str, verb: str) -> Obstacle:
        if (obstacle := self.get(name)) is None:
            known = f"{', '.join(self._obstacles) or 'none':.200}"
            raise InputError(f"there is no obstacle {name!r:.80} to {verb}; the scene has {known}")
        return obstacle

    @staticmethod
    def _pose(obstacle: Obstacle, robot: Robot, q: Array) -> Array:
        """Return an obstacle's pose (4, 4) in the base frame."""
        return Frames(robot).pose(obstacle.frame, np.asarray(q, float)) @ obstacle.pose


def _pair(names: Sequence[str]) -> tuple[str, str]:
    match names:
        case [str(first), str(second)]:
            return first, second
    raise InputError(f"allowed contact takes pairs of names, as [[a, b]], got {names!r:.80}")
