"""Compiled continuous collision checking along a path, by conservative advancement.

A pair that is d apart cannot touch before its bodies have moved d, so each pair skips ahead by
its own distance. Nothing is tunnelled through, however thin, and far pairs cost one test.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.distance import centre, is_near, magnification, pair_distance
from geodf_ros.collision.kernels.layout import (
    HAS_PIECES,
    INNER,
    IS_MAGNIFIED,
    JOINT,
    OUTER,
    RADIUS,
    ROOT,
    Geometry,
)
from geodf_ros.collision.kernels.solids import STACK_DEPTH
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.robot.kinematics import (
    IS_PRISMATIC,
    JOINT_TRAITS,
    TRANSLATION,
    column,
    forward,
    separation,
    to_base,
    to_local,
)

_SEGMENT = 0.2
"""The most that the joints turn, summed, between two shared samples, in rad."""

_LEAST_STEP = 0.002
"""The shortest advance in m; the smallest sphere can dip 0.2 mm past an edge in between."""

_SHARP_STEP_FROM = 0.0001
_SHARP_STEP_TO = 0.0004
"""The same for a body with corners, which can dip by half of it: twice the margin, within these."""

_LOOK = 0.03
"""How far past the margin an exact distance is worth its search, in m."""

_NOISE = 1e-8
"""What counts as no closer, in m. A controller that is granted it every period cannot creep."""


@kernel
def _subdivide(path: Array) -> tuple[Array, Array]:
    """Return samples of a polyline, and the fractional row of `path` at which each lies."""
    places = [0.0]
    for k in range(len(path) - 1):
        turn = 0.0
        for j in range(path.shape[1]):
            turn += abs(path[k + 1, j] - path[k, j])
        count = int(turn / _SEGMENT) + 1
        for i in range(count):
            places.append(k + (i + 1) / count)
    samples = np.empty((len(places), path.shape[1]))
    for i, place in enumerate(places):
        _interpolate(path, place, samples[i])
    return samples, np.array(places)


@lean_kernel
def _interpolate(path: Array, place: float, out: Array) -> None:
    k = int(place)
    for j in range(len(out)):
        out[j] = path[k, j] + (place - k) * (path[min(k + 1, len(path) - 1), j] - path[k, j])


@lean_kernel
def _travel(
    g: Geometry, samples: Array, frames: Array, body: int, observer: int, out: Array
) -> None:
    """Write a bound on how far any point of a body has moved by each sample, seen from a joint."""
    joint = g.bodies[body, JOINT]
    root = g.bodies[body, ROOT]
    stride = len(g.chain) + 1
    middle = centre(g.nodes, root)
    before = origin = (0.0, 0.0, 0.0)
    lever = separation(middle, origin)
    for j in range(observer + 1, joint):
        lever += (
            separation(column(g.chain, j, TRANSLATION), origin)
            + g.chain[j, IS_PRISMATIC, JOINT_TRAITS]
        )
    out[0] = 0.0
    for k in range(len(samples)):
        now = to_local(frames, k * stride + observer, to_base(frames, k * stride + joint, middle))
        if k:
            turn = 0.0
            for j in range(observer, joint):
                turn += abs(samples[k, j] - samples[k - 1, j])
            bend = turn * (g.nodes[root, RADIUS] + lever * turn / 2)
            out[k] = out[k - 1] + magnification(g, body) * (separation(now, before) + bend)
        before = now


@lean_kernel
def _advance(
    g: Geometry,
    samples: Array,
    frames: Array,
    travel: Array,
    pair: tuple[int, int],
    margin: float,
    stop: float,
    scratch: tuple[np.ndarray, Array],
) -> float:
    """Return the fractional sample at which a pair is first too close, if before `stop`."""
    body, other = pair
    stack, between = scratch
    last = len(samples) - 1
    stride = len(g.chain) + 1
    least_step = _LEAST_STEP
    if g.bodies[body, HAS_PIECES] and not g.bodies[body, IS_MAGNIFIED]:
        least_step = min(max(2 * margin, _SHARP_STEP_FROM), _SHARP_STEP_TO)
    place = moved = 0.0
    k = 0
    while place < stop:
        slot = k
        if place > k:
            slot = last + 1
            _interpolate(samples, place, between)
            forward(g.chain, between, frames, slot * stride)
        cap = margin + min(travel[last] - moved, _LOOK)
        gap, _, _ = pair_distance(g, frames, slot * stride, body, other, cap, stack)
        if place == 0 and gap < margin + _NOISE:
            margin = gap - _NOISE
        if gap < margin:
            return place
        if k == last or moved + gap - margin >= travel[last]:
            break
        moved += max(gap - margin, least_step)
        if moved < travel[k + 1]:
            place = k + (moved - travel[k]) / (travel[k + 1] - travel[k])
            continue
        while k < last and travel[k + 1] <= moved:
            k += 1
        place = float(k)
        moved = travel[k]
    return stop


@kernel
def first_contact(g: Geometry, path: Array, margin: float) -> float:
    """Do the work of `CollisionModel.first_contact`."""
    samples, places = _subdivide(path)
    count = len(samples)
    stride = len(g.chain) + 1
    frames = np.empty(((count + 1) * stride, 3, 4))
    travel = np.empty(count)
    scratch = np.empty((STACK_DEPTH, 2), np.int64), np.empty(stride - 1)
    stop = np.inf
    for k in range(count):
        forward(g.chain, samples[k], frames, k * stride)
    for p in range(len(g.pairs)):
        other = g.pairs[p, INNER]
        body = g.pairs[p, OUTER]
        _travel(g, samples, frames, body, g.bodies[other, JOINT], travel)
        stop = _advance(g, samples, frames, travel, (body, other), margin, stop, scratch)
    for body in range(len(g.bodies)):
        joint = g.bodies[body, JOINT]
        root = g.bodies[body, ROOT]
        _travel(g, samples, frames, body, 0, travel)
        half = count // 2
        point = to_base(frames, half * stride + joint, centre(g.nodes, root))
        radius = g.nodes[root, RADIUS] + margin + max(travel[half], travel[-1] - travel[half])
        for s in range(len(g.solids)):
            if g.checked[body, s] and is_near(g.solids, s, point, radius):
                stop = _advance(g, samples, frames, travel, (body, -1 - s), margin, stop, scratch)
    if stop == np.inf:
        return stop
    k = int(stop)
    return places[k] + (stop - k) * (places[min(k + 1, count - 1)] - places[k])
