"""The flow against the straight-line policy, under a constraint or with an obstacle in the way."""

import argparse
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial.transform import Rotation

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.fields import DistanceField, load_field
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.tasks import Axis, Plane, Task
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import LOWER, UPPER

_ROOM = 0.02
"""How far the ends of a pair are from everything, in m."""


class Pair(NamedTuple):
    """Two configurations (n,), and what stands between them."""

    start: Array
    goal: Array
    task: Task | None = None
    scene: Scene | None = None
    as_pose: bool = False


@dataclass(frozen=True)
class Trial:
    """One policy on all pairs.

    Attributes:
        lengths: each motion's metric length, NaN where it did not arrive.
        offset: the farthest that any motion left its plane, in m.
        tilt: the most that any tilted a held axis, in rad.
    """

    lengths: Array
    offset: float
    tilt: float

    @property
    def arrived(self) -> int:
        """How many motions reached their goal."""
        return int(np.isfinite(self.lengths).sum())

    def against(self, other: "Trial") -> float:
        """Return the ratio of total lengths, over the pairs on which both arrived."""
        both = np.isfinite(self.lengths + other.lengths)
        return float(self.lengths[both].sum() / other.lengths[both].sum()) if both.any() else np.nan


class StraightLine(DistanceField):
    """A stand-in for a field, whose flow points straight at the goal in joint space."""

    def __init__(self, field: DistanceField) -> None:
        self.robot = field.robot
        self.metric = field.metric

    def distance(self, q: ArrayLike, goal: ArrayLike) -> Array:
        """Return the joint distance, by which this policy ranks IK solutions."""
        return np.linalg.norm(np.subtract(q, goal), axis=-1)

    def toward(self, goal: ArrayLike) -> Callable[[Array], tuple[float, Array]]:
        """Return the joint distance, and the gradient whose descent is the straight line."""
        end = np.array(goal, dtype=float)
        return lambda q: (float(np.linalg.norm(q - end)), self.metric.tensor(q) @ (q - end))


def free_pairs(field: DistanceField, rng: np.random.Generator) -> Iterator[Pair]:
    """Yield random pairs with nothing between them but the arm itself and the floor."""
    while True:
        yield Pair(_draw(field.robot, (), rng), _draw(field.robot, (), rng))


def plane_pairs(field: DistanceField, rng: np.random.Generator) -> Iterator[Pair]:
    """Yield pairs on each kind of constraint in turn, the paper's first. Not all are connected."""
    while True:
        normal = rng.normal(size=3)
        for task in (
            Plane((0, 0, 0.3), (0, 0, -1), hold_axis=True),
            Plane((0.3, 0, 0.5), normal.tolist(), hold_axis=True),
            Plane((0.3, 0, 0.5), normal.tolist()),
            Axis((0, 0, -1)),
        ):
            yield Pair(_draw(field.robot, (task,), rng), _draw(field.robot, (task,), rng), task)


def pose_pairs(field: DistanceField, rng: np.random.Generator) -> Iterator[Pair]:
    """Yield the same pairs, with only the tool's pose as the goal: any IK solution will do."""
    return (pair._replace(as_pose=True) for pair in plane_pairs(field, rng))


def working_pairs(field: DistanceField, rng: np.random.Generator) -> Iterator[Pair]:
    """Yield the same pairs as two poses. The start is the posture that the arm takes from home.

    A random posture on a constraint often has the wrist bent over backwards, with no way out.
    """
    robot = field.robot
    for pair in pose_pairs(field, rng):
        first = _pose_goal(robot, pair.start)
        start = find_targets(first, robot.home, field, CollisionModel(robot), Settings())[0]
        yield pair._replace(start=start)


def obstacle_pairs(field: DistanceField, rng: np.random.Generator) -> Iterator[Pair]:
    """Yield pairs with a ball where the tool is halfway along the line, and along the geodesic."""
    for start, goal, *_ in free_pairs(field, rng):
        middles = {"line": (start + goal) / 2, "geodesic": field.geodesic(start, goal, 3)[1]}
        radius = rng.uniform(0.05, 0.1)
        centres = {name: field.robot.pose(q)[:3, 3].tolist() for name, q in middles.items()}
        scene = Scene(Obstacle(name, "sphere", [radius], at) for name, at in centres.items())
        if CollisionModel(field.robot, scene).clearance([start, goal]).min() > _ROOM:
            yield Pair(start, goal, scene=scene)


SCENARIOS = {
    "none": free_pairs,
    "plane": plane_pairs,
    "plane-to-pose": pose_pairs,
    "plane-pose-to-pose": working_pairs,
    "obstacle": obstacle_pairs,
}


def compare(field: DistanceField, scenario: str, pairs: int, seed: int = 0) -> dict[str, Trial]:
    """Return the trials of the whole planner, the flow alone, and the straight line alone."""
    drawn = list(islice(SCENARIOS[scenario](field, np.random.default_rng(seed)), pairs))
    alone = Settings(route_budget=0)
    unweighted = Settings(route_budget=0, projector="moore_penrose")
    policies = {
        "planner": Pipeline(field),
        "flow": Pipeline(field, settings=alone),
        "flow, Moore-Penrose": Pipeline(field, settings=unweighted),
        "line": Pipeline(StraightLine(field), settings=alone),
        "line, Moore-Penrose": Pipeline(StraightLine(field), settings=unweighted),
    }
    return {name: attempt(pipeline, drawn) for name, pipeline in policies.items()}


def attempt(pipeline: Pipeline, pairs: list[Pair]) -> Trial:
    """Plan every pair, and measure the departures from the constraints on the tool's pose."""
    field = pipeline.field
    lengths = []
    offset = 0.0
    tilt = 0.0
    for start, goal, task, scene, as_pose in pairs:
        pipeline.set_scene(scene or Scene())
        wanted = _pose_goal(field.robot, goal) if as_pose else Goal(joints=goal)
        motion = pipeline.plan(start, replace(wanted, constraints=[task] if task else []))
        lengths.append(field.metric.length(motion.positions) if motion.reached else np.nan)
        poses = np.array([field.robot.pose(q) for q in motion.positions])
        if isinstance(task, Plane):
            offset = max(offset, np.abs((poses[:, :3, 3] - task.point) @ task.normal).max())
        if isinstance(task, Axis) or (isinstance(task, Plane) and task.hold_axis):
            axis = task.direction if isinstance(task, Axis) else task.normal
            tilt = max(tilt, np.arccos(min((poses[:, :3, 2] @ axis).min(), 1)))
    return Trial(np.array(lengths), offset, tilt)


def _pose_goal(robot: Robot, q: Array) -> Goal:
    pose = robot.pose(q)
    return Goal(position=pose[:3, 3], quaternion_xyzw=Rotation.from_matrix(pose[:3, :3]).as_quat())


def _draw(robot: Robot, tasks: tuple[Task, ...], rng: np.random.Generator) -> Array:
    box = joint_box(robot.limits, 0.05)
    collision = CollisionModel(robot)
    while True:
        q = onto_tasks(tasks, robot, rng.uniform(box[LOWER], box[UPPER]), box)
        if q is not None and collision.clearance(q) > _ROOM:
            return q


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options."""
    parser.add_argument("--pairs", type=int, default=100, help="for each scenario")
    parser.add_argument("--scenarios", nargs="+", choices=SCENARIOS, default=list(SCENARIOS)[1:])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--robot", default="fr3")
    parser.add_argument("--metric", default="kinetic")


def run(args: argparse.Namespace) -> int:
    """Print a Markdown table."""
    field = load_field(args.robot, args.metric)
    print(
        "| Scenario | Policy | Arrived | Length over line | Over line, Moore-Penrose | mm | mrad |"
    )
    print("|---|---|---|---|---|---|---|")
    for scenario in args.scenarios:
        trials = compare(field, scenario, args.pairs, args.seed)
        for name, trial in trials.items():
            ratios = (trial.against(trials[line]) for line in ("line", "line, Moore-Penrose"))
            cells = [f"{ratio:.3f}" for ratio in ratios]
            cells += [
                f"{1e3 * e:.2f}" if "plane" in scenario else "" for e in (trial.offset, trial.tilt)
            ]
            print(f"| {scenario} | {name} | {trial.arrived} | {' | '.join(cells)} |", flush=True)
    return 0
