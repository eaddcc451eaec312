"""The embedding network for one query, compiled: what the control loop calls at every tick.

It computes what `networks.EmbeddingNetwork` does for a batch, without NumPy's cost per call. It
keeps no state between calls, so threads may share it.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.perceptron import Packed, Singles

CENTRE, HALF_WIDTH = range(2)
"""The rows of a network's `box` (2, n), which scales the joint ranges."""

_REORDER = {"reassoc", "contract", "nsz", "arcp"}
"""Lets sums be vectorised, while NaN still propagates."""


@kernel
def embed(
    q: Array, box: Singles, condition: Singles, body: Packed, skip: Packed
) -> tuple[Singles, Singles, Singles]:
    """Return the embedding of q, the features that it came from, and the body's SiLU slopes."""
    dof = len(q)
    features = np.empty(3 * dof + len(condition), np.float32)
    for i in range(dof):
        features[i] = (q[i] - box[CENTRE, i]) / box[HALF_WIDTH, i]
        features[dof + i] = np.sin(q[i])
        features[2 * dof + i] = np.cos(q[i])
    for i in range(len(condition)):
        features[3 * dof + i] = condition[i]
    embedding, slopes = _forward(body, features)
    linear, _ = _forward(skip, features)
    for i in range(len(embedding)):
        embedding[i] += linear[i]
    return embedding, features, slopes


@kernel
def evaluate(
    q: Array,
    goal: Singles,
    box: Singles,
    condition: Singles,
    body: Packed,
    skip: Packed,
    head: Packed,
    scale: float,
) -> tuple[float, Array]:
    """Return U and dU/dq, shape (n,), for the goal whose embedding is given."""
    here, features, body_slopes = embed(q, box, condition, body, skip)
    dof = len(q)
    size = len(here)
    pair = np.empty(2 * size, np.float32)
    squared = 0.0
    for i in range(size):
        pair[i] = here[i] + goal[i]
        pair[size + i] = (here[i] - goal[i]) ** 2
        squared += pair[size + i]
    gradient = np.zeros(dof)
    if squared == 0:
        return 0.0, gradient
    exponent, head_slopes = _forward(head, pair)
    value = scale * np.sqrt(squared) * np.exp(exponent[0])

    exponent[0] = 1
    by_pair = _backward(head, head_slopes, exponent)
    by_here = np.empty(size, np.float32)
    for i in range(size):
        by_here[i] = by_pair[i] + (here[i] - goal[i]) * (2 * by_pair[size + i] + 1 / squared)
    deep = _backward(body, body_slopes, by_here)
    linear = _backward(skip, body_slopes, by_here)
    for i in range(dof):
        sine = dof + i
        cosine = 2 * dof + i
        gradient[i] = value * (
            (deep[i] + linear[i]) / box[HALF_WIDTH, i]
            + (deep[sine] + linear[sine]) * features[cosine]
            - (deep[cosine] + linear[cosine]) * features[sine]
        )
    return value, gradient


@kernel(fastmath=_REORDER)
def _forward(perceptron: Packed, x: Singles) -> tuple[Singles, Singles]:
    """Return a perceptron's output, and the slopes of its hidden units, layer after layer."""
    numbers, sizes = perceptron
    slopes = np.empty(sizes[1:-1].sum(), np.float32)
    start = unit = 0
    for layer in range(1, len(sizes)):
        units = sizes[layer]
        biases = start + sizes[layer] * len(x)
        x = _times_vector(numbers[start:biases].reshape(units, len(x)), x)
        start = biases + units
        for i, bias in enumerate(numbers[biases:start]):
            x[i] += bias
        if layer < len(sizes) - 1:
            _silu(x, slopes[unit:])
            unit += units
    return x, slopes


@kernel(fastmath=_REORDER)
def _backward(perceptron: Packed, slopes: Singles, derivative: Singles) -> Singles:
    """Return the derivative by a perceptron's input, given that by its output."""
    numbers, sizes = perceptron
    start = len(numbers)
    unit = len(slopes)
    for layer in range(len(sizes) - 1, 0, -1):
        units = sizes[layer]
        inputs = sizes[layer - 1]
        start -= units * (inputs + 1)
        weights = numbers[start : start + units * inputs].reshape(units, inputs)
        derivative = _vector_times(derivative, weights)
        if layer > 1:
            unit -= inputs
            own = slopes[unit:]
            for j in range(inputs):
                derivative[j] *= own[j]
    return derivative


@kernel(fastmath=_REORDER)
def _silu(x: Singles, slopes: Singles) -> None:
    """Apply SiLU in place and write its slopes.

    exp(-x) is a series for exp(-x / 64) to the 64th power: as exact as float32, and unlike the C
    library's it is vectorised.
    """
    for i in range(len(x)):
        t = min(max(-x[i] / 64, -0.5), 0.5)
        decay = 1 + t * (1 + t / 2 * (1 + t / 3 * (1 + t / 4 * (1 + t / 5))))
        for _ in range(6):
            decay *= decay
        gate = 1 / (1 + decay)
        x[i] *= gate
        slopes[i] = gate + x[i] * (1 - gate)


@kernel(fastmath=_REORDER)
def _times_vector(matrix: Singles, x: Singles) -> Singles:
    """Return matrix @ x, four rows at a time: at this size, twice as fast as BLAS."""
    y = np.empty(len(matrix), np.float32)
    last = len(matrix) - 1
    for a in range(0, len(matrix), 4):
        b = min(a + 1, last)
        c = min(a + 2, last)
        d = min(a + 3, last)
        first = second = third = fourth = np.float32(0)
        for j in range(len(x)):
            first += matrix[a, j] * x[j]
            second += matrix[b, j] * x[j]
            third += matrix[c, j] * x[j]
            fourth += matrix[d, j] * x[j]
        y[a] = first
        y[b] = second
        y[c] = third
        y[d] = fourth
    return y


@kernel(fastmath=_REORDER)
def _vector_times(x: Singles, matrix: Singles) -> Singles:
    """Return x @ matrix, likewise."""
    y = np.zeros(matrix.shape[1], np.float32)
    whole = len(x) - len(x) % 4
    for i in range(0, whole, 4):
        a = x[i]
        b = x[i + 1]
        c = x[i + 2]
        d = x[i + 3]
        for j in range(len(y)):
            y[j] += (
                a * matrix[i, j]
                + b * matrix[i + 1, j]
                + c * matrix[i + 2, j]
                + d * matrix[i + 3, j]
            )
    for i in range(whole, len(x)):
        for j in range(len(y)):
            y[j] += x[i] * matrix[i, j]
    return y
