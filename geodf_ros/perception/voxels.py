"""One camera frame, reduced to the voxels that it hits and how far it sees in each direction.

Directions are binned on the six faces of a cube round the camera. That needs no camera model, so
it serves unorganised clouds and lidars as well as depth images.
"""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel

NEAREST = 0.03
"""In m. No camera measures anything closer, but many write a hole as (0, 0, 0)."""

_BINS = 256
"""Along an edge of a face: 0.45 degrees each at its centre."""

_LEAST_POINTS = 4
"""Fewer in a voxel and the 26 round it are strays, however thin the cloud."""


class View(NamedTuple):
    """What one frame shows.

    Attributes:
        keys: (k,), the voxels that hold points, by `Grid`'s numbering.
        centroids: (k, 3) in m, the mean of each one's points.
        counts: (k,), how many points each holds.
        solid: (k,), false where they are too few to be a surface.
        valid: how many points were measurements, inside the grid or not.
        origin: (3,) in m, where the camera is.
        depth: (6, b, b) in m, the nearest point in each direction; infinity where there is none.
    """

    keys: np.ndarray
    centroids: Array
    counts: np.ndarray
    solid: np.ndarray
    valid: int
    origin: Array
    depth: np.ndarray

    def sees_through(self, points: Array, margin: float) -> np.ndarray:
        """Return which points (k, 3) have only measurements over `margin` m behind them."""
        return _sees_through(self.depth, points - self.origin, margin)


class Grid:
    """Cubes of edge `size` that fill the ball of radius `reach` round the base, both in m."""

    def __init__(self, size: float, reach: float) -> None:
        self.size = size
        self._reach = reach
        self._cells = 2 * (int(reach / size) + 3)  # with a rim, so that every voxel has neighbours
        self._slots = np.zeros(self._cells**3, np.int32)

    def centres(self, keys: np.ndarray) -> Array:
        """Return the centres (k, 3) of voxels, in m."""
        indices = np.column_stack(np.unravel_index(keys, (self._cells,) * 3))
        return (indices - self._cells // 2 + 0.5) * self.size

    def view(self, points: np.ndarray, pose: Array, origin: Array) -> View:
        """Sort points (n, 3), given in the frame `pose` (4, 4) and seen from `origin` (3,)."""
        depth = np.full((6, _BINS, _BINS), np.inf, np.float32)
        keys, sums, counts, around, valid = _gather(
            points, pose, origin, self.size, self._reach, self._cells, self._slots, depth
        )
        centroids = sums / counts[:, None]
        expected = _expected_counts(counts, np.square(centroids - origin).sum(axis=1))
        solid = (around >= np.maximum(expected / 2, _LEAST_POINTS)) & (counts >= expected / 20)
        return View(keys, centroids, counts, solid, valid, origin, depth)


def _expected_counts(counts: np.ndarray, squared_ranges: Array) -> Array:
    """Return how many points a surface would put into each voxel.

    It falls with the square of the range, by a factor that the frame's median point tells. In a
    cloud that was thinned to an even spacing it does not, so the fullest voxel bounds it.
    """
    if not len(counts):
        return np.empty(0)
    factors = counts * squared_ranges
    order = factors.argsort()
    median = order[np.searchsorted(counts[order].cumsum(), counts.sum() / 2)]
    return np.minimum(factors[median] / squared_ranges, counts.max())


@lean_kernel
def _direction(x: float, y: float, z: float) -> tuple[int, int, int]:
    """Return the face and the bin of a direction that is not zero."""
    if abs(x) >= abs(y) and abs(x) >= abs(z):
        face, along, u, v = 0, x, y, z
    elif abs(y) >= abs(z):
        face, along, u, v = 2, y, x, z
    else:
        face, along, u, v = 4, z, x, y
    scale = 0.4999 * _BINS / abs(along)
    return face + (along < 0), int(_BINS / 2 + scale * u), int(_BINS / 2 + scale * v)


@kernel
def _gather(
    points: np.ndarray,
    pose: Array,
    origin: Array,
    size: float,
    reach: float,
    cells: int,
    slots: np.ndarray,
    depth: np.ndarray,
) -> tuple[np.ndarray, Array, np.ndarray, np.ndarray, int]:
    """Fill `depth`; return keys, sums, counts, counts with neighbours, and the valid points.

    `slots` is zero before and after. In between it holds each voxel's row, counted from 1.
    """
    keys = np.empty(len(points), np.int64)
    counts = np.empty(len(points), np.int64)
    sums = np.empty((len(points), 3))
    used = 0
    valid = 0
    for i in range(len(points)):
        a, b, c = points[i, 0], points[i, 1], points[i, 2]
        x = pose[0, 0] * a + pose[0, 1] * b + pose[0, 2] * c + pose[0, 3]
        y = pose[1, 0] * a + pose[1, 1] * b + pose[1, 2] * c + pose[1, 3]
        z = pose[2, 0] * a + pose[2, 1] * b + pose[2, 2] * c + pose[2, 3]
        distance = np.sqrt((x - origin[0]) ** 2 + (y - origin[1]) ** 2 + (z - origin[2]) ** 2)
        if not NEAREST < distance < 1e6 or (a == 0 and b == 0 and c == 0):  # NaN fails the first
            continue
        valid += 1
        face, u, v = _direction(x - origin[0], y - origin[1], z - origin[2])
        depth[face, u, v] = min(depth[face, u, v], distance)
        if x * x + y * y + z * z > reach * reach:
            continue
        half = cells // 2
        key = (int(x / size + half) * cells + int(y / size + half)) * cells + int(z / size + half)
        if not slots[key]:
            keys[used] = key
            counts[used] = 0
            for axis in range(3):
                sums[used, axis] = 0.0
            used += 1
            slots[key] = used
        row = slots[key] - 1
        counts[row] += 1
        sums[row, 0] += x
        sums[row, 1] += y
        sums[row, 2] += z
    around = np.zeros(used, np.int64)
    for row in range(used):
        for step in range(27):
            shift = ((step // 9 - 1) * cells + step // 3 % 3 - 1) * cells + step % 3 - 1
            slot = slots[keys[row] + shift]
            if slot:
                around[row] += counts[slot - 1]
    for row in range(used):
        slots[keys[row]] = 0
    return keys[:used], sums[:used], counts[:used], around, valid


@kernel
def _sees_through(depth: np.ndarray, offsets: Array, margin: float) -> np.ndarray:
    """A bin with no point, as in a coarse image, borrows the nearest of the eight round it."""
    through = np.zeros(len(offsets), np.bool_)
    for i in range(len(offsets)):
        x, y, z = offsets[i, 0], offsets[i, 1], offsets[i, 2]
        distance = np.sqrt(x * x + y * y + z * z)
        if distance <= NEAREST:
            continue
        face, u, v = _direction(x, y, z)
        nearest = depth[face, u, v]
        if nearest == np.inf:
            for row in range(max(u - 1, 0), min(u + 2, _BINS)):
                for column in range(max(v - 1, 0), min(v + 2, _BINS)):
                    nearest = min(nearest, depth[face, row, column])
        through[i] = distance + margin < nearest < np.inf
    return through
