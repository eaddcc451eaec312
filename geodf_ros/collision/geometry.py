"""Pack a robot and a scene into a `Geometry`, and decide which things must not touch."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from geodf_ros.collision.bodies import Body, exact_body, held_body, link_bodies
from geodf_ros.collision.kernels.convex import FLOOR, SPHERE
from geodf_ros.collision.kernels.layout import (
    IS_MAGNIFIED,
    JOINT,
    Geometry,
)
from geodf_ros.collision.kernels.solids import Solid, make_table
from geodf_ros.collision.scene import MAX_HELD, Obstacle, Pairs, Scene
from geodf_ros.errors import InputError
from geodf_ros.frames import FrameError, Frames
from geodf_ros.robot.kinematics import IS_PRISMATIC, JOINT_AXIS, JOINT_TRAITS
from geodf_ros.robot.model import Robot

Groups = dict[str, list[int]]

_FLOOR = Solid(FLOOR)
_FLOOR_ROW = _FLOOR.row(np.eye(4))


class Packing(NamedTuple):
    """A robot and a scene as the kernels read them, before any contact is allowed.

    Attributes:
        geometry: with every pair that can meet.
        body_names: for messages.
        solid_names: likewise.
        groups: gives what each name stands for: bodies as i, and solids as -1 - s.
    """

    geometry: Geometry
    body_names: list[str]
    solid_names: list[str]
    groups: Callable[[], Groups]


def pack(robot: Robot, scene: Scene, floor: bool) -> tuple[Geometry, list[str], list[str]]:
    """Return the geometry, the names of its bodies and the names of its solids."""
    packing = pack_whole(robot, scene, floor)
    return without_pairs(packing, scene.allowed), packing.body_names, packing.solid_names


def pack_whole(robot: Robot, scene: Scene, floor: bool) -> Packing:
    """Return the packing, or raise an `InputError` if the scene does not suit the robot."""
    if any(obstacle.frame for obstacle in scene):
        try:
            scene = Scene(map(_frames(robot).place, scene), scene.width, scene.allowed)
        except FrameError as error:  # it is the scene that is wrong, and not a goal
            raise InputError(str(error)) from None
    held = scene.held(robot)
    standing = [obstacle for obstacle in scene if obstacle.frame in ("", robot.base_frame)]
    arm, bodies = _packed_arm(robot, held, scene.width)
    rows = [obstacle.row for obstacle in standing] + [_FLOOR_ROW] * floor
    solids = [obstacle.solid for obstacle in standing] + [_FLOOR] * floor
    joints = arm.bodies[:, JOINT, None]
    checked = np.repeat(joints > 0, len(solids), axis=1)
    if floor:
        checked[:, -1:] = joints > _level_joints(robot)
    checked[arm.bodies[:, IS_MAGNIFIED] > 0] = False
    geometry = arm._replace(solids=make_table(rows, solids), checked=checked)
    body_names = [f"the held {body.name!r}" if body.held else body.name for body in bodies]
    solid_names = [f"obstacle {obstacle.name!r}" for obstacle in standing] + ["the floor"] * floor
    packing = Packing(
        geometry, body_names, solid_names, cache(partial(_groups, robot, bodies, standing, floor))
    )
    check_names(packing, scene.allowed)
    return packing


_frames = lru_cache(maxsize=8)(Frames)


def _packed_arm(
    robot: Robot, held: tuple[Obstacle, ...], width: float | None
) -> tuple[Geometry, list[Body]]:
    """Return `_pack_arm` from a cache. A held mesh may be large, so it is not kept once gone."""
    if any(each.surface for each in held):
        return _arms_with_surfaces(robot, held, width)
    _arms_with_surfaces.cache_clear()
    return _plain_arms(robot, held, width)


def _pack_arm(
    robot: Robot, held: tuple[Obstacle, ...], width: float | None
) -> tuple[Geometry, list[Body]]:
    if len(held) > MAX_HELD:
        raise InputError(f"the hand holds at most {MAX_HELD} objects")
    links = link_bodies(robot, width)
    index = {link.name: i for i, link in enumerate(links)}
    pairs = [(index[first], index[second]) for first, second in robot.self_collision_pairs]
    bodies = links + [held_body(robot, obstacle) for obstacle in held]
    for i in range(len(links), len(bodies)):
        pairs += [(index[link.name], i) for link in links if link.joint <= bodies[i].joint - 2]
    exact = list(dict.fromkeys(link for pair in robot.exact_pairs for link in pair))
    pairs += [
        (len(bodies) + exact.index(a), len(bodies) + exact.index(b)) for a, b in robot.exact_pairs
    ]
    bodies += [exact_body(robot, link) for link in exact]
    nodes = np.empty((0, 4))
    children = np.empty(0, int)
    pieces = [(Solid(SPHERE), np.eye(4))]
    table = []
    for body in bodies:
        table.append((body.joint, len(nodes), body.held, bool(body.pieces), body.magnified))
        shift = np.select([body.children > 0, body.children < 0], [len(nodes), 1 - len(pieces)])
        children = np.r_[children, body.children + shift]
        nodes = np.vstack([nodes, body.nodes])
        pieces += body.pieces
    up = -robot.gravity_vector / (np.linalg.norm(robot.gravity_vector) or 1.0)
    geometry = Geometry(
        robot.chain,
        nodes,
        children,
        bodies=np.array(table, int).reshape(-1, 5),
        pairs=np.array([sorted(pair, key=table.__getitem__) for pair in pairs], int).reshape(-1, 2),
        solids=make_table([], []),
        pieces=make_table([solid.row(pose) for solid, pose in pieces], [s for s, _ in pieces]),
        up=tuple(up.tolist()),
    )
    return geometry, bodies


_plain_arms = lru_cache(maxsize=16)(_pack_arm)
_arms_with_surfaces = lru_cache(maxsize=2)(_pack_arm)


@lru_cache(maxsize=8)
def _level_joints(robot: Robot) -> int:
    """Return how many joints, from the base, cannot change the height of what they carry.

    Their links rest as near the floor as they were built, so they are not checked against it.
    """
    up = np.array([0.0, 0.0, 1.0])
    for count, joint in enumerate(robot.chain):
        up = up @ joint[:, :3]
        axis = joint[:, JOINT_AXIS]
        slides = joint[IS_PRISMATIC, JOINT_TRAITS]
        rise = up @ axis if slides else np.linalg.norm(np.cross(up, axis))
        if abs(rise) > 1e-4:
            return count
    return robot.dof


def _groups(
    robot: Robot, bodies: Sequence[Body], standing: Sequence[Obstacle], floor: bool
) -> Groups:
    """Return what each name stands for: bodies as i, solids as -1 - s.

    An obstacle's name wins over a link's. One that is called `floor` counts with the floor.
    """
    links = {link: [link] for link in robot.links}
    if robot.hand is not None:
        fingers = list(robot.hand.finger_links)
        links = {"fingers": fingers, "hand": [robot.hand.link, *fingers]} | links
    own = [(i, body.name) for i, body in enumerate(bodies) if not body.held]
    groups = {name: [i for i, link in own if link in group] for name, group in links.items()}
    groups["floor"] = [-1 - len(standing)] * floor
    groups |= {body.name: [i] for i, body in enumerate(bodies) if body.held}
    named = {obstacle.name: [-1 - s] for s, obstacle in enumerate(standing)}
    return groups | named | {"floor": groups["floor"] + named.get("floor", [])}


def check_names(packing: Packing, pairs: Pairs) -> None:
    """Refuse to allow contact with what is not there."""
    groups = packing.groups() if pairs else {}
    for name in (name for pair in pairs for name in pair if name not in groups):
        nearest = "".join(
            f" (the nearest is {n!r})" for n in get_close_matches(name[:80], groups, 1)
        )
        raise InputError(
            f"cannot allow contact with {name!r:.80}: there is no such name{nearest}; "
            "use an obstacle, a link, fingers, hand or floor"
        )


def without_pairs(packing: Packing, allowed: Pairs) -> Geometry:
    """Return the geometry without the pairs that may touch. A name that is gone allows nothing."""
    geometry = packing.geometry
    if not allowed:
        return geometry
    groups = packing.groups()
    free = {
        (min(i, j), max(i, j))
        for first, second in allowed
        for i in groups.get(first, ())
        for j in groups.get(second, ())
    }
    checked = geometry.checked.copy()
    for other, body in free:
        if other < 0 <= body:
            checked[body, -1 - other] = False
    kept = [(min(pair), max(pair)) not in free for pair in geometry.pairs.tolist()]
    return geometry._replace(pairs=geometry.pairs[np.array(kept, bool)], checked=checked)


def only_pairs(packing: Packing, robot: Robot, lasting: Pairs, passing: Pairs) -> Geometry:
    """Return the geometry of just those allowed contacts whose speed is to be bounded.

    Two kinds are left out, since they may touch for good: parts of the arm that the scene lets
    touch each other, and links that only turn on the spot, as one does in its pedestal.

    Args:
        packing: of the robot and the scene.
        robot: the arm.
        lasting: the pairs that the scene allows.
        passing: those that one move allows.
    """
    whole = packing.geometry
    before = without_pairs(packing, lasting)
    after = without_pairs(packing, lasting + passing)
    can_travel = whole.bodies[:, JOINT, None] > _level_joints(robot)
    checked = whole.checked & ~after.checked & can_travel
    kept = set(map(tuple, after.pairs.tolist()))
    freed = [tuple(pair) not in kept for pair in before.pairs.tolist()]
    return whole._replace(pairs=before.pairs[np.array(freed, bool)], checked=checked)
