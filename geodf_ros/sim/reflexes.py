"""The rules by which a Franka in torque mode stops itself."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.robot.limits import Limits, speed_range
from geodf_ros.sim.trajectory_controller import PERIOD

RULES = ("torque", "torque rate", "velocity", "position")
TOOL_RULES = ("speed", "turning rate")
_UNITS = ("Nm", "Nm/s", "rad/s", "rad", "m/s", "rad/s")
_STILL = 1e-3  # rad/s that count as rest where an envelope allows no speed at all
_SETTLING = 1e-4  # rad by which a joint that starts outside its range may sink further


class Reflex(NamedTuple):
    """A broken rule: the joint (from 0; -1 is the tool), when it broke (s), the worst excess."""

    rule: str
    joint: int
    time: float
    excess: float

    def __str__(self) -> str:
        unit = _UNITS[(RULES + TOOL_RULES).index(self.rule)]
        part = "the tool" if self.joint < 0 else f"joint {self.joint + 1}"
        return f"{part} passed its {self.rule} limit by {self.excess:.3g} {unit}"


class ReflexChecker:
    """Checks one sample a millisecond. It records where the real robot would stop.

    Args:
        limits: the robot's.
        start: where the arm starts. A joint outside its range there may return, but go no further.
    """

    def __init__(self, limits: Limits, start: Array) -> None:
        lower = np.where(start < limits.lower, start - _SETTLING, limits.lower)
        upper = np.where(start > limits.upper, start + _SETTLING, limits.upper)
        self._bounds = np.array([limits.torque, limits.torque_rate, limits.velocity, lower, upper])
        self._envelopes = limits.envelopes
        self._command = np.zeros(len(start))
        self._excess = np.zeros((len(RULES), len(start)))
        self._found: dict[tuple[str, int], Reflex] = {}

    @property
    def reflexes(self) -> list[Reflex]:
        """One entry for each rule and joint that tripped, the earliest first."""
        return list(self._found.values())

    def check(self, time: float, q: Array, v: Array, command: Array, gravity: Array) -> None:
        """Check a sample, `PERIOD` after the last. The robot adds `gravity` to `command`, in Nm."""
        excess = self._excess
        last = self._command
        if not _exceeds(self._bounds, self._envelopes, q, v, command, gravity, last, excess):
            return
        for rule, joint in np.argwhere(excess > 0).tolist():
            self._record(Reflex(RULES[rule], joint, time, float(excess[rule, joint])))

    def check_tool(self, time: float, twist: Array, limits: tuple[float, float]) -> None:
        """Check the tool's twist (6,) against its speed in m/s and its turning rate in rad/s."""
        excesses = np.linalg.norm(twist.reshape(2, 3), axis=1) - limits
        for rule, excess in zip(TOOL_RULES, excesses.tolist(), strict=True):
            if excess > 0:
                self._record(Reflex(rule, -1, time, excess))

    def _record(self, new: Reflex) -> None:
        old = self._found.get((new.rule, new.joint), new)
        self._found[new.rule, new.joint] = old._replace(excess=max(old.excess, new.excess))


@kernel
def _exceeds(
    bounds: Array,
    envelopes: Array,
    q: Array,
    v: Array,
    command: Array,
    gravity: Array,
    last: Array,
    excess: Array,
) -> bool:
    """Write each rule's excess (infinite for NaN), and `command` to `last`; say if any is over."""
    lowest, highest = speed_range(q, bounds[2], envelopes)
    tripped = False
    for j in range(len(q)):
        excess[0, j] = abs(command[j] + gravity[j]) - bounds[0, j]
        excess[1, j] = (abs(command[j] - last[j]) - 1e-12) / PERIOD - bounds[1, j]
        excess[2, j] = max(min(lowest[j], -_STILL) - v[j], v[j] - max(highest[j], _STILL))
        excess[3, j] = max(bounds[3, j] - q[j], q[j] - bounds[4, j])
        last[j] = command[j]
        for rule in range(4):
            if np.isnan(excess[rule, j]):
                excess[rule, j] = np.inf
            tripped |= excess[rule, j] > 0
    return tripped


@kernel
def limit_rate(wanted: Array, last: Array, rate: Array) -> Array:
    """Return the torque that the driver sends: at most `rate` * `PERIOD` from the `last` one."""
    torque = wanted.copy()
    for j in range(len(torque)):
        step = rate[j] * PERIOD
        if abs(wanted[j] - last[j]) > step:
            torque[j] = last[j] + (step if wanted[j] > last[j] else -step)
    return torque
