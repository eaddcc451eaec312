"""Compiled signed distances between the arm's bodies, and from them to solids.

A pair is a body and an `other`: another body if `other >= 0`, else the solid `-1 - other`.
Searches are branch and bound down the sphere trees, and give up at a `cap`.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.convex import (
    DISTANCE,
    FLOOR,
    ORIGIN,
    SPHERE,
    SURFACE,
    Placed,
    Witness,
    along,
)
from geodf_ros.collision.kernels.layout import (
    INNER,
    IS_HELD,
    IS_MAGNIFIED,
    JOINT,
    MAGNIFICATION,
    OUTER,
    RADIUS,
    ROOT,
    SINKING,
    Geometry,
)
from geodf_ros.collision.kernels.proximity import placed, shape_distance
from geodf_ros.collision.kernels.solids import (
    BOUNDING_RADIUS,
    KIND,
    NODE,
    OTHER_NODE,
    ROUNDING,
    STACK_DEPTH,
    TRAITS,
    VELOCITY,
    solid_distance,
    surface_distance,
    tree_of,
)
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.robot.kinematics import (
    TRANSLATION,
    Vector,
    column,
    dot,
    forward,
    joint_twist,
    minus,
    rotate,
    separation,
    to_base,
)

_FADING_FROM = 0.005
_FADING_TO = 0.015
"""Between these distances in m, a held object's leave to sink is taken back."""


@lean_kernel
def centre(nodes: Array, i: int) -> Vector:
    """Return a node's centre in the frame of its joint."""
    return nodes[i, 0], nodes[i, 1], nodes[i, 2]


@lean_kernel
def magnification(g: Geometry, body: int) -> float:
    """Return how many times a body's distances, and so its motions, count."""
    return MAGNIFICATION if g.bodies[body, IS_MAGNIFIED] else 1.0


@lean_kernel
def is_near(solids: Array, s: int, point: Vector, radius: float) -> bool:
    """Return whether a ball may meet a solid."""
    if solids[s, KIND, TRAITS] == FLOOR:
        _, _, height = point
        return height < radius
    offset = minus(point, column(solids, s, TRANSLATION))
    return dot(offset, offset) < (radius + solids[s, BOUNDING_RADIUS, TRAITS]) ** 2


@lean_kernel
def _leaf(g: Geometry, frames: Array, frame: int, leaf: int, lift: float) -> Placed:
    """Return a leaf's exact shape, in the base frame and `lift` m higher than it is."""
    shape = placed(g.pieces, -g.children[leaf])
    if not g.children[leaf]:
        middle = centre(g.nodes, leaf)
        radius = g.nodes[leaf, RADIUS]
        shape = Placed(SPHERE, middle, shape.x, shape.y, shape.z, ORIGIN, radius)
    return Placed(
        shape.kind,
        along(to_base(frames, frame, shape.origin), g.up, lift),
        rotate(frames, frame, shape.x),
        rotate(frames, frame, shape.y),
        rotate(frames, frame, shape.z),
        shape.half,
        shape.rounding,
    )


@lean_kernel
def _leaf_distance(
    g: Geometry,
    frames: Array,
    first: int,
    pair: tuple[int, int],
    leaves: tuple[int, int],
    cap: float,
    stack: np.ndarray,
) -> Witness:
    """Return the exact distance from a leaf of a body to a leaf of another, or to a solid."""
    body, other = pair
    leaf, other_leaf = leaves
    if other >= 0:
        lift = 0.0
        second = _leaf(g, frames, first + g.bodies[other, JOINT], other_leaf, lift)
        second_tree = tree_of(g.pieces, -g.children[other_leaf])
    else:
        lift = SINKING * g.bodies[body, IS_HELD]
        second = placed(g.solids, -1 - other)
        second_tree = tree_of(g.solids, -1 - other)
    shape = _leaf(g, frames, first + g.bodies[body, JOINT], leaf, lift)
    tree = tree_of(g.pieces, -g.children[leaf])
    return shape_distance(shape, tree, second, second_tree, cap, stack)


@lean_kernel
def _to_body(
    g: Geometry, frames: Array, first: int, body: int, other: int, cap: float, stack: np.ndarray
) -> tuple[float, int, int]:
    nodes = g.nodes
    children = g.children
    frame = first + g.bodies[body, JOINT]
    other_frame = first + g.bodies[other, JOINT]
    padding = g.padding if frame - other_frame >= 3 and not g.bodies[body, IS_MAGNIFIED] else 0.0
    best = cap
    bound = np.inf
    leaf = other_leaf = -1
    stack[0, NODE] = g.bodies[body, ROOT]
    stack[0, OTHER_NODE] = g.bodies[other, ROOT]
    top = 1
    while top:
        top -= 1
        a = stack[top, NODE]
        b = stack[top, OTHER_NODE]
        here = to_base(frames, frame, centre(nodes, a))
        there = to_base(frames, other_frame, centre(nodes, b))
        gap = separation(here, there) - nodes[a, RADIUS] - nodes[b, RADIUS] - padding
        if gap < best and max(children[a], children[b]) <= 0 and children[a] + children[b]:
            pair = (body, other)
            reach = best + padding
            witness = _leaf_distance(g, frames, first, pair, (a, b), reach, stack[top:])
            gap = witness[DISTANCE] - padding
        if gap >= best:
            bound = min(bound, gap)
        elif children[b] > 0 and (nodes[b, RADIUS] > nodes[a, RADIUS] or children[a] <= 0):
            stack[top, OTHER_NODE] = children[b]
            stack[top + 1, NODE] = a
            stack[top + 1, OTHER_NODE] = children[b] + 1
            top += 2
        elif children[a] > 0:
            stack[top, NODE] = children[a]
            stack[top + 1, NODE] = children[a] + 1
            stack[top + 1, OTHER_NODE] = b
            top += 2
        else:
            best = gap
            leaf = a
            other_leaf = b
    return (best if leaf >= 0 else bound), leaf, other_leaf


@lean_kernel
def _to_solid(
    g: Geometry, frames: Array, first: int, body: int, s: int, cap: float, stack: np.ndarray
) -> tuple[float, int]:
    """A surface is searched only when the last place found on it does not settle the matter."""
    nodes = g.nodes
    children = g.children
    solids = g.solids
    frame = first + g.bodies[body, JOINT]
    lift = SINKING * g.bodies[body, IS_HELD]
    is_surface = solids[s, KIND, TRAITS] == SURFACE
    place = (np.inf, np.inf, np.inf)
    best = cap
    bound = np.inf
    leaf = -1
    stack[0, NODE] = g.bodies[body, ROOT]
    top = 1
    while top:
        top -= 1
        a = stack[top, NODE]
        child = children[a]
        radius = nodes[a, RADIUS]
        point = along(to_base(frames, frame, centre(nodes, a)), g.up, lift)
        if not is_surface:
            gap = solid_distance(solids, s, point) - radius
        else:
            gap = separation(point, place) - solids[s, ROUNDING, TRAITS] - radius
            if gap >= best or not child:
                gap, at = surface_distance(solids, s, point, best + radius, child != 0, stack[top:])
                gap -= radius
                place = at if gap < best else place
        if gap < best and child < 0:
            witness = _leaf_distance(g, frames, first, (body, -1 - s), (a, a), best, stack[top:])
            gap = witness[DISTANCE]
        if gap >= best:
            bound = min(bound, gap)
        elif child > 0:
            left_first = is_surface and (
                separation(to_base(frames, frame, centre(nodes, child)), place)
                < separation(to_base(frames, frame, centre(nodes, child + 1)), place)
            )
            stack[top, NODE] = child + left_first
            stack[top + 1, NODE] = child + 1 - left_first
            top += 2
        else:
            best = gap
            leaf = a
    return (best if leaf >= 0 else bound), leaf


@lean_kernel
def pair_distance(
    g: Geometry, frames: Array, first: int, body: int, other: int, cap: float, stack: np.ndarray
) -> tuple[float, int, int]:
    """Return the distance of a pair and its nearest leaves; past `cap`, a lower bound and -1."""
    if other >= 0:
        scale = magnification(g, body)
        gap, leaf, other_leaf = _to_body(g, frames, first, body, other, cap / scale, stack)
        return scale * gap, leaf, other_leaf
    lift = SINKING * g.bodies[body, IS_HELD]
    gap, leaf = _to_solid(g, frames, first, body, -1 - other, cap + lift, stack)
    if lift:
        gap -= lift * min(max((gap - _FADING_FROM) / (_FADING_TO - _FADING_FROM), 0.0), 1.0)
    return gap, (leaf if gap < cap else -1), -1


@kernel
def near_pairs(
    g: Geometry, frames: Array, within: float, horizon: float
) -> list[tuple[float, int, int, int, int]]:
    """Return distance, body, other and both leaves of each pair that is closer than `within`.

    A moving solid counts as larger by the way that it travels in `horizon` seconds.
    """
    solids = g.solids
    stack = np.empty((STACK_DEPTH, 2), np.int64)
    found = [(0.0, 0, 0, 0, 0)][:0]
    for p in range(len(g.pairs)):
        other = g.pairs[p, INNER]
        body = g.pairs[p, OUTER]
        gap, leaf, other_leaf = pair_distance(g, frames, 0, body, other, within, stack)
        if leaf >= 0:
            found.append((gap, body, other, leaf, other_leaf))
    growth = np.zeros(len(solids))
    for s in range(len(solids)):
        growth[s] = horizon * np.sqrt(dot(column(solids, s, VELOCITY), column(solids, s, VELOCITY)))
    for body in range(len(g.bodies)):
        joint = g.bodies[body, JOINT]
        root = g.bodies[body, ROOT]
        point = to_base(frames, joint, centre(g.nodes, root))
        radius = g.nodes[root, RADIUS] + within
        for s in range(len(solids)):
            if g.checked[body, s] and is_near(solids, s, point, radius + growth[s]):
                gap, leaf, _ = pair_distance(g, frames, 0, body, -1 - s, within + growth[s], stack)
                if leaf >= 0:
                    found.append((gap - growth[s], body, -1 - s, leaf, -1))
    return found


@kernel
def clearances(g: Geometry, configurations: Array, cap: float) -> Array:
    """Return the least distance of any pair, at most `cap`, for each row of `configurations`."""
    frames = np.empty((len(g.chain) + 1, 3, 4))
    least = np.full(len(configurations), cap)
    for i in range(len(configurations)):
        forward(g.chain, configurations[i], frames, 0)
        for gap, _, _, _, _ in near_pairs(g, frames, cap, 0.0):
            least[i] = min(least[i], gap)
    return least


@kernel
def contacts(
    g: Geometry, q: Array, within: float, horizon: float
) -> tuple[Array, Array, Array, np.ndarray]:
    """Return the fields of `collision.Contacts`."""
    frames = np.empty((len(q) + 1, 3, 4))
    stack = np.empty((STACK_DEPTH, 2), np.int64)
    forward(g.chain, q, frames, 0)
    found = near_pairs(g, frames, within, horizon)
    distance = np.empty(len(found))
    closing = np.zeros(len(found))
    gradient = np.zeros((len(found), len(q)))
    pairs = np.empty((len(found), 2), np.int64)
    for i, (gap, body, other, leaf, other_leaf) in enumerate(found):
        distance[i] = gap
        pairs[i, 0] = body
        pairs[i, 1] = other
        leaves = leaf, other_leaf
        _, point, normal = _leaf_distance(g, frames, 0, (body, other), leaves, np.inf, stack)
        if other < 0:
            closing[i] = dot(normal, column(g.solids, -1 - other, VELOCITY))
        for j in range(g.bodies[other, JOINT] if other >= 0 else 0, g.bodies[body, JOINT]):
            linear, _ = joint_twist(g.chain, frames, j, point)
            gradient[i, j] = magnification(g, body) * dot(normal, linear)
    return distance, gradient, closing, pairs
