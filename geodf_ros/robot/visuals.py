"""What the links look like, for viewers. Nothing that plans or controls reads it."""

from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.robot.elements import numbers, placement

_DIMENSIONS = {
    "box": {"size": "0 0 0"},
    "cylinder": {"radius": "0", "length": "0"},
    "sphere": {"radius": "0"},
    "mesh": {"scale": "1 1 1"},
}


class Visual(NamedTuple):
    """One shape to draw.

    Attributes:
        link: What it is fixed to.
        pose: In that link, shape (4, 4).
        type: `box`, `cylinder`, `sphere` or `mesh`.
        size: In m: a box's three sides, a cylinder's radius and height, or a sphere's radius.
            For a mesh, its scale along each axis.
        file: A mesh's file. It may be missing, as when a checkpoint comes from another machine.
        rgba: Its colour, from 0 to 1, if the description gives one.
    """

    link: str
    pose: Array
    type: str
    size: tuple[float, ...]
    file: Path | None = None
    rgba: tuple[float, ...] | None = None


def read_visuals(link: Element) -> list[Visual]:
    """Return the `<visual>` shapes of a `<link>` in a normalised URDF."""
    visuals = []
    for entry in link.findall("visual"):
        shape = entry.find("geometry/*")
        if shape is None or shape.tag not in _DIMENSIONS:
            continue
        size = np.concatenate([numbers(shape, *item) for item in _DIMENSIONS[shape.tag].items()])
        address = shape.get("filename", "").removeprefix("file://")
        colour = entry.find("material/color")
        visuals.append(
            Visual(
                link.attrib["name"],
                placement(entry).homogeneous,
                shape.tag,
                tuple(size.tolist()),
                Path(unquote(address)) if address else None,
                None if colour is None else tuple(numbers(colour, "rgba", "1 1 1 1").tolist()),
            )
        )
    return visuals
