"""The embedding network for one query, compiled: what the control loop calls at every tick.

It computes what `networks.EmbeddingNetwork` does for a batch, without NumPy's cost per call. It
keeps no state between calls, so threads may share it.
"""

import numpy as np
from numba import njit

from geodf_ros.arrays import Array
from geodf_ros.fields.perceptron import Packed, Singles

_REORDER = {"reassoc", "contract", "nsz", "arcp"}
"""Lets sums be vectorised, while NaN still propagates."""


@njit(cache=True, nogil=True)
def embed(
    q: Array, box: Singles, condition: Singles, body: Packed, skip: Packed
) -> tuple[Singles, Singles, Singles]:
    """Return the embedding of q, the features that it came from, and the body's SiLU slopes."""
    dof = len(q)
    features = np.empty(3 * dof + len(condition), np.float32)
    for i in range(dof):
        features[i] = (q[i] - box[0, i]) / box[1, i]
        features[dof + i] = np.sin(q[i])
        features[2 * dof + i] = np.cos(q[i])
    for i in range(len(condition)):
        features[3 * dof + i] = condition[i]
    embedding, slopes = _forward(body, features)
    linear, _ = _forward(skip, features)
    for i in range(len(embedding)):
        embedding[i] += linear[i]
    return embedding, features, slopes


@njit(cache=True, nogil=True)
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
    dof, size = len(q), len(here)
    pair, squared = np.empty(2 * size, np.float32), 0.0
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
    deep, linear = _backward(body, body_slopes, by_here), _backward(skip, body_slopes, by_here)
    for i in range(dof):
        sine, cosine = dof + i, 2 * dof + i
        gradient[i] = value * (
            (deep[i] + linear[i]) / box[1, i]
            + (deep[sine] + linear[sine]) * features[cosine]
            - (deep[cosine] + linear[cosine]) * features[sine]
        )
    return value, gradient


@njit(cache=True, nogil=True, fastmath=_REORDER, error_model="numpy")
def _forward(perceptron: Packed, x: Singles) -> tuple[Singles, Singles]:
    """Return a perceptron's output, and the slopes of its hidden units, layer after layer."""
    numbers, sizes = perceptron
    slopes = np.empty(sizes[1:-1].sum(), np.float32)
    start, unit, one = 0, 0, np.float32(1)
    for layer in range(1, len(sizes)):
        y = np.empty(sizes[layer], np.float32)
        for i in range(len(y)):
            row = numbers[start : start + len(x) + 1]
            total = row[len(x)]
            for j in range(len(x)):
                total += row[j] * x[j]
            y[i] = total
            start += len(row)
        if layer < len(sizes) - 1:
            for i in range(len(y)):
                gate = one / (one + np.exp(-y[i]))
                y[i] *= gate
                slopes[unit + i] = gate + y[i] * (one - gate)
            unit += len(y)
        x = y
    return x, slopes


@njit(cache=True, nogil=True, fastmath=_REORDER)
def _backward(perceptron: Packed, slopes: Singles, by_output: Singles) -> Singles:
    """Return the derivative by a perceptron's input, given that by its output."""
    numbers, sizes = perceptron
    end, unit = len(numbers), len(slopes)
    for layer in range(len(sizes) - 1, 0, -1):
        by_input = np.zeros(sizes[layer - 1], np.float32)
        for i in range(len(by_output) - 1, -1, -1):
            row, weight = numbers[end - len(by_input) - 1 : end], by_output[i]
            for j in range(len(by_input)):
                by_input[j] += weight * row[j]
            end -= len(row)
        if layer > 1:
            unit -= len(by_input)
            for j in range(len(by_input)):
                by_input[j] *= slopes[unit + j]
        by_output = by_input
    return by_output
