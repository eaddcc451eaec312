"""Compiled signed distances between the arm's bodies, and from them to solids.

A pair is a body and an `other`: another body if `other >= 0`, else the solid `-1 - other`.
Searches are branch and bound down the sphere trees, and give up at a `cap`.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.geometry import BOX, CYLINDER, FLOOR, HALF_SIZE, TRAITS, VELOCITY, Geometry
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.robot.kinematics import (
    Vector,
    column,
    dot,
    forward,
    joint_twist,
    minus,
    separation,
    to_base,
    to_local,
)

STACK_DEPTH = 96


@lean_kernel
def centre(nodes: Array, i: int) -> Vector:
    """Return a node's centre in the frame of its joint."""
    return nodes[i, 0], nodes[i, 1], nodes[i, 2]


@lean_kernel
def solid_distance(solids: Array, s: int, point: Vector) -> float:
    """Return the signed distance from a point in the base frame to solid `s`."""
    x, y, z = to_local(solids, s, point)
    kind, half = solids[s, 0, TRAITS], column(solids, s, HALF_SIZE)
    if kind == FLOOR:
        return z
    if kind == BOX:
        a, b, c = abs(x) - half[0], abs(y) - half[1], abs(z) - half[2]
    elif kind == CYLINDER:
        a, b, c = np.sqrt(x * x + y * y) - half[0], -np.inf, abs(z) - half[2]
    else:
        return np.sqrt(x * x + y * y + z * z) - half[0]
    outside = max(a, 0.0), max(b, 0.0), max(c, 0.0)
    return np.sqrt(dot(outside, outside)) + min(max(a, b, c), 0.0)


@lean_kernel
def is_near(solids: Array, s: int, joint: int, point: Vector, radius: float) -> bool:
    """Return whether a ball on a joint may meet a solid.

    The base cannot move, nor can the first link change its height, so neither is checked.
    """
    if solids[s, 0, TRAITS] == FLOOR:
        return joint > 1 and point[2] < radius
    offset, reach = minus(point, column(solids, s, 3)), radius + solids[s, 1, TRAITS]
    return joint > 0 and dot(offset, offset) < reach * reach


@lean_kernel
def pair_distance(
    g: Geometry, frames: Array, first: int, body: int, other: int, cap: float, stack: np.ndarray
) -> tuple[float, int, int]:
    """Return the distance of a pair and its nearest leaves; past `cap`, a lower bound and -1."""
    nodes, children, solids = g.nodes, g.children, g.solids
    frame = first + g.bodies[body, 0]
    other_frame = first + g.bodies[other, 0] if other >= 0 else 0
    padding = g.padding if other >= 0 and frame - other_frame >= 3 else 0.0
    stack[0, 0], stack[0, 1] = g.bodies[body, 1], g.bodies[other, 1] if other >= 0 else -1
    best, bound, leaf, other_leaf, top = cap, np.inf, -1, -1, 1
    while top:
        top -= 1
        a, b = stack[top, 0], stack[top, 1]
        point = to_base(frames, frame, centre(nodes, a))
        if b < 0:
            gap = solid_distance(solids, -1 - other, point) - nodes[a, 3]
        else:
            there = to_base(frames, other_frame, centre(nodes, b))
            gap = separation(point, there) - nodes[a, 3] - nodes[b, 3] - padding
        if gap >= best:
            bound = min(bound, gap)
        elif b >= 0 and children[b] and (nodes[b, 3] > nodes[a, 3] or not children[a]):
            stack[top, 1], stack[top + 1, 0], stack[top + 1, 1] = children[b], a, children[b] + 1
            top += 2
        elif children[a]:
            stack[top, 0], stack[top + 1, 0], stack[top + 1, 1] = children[a], children[a] + 1, b
            top += 2
        else:
            best, leaf, other_leaf = gap, a, b
    return (best if leaf >= 0 else bound), leaf, other_leaf


@kernel
def near_pairs(
    g: Geometry, frames: Array, within: float, horizon: float
) -> list[tuple[float, int, int, int, int]]:
    """Return distance, body, other and both leaves of each pair that is closer than `within`.

    A moving solid counts as larger by the way that it travels in `horizon` seconds.
    """
    stack, solids = np.empty((STACK_DEPTH, 2), np.int64), g.solids
    found = [(0.0, 0, 0, 0, 0)][:0]
    for p in range(len(g.pairs)):
        other, body = g.pairs[p, 0], g.pairs[p, 1]
        gap, leaf, other_leaf = pair_distance(g, frames, 0, body, other, within, stack)
        if leaf >= 0:
            found.append((gap, body, other, leaf, other_leaf))
    growth = np.zeros(len(solids))
    for s in range(len(solids)):
        growth[s] = horizon * np.sqrt(dot(column(solids, s, VELOCITY), column(solids, s, VELOCITY)))
    for body in range(len(g.bodies)):
        joint, root = g.bodies[body, 0], g.bodies[body, 1]
        point, radius = to_base(frames, joint, centre(g.nodes, root)), g.nodes[root, 3] + within
        for s in range(len(solids)):
            if is_near(solids, s, joint, point, radius + growth[s]):
                gap, leaf, _ = pair_distance(g, frames, 0, body, -1 - s, within + growth[s], stack)
                if leaf >= 0:
                    found.append((gap - growth[s], body, -1 - s, leaf, -1))
    return found


@kernel
def clearances(g: Geometry, configurations: Array, cap: float) -> Array:
    """Return the least distance of any pair, at most `cap`, for each row of `configurations`."""
    frames, least = np.empty((len(g.chain) + 1, 3, 4)), np.full(len(configurations), cap)
    for i in range(len(configurations)):
        forward(g.chain, configurations[i], frames, 0)
        for pair in near_pairs(g, frames, cap, 0.0):
            least[i] = min(least[i], pair[0])
    return least


@lean_kernel
def _normal(solids: Array, s: int, p: Vector) -> Vector:
    """Return the direction in which the distance to a solid grows."""
    h, here = 1e-7, solid_distance(solids, s, p)
    return (
        (solid_distance(solids, s, (p[0] + h, p[1], p[2])) - here) / h,
        (solid_distance(solids, s, (p[0], p[1] + h, p[2])) - here) / h,
        (solid_distance(solids, s, (p[0], p[1], p[2] + h)) - here) / h,
    )


@kernel
def contacts(
    g: Geometry, q: Array, within: float, horizon: float
) -> tuple[Array, Array, Array, np.ndarray]:
    """Return the fields of `collision.Contacts`."""
    frames = np.empty((len(q) + 1, 3, 4))
    forward(g.chain, q, frames, 0)
    found = near_pairs(g, frames, within, horizon)
    distance, closing = np.empty(len(found)), np.zeros(len(found))
    gradient, pairs = np.zeros((len(found), len(q))), np.empty((len(found), 2), np.int64)
    for i, (gap, body, other, leaf, other_leaf) in enumerate(found):
        distance[i], pairs[i, 0], pairs[i, 1] = gap, body, other
        point, shared = to_base(frames, g.bodies[body, 0], centre(g.nodes, leaf)), 0
        if other < 0:
            normal = _normal(g.solids, -1 - other, point)
            closing[i] = dot(normal, column(g.solids, -1 - other, VELOCITY))
        else:
            shared = g.bodies[other, 0]
            x, y, z = minus(point, to_base(frames, shared, centre(g.nodes, other_leaf)))
            length = np.sqrt(x * x + y * y + z * z) + 1e-12
            normal = x / length, y / length, z / length
        for j in range(shared, g.bodies[body, 0]):
            gradient[i, j] = dot(normal, joint_twist(g.chain, frames, j, point)[0])
    return distance, gradient, closing, pairs
