"""The compiled distance between any two solids, each convex or a tree of triangles or points."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.box_tree import HALF_SIZE, LINKS
from geodf_ros.collision.kernels.convex import (
    BOX,
    DISTANCE,
    FLOOR,
    ORIGIN,
    SPHERE,
    SURFACE,
    TRIANGLE,
    Placed,
    Witness,
    along,
    beyond,
    convex_distance,
    mix,
)
from geodf_ros.collision.kernels.solids import NODE, OTHER_NODE, TRAITS, corner
from geodf_ros.compiling import lean_kernel
from geodf_ros.robot.kinematics import (
    TRANSLATION,
    X_AXIS,
    Y_AXIS,
    Z_AXIS,
    Vector,
    column,
    dot,
    minus,
)

_TIE = 1e-11
"""A box that cannot improve on the best by this many m stays shut: flat on flat, all would tie."""


@lean_kernel
def placed(table: Array, s: int) -> Placed:
    """Return a solid, in the frame of its table."""
    kind, _, rounding = column(table, s, TRAITS)
    x = column(table, s, X_AXIS)
    y = column(table, s, Y_AXIS)
    z = column(table, s, Z_AXIS)
    return Placed(
        int(kind), column(table, s, TRANSLATION), x, y, z, column(table, s, HALF_SIZE), rounding
    )


@lean_kernel
def _outward(shape: Placed, point: Vector) -> Vector:
    """Return a point, given in a shape's frame, in the base frame."""
    return along(shape.origin, mix(shape.x, shape.y, shape.z, point), 1.0)


@lean_kernel
def _box(shape: Placed, boxes: Array, box: int) -> Placed:
    """Return a box of a shape's tree. A convex shape stands for itself."""
    if shape.kind != SURFACE:
        return shape
    x = mix(shape.x, shape.y, shape.z, column(boxes, box, X_AXIS))
    y = mix(shape.x, shape.y, shape.z, column(boxes, box, Y_AXIS))
    z = mix(shape.x, shape.y, shape.z, column(boxes, box, Z_AXIS))
    middle = _outward(shape, column(boxes, box, TRANSLATION))
    return Placed(BOX, middle, x, y, z, column(boxes, box, HALF_SIZE), shape.rounding)


@lean_kernel
def _item(shape: Placed, items: Array, i: int) -> Placed:
    """Return a point or a triangle of a shape's tree. A convex shape is its own only item."""
    if shape.kind != SURFACE:
        return shape
    a = _outward(shape, corner(items, i, 0))
    if items.shape[1] == 1:
        return Placed(SPHERE, a, shape.x, shape.y, shape.z, ORIGIN, shape.rounding)
    b = _outward(shape, corner(items, i, 1))
    c = _outward(shape, corner(items, i, 2))
    return Placed(TRIANGLE, a, a, b, c, ORIGIN, shape.rounding)


@lean_kernel
def _links(boxes: Array, box: int) -> tuple[int, int, int]:
    if not len(boxes):
        return 0, 0, 1
    child, first, end = column(boxes, box, LINKS)
    return int(child), int(first), int(end)


@lean_kernel
def _standoff(shape: Placed, origin: Vector, axis: Vector) -> float:
    """Return how far a shape's box keeps from the plane through `origin` across `axis`."""
    slants = abs(dot(shape.x, axis)), abs(dot(shape.y, axis)), abs(dot(shape.z, axis))
    return abs(dot(minus(shape.origin, origin), axis)) - dot(slants, shape.half)


@lean_kernel
def _seen_from(shape: Placed, other: Placed) -> float:
    return beyond(
        _standoff(other, shape.origin, shape.x) - shape.half[0],
        _standoff(other, shape.origin, shape.y) - shape.half[1],
        _standoff(other, shape.origin, shape.z) - shape.half[2],
    )


@lean_kernel
def _box_bound(first: Placed, second: Placed) -> float:
    """Return a lower bound on the signed distance of whatever is in two shapes' boxes."""
    if second.kind == FLOOR:
        middle = dot(minus(first.origin, second.origin), second.z)
        bound = _standoff(first, first.origin, second.z) + middle
    else:
        bound = max(_seen_from(first, second), _seen_from(second, first))
    return bound - first.rounding - second.rounding


@lean_kernel
def shape_distance(
    first: Placed,
    first_tree: tuple[Array, Array],
    second: Placed,
    second_tree: tuple[Array, Array],
    cap: float,
    stack: np.ndarray,
) -> Witness:
    """Return the signed distance of any two shapes; past `cap`, only a lower bound.

    Both trees are descended together, the larger box first and then its nearer child.
    """
    first_boxes, first_items = first_tree
    second_boxes, second_items = second_tree
    best = cap, ORIGIN, ORIGIN
    bound = np.inf
    stack[0, NODE] = stack[0, OTHER_NODE] = 0
    top = 1
    while top:
        top -= 1
        a = stack[top, NODE]
        b = stack[top, OTHER_NODE]
        box_a = _box(first, first_boxes, a)
        box_b = _box(second, second_boxes, b)
        gap = _box_bound(box_a, box_b)
        if gap >= min(cap, bound - _TIE):
            bound = min(bound, gap + 2 * _TIE)
            continue
        child_a, first_a, end_a = _links(first_boxes, a)
        child_b, first_b, end_b = _links(second_boxes, b)
        if child_a and (not child_b or max(box_a.half) > max(box_b.half)):
            left = _box_bound(_box(first, first_boxes, child_a), box_b)
            right = _box_bound(_box(first, first_boxes, child_a + 1), box_b)
            stack[top, NODE] = child_a + (left < right)
            stack[top + 1, NODE] = child_a + (left >= right)
            stack[top + 1, OTHER_NODE] = b
            top += 2
        elif child_b:
            left = _box_bound(box_a, _box(second, second_boxes, child_b))
            right = _box_bound(box_a, _box(second, second_boxes, child_b + 1))
            stack[top, OTHER_NODE] = child_b + (left < right)
            stack[top + 1, NODE] = a
            stack[top + 1, OTHER_NODE] = child_b + (left >= right)
            top += 2
        else:
            for i in range(first_a, end_a):
                item = _item(first, first_items, i)
                for j in range(first_b, end_b):
                    found = convex_distance(item, _item(second, second_items, j), best[DISTANCE])
                    bound = min(bound, found[DISTANCE])
                    if found[DISTANCE] < best[DISTANCE]:
                        best = found
    _, point, direction = best
    return bound, point, direction
