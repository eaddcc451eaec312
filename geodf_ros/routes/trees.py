"""RRT-Connect (Kuffner and LaValle, 2000), compiled, with edges that slide along what blocks them.

Inside a shelf nearly every straight edge collides at once. One that slides finds the way out in
tens of steps where plain edges need thousands. OMPL would call back into Python for each edge,
which costs more than the edge, so it serves only under constraints (see `routes.search`).
"""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.distance import contacts
from geodf_ros.collision.kernels.layout import Geometry
from geodf_ros.collision.kernels.sweep import first_contact
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.robot.limits import LOWER, UPPER

_EDGE = 0.7
"""The longest edge, in rad of a joint of average inertia."""

_SLIDE = 0.25
"""The same for an edge that slides, which trusts the contacts' gradients that far."""

_LEAST_EDGE = 0.02

_SLIDES = 3
"""How often one extension may slide."""

_SLIDE_ROOM = 0.012
"""How far in m beyond the margin a sliding edge aims to pass."""

_CONTACT_RANGE = 0.04
"""Pairs this close, in m, bend a sliding edge."""

START = 0
GOAL = 1


class Forest(NamedTuple):
    """The tree from the start and those from the targets, in arrays that are filled up to `size`.

    Attributes:
        nodes: (m, n), configurations.
        parents: (m,), each node's parent; -1 for a root.
        sides: (m,), `START` or `GOAL`.
        size: (2,), how many nodes each side has.
    """

    nodes: Array
    parents: np.ndarray
    sides: np.ndarray
    size: np.ndarray


class Space(NamedTuple):
    """The joint range (2, n), each joint's weight (n,) in a distance, and the margin in m."""

    box: Array
    weights: Array
    margin: float


@lean_kernel
def span(a: Array, b: Array, weights: Array) -> float:
    """Return the weighted distance between two configurations."""
    total = 0.0
    for j in range(len(a)):
        total += weights[j] * (a[j] - b[j]) ** 2
    return np.sqrt(total)


@lean_kernel
def _nearest(forest: Forest, side: int, q: Array, weights: Array) -> int:
    best = -1
    least = np.inf
    for node in range(forest.size[START] + forest.size[GOAL]):
        if forest.sides[node] == side:
            total = 0.0
            for j in range(len(q)):
                total += weights[j] * (forest.nodes[node, j] - q[j]) ** 2
            if total < least:
                best = node
                least = total
    return best


@lean_kernel
def _attach(forest: Forest, parent: int, edge: Array, share: float) -> int:
    """Add the point that is `share` along `edge` (2, n); return its index."""
    node = forest.size[START] + forest.size[GOAL]
    for j in range(edge.shape[1]):
        forest.nodes[node, j] = edge[0, j] + share * (edge[1, j] - edge[0, j])
    forest.parents[node] = parent
    forest.sides[node] = forest.sides[parent]
    forest.size[forest.sides[parent]] += 1
    return node


@lean_kernel
def _slide(edge: Array, gaps: Array, gradients: Array, space: Space) -> None:
    """Move an edge's end, by cyclic projection, to where the contacts' planes leave room."""
    for _ in range(6):
        for i in range(len(gaps)):
            lacking = space.margin + _SLIDE_ROOM - gaps[i]
            mobility = 1e-3
            for j in range(edge.shape[1]):
                lacking -= gradients[i, j] * (edge[1, j] - edge[0, j])
                mobility += gradients[i, j] ** 2 / space.weights[j]
            for j in range(edge.shape[1]):
                edge[1, j] += max(lacking, 0.0) * gradients[i, j] / (space.weights[j] * mobility)
        for j in range(edge.shape[1]):
            edge[1, j] = min(max(edge[1, j], space.box[LOWER, j]), space.box[UPPER, j])


@kernel
def _extend(
    g: Geometry, space: Space, forest: Forest, node: int, aim: Array, edges: int
) -> tuple[int, bool]:
    """Grow up to `edges` from a node towards `aim`; return the last node and if it is there."""
    edge = np.empty((2, len(aim)))
    slides = 0
    blocked = False
    for _ in range(edges):
        left = span(forest.nodes[node], aim, space.weights)
        share = min((_SLIDE if blocked else _EDGE) / (left + 1e-12), 1.0)
        for j in range(len(aim)):
            edge[0, j] = forest.nodes[node, j]
            edge[1, j] = edge[0, j] + share * (aim[j] - edge[0, j])
        if blocked:
            gaps, gradients, _, _ = contacts(g, edge[0], _CONTACT_RANGE, 0.0)
            _slide(edge, gaps, gradients, space)
        free = first_contact(g, edge, space.margin)
        if free > 1 and share == 1 and not blocked:
            return _attach(forest, node, edge, 1.0), True
        kept = 1.0 if free > 1 else 0.8 * free
        if kept * span(edge[0], edge[1], space.weights) > _LEAST_EDGE:
            node = _attach(forest, node, edge, kept)
        elif blocked:
            break
        blocked = free <= 1
        slides += blocked
        if slides > _SLIDES:
            break
    return node, False


EXTENSION = 3
CONNECTION = 16
"""The most edges towards a sample, and from there to the other side."""


@kernel
def grow(g: Geometry, space: Space, forest: Forest, samples: Array) -> tuple[int, int]:
    """Grow the smaller side towards each sample (k, n) in turn, and the other side towards it.

    The forest needs room for `EXTENSION + CONNECTION` nodes a sample.

    Returns:
        The start's node and the goal's node that have met, or -1 twice.
    """
    for k in range(len(samples)):
        side = START if forest.size[START] < forest.size[GOAL] else GOAL
        old = _nearest(forest, side, samples[k], space.weights)
        new = _extend(g, space, forest, old, samples[k], np.int64(EXTENSION))[0]
        if new == old:
            continue
        other = _nearest(forest, 1 - side, forest.nodes[new], space.weights)
        other, met = _extend(g, space, forest, other, forest.nodes[new], np.int64(CONNECTION))
        if met:
            return (new, other) if side == START else (other, new)
    return -1, -1
