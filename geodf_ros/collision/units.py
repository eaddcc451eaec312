"""Call out obstacles that look as if they were not in metres: out there, they protect nothing."""

import logging
import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Protocol

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.surface import Mesh, Surface
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

FARTHEST = 20.0
"""In m. A file's position beyond it is refused, as is a mesh or a cloud that is wider."""

_WIDE_MESH = 6.0
"""In m. A wider mesh may be a room, or a small part in millimetres."""

_FAR_REACHES = 3.0
"""How many times the arm's reach away an obstacle must be for a warning."""

_SAMPLES = 1000

_log = logging.getLogger(__name__)


class _Placed(Protocol):
    """What is read of an `Obstacle`, whose own checks use this module."""

    @property
    def name(self) -> str: ...
    @property
    def position(self) -> Sequence[float]: ...
    @property
    def surface(self) -> Surface | None: ...
    @property
    def bounds(self) -> Array: ...
    @property
    def centre(self) -> Array: ...


def check_metres(name: str, surface: Surface, bounds: Array) -> None:
    """Refuse, or warn of, a mesh or a cloud that is too wide; `bounds` (2, 3) are as scaled."""
    width = (bounds[1] - bounds[0]).max()
    if isinstance(surface, Mesh):
        doubt = f"the mesh is {width:.4g} m wide and looks like millimetres; give scale 0.001"
        if width > FARTHEST:
            raise InputError(doubt)
        if width > _WIDE_MESH:
            _warn_once(f"obstacle {name!r}: {doubt} unless it is a room")
    elif width > FARTHEST:
        # A scanner's stray points may be anywhere, so the middle half decides.
        sample = surface.vertices[:: len(surface.vertices) // _SAMPLES + 1]
        if np.ptp(np.percentile(sample, (25, 75), axis=0), axis=0).max() > FARTHEST / 2:
            raise InputError(
                f"the cloud is {width:.4g} m wide and looks like millimetres; "
                "multiply the points by 0.001, or give scale 0.001 in a scene file"
            )


def warn_of_far(obstacles: Iterable[_Placed], robot: Robot) -> None:
    """Warn of each obstacle that is far beyond the arm's reach, once in this process."""
    reach = robot.reach
    for obstacle in obstacles:
        if obstacle.surface is None and math.hypot(*obstacle.position) < _FAR_REACHES * reach:
            continue
        radius = np.linalg.norm(np.ptp(obstacle.bounds, axis=0)) / 2
        distance = np.linalg.norm(obstacle.centre) - radius
        if distance > _FAR_REACHES * reach:
            _warn_once(
                f"obstacle {obstacle.name!r} is {distance:.0f} m away, far beyond the arm's reach "
                f"of at most {reach:.1f} m; is it in centimetres or millimetres? Give metres"
            )


@lru_cache(maxsize=1024)
def _warn_once(message: str) -> None:
    _log.warning(message)
