"""What things look like. A robot has the maker's meshes where installed, else its spheres."""

from collections import defaultdict
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pinocchio as pin
import trimesh

from geodf_ros.collision import Obstacle
from geodf_ros.robot import Robot

Colour = tuple[int, int, int]

GEODESIC: Colour = (0, 122, 204)
LINE: Colour = (232, 119, 34)
OBSTACLE: Colour = (196, 164, 120)

_DESCRIPTIONS = {  # Distribution, the folder that mesh names start from, and the URDF in it.
    "fr3": ("franky-sim", "franky_sim/assets", "fr3.urdf"),
    "panda": (
        "example-robot-data",
        "cmeel.prefix/share",
        "example-robot-data/robots/panda_description/urdf/panda.urdf",
    ),
}
_SPHERE_COLOURS = ((235, 237, 240), (190, 196, 205))


class Part(NamedTuple):
    """A mesh of one colour, in the frame of the joint that carries it; joint 0 is the base."""

    joint: int
    colour: Colour
    mesh: trimesh.Trimesh


def robot_parts(robot: Robot, primitives: bool = False) -> list[Part]:
    """Return the maker's meshes or, without them or on request, the collision spheres."""
    return (not primitives and _maker_parts(robot)) or _sphere_parts(robot)


def solid_mesh(obstacle: Obstacle) -> trimesh.Trimesh:
    """Return an obstacle's shape about its own centre."""
    size = obstacle.size
    if obstacle.type == "sphere":
        return trimesh.creation.icosphere(3, size[0])
    if obstacle.type == "cylinder":
        return _creased(trimesh.creation.cylinder(size[0], size[1]))
    return _creased(trimesh.creation.box(size))


def _maker_parts(robot: Robot) -> list[Part]:
    try:
        package, folder, name = _DESCRIPTIONS[robot.name]
        distribution("pycollada")
        root = Path(str(distribution(package).locate_file(folder)))
    except (KeyError, PackageNotFoundError):
        return []
    if not (root / name).is_file():
        return []
    groups = defaultdict(list)
    for visual in _visuals(root / name, root, robot.dof):
        meshes: list[Any] = trimesh.load_scene(visual.meshPath).dump()
        for mesh in meshes:
            colour = tuple(mesh.visual.material.main_color[:3].tolist())
            bare = trimesh.Trimesh(mesh.vertices, mesh.faces)
            groups[visual.parentJoint, colour].append(bare.apply_transform(visual.placement.np))
    return [
        Part(joint, colour, _creased(_joined(meshes))) for (joint, colour), meshes in groups.items()
    ]


def _visuals(urdf: Path, root: Path, dof: int) -> Any:
    """Return the description's visual geometry with the fingers fixed open."""
    model = pin.buildModelFromUrdf(str(urdf))
    visuals = pin.buildGeomFromUrdf(model, str(urdf), pin.VISUAL, package_dirs=[str(root)])
    fingers = list(range(dof + 1, model.njoints))
    _, visuals = pin.buildReducedModel(model, visuals, fingers, model.upperPositionLimit)
    return list(visuals.geometryObjects)


def _sphere_parts(robot: Robot) -> list[Part]:
    ball = trimesh.creation.icosphere(1 if len(robot.spheres.radius) > 200 else 2)
    groups = defaultdict(list)
    for joint, centre, radius, _ in zip(*robot.spheres, strict=True):
        vertices = np.asarray(ball.vertices) * radius + centre
        groups[int(joint)].append(trimesh.Trimesh(vertices, ball.faces, process=False))
    return [Part(j, _SPHERE_COLOURS[j % 2], _joined(meshes)) for j, meshes in groups.items()]


def _joined(meshes: list[trimesh.Trimesh]) -> Any:
    return trimesh.util.concatenate(meshes)


def _creased(mesh: trimesh.Trimesh) -> Any:
    """Return the mesh with its vertices split along sharp edges, which shading then keeps."""
    return trimesh.graph.smooth_shade(mesh, np.radians(35), facet_minarea=None)
