"""The links' own shapes, for pairs that pass each other too closely for spheres to tell."""

import zlib
from base64 import b64decode, b64encode
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.robot.elements import origin, placement, spell

_MOST_BYTES = 2**26


class ExactShape(NamedTuple):
    """One shape of a link.

    Attributes:
        type: `box`, `cylinder`, `sphere` or `mesh`.
        pose: in the link, shape (4, 4).
        size: as an `Obstacle`'s.
        vertices: of a mesh, shape (k, 3), in m.
        triangles: of a mesh, shape (m, 3).
    """

    type: str
    pose: Array
    size: tuple[float, ...] = (1.0, 1.0, 1.0)
    vertices: Array | None = None
    triangles: np.ndarray | None = None

    def element(self) -> Element:
        """Return the XML, in which a mesh's arrays are compressed."""
        element = Element(self.type, size=spell(self.size))
        element.append(origin(pin.SE3(self.pose)))
        if self.vertices is not None and self.triangles is not None:
            element.set("vertices", _packed(self.vertices.astype("<f4")))
            element.set("triangles", _packed(self.triangles.astype("<u4")))
        return element

    @classmethod
    def read(cls, element: Element) -> "ExactShape":
        """Return the shape of such an element."""
        size = tuple(map(float, element.attrib["size"].split()))
        shape = cls(element.tag, placement(element).homogeneous, size)
        if element.tag != "mesh":
            return shape
        vertices = _unpacked(element.attrib["vertices"], "<f4")
        return shape._replace(
            vertices=vertices, triangles=_unpacked(element.attrib["triangles"], "<u4")
        )


def _packed(values: np.ndarray) -> str:
    return b64encode(zlib.compress(values.tobytes(), 9)).decode()


def _unpacked(text: str, kind: str) -> np.ndarray:
    try:
        raw = zlib.decompressobj().decompress(b64decode(text), _MOST_BYTES)
        return np.frombuffer(raw, kind).reshape(-1, 3)
    except (ValueError, zlib.error):
        raise InputError("an <exact> mesh of the description is damaged; import it again") from None
