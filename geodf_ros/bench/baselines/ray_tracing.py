"""Geodesic ray tracing: the paper's GRT baseline, a distance field from a fan of geodesics."""

import heapq
from itertools import count

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import RectBivariateSpline
from scipy.ndimage import distance_transform_edt

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.bench.baselines.shooting import geodesic_step
from geodf_ros.bench.paths import backtrack
from geodf_ros.errors import InputError
from geodf_ros.metrics import Metric

FAN = 12
"""The number of new rays from a point where a ray meets a joint limit."""


class RayTracedField:
    """The distance from one source for a robot with two joints, as the least over many rays.

    Rays advance in order of arrival. One that falls behind another is dropped, and one that meets
    a joint limit starts a new fan there, which lights the shadows behind the limits.

    Args:
        metric: The metric.
        source: Shape (2,).
        rays: The number of rays from the source.
        resolution: The number of nodes along each joint of the grid that records arrivals.

    Attributes:
        nodes: The grid, shape (resolution, resolution, 2).
        values: The earliest arrival at each node; infinite where no ray passed.
    """

    def __init__(
        self, metric: Metric, source: ArrayLike, rays: int = 512, resolution: int = 51
    ) -> None:
        if metric.robot.dof != 2:
            raise InputError(f"ray tracing needs a robot with 2 joints, not {metric.robot.dof}")
        self.metric, self.source = metric, finite_vector(source, 2, "source")
        axes = np.linspace(metric.robot.limits.lower, metric.robot.limits.upper, resolution).T
        self.nodes = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)
        self.values = np.full((resolution, resolution), np.inf)
        self._cell = axes[:, 1] - axes[:, 0]
        self._trace(rays)
        self._spline = RectBivariateSpline(*axes, self._filled(), kx=2, ky=2)

    def distance(self, q: ArrayLike) -> Array:
        """Return the interpolated distance, shape (...), for q of shape (..., 2)."""
        return self._spline.ev(*np.moveaxis(np.asarray(q, float), -1, 0))

    def geodesic(self, q: ArrayLike) -> Array:
        """Return the path, shape (k, 2), down the field from q to the source."""
        return backtrack(self.metric, self.distance, finite_vector(q, 2, "q"), self.source)

    def _trace(self, rays: int) -> None:
        lower, upper = self.nodes[0, 0], self.nodes[-1, -1]
        order, fanned = count(), set()
        front = [(0.0, next(order), state) for state in self._fan(self.source, rays)]
        while front:
            arrival, _, state = heapq.heappop(front)
            if not self._record(arrival, state):
                continue
            velocity = np.linalg.solve(self.metric.tensor(state[0]), state[1])
            span = 1 / np.linalg.norm(velocity / self._cell)
            ahead = geodesic_step(self.metric, state, span)
            edge = np.clip(ahead[0], lower, upper)
            if (edge == ahead[0]).all():
                heapq.heappush(front, (arrival + span, next(order), ahead))
            elif (node := self._node(edge)) not in fanned:
                fanned.add(node)
                arrival += self.metric.length([state[0], edge])
                for ray in self._fan(edge, FAN):
                    heapq.heappush(front, (arrival, next(order), ray))

    def _fan(self, q: Array, rays: int) -> list[Array]:
        """Return states of unit speed, evenly spread by the metric's own angle."""
        angles = 2 * np.pi * (np.arange(rays) + 0.5) / rays
        momenta = np.c_[np.cos(angles), np.sin(angles)] @ np.linalg.cholesky(self.metric(q)).T
        return [np.array([q, momentum]) for momentum in momenta]

    def _record(self, arrival: float, state: Array) -> bool:
        """Note a ray's arrival at its nearest node, and tell whether it is still in the race."""
        node = self._node(state[0])
        offset = self.nodes[node] - state[0]
        squared = offset @ self.metric.tensor(state[0]) @ offset
        # The law of cosines: exact for a constant metric, and the momentum is the gradient.
        estimate = np.sqrt(max(arrival**2 + 2 * arrival * state[1] @ offset + squared, 0))
        self.values[node] = min(self.values[node], estimate)
        return bool(estimate <= 1.01 * self.values[node] + 1e-9)

    def _node(self, q: Array) -> tuple[int, ...]:
        return tuple(np.rint((q - self.nodes[0, 0]) / self._cell).astype(int).tolist())

    def _filled(self) -> Array:
        """Return `values`, with each node that no ray met reached from the nearest that one did."""
        missed = ~np.isfinite(self.values)
        nearest = tuple(distance_transform_edt(missed, return_indices=True)[1])
        gaps = self.nodes - self.nodes[nearest]
        extra = np.einsum("...i,...ij,...j", gaps, self.metric(self.nodes), gaps)
        return self.values[nearest] + np.sqrt(extra)
