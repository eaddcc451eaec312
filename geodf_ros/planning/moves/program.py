"""A program: a list of steps that is checked whole, and then run as one goal."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, Self

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError, InputError
from geodf_ros.frames import Frames
from geodf_ros.jobs import stop_if_cancelled
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.speed import LEAST_SPEED
from geodf_ros.planning.execution.goal_handle import GoalHandle, StepError, refusal
from geodf_ros.planning.execution.policy_runner import PolicyRunner
from geodf_ros.planning.execution.settling import Settling
from geodf_ros.planning.foresight import foresee
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.leg import Leg
from geodf_ros.planning.move import Context, Move, Replan, Segment, State, move_for, register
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
                raise _named(index, step, error) from None
        return replace(self, steps=steps)


class _Part(NamedTuple):
    """The steps from one stop to the next: a leg with its policy, or one step that has no path."""

    segments: Sequence[Segment]
    leg: Leg | None = None
    policy: RoutePolicy | None = None


@register(Program)
class ProgramMove(Move):
    """Runs part after part. If the scene gets in the way, the rest is planned again."""

    slow = True

    def __init__(
        self, request: Request, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        super().__init__(request, handle, context, reference)
        self._steps = list(getattr(request, "steps", [request]))
        self._running: Callable[[Reference, float], Command | None] | None = None
        self._resume(_plan(request, self._steps, 0, context, reference.stop))
        self._start: Array | None = reference.stop

    def step(self, reference: Reference, now: float) -> Command | None:
        """Go through as many steps as take no time, and return the command of the next."""
        try:
            while self.outcome is None:
                done = len(self.handle.step_ends)
                if self._running is None and not reference.moving:
                    self._running = self._begin(self._parts[0], reference)
                command = None if self._running is None else self._running(reference, now)
                if command is not None or len(self.handle.step_ends) == done:
                    return command
        except GeodfError as error:
            raise _blamed(self.request, self._steps, self.handle.step, error) from None
        return None

    def _resume(self, parts: list[_Part]) -> None:
        self._parts = deque(parts)
        self._running = None
        self._start = None
        paths = [part.leg.path for part in parts if part.leg is not None]
        self.handle.path = np.vstack(paths) if paths else None

    def _replan(self, stall: Outcome | None = None) -> Replan:
        first = self.handle.step
        if stall is not None:
            stall = refusal(_blamed(self.request, self._steps, first, GoalError(*stall)))
        return Replan(partial(_plan, self.request, tuple(self._steps), first), self._resume, stall)

    def _begin(self, part: _Part, reference: Reference) -> Callable[..., Command | None]:
        """Set a part up, and return what runs it for one period."""
        if self._start is not None and np.abs(self._start - reference.position).max() > _AS_PLANNED:
            raise self._replan()
        self._start = None
        handle = self.handle
        first = part.segments[0].step
        handle.activity = first.activity
        if part.leg is None or part.policy is None:
            self.context.editor.allow(())
            return partial(self._run_step, move_for(first)(first, handle, self.context, reference))
        steps = [segment.step for segment in part.segments]
        # What was relative to the arm stays where it was, should the rest be planned again.
        self._steps[handle.step : handle.step + len(steps)] = steps
        self.context.editor.allow(first.allow_contact)
        self.speed = part.leg.speed
        handle.aim = steps[-1]
        handle.target = part.leg.path[-1]
        runner = PolicyRunner(self, part.policy, steps[-1])
        return partial(self._run_leg, part.leg, runner, handle.step)

    def _run_step(self, move: Move, reference: Reference, now: float) -> Command | None:
        command = move.step(reference, now)
        if move.outcome is not None:
            move.close()
            self._end_part(reference, move.outcome)
        return command

    def _run_leg(
        self, leg: Leg, runner: PolicyRunner, first: int, reference: Reference, now: float
    ) -> Command | None:
        assert isinstance(runner.policy, RoutePolicy)
        row = runner.policy.progress
        while (passed := self.handle.step - first) < len(leg.ends) - 1 and row >= leg.ends[passed]:
            self._end_step(reference)
        self.tasks = leg.tasks(row)
        if row >= leg.last_bend and runner.has_arrived(reference):
            self._running = partial(self._settle, Settling(self.handle))
            return self._running(reference, now)
        if runner.must_stop(reference.ahead):
            raise self._replan(runner.stall)
        return runner.command(reference, now)

    def _settle(self, settling: Settling, reference: Reference, now: float) -> None:
        """End a leg's last step once the measured arm rests within its tolerances."""
        if verdict := settling.verdict(reference, now):
            self.tasks = ()
            self._end_part(reference, verdict)

    def _end_part(self, reference: Reference, outcome: Outcome) -> None:
        if outcome.code != Code.REACHED:
            raise GoalError(*outcome)
        self._parts.popleft()
        self._running = None
        self._end_step(reference)

    def _end_step(self, reference: Reference) -> None:
        handle = self.handle
        handle.step_ends.append((handle.duration, reference.position))
        if not self._parts:
            self.end()
            return
        handle.step += 1
        handle.activity = self._steps[handle.step].activity


def _plan(
    request: Request, steps: Sequence[Request], first: int, context: Context, q: Array
) -> list[_Part]:
    """Return the parts for the steps from `first` on, ready to run from joint positions (n,)."""
    try:
        segments = foresee(steps[first:], State(q, context.editor.model()), context)
    except StepError as error:
        raise _blamed(request, steps, first + error.index, error) from None
    default = context.speed(request)
    speeds = [getattr(segment.step, "speed", None) or default for segment in segments]
    parts: list[_Part] = []
    done = 0
    while done < len(segments):
        stop_if_cancelled()
        parts.append(_first_part(segments[done:], speeds[done:], context))
        done += len(parts[-1].segments)
    return parts


def _first_part(segments: Sequence[Segment], speeds: Sequence[float], context: Context) -> _Part:
    if segments[0].path is None:
        return _Part(segments[:1])
    leg = Leg(segments, speeds)
    means = context.field, segments[0].start.collision, context.settings
    policy = RoutePolicy(Problem(*means, leg.path[0], leg.path[-1], ()), leg.path, leg.speeds)
    policy.land_after(leg.last_bend)
    return _Part(leg.segments, leg, policy)


def _blamed(request: Request, steps: Sequence[Request], index: int, error: GeodfError) -> StepError:
    """Return the error of a step, which says which one that is unless it was sent alone."""
    if isinstance(request, Program):
        return _named(index, steps[index], error)
    return StepError(index, error)


def _named(index: int, step: Request, error: GeodfError) -> StepError:
    message = str(error)
    is_sentence = message[:1].isupper() and message[1:2].islower()
    cause = message[0].lower() + message[1:] if is_sentence else message
    code = getattr(error, "code", Code.INVALID_GOAL)
    return StepError(index, GoalError(code, f"step {index + 1} ({step.activity}): {cause}"))
