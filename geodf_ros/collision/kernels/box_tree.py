"""A tree of oriented boxes round triangles or points, and how it is built.

Each box is turned to its contents, so that a flat patch has a flat box however it lies. A search
then opens only the few boxes under the nearest point, and its cost grows with the tree's depth.
"""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.robot.kinematics import (
    TRANSLATION,
    X_AXIS,
    Y_AXIS,
    Z_AXIS,
    column,
    dot,
)

HALF_SIZE, LINKS = range(4, 6)
"""The columns of a box after its pose."""

FIRST_CHILD, FIRST_ITEM, END_ITEM = range(3)
"""The rows of the column `LINKS`: its first child, or 0 for a leaf, and the range of its items."""

_LEAF_CORNERS = 12
_SAMPLES = 24
"""About how many items decide a box's axes."""

_EVEN_DEPTH = 40
"""Below this depth boxes are halved by count, so no tree is deeper than 64."""


class BoxTree(NamedTuple):
    """The boxes (m, 3, 6), root first, and the items (n, k, 3): triangles (k = 3) or points."""

    boxes: Array
    items: Array


def build_tree(items: Array) -> BoxTree:
    """Return the tree of triangles (n, 3, 3) or points (n, 1, 3). Other threads run meanwhile."""
    items = np.array(items, dtype=float, order="C")
    boxes = np.empty((len(items) * items.shape[1] // 3 + 8, 3, 6))
    while not (count := _grow(items, boxes)):
        boxes = np.empty((2 * len(boxes), 3, 6))
    return BoxTree(boxes[:count], items)


@kernel
def _grow(items: Array, boxes: Array) -> int:
    """Sort the items and fill the boxes; return how many were needed, or 0 if there are too few."""
    scatter = np.empty((3, 3))
    waiting = [(0, 0, len(items), 0)]
    count = 1
    while waiting:
        box, first, end, depth = waiting.pop()
        _orient(items, first, end, scatter, boxes, box)
        _enclose(items, first, end, boxes, box)
        boxes[box, FIRST_CHILD, LINKS] = 0
        boxes[box, FIRST_ITEM, LINKS] = first
        boxes[box, END_ITEM, LINKS] = end
        if (end - first) * items.shape[1] <= _LEAF_CORNERS:
            continue
        if count + 2 > len(boxes):
            return 0
        middle = _split(items, first, end, boxes, box)
        if middle in (first, end) or depth >= _EVEN_DEPTH:
            middle = (first + end) // 2
        boxes[box, FIRST_CHILD, LINKS] = count
        waiting.append((count, first, middle, depth + 1))
        waiting.append((count + 1, middle, end, depth + 1))
        count += 2
    return count


@lean_kernel
def _orient(items: Array, first: int, end: int, scatter: Array, boxes: Array, box: int) -> None:
    """Give a box the principal axes of a sample of its corners, by Jacobi's rotations."""
    stride = (end - first) // _SAMPLES + 1
    for a in range(3):
        for b in range(a + 1):
            sum_a = sum_b = product = count = 0.0
            for i in range(first, end, stride):
                for k in range(items.shape[1]):
                    u = items[i, k, a] - items[first, 0, a]
                    v = items[i, k, b] - items[first, 0, b]
                    sum_a += u
                    sum_b += v
                    product += u * v
                    count += 1
            scatter[a, b] = scatter[b, a] = product - sum_a * sum_b / count
            boxes[box, a, b] = boxes[box, b, a] = 1.0 if a == b else 0.0
    for turn in range(9):
        a = turn % 3
        b = (turn + 1) % 3
        if abs(scatter[a, b]) <= 1e-9 * abs(scatter[a, a] + scatter[b, b]):
            continue
        ratio = (scatter[b, b] - scatter[a, a]) / (2 * scatter[a, b])
        tangent = np.copysign(1.0, ratio) / (abs(ratio) + np.sqrt(1 + ratio * ratio))
        cosine = 1 / np.sqrt(1 + tangent * tangent)
        sine = tangent * cosine
        for k in range(3):
            u = scatter[k, a]
            v = scatter[k, b]
            scatter[k, a] = cosine * u - sine * v
            scatter[k, b] = sine * u + cosine * v
            u = boxes[box, k, a]
            v = boxes[box, k, b]
            boxes[box, k, a] = cosine * u - sine * v
            boxes[box, k, b] = sine * u + cosine * v
        for k in range(3):
            u = scatter[a, k]
            v = scatter[b, k]
            scatter[a, k] = cosine * u - sine * v
            scatter[b, k] = sine * u + cosine * v


@lean_kernel
def _enclose(items: Array, first: int, end: int, boxes: Array, box: int) -> None:
    """Give a box, which has its axes, the centre and size that just hold its items."""
    x = column(boxes, box, X_AXIS)
    y = column(boxes, box, Y_AXIS)
    z = column(boxes, box, Z_AXIS)
    low = (np.inf, np.inf, np.inf)
    high = (-np.inf, -np.inf, -np.inf)
    for i in range(first, end):
        for k in range(items.shape[1]):
            corner = items[i, k, 0], items[i, k, 1], items[i, k, 2]
            u = dot(x, corner)
            v = dot(y, corner)
            w = dot(z, corner)
            low = min(low[0], u), min(low[1], v), min(low[2], w)
            high = max(high[0], u), max(high[1], v), max(high[2], w)
    middle = (low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2
    for k in range(3):
        boxes[box, k, TRANSLATION] = dot((x[k], y[k], z[k]), middle)
        boxes[box, k, HALF_SIZE] = (high[k] - low[k]) / 2


@lean_kernel
def _split(items: Array, first: int, end: int, boxes: Array, box: int) -> int:
    """Sort the items to the two halves of a box's longest side; return where the second begins."""
    a, b, c = column(boxes, box, HALF_SIZE)
    axis = column(boxes, box, X_AXIS if a >= max(b, c) else Y_AXIS if b >= c else Z_AXIS)
    level = dot(axis, column(boxes, box, TRANSLATION)) * items.shape[1]
    middle = first
    for i in range(first, end):
        height = 0.0
        for k in range(items.shape[1]):
            height += dot(axis, (items[i, k, 0], items[i, k, 1], items[i, k, 2]))
        if height < level:
            for k in range(items.shape[1]):
                for j in range(3):
                    items[i, k, j], items[middle, k, j] = items[middle, k, j], items[i, k, j]
            middle += 1
    return middle
