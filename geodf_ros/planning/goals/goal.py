"""Where the arm should go."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from geodf_ros.arrays import Array, check_range, finite_vector, rotation_matrix
from geodf_ros.errors import InputError
from geodf_ros.frames import FrameError, Frames, pose_matrix, split_pose
from geodf_ros.motion.speed import LEAST_SPEED
from geodf_ros.motion.tasks import MAX_TASK_ROWS, Task
from geodf_ros.planning.goals.request import Request

MAX_ALLOWED_PAIRS = 64


@dataclass(frozen=True, kw_only=True)
class Goal(Request):
    """Joint angles, a position of the tool, or a position with an orientation.

    The commanded motion always ends within 0.3 mrad of its target. The tolerances say how close
    the measured arm must then come; the defaults leave room for a real arm's friction.

    Attributes:
        joints: in rad, base to wrist.
        position: in m.
        quaternion_xyzw: the orientation at `position`; none leaves it free.
        link: what goes there: `tool` (default), `flange`, or any link that is fixed to the flange.
        frame: what the pose is given in; by default the base. A link of the arm is taken where it
            is when the move begins, so `tool` makes the move a relative one.
        stamp: the time in s at which `frame` and the constraints' frames are meant; none is now.
        speed: a share of the velocity limits, 0.01 to 1; none takes the planner's default.
        constraints: tasks to keep all the way.
        joint_tolerance: in rad, for a joint goal.
        position_tolerance: in m, for a position.
        orientation_tolerance: in rad, for an orientation.
        blend: in a program, pass within this many m of the goal and go on without stopping.
        allow_contact: pairs of names that may touch during this move alone: obstacles, links,
            `fingers`, `hand` or `floor`.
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
    stamp: float | None = None
    blend: float = 0.0
    allow_contact: Sequence[tuple[str, str]] = ()

    def __post_init__(self) -> None:
        """Check what can be checked without a robot, and keep copies of the numbers."""
        if (self.joints is None) == (self.position is None):
            raise InputError("a goal needs either joints or a position, and not both")
        if self.joints is not None and self.quaternion_xyzw is not None:
            raise InputError("a quaternion goes with a position, not with joints")
        count = len(self.joints) if isinstance(self.joints, Sequence) else 1
        if isinstance(self.joints, np.ndarray) and self.joints.ndim:
            count = len(self.joints)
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
        tasks = tuple(tasks) if isinstance(tasks, Iterable) else (tasks,)
        if len(tasks) > MAX_TASK_ROWS or not all(isinstance(task, Task) for task in tasks):
            raise InputError(f"constraints must be at most {MAX_TASK_ROWS} Task objects")
        object.__setattr__(self, "constraints", tasks)
        if not isinstance(self.link, str) or not isinstance(self.frame, str):
            raise InputError("link and frame must be names")
        if self.stamp is not None:
            check_range(self.stamp, "stamp", -1e12, 1e12)
        check_range(self.blend, "blend in m", 0, 1)
        object.__setattr__(self, "allow_contact", _name_pairs(self.allow_contact))

    @property
    def activity(self) -> str:
        """What feedback calls it."""
        return "move"

    @cached_property
    def pose(self) -> Array:
        """The pose of a goal that has a position, shape (4, 4); unturned if it is free to turn."""
        quaternion = (0, 0, 0, 1) if self.quaternion_xyzw is None else self.quaternion_xyzw
        return pose_matrix(self.position, quaternion)  # type: ignore[arg-type]

    def located(self, frames: Frames, q: Array | None) -> Self:
        """Return the goal with its pose and constraints in the base frame; see `Request`."""

        def frame_pose(name: str) -> Array | None:
            rides = frames.link(name) is not None and self.stamp is None
            return None if not name or (rides and q is None) else frames.pose(name, q, self.stamp)

        changes: dict[str, Any] = {}
        if self.link and (link := _steerable_link(self.link, frames)) != self.link:
            changes["link"] = link
        if (frame := frame_pose(self.frame)) is not None:
            changes["frame"] = ""
            if self.position is not None:
                changes["position"], quaternion = split_pose(frame @ self.pose)
                changes["quaternion_xyzw"] = None if self.quaternion_xyzw is None else quaternion
        if self.constraints:
            changes["constraints"] = [task.placed(frame_pose) for task in self.constraints]
        return replace(self, **changes) if changes else self


def _steerable_link(name: str, frames: Frames) -> str:
    """Return the robot's own name of a link that is fixed to the flange, or refuse the name."""
    links = frames.robot.flange_links
    link = frames.link(name)
    if link not in links:
        cause = "unknown" if link is None else "not fixed to the flange"
        raise FrameError(f"the link {name!r:.80} is {cause}; use tool, flange, {', '.join(links)}")
    return link


def _name_pairs(pairs: Any) -> tuple[tuple[str, str], ...]:
    def is_pair(pair: Any) -> bool:
        two = isinstance(pair, list | tuple) and len(pair) == 2
        return two and all(isinstance(name, str) and name for name in pair)

    pairs = [pairs] if is_pair(pairs) else pairs
    if not isinstance(pairs, list | tuple) or not all(map(is_pair, pairs)):
        raise InputError(
            f"allow_contact takes pairs of names, as [('fingers', 'button')]; got {pairs!r:.80}"
        )
    if len(pairs) > MAX_ALLOWED_PAIRS:
        raise InputError(f"allow_contact takes at most {MAX_ALLOWED_PAIRS} pairs")
    return tuple((first, second) for first, second in pairs)
