"""Rough copies of meshes and clouds, to draw and to simulate. No collision check uses them."""

import numpy as np

from geodf_ros.arrays import Array


def coarsened(triangles: Array, most: int) -> Array:
    """Return at most `most` triangles (m, 3, 3), by merging the corners in each cell of a grid."""
    corners = triangles.reshape(-1, 3)
    cell = 0.001
    while len(triangles) > most:
        _, member, counts = np.unique(
            _cells(corners, cell), return_inverse=True, return_counts=True
        )
        means = np.column_stack([np.bincount(member, column) / counts for column in corners.T])
        faces = member.reshape(-1, 3)
        faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
        triangles = means[faces]
        cell *= np.clip(np.sqrt(len(faces) / most), 1.2, 4)
    return triangles


def thinned(points: Array, most: int) -> Array:
    """Return at most `most` of the points, evenly spread."""
    cell = 0.005
    while len(points) > most:
        points = points[np.unique(_cells(points, cell), return_index=True)[1]]
        cell *= 1.3
    return points


def _cells(points: Array, size: float) -> np.ndarray:
    """Return the number of the grid cell that each point lies in."""
    index = np.floor((points - points.min(axis=0)) / size).astype(np.int64)
    return np.ravel_multi_index(tuple(index.T), index.max(axis=0) + 1)
