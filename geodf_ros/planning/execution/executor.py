"""See one accepted goal through its phases: move, plan again, stop, and judge how it has ended."""

import logging
import time

import numpy as np

from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError
from geodf_ros.jobs import Job
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.collision_watch import CollisionWatch
from geodf_ros.planning.execution.goal_handle import Phase
from geodf_ros.planning.execution.settling import Settling
from geodf_ros.planning.move import Move, Replan

RETRIES = 2
"""How often a goal that has stalled is planned again before it is given up."""

_ORDINARY = Code.REACHED, Code.CANCELLED, Code.REPLACED


class GoalExecutor:
    """What is the same for every kind of move. The phase is in `handle.phase`.

    ```text
    MOVING --Replan--> BRAKING --at rest--> PLANNING --planned--> MOVING
    MOVING --arrived--> SETTLING --the measured arm agrees--> ENDED
    any --cancel or failure--> STOPPING --at rest--> ENDED
    ```

    Only in `MOVING` does the arm get anything but a stop.

    Args:
        move: one that has been made, and so accepted.
        reference: the controller's state as it takes over.

    Attributes:
        epoch: that of all its commands.
        ending: how the goal will end, once that is decided.
    """

    def __init__(self, move: Move, reference: Reference) -> None:
        self.handle = move.handle
        self.handle.phase = Phase.MOVING
        self.epoch = reference.epoch
        self.ending: Outcome | None = None
        self._move = move
        self._context = move.context
        self._settling = Settling(move.handle)
        self._collisions = CollisionWatch(move)
        self._replan: Replan | None = None
        self._planning: Job | None = None
        self._stalls = 0
        self._departed: float | None = None

    def stop(self, ending: Outcome) -> None:
        """Brake, and end the goal this way when the arm rests.

        A failure that is already known is hidden neither by a cancel nor by a newer goal, and a
        collision by nothing.
        """
        if self.handle.phase is Phase.ENDED:
            return
        known = self.ending
        self._context.abandoned.set()
        if (
            known is None
            or known.code in _ORDINARY
            or (known.code != Code.COLLISION and ending.code not in _ORDINARY)
        ):
            self.ending = ending
            self.handle.phase = Phase.SETTLING if ending.code == Code.REACHED else Phase.STOPPING

    def drop(self, ending: Outcome) -> None:
        """End the goal at once."""
        if self.handle.phase is not Phase.ENDED:
            self.stop(ending)
            self._report(self.ending or ending)

    def step(self, reference: Reference, now: float) -> Command:
        """Return the next command; `handle.outcome` is set when there is nothing left to do."""
        handle = self.handle
        self._departed = now if self._departed is None else self._departed
        handle.duration = now - self._departed
        handle.measured = reference.measured
        handle.record(reference.position)
        handle.note(reference.slowed)
        if collision := self._collisions.collision(reference):
            self.stop(collision)
        if self.ending is None and (threat := self._collisions.threat(reference)):
            self.stop(threat)
        command = None if self._context.hand.busy else self._advance(reference, now)
        if command is None or handle.phase is not Phase.MOVING:
            command = self._standstill(reference, now)
        elif handle.first_motion_time is None and command.velocity.any():
            handle.first_motion_time = time.perf_counter() - handle.submitted
        self._finish(reference, now)
        return command._replace(
            epoch=self.epoch,
            allowed=self._context.editor.allowed,
            scene_version=self._context.monitor.world.version,
        )

    def _advance(self, reference: Reference, now: float) -> Command | None:
        """Go through the phases that take no time, planning at most once."""
        handle = self.handle
        try:
            command = self._run_move(reference, now) if handle.phase is Phase.MOVING else None
            if handle.phase is Phase.BRAKING and not reference.moving:
                self._plan(reference)
            if handle.phase is Phase.PLANNING and self._resume():
                command = self._run_move(reference, now)
        except GeodfError as error:
            self.stop(handle.blame(error))
            return None
        except Exception as error:  # a user's move or task; the controller brakes by itself
            self.drop(handle.blame(error))
            self._move.tasks = ()
            return None
        return command

    def _run_move(self, reference: Reference, now: float) -> Command | None:
        try:
            command = self._move.step(reference, now)
        except Replan as replan:
            self._replan = replan
            self.handle.phase = Phase.BRAKING
            self._stalls += replan.stall is not None
            if replan.stall is not None and self._stalls > RETRIES:
                self.stop(replan.stall)
            return None
        if not isinstance(command, Command | None):
            raise TypeError(f"a move's step gives a Command or nothing, not {command!r:.60}")
        if self._move.outcome is not None:
            self.stop(self._move.outcome)
        return command

    def _plan(self, reference: Reference) -> None:
        assert self._replan is not None
        self._planning = self._context.start(self._replan.plan, reference.position)
        self.handle.phase = Phase.PLANNING

    def _resume(self) -> bool:
        """Hand the move its new plan, and return whether there was one."""
        assert self._replan is not None and self._planning is not None
        if not self._planning.done():
            return False
        self._replan.resume(self._planning.result())
        self._planning = None
        self.handle.phase = Phase.MOVING
        return True

    def _standstill(self, reference: Reference, now: float) -> Command:
        move = self._move
        ahead = reference.ahead
        weight = self._context.field.metric.tensor(ahead)
        still = np.zeros(len(ahead))
        return Command(
            now, self.epoch, ahead, still, weight, move.speed, move.clearance, move.tasks
        )

    def _finish(self, reference: Reference, now: float) -> None:
        """Report the ending once the arm rests; an arrival only once the measured arm agrees."""
        if self.handle.phase is Phase.SETTLING:
            if verdict := self._settling.verdict(reference, now):
                self._report(verdict)
        elif self.handle.phase is Phase.STOPPING and self.ending and not reference.moving:
            self._report(self.ending)

    def _report(self, outcome: Outcome) -> None:
        self.handle.end(outcome)
        try:
            self._move.close()
        except Exception:  # the outcome stands, and the next goal must not suffer
            logging.getLogger(__name__).exception("A move failed to close.")
