"""Geodesic ray tracing: the paper's GRT baseline, a distance field from a fan of geodesics."""

from collections import deque
from itertools import pairwise, product

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import RectBivariateSpline

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.bench.baselines.shooting import geodesic_step
from geodf_ros.bench.paths import backtrack
from geodf_ros.errors import InputError
from geodf_ros.metrics import Metric

FIRST_RAYS = 64
LAG = 1.02
"""A ray that comes this many times later than another has passed the cut locus, and ends."""


class RayTracedField:
    """The distance from one source for a robot with two joints, as the least over many rays.

    Wherever two neighbouring rays drift more than a cell apart, a new one is sent between them.
    Nodes in the shadow of a joint limit are reached from their neighbours.

    Args:
        metric: The metric.
        source: Shape (2,).
        rays: The most rays to trace.
        resolution: The number of nodes along each joint of the grid that records arrivals.
    """

    def __init__(
        self, metric: Metric, source: ArrayLike, rays: int = 1500, resolution: int = 51
    ) -> None:
        if metric.robot.dof != 2:
            raise InputError(f"ray tracing needs a robot with 2 joints, not {metric.robot.dof}")
        self.metric, self.source = metric, finite_vector(source, 2, "source")
        axes = np.linspace(metric.robot.limits.lower, metric.robot.limits.upper, resolution).T
        self._nodes = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)
        self._values = np.full((resolution, resolution), np.inf)
        self._cell = axes[:, 1] - axes[:, 0]
        self._trace_fan(rays)
        self._fill_shadows()
        self._spline = RectBivariateSpline(*axes, self._values, kx=2, ky=2)

    def distance(self, q: ArrayLike) -> Array:
        """Return the interpolated distance, shape (...), for q of shape (..., 2)."""
        return self._spline.ev(*np.moveaxis(np.asarray(q, float), -1, 0))

    def geodesic(self, q: ArrayLike) -> Array:
        """Return the path, shape (k, 2), down the field from q to the source."""
        return backtrack(self.metric, self.distance, finite_vector(q, 2, "q"), self.source)

    def samples(self) -> tuple[Array, Array]:
        """Return the grid's nodes, shape (m, 2), and their distances, as labels to learn from."""
        return self._nodes.reshape(-1, 2), self._values.ravel()

    def _trace_fan(self, budget: int) -> None:
        angles = np.linspace(0, 2 * np.pi, FIRST_RAYS + 1).tolist()
        rays = {angle: self._trace(angle) for angle in angles}
        wedges = deque(pairwise(angles))
        while wedges and len(rays) < budget:
            left, right = wedges.popleft()
            if right - left > 1e-5 and self._spread(rays[left], rays[right]) > 1:
                middle = (left + right) / 2
                rays[middle] = self._trace(middle)
                wedges += [(left, middle), (middle, right)]

    def _trace(self, angle: float) -> Array:
        """Send one ray and return rows (arrival, q), a cell apart."""
        factor = np.linalg.cholesky(self.metric.tensor(self.source))
        state, arrival = np.array([self.source, factor @ (np.cos(angle), np.sin(angle))]), 0.0
        track = [(arrival, *state[0])]
        while self._record(arrival, state):
            velocity = np.linalg.solve(self.metric.tensor(state[0]), state[1])
            span = 1 / float(np.linalg.norm(velocity / self._cell))
            state, arrival = geodesic_step(self.metric, state, span), arrival + span
            track.append((arrival, *state[0]))
        return np.array(track)

    def _spread(self, first: Array, second: Array) -> float:
        """Return how many cells apart two rays get while both run."""
        shorter, longer = sorted((first, second), key=lambda track: track[-1, 0])
        beside = [np.interp(shorter[:, 0], longer[:, 0], joint) for joint in longer.T[1:]]
        return np.abs((np.transpose(beside) - shorter[:, 1:]) / self._cell).max()

    def _record(self, arrival: float, state: Array) -> bool:
        """Note a ray's arrival at its nearest node, and tell whether it is still in the race."""
        if (state[0] < self._nodes[0, 0]).any() or (state[0] > self._nodes[-1, -1]).any():
            return False
        node = tuple(np.rint((state[0] - self._nodes[0, 0]) / self._cell).astype(int))
        offset = self._nodes[node] - state[0]
        squared = offset @ self.metric.tensor(state[0]) @ offset
        # The law of cosines: exact for a constant metric, and the momentum is the gradient.
        estimate = np.sqrt(max(arrival**2 + 2 * arrival * state[1] @ offset + squared, 0))
        self._values[node] = min(self._values[node], estimate)
        return bool(estimate <= LAG * self._values[node] + 0.1 * np.sqrt(squared) + 1e-9)

    def _fill_shadows(self) -> None:
        """Lower each node to what a step from an adjacent one costs, until nothing changes."""
        tensors, sides = self.metric(self._nodes), (slice(None, -1), slice(None), slice(1, None))
        edges = []
        for i, j in product(range(3), repeat=2):
            head, tail = (sides[i], sides[j]), (sides[2 - i], sides[2 - j])
            step = self._cell * (i - 1, j - 1)
            edges.append((head, tail, np.sqrt(step @ (tensors[head] + tensors[tail]) @ step / 2)))
        before = np.full_like(self._values, np.nan)
        while not np.array_equal(before, self._values):
            before = self._values.copy()
            for head, tail, lengths in edges:
                self._values[head] = np.minimum(self._values[head], self._values[tail] + lengths)
