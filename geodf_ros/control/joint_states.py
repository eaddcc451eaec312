"""Decide whether the arm's joint states can be trusted."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import SILENCE

TIMEOUT = SILENCE
"""The longest silence in s, and the most that a stamp may differ from our clock."""

_EARLIEST = 0.01
"""The most in s that the arm's clock may be ahead: it uses up the lead that windows have."""

_LATEST = 1.0
"""A stamp that is older, in s, is taken to be from another clock rather than late."""

_SLOWEST_PERIOD = 0.022
_SLOW_SPAN = 2 * TIMEOUT
"""How long in s states come slowly before that is their rate, and not a busy moment."""

_STILL_SPEED = 0.03
_STILL_SPAN = 0.08
_ADVICE = "check joint_states_topic and joint_prefix"
_AFTER_RESET = "the clock went back; after a reset of Gazebo's world, launch again"


class JointState(NamedTuple):
    """A message as it came: a stamp in s, and any joints in any order."""

    time: float
    names: Sequence[str]
    positions: Sequence[float] | Array
    velocities: Sequence[float] | Array


class JointStateMonitor:
    """Picks the arm's joints out of each message by name, and watches the stream's health.

    Args:
        joint_names: the arm's, base to tip.
        real_time: false for a simulated clock, whose ticks may reach us after the states do.

    Attributes:
        position: the latest good positions (n,), zeros before the first.
        time: their stamp.
        still: whether they show the arm at rest.
        unchanged_since: the stamp since which they have been the same to the last bit.
    """

    def __init__(self, joint_names: Sequence[str], real_time: bool = True) -> None:
        self._names = list(joint_names)
        self._earliest = _EARLIEST if real_time else TIMEOUT
        self.position = np.zeros(len(joint_names))
        self.time = -np.inf
        self.still = False
        self.unchanged_since = -np.inf
        self._anchor_position = self.position
        self._anchor_time = self.time
        self._arrived = self._polled = -np.inf
        self._slow = 0.0
        self._invalid = self._foreign = ""

    def update(self, state: JointState | None, now: float) -> Outcome | None:
        """Take the newest message, if a new one came; return what is wrong, if anything."""
        if state is not None and state.time != self.time:
            self._read(state, now)
        if now - self._polled > _SLOWEST_PERIOD:
            self._slow = 0.0  # asking seldom is no evidence of a slow source
        self._polled = now
        if self._invalid:
            return Outcome(Code.JOINT_STATES_INVALID, self._invalid)
        if not 0 <= now - self._arrived <= TIMEOUT:
            if self._foreign:
                return Outcome(Code.JOINT_STATES_INVALID, self._foreign)
            advice = _ADVICE if self._arrived < now else _AFTER_RESET
            return Outcome(Code.JOINT_STATES_LOST, f"No new joint states arrive; {advice}.")
        if TIMEOUT < (age := self._arrived - self.time) < _LATEST:
            message = (
                f"Joint states are {age:.2f} s old; check the load, the network and the clocks."
            )
            return Outcome(Code.JOINT_STATES_LOST, message)
        if not -self._earliest <= age <= TIMEOUT:
            message = f"Joint states are stamped {-age:+.2f} s from our clock"
            return Outcome(Code.TIME_JUMP, f"{message}; check use_sim_time and the clocks' sync.")
        if self._slow > _SLOW_SPAN:
            advice = "check the load, and on a real Franka use franka/joint_states"
            message = f"Joint states come at under 45 Hz; {advice}."
            return Outcome(Code.JOINT_STATES_SLOW, message)
        return None

    def _read(self, state: JointState, now: float) -> None:
        names = list(state.names)
        if not set(self._names) <= set(names):
            # Another publisher on the topic, such as the gripper, is harmless while ours is there.
            self._foreign = f"Joint states name {names!r:.120}, not {self._names[0]}; {_ADVICE}."
            return
        order = [names.index(name) for name in self._names]
        for kind, values in (("positions", state.positions), ("velocities", state.velocities)):
            if len(values) != len(names):
                self._invalid = f"Joint states lack {kind}."
                return
            if not np.isfinite(np.asarray(values)[order]).all():
                self._invalid = f"Joint states hold {kind} that are NaN or infinite."
                return
        position = np.asarray(state.positions, dtype=float)[order]
        if not np.array_equal(position, self.position):
            self.unchanged_since = state.time
        gap = state.time - self.time
        self._slow = self._slow + gap if _SLOWEST_PERIOD < gap <= TIMEOUT else 0.0
        self.position = position
        self.time = state.time
        self._arrived = now
        self._invalid = self._foreign = ""
        if not 0 <= (span := state.time - self._anchor_time) < _STILL_SPAN:
            moved = np.abs(position - self._anchor_position).max()
            self.still = bool(0 < span < 1 and moved < _STILL_SPEED * span)
            self._anchor_position = position
            self._anchor_time = state.time
