"""Enclose convex shapes in a few spheres that stand out by no more than a tolerance.

A ball about an inner point, as large as that point is deep plus the tolerance, lies within the
tolerance of the shape. Greedy set cover picks such balls until the surface and the inside are
covered. The spheres of the shipped URDFs were made this way from the maker's collision meshes.
"""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import ConvexHull
from scipy.spatial.distance import cdist

from geodf_ros.arrays import Array

_CANDIDATES = 2500
_TARGETS = 6000
_GAP_SHARE = 0.15
"""The part of the tolerance that is kept back to close the gaps between sampled points."""


def fit_spheres(parts: Sequence[Array], tolerance: float, seed: int = 0) -> Array:
    """Return spheres that enclose the convex hull of each part.

    Args:
        parts: point clouds, each of shape (k, 3) in m, that together make up one rigid body.
        tolerance: how far a sphere may stand out, in m. Halving it about triples the count.
        seed: makes the result repeatable.

    Returns:
        One row (x, y, z, radius) for each sphere, in m.
    """
    rng = np.random.default_rng(seed)
    hulls = [ConvexHull(part, qhull_options="QJ") for part in parts]
    targets = np.vstack([_samples(hull, _TARGETS // len(hulls), rng) for hull in hulls])
    proof = np.vstack([_samples(hull, 10 * _TARGETS // len(hulls), rng) for hull in hulls])
    reach = (1 - _GAP_SHARE) * tolerance
    candidates = np.vstack([_balls(hull, _CANDIDATES // len(hulls), reach, rng) for hull in hulls])
    spheres = _cover(targets, candidates)
    missed = proof
    newest = spheres
    while len(missed := missed[_outside(missed, newest) > _GAP_SHARE * tolerance / 2]):
        on_surface = np.c_[missed[:200], np.full(len(missed[:200]), reach)]
        newest = _cover(missed[:200], np.vstack([candidates, on_surface]))
        spheres = np.vstack([spheres, newest])
    spheres[:, 3] += _GAP_SHARE * tolerance
    return spheres


def _surface(hull: ConvexHull, count: int, rng: np.random.Generator) -> Array:
    """Return points on a hull, denser along its edges, which are the hardest to cover."""
    corners = hull.points[hull.simplices]
    area = np.linalg.norm(np.cross(*(corners[:, 1:] - corners[:, :1]).swapaxes(0, 1)), axis=1)
    faces = corners[rng.choice(len(area), count, p=area / area.sum())]
    weights = rng.dirichlet(np.ones(3), count)
    weights[np.arange(count // 3), rng.integers(3, size=count // 3)] = 0
    return np.einsum("ij,ijk->ik", weights / weights.sum(axis=1, keepdims=True), faces)


def _samples(hull: ConvexHull, count: int, rng: np.random.Generator) -> Array:
    """Return a hull's vertices, `count` points of its surface and a fifth as many inside."""
    vertices = hull.points[hull.vertices]
    middle, inner = vertices.mean(axis=0), count // 5
    inside = middle + (_surface(hull, inner, rng) - middle) * rng.random((inner, 1)) ** (1 / 3)
    return np.vstack([vertices, _surface(hull, count, rng), inside])


def _balls(hull: ConvexHull, count: int, reach: float, rng: np.random.Generator) -> Array:
    """Return balls near the medial axis, where the largest ones that fit have their centres."""
    normals, offsets = hull.equations[:, :3], hull.equations[:, 3]
    centres = _surface(hull, count, rng)
    step = 0.1 * np.ptp(hull.points, axis=0).min() * rng.random((count, 1))
    stop = rng.integers(1, 25, (count, 1))
    for turn in range(24):
        nearest = (centres @ normals.T + offsets).argmax(axis=1)
        centres -= normals[nearest] * step * (turn < stop)
    return np.c_[centres, reach - (centres @ normals.T + offsets).max(axis=1)]


def _cover(targets: Array, candidates: Array) -> Array:
    """Return few candidates that hold every target that any candidate holds."""
    holds = cdist(candidates[:, :3], targets) <= candidates[:, 3:]
    left, gain, chosen = holds.any(axis=0), holds.sum(axis=1), []
    while left.any():
        chosen.append(int(gain.argmax()))
        gain -= holds[:, left & holds[chosen[-1]]].sum(axis=1)
        left &= ~holds[chosen[-1]]
    times = holds[chosen].sum(axis=0)
    for index in chosen[::-1]:
        if (times[holds[index]] > 1).all():
            times -= holds[index]
            chosen.remove(index)
    return candidates[chosen]


def _outside(points: Array, spheres: Array) -> Array:
    """Return how far each point lies outside the union of the spheres."""
    gaps = np.full(len(points), np.inf)
    for *centre, radius in spheres:
        np.minimum(gaps, cdist([centre], points)[0] - radius, out=gaps)
    return gaps
