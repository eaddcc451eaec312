"""Wait for the measured arm, once its reference has come to rest."""

import numpy as np

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.execution.goal_handle import GoalHandle

SETTLING = 1.0
"""How long in s the measured arm has to come within the tolerances."""

_RINGING = 0.25
"""How long in s an arm that is within them is given to stop swinging."""

_STILL = 0.012
"""In rad/s."""

_ON_REFERENCE = 1e-4
"""In rad. An arm this near to its resting reference has nowhere left to swing."""

REACHED = Outcome(Code.REACHED, "The goal was reached.")


class Settling:
    """Judges one arrival by the measured arm."""

    def __init__(self, handle: GoalHandle) -> None:
        self._handle = handle
        self._rested: float | None = None
        self._last: Reference | None = None

    def verdict(self, reference: Reference, now: float) -> Outcome | None:
        """Return `REACHED` or `TRACKING_ERROR`, or nothing while it is too early to say."""
        last = self._last
        if not _repeats(reference, last):
            self._last = reference
        if reference.moving:
            self._rested = None
            return None
        self._rested = now if self._rested is None else self._rested
        waited = now - self._rested
        if self._handle.shortfall():
            return self._handle.missed() if waited > SETTLING else None
        if last is None or waited > _RINGING:
            return REACHED
        if self._last is last:
            return None
        moved = np.abs(reference.measured - last.measured).max()
        return REACHED if moved < _STILL * (reference.time - last.time) else None


def _repeats(reference: Reference, last: Reference | None) -> bool:
    """A lost joint state leaves the one before it, which would look like an arm at rest."""
    is_off = np.abs(reference.measured - reference.position).max() > _ON_REFERENCE
    return bool(last and is_off and np.array_equal(reference.measured, last.measured))
