"""Compiled signed distances between two convex things: points, triangles, boxes and cylinders.

Apart, the distance is that of Gilbert, Johnson and Keerthi's algorithm (GJK). In overlap it is
minus a way out, found by pushing the two apart and asking again, so it errs on the deep side.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from geodf_ros.compiling import lean_kernel
from geodf_ros.robot.kinematics import Vector, cross, dot, minus

BOX, CYLINDER, SPHERE, FLOOR, TRIANGLE, SURFACE = range(6)
"""The kinds of `Placed`. A sphere is a rounded point, a surface a tree of triangles or points."""

ORIGIN = (0.0, 0.0, 0.0)

_PRECISION = 1e-12
_TOUCHING = 1e-7
_PUSH = 1e-3
"""How far apart in m two things in overlap are pushed, for GJK to see them."""

Witness: TypeAlias = tuple[float, Vector, Vector]
"""A distance, a point on the line along which it is measured, and that line's direction.

The direction points from the second thing to the first.
"""

DISTANCE, POINT, DIRECTION = range(3)
"""The entries of a `Witness`."""


class Placed(NamedTuple):
    """A shape in the base frame.

    Attributes:
        kind: `BOX`, `CYLINDER` and so on.
        origin: its centre.
        x: its first axis; of a triangle, its first corner.
        y: the second.
        z: the third.
        half: the half size of its box along these axes.
        rounding: how far the solid reaches beyond all this, in m.
    """

    kind: int
    origin: Vector
    x: Vector
    y: Vector
    z: Vector
    half: Vector
    rounding: float


@lean_kernel
def along(point: Vector, direction: Vector, length: float) -> Vector:
    """Return point + length * direction."""
    return (
        point[0] + length * direction[0],
        point[1] + length * direction[1],
        point[2] + length * direction[2],
    )


@lean_kernel
def mix(a: Vector, b: Vector, c: Vector, weights: Vector) -> Vector:
    """Return the weighted sum of three vectors."""
    return along(along(along(ORIGIN, a, weights[0]), b, weights[1]), c, weights[2])


@lean_kernel
def beyond(a: float, b: float, c: float) -> float:
    """Return the signed distance to a box, given how far outside it a point is along each axis."""
    outside = max(a, 0.0), max(b, 0.0), max(c, 0.0)
    return np.sqrt(dot(outside, outside)) + min(max(a, b, c), 0.0)


@lean_kernel
def local_distance(kind: int, half: Vector, point: Vector) -> float:
    """Return the signed distance to an unrounded primitive from a point in its own frame."""
    x, y, z = point
    if kind == BOX:
        return beyond(abs(x) - half[0], abs(y) - half[1], abs(z) - half[2])
    if kind == CYLINDER:
        return beyond(np.sqrt(x * x + y * y) - half[0], -np.inf, abs(z) - half[2])
    if kind == SPHERE:
        return np.sqrt(x * x + y * y + z * z)
    return z if kind == FLOOR else -np.inf


@lean_kernel
def _nearest_on_edge(a: Vector, b: Vector) -> tuple[float, float]:
    """Return the share of the way from a to b that is nearest the origin, and its square."""
    edge = minus(b, a)
    share = min(max(-dot(a, edge) / (dot(edge, edge) + 1e-300), 0.0), 1.0)
    point = along(a, edge, share)
    return share, dot(point, point)


@lean_kernel
def nearest_weights(a: Vector, b: Vector, c: Vector) -> Vector:
    """Return the corners' weights at the point of a triangle that is nearest the origin."""
    normal = cross(minus(b, a), minus(c, a))
    u = dot(normal, cross(b, minus(c, b)))
    v = dot(normal, cross(c, minus(a, c)))
    w = dot(normal, cross(a, minus(b, a)))
    if min(u, v, w) > 0:
        return u / (u + v + w), v / (u + v + w), w / (u + v + w)
    least = np.inf
    weights = ORIGIN
    if w <= 0:
        share, least = _nearest_on_edge(a, b)
        weights = 1 - share, share, 0.0
    if v <= 0:
        share, square = _nearest_on_edge(a, c)
        if square < least:
            least = square
            weights = 1 - share, 0.0, share
    if u <= 0:
        share, square = _nearest_on_edge(b, c)
        if square < least:
            weights = 0.0, 1 - share, share
    return weights


@lean_kernel
def _point_distance(shape: Placed, point: Vector) -> float:
    if shape.kind == TRIANGLE:
        a = minus(shape.x, point)
        b = minus(shape.y, point)
        c = minus(shape.z, point)
        offset = mix(a, b, c, nearest_weights(a, b, c))
        return np.sqrt(dot(offset, offset))
    offset = minus(point, shape.origin)
    local = dot(shape.x, offset), dot(shape.y, offset), dot(shape.z, offset)
    return local_distance(shape.kind, shape.half, local)


@lean_kernel
def _from_point(shape: Placed, point: Vector, sign: float, cap: float) -> Witness:
    """Return a point's distance, and `sign` times the direction in which that grows."""
    here = _point_distance(shape, point)
    if here >= cap:
        return here, point, ORIGIN
    h = 1e-7
    slope = (
        _point_distance(shape, (point[0] + h, point[1], point[2])) - here,
        _point_distance(shape, (point[0], point[1] + h, point[2])) - here,
        _point_distance(shape, (point[0], point[1], point[2] + h)) - here,
    )
    return here, point, along(ORIGIN, slope, sign / h)


@lean_kernel
def _support(shape: Placed, direction: Vector, sign: float) -> Vector:
    """Return the point of a shape that is farthest along `sign` times a direction."""
    x = sign * dot(shape.x, direction)
    y = sign * dot(shape.y, direction)
    z = sign * dot(shape.z, direction)
    if shape.kind == TRIANGLE:
        return shape.x if x >= max(y, z) else shape.y if y >= z else shape.z
    if shape.kind == CYLINDER:
        reach = shape.half[0] / (np.sqrt(x * x + y * y) + 1e-300)
        x = x * reach
        y = y * reach
    else:
        x = np.copysign(shape.half[0], x)
        y = np.copysign(shape.half[1], y)
    corner = mix(shape.x, shape.y, shape.z, (x, y, np.copysign(shape.half[2], z)))
    return along(shape.origin, corner, 1.0)


@lean_kernel
def _encloses_origin(a: Vector, b: Vector, c: Vector, d: Vector) -> bool:
    ab = cross(a, b)
    cd = cross(c, d)
    volumes = dot(b, cd), -dot(a, cd), dot(d, ab), -dot(c, ab)
    return min(volumes) > 1e-20 or max(volumes) < -1e-20


@lean_kernel
def _gjk(first: Placed, second: Placed, shift: Vector, cap: float) -> Witness:
    """Return the distance with `first` shifted: 0 in overlap, and past `cap` a lower bound.

    Three corners of the shapes' difference are kept, each with the point of `first` behind it.
    """
    guess = minus(first.origin, second.origin)
    point = _support(first, guess, -1.0)
    offset = minus(along(point, shift, 1.0), _support(second, guess, 1.0))
    corners = (offset, offset, offset)
    points = (point, point, point)
    upper = np.sqrt(dot(offset, offset))
    lower = 0.0
    for _ in range(100):
        if upper < _TOUCHING:
            return 0.0, point, ORIGIN
        new_point = _support(first, offset, -1.0)
        new = minus(along(new_point, shift, 1.0), _support(second, offset, 1.0))
        lower = max(lower, dot(new, offset) / upper)
        if lower >= cap or upper - lower < _PRECISION:
            break
        if lower == 0 and _encloses_origin(corners[0], corners[1], corners[2], new):
            return 0.0, point, ORIGIN
        before = upper
        old_corners = corners
        old_points = points
        for i in range(3):
            a = old_corners[i]
            b = old_corners[(i + 1) % 3]
            weights = nearest_weights(new, a, b)
            nearest = mix(new, a, b, weights)
            length = np.sqrt(dot(nearest, nearest))
            if length < upper:
                upper = length
                offset = nearest
                corners = (new, a, b)
                points = (new_point, old_points[i], old_points[(i + 1) % 3])
                point = mix(points[0], points[1], points[2], weights)
        if upper == before:
            break
    return (upper if upper - lower < 1e-7 else lower), point, along(ORIGIN, offset, 1 / upper)


@lean_kernel
def _faces(shape: Placed) -> tuple[Vector, Vector, Vector]:
    if shape.kind != TRIANGLE:
        return shape.x, shape.y, shape.z
    normal = cross(minus(shape.y, shape.x), minus(shape.z, shape.x))
    return normal, normal, normal


@lean_kernel
def _overlap(first: Placed, second: Placed, cap: float) -> Witness:
    """Return minus the length of a way out: the best along a face's normal, then improved."""
    gap = -np.inf
    normal = point = ORIGIN
    others = ((0.0, 0.0, 1.0), minus(first.origin, second.origin))
    for axis in _faces(first) + _faces(second) + others:
        length = np.sqrt(dot(axis, axis))
        for sign in (1.0, -1.0):
            trial = along(ORIGIN, axis, sign / length)
            apart = dot(trial, minus(_support(first, trial, -1.0), _support(second, trial, 1.0)))
            if length > 1e-12 and apart > gap:
                gap = apart
                normal = trial
    for _ in range(40):
        if gap >= cap:
            break
        shift = along(ORIGIN, normal, _PUSH - gap)
        distance, point, turned = _gjk(first, second, shift, np.inf)
        gain = distance - dot(shift, turned) - gap
        if distance == 0 or gain < 1e-14:
            break
        gap += gain
        normal = turned
    return gap, point, normal


@lean_kernel
def convex_distance(first: Placed, second: Placed, cap: float) -> Witness:
    """Return the signed distance of two convex shapes; past `cap`, only a lower bound."""
    rounding = first.rounding + second.rounding
    if first.kind == SPHERE:
        found = _from_point(second, first.origin, 1.0, cap + rounding)
    elif second.kind == SPHERE:
        found = _from_point(first, second.origin, -1.0, cap + rounding)
    elif second.kind == FLOOR:
        lowest = _support(first, second.z, -1.0)
        found = dot(second.z, minus(lowest, second.origin)), lowest, second.z
    else:
        found = _gjk(first, second, ORIGIN, max(cap + rounding, _TOUCHING))
        if found[DISTANCE] == 0:
            found = _overlap(first, second, cap + rounding)
    return found[DISTANCE] - rounding, found[POINT], found[DIRECTION]
