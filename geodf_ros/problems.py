"""Problem files: a robot, a metric, and a batch of starts and goals to plan one after another."""

import logging
import math
import os
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision.files.scene_file import ObstacleEntry, build_scene
from geodf_ros.documents import parse, read_document
from geodf_ros.documents.locator import Locator
from geodf_ros.documents.paths import as_path
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.importer.changes import ExtraLink, change_arm, found_from
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.execution.goal_handle import refusal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.program_file import ConstraintEntry, PoseEntry, StepEntry, build_program
from geodf_ros.robot import Robot

__all__ = [
    "ConstraintEntry",
    "PoseEntry",
    "ProblemEntry",
    "ProblemFile",
    "load_problems",
    "result_entry",
    "solve_all",
]

MAX_PROBLEMS = 10_000

Label = int | float | str

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class ProblemEntry:
    """One problem. The lengths and the duration are for scoring, and are not read here."""

    start: tuple[float, ...]
    id: Label | None = None
    goal: tuple[float, ...] | None = None
    goal_pose: PoseEntry | None = None
    obstacles: tuple[ObstacleEntry, ...] = ()
    constraints: tuple[ConstraintEntry, ...] = ()
    line_length: Any = None
    best_known_length: Any = None
    steps: tuple[StepEntry, ...] | None = None
    straight: bool = False
    tool_speed: float | None = None
    allow_contact: tuple[tuple[str, str], ...] = ()
    width: float | None = None
    line_duration: Any = None

    def __post_init__(self) -> None:
        if [self.goal, self.goal_pose, self.steps].count(None) != 2:
            raise InputError("give either goal or goal_pose, or else steps")
        of_a_move = self.constraints or self.straight or self.allow_contact
        if self.steps is not None and (of_a_move or self.tool_speed is not None):
            raise InputError(
                "give constraints, straight, tool_speed and allow_contact in the steps"
            )

    def make_goal(self, robot: Robot) -> Request:
        """Return the goal with its constraints, or the program."""
        if self.steps is not None:
            return build_program(self.steps, robot)
        move = StepEntry(
            goal=self.goal,
            goal_pose=self.goal_pose,
            constraints=self.constraints,
            straight=self.straight,
            tool_speed=self.tool_speed,
            allow_contact=self.allow_contact,
        )
        return move.request(robot)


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
    tool_point: tuple[float, ...] | None = None
    hand: bool = True
    extra_links: tuple[ExtraLink, ...] = ()
    base_pose: tuple[float, ...] | None = None

    def arm(self, stock: Robot) -> Robot:
        """Return the arm with the file's changes."""
        return change_arm(
            stock,
            tool_point=self.tool_point,
            hand=self.hand,
            extra_links=self.extra_links,
            base_pose=self.base_pose,
        )

    def __post_init__(self) -> None:
        if len(self.problems) > MAX_PROBLEMS:
            raise InputError(
                f"{len(self.problems):,} problems, but a file holds at most {MAX_PROBLEMS:,}"
            )


def load_problems(path: str | os.PathLike[str]) -> ProblemFile:
    """Return a problem file, with its setting checked."""
    file = parse(ProblemFile, read_document(path), str(path))
    return replace(file, extra_links=tuple(found_from(path, file.extra_links)))


def solve_all(
    file: ProblemFile, pipeline: Pipeline, path: str | os.PathLike[str] | None = None
) -> Iterator[tuple[Label, Motion]]:
    """Yield each problem's id and motion. One that cannot be read ends as `INVALID_GOAL`.

    Args:
        file: the problems.
        pipeline: what plans them. The time to read each one's meshes counts as planning time.
        path: of the file, beside which those meshes are looked for.
    """
    robot = pipeline.field.robot
    locator = Locator(as_path(path)) if path else None
    seen = set()
    for number, data in enumerate(file.problems, 1):
        label = _label(data, number)
        try:
            if label in seen:
                raise InputError(f"the id {label!r:.60} is given twice")
            seen.add(label)
            entry = parse(ProblemEntry, data, f"problem {number}")
            began = time.perf_counter()
            goal = entry.make_goal(robot)
            pipeline.set_scene(build_scene(entry.obstacles, robot, locator).with_width(entry.width))
            motion = _delayed(time.perf_counter() - began, pipeline.plan(entry.start, goal))
        except GeodfError as error:
            motion = _unplanned(refusal(error), pipeline)
        except Exception as error:  # which must not cost the rest of the batch
            _log.exception("problem %d failed", number)
            failure = Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r:.200}.")
            motion = _unplanned(failure, pipeline)
        yield label, motion


def result_entry(label: Label, motion: Motion) -> dict[str, Any]:
    """Return a motion as the result file holds it."""
    return {
        "id": label,
        "status": motion.code.name.lower(),
        "message": motion.message,
        "planning_time": motion.planning_time,
        "first_motion_time": motion.first_motion_time,
        "step_ends": list(motion.step_ends),
        "time_step": motion.time_step,
        "positions": motion.positions.tolist(),
    }


def _unplanned(outcome: Outcome, pipeline: Pipeline) -> Motion:
    return Motion(*outcome, pipeline.controller.period, np.empty((0, pipeline.field.robot.dof)), 0)


def _delayed(seconds: float, motion: Motion) -> Motion:
    first = motion.first_motion_time and motion.first_motion_time + seconds
    return replace(motion, planning_time=motion.planning_time + seconds, first_motion_time=first)


def _label(data: Any, number: int) -> Label:
    """Return a problem's id whatever else is wrong with it or, without one, its number."""
    for key, value in data.items() if isinstance(data, dict) else ():
        usable = type(value) in (int, str) or (type(value) is float and math.isfinite(value))
        if usable and str(key).strip().lower() == "id":
            return value
    return number
