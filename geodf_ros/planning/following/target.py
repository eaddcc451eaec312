"""The target of a `Follow`: what its user sets, and what the planner tells of it."""

from collections import deque
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError


class FollowState(IntEnum):
    """What the arm is doing about its target."""

    WAITING = 0
    """No target has come yet, or twists have stopped."""

    TRACKING = 1
    """The target is near, and the tool moves with it."""

    TRAVELLING = 2
    """The target has jumped, and the arm is on its way along the geodesic or a route."""

    HINDERED = 3
    """The tool is as near as is safe, and the message says what holds it back."""


class FollowStatus(NamedTuple):
    """How following is going.

    Attributes:
        state: what the arm is doing.
        message: why it is hindered; otherwise empty.
        position_error: from the measured tool to the target, in m.
        orientation_error: the same in rad.
        skipped: how many targets could not be used.
        skip_reason: what was wrong with the last of those.
    """

    state: FollowState = FollowState.WAITING
    message: str = ""
    position_error: float = 0.0
    orientation_error: float = 0.0
    skipped: int = 0
    skip_reason: str = ""


class PoseSample(NamedTuple):
    """The arguments of `Target.set`, with the numbers not yet checked."""

    position: Array
    quaternion_xyzw: Array | None
    frame: str
    stamp: float | None


class TwistSample(NamedTuple):
    """The arguments of `Target.set_twist`, with the numbers not yet checked."""

    linear: Array
    angular: Array
    frame: str
    stamp: float | None


class Target:
    """Where the tool should be. Set it at 10 to 200 Hz, or only when it changes, from any thread.

    A target with a NaN, a bad quaternion, a stale stamp or an unknown frame raises nothing. It is
    skipped, and `status` says so.

    Attributes:
        status: the newest, while a `Follow` has this target.
    """

    def __init__(self) -> None:
        self.status = FollowStatus()
        self._samples: deque[PoseSample | TwistSample] = deque(maxlen=64)

    def set(
        self,
        position: ArrayLike,
        quaternion_xyzw: ArrayLike | None = None,
        *,
        frame: str = "",
        stamp: float | None = None,
    ) -> None:
        """Give the pose to be at. If no other follows, the arm comes to rest there.

        Args:
            position: (3,), in m.
            quaternion_xyzw: (4,); none keeps the orientation that the tool has.
            frame: the frame that these are given in; by default the base.
            stamp: when the target was there, in s on the arm's clock; by default now. A camera's
                own stamp lets the arm make up for the camera's delay.
        """
        turn = None if quaternion_xyzw is None else _numbers(quaternion_xyzw, 4, "quaternion_xyzw")
        self._put(PoseSample(_numbers(position, 3, "position"), turn, frame, stamp))

    def set_twist(
        self,
        linear: ArrayLike,
        angular: ArrayLike = (0, 0, 0),
        *,
        frame: str = "",
        stamp: float | None = None,
    ) -> None:
        """Give the velocity to have. Repeat it at 10 Hz or more: in silence the arm brakes.

        Args:
            linear: (3,), of the tool point, in m/s.
            angular: (3,), about the tool point, in rad/s.
            frame: along whose axes these are given, such as `tool`; by default the base's.
            stamp: in s on the arm's clock; by default now.
        """
        velocities = _numbers(linear, 3, "linear"), _numbers(angular, 3, "angular")
        self._put(TwistSample(*velocities, frame, stamp))

    def _put(self, sample: PoseSample | TwistSample) -> None:
        self._samples.append(sample)


def take_samples(target: Target) -> list[PoseSample | TwistSample]:
    """Remove and return what has been set since the last call, the oldest first."""
    return [target._samples.popleft() for _ in range(len(target._samples))]


def _numbers(values: ArrayLike, size: int, name: str) -> Array:
    """Refuse a wrong shape, which unlike a NaN is a mistake in the program."""
    try:
        return np.array(values, float).reshape(size)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be {size} numbers, got {values!r:.80}") from None
