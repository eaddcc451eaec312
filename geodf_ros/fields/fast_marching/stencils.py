"""Finite-difference stencils that follow the anisotropy of a metric.

The paper's update rule is Dijkstra's algorithm on the grid's edges: its paths keep to a
few directions, so its error stays however fine the grid. Mirebeau's scheme ("Riemannian
fast-marching on Cartesian grids, using Voronoi's first reduction of quadratic forms", 2019)
converges. It writes the inverse metric as a sum of w e e' with weights w >= 0 and integer offsets
e, which turns the eikonal equation into a sum of squared upwind differences along the offsets.
"""

from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

from geodf_ros.arrays import Array

Indices = NDArray[np.int64]


def decompose(forms: Array) -> tuple[Array, Indices]:
    """Write positive definite matrices as sums of w e e', by Selling's algorithm.

    Args:
        forms: Shape (m, d, d), with d = 2 or 3.

    Returns:
        The weights w, shape (m, k), and the offsets e, shape (m, k, d); k = d (d + 1) / 2.
    """
    count, dof = forms.shape[:2]
    basis = np.tile(np.vstack([np.eye(dof), -np.ones(dof)]).astype(np.int64), (count, 1, 1))
    pairs = [
        (i, j, [k for k in range(dof + 1) if k not in (i, j)])
        for i, j in combinations(range(dof + 1), 2)
    ]
    noise = 1e-12 * np.trace(forms, axis1=1, axis2=2)

    def inner(rows: Indices, i: int, j: int) -> Array:
        return np.einsum("mi,mij,mj->m", basis[rows, i], forms[rows], basis[rows, j])

    everything = pending = np.arange(count)
    while len(pending):
        changed = np.zeros(count, bool)
        for i, j, others in pairs:
            acute = pending[inner(pending, i, j) > noise[pending]]
            for k in others:
                basis[acute, k] += 2 // len(others) * basis[acute, i]
            basis[acute, i] *= -1
            changed[acute] = True
        pending = np.flatnonzero(changed)
    weights = np.stack([-inner(everything, i, j) for i, j, _ in pairs], axis=1)
    offsets = np.stack([_normal(basis[:, others]) for *_, others in pairs], axis=1)
    return np.maximum(weights, 0), offsets


def neighbours(free: NDArray[np.bool_], offsets: Indices) -> Indices:
    """Return the flat index of the node at each offset from each node, shape (m, k).

    It is -1 where the way there leaves the grid or crosses a node that is not `free`, so that a
    long offset never jumps a thin wall.

    Args:
        free: One flag for each node, in the shape of the grid.
        offsets: Shape (m, k, d), or (1, k, d) if all nodes share them.
    """
    nodes = np.indices(free.shape).reshape(free.ndim, -1).T
    nudges = 1e-6 * np.array(list(product((-1, 1), repeat=free.ndim)))  # both sides of a tie
    found = np.empty((free.size, offsets.shape[1]), np.int64)
    for column, offset in enumerate(offsets.swapaxes(0, 1)):
        ends = nodes + offset
        clear = ((ends >= 0) & (ends < free.shape)).all(axis=1)
        if not free.all():
            for share in np.linspace(0, 1, 2 * np.abs(offset).max() + 1):
                for nudge in nudges:
                    passed = np.rint(nodes + share * offset + nudge).astype(np.int64)
                    clear &= free.flat[_flat(passed, free.shape)]
        found[:, column] = np.where(clear, _flat(ends, free.shape), -1)
    return found


def _flat(nodes: Indices, shape: tuple[int, ...]) -> Indices:
    return np.ravel_multi_index(tuple(nodes.T), shape, mode="clip")


def _normal(vectors: Indices) -> Indices:
    """Return an integer vector orthogonal to d - 1 vectors, given with shape (m, d - 1, d)."""
    if vectors.shape[1] == 1:
        return vectors[:, 0, ::-1] * np.array([-1, 1])
    return np.cross(vectors[:, 0], vectors[:, 1])
