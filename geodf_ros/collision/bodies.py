"""The arm's links and what it holds, each as a tree of spheres whose leaves may be exact shapes."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.layout import RADIUS, SINKING
from geodf_ros.collision.kernels.solids import Solid
from geodf_ros.collision.obstacle import Obstacle
from geodf_ros.collision.shapes import find_shape
from geodf_ros.collision.shapes.box import Box
from geodf_ros.collision.surface import Mesh
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

_BOX_SKIN = 1e-6
"""In m, so that rounding never makes a distance more than the true one."""

_WIDTH_SLACK = 0.005
"""How far in m past its widest a hand may report itself: a Franka's reads up to 1 mm more."""


class Body(NamedTuple):
    """A rigid part, in the frame of the joint that carries it.

    Attributes:
        name: of the link or the held obstacle.
        joint: 0 is the base.
        nodes: (m, 4), centres and radii, the root first.
        children: (m,), a node's first child; for a leaf 0, or -1 - k if it stands for piece k.
        pieces: exact shapes, each with its pose (4, 4).
        held: whether it is a held obstacle.
        magnified: whether it is a link's own shapes, which only other such bodies are kept from.
    """

    name: str
    joint: int
    nodes: Array
    children: np.ndarray
    pieces: Sequence[tuple[Solid, Array]] = ()
    held: bool = False
    magnified: bool = False

    def shifted(self, offset: Array) -> "Body":
        """Return it moved by `offset` (3,) m."""
        move = np.eye(4)
        move[:3, 3] = offset
        pieces = [(solid, move @ pose) for solid, pose in self.pieces]
        return self._replace(nodes=self.nodes + np.append(offset, 0), pieces=pieces)


def link_bodies(robot: Robot, width: float | None) -> list[Body]:
    """Return the links that have a shape, with the fingers `width` m apart or fully open."""
    bodies = dict(_open_links(robot))
    if width is not None and robot.hand is not None:
        widest = robot.hand.max_width
        if width > widest + _WIDTH_SLACK:
            raise InputError(f"the fingers open to {widest:g} m, not to {width:g} m")
        for finger in robot.hand.fingers:
            for link in bodies.keys() & finger.links:
                bodies[link] = bodies[link].shifted(finger.slide * (width - widest))
    return list(bodies.values())


def held_body(robot: Robot, obstacle: Obstacle) -> Body:
    """Return a held obstacle: one exact piece, in a sphere with room for it to count as higher."""
    joint, mount = robot.mount(obstacle.frame)
    radius = np.linalg.norm(np.ptp(obstacle.bounds, axis=0)) / 2 + 2 * SINKING
    node = np.append(mount[:3] @ (*obstacle.centre, 1), radius)
    piece = obstacle.solid, mount @ obstacle.pose
    return Body(obstacle.name, joint, node[None], np.array([-1]), [piece], held=True)


def exact_body(robot: Robot, link: str) -> Body:
    """Return a link as its own shapes."""
    joint, mount = robot.mount(link)
    leaves = []
    pieces = []
    for kind, pose, size, vertices, triangles in robot.exact_shapes[link]:
        surface = None if vertices is None or triangles is None else Mesh(vertices, triangles)
        shape = find_shape(kind)(size, surface)
        bounds = shape.bounds()
        middle = (mount @ pose)[:3] @ (*bounds.mean(axis=0), 1)
        leaves.append((*middle, np.linalg.norm(np.ptp(bounds, axis=0)) / 2))
        pieces.append((shape.solid(), mount @ pose))
    tree = _sphere_tree(np.array(leaves), -1 - np.arange(len(leaves)))
    return Body(link, joint, *tree, pieces, magnified=True)


@lru_cache(maxsize=8)
def _open_links(robot: Robot) -> dict[str, Body]:
    spheres = robot.spheres
    bodies = {}
    for link in dict.fromkeys(spheres.link.tolist()):
        own = spheres.link == link
        boxes = [(pose, size + 2 * _BOX_SKIN) for pose, size in robot.boxes.get(link, ())]
        if boxes:
            leaves = np.array([(*pose[:3, 3], np.linalg.norm(size) / 2) for pose, size in boxes])
            marks = -1 - np.arange(len(boxes))
        else:
            leaves = np.c_[spheres.centre, spheres.radius][own]
            marks = np.zeros(len(leaves), int)
        pieces = [(Box(size.tolist()).solid(), pose) for pose, size in boxes]
        bodies[link] = Body(link, spheres.joint[own][0], *_sphere_tree(leaves, marks), pieces)
    return bodies


def _sphere_tree(spheres: Array, marks: np.ndarray) -> tuple[Array, np.ndarray]:
    """Return nodes and first children, halving each group along its longest side.

    A leaf has its sphere's mark in place of a child.
    """
    groups = [np.arange(len(spheres))]
    nodes = []
    children = []
    for group in groups:
        if len(group) == 1:
            nodes.append(spheres[group[0]])
            children.append(marks[group[0]])
            continue
        centres = spheres[group, :RADIUS]
        radii = spheres[group, RADIUS:]
        low = (centres - radii).min(axis=0)
        high = (centres + radii).max(axis=0)
        middle = (low + high) / 2
        nodes.append([*middle, (np.linalg.norm(centres - middle, axis=1) + radii[:, 0]).max()])
        children.append(len(groups))
        order = centres[:, (high - low).argmax()].argsort()
        groups += [group[order[: len(group) // 2]], group[order[len(group) // 2 :]]]
    return np.array(nodes), np.array(children)
