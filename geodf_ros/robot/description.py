"""Read what Pinocchio does not from a normalised URDF: the `<geodf>` element and the spheres.

A normalised URDF is a serial chain whose `<collision>` shapes are all spheres. `importer`
makes one from any fixed-base URDF.
"""

import hashlib
from xml.etree import ElementTree

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.robot.elements import joint_end, number, numbers, placement, subtree
from geodf_ros.robot.exact import ExactShape
from geodf_ros.robot.hand import Finger, Hand
from geodf_ros.robot.limits import Limits
from geodf_ros.robot.visuals import Visual, read_visuals

_ENVELOPE_FIELDS = ("lower", "upper", "offset", "deceleration")


def _numbers(text: str) -> Array:
    return np.array(text.split(), dtype=float)


class Description:
    """The XML of a normalised URDF."""

    def __init__(self, urdf: str) -> None:
        try:
            self._root = ElementTree.fromstring(urdf)
        except ElementTree.ParseError as error:
            raise InputError(f"the robot description is not XML: {error}") from None
        extras = self._root.find("geodf")
        if extras is None:
            raise InputError(
                "the URDF has no <geodf> element; `geodf import FILE --tip FRAME` adds one, and "
                "`geodf train --urdf FILE --tip FRAME` gives a checkpoint that carries the robot"
            )
        self._extras = extras
        self.tool_frame = extras.attrib["tool"]
        self.flange_frame = extras.get("flange", self.tool_frame)
        self.floor = extras.get("floor") == "true"
        self.home = _numbers(extras.attrib["home"])
        mount = extras.find("mount")
        self.base_pose: Array = np.eye(4) if mount is None else placement(mount).homogeneous
        links = {link.attrib["name"] for link in self._root.findall("link")}
        children = {child.attrib["link"] for child in self._root.findall("joint/child")}
        (self.base_frame,) = links - children

    def drive_figures(self, name: str) -> Array:
        """Return one attribute of every `<drive>`, base to tip, shape (n,)."""
        return np.array([drive.attrib[name] for drive in self._extras.findall("drive")], float)

    def limits(self, model: pin.Model) -> Limits:
        """Return the URDF's own limits together with those of the `<drive>` elements."""
        envelopes = [
            [[envelope.attrib[name] for name in _ENVELOPE_FIELDS] for envelope in drive]
            for drive in self._extras.findall("drive")
        ]
        return Limits(
            lower=model.lowerPositionLimit.copy(),
            upper=model.upperPositionLimit.copy(),
            velocity=model.velocityLimit.copy(),
            acceleration=self.drive_figures("acceleration"),
            jerk=self.drive_figures("jerk"),
            torque=model.effortLimit.copy(),
            torque_rate=self.drive_figures("torque_rate"),
            envelopes=np.array(envelopes, float).reshape(model.nv, -1, 4).transpose(1, 2, 0).copy(),
        )

    def hand(self, model: pin.Model) -> Hand | None:
        """Return the gripper of the `<hand>` element, if there is one."""
        hand = self._extras.find("hand")
        if hand is None:
            return None
        parents = {joint_end(j, "child"): joint_end(j, "parent") for j in self._root.iter("joint")}
        fingers = []
        for entry in hand.findall("finger"):
            link = entry.attrib["link"]
            if link not in parents:
                raise InputError(f"<finger> names the unknown link {link!r}")
            frame = model.frames[model.getFrameId(link, pin.BODY)]
            slide = frame.placement.rotation @ numbers(entry, "slide", "0 0 0")
            fingers.append(Finger(link, tuple(subtree(self._root, link)), frame.parentJoint, slide))
        width = number(hand, "max_width")
        if not fingers or not 0 < width <= 1:
            raise InputError("<hand> needs a max_width of up to 1 m, and a <finger> for each")
        return Hand(parents[fingers[0].link], width, tuple(fingers))

    def link_boxes(self) -> dict[str, list[tuple[Array, Array]]]:
        """Return the pose (4, 4) in the link and the size (3,) of each finger's exact boxes."""
        return {
            finger.attrib["link"]: [
                (placement(box).homogeneous, numbers(box, "size", "0 0 0")) for box in finger
            ]
            for finger in self._extras.findall("hand/finger")
            if len(finger)
        }

    def visuals(self) -> tuple[Visual, ...]:
        """Return the `<visual>` shapes of all links."""
        return tuple(shape for link in self._root.findall("link") for shape in read_visuals(link))

    def link_spheres(self) -> dict[str, Array]:
        """Return rows (x, y, z, radius), in the link's frame, for each link that has spheres."""
        found = {}
        for link in self._root.findall("link"):
            rows = [self._sphere(shape) for shape in link.findall("collision")]
            if rows:
                found[link.attrib["name"]] = np.array(rows)
        return found

    def exact_shapes(self) -> dict[str, list[ExactShape]]:
        """Return the shapes of each link that has an `<exact>` element."""
        links = self._extras.findall("exact")
        return {link.attrib["link"]: list(map(ExactShape.read, link)) for link in links}

    def self_collision_pairs(self, exact: bool = False) -> list[tuple[str, str]]:
        """Return the pairs of links that must not touch: by their spheres, or their own shapes."""
        return [
            (rule.attrib["link"], other)
            for rule in self._extras.findall("avoid")
            if (rule.get("exact") == "true") == exact
            for other in rule.attrib["others"].split()
        ]

    def surveyed_links(self) -> set[str]:
        """Return the links that some `<avoid>` names, if only to say that it has no others."""
        rules = self._extras.findall("avoid")
        return {
            name for rule in rules for name in (rule.attrib["link"], *rule.attrib["others"].split())
        }

    def fingerprint(self) -> str:
        """Return a hash of all that a distance field depends on: geometry, inertia and range.

        Names, spheres and spelling are left out, so a refitted or reformatted file still matches.
        """
        wanted = {
            "joint/origin": ("xyz", "rpy"),
            "joint/axis": ("xyz",),
            "joint/limit": ("lower", "upper"),
            "link/inertial/origin": ("xyz", "rpy"),
            "link/inertial/mass": ("value",),
            "link/inertial/inertia": ("ixx", "ixy", "ixz", "iyy", "iyz", "izz"),
            "geodf/drive": ("rotor_inertia",),
        }
        figures = [
            f"{figure + 0.0:.7g}"
            for path, names in wanted.items()
            for element in self._root.findall(path)
            for name in names
            for figure in _numbers(element.get(name, "0 0 0"))
        ]
        up = self.base_pose[2, :3].round(6) + 0.0
        if up[2] < 1:
            figures += map(str, up)
        return hashlib.sha256(" ".join(figures).encode()).hexdigest()[:16]

    @staticmethod
    def _sphere(collision: ElementTree.Element) -> list[float]:
        sphere, origin = collision.find("geometry/sphere"), collision.find("origin")
        if sphere is None:
            raise InputError(
                "a URDF with a <geodf> element may have only spheres for collision; "
                "`geodf import FILE` fits them to any other shape"
            )
        centre = "0 0 0" if origin is None else origin.get("xyz", "0 0 0")
        return [*map(float, centre.split()), float(sphere.attrib["radius"])]
