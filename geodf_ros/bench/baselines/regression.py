"""Supervised regression: the paper's SL baseline, a small network fitted to distance labels."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import least_squares

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.bench.paths import backtrack
from geodf_ros.metrics import Metric

DECAY = 3e-3
"""The pull of the weights towards zero, which keeps the gradient smooth between labels."""


class RegressedField:
    """The distance from one source, fitted to labels by least squares.

    The model is the distance under the source's own metric times exp(u(q)), so it has the right
    cone at the source. u has one hidden layer, and is small enough for a second-order fit.

    Args:
        metric: The metric.
        source: Shape (n,).
        points: Where the distance is known, shape (m, n).
        labels: The distances there, shape (m,).
        width: The number of hidden units.
        iterations: The most steps of the fit.
    """

    def __init__(
        self,
        metric: Metric,
        source: ArrayLike,
        points: Array,
        labels: Array,
        width: int = 48,
        iterations: int = 120,
    ) -> None:
        self.metric, self.source = metric, finite_vector(source, metric.robot.dof, "source")
        self._factor = np.linalg.cholesky(metric(self.source))
        self._weights = np.random.default_rng(0).normal(size=(metric.robot.dof + 2, width))
        self._weights[-1] = 0
        self._fit(points, labels / labels.mean(), labels.mean(), iterations)

    def distance(self, q: ArrayLike) -> Array:
        """Return the fitted distance, shape (...), for q of shape (..., n)."""
        points = np.asarray(q, float)
        cone = np.linalg.norm((points - self.source) @ self._factor, axis=-1)
        return cone * np.exp(np.tanh(self._inputs(points) @ self._weights[:-1]) @ self._weights[-1])

    def geodesic(self, q: ArrayLike) -> Array:
        """Return the path, shape (k, n), down the field from q to the source."""
        start = finite_vector(q, len(self.source), "q")
        return backtrack(self.metric, self.distance, start, self.source)

    def _inputs(self, q: Array) -> Array:
        limits = self.metric.robot.limits
        scaled = 4 * (q - limits.lower) / (limits.upper - limits.lower) - 2
        return np.concatenate([scaled, np.ones_like(scaled[..., :1])], axis=-1)

    def _fit(self, points: Array, shares: Array, unit: float, iterations: int) -> None:
        inputs, shape = self._inputs(points), self._weights.shape

        def residuals(weights: Array) -> Array:
            self._weights = weights.reshape(shape)
            return np.r_[self.distance(points) / unit - shares, DECAY * weights]

        def jacobian(weights: Array) -> Array:
            self._weights = weights.reshape(shape)
            hidden = np.tanh(inputs @ self._weights[:-1])[:, None]
            first = inputs[..., None] * (1 - hidden**2) * self._weights[-1]
            slopes = np.concatenate([first, hidden], axis=1).reshape(len(points), -1)
            slopes *= self.distance(points)[:, None] / unit
            return np.vstack([slopes, DECAY * np.eye(len(weights))])

        fit = least_squares(residuals, self._weights.ravel(), jacobian, max_nfev=iterations)
        self._weights = fit.x.reshape(shape)
