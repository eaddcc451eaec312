"""Gazebo's view of a robot and a scene, derived from what the planner itself loads."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, fromstring, indent, tostring

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.bringup.controllers import Controllers, franka_controllers, simulated_controllers
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot
from geodf_ros.robot.description import Description

STEP = 0.001
"""Of the physics and the controller manager, in s."""

# A sphere is dropped if it stands out of a larger one by less than this length in m, or this share
# of that one's radius. Gazebo would test a thousand shapes for contact at every step.
_THINNING_LENGTH, _THINNING_SHARE = 0.012, 0.5


def visual_description(robot: Robot) -> str:
    """Return a plain URDF for RViz, in which a few of the robot's spheres are its shape."""
    return _text(_plain_urdf(robot))


def gazebo_description(robot: Robot, controllers_file: Path | str, namespace: str = "") -> str:
    """Return the URDF that Gazebo spawns: bolted down, weightless and driven by torque.

    The real arm carries its own weight, and the trajectory controller holds with no feed-forward,
    so an arm that felt gravity would sag whenever it is idle.
    """
    urdf = _plain_urdf(robot)
    SubElement(urdf, "link", name="world")
    _fix(urdf, "world", robot.base_frame)
    if robot.payload and robot.payload.mass:
        _add_payload(urdf, robot.flange_frame, robot.payload.mass, robot.payload.centre)
    for link in urdf.findall("link[inertial]"):
        _add(SubElement(urdf, "gazebo", reference=link.attrib["name"]), "gravity", "false")
    _add_interfaces(urdf, robot)
    plugin = SubElement(
        SubElement(urdf, "gazebo"),
        "plugin",
        filename="gz_ros2_control-system",
        name="gz_ros2_control::GazeboSimROS2ControlPlugin",
    )
    _add(plugin, "parameters", str(controllers_file))
    _add(plugin, "ros/namespace", f"/{namespace.strip('/')}")
    return _text(urdf)


def gazebo_controllers(robot: Robot) -> Controllers:
    """Return ros2_control's parameters, with gains that are stable without rotor inertia.

    Damping d applied once a step to an inertia I diverges from d = 2 I / STEP, and two joints
    in line share one I. Franka's own gains are past that for bare links, so each is capped.
    """
    gains = franka_controllers()["arm_controller"]["gains"].values()
    if robot.name in ("fr3", "panda"):
        stiffness, damping = np.array([(gain["p"], gain["d"]) for gain in gains]).T
    else:  # Franka's proportions
        stiffness, damping = 7.0 * robot.limits.torque, 0.35 * robot.limits.torque
    damping = np.minimum(damping, 0.5 * _least_inertia(robot) / STEP)
    stiffness = np.minimum(stiffness, 0.1 * damping / STEP)
    return simulated_controllers(robot.joint_names, _rounded(stiffness), _rounded(damping))


def gazebo_world(scene: Scene, floor: bool = True) -> str:
    """Return config/gazebo/world.sdf with the scene's obstacles, but for those in the hand."""
    sdf = fromstring(share_path("config", "gazebo", "world.sdf").read_bytes())
    (world,) = sdf.findall("world")
    if not floor:
        world[:] = [element for element in world if element.get("name") != "floor"]
    for index, obstacle in enumerate(each for each in scene if not each.frame):
        # Gazebo reserves some names and characters, which the scene's names may hold.
        world.append(_model(obstacle, f"{obstacle.type}_{index + 1}"))
    return _text(sdf)


def _plain_urdf(robot: Robot) -> Element:
    urdf = fromstring(robot.urdf)
    urdf[:] = [element for element in urdf if element.tag in ("link", "joint")]
    colour = SubElement(SubElement(urdf, "material", name="shell"), "color")
    colour.set("rgba", "0.9 0.9 0.92 1")
    spheres = Description(robot.urdf).link_spheres()
    for link in urdf.findall("link"):
        name = link.attrib["name"]
        link[:] = link.findall("inertial")
        for sphere in _thin(spheres.get(name, np.empty((0, 4)))):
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
    SubElement(shape, "origin", xyz=_numbers(sphere[:3]))
    _add(shape, "geometry/sphere").set("radius", _numbers(sphere[3:]))
    return shape


def _add_payload(urdf: Element, flange: str, mass: float, centre: Iterable[float]) -> None:
    inertial = SubElement(SubElement(urdf, "link", name="payload"), "inertial")
    SubElement(inertial, "origin", xyz=_numbers(centre))
    SubElement(inertial, "mass", value=_numbers([mass]))
    point = "1e-9"  # sdformat refuses zero
    SubElement(inertial, "inertia", ixx=point, iyy=point, izz=point, ixy="0", ixz="0", iyz="0")
    _fix(urdf, flange, "payload")


def _fix(urdf: Element, parent: str, child: str) -> None:
    joint = SubElement(urdf, "joint", name=f"{child}_mount", type="fixed")
    SubElement(joint, "parent", link=parent)
    SubElement(joint, "child", link=child)


def _add_interfaces(urdf: Element, robot: Robot) -> None:
    system = SubElement(urdf, "ros2_control", name="GazeboSimSystem", type="system")
    _add(system, "hardware/plugin", "gz_ros2_control/GazeboSimSystem")
    for name, home in zip(robot.joint_names, robot.home, strict=True):
        joint = SubElement(system, "joint", name=name)
        SubElement(joint, "command_interface", name="effort")
        position = SubElement(joint, "state_interface", name="position")
        _add(position, "param", _numbers([home])).set("name", "initial_value")
        SubElement(joint, "state_interface", name="velocity")
        SubElement(joint, "state_interface", name="effort")


def _least_inertia(robot: Robot) -> Array:
    """Return the least inertia that each joint feels with the others free, in kg m^2."""
    bare = Robot(robot.urdf, rotors=False)
    samples = np.random.default_rng(0).uniform(
        bare.limits.lower, bare.limits.upper, (2000, bare.dof)
    )
    inverses = np.linalg.inv([bare.mass_matrix(q) for q in samples])
    return 1 / inverses.diagonal(axis1=1, axis2=2).max(axis=0)


def _model(obstacle: Obstacle, name: str) -> Element:
    model = Element("model", name=name)
    _add(model, "static", "true")
    angles = pin.rpy.matrixToRpy(obstacle.pose[:3, :3].copy())
    _add(model, "pose", _numbers([*obstacle.position, *angles]))
    link = SubElement(model, "link", name="link")
    dimensions = {
        "box": {"size": obstacle.size},
        "cylinder": {"radius": obstacle.size[:1], "length": obstacle.size[1:]},
        "sphere": {"radius": obstacle.size},
    }[obstacle.type]
    for role in ("collision", "visual"):
        solid = SubElement(link, role, name=role)
        shape = _add(solid, f"geometry/{obstacle.type}")
        for tag, values in dimensions.items():
            _add(shape, tag, _numbers(values))
    material = SubElement(solid, "material")
    for light in ("ambient", "diffuse"):
        _add(material, light, "0.75 0.55 0.35 1")
    return model


def _add(parent: Element, path: str, text: str | None = None) -> Element:
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text
    return parent


def _numbers(values: Iterable[Any]) -> str:
    return " ".join(f"{value:.10g}" for value in values)


def _rounded(values: Array) -> list[float]:
    return [float(f"{value:.2g}") for value in values]


def _text(root: Element) -> str:
    indent(root)
    return tostring(root, encoding="unicode") + "\n"
