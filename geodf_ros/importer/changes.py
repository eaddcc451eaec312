"""Change an arm without a new description: its tool point, its hand, extra links and its mount."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, check_range, finite_vector, rotation_matrix
from geodf_ros.collision.files.scene_file import ObstacleEntry
from geodf_ros.documents import parse, read_document
from geodf_ros.documents.locator import Locator
from geodf_ros.documents.paths import as_path
from geodf_ros.errors import InputError
from geodf_ros.frames import WORLD, pose_matrix
from geodf_ros.importer.links import convert_link
from geodf_ros.robot import Robot
from geodf_ros.robot.elements import joint_end, origin, spell, subtree

TOOL_POINT = "tool_point"
"""The link that a changed tool point becomes."""

MAX_EXTRA_LINKS = 32

_LONGEST_NAME = 100
_FARTHEST = 2.0
"""In m, for any place on an extra link, and for the tool point."""

_TAKEN = {
    WORLD: "the frame that the arm stands in",
    "floor": "the plane z = 0",
    "payload": "the load in Gazebo's description",
    "universe": "the root of Pinocchio's model",
}
"""Names that no link may have, and what has them."""

_TOLERANCE = 0.005
"""How far in m the spheres of an extra link stand out."""

Vector = tuple[float, float, float]


@dataclass(frozen=True)
class ExtraLink:
    """A part that is bolted to the arm, such as a camera, a long tool or another hand.

    Attributes:
        name: one word. Goals may name it, if it is fixed to the flange.
        parent: the link that it is fixed to.
        position: of its frame in the parent's, in m.
        quaternion_xyzw: its orientation there.
        shapes: boxes, cylinders, spheres and meshes in its own frame, as in a scene file.
        mass: in kg, spread evenly over the box round its shapes.
        centre: of that mass in its own frame, in m; by default the middle of that box.
        slide: for a finger, how far it moves in its own frame as the hand goes from shut to open.
    """

    name: str
    parent: str = "flange"
    position: Vector = (0.0, 0.0, 0.0)
    quaternion_xyzw: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 1.0)
    shapes: tuple[ObstacleEntry, ...] = ()
    mass: float = 0.0
    centre: Vector | None = None
    slide: Vector | None = None

    def __post_init__(self) -> None:
        _check_name(self.name)
        if not isinstance(self.parent, str):
            raise InputError(f"parent must be a link's name, got {self.parent!r:.60}")
        if not isinstance(self.shapes, list | tuple):
            raise InputError(f"shapes must be a list, got {self.shapes!r:.60}")
        object.__setattr__(self, "shapes", tuple(map(_shape, self.shapes)))
        check_range(self.mass, "mass in kg", 0, 100)
        rotation_matrix(self.quaternion_xyzw)
        _check_near(self.position, "position")
        if self.centre is not None:
            _check_near(self.centre, "centre")
        if self.slide is not None:
            check_range(math.hypot(*finite_vector(self.slide, 3, "slide")), "slide in m", 1e-4, 0.5)


def change_arm(
    robot: Robot,
    *,
    tool_point: Sequence[float] | None = None,
    hand: bool = True,
    extra_links: Sequence[ExtraLink] | str | os.PathLike[str] = (),
    base_pose: Sequence[float] | None = None,
) -> Robot:
    """Return an arm as it really is. `DistanceField.guiding` then gives it a field.

    Args:
        robot: the stock arm.
        tool_point: x, y and z in m in the flange frame, then a quaternion (xyzw) if it is turned.
        hand: false takes off all that is beyond the flange.
        extra_links: what is bolted on, or a file that lists it. Each is checked against the arm.
        base_pose: where the base is in `world`, whose z axis points up, given like `tool_point`.

    Raises:
        InputError: naming what cannot be used.
    """
    links = load_links(extra_links) if isinstance(extra_links, str | os.PathLike) else extra_links
    if tool_point is None and hand and not links and base_pose is None:
        return robot
    if len(links) > MAX_EXTRA_LINKS:
        raise InputError(f"{len(links)} extra links, but at most {MAX_EXTRA_LINKS}")
    root = fromstring(robot.urdf)
    extras = root.findall("geodf")[0]
    extras.set("flange", robot.flange_frame)
    if not hand:
        _remove_hand(root, extras, robot.flange_frame)
    for link in links:
        try:
            _add_link(root, link, robot)
        except InputError as error:
            raise InputError(f"extra link {link.name!r:.60}: {error}") from None
    _add_fingers(extras, [link for link in links if link.slide is not None])
    if tool_point is not None:
        pose = _pose(tool_point, "tool_point", _FARTHEST)
        _attach(root, Element("link", name=TOOL_POINT), robot.flange_frame, pose)
        extras.set("tool", TOOL_POINT)
    if base_pose is not None:
        extras[:] = [element for element in extras if element.tag != "mount"]
        SubElement(extras, "mount").append(origin(pin.SE3(_pose(base_pose, "base_pose", 100.0))))
    return Robot(tostring(root, "unicode"), rotors=robot.rotors, payload=robot.payload)


def load_links(path: str | os.PathLike[str]) -> list[ExtraLink]:
    """Return the links in a JSON or YAML file of `extra_links: [...]`, or that list alone."""
    data = read_document(path)
    file = parse(_LinkFile, {"extra_links": data} if isinstance(data, list) else data, str(path))
    return found_from(path, file.extra_links)


def found_from(path: str | os.PathLike[str], links: Sequence[ExtraLink]) -> list[ExtraLink]:
    """Return the links of a file, with their meshes looked for from that file."""
    locator = Locator(as_path(path))

    def found(shape: ObstacleEntry) -> ObstacleEntry:
        return replace(shape, file=str(locator.file(shape.file))) if shape.file else shape

    return [replace(link, shapes=tuple(map(found, link.shapes))) for link in links]


@dataclass(frozen=True)
class _LinkFile:
    extra_links: tuple[ExtraLink, ...]


def _check_name(name: object) -> None:
    """The name goes into URDF, MJCF, SDF and TF, and into pairs of things that may touch."""
    is_word = isinstance(name, str) and name.isprintable() and name.split() == [name]
    if not is_word or len(str(name)) > _LONGEST_NAME or str(name)[0] in "/#":
        raise InputError(
            f"a link's name must be one word of at most {_LONGEST_NAME} characters, and not begin "
            f"with / or #; got {name!r:.60}"
        )
    if name in _TAKEN:
        raise InputError(f"the name {name!r} belongs to {_TAKEN[str(name)]}; choose another")


def _shape(given: object) -> ObstacleEntry:
    entry = given if isinstance(given, ObstacleEntry) else parse(ObstacleEntry, given)
    if entry.mass or entry.frame:
        raise InputError("a link's shape takes no mass or frame; give the link a mass and a parent")
    return entry


def _check_near(position: ArrayLike, name: str, farthest: float = _FARTHEST) -> None:
    vector = finite_vector(position, 3, name)
    if np.abs(vector).max() > farthest:
        raise InputError(
            f"{name} must be within {farthest:g} m, got {vector.tolist()}; give metres"
        )


def _pose(values: Sequence[float], name: str, farthest: float) -> Array:
    if np.array(values, object).shape not in ((3,), (7,)):
        raise InputError(f"{name} takes x, y and z, or those and a quaternion; got {values!r:.80}")
    _check_near(values[:3], name, farthest)
    return pose_matrix(values[:3], values[3:] if len(values) == 7 else (0, 0, 0, 1))


def _remove_hand(root: Element, extras: Element, flange: str) -> None:
    gone = set(subtree(root, flange)[1:])
    root[:] = [
        element
        for element in root
        if (element.get("name") if element.tag == "link" else joint_end(element, "child"))
        not in gone
    ]
    extras[:] = [element for element in extras if element.tag != "hand"]
    extras.set("tool", flange)


def _add_link(root: Element, link: ExtraLink, robot: Robot) -> None:
    names = [element.get("name") for element in root.findall("link")]
    parent = link.parent if link.parent in names else robot.link_name(link.parent)
    if parent not in names:
        raise InputError(f"its parent {parent!r} went with the hand; use flange")
    source = Element("link", name=link.name)
    corners = []
    for entry in link.shapes:
        obstacle = entry.obstacle(link.name, None)
        corners.append(obstacle.triangles()[0] @ obstacle.pose[:3, :3].T + obstacle.position)
        for role in ("collision", "visual"):
            shape = SubElement(source, role)
            shape.append(origin(pin.SE3(obstacle.pose)))
            SubElement(shape, "geometry").append(_geometry(entry, obstacle.size))
    if link.mass:
        points = np.vstack(corners or [np.zeros(3)])
        middle = (points.min(axis=0) + points.max(axis=0)) / 2
        centre = middle if link.centre is None else finite_vector(link.centre, 3, "centre")
        moments = pin.Inertia.FromBox(link.mass, *np.ptp(points, axis=0) + 1e-3).inertia.diagonal()
        inertial = SubElement(source, "inertial")
        SubElement(inertial, "origin", xyz=spell(centre))
        SubElement(inertial, "mass", value=spell([link.mass]))
        SubElement(
            inertial, "inertia", dict(zip(("ixx", "iyy", "izz"), map(str, moments), strict=True))
        )
    converted = convert_link(source, "collision", Locator(Path("here")), _TOLERANCE)
    _attach(root, converted, parent, pose_matrix(link.position, link.quaternion_xyzw))


def _geometry(entry: ObstacleEntry, size: Sequence[float]) -> Element:
    if entry.type == "box":
        return Element("box", size=spell(size))
    if entry.type == "cylinder":
        return Element("cylinder", radius=spell(size[:1]), length=spell(size[1:]))
    if entry.type == "sphere":
        return Element("sphere", radius=spell(size))
    if entry.type == "mesh" and entry.file:
        return Element("mesh", filename=entry.file, scale=spell(size))
    raise InputError(f"a link is made of boxes, cylinders, spheres and meshes, not of {entry.type}")


def _attach(root: Element, link: Element, parent: str, pose: Array) -> None:
    name = link.attrib["name"]
    if any(other.get("name") == name for other in root.findall("link")):
        raise InputError(f"the arm has a link {name!r} already")
    joint = Element("joint", name=f"{name}_mount", type="fixed")
    joint.extend(
        [Element("parent", link=parent), Element("child", link=name), origin(pin.SE3(pose))]
    )
    root.extend([link, joint])


def _add_fingers(extras: Element, fingers: Sequence[ExtraLink]) -> None:
    if not fingers:
        return
    if len(fingers) != 2 or extras.find("hand") is not None:
        raise InputError("another hand needs `hand: false`, and two links with a slide")
    slides = [np.array(finger.slide, float) for finger in fingers]
    width = float(np.linalg.norm(slides, axis=1).sum()) + 1e-12
    hand = SubElement(extras, "hand", max_width=spell([width], 9))
    for finger, slide in zip(fingers, slides, strict=True):
        SubElement(hand, "finger", link=finger.name, slide=spell(slide / width))
