"""The single outward pass of fast marching, compiled."""

import heapq

import numpy as np
from numpy.typing import NDArray

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.fast_marching.stencils import Indices


@kernel
def march(
    values: Array,
    weights: Array,
    stencil: Indices,
    readers: Indices,
    first_reader: Indices,
    edges: Indices,
    edge_lengths: Array,
) -> tuple[Array, Indices]:
    """Fill `values` in place, outwards from its finite entries, which stay as they are.

    A node takes the lower of the stencil's solution and a step along a grid edge. The edges
    matter beside joint limits and obstacles, which cut stencils short.

    See the paper's equation (18).

    Args:
        values: The distance at each of m nodes; infinite where it is not yet known.
        weights: The weight of each of a node's k offsets, shape (m, k).
        stencil: The nodes one and two offsets away on either side, or -1; shape (m, k, 2, 2).
        readers: The nodes whose stencil holds node i are `readers[a:b]`, where a and b ...
        first_reader: ... are `first_reader[i]` and `first_reader[i + 1]`.
        edges: Each node's adjacent nodes, or -1; shape (m, 3^d - 1).
        edge_lengths: The metric length of each edge.

    Returns:
        The way downhill from each node: how strongly each offset pulls, shape (m, k), and the
        adjacent node to step to where an edge won instead (else -1).
    """
    seeded = np.isfinite(values)
    done = np.zeros(len(values), np.bool_)
    pulls = np.zeros(weights.shape)
    parents = np.full(len(values), -1)
    terms = np.empty((3, weights.shape[1]))
    front = [(values[node], node) for node in np.flatnonzero(seeded)]
    heapq.heapify(front)
    while front:
        value, node = heapq.heappop(front)
        if done[node]:
            continue
        done[node] = True
        for other in readers[first_reader[node] : first_reader[node + 1]]:
            if not (done[other] or seeded[other]):
                _upwind_terms(values, done, weights[other], stencil[other], terms)
                solution = _solve(terms)
                if solution < values[other]:
                    values[other] = solution
                    parents[other] = -1
                    for k in range(terms.shape[1]):
                        pulls[other, k] = terms[2, k] * max(solution - terms[0, k], 0.0)
                    heapq.heappush(front, (solution, other))
        for k, other in enumerate(edges[node]):
            arrival = value + edge_lengths[node, k]
            if other >= 0 and not (done[other] or seeded[other]) and arrival < values[other]:
                values[other] = arrival
                parents[other] = node
                heapq.heappush(front, (arrival, other))
    return pulls, parents


@kernel
def _upwind_terms(
    values: Array, done: NDArray[np.bool_], weights: Array, stencil: Indices, terms: Array
) -> None:
    """Write a, w and a signed pull for each offset, so that the equation is sum w (U - a)+^2 = 1.

    The difference is of second order where two nodes upwind are known and agree on the slope.
    """
    for k in range(len(weights)):
        terms[0, k] = np.inf
        terms[1, k] = 0.0
        terms[2, k] = 0.0
        lowest = np.inf
        for side in range(2):
            near = stencil[k, side, 0]
            far = stencil[k, side, 1]
            if near < 0 or not done[near] or values[near] >= lowest:
                continue
            lowest = base = values[near]
            gain = 1.0
            if far >= 0 and done[far] and values[far] <= lowest:
                base = (4 * lowest - values[far]) / 3
                gain = 1.5
            terms[0, k] = base
            terms[1, k] = gain**2 * weights[k]
            terms[2, k] = (1 - 2 * side) * gain * weights[k]


@kernel
def _solve(terms: Array) -> float:
    """Return the U with sum w (U - a)+^2 = 1, dropping the highest a until U exceeds the rest."""
    ceiling = np.inf
    origin = terms[0].min()
    while True:
        square = 0.0
        linear = 0.0
        constant = -1.0
        highest = -np.inf
        for k in range(terms.shape[1]):
            if terms[0, k] < ceiling and terms[1, k] > 0:
                rise = terms[0, k] - origin
                square += terms[1, k]
                linear += terms[1, k] * rise
                constant += terms[1, k] * rise**2
                highest = max(highest, terms[0, k])
        if square == 0:
            return np.inf
        discriminant = linear**2 - square * constant
        if discriminant >= 0:
            solution = origin + (linear + np.sqrt(discriminant)) / square
            if solution >= highest:
                return solution
        ceiling = highest
