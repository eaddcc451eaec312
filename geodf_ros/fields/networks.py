"""Trained networks and their analytic gradients, in NumPy.

Each mirrors the torch module of the same name in `geodf_ros.training.networks`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.fields import kernel
from geodf_ros.fields.perceptron import Perceptron, Singles, Weights

Potential: TypeAlias = Callable[[Array], tuple[float, Array]]
"""From q, shape (n,), to the distance U that is left and its gradient dU/dq, shape (n,)."""

TINY = np.float32(1e-30)
"""Added to a squared length before dividing by it, so that the gradient is zero at the goal."""


class Network:
    """What all networks share: the features of a configuration, and the unit of length.

    Args:
        weights: A checkpoint's tensors.
        condition: The metric's parameters scaled to [-1, 1], if the network takes any.
    """

    def __init__(self, weights: Weights, condition: Sequence[float] = ()) -> None:
        self._box = np.array(weights["box"])
        self._scale = float(weights["scale"][0])
        self._condition = np.array(condition, np.float32)

    def _features(self, q: Array) -> Singles:
        angles = q.astype(np.float32)
        condition = np.broadcast_to(self._condition, (len(q), len(self._condition)))
        scaled = (angles - self._box[0]) / self._box[1]
        return np.concatenate([scaled, np.sin(angles), np.cos(angles), condition], axis=1)

    def _by_joints(self, features: Singles, by_features: Singles) -> Singles:
        n = self._box.shape[1]
        scaled, sine, cosine = np.s_[:, :n], np.s_[:, n : 2 * n], np.s_[:, 2 * n : 3 * n]
        turning = by_features[sine] * features[cosine] - by_features[cosine] * features[sine]
        return by_features[scaled] / self._box[1] + turning


class JointNetwork(Network, ABC):
    """A distance between two configurations."""

    @abstractmethod
    def evaluate(self, q: Array, goal: Array) -> tuple[Singles, Callable[[], Singles]]:
        """Return U, shape (k,), for q and goal of shape (k, n), and a function that gives dU/dq."""

    def toward(self, goal: Array) -> Potential:
        """Return U and dU/dq as a function of one configuration."""

        def potential(q: Array) -> tuple[float, Array]:
            value, gradient = self.evaluate(q[None], goal[None])
            return float(value[0]), gradient()[0].astype(float)

        return potential


class EmbeddingNetwork(JointNetwork):
    """U(a, b) = |e(a) - e(b)| exp(h(e(a) + e(b), (e(a) - e(b))^2)), for a learned embedding e."""

    def __init__(self, weights: Weights, condition: Sequence[float] = ()) -> None:
        super().__init__(weights, condition)
        self._body, self._skip, self._head = parts = [
            Perceptron(weights, name) for name in ("body", "skip", "head")
        ]
        body, skip, head = (part.packed() for part in parts)
        self._embedding = (self._box, self._condition, body, skip)
        self._whole = (*self._embedding, head, self._scale)

    def evaluate(self, q: Array, goal: Array) -> tuple[Singles, Callable[[], Singles]]:
        """Return U, shape (k,), for q and goal of shape (k, n), and a function that gives dU/dq."""
        features, goal_features = self._features(q), self._features(goal)
        (deep, pull_body), (linear, pull_skip) = self._body(features), self._skip(features)
        here = deep + linear
        there = self._body(goal_features)[0] + self._skip(goal_features)[0]
        gap = here - there
        squares = gap * gap
        squared = squares.sum(axis=1, keepdims=True)
        exponent, pull_head = self._head(np.concatenate([here + there, squares], axis=1))
        value = self._scale * np.sqrt(squared) * np.exp(exponent)

        def gradient() -> Singles:
            by_sum, by_squares = np.split(pull_head(value), 2, axis=1)
            by_here = by_sum + gap * (2 * by_squares + value / (squared + TINY))
            return self._by_joints(features, pull_body(by_here) + pull_skip(by_here))

        return value[:, 0], gradient

    def toward(self, goal: Array) -> Potential:
        """Return U and dU/dq as a compiled function of one configuration."""
        arguments = (kernel.embed(goal, *self._embedding)[0], *self._whole)
        return lambda q: kernel.evaluate(q, *arguments)


class PaperNetwork(JointNetwork):
    """The paper's U(a, b) = |a - b| softplus((u(a, b) + u(b, a)) / 2)."""

    def __init__(self, weights: Weights, condition: Sequence[float] = ()) -> None:
        super().__init__(weights, condition)
        self._body = Perceptron(weights, "body")

    def evaluate(self, q: Array, goal: Array) -> tuple[Singles, Callable[[], Singles]]:
        """Return U, shape (k,), for q and goal of shape (k, n), and a function that gives dU/dq."""
        dof, gap = q.shape[1], (q - goal).astype(np.float32)
        here, there = self._features(q), self._features(goal)
        forth, pull_forth = self._body(np.concatenate([here[:, :dof], there[:, :dof]], axis=1))
        back, pull_back = self._body(np.concatenate([there[:, :dof], here[:, :dof]], axis=1))
        mean = (forth + back) / 2
        factor = np.logaddexp(0, mean)
        span = np.sqrt((gap * gap).sum(axis=1, keepdims=True))

        def gradient() -> Singles:
            by_each = span * np.exp(mean - factor) / 2
            by_scaled = pull_forth(by_each)[:, :dof] + pull_back(by_each)[:, dof:]
            return self._scale * (factor * gap / (span + TINY) + by_scaled / self._box[1])

        return self._scale * (span * factor)[:, 0], gradient


class TaskNetwork(Network):
    """U(q, x) = |A (y - x)| exp(h), for the tool's coordinates y at q; A and h depend on all."""

    def __init__(self, weights: Weights, condition: Sequence[float] = ()) -> None:
        super().__init__(weights, condition)
        self._body = Perceptron(weights, "body")
        self._origin, self._spread = weights["task_box"]

    def evaluate(self, q: Array, y: Array, jacobian: Array, x: Array) -> tuple[Array, Array]:
        """Return U, shape (k,), and dU/dq, shape (k, n).

        Args:
            q: Configurations, shape (k, n).
            y: Their task coordinates, shape (k, m).
            jacobian: dy/dq, shape (k, m, n).
            x: The targets, shape (k, m).
        """
        size, features = y.shape[1], self._features(q)
        error = ((y - x) / self._spread).astype(np.float32)
        target = ((x - self._origin) / self._spread).astype(np.float32)
        outputs, pull_body = self._body(np.concatenate([features, target, error], axis=1))
        factor, matrix = (
            self._scale * np.exp(outputs[:, :1]),
            outputs[:, 1:].reshape(-1, size, size),
        )
        image = matrix @ error[:, :, None]
        length = np.sqrt((image * image).sum(axis=1, keepdims=True))
        unit = image / (length + TINY)
        by_matrix = (unit * error[:, None]).reshape(len(q), -1)
        by_input = pull_body(np.concatenate([length[:, 0], by_matrix], axis=1))
        by_y = ((unit * matrix).sum(axis=1) + by_input[:, -size:]) / self._spread
        gradient = self._by_joints(features, by_input) + (by_y[:, None] @ jacobian)[:, 0]
        return (factor * length[:, 0])[:, 0].astype(float), factor * gradient
