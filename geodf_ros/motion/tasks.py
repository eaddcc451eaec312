"""Constraints that the arm keeps all the way to a goal; the flow runs in their null space."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geodf_ros.arrays import Array, finite_vector, unit_vector
from geodf_ros.codes import Code
from geodf_ros.compiling import kernel
from geodf_ros.errors import GoalError, InputError
from geodf_ros.robot import Robot
from geodf_ros.robot.kinematics import (
    column,
    cross,
    dot,
    forward,
    joint_twist,
    rotate,
    to_base,
    to_local,
)

MAX_TASK_ROWS = 6
"""How many equations a goal's tasks may have between them."""


class Task(ABC):
    """A constraint f(q) = 0. A subclass needs only `error`, in m or rad or like-sized units."""

    @abstractmethod
    def error(self, robot: Robot, q: Array) -> Array:
        """Return f(q), shape (m,)."""

    def linearise(self, robot: Robot, q: Array) -> tuple[Array, Array]:
        """Return f(q) and its Jacobian, shape (m, n); by default, by central differences."""
        shifts = 1e-5 * np.eye(len(q))
        changes = [np.subtract(self.error(robot, q + s), self.error(robot, q - s)) for s in shifts]
        return np.ravel(self.error(robot, q)).astype(float), np.column_stack(changes) / 2e-5


@dataclass(frozen=True)
class Plane(Task):
    """The tool stays on the plane through `point` (m) with the given `normal`.

    With `hold_axis` its z axis also stays along `normal`, whose sign then matters: a tool that
    points down at a table has the normal (0, 0, -1).
    """

    point: Sequence[float] | Array
    normal: Sequence[float] | Array
    hold_axis: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "point", tuple(finite_vector(self.point, 3, "point").tolist()))
        object.__setattr__(self, "normal", tuple(unit_vector(self.normal, "normal").tolist()))

    @cached_property
    def _pose(self) -> Array:
        """A frame (1, 3, 4) on the plane, whose z axis is the normal."""
        across = np.linalg.svd(np.array([self.normal]))[2][1:]
        return np.array([np.column_stack([*across, self.normal, self.point])])

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the height above the plane in m, then the tilt if the axis is held."""
        return self.linearise(robot, q)[0]

    def linearise(self, robot: Robot, q: Array) -> tuple[Array, Array]:
        """Return the error, shape (1,) or (3,), and its Jacobian."""
        rows = 3 if self.hold_axis else 1
        return _height_and_tilt(robot.chain, *robot.mount(None), self._pose, q, rows)


@dataclass(frozen=True)
class Axis(Task):
    """The tool's z axis stays along `direction`, as when carrying a cup; it may turn about it."""

    direction: Sequence[float] | Array

    def __post_init__(self) -> None:
        direction = unit_vector(self.direction, "direction")
        object.__setattr__(self, "direction", tuple(direction.tolist()))

    @cached_property
    def _plane(self) -> Plane:
        return Plane((0, 0, 0), self.direction, hold_axis=True)

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the tilt, shape (2,), in rad when small."""
        return self.linearise(robot, q)[0]

    def linearise(self, robot: Robot, q: Array) -> tuple[Array, Array]:
        """Return the tilt and its Jacobian, shape (2, n)."""
        error, jacobian = self._plane.linearise(robot, q)
        return error[1:], jacobian[1:]


def linearise_tasks(tasks: Sequence[Task], robot: Robot, q: Array) -> tuple[Array, Array]:
    """Return the errors (m,) and the Jacobian (m, n) of all tasks."""
    if len(tasks) == 1:
        return tasks[0].linearise(robot, q)
    parts = [(np.empty(0), np.empty((0, len(q)))), *(task.linearise(robot, q) for task in tasks)]
    errors, jacobians = zip(*parts, strict=True)
    return np.concatenate(errors), np.concatenate(jacobians)


def require_tasks(
    tasks: Sequence[Task], robot: Robot, q: Array, name: str, tolerance: float
) -> None:
    """Raise if `q`, which `name` stands for, is farther than `tolerance` off the tasks."""
    errors = np.abs(linearise_tasks(tasks, robot, q)[0])
    if len(errors) > MAX_TASK_ROWS or not np.isfinite(errors).all():
        raise InputError(f"constraints must give at most {MAX_TASK_ROWS} finite errors")
    if (worst := errors.max(initial=0)) > tolerance:
        message = f"{name} is {worst:.3g} (m or rad) off the constraint and may be {tolerance:g}"
        if worst > 10:
            message = f"{name} is far off the constraint; is the axis given the wrong way round?"
        raise GoalError(Code.OFF_CONSTRAINT, message)


@kernel
def _height_and_tilt(
    chain: Array, joint: int, mount: Array, plane: Array, q: Array, rows: int
) -> tuple[Array, Array]:
    """Return the first `rows` of the tool's height and tilt in the frame `plane`, and Jacobian.

    The tilt is the axis's stereographic image, which is not zero for a tool that is upside down.
    """
    frames, error, jacobian = np.empty((len(q) + 1, 3, 4)), np.empty(3), np.zeros((3, len(q)))
    forward(chain, q, frames, 0)
    point = to_base(frames, joint, (mount[0, 3], mount[1, 3], mount[2, 3]))
    axis = rotate(frames, joint, (mount[0, 2], mount[1, 2], mount[2, 2]))
    normal = column(plane, 0, 2)
    scale = 2 / max(1 + dot(axis, normal), 1e-9)
    error[0] = to_local(plane, 0, point)[2]
    for k in range(2):
        error[1 + k] = scale * dot(axis, column(plane, 0, k)) if scale < 1e6 else 1e3
    for j in range(joint):
        linear, angular = joint_twist(chain, frames, j, point)
        jacobian[0, j], turning = dot(linear, normal), cross(angular, axis)
        for k in range(2):
            rate = dot(turning, column(plane, 0, k)) - error[1 + k] / 2 * dot(turning, normal)
            jacobian[1 + k, j] = scale * rate
    return error[:rows], jacobian[:rows]
