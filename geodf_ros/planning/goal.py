"""Where the arm should go."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geodf_ros.arrays import Array, check_range, finite_vector, rotation_matrix
from geodf_ros.errors import InputError
from geodf_ros.motion.speed import LEAST_SPEED
from geodf_ros.motion.tasks import MAX_TASK_ROWS, Task


@dataclass(frozen=True, kw_only=True)
class Goal:
    """Joint angles, a position of the tool, or a position with an orientation.

    The commanded motion always ends within 0.3 mrad of its target. The tolerances say how close
    the measured arm must then come; the defaults leave room for a real arm's friction.

    Attributes:
        joints: in rad, base to wrist.
        position: in m, in the base frame.
        quaternion_xyzw: the orientation at `position`; none leaves it free.
        link: the frame that goes there: the tool (default) or the flange.
        frame: the frame that the pose is given in; only the base frame (default) is known.
        speed: a share of the velocity limits, 0.01 to 1; none takes the planner's default.
        constraints: tasks to keep all the way.
        joint_tolerance: in rad, for a joint goal.
        position_tolerance: in m, for a position.
        orientation_tolerance: in rad, for an orientation.
    """

    joints: Sequence[float] | Array | None = None
    position: Sequence[float] | Array | None = None
    quaternion_xyzw: Sequence[float] | Array | None = None
    link: str = ""
    frame: str = ""
    speed: float | None = None
    constraints: Sequence[Task] = ()
    joint_tolerance: float = 0.015
    position_tolerance: float = 0.01
    orientation_tolerance: float = 0.03

    def __post_init__(self) -> None:
        """Check what can be checked without a robot, and keep copies of the numbers."""
        if (self.joints is None) == (self.position is None):
            raise InputError("a goal needs either joints or a position, and not both")
        if self.joints is not None and self.quaternion_xyzw is not None:
            raise InputError("a quaternion goes with a position, not with joints")
        count = len(self.joints) if isinstance(self.joints, Sequence | np.ndarray) else 1
        for name, size in (("joints", count), ("position", 3), ("quaternion_xyzw", 4)):
            if (values := getattr(self, name)) is not None:
                object.__setattr__(self, name, tuple(finite_vector(values, size, name).tolist()))
        if self.quaternion_xyzw is not None:
            rotation_matrix(self.quaternion_xyzw)
        if self.speed is not None:
            check_range(self.speed, "speed", LEAST_SPEED, 1)
        for name in ("joint_tolerance", "position_tolerance", "orientation_tolerance"):
            check_range(getattr(self, name), name, 1e-5, 4)
        tasks = [self.constraints] if isinstance(self.constraints, Task) else self.constraints
        object.__setattr__(self, "constraints", tuple(tasks))
        if len(tasks) > MAX_TASK_ROWS or not all(isinstance(task, Task) for task in tasks):
            raise InputError(f"constraints must be at most {MAX_TASK_ROWS} Task objects")

    @cached_property
    def pose(self) -> Array:
        """The pose of a goal that has a position, shape (4, 4); unturned if it is free to turn."""
        pose = np.eye(4)
        pose[:3, 3] = self.position
        if self.quaternion_xyzw is not None:
            pose[:3, :3] = rotation_matrix(self.quaternion_xyzw)
        return pose
