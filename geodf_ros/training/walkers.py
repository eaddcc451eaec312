"""Training samples that follow the field's own flow."""

import math

import numpy as np

from geodf_ros.fields.descent import descend_all
from geodf_ros.fields.perceptron import Singles
from geodf_ros.training import samplers
from geodf_ros.training.subject import Subject

STRIDE = 0.04
"""The longest step, as a share of a typical distance."""

ARRIVAL = 0.002
"""Likewise, the distance at which a walker has arrived."""

LIFETIME = 200
"""The mean number of steps for which one that never arrives stays."""


class Walkers:
    """Starts that move one step towards their targets at each step of the training.

    A false minimum is a single point, which random samples miss. Walkers that arrive are replaced
    and those that stall stay, so they gather in the false minima, and the loss fills those in.

    Attributes:
        q: Where they are, shape (w, n).
        goals: The rows of the pool whose tool poses they are heading for, shape (w,).
    """

    def __init__(self, subject: Subject, rng: np.random.Generator) -> None:
        self._metric, self._unit, self._rng = subject.metric, subject.typical_distance, rng
        self._rows = subject.config.pool
        count = math.ceil(subject.config.walkers * subject.config.batch)
        self.q = samplers.uniform(self._metric, count, rng)
        self.goals = rng.integers(self._rows, size=count)

    def advance(self, values: Singles, gradients: Singles) -> None:
        """Take one step, given U and dU/dq of a batch whose last rows are the walkers'."""
        metric, rng, count = self._metric, self._rng, len(self.q)
        lower, upper = metric.robot.limits.lower, metric.robot.limits.upper
        left, gradient = values[-count:].astype(float), gradients[-count:].astype(float)
        flow = descend_all(gradient, metric(self.q), self.q, lower, upper)
        step = np.minimum(STRIDE * self._unit, left / 2)
        self.q = np.clip(self.q + step[:, None] * flow, lower, upper)

        done = (left < ARRIVAL * self._unit) | (rng.random(count) < 1 / LIFETIME)
        self.q[done] = samplers.uniform(metric, int(done.sum()), rng)
        self.goals[done] = rng.integers(self._rows, size=done.sum())
