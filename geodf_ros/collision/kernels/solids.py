"""A shape as the kernels read it, and compiled distances from points to such solids.

A table of solids is an array (s, 3, 9). After the pose (3, 4), the columns of a row hold its half
size, its velocity, its traits (kind, bounding radius, rounding), and the addresses and sizes of its
`BoxTree`. Trees are referred to and never copied, so a table costs the same however large they are.
"""

import weakref
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.box_tree import (
    END_ITEM,
    FIRST_CHILD,
    FIRST_ITEM,
    HALF_SIZE,
    LINKS,
    BoxTree,
)
from geodf_ros.collision.kernels.convex import (
    ORIGIN,
    SURFACE,
    along,
    local_distance,
    mix,
    nearest_weights,
)
from geodf_ros.compiling import array_at, kernel, lean_kernel
from geodf_ros.robot.kinematics import (
    Vector,
    column,
    dot,
    minus,
    to_base,
    to_local,
)

VELOCITY, TRAITS, _ADDRESSES, _SIZES = range(5, 9)
"""The columns of a solid after its pose and its `HALF_SIZE`."""

KIND, BOUNDING_RADIUS, ROUNDING = range(3)
"""The rows of the column `TRAITS`."""

NODE, OTHER_NODE = range(2)
"""The columns of the searches' stack: a node of the first tree, and one of the second, if any."""

STACK_DEPTH = 256
"""Rows of the searches' stack: room for two trees of boxes under two trees of spheres."""


class Solid(NamedTuple):
    """A shape about its own origin: its kind, its box's half size, its rounding and its tree."""

    kind: int
    half: Sequence[float] = ORIGIN
    rounding: float = 0.0
    tree: BoxTree | None = None

    def row(self, pose: Array, velocity: Sequence[float] = ORIGIN) -> Array:
        """Return its row (3, 9) at a pose (4, 4), for `make_table`."""
        row = np.zeros((3, 9))
        row[:, :4] = pose[:3]
        row[:, HALF_SIZE] = self.half
        row[:, VELOCITY] = velocity
        row[:, TRAITS] = self.kind, np.linalg.norm(self.half) + self.rounding, self.rounding
        return row


def make_table(rows: Sequence[Array], solids: Sequence[Solid]) -> Array:
    """Return the table of the solids' rows. It keeps their trees alive, but a copy of it won't."""
    table = np.array(rows) if rows else np.empty((0, 3, 9))
    trees = {index: solid.tree for index, solid in enumerate(solids) if solid.tree}
    for index, (boxes, items) in trees.items():
        table[index, :2, _ADDRESSES] = boxes.ctypes.data, items.ctypes.data
        table[index, :, _SIZES] = len(boxes), len(items), items.shape[1]
    if trees:
        weakref.finalize(table, trees.clear).atexit = False
    return table


@lean_kernel
def tree_of(table: Array, s: int) -> tuple[Array, Array]:
    """Return the boxes and items of a solid; they are empty unless it is a surface."""
    boxes, items, _ = column(table, s, _ADDRESSES)
    box_count, item_count, corners = column(table, s, _SIZES)
    return (
        array_at(int(boxes), int(box_count), 3, 6),
        array_at(int(items), int(item_count), int(corners), 3),
    )


@lean_kernel
def corner(items: Array, i: int, k: int) -> Vector:
    """Return corner k of item i."""
    return items[i, k, 0], items[i, k, 1], items[i, k, 2]


@lean_kernel
def _square_to_box(boxes: Array, box: int, point: Vector) -> float:
    x, y, z = to_local(boxes, box, point)
    a, b, c = column(boxes, box, HALF_SIZE)
    outside = max(abs(x) - a, 0.0), max(abs(y) - b, 0.0), max(abs(z) - c, 0.0)
    return dot(outside, outside)


@lean_kernel
def surface_distance(
    table: Array, s: int, point: Vector, cap: float, first_will_do: bool, stack: np.ndarray
) -> tuple[float, Vector]:
    """Return a point's distance to a surface, and where it is; past `cap`, only a lower bound.

    With `first_will_do`, the search ends at the first place that is nearer than `cap`.
    """
    boxes, items = tree_of(table, s)
    rounding = table[s, ROUNDING, TRAITS]
    local = to_local(table, s, point)
    limit = best = max(cap + rounding, 0.0) ** 2
    bound = np.inf
    nearest = ORIGIN
    stack[0, NODE] = 0
    top = 1
    while top and not (first_will_do and best < limit):
        top -= 1
        box = stack[top, NODE]
        square = _square_to_box(boxes, box, local)
        while square < best and boxes[box, FIRST_CHILD, LINKS]:
            box = int(boxes[box, FIRST_CHILD, LINKS])
            square = _square_to_box(boxes, box, local)
            sibling = box + 1
            farther = _square_to_box(boxes, sibling, local)
            if farther < square:
                box, sibling = sibling, box
                square, farther = farther, square
            if farther < best:
                stack[top, NODE] = sibling
                top += 1
            else:
                bound = min(bound, farther)
        if square >= best:
            bound = min(bound, square)
            continue
        for i in range(int(boxes[box, FIRST_ITEM, LINKS]), int(boxes[box, END_ITEM, LINKS])):
            offset = minus(corner(items, i, 0), local)
            if items.shape[1] == 3:
                b = minus(corner(items, i, 1), local)
                c = minus(corner(items, i, 2), local)
                offset = mix(offset, b, c, nearest_weights(offset, b, c))
            square = dot(offset, offset)
            bound = min(bound, square)
            if square < best:
                best = square
                nearest = offset
    return np.sqrt(bound) - rounding, to_base(table, s, along(local, nearest, 1.0))


@lean_kernel
def solid_distance(table: Array, s: int, point: Vector) -> float:
    """Return the signed distance from a point to a solid that is not a surface."""
    local = to_local(table, s, point)
    kind = int(table[s, KIND, TRAITS])
    return local_distance(kind, column(table, s, HALF_SIZE), local) - table[s, ROUNDING, TRAITS]


@kernel
def point_distances(table: Array, points: Array, cap: float) -> Array:
    """Return the distance, at most `cap`, from each point (n, 3) to the table's first solid."""
    stack = np.empty((STACK_DEPTH, 2), np.int64)
    distances = np.empty(len(points))
    for i in range(len(points)):
        point = points[i, 0], points[i, 1], points[i, 2]
        if table[0, KIND, TRAITS] == SURFACE:
            distance, _ = surface_distance(table, 0, point, cap, False, stack)
            distances[i] = min(distance, cap)
        else:
            distances[i] = min(solid_distance(table, 0, point), cap)
    return distances
