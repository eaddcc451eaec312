"""The limits that a URDF has no place for: as stated, as the maker gives them, or assumed."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from xml.etree.ElementTree import Element, fromstring

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot
from geodf_ros.robot.elements import number, spell

RAMP_TIME = 0.5
"""By default a joint may reach its top speed in this many seconds."""

JERK_TIME = 0.005
TORQUE_TIME = 0.05

_FRANKAS = ("fr3", "panda")


def make_drives(
    joints: Sequence[Element],
    stated: Mapping[str, Element],
    rotors: ArrayLike,
    acceleration: ArrayLike | None,
) -> list[Element]:
    """Return a `<drive>` for each joint. Of one that is stated, an option changes its own figure.

    Args:
        joints: the moving ones, base to tip.
        stated: `<drive>` elements by their joint's name.
        rotors: in kg m^2; all zero changes nothing.
        acceleration: in rad/s^2.
    """
    inertias = _per_joint(rotors, len(joints), "rotor_inertia")
    given = None if acceleration is None else _per_joint(acceleration, len(joints), "acceleration")
    if given is not None and not given.all():
        raise InputError("acceleration must be positive")
    drives = []
    for index, joint in enumerate(joints):
        name = joint.attrib["name"]
        drive = deepcopy(stated[name]) if name in stated else Element("drive")
        limit = joint.find("limit")
        most = number(limit, "velocity") / RAMP_TIME if given is None else given[index]
        figures = {
            "acceleration": most,
            "jerk": most / JERK_TIME,
            "torque_rate": number(limit, "effort") / TORQUE_TIME,
            "rotor_inertia": inertias[index],
        }
        named = {"acceleration": given is not None, "rotor_inertia": inertias.any()}
        drive.set("joint", name)
        for key, value in figures.items():
            if named.get(key) or key not in drive.attrib:
                drive.set(key, spell([value]))
        drives.append(drive)
    return drives


def makers_drives(robot: Robot, joints: Sequence[Element]) -> tuple[str, dict[str, Element]]:
    """Return the name and the drives of the shipped Franka whose joints these are, if any.

    The joints' ranges are narrowed to that arm's as well: some of the maker's files give wider ones
    than the arm allows.
    """
    shipped = [Robot.load(name) for name in _FRANKAS]
    alike = [each for each in shipped if each.has_joints_of(robot)]
    if not alike:
        return "", {}
    franka = min(alike, key=lambda each: np.abs(each.limits.velocity - robot.limits.velocity).sum())
    lower = np.maximum(franka.limits.lower, robot.limits.lower)
    upper = np.minimum(franka.limits.upper, robot.limits.upper)
    for joint, low, high in zip(joints, lower, upper, strict=True):
        joint.findall("limit")[0].attrib |= {"lower": spell([low]), "upper": spell([high])}
    drives = fromstring(franka.urdf).findall("geodf/drive")
    return franka.name, {j.attrib["name"]: drive for j, drive in zip(joints, drives, strict=True)}


def _per_joint(values: ArrayLike, dof: int, name: str) -> Array:
    vector = finite_vector(np.full(dof, values) if np.ndim(values) == 0 else values, dof, name)
    if vector.min() < 0:
        raise InputError(f"{name} must not be negative, got {vector.tolist()}")
    return vector
