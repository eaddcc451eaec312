"""Seeded scenes in which the hand has to go into a shelf or a bin, or round a table's edge.

The kinds follow MotionBenchMaker's (Chamzas et al., 2022). As there, the goal is any free IK
solution of a grasp, however far it is from the start.
"""

from collections.abc import Callable, Iterator
from itertools import cycle
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.ik import solver
from geodf_ros.motion.margins import LIMIT_ROOM, joint_box
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import LOWER, UPPER

CLEARANCE = 0.004
"""The least distance in m of a start or a goal from everything."""

_CAN = (0.03, 0.14)
_FROM_THE_SIDE = np.array([[0.0, 0, 1], [0, -1, 0], [1, 0, 0]])
_FROM_ABOVE = np.diag([1.0, -1, -1])

Part = tuple[str, tuple[float, ...], tuple[float, float, float]]
"""An obstacle's type, size and centre."""


class Layout(NamedTuple):
    """Furniture in front of the arm, and the tool's poses (4, 4) at the goal and at the start."""

    parts: list[Part]
    goal: Array
    start: Array | None = None


def _pose(rotation: Array, position: tuple[float, float, float]) -> Array:
    pose = np.eye(4)
    pose[:3, :3] = rotation
    pose[:3, 3] = position
    return pose


def _shelf(rng: np.random.Generator) -> Layout:
    front = rng.uniform(0.4, 0.65)
    width = rng.uniform(0.5, 1.0)
    gap = rng.uniform(0.24, 0.34)
    lowest = rng.uniform(-0.1, 0.2)
    boards = int(rng.integers(2, 5))
    height = gap * (boards - 1)
    parts: list[Part] = [
        ("box", (0.8, width, 0.04), (front + 0.4, 0, lowest + level * gap))
        for level in range(boards)
    ]
    for side in (-width / 2, width / 2):
        parts.append(("box", (0.8, 0.04, height), (front + 0.4, side, lowest + height / 2)))
    for _ in range(3 * (boards - 1)):
        x = front + rng.uniform(0.1, 0.4)
        y = rng.uniform(-1, 1) * (width / 2 - 0.08)
        z = lowest + gap * rng.integers(boards - 1) + 0.09
        parts.append(("cylinder", _CAN, (x, y, z)))
    return Layout(parts, _pose(_FROM_THE_SIDE, (x - 0.03, y, z + 0.03)))


def _bin(rng: np.random.Generator) -> Layout:
    middle = rng.uniform(0.5, 0.7)
    width = rng.uniform(0.45, 0.7)
    depth = rng.uniform(0.3, 0.55)
    bottom = rng.uniform(-0.4, -0.15)
    parts: list[Part] = [("box", (width, width, 0.04), (middle, 0, bottom))]
    for side in (-width / 2, width / 2):
        parts.append(("box", (width, 0.04, depth), (middle, side, bottom + depth / 2)))
        parts.append(("box", (0.04, width, depth), (middle + side, 0, bottom + depth / 2)))
    parts.append(("box", (0.04, width, width), (middle + width / 2, 0, bottom + depth + width / 2)))
    x, y = rng.uniform(-1, 1, 2) * (width / 2 - 0.12)
    parts.append(("cylinder", _CAN, (middle + x, y, bottom + 0.09)))
    return Layout(parts, _pose(_FROM_ABOVE, (middle + x, y, bottom + 0.16)))


def _table(rng: np.random.Generator) -> Layout:
    front = rng.uniform(0.4, 0.55)
    top = rng.uniform(0.1, 0.35)
    parts: list[Part] = [("box", (1.0, 1.8, 0.04), (front + 0.5, 0, top - 0.02))]
    for _ in range(6):
        size = rng.uniform((0.02, 0.02, 0.1), (0.2, 0.2, 0.4))
        place = (front + rng.uniform(0.1, 0.5), rng.uniform(-0.6, 0.6), top + size[2] / 2)
        parts.append(("box", tuple(size), place))
    x = front + rng.uniform(0.1, 0.35)
    y = rng.uniform(-0.5, 0.5)
    parts.append(("cylinder", _CAN, (x, y, top + 0.07)))
    return Layout(parts, _pose(_FROM_THE_SIDE, (x - 0.03, y, top + 0.1)))


def _under_the_table(rng: np.random.Generator) -> Layout:
    layout = _table(rng)
    x, _, z = layout.goal[:3, 3]
    below = (x, rng.uniform(-0.4, 0.4), z - rng.uniform(0.25, 0.4))
    return layout._replace(start=_pose(_FROM_THE_SIDE, below))


LAYOUTS: tuple[Callable[[np.random.Generator], Layout], ...] = (
    _shelf,
    _bin,
    _shelf,
    _table,
    _shelf,
    _under_the_table,
)


def draw_clutter(robot: Robot, rng: np.random.Generator) -> Iterator[tuple[Array, Array, Scene]]:
    """Yield a start (n,), a goal (n,) and their scene, without end. There is no floor."""
    for make in cycle(LAYOUTS):
        while (problem := _place(make(rng), robot, rng)) is None:
            pass
        yield problem


def _place(
    layout: Layout, robot: Robot, rng: np.random.Generator
) -> tuple[Array, Array, Scene] | None:
    """Turn a layout about the base; return its problem, if both ends have a free posture."""
    turn = Rotation.from_rotvec([0, 0, rng.uniform(-1.5, 1.5)])
    scene = Scene(
        Obstacle(f"{kind}_{number}", kind, size, turn.apply(centre), turn.as_quat())
        for number, (kind, size, centre) in enumerate(layout.parts)
    )
    collision = CollisionModel(robot, scene, floor=False)
    box = joint_box(robot.limits, LIMIT_ROOM)
    joint, mount = robot.mount(None)
    ends = []
    for pose in (layout.start, layout.goal):
        postures = robot.home[None]
        if pose is not None:
            poses = np.array([mount, _pose(turn.as_matrix(), (0, 0, 0)) @ pose])
            seeds = rng.uniform(box[LOWER], box[UPPER], (16, robot.dof))
            found, solved = solver.solve(robot.chain, joint, poses, 6, seeds, box, 120)
            postures = found[solved]
        free = postures[collision.clearance(postures, CLEARANCE) >= CLEARANCE]
        if not len(free):
            return None
        ends.append(free[0])
    return ends[0], ends[1], scene
