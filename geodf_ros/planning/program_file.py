"""Goals and the steps of a program, as files spell them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Literal

from geodf_ros.collision.files.scene_file import frame_name
from geodf_ros.documents import parse, read_document
from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Axis, Plane, Task
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.moves import Grasp, Open, Program, Release, Straight
from geodf_ros.robot import Robot

Vector = tuple[float, float, float]

_MOVE_KEYS = {"constraints", "blend", "speed", "allow_contact"}
_KEYS = {
    "goal": _MOVE_KEYS,
    "goal_pose": _MOVE_KEYS | {"straight", "tool_speed"},
    "grasp": {"width", "force", "tolerance", "speed"},
    "release": {"width", "speed"},
    "open": {"speed"},
}
"""The key that makes each kind of step, and those that may go with it."""


@dataclass(frozen=True)
class PoseEntry:
    """Where link `frame` goes, in `relative_to` or the base; with no quaternion it may turn."""

    position: Vector
    quaternion_xyzw: tuple[float, float, float, float] | None = None
    frame: str = ""
    relative_to: str = ""


@dataclass(frozen=True)
class ConstraintEntry:
    """A constraint, with the fields of the `Constraint` message."""

    type: Literal["plane", "plane_and_axis", "axis"]
    direction: Vector
    point: Vector | None = None
    tool_axis: Vector | None = None
    frame: str = ""

    def __post_init__(self) -> None:
        if (self.point is None) != (self.type == "axis"):
            raise InputError("a plane takes a point and a direction; an axis, a direction alone")
        if self.tool_axis is not None and self.type != "axis":
            raise InputError("only an axis takes a tool_axis")

    def task(self) -> Task:
        """Return the task that this entry describes."""
        if self.point is None:
            return Axis(self.direction, self.tool_axis or (0, 0, 1), self.frame)
        return Plane(self.point, self.direction, self.type == "plane_and_axis", self.frame)


@dataclass(frozen=True)
class StepEntry:
    """One step: a move to `goal` or `goal_pose`, or `grasp`, `release` or `open`."""

    goal: tuple[float, ...] | None = None
    goal_pose: PoseEntry | None = None
    grasp: str | None = None
    release: str | None = None
    open: float | bool | None = None
    constraints: tuple[ConstraintEntry, ...] = ()
    straight: bool = False
    tool_speed: float | None = None
    blend: float = 0.0
    speed: float | None = None
    allow_contact: tuple[tuple[str, str], ...] = ()
    width: float | None = None
    force: float | None = None
    tolerance: float | None = None

    def __post_init__(self) -> None:
        kinds = [key for key in _KEYS if getattr(self, key) is not None]
        if len(kinds) != 1 or self.open is False:
            raise InputError(f"a step takes one of {', '.join(_KEYS)}")
        if stray := self._given().keys() - _KEYS[kinds[0]] - set(kinds):
            raise InputError(f"{', '.join(sorted(stray))} does not go with {kinds[0]}")
        if self.tool_speed is not None and not self.straight:
            raise InputError("tool_speed goes with `straight: true`")

    def request(self, robot: Robot | None = None) -> Request:
        """Return the step. Given the robot, the names of its links may be in any letter case."""
        given = self._given()
        if self.grasp is not None:
            return Grasp(given.pop("grasp"), **given)
        if self.release is not None:
            return Release(given.pop("release"), **given)
        if self.open is not None:
            del given["open"]
            return Open(None if self.open is True else self.open, **given)
        given["constraints"] = [entry.task() for entry in self.constraints]
        if (pose := given.pop("goal_pose", None)) is None:
            return Goal(joints=given.pop("goal"), **given)
        kind = Straight if given.pop("straight", False) else Goal
        names = {"link": pose.frame, "frame": pose.relative_to}
        given |= {key: frame_name(name, robot) if robot else name for key, name in names.items()}
        return kind(position=pose.position, quaternion_xyzw=pose.quaternion_xyzw, **given)

    def _given(self) -> dict[str, Any]:
        values = {field: getattr(self, field.name) for field in fields(self)}
        return {field.name: value for field, value in values.items() if value != field.default}


@dataclass(frozen=True)
class _ProgramFile:
    steps: tuple[StepEntry, ...]
    speed: float | None = None


def load_program(path: str | os.PathLike[str]) -> Program:
    """Read a program from a JSON or YAML file that holds `steps: [...]`, or that list alone.

    Raises:
        InputError: naming the file, the place in it and the cause.
    """
    data = read_document(path)
    try:
        file = parse(_ProgramFile, {"steps": data} if isinstance(data, list) else data)
        return Program(build_program(file.steps).steps, file.speed)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def build_program(entries: Sequence[StepEntry], robot: Robot | None = None) -> Program:
    """Return the program of some entries."""
    steps = []
    for index, entry in enumerate(entries):
        try:
            steps.append(entry.request(robot))
        except InputError as error:
            raise InputError(f"steps[{index}]: {error}") from None
    return Program(steps)
