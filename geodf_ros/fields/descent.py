"""Steepest descent under a metric, without leaving the joint limits."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel

CONTACT = 1e-9
"""How near a limit, in rad or m, a joint counts as standing on it."""


@kernel
def descend(gradient: Array, tensor: Array, q: Array, lower: Array, upper: Array) -> Array:
    """Return the direction of unit metric speed that lowers a function fastest, shape (n,).

    Away from the limits this is -inv(G) gradient, normalised. On them it minimises
    v'Gv / 2 + gradient'v over the v that do not lead outside, so the free joints make up for the
    held ones, which clipping would not do. It is zero where no direction descends.

    See the paper's equations (8) and (9).

    Args:
        gradient: The function's gradient at q, shape (n,).
        tensor: The metric G at q, shape (n, n).
        q: Joint positions, shape (n,).
        lower: Lower limits, shape (n,).
        upper: Upper limits, shape (n,).
    """
    dof = len(q)
    held = np.zeros(dof, np.bool_)
    velocity = np.zeros(dof)
    for _ in range(dof * dof + 1):
        _solve_free(tensor, gradient, held, velocity)
        joint = _first_misjudged(gradient, tensor, q, lower, upper, held, velocity)
        if joint < 0:
            break
        held[joint] = not held[joint]
    power = 0.0
    for i in range(dof):
        power -= gradient[i] * velocity[i]
    for i in range(dof):
        velocity[i] = velocity[i] / np.sqrt(power) if power > 0 else 0.0
    return velocity


@kernel
def descend_all(gradients: Array, tensors: Array, q: Array, lower: Array, upper: Array) -> Array:
    """Apply `descend` along the first axis of `gradients`, `tensors` and `q`."""
    directions = np.empty(q.shape)
    for row in range(len(q)):
        direction = descend(gradients[row], tensors[row], q[row], lower, upper)
        for i in range(len(direction)):
            directions[row, i] = direction[i]
    return directions


@kernel
def _first_misjudged(
    gradient: Array, tensor: Array, q: Array, lower: Array, upper: Array, held: Array, v: Array
) -> int:
    """Return the first free joint that leaves its limit or held one that pulls inward, or -1.

    Always taking the first is Murty's rule, which cannot cycle for a positive definite metric.
    """
    for i in range(len(q)):
        wish = v[i]
        if held[i]:
            wish = -gradient[i]
            for j in range(len(q)):
                wish -= tensor[i, j] * v[j]
        outward = q[i] <= lower[i] + CONTACT if wish < 0 else q[i] >= upper[i] - CONTACT
        if outward != held[i] and abs(wish) > 1e-14:
            return i
    return -1


@kernel
def _solve_free(tensor: Array, gradient: Array, held: Array, v: Array) -> None:
    """Write into v the solution of G v = -gradient for the free joints, by Cholesky's method."""
    dof = len(v)
    factor = np.zeros((dof, dof))
    for i in range(dof):
        for j in range(i + 1):
            entry = 1.0 * (i == j) if held[i] or held[j] else tensor[i, j]
            for k in range(j):
                entry -= factor[i, k] * factor[j, k]
            factor[i, j] = np.sqrt(entry) if i == j else entry / factor[j, j]
        v[i] = 0.0 if held[i] else -gradient[i]
        for k in range(i):
            v[i] -= factor[i, k] * v[k]
        v[i] /= factor[i, i]
    for i in range(dof - 1, -1, -1):
        for k in range(i + 1, dof):
            v[i] -= factor[k, i] * v[k]
        v[i] /= factor[i, i]
