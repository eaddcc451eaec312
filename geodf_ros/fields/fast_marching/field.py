"""A distance field on a grid over the joint limits, solved by fast marching."""

from itertools import product

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError, InputError
from geodf_ros.fields.fast_marching.front import march
from geodf_ros.fields.fast_marching.stencils import Indices, decompose, neighbours
from geodf_ros.metrics import Metric

MAX_NODES = 1_200_000
"""The largest grid: 1095 nodes a side in 2-D and 106 in 3-D, where it needs about 2 GB."""

MAX_CONDITION = 1e8
SEED_CELLS = 0.6
"""Near a source, where the distance has its kink, it is the length of the straight line.

The region's radius in cells is this times the root of the resolution: it shrinks as the grid is
refined, but slowly enough that the kink does not spoil the scheme's order.
"""


class FastMarchingField:
    """The geodesic distance from a source to every configuration of a robot with 2 or 3 joints.

    Args:
        metric: The metric; its robot's joint limits bound the grid, and no path crosses a
            node where `metric.is_free` is false. Between nodes it may cut a corner by a fraction of
            a cell, so give obstacles a margin.
        source: One configuration, shape (n,), or several, shape (k, n), of which the nearest wins.
        resolution: The number of nodes along each joint.

    Attributes:
        axes: The node coordinates along each joint, shape (n, resolution).
        values: The distance at each node, in the grid's shape; infinite where no path leads.
    """

    def __init__(self, metric: Metric, source: ArrayLike, resolution: int = 101) -> None:
        dof, limits = metric.robot.dof, metric.robot.limits
        if dof not in (2, 3):
            raise InputError(f"fast marching needs 2 or 3 joints, not {dof}; train a neural field")
        if resolution < 5 or resolution**dof > MAX_NODES:
            most = int(MAX_NODES ** (1 / dof))
            raise InputError(f"resolution must be from 5 to {most} in {dof}-D, got {resolution}")
        self.metric = metric
        self.axes = np.linspace(limits.lower, limits.upper, resolution).T
        self._cell = self.axes[:, 1] - self.axes[:, 0]
        self._corners = np.array(list(product((0, 1), repeat=dof)))
        self.sources = self._checked(source, "source").reshape(-1, dof)
        self._solve(np.stack(np.meshgrid(*self.axes, indexing="ij"), axis=-1))

    def distance(self, q: ArrayLike) -> Array:
        """Return the distance to the source, shape (...), for q of shape (..., n)."""
        nodes, shares = self._surrounding(self._checked(q, "q"))
        values = self.values.flat[nodes]
        shares = np.where(np.isfinite(values), shares, 0)
        total, weight = (shares * np.nan_to_num(values, posinf=0)).sum(-1), shares.sum(-1)
        return np.where(weight > 1e-9, total / np.maximum(weight, 1e-9), np.inf)[()]

    def flow(self, q: ArrayLike) -> Array:
        """Return the velocity of unit metric speed that leads to the source, shape (..., n)."""
        points = self._checked(q, "q")
        velocity = self._heading(points) * self._cell
        speed = np.sqrt(np.einsum("...i,...ij,...j", velocity, self.metric(points), velocity))
        return velocity / np.maximum(speed, 1e-300)[..., None]

    def geodesic(self, q: ArrayLike) -> Array:
        """Return the shortest path, shape (k, n), from one configuration to the source."""
        path = [self._checked(q, "q").reshape(len(self.axes))]
        if np.isfinite(self.distance(path[0])):
            for _ in range(100 * self.axes.shape[1]):
                cells = np.linalg.norm((self.sources - path[-1]) / self._cell, axis=1)
                if cells.min() < 1:
                    return np.array([*path, self.sources[cells.argmin()]])
                middle = self._advance(path[-1], self._heading(path[-1]), 0.25)
                path.append(self._advance(path[-1], self._heading(middle), 0.5))
        raise GoalError(Code.NO_ROUTE, f"no path on the grid leads from {path[0]} to the source")

    def _solve(self, grid: Array) -> None:
        points, dof = grid.reshape(-1, grid.shape[-1]), grid.shape[-1]
        free = self.metric.is_free(grid)
        tensors = self.metric(points) * np.outer(self._cell, self._cell)
        spectrum = np.linalg.eigvalsh(tensors)
        if not (usable := spectrum[:, 0] * MAX_CONDITION > spectrum[:, -1]).all():
            raise InputError(
                f"the metric is singular or not positive definite at {points[usable.argmin()]}; "
                "add a small multiple of the identity"
            )
        weights, offsets = decompose(np.asarray(np.linalg.inv(tensors), float))
        stencil = np.stack([neighbours(free, n * offsets) for n in (1, 2, -1, -2)], axis=-1)
        stencil = stencil.reshape(*weights.shape, 2, 2)
        steps = np.array([step for step in product((-1, 0, 1), repeat=dof) if any(step)])
        edges = neighbours(free, steps[None])
        lengths = np.sqrt(np.einsum("ki,mij,kj->mk", steps, tensors, steps, optimize=True))
        lengths = (lengths + lengths[edges, np.arange(len(steps))]) / 2

        values, direct = self._seeds(points, free.ravel())
        seeded = np.isfinite(values)
        pulls, parents = march(values, weights, stencil, *_readers(stencil), edges, lengths)
        downhill = np.einsum("mk,mki->mi", pulls, offsets)
        downhill = np.where(parents[:, None] < 0, downhill, (points[parents] - points) / self._cell)
        self._headings = _unit(np.where(seeded[:, None], direct / self._cell, downhill))
        self.values = values.reshape(free.shape)

    def _seeds(self, points: Array, free: NDArray[np.bool_]) -> tuple[Array, Array]:
        """Return the distance and the way to the source for nodes near one, infinity for others."""
        values, direct = np.full(len(points), np.inf), np.zeros_like(points)
        radius = max(SEED_CELLS * np.sqrt(self.axes.shape[1]), 2.0)
        for source in self.sources:
            cells = np.linalg.norm((points - source) / self._cell, axis=1)
            near = np.flatnonzero((cells <= radius) & free)
            near = near[self.metric.is_free(np.linspace(source, points[near], 40)).all(axis=0)]
            if not len(near):
                raise InputError(f"the source {source} is inside an obstacle")
            for node in near:
                length = self.metric.length([source, points[node]])
                if length < values[node]:
                    values[node], direct[node] = length, source - points[node]
        return values, direct

    def _surrounding(self, q: Array) -> tuple[Indices, Array]:
        """Return the corners of q's cell and their interpolation weights, shape (..., 2^n)."""
        position = (q - self.axes[:, 0]) / self._cell
        low = np.minimum(position.astype(np.int64), self.axes.shape[1] - 2)
        within = (position - low)[..., None, :]
        strides = self.axes.shape[1] ** np.arange(len(self.axes))[::-1]
        nodes = (low[..., None, :] + self._corners) @ strides
        return nodes, np.where(self._corners, within, 1 - within).prod(axis=-1)

    def _heading(self, q: Array) -> Array:
        nodes, shares = self._surrounding(q)
        return _unit((shares[..., None] * self._headings[nodes]).sum(axis=-2))

    def _advance(self, q: Array, heading: Array, cells: float) -> Array:
        return np.clip(q + cells * heading * self._cell, self.axes[:, 0], self.axes[:, -1])

    def _checked(self, q: ArrayLike, name: str) -> Array:
        points = np.asarray(q, dtype=float)
        lower, upper = self.axes[:, 0], self.axes[:, -1]
        if points.shape[-1:] != lower.shape:
            raise InputError(f"{name} must have shape (..., {len(lower)}), got {points.shape}")
        if not ((points >= lower - 1e-9) & (points <= upper + 1e-9)).all():
            raise InputError(f"{name} must lie within the joint limits, {lower} to {upper}")
        return points


def _readers(stencil: Indices) -> tuple[Indices, Indices]:
    """Invert the stencils: for each node, the nodes to update once its value is final."""
    nearest = stencil[..., 0].reshape(len(stencil), -1)
    order = np.argsort(nearest, axis=None)
    return order // nearest.shape[1], np.searchsorted(nearest.flat[order], range(len(stencil) + 1))


def _unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)
