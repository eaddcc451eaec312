"""A program: a list of steps that is checked whole, and then run as one goal."""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError, InputError
from geodf_ros.frames import Frames
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.speed import LEAST_SPEED
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.execution.policy_runner import RETRIES, PolicyRunner
from geodf_ros.planning.execution.settling import Settling
from geodf_ros.planning.foresight import StepError, foresee
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.leg import Leg
from geodf_ros.planning.move import Context, Move, Segment, State, move_for, register
from geodf_ros.planning.policies.route import RoutePolicy
from geodf_ros.routes.problem import Problem

MAX_STEPS = 1000

_AS_PLANNED = 1e-3
"""An arm that rests farther from where the plan begins, in rad, is planned for again."""


@dataclass(frozen=True)
class Program(Request):
    """Steps to run one after another. If any cannot be done, the arm does not begin.

    Attributes:
        steps: each a `Goal`, `Straight`, `Open`, `Grasp` or `Release`.
        speed: the share of the velocity limits for the moves that give none.
    """

    steps: Sequence[Request]
    speed: float | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.steps, list | tuple) or not 0 < len(self.steps) <= MAX_STEPS:
            raise InputError(f"a program is a list of 1 to {MAX_STEPS} steps")
        for number, step in enumerate(self.steps, 1):
            if not isinstance(step, Request) or isinstance(step, Program):
                raise InputError(f"step {number} must be a move or a hand step, got {step!r:.60}")
        if self.speed is not None:
            check_range(self.speed, "speed", LEAST_SPEED, 1)
        object.__setattr__(self, "steps", tuple(self.steps))

    def located(self, frames: Frames, q: Array | None) -> Self:
        """Return the program with all in the base frame, but for what is relative to the arm."""
        steps = []
        for index, step in enumerate(self.steps):
            try:
                steps.append(step.located(frames, None))
            except GoalError as error:
                raise GoalError(error.code, _of_step(index, step, str(error))) from None
        return replace(self, steps=steps)


@register(Program)
class ProgramMove(Move):
    """Runs leg after leg. If the scene gets in the way, it stops and plans the rest again."""

    slow = True

    def __init__(
        self, request: Request, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        super().__init__(request, handle, context, reference)
        self._steps = list(getattr(request, "steps", [request]))
        self._leg: Leg | None = None
        self._pilot: PolicyRunner | None = None
        self._other: Move | None = None
        self._planning: Future[list[Segment]] | None = None
        self._first = 0
        self._stalls = 0
        self._settling = Settling(handle)
        self._segments = self._plan(reference.stop)
        self._is_from_rest = False

    def step(self, reference: Reference, now: float) -> Command | None:
        """Go through as many steps as take no time, and return the command of the next."""
        try:
            while self.outcome is None:
                done = len(self.handle.step_ends)
                command = self._advance(reference, now)
                if command is not None or len(self.handle.step_ends) == done:
                    return command
        except StepError:
            raise
        except GeodfError as error:
            raise self._blamed(StepError(0, error)) from None
        return None

    def _advance(self, reference: Reference, now: float) -> Command | None:
        if self._leg is None and self._other is None:
            if reference.moving or not self._has_plan(reference):
                return None
            self._begin(reference)
        if self._leg is not None:
            return self._run_leg(self._leg, reference, now)
        assert self._other is not None
        command = self._other.step(reference, now)
        if (outcome := self._other.outcome) is not None:
            self._other.close()
            self._other = None
            self._end_step(reference, outcome)
        return command

    def _has_plan(self, reference: Reference) -> bool:
        """Return whether the segments begin where the arm rests; if not, have new ones made."""
        if self._segments and not self._is_from_rest:
            self._is_from_rest = True
            if np.abs(self._segments[0].start.q - reference.position).max() > _AS_PLANNED:
                self._segments = []
        if not self._segments:
            self._planning = self._planning or self.context.run(self._plan, reference.position)
            if self._planning.done():
                self._segments = self._planning.result()
                self._planning = None
        return bool(self._segments)

    def _plan(self, q: Array) -> list[Segment]:
        state = State(q, self.context.editor.model())
        try:
            segments = foresee(self._steps[self.handle.step :], state, self.context)
        except StepError as error:
            raise self._blamed(error) from None
        paths = [segment.path for segment in segments if segment.path is not None]
        self.handle.path = np.vstack(paths) if paths else None
        return segments

    def _begin(self, reference: Reference) -> None:
        context = self.context
        handle = self.handle
        segment = self._segments[0]
        handle.activity = segment.step.activity
        if segment.path is None:
            context.editor.allow(())
            self._other = move_for(segment.step)(segment.step, handle, context, reference)
            return
        default = context.speed(self.request)
        speeds = [getattr(each.step, "speed", None) or default for each in self._segments]
        self._leg = leg = Leg(self._segments, speeds)
        self._first = handle.step
        # What was relative to the arm stays where it was, should the rest be planned again.
        self._steps[handle.step : handle.step + len(leg.segments)] = [s.step for s in leg.segments]
        context.editor.allow(segment.step.allow_contact)
        means = context.field, segment.start.collision, context.settings
        policy = RoutePolicy(Problem(*means, leg.path[0], leg.path[-1], ()), leg.path, leg.speeds)
        policy.land_after(leg.last_bend)
        self.speed = leg.speed
        self._pilot = PolicyRunner(self, policy, leg.segments[-1].step)
        handle.aim = leg.segments[-1].step
        handle.target = leg.path[-1]

    def _run_leg(self, leg: Leg, reference: Reference, now: float) -> Command | None:
        pilot = self._pilot
        if pilot is None:
            self._settle(reference, now)
            return None
        assert isinstance(pilot.policy, RoutePolicy)
        row = pilot.policy.progress
        while len(leg.ends) - 1 > (passed := self.handle.step - self._first):
            if row < leg.ends[passed]:
                break
            self._end_step(reference)
        self.tasks = leg.tasks(row)
        if row >= leg.last_bend and pilot.has_arrived(reference):
            self._pilot = None
            self._settle(reference, now)
            return None
        self._stalls += pilot.stall is not None
        if pilot.stall is not None and self._stalls > RETRIES:
            raise GoalError(*pilot.stall)
        if pilot.stall or (pilot.scene_has_changed() and pilot.is_blocked(reference.ahead)):
            self._leg = None
            self._segments = []
            return None
        return pilot.command(reference, now)

    def _settle(self, reference: Reference, now: float) -> None:
        """End a leg's last step once the measured arm rests within its tolerances."""
        if verdict := self._settling.verdict(reference, now):
            self._settling = Settling(self.handle)
            self._leg = None
            self.tasks = ()
            self._end_step(reference, verdict)

    def _end_step(self, reference: Reference, outcome: Outcome | None = None) -> None:
        handle = self.handle
        if outcome is not None and outcome.code != Code.REACHED:
            raise GoalError(*outcome)
        handle.step_ends.append((handle.duration, reference.position))
        del self._segments[0]
        if not self._segments:
            self.end()
            return
        handle.step += 1
        handle.activity = self._segments[0].step.activity

    def _blamed(self, error: StepError) -> StepError:
        """Return the error of a step, counted from the present one, with that step's name."""
        self.handle.step += error.index
        if not isinstance(self.request, Program):
            return error
        message = _of_step(self.handle.step, self._steps[self.handle.step], str(error))
        return StepError(0, GoalError(error.code, message))


def _of_step(index: int, step: Request, message: str) -> str:
    is_sentence = message[:1].isupper() and message[1:2].islower()
    cause = message[0].lower() + message[1:] if is_sentence else message
    return f"step {index + 1} ({step.activity}): {cause}"
