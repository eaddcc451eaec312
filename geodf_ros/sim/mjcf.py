"""Write a robot and a scene as a MuJoCo model."""

from functools import lru_cache
from itertools import combinations
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.robot import Robot
from geodf_ros.robot.kinematics import pack_chain
from geodf_ros.sim.trajectory_controller import PERIOD

FLOOR = "the floor"

# Two shapes meet if the type of one shares a bit with the affinity of the other. The base meets
# only the arm, since it stands on the floor or a table.
_MOVING = {"contype": "3", "conaffinity": "1"}
_BASE = {"contype": "1", "conaffinity": "1"}
_SOLID = {"contype": "0", "conaffinity": "2"}


def bare_model(
    robot: Robot, *, rotor_scale: float, friction: Array, compensation: float
) -> Element:
    """Return the arm's dynamics without any shape: bodies `#1` to `#n`, one for each joint.

    Args:
        robot: the arm, with its payload.
        rotor_scale: the share of the robot's rotor inertia that the joints feel.
        friction: Coulomb friction by joint, Nm.
        compensation: the share of its own weight that the arm carries by itself.
    """
    model, chain = robot.model, pack_chain(robot.model)
    root = Element("mujoco")
    SubElement(root, "compiler", balanceinertia="true", boundmass="1e-6", boundinertia="1e-9")
    option = SubElement(root, "option", timestep=str(PERIOD), jacobian="dense")
    SubElement(option, "flag", filterparent="disable", autoreset="disable")
    body = SubElement(SubElement(root, "worldbody"), "body", name="#0")
    for joint in range(1, robot.dof + 1):
        placement = _placement(model.jointPlacements[joint].homogeneous)
        body = SubElement(body, "body", placement, name=f"#{joint}", gravcomp=str(compensation))
        _add_inertia(body, model.inertias[joint])
        SubElement(
            body,
            "joint",
            type="slide" if chain[joint - 1, 0, 5] else "hinge",
            axis=_text(chain[joint - 1, :, 4]),
            armature=_text(rotor_scale * robot.rotor_inertia[joint - 1]),
            damping=_text(model.damping[joint - 1]),
            frictionloss=_text(friction[joint - 1]),
            solimpfriction="0.999 0.999 0.001",  # so that a joint sticks instead of creeping
        )
    return root


def add_shapes(root: Element, robot: Robot, scene: Scene, floor: bool) -> None:
    """Add the links' spheres, the floor and the obstacles, each in a body named for messages."""
    bodies = {body.attrib["name"]: body for body in root.iter("body")}
    world = root.findall("worldbody")[0]
    carriers = {}
    for joint, body in _link_bodies(robot):
        bodies[f"#{joint}"].append(body)
        carriers[body.attrib["name"]] = joint
    pairs = set(map(frozenset, robot.self_collision_pairs))
    names = list(carriers)
    if floor:
        plane = SubElement(world, "body", name=FLOOR)
        SubElement(plane, "geom", _SOLID, type="plane", size="0 0 1")
    for obstacle in scene:
        name = body_name(obstacle)
        if not is_held(obstacle, robot):
            body = SubElement(world, "body", _placement(obstacle.pose), name=name, mocap="true")
            SubElement(body, "geom", _SOLID | _shape(obstacle))
            continue
        joint, mount = robot.mount(obstacle.frame)
        body = SubElement(bodies[f"#{joint}"], "body", _placement(mount @ obstacle.pose), name=name)
        SubElement(body, "geom", _MOVING | _shape(obstacle))
        names.append(name)
        pairs |= {frozenset((link, name)) for link in carriers if carriers[link] <= joint - 2}
    contact = SubElement(root, "contact")
    for first, second in combinations(names, 2):
        if {first, second} not in pairs:
            SubElement(contact, "exclude", body1=first, body2=second)


def is_held(obstacle: Obstacle, robot: Robot) -> bool:
    """Return whether an obstacle moves with the arm."""
    return obstacle.frame not in ("", robot.base_frame)


def body_name(obstacle: Obstacle) -> str:
    """Return the name of an obstacle's body; `repr` keeps control characters out of the XML."""
    return f"obstacle {obstacle.name!r}"


def quaternion_wxyz(pose: Array) -> Array:
    """Return the orientation of a pose (4, 4) in MuJoCo's order."""
    return np.roll(pin.Quaternion(pose[:3, :3]).coeffs(), 1)


@lru_cache(maxsize=4)
def _link_bodies(robot: Robot) -> list[tuple[int, Element]]:
    """Return each link's joint and spheres; kept, since a new obstacle needs a new model."""
    spheres, bodies = robot.spheres, []
    for link in dict.fromkeys(spheres.link.tolist()):
        own = spheres.link == link
        joint, body = int(spheres.joint[own][0]), Element("body", name=link)
        for centre, radius in zip(spheres.centre[own], spheres.radius[own], strict=True):
            kind = _MOVING if joint else _BASE
            SubElement(body, "geom", kind, pos=_text(centre), size=_text(radius), mass="0")
        bodies.append((joint, body))
    return bodies


def _add_inertia(body: Element, inertia: pin.Inertia) -> None:
    moments, axes = np.linalg.eigh(inertia.inertia)
    frame = np.eye(4)
    frame[:3, :3], frame[:3, 3] = axes * np.linalg.det(axes), inertia.lever
    figures = {"mass": _text(inertia.mass), "diaginertia": _text(moments.clip(0))}
    SubElement(body, "inertial", _placement(frame) | figures)


def _shape(obstacle: Obstacle) -> dict[str, str]:
    halves = {"box": (0.5, 0.5, 0.5), "cylinder": (1, 0.5), "sphere": (1,)}[obstacle.type]
    return {"type": obstacle.type, "size": _text(np.multiply(obstacle.size, halves)), "mass": "0"}


def _placement(pose: Array) -> dict[str, str]:
    return {"pos": _text(pose[:3, 3]), "quat": _text(quaternion_wxyz(pose))}


def _text(numbers: ArrayLike) -> str:
    return " ".join(map(repr, np.ravel(numbers).tolist()))
