"""Constraints that the arm keeps all the way to a goal; the flow runs in their null space."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array, finite_vector, rotation_matrix, unit_vector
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

_LEVER = 0.25
"""In m: the arm at which a turn off a line is compared with a shift off it."""

_FARTHEST = 1e6
"""In m. A plane through a point that is farther away loses the tool's position in rounding."""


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

    def placed(self, frame_pose: Callable[[str], Array | None]) -> "Task":
        """Return the constraint in the base frame. Override this if yours can be given in another.

        Args:
            frame_pose: gives a named frame's pose (4, 4), or nothing if that is not yet known.
        """
        return self


@dataclass(frozen=True)
class Plane(Task):
    """The tool stays on the plane through `point` (m) with the given `normal`.

    With `hold_axis` its z axis also stays along `normal`, whose sign then matters: a tool that
    points down at a table has the normal (0, 0, -1).

    Attributes:
        point: any point of the plane, in m.
        normal: a direction.
        hold_axis: whether the tool may not tilt.
        frame: what both are given in; by default the base.
    """

    point: Sequence[float] | Array
    normal: Sequence[float] | Array
    hold_axis: bool = False
    frame: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "point", tuple(finite_vector(self.point, 3, "point").tolist()))
        object.__setattr__(self, "normal", _direction(self.normal, "normal"))
        if max(map(abs, self.point)) > _FARTHEST:
            raise InputError(f"point must be within {_FARTHEST:g} m, got {list(self.point)}")
        _check_name(self.frame, "frame")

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

    def placed(self, frame_pose: Callable[[str], Array | None]) -> "Plane":
        """Return the plane in the base frame; see `Task`."""
        if (pose := frame_pose(self.frame)) is None:
            return self
        rotation = pose[:3, :3]
        return Plane(rotation @ self.point + pose[:3, 3], rotation @ self.normal, self.hold_axis)


@dataclass(frozen=True)
class Axis(Task):
    """An axis of the tool stays along `direction`, as when carrying a cup; it may turn about it.

    Attributes:
        direction: where the axis points.
        tool_axis: which axis, in the tool's own frame. The default, z, points out of the hand; a
            bottle that is held from the side stands along x.
        frame: what `direction` is given in; by default the base.
    """

    direction: Sequence[float] | Array
    tool_axis: Sequence[float] | Array = (0.0, 0.0, 1.0)
    frame: str = ""

    def __post_init__(self) -> None:
        for name in ("direction", "tool_axis"):
            object.__setattr__(self, name, _direction(getattr(self, name), name))
        _check_name(self.frame, "frame")

    @cached_property
    def _plane(self) -> Plane:
        return Plane((0, 0, 0), self.direction, hold_axis=True)

    @cached_property
    def _turn(self) -> Array:
        """A frame (4, 4) in the tool's, whose z axis is the held one."""
        return np.vstack([Plane((0, 0, 0), self.tool_axis)._pose[0], (0, 0, 0, 1)])

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the tilt, shape (2,), in rad when small."""
        return self.linearise(robot, q)[0]

    def linearise(self, robot: Robot, q: Array) -> tuple[Array, Array]:
        """Return the tilt and its Jacobian, shape (2, n)."""
        joint, mount = robot.mount(None)
        mount = np.matmul(mount, self._turn, out=np.empty_like(mount))
        error, jacobian = _height_and_tilt(robot.chain, joint, mount, self._plane._pose, q, 3)
        return error[1:], jacobian[1:]

    def placed(self, frame_pose: Callable[[str], Array | None]) -> "Axis":
        """Return the axis in the base frame; see `Task`."""
        if (pose := frame_pose(self.frame)) is None:
            return self
        return replace(self, direction=pose[:3, :3] @ self.direction, frame="")


@dataclass(frozen=True)
class Line(Task):
    """A link stays on the line through two poses, and turns evenly along it: five equations.

    A straight move holds the arm to this, so that it also brakes and gives way on its line.

    Attributes:
        start: a position in m, in the base frame.
        end: another; the same for a turn on the spot.
        start_quaternion_xyzw: the orientation at `start`.
        end_quaternion_xyzw: the orientation at `end`, which is reached the shorter way round.
        link: by default the tool.
    """

    start: Sequence[float] | Array
    end: Sequence[float] | Array
    start_quaternion_xyzw: Sequence[float] | Array
    end_quaternion_xyzw: Sequence[float] | Array
    link: str = ""

    def __post_init__(self) -> None:
        sizes = {"start": 3, "end": 3, "start_quaternion_xyzw": 4, "end_quaternion_xyzw": 4}
        for name, size in sizes.items():
            values = finite_vector(getattr(self, name), size, name)
            object.__setattr__(self, name, tuple(values.tolist()))
        _check_name(self.link, "link")
        if max(map(abs, (*self.start, *self.end))) > _FARTHEST:
            raise InputError(f"a line's ends must be within {_FARTHEST:g} m")
        self.pose(0.0)

    @cached_property
    def span(self) -> Array:
        """From start to end, shape (6,): the way in m, then the turn as a vector in rad."""
        turn = pin.log3(rotation_matrix(self.end_quaternion_xyzw) @ self._first_rotation.T)
        return np.append(np.subtract(self.end, self.start), turn)

    @cached_property
    def _first_rotation(self) -> Array:
        return rotation_matrix(self.start_quaternion_xyzw)

    @cached_property
    def _middle(self) -> Array:
        """Turns are measured from here, so that none comes near the logarithm's cut at pi."""
        return self.pose(0.5)

    @cached_property
    def _across(self) -> Array:
        """Five rows (5, 6) that measure a small motion across the line."""
        scale = np.repeat([1.0, _LEVER], 3)
        return np.linalg.svd([scale * self.span])[2][1:] * scale

    def pose(self, share: float) -> Array:
        """Return the pose (4, 4) at a share of the way, from 0 at the start to 1 at the end."""
        pose = np.eye(4)
        pose[:3, :3] = pin.exp3(share * self.span[3:]) @ self._first_rotation
        pose[:3, 3] = self.start + share * self.span[:3]
        return pose

    def error(self, robot: Robot, q: Array) -> Array:
        """Return the offset from the line, shape (5,), in m; a radian counts as 0.25 m."""
        return self.linearise(robot, q)[0]

    def linearise(self, robot: Robot, q: Array) -> tuple[Array, Array]:
        """Return the offset and its Jacobian, shape (5, n)."""
        pose = robot.pose(q, self.link)
        jacobian = robot.jacobian(q, self.link)
        turn = pose[:3, :3] @ self._middle[:3, :3].T
        offset = np.concatenate([pose[:3, 3] - self._middle[:3, 3], pin.log3(turn)])
        jacobian[3:] = pin.Jlog3(turn).T @ jacobian[3:]
        return self._across @ offset, self._across @ jacobian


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


def _direction(values: Sequence[float] | Array, name: str) -> tuple[float, ...]:
    """Return a unit vector, also of one so long that its length would overflow."""
    vector = finite_vector(values, 3, name)
    largest = np.abs(vector).max()
    return tuple(unit_vector(vector / largest if largest > _FARTHEST else vector, name).tolist())


def _check_name(value: object, what: str) -> None:
    if not isinstance(value, str):
        raise InputError(f"{what} must be a name, got {value!r:.40}")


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
