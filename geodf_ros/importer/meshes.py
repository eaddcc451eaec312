"""Read a mesh as a few convex pieces.

One convex hull would fill the waist between a link's two hubs, just where the next link swings
past. So the mesh is cut across its longest side wherever that saves much volume.
"""

from itertools import pairwise
from pathlib import Path

import coal
import numpy as np
from scipy.spatial import ConvexHull

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError

MAX_CUTS = 3
LEAST_SAVING = 0.05
"""The share of the volume that a cut must save, since each cut costs more spheres."""

_PLACES = 20
_SEARCH_EDGES = 5000


def convex_pieces(path: Path, scale: Array) -> list[Array]:
    """Return point clouds, each of shape (k, 3), whose convex hulls together enclose the mesh."""
    edges = _edges(path) * scale
    axis = int(np.ptp(edges, axis=(0, 1)).argmax())
    places = np.linspace(edges[..., axis].min(), edges[..., axis].max(), _PLACES + 1).tolist()
    sample = edges[:: len(edges) // _SEARCH_EDGES + 1]

    def volume(cuts: list[float]) -> float:
        pieces = _slices(sample, axis, cuts)
        return sum(ConvexHull(piece, qhull_options="QJ").volume for piece in pieces)

    cuts = [places[0], places[-1]]
    for _ in range(MAX_CUTS):
        best = min(([*cuts, place] for place in places if place not in cuts), key=volume)
        if volume(best) >= (1 - LEAST_SAVING) * volume(cuts):
            break
        cuts = best
    return _slices(edges, axis, cuts)


def read_triangles(path: Path) -> tuple[Array, np.ndarray]:
    """Return a link's mesh as Pinocchio reads it: vertices (k, 3), and triangles (m, 3)."""
    try:
        mesh = coal.MeshLoader().load(str(path))
    except (ValueError, RuntimeError):
        mesh = None
    if mesh is None or mesh.num_vertices < 4:
        raise InputError(f"{path} is not a mesh that can be read (is it a Git LFS pointer?)")
    triangles = np.array([(t[0], t[1], t[2]) for t in map(mesh.tri_indices, range(mesh.num_tris))])
    return np.array(mesh.vertices()), triangles


def _edges(path: Path) -> Array:
    """Return both ends of every triangle's edges, shape (m, 2, 3)."""
    vertices, triangles = read_triangles(path)
    return vertices[triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2)]


def _slices(edges: Array, axis: int, cuts: list[float]) -> list[Array]:
    """Return the corners of the mesh between each two cuts, those on the cuts included."""
    pieces = []
    for low, high in pairwise(sorted(cuts)):
        heights = edges[..., axis]
        points = [edges[(heights >= low) & (heights <= high)]]
        for level in (low, high):
            a, b = edges[(heights[:, 0] - level) * (heights[:, 1] - level) < 0].swapaxes(0, 1)
            points.append(a + ((level - a[:, axis]) / (b - a)[:, axis])[:, None] * (b - a))
        pieces.append(np.vstack(points))
    return [piece for piece in pieces if len(piece) >= 4]
