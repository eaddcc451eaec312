"""Helpers for writing URDF and SDF."""

from collections.abc import Iterable
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring


def add(parent: Element, path: str, text: str | None = None) -> Element:
    """Return the innermost of new elements along a path such as "geometry/box"."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text
    return parent


def numbers(values: Iterable[Any]) -> str:
    """Return numbers as URDF and SDF list them."""
    return " ".join(f"{value:.10g}" for value in values)


def as_text(root: Element) -> str:
    """Return a tree as an indented document."""
    indent(root)
    return tostring(root, encoding="unicode") + "\n"
