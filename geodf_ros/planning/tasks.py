"""Constraints that the arm keeps all the way to a goal; the flow runs in their null space."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geodf_ros.arrays import Array, finite_vector, unit_vector
from geodf_ros.robot import Robot

MAX_TASK_ROWS = 6
"""How many equations a goal's tasks may have between them."""


class Task(ABC):
    """A constraint f(q) = 0. A subclass needs only `error`, in m or rad or like-sized units."""

    @abstractmethod
    def error(self, robot: Robot, q: Array) -> Array:
        """Return f(q), shape (m,)."""

    def jacobian(self, robot: Robot, q: Array) -> Array:
        """Return df/dq, shape (m, n); by default, central differences."""
        shifts = 1e-5 * np.eye(len(q))
        changes = [np.subtract(self.error(robot, q + s), self.error(robot, q - s)) for s in shifts]
        return np.column_stack(changes) / 2e-5


@dataclass(frozen=True)
class Axis(Task):
    """The tool's z axis stays along `direction`, as when carrying a cup; it may turn about it."""

    direction: Sequence[float]

    def __post_init__(self) -> None:
        object.__setattr__(self, "direction", tuple(unit_vector(self.direction, "direction")))

    @cached_property
    def _basis(self) -> Array:
        """Rows: two directions across the axis, and the axis."""
        return np.vstack([np.linalg.svd([self.direction])[2][1:], self.direction])

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the tilt, shape (2,), in rad when small.

        It is the axis's stereographic image, which is not zero for a tool that is upside down.
        """
        axis = self._basis @ robot.pose(q)[:3, 2]
        scale = 2 / (1 + axis[2] + 1e-12)
        return axis[:2] * scale if scale < 1e6 else np.array([1e3, 0.0])

    def jacobian(self, robot: Robot, q: Array) -> Array:
        """Return the tilt's derivative, shape (2, n)."""
        x, y, z = robot.pose(q)[:3, 2].tolist()
        turning = np.array([[0, z, -y], [-z, 0, x], [y, -x, 0]]) @ robot.jacobian(q)[3:]
        axis, rate = self._basis @ (x, y, z), self._basis @ turning
        scale = 2 / (1 + axis[2] + 1e-12)
        return scale * (rate[:2] - (scale / 2 * axis[:2, None]) * rate[2])


@dataclass(frozen=True)
class Plane(Task):
    """The tool stays on the plane through `point` (m) with the given `normal`.

    With `hold_axis` its z axis also stays along `normal`, whose sign then matters: a tool that
    points down at a table has the normal (0, 0, -1).
    """

    point: Sequence[float]
    normal: Sequence[float]
    hold_axis: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "point", tuple(finite_vector(self.point, 3, "point")))
        object.__setattr__(self, "normal", tuple(unit_vector(self.normal, "normal")))

    @cached_property
    def _axis(self) -> Axis:
        return Axis(self.normal)

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the height above the plane in m, then the tilt if the axis is held."""
        height = [np.dot(self.normal, robot.pose(q)[:3, 3] - self.point)]
        return np.concatenate([height, self._axis.error(robot, q) if self.hold_axis else []])

    def jacobian(self, robot: Robot, q: Array) -> Array:
        """Return the error's derivative, shape (1, n) or (3, n)."""
        height = np.dot([self.normal], robot.jacobian(q)[:3])
        return np.concatenate([height, self._axis.jacobian(robot, q)]) if self.hold_axis else height


def task_errors(tasks: Sequence[Task], robot: Robot, q: Array) -> Array:
    """Return the errors of all tasks, shape (m,)."""
    return np.concatenate([np.empty(0), *(np.ravel(task.error(robot, q)) for task in tasks)])


def task_jacobian(tasks: Sequence[Task], robot: Robot, q: Array) -> Array:
    """Return the Jacobians of all tasks, shape (m, n)."""
    return np.concatenate([np.empty((0, len(q))), *(task.jacobian(robot, q) for task in tasks)])
