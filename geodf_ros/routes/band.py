"""The compiled parts of an elastic band's Gauss-Newton step.

The band's k inner points give a block-tridiagonal system: `diagonal` (k, n, n), `gradient` (k, n),
and between neighbours the metric of the segment that joins them, negated.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.distance import contacts
from geodf_ros.collision.kernels.layout import Geometry
from geodf_ros.compiling import kernel
from geodf_ros.motion.projection import solve_in_place


@kernel
def add_obstacle_springs(
    g: Geometry, points: Array, wanted: Array, stiffness: float, diagonal: Array, gradient: Array
) -> float:
    """Add a spring for each pair closer than `wanted` (k,) m; return the least distance seen."""
    least = np.inf
    for k in range(len(points)):
        gaps, rows, _, _ = contacts(g, points[k], wanted[k], 0.0)
        for pair in range(len(gaps)):
            least = min(least, gaps[pair])
            for i in range(points.shape[1]):
                gradient[k, i] += stiffness * (gaps[pair] - wanted[k]) * rows[pair, i]
                for j in range(points.shape[1]):
                    diagonal[k, i, j] += stiffness * rows[pair, i] * rows[pair, j]
    return least


@kernel
def solve_step(diagonal: Array, tensors: Array, gradient: Array) -> Array:
    """Return the step (k, n) by block elimination; `tensors` has k + 1 rows. Spoils `diagonal`."""
    count, n = gradient.shape
    solved = np.empty((count, n, n + 1))  # a point's step is [:, :n] @ the next one's + [:, n]
    for k in range(count):
        for i in range(n):
            solved[k, i, n] = -gradient[k, i]
            for j in range(n):
                solved[k, i, j] = tensors[k + 1, i, j]
                if k:
                    solved[k, i, n] += tensors[k, i, j] * solved[k - 1, j, n]
                    for m in range(n):
                        diagonal[k, i, m] -= tensors[k, i, j] * solved[k - 1, j, m]
        solve_in_place(diagonal[k], solved[k])
    step = np.empty((count, n))
    for k in range(count - 1, -1, -1):
        for i in range(n):
            step[k, i] = solved[k, i, n]
            for j in range(n if k + 1 < count else 0):
                step[k, i] += solved[k, i, j] * step[k + 1, j]
    return step
