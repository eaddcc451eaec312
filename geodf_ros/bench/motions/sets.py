"""The problem sets, drawn from a seed, as problem files hold them."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path, miss
from geodf_ros.bench.motions.clutter import draw_clutter
from geodf_ros.collision import CollisionModel, Obstacle
from geodf_ros.fields import DistanceField, load_field
from geodf_ros.motion.margins import joint_box
from geodf_ros.robot import Robot

Document = dict[str, Any]
Draw = Callable[[Robot, np.random.Generator], Iterator[Document]]

_CLEARANCE = 0.02
"""How far in m a random posture is from the floor and from itself."""

_LIMIT_ROOM = 0.05
_TABLE = (0.35, -0.3, 0.08), (0.65, 0.3, 0.4)
"""The corners, in m, of the space in which small moves are made."""


def _postures(robot: Robot, rng: np.random.Generator) -> Iterator[Array]:
    collision = CollisionModel(robot)
    while True:
        lower, upper = joint_box(robot.limits, _LIMIT_ROOM)
        q = rng.uniform(lower, upper)
        if collision.clearance(q, _CLEARANCE) >= _CLEARANCE:
            yield q


def _pose_entry(robot: Robot, q: Array) -> Document:
    pose = robot.pose(q)
    return {
        "frame": robot.tool_frame,
        "position": pose[:3, 3].tolist(),
        "quaternion_xyzw": Rotation.from_matrix(pose[:3, :3]).as_quat().tolist(),
    }


def _obstacle_entry(obstacle: Obstacle) -> Document:
    size = list(obstacle.size)
    sizes = {"size": size} if obstacle.type == "box" else {"radius": size[0], "height": size[1]}
    place = {"position": list(obstacle.position), "quaternion_xyzw": list(obstacle.quaternion_xyzw)}
    return {"type": obstacle.type} | sizes | place


def _joint_goals(robot: Robot, rng: np.random.Generator) -> Iterator[Document]:
    postures = _postures(robot, rng)
    for start in postures:
        yield {"start": start.tolist(), "goal": next(postures).tolist()}


def _pose_goals(robot: Robot, rng: np.random.Generator) -> Iterator[Document]:
    postures = _postures(robot, rng)
    for start in postures:
        yield {"start": start.tolist(), "goal_pose": _pose_entry(robot, next(postures))}


def _small_moves(robot: Robot, rng: np.random.Generator) -> Iterator[Document]:
    """Yield moves of 2 to 20 cm with the tool pointing down, which turn it by up to 0.3 rad."""
    while True:
        way = rng.normal(size=3)
        position = rng.uniform(*_TABLE)
        aim = position + way * rng.uniform(0.02, 0.2) / np.linalg.norm(way)
        yaws = rng.uniform(-1, 1) + np.array([0, rng.uniform(-0.3, 0.3)])
        turns = Rotation.from_euler("xz", np.c_[np.full(2, np.pi), yaws]).as_matrix()
        start = gauss_newton_path(robot, robot.home, position, turns[0])[-1]
        end = gauss_newton_path(robot, start, aim, turns[1])[-1]
        if aim[2] > _TABLE[0][2] and miss(robot, end, aim, turns[1]) < 1e-3:
            yield {"start": start.tolist(), "goal_pose": _pose_entry(robot, end)}


def _clutter(robot: Robot, rng: np.random.Generator) -> Iterator[Document]:
    for start, goal, scene in draw_clutter(robot, rng):
        obstacles = [_obstacle_entry(obstacle) for obstacle in scene]
        yield {"start": start.tolist(), "goal": goal.tolist(), "obstacles": obstacles}


_FR3 = {"robot": "fr3", "metric": "kinetic", "rotors": True, "collisions": True, "floor": True}
_PAPER = {"robot": "panda", "metric": "jacobi", "total_energy": 131.4, "rotors": False}

SETS: dict[str, tuple[Document, Draw]] = {
    "joint": (_FR3, _joint_goals),
    "pose": (_FR3, _pose_goals),
    "small": (_FR3, _small_moves),
    "clutter": (_FR3 | {"robot": "panda", "floor": False}, _clutter),
    "paper": (_PAPER | {"collisions": False, "floor": False}, _joint_goals),
}
"""Each set's setting, and what draws its problems."""


def draw_set(name: str, count: int, seed: int) -> Document:
    """Return a problem file's content. A larger `count` adds to the same first problems."""
    setting, draw = SETS[name]
    rng = np.random.default_rng([seed, list(SETS).index(name)])
    problems = islice(draw(Robot.load(setting["robot"]), rng), count)
    return setting | {"problems": [{"id": k} | each for k, each in enumerate(problems, 1)]}


def field_of(setting: Document) -> DistanceField:
    """Return the shipped field for a set's setting."""
    return load_field(
        setting["robot"],
        setting["metric"],
        rotors=setting["rotors"],
        total_energy=setting.get("total_energy"),
    )
