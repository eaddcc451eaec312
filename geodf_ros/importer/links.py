"""Rewrite a link as its inertia and spheres that enclose its shapes."""

from contextlib import suppress
from copy import deepcopy
from itertools import product
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import pinocchio as pin
from scipy.spatial import ConvexHull

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.importer.meshes import convex_pieces, read_triangles
from geodf_ros.importer.reading import Locator, number, numbers
from geodf_ros.importer.sphere_fit import fit_spheres
from geodf_ros.robot.elements import placement, spell
from geodf_ros.robot.exact import ExactShape

MAX_SIZE = 20.0
"""The largest link in m; more is a mesh in millimetres."""

MAX_PARTS = 200
_FINEST_SHARE = 0.007
"""The least tolerance as a share of a link's size, which bounds the count of its spheres."""

_MOMENTS = ("ixx", "ixy", "ixz", "iyy", "iyz", "izz")
_SIDES = 32
_MOST_TRIANGLES = 10_000
_DIMENSIONS = {
    "box": [("size", 3)],
    "cylinder": [("radius", 1), ("length", 1)],
    "sphere": [("radius", 1)],
}


def convert_link(link: Element, shapes: str, locator: Locator, tolerance: float) -> Element:
    """Return a new `<link>`, with spheres round its `shapes`: `collision` or `visual`."""
    name = link.get("name", "")
    if name.split() != [name]:
        raise InputError(f"a link's name must be one word, got {name!r}")
    new = Element("link", name=name)
    try:
        if (inertial := link.find("inertial")) is not None:
            new.append(_inertial(inertial))
        spheres = _spheres(link.findall(shapes), locator, tolerance)
    except InputError as error:
        raise InputError(f"link {name!r}: {error}") from None
    for *centre, radius in spheres:
        collision = SubElement(new, "collision")
        SubElement(collision, "origin", xyz=spell(centre, 5))
        SubElement(SubElement(collision, "geometry"), "sphere", radius=spell([radius + 2e-5], 5))
    new.extend(_visuals(link, locator))
    return new


def exact_shapes(link: Element, shapes: str, locator: Locator) -> list[ExactShape]:
    """Return a link's own shapes. A very fine mesh is replaced by the hulls of its pieces."""
    found = []
    for entry in link.findall(shapes):
        pose = placement(entry).homogeneous
        for shape in entry.findall("geometry/*"):
            if shape.tag in _DIMENSIONS:
                size = np.concatenate([_size(shape, *each) for each in _DIMENSIONS[shape.tag]])
                found.append(ExactShape(shape.tag, pose, tuple(size.tolist())))
                continue
            meshes = []
            if shape.tag == "mesh":
                vertices, triangles = read_triangles(locator.file(shape.get("filename", "")))
                meshes = [(vertices * numbers(shape, "scale", "1 1 1"), triangles)]
            if not meshes or len(meshes[0][1]) > _MOST_TRIANGLES:
                meshes = list(map(_hull, _pieces(shape, locator)))
            found += [ExactShape("mesh", pose, (1, 1, 1), *mesh) for mesh in meshes]
    return found


def _hull(points: Array) -> tuple[Array, np.ndarray]:
    hull = ConvexHull(points[ConvexHull(points, qhull_options="QJ").vertices], qhull_options="QJ")
    return hull.points, hull.simplices


def _visuals(link: Element, locator: Locator) -> list[Element]:
    """Return the shapes to draw, each mesh by its whole path. One that is missing is left out."""
    visuals = []
    for entry in map(deepcopy, link.findall("visual") or link.findall("collision")):
        visual = Element("visual")
        visual.extend(entry.findall("origin") + entry.findall("geometry"))
        if (colour := entry.find("material/color")) is not None:
            SubElement(visual, "material", name="own").append(colour)
        with suppress(InputError):
            for mesh in visual.iter("mesh"):
                mesh.set("filename", locator.file(mesh.get("filename", "")).resolve().as_uri())
            if visual.find("geometry/*") is not None and visual.find("geometry/capsule") is None:
                visuals.append(visual)
    return visuals


def _inertial(inertial: Element) -> Element:
    mass = number(inertial.find("mass"), "value")
    moments = np.array([number(inertial.find("inertia"), name) for name in _MOMENTS])
    if not (0 <= mass < np.inf and np.isfinite(moments).all()):
        raise InputError(f"its mass ({mass:g} kg) must not be negative, and its inertia be finite")
    if (least := np.linalg.eigvalsh(moments[[[0, 1, 2], [1, 3, 4], [2, 4, 5]]])[0]) < -1e-9:
        raise InputError(f"its inertia has the negative principal moment {least:.3g} kg m^2")
    new, origin = Element("inertial"), placement(inertial)
    rpy = pin.rpy.matrixToRpy(origin.rotation)
    SubElement(new, "origin", xyz=spell(origin.translation), rpy=spell(rpy))
    SubElement(new, "mass", value=repr(mass))
    SubElement(new, "inertia", dict(zip(_MOMENTS, map(repr, moments.tolist()), strict=True)))
    return new


def _spheres(entries: list[Element], locator: Locator, tolerance: float) -> Array:
    """Return rows (x, y, z, radius); shapes that are spheres already stay as they are."""
    kept, parts = [np.empty((0, 4))], []
    for entry in entries:
        origin = placement(entry)
        for shape in entry.findall("geometry/*"):
            if shape.tag == "sphere":
                kept.append(np.r_[origin.translation, _size(shape, "radius")][None])
            else:
                parts += [
                    p @ origin.rotation.T + origin.translation for p in _pieces(shape, locator)
                ]
    if len(parts) > MAX_PARTS:
        raise InputError(f"it has {len(parts)} convex parts, and the limit is {MAX_PARTS}")
    if parts:
        size = np.linalg.norm(np.ptp(np.vstack(parts), axis=0))
        if not size <= MAX_SIZE:
            raise InputError(
                f'it is {size:.0f} m across; a mesh in millimetres needs scale="0.001 0.001 0.001"'
            )
        kept.append(fit_spheres(parts, max(tolerance, _FINEST_SHARE * float(size))))
    return np.vstack(kept)


def _size(shape: Element, name: str, count: int = 1) -> Array:
    values = numbers(shape, name, " ".join("0" * count))
    if not ((values >= 0) & (values <= MAX_SIZE)).all():
        raise InputError(f"the {name} of its {shape.tag} must be 0 to {MAX_SIZE:g} m, got {values}")
    return np.maximum(values, 1e-4)


def _pieces(shape: Element, locator: Locator) -> list[Array]:
    if shape.tag != "mesh":
        return [_corners(shape)]
    scale = numbers(shape, "scale", "1 1 1")
    if not (np.isfinite(scale) & (scale != 0)).all():
        raise InputError(f"the scale of its mesh must be finite and not zero, got {scale}")
    return convex_pieces(locator.file(shape.get("filename", "")), scale)


def _corners(shape: Element) -> Array:
    """Return points, shape (k, 3), whose convex hull encloses a primitive shape."""
    if shape.tag == "box":
        return np.array(list(product((-0.5, 0.5), repeat=3))) * _size(shape, "size", 3)
    if shape.tag in ("cylinder", "capsule"):
        (radius,), (length,) = _size(shape, "radius"), _size(shape, "length")
        half = length / 2 + radius * (shape.tag == "capsule")
        angles = np.linspace(0, 2 * np.pi, _SIDES, endpoint=False)
        ring = radius / np.cos(np.pi / _SIDES) * np.c_[np.cos(angles), np.sin(angles)]
        return np.vstack([np.c_[ring, np.full(_SIDES, z)] for z in (-half, half)])
    raise InputError(f"unknown shape <{shape.tag}>")
