"""Write a robot and a scene as a MuJoCo model."""

from collections.abc import Collection
from functools import lru_cache
from itertools import combinations
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.robot import Robot
from geodf_ros.robot.kinematics import IS_PRISMATIC, JOINT_AXIS, JOINT_TRAITS, pack_chain
from geodf_ros.sim.solids import geoms, text
from geodf_ros.sim.trajectory_controller import PERIOD

FLOOR = "the floor"
NET = "the net"
FINGERS = ("#finger 1", "#finger 2")
"""The bodies and joints that carry the fingers. A joint's position is half of the width."""

FINGER_STIFFNESS = 40_000.0  # N/m
FINGER_DAMPING = 400.0  # N s/m, which is critical
_FINGER_INERTIA = 1.0  # kg; the motor's, as a finger feels it

_NOMINAL_MASS = 0.05
"""In kg, for a grasped obstacle that names none."""

_STIFF = {"solref": "0.004 1", "solimp": "0.99 0.999 0.001"}
_STIFF_LIMIT = {f"{key}limit": value for key, value in _STIFF.items()}

# Two shapes meet if the type of one shares a bit with the affinity of the other. The base meets
# only the arm, since it stands on the floor or a table.
ARM_BIT = 1
"""In the affinity of what meets the whole arm, base included."""
MOVING_BIT = 2
"""In the affinity of what meets only its moving links, and what is welded to them."""
FREE_BIT = 4
"""In the affinity of what meets free bodies."""


def _meeting(kind: int, affinity: int) -> dict[str, str]:
    return {"contype": str(kind), "conaffinity": str(affinity)}


_MOVING = _meeting(ARM_BIT | MOVING_BIT, ARM_BIT)
_BASE = _meeting(ARM_BIT, ARM_BIT)
_SOLID = _meeting(0, MOVING_BIT | FREE_BIT)
_NET = _meeting(0, FREE_BIT)
_LOOSE = _meeting(ARM_BIT | FREE_BIT, ARM_BIT | FREE_BIT) | _STIFF
_LOOSE |= {"priority": "1", "friction": "0.6"}


def bare_model(
    robot: Robot,
    *,
    rotor_scale: float,
    friction: Array,
    compensation: float,
    least_rotor: float = 0.0,
) -> Element:
    """Return the arm's dynamics without any shape: bodies `#1` to `#n`, one for each joint.

    Args:
        robot: the arm, with its payload.
        rotor_scale: the share of its motors' inertia that the joints feel.
        friction: Coulomb friction by joint, Nm.
        compensation: the share of its own weight that the arm carries by itself.
        least_rotor: the least such inertia, kg m^2.
    """
    rotors = np.maximum(rotor_scale * robot.rotor_inertia, least_rotor)
    model = robot.model
    chain = pack_chain(model)
    root = Element("mujoco")
    SubElement(root, "compiler", balanceinertia="true", boundmass="1e-6", boundinertia="1e-9")
    option = SubElement(root, "option", timestep=str(PERIOD), jacobian="dense")
    option.set("gravity", text(model.gravity.linear))
    option.attrib |= {"cone": "elliptic", "impratio": "10"}  # or what is grasped creeps out
    SubElement(option, "flag", filterparent="disable", autoreset="disable")
    body = SubElement(SubElement(root, "worldbody"), "body", name="#0")
    for joint in range(1, robot.dof + 1):
        placement = _placement(model.jointPlacements[joint].homogeneous)
        body = SubElement(body, "body", placement, name=f"#{joint}", gravcomp=str(compensation))
        _add_inertia(body, model.inertias[joint])
        SubElement(
            body,
            "joint",
            name=f"#{joint}",
            type="slide" if chain[joint - 1, IS_PRISMATIC, JOINT_TRAITS] else "hinge",
            axis=text(chain[joint - 1, :, JOINT_AXIS]),
            armature=text(rotors[joint - 1]),
            damping=text(model.damping[joint - 1]),
            frictionloss=text(friction[joint - 1]),
            solimpfriction="0.999 0.999 0.001",  # so that a joint sticks instead of creeping
        )
    return root


def add_shapes(
    root: Element, robot: Robot, scene: Scene, floor: bool, loose: Collection[str] = ()
) -> None:
    """Add the links, the floor and the obstacles, each in a body named for messages.

    An obstacle named in `loose` is a free body. Any other stands still or is welded to the hand.
    """
    bodies = {body.attrib["name"]: body for body in root.iter("body")}
    world = root.findall("worldbody")[0]
    assets = SubElement(root, "asset")
    carriers: dict[str, int] = {}
    for joint, body in _link_bodies(robot):
        bodies[f"#{joint}"].append(body)
        carriers |= {each.attrib["name"]: joint for each in body.iter("body")}
    _add_finger_drive(root, robot)
    pairs = set(map(frozenset, robot.self_collision_pairs))
    names = list(carriers)
    if floor:
        plane = SubElement(world, "body", name=FLOOR)
        SubElement(plane, "geom", _SOLID, type="plane", size="0 0 1")
    if loose:
        _add_net(world, robot)
    for obstacle in scene:
        name = body_name(obstacle.name)
        if obstacle.name in loose:
            body = SubElement(world, "body", name=name)
            SubElement(body, "freejoint", name=name)
            _add_mass(body, obstacle, obstacle.mass or _NOMINAL_MASS)
            _add_solid(body, assets, obstacle, _LOOSE)
        elif is_held(obstacle, robot):
            joint, mount = robot.mount(obstacle.frame)
            placement = _placement(mount @ obstacle.pose)
            body = SubElement(bodies[f"#{joint}"], "body", placement, name=name)
            _add_mass(body, obstacle, obstacle.mass)
            _add_solid(body, assets, obstacle, _MOVING)
            names.append(name)
            pairs |= {frozenset((link, name)) for link in carriers if carriers[link] <= joint - 2}
        else:
            body = SubElement(world, "body", name=name, mocap="true")
            _add_mass(body, obstacle, 0.0)
            _add_solid(body, assets, obstacle, _SOLID)
    contact = SubElement(root, "contact")
    for first, second in combinations(names, 2):
        if {first, second} not in pairs:
            SubElement(contact, "exclude", body1=first, body2=second)


def is_held(obstacle: Obstacle, robot: Robot) -> bool:
    """Return whether an obstacle moves with the arm."""
    return obstacle.frame not in ("", robot.base_frame)


def body_name(obstacle: str) -> str:
    """Return the name of an obstacle's body; `repr` keeps control characters out of the XML."""
    return f"obstacle {obstacle!r}"


def upward(robot: Robot) -> Array:
    """Return the unit vector against gravity, in the base frame."""
    return -robot.model.gravity.linear / np.linalg.norm(robot.model.gravity.linear)


def quaternion_wxyz(pose: Array) -> Array:
    """Return the orientation of a pose (4, 4) in MuJoCo's order."""
    return np.roll(pin.Quaternion(pose[:3, :3]).coeffs(), 1)


@lru_cache(maxsize=4)
def _link_bodies(robot: Robot) -> list[tuple[int, Element]]:
    """Return the links' bodies and their joints; kept, since a new obstacle needs a new model."""
    links = dict.fromkeys(robot.spheres.link.tolist())
    bodies = {link: _link_body(robot, link) for link in links}
    if robot.hand is None:
        return list(bodies.values())
    for finger, name in zip(robot.hand.fingers, FINGERS, strict=True):
        carriage = Element("body", name=name)
        SubElement(
            carriage,
            "joint",
            _STIFF_LIMIT,
            name=name,
            type="slide",
            axis=text(finger.slide),
            ref=text(robot.hand.max_width / 2),
            range=text([0, robot.hand.max_width / 2]),
            armature=text(_FINGER_INERTIA),
        )
        carriage.extend([bodies.pop(link)[1] for link in finger.links if link in bodies])
        bodies[name] = (finger.joint, carriage)
    return list(bodies.values())


def _link_body(robot: Robot, link: str) -> tuple[int, Element]:
    """Return a link's joint, and its body in that joint's frame: boxes if it has them."""
    spheres = robot.spheres
    own = spheres.link == link
    joint = int(spheres.joint[own][0])
    shapes = [
        _placement(pose) | {"type": "box", "size": text(np.divide(size, 2))}
        for pose, size in robot.boxes.get(link, ())
    ] or [
        {"pos": text(centre), "size": text(radius)}
        for centre, radius in zip(spheres.centre[own], spheres.radius[own], strict=True)
    ]
    body = Element("body", name=link)
    for shape in shapes:
        SubElement(body, "geom", shape | (_MOVING if joint else _BASE), mass="0")
    return joint, body


def _add_finger_drive(root: Element, robot: Robot) -> None:
    """Gear the fingers to each other, and give each a servo whose force `Plant` limits."""
    if not robot.hand:
        return
    gearing = SubElement(root, "equality")
    SubElement(gearing, "joint", _STIFF, joint1=FINGERS[0], joint2=FINGERS[1])
    servo = {"kp": text(FINGER_STIFFNESS), "kv": text(FINGER_DAMPING), "forcerange": "-1 1"}
    actuators = SubElement(root, "actuator")
    for finger in FINGERS:
        SubElement(actuators, "position", servo, joint=finger)


def _add_net(world: Element, robot: Robot) -> None:
    """Add an unseen plane far below, so that what falls where there is no floor comes to rest."""
    up = upward(robot)
    net = SubElement(world, "body", name=NET, pos=text(-10 * up), zaxis=text(up))
    SubElement(net, "geom", _NET, type="plane", size="0 0 1", rgba="0 0 0 0")


def _add_solid(body: Element, assets: Element, obstacle: Obstacle, kind: dict[str, str]) -> None:
    for piece in geoms(obstacle):
        geom = SubElement(body, "geom", kind | piece, mass="0")
        if corners := geom.attrib.pop("vertex", ""):
            geom.set("mesh", f"piece {len(assets)}")
            SubElement(assets, "mesh", name=geom.attrib["mesh"], vertex=corners, inertia="shell")


def _add_mass(body: Element, obstacle: Obstacle, mass: float) -> None:
    """Spread a mass evenly over the obstacle's bounding box."""
    low, high = obstacle.bounds
    inertia = pin.Inertia.FromBox(mass, *(high - low))
    _add_inertia(body, pin.Inertia(mass, (low + high) / 2, inertia.inertia))


def _add_inertia(body: Element, inertia: pin.Inertia) -> None:
    moments, axes = np.linalg.eigh(inertia.inertia)
    frame = np.eye(4)
    frame[:3, :3] = axes * np.linalg.det(axes)
    frame[:3, 3] = inertia.lever
    figures = {"mass": text(inertia.mass), "diaginertia": text(moments.clip(0))}
    SubElement(body, "inertial", _placement(frame) | figures)


def _placement(pose: Array) -> dict[str, str]:
    return {"pos": text(pose[:3, 3]), "quat": text(quaternion_wxyz(pose))}
