"""Pack a robot and a scene into the flat arrays that the collision kernels read."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.scene import MAX_HELD, Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

BOX, CYLINDER, SPHERE, FLOOR = range(4)
HALF_SIZE, VELOCITY, TRAITS = 4, 5, 6
"""Columns of a solid after its pose. The traits are its kind and its bounding radius."""

_HELD_CELLS = 300
_SMALLEST_CELL = 0.008


class Geometry(NamedTuple):
    """Bodies of the arm, each a binary tree of spheres, and the solids around it.

    Attributes:
        chain: see `robot.kinematics`.
        nodes: (m, 4), centre in the body's joint frame and radius; a node encloses its children.
        children: (m,), the first of a node's two adjacent children, or 0 for a leaf.
        bodies: (b, 2), joint and root node.
        pairs: (p, 2), bodies that must not touch, the one nearer the base first.
        solids: (s, 3, 7), pose, half size, velocity and traits.
        padding: taken off the distance of bodies three or more joints apart, in m.
    """

    chain: Array
    nodes: Array
    children: np.ndarray
    bodies: np.ndarray
    pairs: np.ndarray
    solids: Array
    padding: float = 0.0


def pack(robot: Robot, scene: Scene, floor: bool) -> tuple[Geometry, list[str], list[str]]:
    """Return the geometry, the names of its bodies and the names of its solids."""
    fixed = [obstacle for obstacle in scene if obstacle.frame in ("", robot.base_frame)]
    held = tuple(obstacle for obstacle in scene if obstacle.frame not in ("", robot.base_frame))
    arm, bodies = _pack_arm(robot, held)
    solids = [_solid(obstacle) for obstacle in fixed]
    names = [f"obstacle {obstacle.name!r}" for obstacle in fixed]
    if floor:
        solids.append(np.c_[np.eye(3), np.zeros((3, 3)), (FLOOR, np.inf, 0)])
        names.append("the floor")
    return arm._replace(solids=np.array(solids).reshape(-1, 3, 7)), bodies, names


@lru_cache(maxsize=1024)
def _solid(obstacle: Obstacle) -> Array:
    size = np.array(obstacle.size)
    if obstacle.type == "box":
        kind, half = BOX, size / 2
    elif obstacle.type == "cylinder":
        kind, half = CYLINDER, np.array([size[0], 0, size[1] / 2])
    else:
        kind, half = SPHERE, np.array([size[0], 0, 0])
    traits = np.array([kind, np.linalg.norm(half), 0])
    return np.column_stack([obstacle.pose[:3], half, np.array(obstacle.velocity), traits])


@lru_cache(maxsize=16)
def _pack_arm(robot: Robot, held: tuple[Obstacle, ...]) -> tuple[Geometry, list[str]]:
    if len(held) > MAX_HELD:
        raise InputError(f"the hand holds at most {MAX_HELD} objects")
    bodies, pairs = dict(_link_trees(robot)), list(robot.self_collision_pairs)
    links = [(name, joint) for name, (joint, _) in bodies.items()]
    for obstacle in held:
        if obstacle.frame not in (robot.tool_frame, robot.flange_frame):
            raise InputError(
                f"obstacle {obstacle.name!r}: unknown frame {obstacle.frame!r:.80}; use "
                f"{robot.base_frame}, or {robot.tool_frame} or {robot.flange_frame} if it is held"
            )
        joint, mount = robot.mount(obstacle.frame)
        spheres, pose = _fill(obstacle), mount @ obstacle.pose
        spheres[:, :3] = spheres[:, :3] @ pose[:3, :3].T + pose[:3, 3]
        bodies[name := f"the held {obstacle.name!r}"] = joint, _tree(spheres)
        pairs += [(link, name) for link, carrier in links if carrier <= joint - 2]
    names, nodes, children, roots = list(bodies), np.empty((0, 4)), np.empty(0, int), []
    for joint, (spheres, first_child) in bodies.values():
        roots.append((joint, len(nodes)))
        children = np.r_[children, np.where(first_child, first_child + len(nodes), 0)]
        nodes = np.vstack([nodes, spheres])
    indices = [sorted(map(names.index, pair), key=roots.__getitem__) for pair in pairs]
    body_table, pair_table = (np.array(rows, int).reshape(-1, 2) for rows in (roots, indices))
    solids = np.empty((0, 3, 7))
    return Geometry(robot.chain, nodes, children, body_table, pair_table, solids), names


@lru_cache(maxsize=8)
def _link_trees(robot: Robot) -> dict[str, tuple[int, tuple[Array, np.ndarray]]]:
    spheres, trees = robot.spheres, {}
    for link in dict.fromkeys(spheres.link.tolist()):
        own = spheres.link == link
        trees[link] = spheres.joint[own][0], _tree(np.c_[spheres.centre, spheres.radius][own])
    return trees


def _tree(spheres: Array) -> tuple[Array, np.ndarray]:
    """Return the nodes and first children of a tree, halving each group along its longest side."""
    groups, nodes, children = [spheres], [], []
    for group in groups:
        centres, radii = group[:, :3], group[:, 3:]
        if len(group) == 1:
            nodes.append(group[0])
            children.append(0)
            continue
        low, high = (centres - radii).min(axis=0), (centres + radii).max(axis=0)
        middle = (low + high) / 2
        nodes.append([*middle, (np.linalg.norm(centres - middle, axis=1) + radii[:, 0]).max()])
        children.append(len(groups))
        order = centres[:, (high - low).argmax()].argsort()
        groups += [group[order[: len(group) // 2]], group[order[len(group) // 2 :]]]
    return np.array(nodes), np.array(children)


def _fill(obstacle: Obstacle) -> Array:
    """Return spheres that enclose a held object: one round each cell of a grid through it."""
    size = np.array(obstacle.size)
    if obstacle.type == "sphere":
        return np.array([[0, 0, 0, size[0]]])
    extent = size if obstacle.type == "box" else size[[0, 0, 1]] * (2, 2, 1)
    cell = _SMALLEST_CELL
    while (counts := np.ceil(extent / cell).astype(int)).prod() > _HELD_CELLS:
        cell *= 1.1
    half = extent / counts / 2
    centres = (2 * np.indices(counts).reshape(3, -1).T + 1) * half - extent / 2
    if obstacle.type == "cylinder":
        # Moving a centre onto a convex shape brings it no farther from any point of the shape.
        radial = np.hypot(centres[:, :1], centres[:, 1:2])
        centres[:, :2] *= size[0] / np.maximum(radial, size[0])
    return np.c_[centres, np.full(len(centres), np.linalg.norm(half))]
