"""Problem files: a robot, a metric, and a batch of starts and goals to plan one after another."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from geodf_ros.collision.scene_file import ObstacleEntry, build_scene, frame_name
from geodf_ros.documents import parse, read_document
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.motion.tasks import Axis, Plane, Task
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.goal_handle import refusal
from geodf_ros.robot import Robot

MAX_PROBLEMS = 10_000

Label = int | float | str
Vector = tuple[float, float, float]


@dataclass(frozen=True)
class PoseEntry:
    """Where the link `frame` goes, in the base frame; without a quaternion it is free to turn."""

    position: Vector
    quaternion_xyzw: tuple[float, float, float, float] | None = None
    frame: str = ""


@dataclass(frozen=True)
class ConstraintEntry:
    """A constraint, with the fields of the `Constraint` message."""

    type: Literal["plane", "plane_and_axis", "axis"]
    direction: Vector
    point: Vector | None = None

    def __post_init__(self) -> None:
        if (self.point is None) != (self.type == "axis"):
            raise InputError("a plane takes a point and a direction; an axis, a direction alone")

    def task(self) -> Task:
        """Return the task that this entry describes."""
        if self.point is None:
            return Axis(self.direction)
        return Plane(self.point, self.direction, hold_axis=self.type == "plane_and_axis")


@dataclass(frozen=True)
class ProblemEntry:
    """One problem. The two lengths are for whoever scores the result, and are never read here."""

    start: tuple[float, ...]
    id: Label | None = None
    goal: tuple[float, ...] | None = None
    goal_pose: PoseEntry | None = None
    obstacles: tuple[ObstacleEntry, ...] = ()
    constraints: tuple[ConstraintEntry, ...] = ()
    line_length: Any = None
    best_known_length: Any = None

    def __post_init__(self) -> None:
        if (self.goal is None) == (self.goal_pose is None):
            raise InputError("give either goal or goal_pose")

    def make_goal(self, robot: Robot) -> Goal:
        """Return the goal, with its constraints."""
        tasks = [entry.task() for entry in self.constraints]
        if (pose := self.goal_pose) is None:
            return Goal(joints=self.goal, constraints=tasks)
        return Goal(
            position=pose.position,
            quaternion_xyzw=pose.quaternion_xyzw,
            link=frame_name(pose.frame, robot),
            constraints=tasks,
        )


@dataclass(frozen=True)
class ProblemFile:
    """The setting, and the problems as plain data, so that a bad one spoils only itself.

    A robot, metric, rotors or energy that is not given is the checkpoint's, as in `load_field`.
    """

    problems: tuple[Any, ...]
    robot: str = ""
    metric: str = ""
    total_energy: float | None = None
    rotors: bool | None = None
    collisions: bool = True
    floor: bool = False

    def __post_init__(self) -> None:
        if len(self.problems) > MAX_PROBLEMS:
            raise InputError(
                f"{len(self.problems):,} problems, but a file holds at most {MAX_PROBLEMS:,}"
            )


def load_problems(path: str | os.PathLike[str]) -> ProblemFile:
    """Return a problem file, with its setting checked."""
    return parse(ProblemFile, read_document(path), str(path))


def solve_all(file: ProblemFile, pipeline: Pipeline) -> Iterator[tuple[Label, Motion]]:
    """Yield each problem's id and motion. One that cannot be read ends as `INVALID_GOAL`."""
    robot, seen = pipeline.field.robot, set()
    for number, data in enumerate(file.problems, 1):
        label = _label(data, number)
        try:
            if label in seen:
                raise InputError(f"the id {label!r:.60} is given twice")
            seen.add(label)
            entry = parse(ProblemEntry, data, f"problem {number}")
            goal = entry.make_goal(robot)
            pipeline.set_scene(build_scene(entry.obstacles, robot))
            motion = pipeline.plan(entry.start, goal)
        except GeodfError as error:
            motion = Motion(
                *refusal(error), pipeline.controller.period, np.empty((0, robot.dof)), 0
            )
        yield label, motion


def result_entry(label: Label, motion: Motion) -> dict[str, Any]:
    """Return a motion as the result file holds it."""
    return {
        "id": label,
        "status": motion.code.name.lower(),
        "message": motion.message,
        "planning_time": motion.planning_time,
        "time_step": motion.time_step,
        "positions": motion.positions.tolist(),
    }


def _label(data: Any, number: int) -> Label:
    """Return a problem's id whatever else is wrong with it or, without one, its number."""
    for key, value in data.items() if isinstance(data, dict) else ():
        usable = type(value) in (int, str) or (type(value) is float and math.isfinite(value))
        if usable and str(key).strip().lower() == "id":
            return value
    return number
