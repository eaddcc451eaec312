"""Numbers and poses in the attributes of a URDF's elements, read and written."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.errors import InputError


def numbers(element: Element | None, name: str, default: str) -> Array:
    """Return an attribute's numbers, which must be as many as those of `default`."""
    text = default if element is None else element.get(name, default)
    try:
        values = np.array(text.split(), dtype=float)
    except ValueError:
        values = np.empty(0)
    if len(values) != len(default.split()) or np.isnan(values).any():
        hint = "; use a decimal point, and spaces between numbers" if "," in text else ""
        tag = getattr(element, "tag", "")
        raise InputError(
            f"<{tag} {name}={text!r:.60}> needs {len(default.split())} number(s){hint}"
        )
    return values


def number(element: Element | None, name: str, default: float = 0.0) -> float:
    """Return an attribute that holds one number."""
    return float(numbers(element, name, str(default))[0])


def placement(parent: Element) -> pin.SE3:
    """Return the pose that an element's `<origin>` states."""
    xyz, rpy = (numbers(parent.find("origin"), name, "0 0 0") for name in ("xyz", "rpy"))
    return pin.SE3(pin.rpy.rpyToMatrix(finite_vector(rpy, 3, "rpy")), finite_vector(xyz, 3, "xyz"))


def origin(pose: pin.SE3) -> Element:
    """Return the `<origin>` that states a pose."""
    rpy = pin.rpy.matrixToRpy(pose.rotation)
    return Element("origin", xyz=spell(pose.translation), rpy=spell(rpy))


def spell(values: Sequence[float] | np.ndarray, digits: int = 12) -> str:
    """Return numbers as the text of an attribute."""
    return " ".join(f"{round(float(value), digits) + 0.0:.14g}" for value in values)


def joint_end(joint: Element, side: str) -> str:
    """Return the name of a joint's `parent` or `child` link."""
    found = joint.find(side)
    return "" if found is None else found.get("link", "")


def subtree(robot: Element, link: str) -> list[str]:
    """Return a link's name and those of all the links beyond it, parents first."""
    ends = [(joint_end(j, "parent"), joint_end(j, "child")) for j in robot.findall("joint")]
    names = [link]
    for name in names:
        names += [child for parent, child in ends if parent == name and child not in names]
    return names
