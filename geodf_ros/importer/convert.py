"""The importer's entry point."""

import logging
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.documents.paths import as_path
from geodf_ros.errors import InputError
from geodf_ros.importer.drives import RAMP_TIME, make_drives, makers_drives
from geodf_ros.importer.joints import find_name, reduce_joints
from geodf_ros.importer.links import convert_link, exact_shapes
from geodf_ros.importer.reading import Locator, read_description, read_srdf
from geodf_ros.importer.survey import Pair, Survey
from geodf_ros.robot.description import Description
from geodf_ros.robot.elements import spell
from geodf_ros.robot.model import Robot

_log = logging.getLogger(__name__)


class Imported(NamedTuple):
    """An arm's normalised URDF, sentences on what was assumed, and the survey of its links."""

    urdf: str
    assumptions: list[str]
    survey: Survey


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
    xacro_args: Mapping[str, Any] | None = None,
    srdf: str | Path | None = None,
    ignore: Sequence[Sequence[str]] = (),
    home: ArrayLike | None = None,
) -> str:
    """Return the normalised URDF of a fixed-base arm: text for `Robot`, which needs no other file.

    The joints between the root link and `tip` move. All others are locked, and their links keep
    their mass and shape. Of a file that is normalised already, an option changes only what it
    names, and links that were added by hand are fitted and surveyed.

    Args:
        path: A URDF or xacro file, by its path or `package://`.
        tip: The link that goals refer to. For a normalised file it may be empty.
        locked: Joints to hold still, and where. Joints off the chain stand at 0 by default.
        ranges: Narrower limits for some joints. A continuous joint gets -pi to pi by default.
        rotor_inertia: The motors' reflected inertia in kg m^2, one value or one for each joint.
        acceleration: The limit in rad/s^2, likewise; by default, top speed within 0.5 s.
        floor: Whether z = 0 is solid; by default it is if the base stands on it.
        tolerance: How far in m a sphere may stand out of the convex pieces of a shape.
        package_paths: More folders in which to look for `package://` and `$(find)`.
        xacro_args: Values for `$(arg)`.
        srdf: MoveIt's file, whose disabled collisions are not checked.
        ignore: More pairs of links that may touch.
        home: A posture to start from, and to prefer; by default a roomy one is picked.

    Raises:
        InputError: Names the file and what is wrong with it.
    """
    return import_arm(**locals()).urdf


def import_arm(path: str | Path, tip: str, **options: Any) -> Imported:
    """Do what `import_urdf` does, with the same arguments, and tell what was found."""
    if str(path).startswith("package://"):
        path = Locator(Path("here"), options.get("package_paths", ())).file(str(path))
    path = as_path(path)
    try:
        return _Import(path, tip, (import_urdf.__kwdefaults__ or {}) | options).run()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


class _Import:
    def __init__(self, path: Path, tip: str, options: Mapping[str, Any]) -> None:
        if not 0.002 <= options["tolerance"] <= 1:
            raise InputError(f"tolerance must be 0.002 to 1 m, got {options['tolerance']}")
        for folder in options["package_paths"]:
            if not os.path.isdir(as_path(folder)):
                _log.warning("the package path %s is not a folder", folder)
        self._options = options
        self._locator = Locator(path, options["package_paths"])
        self._source = source = read_description(path, self._locator, options["xacro_args"] or {})
        self._links = [link.get("name", "") for link in source.findall("link")]
        if len(set(self._links)) < len(self._links):
            raise InputError(f"two links are named {max(self._links, key=self._links.count)!r}")
        stated = source.find("geodf")
        self._is_normalised = stated is not None
        self._extras = Element("geodf") if stated is None else stated
        self._extras.set("tool", find_name(tip or self._extras.get("tool", ""), self._links, "tip"))
        self._robot = Element("robot", name=source.get("name") or path.name.partition(".")[0])
        self._role = "collision" if source.find("link/collision") is not None else "visual"
        self._assumptions: list[str] = []

    def run(self) -> Imported:
        if self._role == "visual":
            _log.warning(
                "the URDF has no <collision> shapes; using its <visual> ones, if it has any"
            )
        self._assemble()
        survey = self._survey()
        survey.check_inertia()
        self._place(survey)
        return Imported(_text(self._robot), self._assumptions, survey)

    def _assemble(self) -> None:
        """Put the joints, the links with their spheres, and the drives together."""
        options = self._options
        extras = self._extras
        locked = options["locked"] or {}
        ranges = options["ranges"] or {}
        moving, fixed = reduce_joints(self._source, extras.attrib["tool"], locked, ranges)
        stated = {drive.get("joint", ""): drive for drive in extras.findall("drive")}
        homes = dict(zip(stated, extras.get("home", "").split(), strict=False))
        extras.set("home", " ".join(homes.get(joint.attrib["name"], "0") for joint in moving))
        parts = [*moving, *fixed, *self._source.findall("link")]
        if self._is_normalised:  # what is as it was stays in its place, so checkpoints still match
            new = {joint.get("name"): joint for joint in (*moving, *fixed) if locked or ranges}
            parts = [
                e if e.tag == "link" else new.get(e.get("name"), e)
                for e in self._source
                if e.tag in ("link", "joint")
            ]
        self._robot.extend([extras, *(self._fitted(e) if e.tag == "link" else e for e in parts)])
        self._set_drives(moving, stated)
        if not self._is_normalised:
            franka, stated = makers_drives(self._arm(), moving)
            if franka:
                self._set_drives(moving, stated)
                self._assume(
                    f"These are a Franka's joints, so it has the {franka}'s limits and rotors."
                )
        if not stated and options["acceleration"] is None:
            self._assume(f"Each joint reaches its top speed in {RAMP_TIME:g} s (acceleration).")
        if not stated and not np.any(options["rotor_inertia"]):
            self._assume("The motors have no inertia, unlike a geared arm's (rotor_inertia).")

    def _fitted(self, link: Element) -> Element:
        shapes = {shape.tag for shape in link.findall("collision/geometry/*")}
        if self._is_normalised and shapes <= {"sphere"}:
            return link
        return convert_link(link, self._role, self._locator, self._options["tolerance"])

    def _set_drives(self, joints: list[Element], stated: Mapping[str, Element]) -> None:
        figures = self._options["rotor_inertia"], self._options["acceleration"]
        rest = [element for element in self._extras if element.tag != "drive"]
        self._extras[:] = [*make_drives(joints, stated, *figures), *rest]

    def _survey(self) -> Survey:
        """Survey the pairs that the file says nothing of, and write what is to be kept apart."""
        ignored = self._ignored()
        extras = self._extras
        for rule in extras.findall("avoid"):
            link = rule.attrib["link"]
            kept = [x for x in rule.attrib["others"].split() if {link, x} not in ignored]
            rule.set("others", " ".join(kept))
        known = Description(tostring(self._robot, "unicode")).surveyed_links()
        settled = {frozenset((first, second)) for first in known for second in known}
        shapes = {
            link.attrib["name"]: exact_shapes(link, self._role, self._locator)
            for link in self._source.findall("link")
            if link.get("name") not in known
        }
        survey = Survey(self._arm(), self._options["tolerance"], shapes, ignored | settled)
        for pair in survey.unguarded:
            _log.warning("links %r and %r nearly always touch, so they are not kept apart", *pair)
        self._avoid([pair for pair in survey.pairs() if pair not in survey.exact_pairs], {})
        self._avoid(survey.exact_pairs, {"exact": "true"})
        named = known | {link for pair in survey.pairs() for link in pair}
        for link in (link for link in shapes if shapes[link] and link not in named):
            SubElement(extras, "avoid", link=link, others="")
        for link in dict.fromkeys(link for pair in survey.exact_pairs for link in pair):
            SubElement(extras, "exact", link=link).extend([s.element() for s in shapes[link]])
        return survey

    def _ignored(self) -> set[frozenset[str]]:
        """An SRDF may be for a robot with more links, but a pair that is given must be known."""
        srdf = self._options["srdf"]
        pairs = set(map(frozenset, read_srdf(as_path(srdf)) if srdf else ()))
        if srdf and not any(pair <= set(self._links) for pair in pairs):
            raise InputError(f"{srdf} disables no collision between links of this robot")
        for pair in self._options["ignore"]:
            if isinstance(pair, str) or len(pair) != 2:
                raise InputError(f"ignore takes pairs of links, got {pair!r:.80}")
            pairs.add(frozenset(find_name(name, self._links, "link to ignore") for name in pair))
        return pairs

    def _avoid(self, pairs: Sequence[Pair], marks: dict[str, str]) -> None:
        for link in dict.fromkeys(first for first, _ in pairs):
            others = " ".join(second for first, second in pairs if first == link)
            SubElement(self._extras, "avoid", {"link": link, "others": others} | marks)

    def _place(self, survey: Survey) -> None:
        """Settle the floor and the home posture."""
        extras = self._extras
        floor = self._options["floor"]
        if floor is None and not self._is_normalised:
            floor = survey.stands_on_floor()
            self._assume(f"The plane z = 0 is {'' if floor else 'not '}solid (floor).")
        if floor is not None:
            extras.set("floor", str(floor).lower())
        arm = self._arm()
        home = np.clip(arm.home, arm.limits.lower, arm.limits.upper)
        if self._options["home"] is not None:
            home = arm.limits.check(self._options["home"], "home")
        elif not self._is_normalised:
            home = survey.home(bool(floor)).round(4)
            self._assume(f"Its home is {home.round(2).tolist()}, which is roomy (home).")
        extras.set("home", spell(home))

    def _assume(self, sentence: str) -> None:
        self._assumptions.append(sentence)

    def _arm(self) -> Robot:
        return Robot(tostring(self._robot, "unicode"))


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
