"""Notice when time jumps or pauses, or when this process was itself held up."""

from typing import NamedTuple

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import SILENCE

PAUSE = 1.5
"""Real seconds for which a clock stands still before it counts as paused and not just as slow."""

_LEAST_STEP = 0.002
"""In s. A step of the clock is a step of the reference: 15 ms at full speed can trip a reflex."""


class _Gap(NamedTuple):
    """A time without a check: the arm's clock before it, and its real length and end, in s."""

    before: float
    length: float
    end: float


class ClockWatch:
    """Compares the clock that the arm runs on with a steady one, step by step.

    A process is late only by the arm's time that it has missed, so a simulation may run slowly.

    Args:
        held_up: the code that names this process as the cause of a gap.
        real_time: whether the two clocks run at one rate, so that even a small step shows.
    """

    def __init__(self, held_up: Code, real_time: bool = False) -> None:
        self._held_up, self._real_time = held_up, real_time
        self._last: tuple[float, float] | None = None
        self._gap: _Gap | None = None
        self._stood = 0.0

    def check(self, now: float, steady: float) -> Outcome | None:
        """Return what went wrong with time since the last call, if anything did; both in s."""
        last, self._last = self._last, (now, steady)
        if last is None:
            return None
        passed, really = now - last[0], steady - last[1]
        # A stall of the whole machine is no pause, so one step counts for little.
        self._stood = 0.0 if passed else self._stood + min(really, SILENCE)
        if really > SILENCE:
            self._gap = _Gap(last[0], really, steady)
        # A simulated clock comes by message, so what a gap has cost may show only a moment later.
        gap = self._gap if self._gap and steady - self._gap.end < SILENCE else None
        if gap and (missed := min(now - gap.before - (steady - gap.end), gap.length)) > SILENCE:
            self._gap, node = None, self._held_up.name.removesuffix("_LOST").lower()
            return Outcome(self._held_up, f"The {node} did not run for {missed:.2f} s.")
        stepped = self._real_time and abs(passed - really) > _LEAST_STEP
        if stepped or passed < 0 or (not gap and passed > 2 * really + SILENCE / 2):
            return Outcome(Code.TIME_JUMP, f"The clock jumped by {passed - really:+.3f} s.")
        if self._stood > PAUSE:
            return Outcome(Code.TIME_JUMP, "The clock stands still; is the simulation paused?")
        return None
