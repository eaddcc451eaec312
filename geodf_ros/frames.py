"""Where a named frame is, so that goals, obstacles and constraints may be given in any."""

from bisect import bisect_left
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import Any, TypeVar

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector, rotation_matrix
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError, InputError
from geodf_ros.robot import Robot

WORLD = "world"

HISTORY = 10.0
"""For how many seconds the arm's postures are remembered: as long as TF's default."""

_HOLD = 0.1
"""For how many seconds the newest posture answers for later stamps."""

_DEEPEST = 100
"""How many fixed frames may stand one upon the other."""

_FARTHEST = 1e6
"""In m, for a fixed frame's position in its parent."""

_Placed = TypeVar("_Placed", bound=Any)


class FrameError(GoalError, InputError):
    """A frame that is unknown, or whose pose at the stamp is. A goal ends as `UNKNOWN_FRAME`."""

    def __init__(self, message: str) -> None:
        super().__init__(Code.UNKNOWN_FRAME, message)


class FramePending(Exception):
    """The answer is on its way, and will come or be refused within a second: ask again."""


def pose_matrix(position: ArrayLike, quaternion_xyzw: ArrayLike = (0, 0, 0, 1)) -> Array:
    """Return the pose, shape (4, 4), of a position in m and a quaternion."""
    pose = np.eye(4)
    pose[:3, :3] = rotation_matrix(quaternion_xyzw)
    pose[:3, 3] = finite_vector(position, 3, "position")
    return pose


def split_pose(pose: Array) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Return the position and the quaternion (x, y, z, w) of a pose of shape (4, 4)."""
    quaternion = pin.Quaternion(np.ascontiguousarray(pose[:3, :3])).coeffs()
    return tuple(pose[:3, 3].tolist()), tuple(quaternion.tolist())


class Frames:
    """Resolves names to poses in the arm's base frame. It never waits.

    A name is, in this order: empty (the base), a link of the arm, one of `fixed`, `world`, or
    whatever `look_up` knows. A link may also be called `tool`, `flange` or `base`, or carry the
    driver's prefix. A leading slash, as ROS 1 wrote it, is ignored.

    Args:
        robot: the arm. Its mount says where `world` is.
        prefix: the driver's, such as `fer_`, in place of the robot's own.
        fixed: frames of your own by name, each with its parent and its pose (4, 4) in that.
        look_up: gives the pose (4, 4) of any other frame at a stamp, as TF does; it raises a
            `FrameError` if it cannot, and `FramePending` if it cannot yet.
    """

    def __init__(
        self,
        robot: Robot,
        prefix: str = "",
        fixed: Mapping[str, tuple[str, Array]] | None = None,
        look_up: Callable[[str, float | None], Array] | None = None,
    ) -> None:
        self.robot = robot
        self._prefix = prefix
        self._look_up = look_up
        links = robot.links
        self._links = {"": robot.base_frame, "tool": robot.tool_frame, "flange": robot.flange_frame}
        self._links["base"] = robot.base_frame
        self._links |= {self.driver_name(link): link for link in links}
        self._links |= {link: link for link in links}
        self._fixed = {name.removeprefix("/"): each for name, each in (fixed or {}).items()}
        self._times: deque[float] = deque()
        self._postures: deque[Array] = deque()
        for name in self._fixed:
            self._check_fixed(name)

    def without_history(self) -> "Frames":
        """Return the same links and fixed frames, for an arm that has its own past and no TF."""
        return Frames(self.robot, self._prefix, self._fixed)

    def posture(self, stamp: float | None) -> Array:
        """Return the recorded joint positions (n,) at a time in s, or else the newest."""
        return self._posture(self.robot.tool_frame, None, stamp)

    def link(self, name: str) -> str | None:
        """Return the robot's own name for a link, or nothing if `name` is not one of its links."""
        return self._links.get(name.removeprefix("/"))

    def driver_name(self, link: str) -> str:
        """Return what the driver, and so TF and RViz, call a link of the robot."""
        own = f"{self.robot.name}_"
        renamed = self._prefix and link.startswith(own)
        return self._prefix + link.removeprefix(own) if renamed else link

    def pose(self, name: str, q: Array | None = None, stamp: float | None = None) -> Array:
        """Return where a frame is.

        Args:
            name: of the frame.
            q: the joint positions (n,) for a link that moves; by default the newest recorded.
            stamp: the time in s at which the frame is meant; none is the present. With a stamp,
                recorded postures come before `q`.

        Returns:
            The frame's pose in the base frame, shape (4, 4).

        Raises:
            FrameError: the frame is unknown, or its pose at that time is.
            FramePending: only with `look_up`; ask again at the next step.
        """
        name = name.removeprefix("/")
        if (link := self.link(name)) is not None:
            joint, placement = self.robot.mount(link)
            return self.robot.pose(self._posture(name, q, stamp), link) if joint else placement
        if name in self._fixed:
            parent, placement = self._fixed[name]
            return self.pose(parent, q, stamp) @ placement
        if name == WORLD:
            return self._world(stamp)
        if self._look_up is None:
            raise FrameError(f"{self.unknown(name)} (TF's frames need the nodes, and tf2_ros)")
        return self._look_up(name, stamp)

    def place(
        self, obstacle: _Placed, q: Array | None = None, stamp: float | None = None
    ) -> _Placed:
        """Return an obstacle in the base frame, or in the tool's or flange's if it is held.

        In any other frame it is put where that frame is at `stamp`, and stays there: what a wrist
        camera has seen does not travel with the wrist.
        """
        robot = self.robot
        if obstacle.frame in ("", robot.base_frame, robot.tool_frame, robot.flange_frame):
            return obstacle
        if (link := self.link(obstacle.frame)) in (robot.tool_frame, robot.flange_frame):
            return replace(obstacle, frame=link)
        try:
            frame = self.pose(obstacle.frame, q, stamp)
        except FrameError as error:
            raise FrameError(f"obstacle {obstacle.name!r}: {error}") from None
        position, quaternion = split_pose(frame @ obstacle.pose)
        velocity = frame[:3, :3] @ obstacle.velocity
        return replace(
            obstacle, frame="", position=position, quaternion_xyzw=quaternion, velocity=velocity
        )

    def record(self, time: float, q: ArrayLike) -> None:
        """Remember the joint positions (n,) at a time in s, for what comes with a stamp."""
        if self._times and time <= self._times[-1]:
            if time > self._times[-1] - _HOLD:
                return
            self._times.clear()  # the clock went back
            self._postures.clear()
        self._times.append(time)
        self._postures.append(np.asarray(q, float))
        while self._times[0] < time - HISTORY:
            self._times.popleft()
            self._postures.popleft()

    def unknown(self, name: str) -> str:
        """Return the words with which to refuse a name."""
        known = [*filter(None, self._links), *self._fixed, WORLD]
        guess = get_close_matches(name[:80], known, 1)
        base = self.driver_name(self.robot.base_frame)
        hint = f" (the nearest name is {guess[0]})" if guess else ""
        return f"unknown frame {name!r:.80}{hint}; use {base}, another link of the arm or {WORLD}"

    def _world(self, stamp: float | None) -> Array:
        """A mount that was given decides. Otherwise TF does, and failing that it is the base."""
        base_pose = self.robot.base_pose
        if self._look_up is not None and (base_pose == np.eye(4)).all():
            return self._look_up(WORLD, stamp)
        return np.linalg.inv(base_pose).astype(float)

    def _posture(self, name: str, q: Array | None, stamp: float | None) -> Array:
        times = self._times
        if stamp is None or not times:
            if q is None and not times:
                raise FrameError(f"the frame {name!r} moves with the arm, whose posture is unknown")
            return self._postures[-1] if q is None else np.asarray(q, float)
        if stamp < times[0] - _HOLD or stamp > times[-1] + _HOLD:
            age = times[-1] - stamp
            when = f"{age:.3g} s old" if age > 0 else f"{-age:.3g} s ahead of the arm's state"
            raise FrameError(
                f"the frame {name!r} is stale: the stamp is {when}; "
                "check the clocks, or leave the stamp zero for the present"
            )
        after = bisect_left(times, stamp)
        if after in (0, len(times)):
            return self._postures[min(after, len(times) - 1)]
        share = (stamp - times[after - 1]) / (times[after] - times[after - 1])
        earlier = self._postures[after - 1]
        return earlier + share * (self._postures[after] - earlier)

    def _check_fixed(self, name: str) -> None:
        if self.link(name) is not None or name == WORLD:
            raise InputError(f"the fixed frame {name!r:.80} has the name of a link, or of {WORLD}")
        ancestor = name
        if np.abs(self._fixed[name][1][:3, 3]).max() > _FARTHEST:
            raise InputError(f"the fixed frame {name!r:.80} is more than {_FARTHEST:g} m away")
        for _ in range(_DEEPEST):
            ancestor = self._fixed[ancestor][0].removeprefix("/")
            if ancestor not in self._fixed:
                return
        raise InputError(
            f"the fixed frame {name!r:.80} has a parent that is its own ancestor, or has more than "
            f"{_DEEPEST} ancestors"
        )


def parse_fixed_frames(lines: Sequence[str]) -> dict[str, tuple[str, Array]]:
    """Return `Frames`' argument for lines of `name parent x y z`, with `qx qy qz qw` if turned."""
    fixed = {}
    for line in filter(None, lines):
        words = line.split()
        try:
            if len(words) not in (5, 9):
                raise InputError("write `name parent x y z`, or that and `qx qy qz qw`")
            name = words[0].removeprefix("/")
            if name in fixed:
                raise InputError("the name is given twice")
            fixed[name] = words[1], pose_matrix(words[2:5], words[5:] or (0, 0, 0, 1))
        except InputError as error:
            raise InputError(f"fixed_frames: {line!r:.120}: {error}") from None
    return fixed
