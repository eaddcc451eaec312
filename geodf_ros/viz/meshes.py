"""What things look like. A link has its own meshes where they can be found, else its spheres."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pinocchio as pin
import trimesh

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle
from geodf_ros.collision.simplify import coarsened, thinned
from geodf_ros.colours import GEODESIC, LINE, OBSTACLE, Colour
from geodf_ros.resources import makers_description
from geodf_ros.robot import Robot
from geodf_ros.robot.visuals import Visual

__all__ = ["GEODESIC", "LINE", "OBSTACLE", "Part", "finger_shift", "robot_parts", "solid_mesh"]

_PLAIN_COLOURS = ((235, 237, 240), (190, 196, 205))
_MOST_TRIANGLES = 200_000
_MOST_BALLS = 5000
_UNREADABLE = (OSError, ValueError, KeyError, ImportError, NotImplementedError)

_Piece = tuple[Colour, trimesh.Trimesh]
"""A mesh of one colour, in the frame of the joint that carries it."""


class Part(NamedTuple):
    """A mesh of one colour, in the frame of the joint that carries it; joint 0 is the base."""

    joint: int
    colour: Colour
    mesh: trimesh.Trimesh


def robot_parts(robot: Robot, primitives: bool = False) -> list[Part]:
    """Return each link's visual shapes or, without them or on request, its collision spheres."""
    if primitives:
        return [_sphere_part(robot, robot.spheres.joint == j) for j in set(robot.spheres.joint)]
    looks = _makers_looks(robot) | _own_looks(robot)
    fingers = robot.hand.fingers if robot.hand else ()
    finger_of = {link: finger for finger in fingers for link in finger.links}
    groups = defaultdict(list)
    for link in robot.links:
        joint = robot.mount(link)[0]
        pieces = looks.get(link, [])
        own_spheres = np.array(robot.spheres.link) == link
        if not pieces and own_spheres.any() and link.partition("_near_")[0] not in looks:
            pieces = [_sphere_part(robot, own_spheres)[1:]]
        for colour, mesh in pieces:
            groups[joint, colour, finger_of.get(link)].append(mesh)
    parts = []
    for (joint, colour, finger), meshes in groups.items():
        mesh = _creased(_joined(meshes))
        if finger is not None:
            mesh.metadata["slide"] = finger.slide
        parts.append(Part(joint, colour, mesh))
    return parts


def finger_shift(robot: Robot, part: Part, width: float | None) -> Array:
    """Return how far a part has slid, shape (3,) in its joint's frame, at a width in m."""
    if width is None or robot.hand is None or "slide" not in part.mesh.metadata:
        return np.zeros(3)
    return part.mesh.metadata["slide"] * (width - robot.hand.max_width)


def solid_mesh(obstacle: Obstacle) -> trimesh.Trimesh:
    """Return an obstacle's shape about its own origin; a cloud is a sample of its balls."""
    vertices, faces = obstacle.triangles()
    if not len(faces):
        centres = thinned(vertices, _MOST_BALLS)
        return _balls(centres, np.full(len(centres), obstacle.size[0]), 0)
    corners = coarsened(vertices[faces], _MOST_TRIANGLES).reshape(-1, 3)
    return _creased(trimesh.Trimesh(corners, np.arange(len(corners)).reshape(-1, 3)))


def _own_looks(robot: Robot) -> dict[str, list[_Piece]]:
    """Return the description's shapes by link, less the links of which a file is missing."""
    looks = defaultdict(list)
    broken = set()
    for visual in robot.visuals:
        joint, mount = robot.mount(visual.link)
        try:
            for colour, mesh in _visual_pieces(visual, _PLAIN_COLOURS[joint % 2]):
                looks[visual.link].append((colour, mesh.apply_transform(mount @ visual.pose)))
        except _UNREADABLE:
            broken.add(visual.link)
    return {link: pieces for link, pieces in looks.items() if link not in broken}


def _visual_pieces(visual: Visual, plain: Colour) -> Iterator[_Piece]:
    colour: Any = tuple(round(255 * share) for share in visual.rgba[:3]) if visual.rgba else plain
    if visual.file is None:
        yield colour, solid_mesh(Obstacle(visual.link, visual.type, visual.size, (0, 0, 0)))
    else:
        for own_colour, mesh in _file_pieces(visual.file, colour):
            yield own_colour, mesh.apply_transform(np.diag([*visual.size, 1]))


def _file_pieces(file: Path, plain: Colour) -> Iterator[_Piece]:
    meshes: list[Any] = trimesh.load_scene(file).dump()
    for mesh in meshes:
        if isinstance(mesh, trimesh.Trimesh):
            material = getattr(mesh.visual, "material", None)
            colour = tuple(material.main_color[:3].tolist()) if material else plain
            yield colour, trimesh.Trimesh(mesh.vertices, mesh.faces)


def _makers_looks(robot: Robot) -> dict[str, list[_Piece]]:
    """Return Franka's meshes by link, with the fingers open, if their package is installed."""
    description = makers_description(robot.name)
    if description is None or not description[0].is_file():
        return {}
    urdf, root = map(str, description)
    model = pin.buildModelFromUrdf(urdf)
    visuals = pin.buildGeomFromUrdf(model, urdf, pin.VISUAL, package_dirs=[root])
    looks: dict[str, list[_Piece]] = defaultdict(list)
    for visual in visuals.geometryObjects:
        frame = model.frames[visual.parentFrame]
        if frame.name not in robot.links:
            continue
        pose = robot.mount(frame.name)[1] @ frame.placement.actInv(visual.placement).homogeneous
        try:
            pieces = list(_file_pieces(Path(visual.meshPath), _PLAIN_COLOURS[0]))
        except _UNREADABLE:
            return {}
        looks[frame.name] += [(colour, mesh.apply_transform(pose)) for colour, mesh in pieces]
    return looks


def _sphere_part(robot: Robot, chosen: np.ndarray) -> Part:
    spheres = robot.spheres
    joint = int(spheres.joint[chosen][0])
    detail = 1 if len(spheres.radius) > 200 else 2
    mesh = _balls(spheres.centre[chosen], spheres.radius[chosen], detail)
    return Part(joint, _PLAIN_COLOURS[joint % 2], mesh)


def _balls(centres: Array, radii: Array, detail: int) -> trimesh.Trimesh:
    ball = trimesh.creation.icosphere(detail)
    vertices = radii[:, None, None] * np.asarray(ball.vertices) + centres[:, None]
    faces = np.asarray(ball.faces) + len(ball.vertices) * np.arange(len(radii))[:, None, None]
    return trimesh.Trimesh(vertices.reshape(-1, 3), faces.reshape(-1, 3), process=False)


def _joined(meshes: list[trimesh.Trimesh]) -> Any:
    return trimesh.util.concatenate(meshes)


def _creased(mesh: trimesh.Trimesh) -> Any:
    """Return the mesh with its vertices split along sharp edges, which shading then keeps."""
    return trimesh.graph.smooth_shade(mesh, np.radians(35), facet_minarea=None)
