"""Pack a robot and a scene into a `Geometry`, and decide which things must not touch."""

from collections.abc import Sequence
from difflib import get_close_matches
from functools import lru_cache

import numpy as np

from geodf_ros.collision.bodies import Body, exact_body, held_body, link_bodies
from geodf_ros.collision.kernels.convex import FLOOR, SPHERE
from geodf_ros.collision.kernels.layout import Geometry
from geodf_ros.collision.kernels.solids import Solid, make_table
from geodf_ros.collision.scene import MAX_HELD, Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.frames import FrameError, Frames
from geodf_ros.robot.model import Robot

_FLOOR = Solid(FLOOR)
_FLOOR_ROW = _FLOOR.row(np.eye(4))


def pack(robot: Robot, scene: Scene, floor: bool) -> tuple[Geometry, list[str], list[str]]:
    """Return the geometry, the names of its bodies and the names of its solids."""
    if any(obstacle.frame for obstacle in scene):
        try:
            scene = Scene(map(_frames(robot).place, scene), scene.width, scene.allowed)
        except FrameError as error:  # it is the scene that is wrong, and not a goal
            raise InputError(str(error)) from None
    held = scene.held(robot)
    standing = [obstacle for obstacle in scene if obstacle.frame in ("", robot.base_frame)]
    arm, bodies = _pack_arm(robot, held, scene.width)
    rows = [obstacle.row for obstacle in standing] + [_FLOOR_ROW] * floor
    solids = [obstacle.solid for obstacle in standing] + [_FLOOR] * floor
    joints = arm.bodies[:, :1]
    checked = np.repeat(joints > 0, len(solids), axis=1)
    if floor:
        checked[:, -1:] = joints > _level_joints(robot)
    checked[arm.bodies[:, 4] > 0] = False
    geometry = arm._replace(solids=make_table(rows, solids), checked=checked)
    if scene.allowed:
        geometry = _allow(geometry, scene.allowed, _groups(robot, bodies, standing, floor))
    body_names = [f"the held {body.name!r}" if body.held else body.name for body in bodies]
    solid_names = [f"obstacle {obstacle.name!r}" for obstacle in standing] + ["the floor"] * floor
    return geometry, body_names, solid_names


_frames = lru_cache(maxsize=8)(Frames)


@lru_cache(maxsize=16)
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


@lru_cache(maxsize=8)
def _level_joints(robot: Robot) -> int:
    """Return how many joints, from the base, cannot change the height of what they carry.

    Their links rest as near the floor as they were built, so they are not checked against it.
    """
    up = np.array([0.0, 0.0, 1.0])
    for count, joint in enumerate(robot.chain):
        up = up @ joint[:, :3]
        rise = up @ joint[:, 4] if joint[0, 5] else np.linalg.norm(np.cross(up, joint[:, 4]))
        if abs(rise) > 1e-4:
            return count
    return robot.dof


def _groups(
    robot: Robot, bodies: Sequence[Body], standing: Sequence[Obstacle], floor: bool
) -> dict[str, list[int]]:
    """Return what each name stands for: bodies as i, solids as -1 - s. An obstacle's name wins."""
    links = {link: [link] for link in robot.links}
    if robot.hand is not None:
        fingers = list(robot.hand.finger_links)
        links = {"fingers": fingers, "hand": [robot.hand.link, *fingers]} | links
    own = [(i, body.name) for i, body in enumerate(bodies) if not body.held]
    groups = {name: [i for i, link in own if link in group] for name, group in links.items()}
    groups["floor"] = [-1 - len(standing)] * floor
    groups |= {body.name: [i] for i, body in enumerate(bodies) if body.held}
    return groups | {obstacle.name: [-1 - s] for s, obstacle in enumerate(standing)}


def _allow(
    geometry: Geometry, allowed: Sequence[tuple[str, str]], groups: dict[str, list[int]]
) -> Geometry:
    """Return the geometry without the pairs that may touch."""
    for name in (name for pair in allowed for name in pair if name not in groups):
        nearest = "".join(
            f" (the nearest is {n!r})" for n in get_close_matches(name[:80], groups, 1)
        )
        raise InputError(
            f"cannot allow contact with {name!r:.80}: there is no such name{nearest}; "
            "use an obstacle, a link, fingers, hand or floor"
        )
    free = {(min(i, j), max(i, j)) for a, b in allowed for i in groups[a] for j in groups[b]}
    checked = geometry.checked.copy()
    for other, body in free:
        if other < 0 <= body:
            checked[body, -1 - other] = False
    kept = [(min(pair), max(pair)) not in free for pair in geometry.pairs.tolist()]
    return geometry._replace(pairs=geometry.pairs[np.array(kept, bool)], checked=checked)
