"""Gazebo's view of a robot, derived from what the planner itself loads."""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, fromstring

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.bringup.config.controllers import (
    Controllers,
    franka_controllers,
    simulated_controllers,
)
from geodf_ros.bringup.gazebo.world import gazebo_world
from geodf_ros.bringup.gazebo.xml_writing import add, as_text, numbers
from geodf_ros.motion.gripper import GRASP_FORCE
from geodf_ros.robot import Robot
from geodf_ros.robot.description import Description
from geodf_ros.robot.elements import joint_end, origin, placement

__all__ = ["gazebo_controllers", "gazebo_description", "gazebo_world", "visual_description"]

STEP = 0.001
"""Of the physics and the controller manager, in s."""

HELD_STEPS = 10
"""For how many steps a torque may be held: the controller manager's clock comes by message."""

_FINGER_JOINTS = "finger_joint1", "finger_joint2"

_FINGER_FORCES = dict(zip(_FINGER_JOINTS, (GRASP_FORCE, 1.2 * GRASP_FORCE), strict=True))
"""In N. Equal fingers slide sideways with what they hold, and a far stronger mimic rattles it."""

# A sphere is dropped if it stands out of a larger one by less than this length in m, or this share
# of that one's radius. Gazebo would test a thousand shapes for contact at every step.
_THINNING_LENGTH = 0.012
_THINNING_SHARE = 0.5


def visual_description(robot: Robot) -> str:
    """Return a plain URDF for RViz, in which a few of the robot's spheres are its shape."""
    return as_text(_plain_urdf(robot))


def gazebo_description(
    robot: Robot, controllers_file: Path | str, namespace: str = "", fingers: bool = False
) -> str:
    """Return the URDF that Gazebo spawns: bolted down, weightless and driven by torque.

    The real arm carries its own weight, and the trajectory controller holds with no feed-forward,
    so an arm that felt gravity would sag whenever it is idle. With `fingers`, those slide.
    """
    urdf = _plain_urdf(robot, boxes=fingers)
    SubElement(urdf, "link", name="world")
    _fix(urdf, "world", robot.base_frame)
    if robot.payload and robot.payload.mass:
        _add_payload(urdf, robot.flange_frame, robot.payload.mass, robot.payload.centre)
    for link in urdf.findall("link[inertial]"):
        add(SubElement(urdf, "gazebo", reference=link.attrib["name"]), "gravity", "false")
    for dynamics in urdf.findall("joint/dynamics"):
        dynamics.set("friction", "0")  # against the soft gains, it would stop the wrist 2° short
    _add_interfaces(urdf, robot)
    if fingers:
        _free_fingers(urdf, robot)
    plugin = SubElement(
        SubElement(urdf, "gazebo"),
        "plugin",
        filename="gz_ros2_control-system",
        name="gz_ros2_control::GazeboSimROS2ControlPlugin",
    )
    add(plugin, "parameters", str(controllers_file))
    add(plugin, "ros/namespace", f"/{namespace.strip('/')}")
    return as_text(urdf)


def gazebo_controllers(robot: Robot, fingers: bool = False) -> Controllers:
    """Return ros2_control's parameters, with gains that are stable without rotor inertia.

    Damping d that is held for a time T on an inertia I diverges from d = 2 I / T, and joints in
    line share one I. Franka's own gains are far past that for bare links, so each is capped.
    """
    gains = franka_controllers()["arm_controller"]["gains"].values()
    if robot.name in ("fr3", "panda"):
        stiffness, damping = np.array([(gain["p"], gain["d"]) for gain in gains]).T
    else:  # Franka's proportions
        stiffness, damping = 7.0 * robot.limits.torque, 0.35 * robot.limits.torque
    held = HELD_STEPS * STEP
    damping = np.minimum(damping, 0.6 * _least_inertia(robot) / held)
    stiffness = np.minimum(stiffness, 0.5 * damping / held)
    controllers = simulated_controllers(robot.joint_names, _rounded(stiffness), _rounded(damping))
    # The manager chooses its clock when it is made, and some plugins set this only afterwards.
    controllers["controller_manager"]["use_sim_time"] = True
    if fingers:
        kind = "parallel_gripper_action_controller/GripperActionController"
        controllers["controller_manager"]["gripper_controller"] = {"type": kind}
        controllers["gripper_controller"] = {
            "joint": _FINGER_JOINTS[0],
            "allow_stalling": True,
            "stall_velocity_threshold": 0.03,
            "stall_timeout": 0.2,
            "goal_tolerance": 0.0005,
        }
    return controllers


def _plain_urdf(robot: Robot, boxes: bool = False) -> Element:
    """With `boxes` the fingers have their flat pads, without which they could hold nothing."""
    urdf = fromstring(robot.urdf)
    urdf[:] = [element for element in urdf if element.tag in ("link", "joint")]
    colour = SubElement(SubElement(urdf, "material", name="shell"), "color")
    colour.set("rgba", "0.9 0.9 0.92 1")
    description = Description(robot.urdf)
    exact = description.link_boxes() if boxes else {}
    spheres = description.link_spheres()
    for link in urdf.findall("link"):
        name = link.attrib["name"]
        link[:] = link.findall("inertial")
        for pose, size in exact.get(name, ()):
            for role in ("visual", "collision"):
                box = SubElement(link, role)
                box.append(origin(pin.SE3(pose)))
                add(box, "geometry/box").set("size", numbers(size))
        for sphere in [] if name in exact else _thin(spheres.get(name, np.empty((0, 4)))):
            SubElement(_add_sphere(link, "visual", sphere), "material", name="shell")
            if name != robot.base_frame:  # its spheres dip into the floor, and it cannot move
                _add_sphere(link, "collision", sphere)
    return urdf


def _thin(spheres: Array) -> list[Array]:
    """Keep a subset of rows (x, y, z, radius), so that Gazebo's arm lies within the planner's."""
    kept = []
    while len(spheres):
        largest = spheres[spheres[:, 3].argmax()]
        reach = np.linalg.norm(spheres[:, :3] - largest[:3], axis=1) + spheres[:, 3]
        spheres = spheres[reach - largest[3] > max(_THINNING_LENGTH, _THINNING_SHARE * largest[3])]
        kept.append(largest)
    return kept


def _add_sphere(link: Element, role: str, sphere: Array) -> Element:
    shape = SubElement(link, role)
    SubElement(shape, "origin", xyz=numbers(sphere[:3]))
    add(shape, "geometry/sphere").set("radius", numbers(sphere[3:]))
    return shape


def _add_payload(urdf: Element, flange: str, mass: float, centre: Iterable[float]) -> None:
    inertial = SubElement(SubElement(urdf, "link", name="payload"), "inertial")
    SubElement(inertial, "origin", xyz=numbers(centre))
    SubElement(inertial, "mass", value=numbers([mass]))
    point = "1e-9"  # sdformat refuses zero
    SubElement(inertial, "inertia", ixx=point, iyy=point, izz=point, ixy="0", ixz="0", iyz="0")
    _fix(urdf, flange, "payload")


def _fix(urdf: Element, parent: str, child: str) -> None:
    joint = SubElement(urdf, "joint", name=f"{child}_mount", type="fixed")
    SubElement(joint, "parent", link=parent)
    SubElement(joint, "child", link=child)


def _add_interfaces(urdf: Element, robot: Robot) -> None:
    system = SubElement(urdf, "ros2_control", name="GazeboSimSystem", type="system")
    add(system, "hardware/plugin", "gz_ros2_control/GazeboSimSystem")
    for name, home in zip(robot.joint_names, robot.home, strict=True):
        joint = SubElement(system, "joint", name=name)
        SubElement(joint, "command_interface", name="effort")
        position = SubElement(joint, "state_interface", name="position")
        add(position, "param", numbers([home])).set("name", "initial_value")
        SubElement(joint, "state_interface", name="velocity")
        SubElement(joint, "state_interface", name="effort")


def _free_fingers(urdf: Element, robot: Robot) -> None:
    """Make the fingers' joints prismatic. Each is half of the width, and the second mimics."""
    assert robot.hand is not None
    half = robot.hand.max_width / 2
    system = urdf.findall("ros2_control")[0]
    for finger, name in zip(robot.hand.fingers, _FINGER_JOINTS, strict=True):
        joint = next(j for j in urdf.findall("joint") if joint_end(j, "child") == finger.link)
        axis = robot.mount(finger.link)[1][:3, :3].T @ finger.slide / np.linalg.norm(finger.slide)
        shut = placement(joint) * pin.SE3(np.eye(3), -half * axis)
        joint[:] = [*joint.findall("parent"), *joint.findall("child"), origin(shut)]
        joint.attrib |= {"name": name, "type": "prismatic"}
        SubElement(joint, "axis", xyz=numbers(axis))
        limit = SubElement(joint, "limit", lower="-0.001", upper=numbers([half + 0.001]))
        limit.attrib |= {"effort": numbers([_FINGER_FORCES[name]]), "velocity": "0.1"}
        # DART skips the servo of a joint at its speed limit. Undamped, a finger would coast on.
        SubElement(joint, "dynamics", damping="200")
        driven = SubElement(system, "joint", name=name)
        if name == _FINGER_JOINTS[0]:
            SubElement(driven, "command_interface", name="position")
        else:
            SubElement(joint, "mimic", joint=_FINGER_JOINTS[0])
        position = SubElement(driven, "state_interface", name="position")
        add(position, "param", numbers([half])).set("name", "initial_value")
        SubElement(driven, "state_interface", name="velocity")


def _least_inertia(robot: Robot) -> Array:
    """Return the least inertia that each joint feels with the others free, in kg m^2."""
    bare = Robot(robot.urdf, rotors=False)
    samples = np.random.default_rng(0).uniform(
        bare.limits.lower, bare.limits.upper, (2000, bare.dof)
    )
    inverses = np.linalg.inv([bare.mass_matrix(q) for q in samples])
    return 1 / inverses.diagonal(axis1=1, axis2=2).max(axis=0)


def _rounded(values: Array) -> list[float]:
    return [float(f"{value:.2g}") for value in values]
