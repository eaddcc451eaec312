"""The importer's entry point."""

import logging
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.errors import InputError
from geodf_ros.importer.joints import find_name, reduce_joints, spell
from geodf_ros.importer.links import convert_link
from geodf_ros.importer.reading import Locator, number, read_description
from geodf_ros.importer.survey import Survey
from geodf_ros.robot.model import Robot

RAMP_TIME = 0.5
"""By default a joint may reach its top speed in this many seconds."""

JERK_TIME = 0.005
TORQUE_TIME = 0.05

TIGHT_SHARE = 0.5
"""The share of the tolerance that is left to links which pass close by each other."""

_log = logging.getLogger(__name__)


def import_urdf(
    path: str | Path,
    tip: str,
    *,
    locked: Mapping[str, float] | None = None,
    ranges: Mapping[str, Sequence[float]] | None = None,
    rotor_inertia: ArrayLike = 0.0,
    acceleration: ArrayLike | None = None,
    floor: bool | None = None,
    tolerance: float = 0.01,
    package_paths: Sequence[str | Path] = (),
    xacro_args: Mapping[str, str] | None = None,
) -> str:
    """Return the normalised URDF of a fixed-base arm: text for `Robot`, which needs no other file.

    The joints between the root link and `tip` move. All others are locked, and their links keep
    their mass and shape. A file that is normalised already keeps its `<geodf>` element, unless an
    option changes the robot.

    Args:
        path: A URDF or xacro file.
        tip: The link that goals refer to.
        locked: Joints to hold still, and where. Joints off the chain stand at 0 by default.
        ranges: Narrower limits for some joints. A continuous joint gets -pi to pi by default.
        rotor_inertia: The motors' reflected inertia in kg m^2, one value or one for each joint.
        acceleration: The limit in rad/s^2, likewise; by default, top speed within 0.5 s.
        floor: Whether z = 0 is solid; by default it is if the base stands on it.
        tolerance: How far in m a sphere may stand out of the convex pieces of a shape.
        package_paths: More folders in which to look for `package://` and `$(find)`.
        xacro_args: Values for `$(arg)`.

    Raises:
        InputError: Names the file and what is wrong with it.
    """
    path = Path(path).expanduser()
    try:
        if not 0.002 <= tolerance <= 1:
            raise InputError(f"tolerance must be 0.002 to 1 m, got {tolerance}")
        locator = Locator(path, package_paths)
        source = read_description(path, locator, xacro_args or {})
        names = [link.get("name", "") for link in source.findall("link")]
        if len(set(names)) < len(names):
            raise InputError(f"two links are named {max(names, key=names.count)!r}")
        tip = find_name(tip, names, "tip")
        changed = locked or ranges or np.any(rotor_inertia) or acceleration is not None
        if (extras := source.find("geodf")) is not None and not changed:
            extras.set("tool", tip)
            if floor is not None:
                extras.set("floor", str(floor).lower())
            return _text(source)

        moving, fixed = reduce_joints(source, tip, locked or {}, ranges or {})
        extras = Element("geodf", tool=tip, home=spell(np.zeros(len(moving))))
        extras.extend(_drives(moving, rotor_inertia, acceleration))
        robot = Element("robot", name=source.get("name") or path.name.partition(".")[0])
        robot.extend([extras, *moving, *fixed])
        survey = _add_links(robot, source, locator, tolerance)
        _complete(extras, survey, floor)
        _move_spheres(robot, survey.owners.tolist())
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return _text(robot)


def _add_links(robot: Element, source: Element, locator: Locator, tolerance: float) -> Survey:
    """Fit every link, and fit again, more closely, those that leave each other little room."""
    shapes = "collision"
    if source.find("link/collision") is None:
        shapes = "visual"
        _log.warning("the URDF has no <collision> shapes; using its <visual> ones, if it has any")
    links, first = source.findall("link"), len(robot)
    robot.extend([convert_link(link, shapes, locator, tolerance) for link in links])
    survey = Survey(Robot(tostring(robot, "unicode")), tolerance)
    if tight := {name for pair in survey.tight_pairs for name in pair}:
        for index, link in enumerate(links, first):
            if link.get("name") in tight:
                robot[index] = convert_link(link, shapes, locator, TIGHT_SHARE * tolerance)
        survey = Survey(Robot(tostring(robot, "unicode")), TIGHT_SHARE * tolerance)
    for pair in survey.unguarded:
        _log.warning("links %r and %r nearly always touch, so they are not kept apart", *pair)
    return survey


def _drives(joints: list[Element], rotors: ArrayLike, given: ArrayLike | None) -> list[Element]:
    velocity, effort = (
        np.array([number(joint.find("limit"), name) for joint in joints])
        for name in ("velocity", "effort")
    )
    default = velocity / RAMP_TIME
    acceleration = _per_joint(default if given is None else given, len(joints), "acceleration")
    if not acceleration.all():
        raise InputError("acceleration must be positive")
    figures = {
        "acceleration": acceleration,
        "jerk": acceleration / JERK_TIME,
        "torque_rate": effort / TORQUE_TIME,
        "rotor_inertia": _per_joint(rotors, len(joints), "rotor_inertia"),
    }
    return [
        Element(
            "drive", {"joint": j.attrib["name"]} | {k: spell([v[i]]) for k, v in figures.items()}
        )
        for i, j in enumerate(joints)
    ]


def _per_joint(values: ArrayLike, dof: int, name: str) -> Array:
    vector = finite_vector(np.full(dof, values) if np.ndim(values) == 0 else values, dof, name)
    if vector.min() < 0:
        raise InputError(f"{name} must not be negative, got {vector.tolist()}")
    return vector


def _complete(extras: Element, survey: Survey, floor: bool | None) -> None:
    """Add to the `<geodf>` element what the survey finds."""
    survey.check_inertia()
    floor = survey.stands_on_floor() if floor is None else floor
    extras.set("floor", str(floor).lower())
    extras.set("home", spell(survey.home(floor), 4))
    others: dict[str, list[str]] = {}
    for link, other in survey.pairs():
        others.setdefault(link, []).append(other)
    for link, names in others.items():
        SubElement(extras, "avoid", link=link, others=" ".join(names))


def _move_spheres(robot: Element, owners: list[str]) -> None:
    """Give each sphere to its owner; a new one is a massless link in the frame of the old."""
    links = {link.attrib["name"]: link for link in robot.findall("link")}
    spheres = [(name, one) for name, link in links.items() for one in link.findall("collision")]
    for (name, sphere), owner in zip(spheres, owners, strict=True):
        if owner not in links:
            links[owner] = SubElement(robot, "link", name=owner)
            joint = SubElement(robot, "joint", name=f"{owner}_joint", type="fixed")
            joint.extend([Element("parent", link=name), Element("child", link=owner)])
        if owner != name:
            links[name].remove(sphere)
            links[owner].append(sphere)


def _text(robot: Element) -> str:
    """Return indented XML, with each sphere on one line."""
    indent(robot)
    text = re.sub(
        r"<collision>.*?</collision>",
        lambda sphere: re.sub(r">\s+<", "><", sphere[0]),
        tostring(robot, "unicode"),
        flags=re.DOTALL,
    )
    return f'<?xml version="1.0"?>\n{text}\n'
