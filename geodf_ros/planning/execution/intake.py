"""Goals that have been sent and do not run yet: they wait, and are checked one at a time."""

from collections.abc import Callable
from dataclasses import dataclass

from geodf_ros.codes import Outcome
from geodf_ros.frames import FramePending, Frames
from geodf_ros.jobs import Job
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.execution.asked_frames import AskedFrames
from geodf_ros.planning.execution.goal_handle import CANCELLED, REPLACED, GoalHandle, Phase
from geodf_ros.planning.move import Context, Move, move_for

MOST_WAITING = 100
"""Of more goals than this, the oldest count as replaced, whatever becomes of the newer ones."""


@dataclass(eq=False)
class _Sent:
    """A goal on its way in.

    Attributes:
        handle: its record.
        epoch: the controller's when it was sent or, if that was in an outage, when that ended.
        hindered_since: the steady time in s since which it has been unable to begin.
    """

    handle: GoalHandle
    epoch: int | None
    hindered_since: float | None = None


@dataclass(frozen=True)
class _Check:
    """The making of a goal's move, and the context that the move is to run in."""

    sent: _Sent
    job: Job[Move]
    context: Context
    slow: bool


class Intake:
    """The newest goal is checked first. It replaces older ones only once it is accepted."""

    def __init__(self) -> None:
        self._sent: list[_Sent] = []
        self._check: _Check | None = None

    def __bool__(self) -> bool:
        return bool(self._sent)

    def add(self, handle: GoalHandle, epoch: int | None) -> None:
        """Take a goal that is sent in an epoch; none if the controller is not ready."""
        self._sent.append(_Sent(handle, epoch))
        if len(self._sent) > MOST_WAITING:
            waiting = (each for each in self._sent if each.handle.phase is Phase.WAITING)
            self._end(next(waiting), REPLACED)

    def cancel(self, handle: GoalHandle) -> None:
        """End a goal, if it is here. What it was sent to replace does not come back."""
        for sent in self._sent:
            if sent.handle is handle:
                self._replace_older(sent)
                self._end(sent, CANCELLED)
                return

    def end_all(self, outcome: Outcome) -> None:
        """End every goal that is here."""
        for sent in list(self._sent):
            self._end(sent, outcome)

    def review(self, epoch: int | None, fault_since: Callable[[int], Outcome | None]) -> None:
        """End the goals that a fault has overtaken; `epoch` is the present one, if all is well."""
        for sent in list(self._sent):
            if sent.epoch is None:
                sent.epoch = epoch
            elif fault := fault_since(sent.epoch):
                self._end(sent, fault)

    def hinder(self, hindrance: Outcome | None, steady: float, patience: float) -> None:
        """Note what keeps all goals from beginning, and end those that have waited too long."""
        for sent in list(self._sent):
            if hindrance is None:
                sent.hindered_since = None
                continue
            if sent.hindered_since is None:
                sent.hindered_since = steady
            if steady - sent.hindered_since >= patience:
                self._end(sent, hindrance)

    def check_newest(
        self, make_context: Callable[[], Context], reference: Reference, is_moving: bool
    ) -> bool:
        """Begin to make the newest goal's move, if it is time to; return whether it was.

        Args:
            make_context: gives a goal's own context.
            reference: the controller's state.
            is_moving: whether another goal runs, for which the loop must stay free.
        """
        check = self._check
        # A quick check is left to finish, or in a fast stream of goals none would ever begin.
        if not self._sent or (check and (check.sent is self._sent[-1] or not check.slow)):
            return False
        sent = self._sent[-1]
        try:
            begun = _begin_check(sent, make_context(), reference, is_moving)
        except FramePending:
            return False
        except Exception as error:
            self._end(sent, sent.handle.blame(error))
            return True
        if check is not None:
            check.job.cancel()
            check.sent.handle.phase = Phase.WAITING
        self._check = begun
        sent.handle.phase = Phase.CHECKING
        return True

    def take_accepted(self) -> Move | None:
        """Return the move of a goal that has passed its check. One that has not is ended."""
        check = self._check
        if check is None or not check.job.done():
            return None
        if (error := check.job.exception()) is not None:
            self._end(check.sent, check.sent.handle.blame(error))
            return None
        self._replace_older(check.sent)
        self._sent.remove(check.sent)
        self._check = None
        move = check.job.result()
        move.context.go_live(check.context)
        return move

    def _replace_older(self, sent: _Sent) -> None:
        for older in self._sent[: self._sent.index(sent)]:
            self._end(older, REPLACED)

    def _end(self, sent: _Sent, outcome: Outcome) -> None:
        if self._check is not None and self._check.sent is sent:
            self._check.job.cancel()
            self._check = None
        self._sent.remove(sent)
        sent.handle.end(outcome)


def _begin_check(sent: _Sent, context: Context, reference: Reference, is_moving: bool) -> _Check:
    handle = sent.handle
    kind = move_for(handle.goal)
    frames = context.monitor.frames
    if kind.slow:
        job = context.start(_place_and_make, handle, reference, AskedFrames(frames, handle.goal))
        return _Check(sent, job, context, slow=True)
    request = handle.goal.located(frames, reference.position)
    # With the arm at rest nothing waits for the loop, and IK on it starts the motion sooner.
    if is_moving and getattr(request, "position", None) is not None:
        job = context.start(lambda frozen: kind(request, handle, frozen, reference))
    else:
        job = context.run(kind, request, handle, context, reference, beside=False)
    return _Check(sent, job, context, slow=False)


def _place_and_make(
    context: Context, handle: GoalHandle, reference: Reference, frames: Frames
) -> Move:
    return move_for(handle.goal)(handle.goal.located(frames, None), handle, context, reference)
