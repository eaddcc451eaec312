"""See one accepted goal through: run its move, brake, and judge how it has ended."""

import time

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.goal_handle import refusal
from geodf_ros.planning.execution.settling import Settling
from geodf_ros.planning.move import Move

_ORDINARY = Code.REACHED, Code.CANCELLED, Code.REPLACED

_LOOKOUT = 0.03
_CAUGHT = 0.06
"""An obstacle within so many m, which would touch the arm within so many s, has outrun it."""


class GoalExecutor:
    """What is the same for every kind of move.

    It passes on the move's commands until an ending is decided. From then on it commands a stop,
    and reports the ending once the arm rests.

    Args:
        move: one that has been made, and so accepted.
        reference: the controller's state as it takes over.
    """

    def __init__(self, move: Move, reference: Reference) -> None:
        self.handle = move.handle
        self.epoch = reference.epoch
        self._move = move
        self._context = move.context
        self._ending: Outcome | None = None
        self._settling = Settling(move.handle)
        self._checked = move.context.monitor.everything
        self._was_clear = False

    def stop(self, ending: Outcome) -> None:
        """Brake, and end the goal this way when the arm rests.

        A failure that is already known is hidden neither by a cancel nor by a newer goal, and a
        collision by nothing.
        """
        known = self._ending
        self._context.abandoned.set()
        if (
            known is None
            or known.code in _ORDINARY
            or (known.code != Code.COLLISION and ending.code not in _ORDINARY)
        ):
            self._ending = ending

    def drop(self, ending: Outcome) -> None:
        """End the goal at once."""
        self.stop(ending)
        assert self._ending is not None
        self._report(self._ending)

    def step(self, reference: Reference, now: float) -> Command:
        """Return the next command; `handle.outcome` is set when there is nothing left to do."""
        self._watch_for_collision(reference.position)
        self._watch_for_outrunning(reference)
        self.handle.note(reference.slowed)
        command = None
        if self._ending is None and not self._context.hand.busy:
            command = self._advance(reference, now)
        if self._ending is not None:
            self._finish(self._ending, reference, now)
        if command is None or self._ending is not None:
            return self._standstill(reference, now)
        if self.handle.first_motion_time is None and command.velocity.any():
            self.handle.first_motion_time = time.perf_counter() - self.handle.submitted
        return command

    def _advance(self, reference: Reference, now: float) -> Command | None:
        try:
            command = self._move.step(reference, now)
        except GeodfError as error:
            self.stop(refusal(error))
            return None
        if self._move.outcome is not None:
            self.stop(self._move.outcome)
        return command

    def _standstill(self, reference: Reference, now: float) -> Command:
        move = self._move
        ahead = reference.ahead
        weight = self._context.field.metric.tensor(ahead)
        still = np.zeros(len(ahead))
        return Command(
            now, self.epoch, ahead, still, weight, move.speed, move.clearance, move.tasks
        )

    def _watch_for_collision(self, q: Array) -> None:
        """Stop if an obstacle has come into an arm that was clear, even while that brakes."""
        everything = self._context.monitor.everything
        changed = everything is not self._checked
        self._checked = everything
        if self._was_clear and not changed:
            return
        clear = bool(everything.clearance(q, 0.0) >= 0)
        if self._was_clear and not clear and everything is not self._context.editor.made:
            message = f"The arm could not give way: {everything.describe(q)}."
            self.stop(Outcome(Code.COLLISION, message))
        self._was_clear = clear

    def _watch_for_outrunning(self, reference: Reference) -> None:
        """Stop if a moving obstacle is about to catch an arm that gives way as fast as it may."""
        monitor = self._context.monitor
        if self._ending is not None or not monitor.in_motion or reference.velocity is None:
            return
        near = monitor.everything.contacts(reference.position, _LOOKOUT)
        gaining = near.closing - near.gradient @ reference.velocity
        if ((near.closing > 0) & (near.distance > 0) & (near.distance < _CAUGHT * gaining)).any():
            nearest = monitor.everything.describe(reference.position)
            speed = min(self._move.speed, reference.envelope.max_joint_speed)
            message = f"The arm cannot get out of the way at a speed of {speed:g}: {nearest}."
            self.stop(Outcome(Code.CANNOT_DODGE, message))

    def _finish(self, ending: Outcome, reference: Reference, now: float) -> None:
        """Report the ending once the arm rests; an arrival only once the measured arm agrees."""
        if ending.code == Code.REACHED:
            if verdict := self._settling.verdict(reference, now):
                self._report(verdict)
        elif not reference.moving:
            self._report(ending)

    def _report(self, outcome: Outcome) -> None:
        self.handle.end(outcome)
        self._move.close()
        self._context.editor.allow(())
