"""A simulated clock that waits for those who follow it."""

from geodf_ros.motion.timeouts import SLACK

PATIENCE = 1.5
"""How many real seconds it then waits for that follower, before it goes on without."""

_LONGEST_STEP = 0.025


class LockstepClock:
    """Keeps up with real time while its followers do, and otherwise slows down with them.

    A slow or busy machine then makes a simulation slower, and not its nodes late. While it waits
    the clock creeps, so that it does not look paused. A follower that it has left behind that way
    is taken for dead, and the others meet that fault in simulated time.

    Attributes:
        now: the reading, in s.
    """

    def __init__(self, now: float) -> None:
        self.now = now
        self._due: dict[str, float] = {}

    def expect(self, follower: str, time: float) -> None:
        """Note when a follower will next report. One that was left behind is waited for again."""
        self._due[follower] = max(time, self.now - SLACK)

    def advance(self, elapsed: float) -> float:
        """Return the reading after `elapsed` real seconds. A stall of the caller is not made up."""
        self._due = {name: due for name, due in self._due.items() if self.now < due + 2 * SLACK}
        step = min(elapsed, _LONGEST_STEP)
        room = min((due + SLACK - self.now for due in self._due.values()), default=step)
        self.now += min(step, max(room, step * SLACK / PATIENCE))
        return self.now
