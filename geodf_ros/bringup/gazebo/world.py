"""A scene as Gazebo's world."""

from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, fromstring

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.bringup.gazebo.xml_writing import add, as_text, numbers
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.simplify import thinned
from geodf_ros.errors import InputError
from geodf_ros.resources import share_path
from geodf_ros.robot.model import GRAVITY


def gazebo_world(
    scene: Scene,
    floor: bool = True,
    folder: Path | None = None,
    gravity: ArrayLike = (0, 0, -GRAVITY),
) -> str:
    """Return config/gazebo/world.sdf with the scene's obstacles, but for those in the hand.

    One that has a mass is free to be moved. The world has no gravity, so it gets its weight under
    `gravity`, in m/s², as a force. Meshes and clouds are written to `folder` as STL.
    """
    sdf = fromstring(share_path("config", "gazebo", "world.sdf").read_bytes())
    (world,) = sdf.findall("world")
    if not floor:
        world[:] = [element for element in world if element.get("name") != "floor"]
    weights = Element(
        "plugin",
        filename="gz-sim-apply-link-wrench-system",
        name="gz::sim::systems::ApplyLinkWrench",
    )
    for index, obstacle in enumerate(each for each in scene if not each.frame):
        # Gazebo reserves some names and characters, which the scene's names may hold.
        name = f"{obstacle.type}_{index + 1}"
        world.append(_model(obstacle, name, folder))
        if obstacle.mass:
            weight = SubElement(weights, "persistent")
            add(weight, "entity_name", name)
            add(weight, "entity_type", "model")
            add(weight, "force", numbers(obstacle.mass * np.asarray(gravity)))
    if len(weights):
        world.append(weights)
    return as_text(sdf)


def _model(obstacle: Obstacle, name: str, folder: Path | None) -> Element:
    model = Element("model", name=name)
    add(model, "static", "false" if obstacle.mass else "true")
    angles = pin.rpy.matrixToRpy(obstacle.pose[:3, :3].copy())
    add(model, "pose", numbers([*obstacle.position, *angles]))
    link = SubElement(model, "link", name="link")
    dimensions = {
        "box": {"size": obstacle.size},
        "cylinder": {"radius": obstacle.size[:1], "length": obstacle.size[1:]},
        "sphere": {"radius": obstacle.size},
    }.get(obstacle.type)
    centre = obstacle.bounds.mean(axis=0)  # the link's origin, where its weight acts
    add(link, "pose", numbers([*centre, 0, 0, 0]))
    if obstacle.mass:
        _add_inertia(link, obstacle)
    file = None if dimensions else _write_mesh(obstacle, name, folder)
    for role in ("collision", "visual"):
        solid = SubElement(link, role, name=role)
        add(solid, "pose", numbers([*-centre, 0, 0, 0]))
        shape = add(solid, "geometry/mesh" if file else f"geometry/{obstacle.type}")
        if file:
            add(shape, "uri", file.as_uri())
        for tag, values in (dimensions or {}).items():
            add(shape, tag, numbers(values))
    material = SubElement(solid, "material")
    for light in ("ambient", "diffuse"):
        add(material, light, "0.75 0.55 0.35 1")
    return model


def _add_inertia(link: Element, obstacle: Obstacle) -> None:
    inertial = SubElement(link, "inertial")
    add(inertial, "mass", numbers([obstacle.mass]))
    moments = pin.Inertia.FromBox(obstacle.mass, *np.ptp(obstacle.bounds, axis=0)).inertia
    tensor = SubElement(inertial, "inertia")
    for tag, moment in zip(("ixx", "iyy", "izz"), moments.diagonal(), strict=True):
        add(tensor, tag, numbers([moment]))


def _write_mesh(obstacle: Obstacle, name: str, folder: Path | None) -> Path:
    """Write an obstacle's triangles. A cloud becomes a small cube at each of some of its points."""
    import trimesh

    if folder is None:
        raise InputError(f"obstacle {obstacle.name!r} needs a folder for its mesh")
    vertices, faces = obstacle.triangles()
    if not len(faces):
        cube = trimesh.creation.box([obstacle.size[0]] * 3)
        corners = thinned(vertices, 5000)[:, None, None] + cube.triangles
        vertices = corners.reshape(-1, 3)
        faces = np.arange(len(vertices)).reshape(-1, 3)
    trimesh.Trimesh(vertices, faces, process=False).export(folder / f"{name}.stl")
    return (folder / f"{name}.stl").absolute()
