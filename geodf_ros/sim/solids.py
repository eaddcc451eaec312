"""An obstacle's shape as MuJoCo geoms, each of which must be convex."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle
from geodf_ros.collision.simplify import coarsened, thinned

MAX_PIECES = 1000
"""Of one mesh or cloud. Every piece costs time at each step, and when the model is compiled."""

_MOST_CORNERS = 500
"""Of one convex piece, for the same reason."""

_HALVES = {"box": (0.5, 0.5, 0.5), "cylinder": (1, 0.5), "sphere": (1,)}
_SKIN = 2e-4
"""How thick in m a triangle is made at its middle, since MuJoCo has no shape without a volume."""

Geom = dict[str, str]
"""The attributes of a geom. A convex mesh has its corners under `vertex`, for an asset."""


def geoms(obstacle: Obstacle) -> list[Geom]:
    """Return the pieces of an obstacle, in its own frame.

    A mesh stays hollow: only its convex parts are solid, and the rest is a skin of triangles.
    Past `MAX_PIECES`, that skin is coarsened and a cloud is thinned.
    """
    if obstacle.type in _HALVES:
        size = np.multiply(obstacle.size, _HALVES[obstacle.type])
        return [{"type": obstacle.type, "size": text(size)}]
    bare = Obstacle("any", obstacle.type, obstacle.size, (0, 0, 0), surface=obstacle.surface)
    return _pieces(bare)


def text(numbers: ArrayLike) -> str:
    """Return numbers as an attribute of the model's XML."""
    return " ".join(map(repr, np.ravel(numbers).tolist()))


@lru_cache(maxsize=16)
def _pieces(obstacle: Obstacle) -> list[Geom]:
    vertices, faces = obstacle.triangles()
    if not len(faces):
        radius = text(obstacle.size[0])
        return [
            {"type": "sphere", "size": radius, "pos": text(p)}
            for p in thinned(vertices, MAX_PIECES)
        ]
    hulls, rest = _convex_parts(vertices, faces)
    hulls += _skin(coarsened(rest, MAX_PIECES))
    return [{"type": "mesh", "vertex": text(corners)} for corners in hulls]


def _convex_parts(vertices: Array, faces: np.ndarray) -> tuple[list[Array], Array]:
    """Return the corners of each closed convex part, and the other triangles, shape (m, 3, 3)."""
    import trimesh

    mesh: Any = trimesh.Trimesh(vertices, faces)
    parts = trimesh.graph.connected_components(mesh.face_adjacency, min_len=4, engine="scipy")
    left = np.ones(len(mesh.faces), bool)
    hulls = []
    for part in sorted(parts, key=len, reverse=True)[: MAX_PIECES // 2]:
        piece = mesh.submesh([part], append=True)
        if piece.is_convex and piece.convex_hull.volume > 1e-12:
            hulls.append(thinned(np.array(piece.convex_hull.vertices), _MOST_CORNERS))
            left[part] = False
    return hulls, np.array(mesh.triangles[left])


def _skin(triangles: Array) -> list[Array]:
    """Return a flat tetrahedron behind each triangle that is more than a sliver."""
    edges = np.roll(triangles, -1, axis=1) - triangles
    normals = np.cross(edges[:, 0], edges[:, 1])
    twice_area = np.linalg.norm(normals, axis=1)
    wide = twice_area > _SKIN * np.linalg.norm(edges, axis=2).max(axis=1)
    apexes = triangles[wide].mean(axis=1) - _SKIN * normals[wide] / twice_area[wide, None]
    return list(np.concatenate([triangles[wide], apexes[:, None]], axis=1))
