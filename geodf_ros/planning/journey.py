"""Carry out one accepted goal: steer, plan again when blocked, and judge the arrival."""

from concurrent.futures import Executor, Future
from dataclasses import replace
from threading import Event

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.planning import strategy
from geodf_ros.planning.checks import ON_TASK, check_start, check_tasks
from geodf_ros.planning.flow import FlowGuide, Guide
from geodf_ros.planning.problem import Problem
from geodf_ros.planning.pursuit import Pursuit, refusal
from geodf_ros.planning.settings import Settings
from geodf_ros.planning.signals import Command, Reference
from geodf_ros.planning.surroundings import Surroundings
from geodf_ros.planning.targets import find_targets

ARRIVAL = 2.5e-4
"""How near its target the reference ends, in rad."""

RETREAT_SPEED = 0.05
"""The share of the velocity limits while a joint is out of range or the arm overlaps something."""

_PATIENCE = 1.5
"""Seconds without progress that make a stall; ten times as many while an obstacle moves."""

_SETTLING = 1.0
_RETRIES = 2


class Journey:
    """The planner's work on one goal. Making one raises a `GeodfError` if the goal is refused.

    It is steering while it has a guide. Without one it commands a stop, and once the arm rests it
    either searches for a route or, if an ending has been decided, reports that.
    """

    def __init__(
        self,
        pursuit: Pursuit,
        reference: Reference,
        field: DistanceField,
        task_field: TaskField | None,
        surroundings: Surroundings,
        settings: Settings,
        executor: Executor | None,
    ) -> None:
        self.pursuit, self.epoch = pursuit, reference.epoch
        self._field, self._task_field, self._settings = field, task_field, settings
        self._surroundings, self._executor = surroundings, executor
        self._speed = float(pursuit.goal.speed or settings.speed)
        self._guide: Guide | None = None
        self._search: Future[Guide] | None = None
        self._abandoned = Event()
        self._ending: Outcome | None = None
        self._rested: float | None = None
        self._stalls, self._progress = 0, (np.inf, 0.0)
        self._clearance = settings.safety_margin / 2
        check_start(pursuit.goal, reference.position, surroundings.standing)
        self._retreating, self._checked = True, surroundings.everything
        self._plan(reference.ahead, quick=True)

    def stop(self, ending: Outcome) -> None:
        """Brake, and end the goal this way when the arm rests."""
        self._guide, self._search, self._ending = None, None, ending
        self._abandoned.set()

    def step(self, reference: Reference, now: float) -> Command:
        """Return the next command; `pursuit.outcome` is set when there is nothing left to do."""
        ahead = reference.ahead
        try:
            self._review(reference, now)
        except GeodfError as error:
            self.stop(refusal(error))
        speed, tasks = self._speed, tuple(self.pursuit.goal.constraints)
        if self._guide is None:
            velocity, weight = np.zeros(len(ahead)), self._field.metric.tensor(ahead)
        else:
            places = ahead, reference.position
            self._retreating = self._retreating and any(map(self._is_trespassing, places))
            speed = min(speed, RETREAT_SPEED) if self._retreating else speed
            steering = self._guide.steer(ahead, speed)
            velocity, weight, self.pursuit.distance, self._clearance = steering
            self._watch_progress(reference, now)
        return Command(now, self.epoch, ahead, velocity, weight, speed, self._clearance, tasks)

    def _review(self, reference: Reference, now: float) -> None:
        """Move between steering, searching and ending."""
        if self._guide is not None:
            self._check_sound(reference.position)
            target = self._guide.problem.target
            if max(np.abs(q - target).max() for q in (reference.stop, reference.ahead)) < ARRIVAL:
                self.stop(Outcome(Code.REACHED, "The goal was reached."))
            elif self._collision is not self._surroundings.standing and self._is_blocked(reference):
                self._plan(reference.ahead, quick=True)
        elif reference.moving:
            self._rested = None
        elif self._ending is not None:
            self._finish(self._ending, now)
        elif self._search is None:
            self._plan(reference.position, quick=False)
        if self._search is not None and self._search.done():
            search, self._search = self._search, None
            self._follow(search.result(), reference.ahead)

    def _check_sound(self, q: Array) -> None:
        """Raise if the arm has left its constraints, or an obstacle has come into it."""
        goal, everything = self.pursuit.goal, self._surroundings.everything
        if goal.constraints:
            check_tasks(goal, self._field.robot, q, "the arm", 1.5 * ON_TASK)
        changed, self._checked = everything is not self._checked, everything
        if changed and not self._retreating and everything.clearance(q, 0.0) < 0:
            raise GoalError(Code.COLLISION, f"the arm could not give way: {everything.describe(q)}")

    def _plan(self, start: Array, quick: bool) -> None:
        """Take the flow to the nearest target if `quick` and it is free; else search at rest."""
        goal, field, settings = self.pursuit.goal, self._field, self._settings
        self._collision = collision = self._surroundings.standing
        problems = [
            Problem(field, collision, settings, start, target, goal.constraints)
            for target in find_targets(goal, start, field, collision, settings)
        ]
        self.pursuit.target, self._guide = problems[0].target, None
        self.pursuit.distance = float(field.distance(start, problems[0].target))
        if quick and not settings.route_budget:
            self._follow(FlowGuide(problems[0]), start)
        elif quick:
            guide = strategy.by_task_field(self._task_field, goal, problems[0])
            if guide := guide or strategy.by_flow(problems[:1]):
                self._follow(guide, start)
        elif self._executor is None:
            self._follow(strategy.by_route(problems, self._abandoned), start)
        else:
            self._search = self._executor.submit(strategy.by_route, problems, self._abandoned)

    def _follow(self, guide: Guide, start: Array) -> None:
        self._guide, self._progress = guide, (np.inf, 0.0)
        self.pursuit.target, self.pursuit.path = guide.problem.target, guide.predict(start)

    def _is_blocked(self, reference: Reference) -> bool:
        """Return whether the scene, which has changed, now stands in the way."""
        assert self._guide is not None
        self._collision = self._surroundings.standing
        problem = replace(self._guide.problem, collision=self._collision)
        path = self._guide.predict(reference.ahead)
        return problem.target_clearance <= 0 or (path is not None and not problem.is_clear(path))

    def _is_trespassing(self, q: Array) -> bool:
        limits = self._field.robot.limits
        outside = (q < limits.lower).any() or (q > limits.upper).any()
        return bool(outside or self._collision.clearance(q, 0.0) < 0)

    def _watch_progress(self, reference: Reference, now: float) -> None:
        least, since = self._progress
        patience = _PATIENCE * (10 if self._surroundings.in_motion else 1)
        if self.pursuit.distance < (1 - 0.02 * self._speed * (not self._retreating)) * least:
            self._progress = self.pursuit.distance, now
        elif now - since > patience:
            self._guide, self._stalls = None, self._stalls + 1
            if self._stalls > _RETRIES or not self._settings.route_budget:
                nearest = self._surroundings.everything.describe(reference.position)
                message = f"The arm made no progress for {patience:g} s; {nearest}."
                self.stop(Outcome(Code.STALLED, message))

    def _finish(self, ending: Outcome, now: float) -> None:
        """Report the ending; an arrival only once the measured arm agrees."""
        self._rested = now if self._rested is None else self._rested
        if ending.code != Code.REACHED or not (shortfall := self.pursuit.shortfall()):
            self.pursuit.end(ending)
        elif now - self._rested > _SETTLING:
            message = f"The arm rests {shortfall} from the goal; check the payload and tolerances."
            self.pursuit.end(Outcome(Code.TRACKING_ERROR, message))
