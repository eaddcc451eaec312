"""Scene updates on their way to the planner. None of this loads the collision code."""

from typing import Any, NamedTuple

import numpy as np
from geodf_interfaces import msg

from geodf_ros.errors import InputError


def bulk_fields(obstacle: msg.Obstacle) -> list[str]:
    """Return which of `file`, `mesh` and `surface` are filled in."""
    mesh = obstacle.mesh
    surface = obstacle.surface
    given = {
        "file": obstacle.file,
        "mesh": mesh.vertices or mesh.triangles,
        "surface": surface.vertices or surface.triangles or surface.digest,
    }
    return [name for name, value in given.items() if value]


def is_bulky(update: msg.SceneUpdate) -> bool:
    """Return whether an update brings a mesh or a cloud, which take a while to read."""
    return any(map(bulk_fields, update.obstacles))


class Packed(NamedTuple):
    """The fields of a `Surface` message as flat arrays, yet to be checked."""

    vertices: np.ndarray
    triangles: np.ndarray
    digest: str = ""


def bulk_of(obstacle: msg.Obstacle) -> Packed | str | None:
    """Return an obstacle's mesh or cloud, or the address of its file, if it brings either.

    Raises:
        InputError: a field is filled in that would not be read.
    """
    if not (given := bulk_fields(obstacle)):
        return None
    kind = obstacle.type.lower()
    subject = f"obstacle {obstacle.name!r:.80}"
    if len(given) > 1:
        raise InputError(f"{subject}: give only one of {' and '.join(given)}")
    if kind not in ("mesh", "points") or (kind, given) == ("points", ["mesh"]):
        raise InputError(f"{subject}: the type {kind!r:.40} takes no {given[0]}")
    if obstacle.file:
        return obstacle.file
    if given == ["surface"]:
        surface = obstacle.surface
        return Packed(np.asarray(surface.vertices), np.asarray(surface.triangles), surface.digest)
    mesh = obstacle.mesh
    if not (mesh.vertices and mesh.triangles):
        raise InputError(f"{subject}: its mesh needs both vertices and triangles")
    vertices = np.array([(each.x, each.y, each.z) for each in mesh.vertices])
    triangles = np.array([each.vertex_indices for each in mesh.triangles])
    return Packed(vertices.ravel(), triangles.ravel())


class Notice(NamedTuple):
    """From the intake to the planner: an update has come, and takes its place in the order.

    Attributes:
        ticket: its number.
        names: a hash of each name that it adds, moves or removes.
        clear: whether it clears the scene.
        is_asked: whether its sender waits for an `Answer`.
    """

    ticket: int
    names: frozenset[int]
    clear: bool
    is_asked: bool


class Content(NamedTuple):
    """From the intake to the planner: an update has been read.

    Attributes:
        ticket: its number.
        update: the serialised `SceneUpdate`, less its meshes and clouds.
        surfaces: those, by their obstacles' indices: each a `Surface` from a file, or `Packed`.
        problem: why it is refused, if it is.
    """

    ticket: int
    update: bytes = b""
    surfaces: dict[int, Any] | None = None
    problem: str = ""


class Answer(NamedTuple):
    """From the planner to the intake: the response to a request."""

    ticket: int
    accepted: bool
    message: str
