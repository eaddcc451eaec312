"""From the targets as they arrive to the pose and twist to aim at in each period."""

from typing import NamedTuple

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.frames import FramePending, Frames, pose_matrix
from geodf_ros.planning.following.target import PoseSample, Target, TwistSample, take_samples
from geodf_ros.planning.following.trend import Trend

LEVER = 0.2
"""How many m of position count as much as 1 rad of orientation."""

STALE = 0.5
"""How far in s a target's stamp may be from the present."""

TWIST_SILENCE = 0.15
"""After how many s without a twist the arm brakes. At 10 Hz one may be half a period late."""

_LEAST_SILENCE = 0.06
"""Poses count as stopped after one and a half of their periods, but no sooner than this, in s."""

_SLOWEST_PERIOD = 0.15

_LEASH = 0.01
"""How far in m a twist's pose may run ahead of a tool that cannot keep up."""

_FARTHEST = 100.0
"""The largest coordinate in m, or speed in m/s, that can be meant."""


class Aim(NamedTuple):
    """What the tool should do, in the base frame.

    Attributes:
        pose: (4, 4), for the look-ahead point: where the target will be when the arm is there.
        twist: (6,), linear in m/s and angular in rad/s.
        present: (4, 4), where the target is now.
        from_twist: whether the pose is only the sum of twists, which leads nowhere by itself.
    """

    pose: Array
    twist: Array
    present: Array
    from_twist: bool


def pose_error(wanted: Array, pose: Array) -> Array:
    """Return the displacement (6,) from a pose (4, 4) to another: in m, then a rotation vector."""
    turn = pin.log3(wanted[:3, :3] @ pose[:3, :3].T)
    return np.concatenate([wanted[:3, 3] - pose[:3, 3], turn])


def pose_distance(error: Array) -> float:
    """Return the size in m of a displacement (6,), with a turn counted at `LEVER`."""
    return float(np.sqrt(error[:3] @ error[:3] + LEVER**2 * error[3:] @ error[3:]))


def displaced(pose: Array, displacement: Array) -> Array:
    """Return a pose (4, 4) moved by a displacement (6,); the inverse of `pose_error`."""
    moved = pose.copy()
    moved[:3, 3] += displacement[:3]
    moved[:3, :3] = pin.exp3(displacement[3:]) @ pose[:3, :3]
    return moved


class TargetStream:
    """Checks a target's samples, and follows whichever kind came last.

    Attributes:
        skipped: how many samples could not be used.
        skip_reason: what was wrong with the last of those.
    """

    def __init__(self, target: Target, frames: Frames) -> None:
        self.skipped = 0
        self.skip_reason = ""
        self._target = target
        self._frames = frames
        self._pending: list[PoseSample | TwistSample] = []
        self._newest = -np.inf
        self._source: _Poses | _Twists | None = None

    def aim(self, tool: Array, now: float, lead: float) -> Aim | None:
        """Return the aim, or nothing while the arm should stand.

        Args:
            tool: the tool's pose (4, 4) at the look-ahead point.
            now: the time in s.
            lead: how many s from now the arm will be at the look-ahead point.
        """
        samples = self._pending + take_samples(self._target)
        self._pending = []
        for sample in samples:
            try:
                self._accept(sample, tool, now)
            except FramePending:
                self._pending.append(sample)
            except GeodfError as error:
                self.skipped += 1
                self.skip_reason = str(error)
        aim = None if self._source is None else self._source.aim(tool, now, lead)
        if aim is None:
            self._source = None
        return aim

    def _accept(self, sample: PoseSample | TwistSample, tool: Array, now: float) -> None:
        stamp = now if sample.stamp is None else sample.stamp
        if not abs(now - stamp) <= STALE:
            when = f"{now - stamp:.3g} s old" if now > stamp else f"{stamp - now:.3g} s ahead"
            raise InputError(f"the stamp is {when}; check the clocks, or leave it zero")
        if stamp < self._newest:
            raise InputError("the stamp is older than that of a target that came before")
        if isinstance(sample, TwistSample):
            twist = np.array([_meant(sample.linear, "linear"), _meant(sample.angular, "angular")])
            axes = self._frames.pose(sample.frame)[:3, :3]
            if not isinstance(self._source, _Twists):
                self._source = _Twists(tool, now)
            self._source.add((twist @ axes.T).ravel(), now)
        else:
            turn = (0, 0, 0, 1) if sample.quaternion_xyzw is None else sample.quaternion_xyzw
            local = pose_matrix(_meant(sample.position, "position"), turn)
            pose = self._frames.pose(sample.frame, stamp=stamp) @ local
            if not isinstance(self._source, _Poses):
                self._source = _Poses(tool)
            if sample.quaternion_xyzw is None:
                pose[:3, :3] = self._source.last[:3, :3]
            self._source.add(pose, stamp, now)
        self._newest = min(stamp, now)


def _meant(values: Array, name: str) -> Array:
    if np.abs(finite_vector(values, 3, name)).max() > _FARTHEST:
        raise InputError(f"{name} is beyond any arm: {values.tolist()}; units are m and s")
    return values


class _Poses:
    """A stream of poses, carried forward by its own velocity for as long as it lasts."""

    def __init__(self, tool: Array) -> None:
        self.last = tool
        self._trends = Trend(), Trend()
        self._turned = np.zeros(3)
        self._stamp = -np.inf
        self._arrival = -np.inf
        self._period = _SLOWEST_PERIOD

    def add(self, pose: Array, stamp: float, now: float) -> None:
        """Orientation is tracked as the sum of its turns, which over a short span is a vector."""
        self._turned = self._turned + pose_error(pose, self.last)[3:]
        self.last = pose
        self._arrival = now
        if (interval := stamp - self._stamp) < 1e-3:
            return
        if interval > 2 * _SLOWEST_PERIOD:
            self._trends = Trend(), Trend()
        self._period += 0.5 * (min(interval, _SLOWEST_PERIOD) - self._period)
        self._stamp = stamp
        self._trends[0].add(stamp, pose[:3, 3])
        self._trends[1].add(stamp, LEVER * self._turned)

    def aim(self, tool: Array, now: float, lead: float) -> Aim:
        if now - self._arrival > max(1.5 * self._period, _LEAST_SILENCE):
            return Aim(self.last, np.zeros(6), self.last, False)
        position, linear = self._trends[0].predict(now - self._stamp)
        turned, angular = self._trends[1].predict(now - self._stamp)
        offset = np.concatenate([position - self.last[:3, 3], turned / LEVER - self._turned])
        twist = np.concatenate([linear, angular / LEVER])
        present = displaced(self.last, offset)
        return Aim(displaced(present, lead * twist), twist, present, False)


class _Twists:
    """A stream of twists, summed to a pose so that the tool does not drift along other axes."""

    def __init__(self, tool: Array, now: float) -> None:
        self._pose = tool
        self._time = now
        self._twist = np.zeros(6)
        self._arrival = now

    def add(self, twist: Array, now: float) -> None:
        self._twist = twist
        self._arrival = now

    def aim(self, tool: Array, now: float, lead: float) -> Aim | None:
        if now - self._arrival > TWIST_SILENCE or not self._twist.any():
            return None
        error = pose_error(displaced(self._pose, (now - self._time) * self._twist), tool)
        self._pose = displaced(tool, error * min(1, _LEASH / (pose_distance(error) + 1e-12)))
        self._time = now
        return Aim(self._pose, self._twist, displaced(self._pose, -lead * self._twist), True)
