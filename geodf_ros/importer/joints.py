"""Reduce a URDF's tree of joints to one moving chain from the root to the tip."""

import logging
from collections.abc import Collection, Mapping, Sequence
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import finite_vector, unit_vector
from geodf_ros.documents import match_name
from geodf_ros.errors import InputError
from geodf_ros.robot.elements import joint_end, number, numbers, origin, placement, spell, subtree

MAX_JOINTS = 32
ASSUMED_LIMITS = {"velocity": 1.0, "effort": 1000.0}
"""For a joint that states none: a slow speed, and an effort that hardly ever binds."""

_MOVING = ("revolute", "continuous", "prismatic")
_log = logging.getLogger(__name__)


def find_name(name: str, known: Collection[str], what: str) -> str:
    """Return the link or joint meant. The exact name comes first: two may differ only in case."""
    return name if name in known else match_name(name, known, what)


def reduce_joints(
    root: Element, tip: str, locked: Mapping[str, float], ranges: Mapping[str, Sequence[float]]
) -> tuple[list[Element], list[Element]]:
    """Return new `<joint>` elements: the moving ones from base to tip, and the fixed ones."""
    joints = {joint.get("name", ""): joint for joint in root.findall("joint")}
    if len(joints) < len(root.findall("joint")) or "" in joints:
        raise InputError("every joint needs a name of its own")
    held = {find_name(name, joints, "joint to lock"): value for name, value in locked.items()}
    narrowed = {find_name(name, joints, "joint"): span for name, span in ranges.items()}
    chain = [name for name in _chain(root, tip) if _moves(name, joints, held)]
    if not 0 < len(chain) <= MAX_JOINTS:
        raise InputError(f"{len(chain)} joints move the tip {tip!r}, but 1 to {MAX_JOINTS} must")
    moving = [_moving(joints[name], narrowed.get(name)) for name in chain]
    others = [name for name in joints if name not in chain]
    return moving, [_fixed(joints[name], _position(name, joints, held, chain)) for name in others]


def _chain(root: Element, tip: str) -> list[str]:
    """Return the names of the joints from the root to `tip`, after checking that it is a tree."""
    links = {link.get("name", "") for link in root.findall("link")}
    above: dict[str, Element] = {}
    for joint in root.findall("joint"):
        for link in (joint_end(joint, "parent"), joint_end(joint, "child")):
            if link not in links:
                raise InputError(f"joint {joint.get('name')!r} names the unknown link {link!r}")
        if above.setdefault(joint_end(joint, "child"), joint) is not joint:
            raise InputError(f"link {joint_end(joint, 'child')!r} has two parents: a closed chain")
    if len(roots := sorted(links - set(above))) != 1:
        raise InputError(f"the links must form one tree, but the roots are {roots}")
    chains = {roots[0]: list[str]()}
    for child in subtree(root, roots[0])[1:]:
        chains[child] = [*chains[joint_end(above[child], "parent")], above[child].attrib["name"]]
    if len(chains) < len(links):
        raise InputError(f"the links {sorted(links - set(chains))} form a closed chain")
    return chains[tip]


def _moves(name: str, joints: Mapping[str, Element], held: Mapping[str, float]) -> bool:
    """Tell whether a joint between root and tip is one of the arm's own."""
    joint, kind = joints[name], joints[name].get("type")
    if name in held or kind == "fixed" or joint.find("mimic") is not None:
        return False
    if kind in ("floating", "planar"):
        raise InputError(f"joint {name!r} is {kind}: the base must be fixed, so lock that joint")
    if kind not in _MOVING:
        raise InputError(f"joint {name!r} has the unknown type {kind!r}")
    lower, upper = _range(joint)
    if lower == upper and not number(joint.find("limit"), "velocity"):
        raise InputError(f"joint {name!r} has no range: fill in its <limit>, or lock it")
    if lower == upper:
        _log.warning("joint %r has equal limits, so it is locked at %g", name, lower)
    return lower != upper


def _range(joint: Element) -> tuple[float, float]:
    lower, upper = (number(joint.find("limit"), side) for side in ("lower", "upper"))
    if joint.get("type") == "continuous" or (lower, upper) == (-np.inf, np.inf):
        return -np.pi, np.pi
    if not -np.inf < lower <= upper < np.inf:
        raise InputError(f"joint {joint.get('name')!r} has the limits {lower:g} to {upper:g}")
    return lower, upper


def _position(
    name: str, joints: Mapping[str, Element], held: Mapping[str, float], chain: Sequence[str]
) -> float:
    """Return where a joint that does not move stands."""
    follower, scale, shift = name, 1.0, 0.0
    for _ in joints:
        mimic = joints[name].find("mimic")
        if name in held or mimic is None or joints[name].get("type") not in _MOVING:
            break
        shift += scale * number(mimic, "offset")
        scale *= number(mimic, "multiplier", 1.0)
        name = find_name(mimic.get("joint", ""), joints, f"leader of joint {follower!r}")
    else:
        raise InputError(f"joint {follower!r} mimics itself")
    if name in chain:
        raise InputError(
            f"joint {follower!r} mimics the arm's joint {name!r}; coupled joints are not "
            "supported, so lock one of the two or choose a tip before them"
        )
    if joints[name].get("type") not in _MOVING:
        return shift
    lower, upper = _range(joints[name])
    value = held.get(name, float(np.clip(0, lower, upper)))
    if not (lower <= value <= upper or (lower == upper and np.isfinite(value))):
        raise InputError(f"cannot lock joint {name!r} at {value}, outside {lower:g} to {upper:g}")
    return scale * value + shift


def _axis(joint: Element) -> np.ndarray:
    return unit_vector(numbers(joint.find("axis"), "xyz", "1 0 0"), f"{joint.get('name')}'s axis")


def _new(joint: Element, kind: str, pose: pin.SE3) -> Element:
    new = Element("joint", name=joint.attrib["name"], type=kind)
    for side in ("parent", "child"):
        SubElement(new, side, link=joint_end(joint, side))
    new.append(origin(pose))
    return new


def _fixed(joint: Element, position: float) -> Element:
    twist = np.zeros(6)
    if position:
        first = 0 if joint.get("type") == "prismatic" else 3
        twist[first : first + 3] = position * _axis(joint)
    return _new(joint, "fixed", placement(joint) * pin.exp6(twist))


def _moving(joint: Element, wanted: Sequence[float] | None) -> Element:
    name, kind = joint.attrib["name"], joint.attrib["type"]
    lower, upper = _range(joint) if wanted is None else finite_vector(wanted, 2, f"{name}'s range")
    least, most = (-np.inf, np.inf) if kind == "continuous" else _range(joint)
    if not least <= lower < upper <= most:
        raise InputError(f"the range of joint {name!r} must rise within {least:g} to {most:g}")
    if kind != "prismatic" and upper - lower > 8 * np.pi:
        raise InputError(
            f"joint {name!r} runs from {lower:g} to {upper:g}; these look like degrees, and angles "
            "are in radians. If they are right, give the joint a range of at most four turns"
        )
    limits = {"lower": lower, "upper": upper}
    for figure, assumed in ASSUMED_LIMITS.items():
        limits[figure] = number(joint.find("limit"), figure)
        if not 0 < limits[figure] < np.inf:
            _log.warning("joint %r states no %s limit; assuming %g", name, figure, assumed)
            limits[figure] = assumed
    new = _new(joint, "revolute" if kind == "continuous" else kind, placement(joint))
    SubElement(new, "axis", xyz=spell(_axis(joint)))
    SubElement(new, "limit", {figure: repr(float(value)) for figure, value in limits.items()})
    return new
