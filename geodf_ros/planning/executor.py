"""Carry out one accepted goal: steer, plan again when blocked, and judge the arrival."""

from concurrent.futures import Executor, Future
from dataclasses import replace
from threading import Event

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.motion.margins import ON_TASK
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning import strategy
from geodf_ros.planning.checks import check_start, check_tasks
from geodf_ros.planning.goal_handle import GoalHandle, refusal
from geodf_ros.planning.policies.base import Policy
from geodf_ros.planning.policies.flow import FlowPolicy
from geodf_ros.planning.scene_monitor import SceneMonitor
from geodf_ros.planning.targets import find_targets
from geodf_ros.routes.problem import Problem

ARRIVAL = 2.5e-4
"""How near its target the reference ends, in rad."""

RETREAT_SPEED = 0.05
"""The share of the velocity limits while a joint is out of range or the arm overlaps something."""

_PATIENCE = 1.5
"""Seconds without progress that make a stall; ten times as many while an obstacle moves."""

_SETTLING = 1.0
_RETRIES = 2


class GoalExecutor:
    """The planner's work on one goal. Making one raises a `GeodfError` if the goal is refused.

    It is steering while it has a policy. Without one it commands a stop, and once the arm rests it
    either searches for a route or, if an ending has been decided, reports that.
    """

    def __init__(
        self,
        handle: GoalHandle,
        reference: Reference,
        field: DistanceField,
        task_field: TaskField | None,
        monitor: SceneMonitor,
        settings: Settings,
        executor: Executor | None,
    ) -> None:
        self.handle, self.epoch = handle, reference.epoch
        self._field, self._task_field, self._settings = field, task_field, settings
        self._monitor, self._executor = monitor, executor
        self._speed = float(handle.goal.speed or settings.speed)
        self._policy: Policy | None = None
        self._search: Future[Policy] | None = None
        self._abandoned = Event()
        self._ending: Outcome | None = None
        self._rested: float | None = None
        self._stalls, self._progress = 0, (np.inf, 0.0)
        self._clearance = settings.safety_margin / 2
        check_start(handle.goal, reference.position, monitor.standing)
        self._retreating, self._checked = True, monitor.everything
        self._plan(reference.ahead, quick=True)

    def stop(self, ending: Outcome) -> None:
        """Brake, and end the goal this way when the arm rests."""
        self._policy, self._search, self._ending = None, None, ending
        self._abandoned.set()

    def step(self, reference: Reference, now: float) -> Command:
        """Return the next command; `handle.outcome` is set when there is nothing left to do."""
        ahead = reference.ahead
        try:
            self._review(reference, now)
        except GeodfError as error:
            self.stop(refusal(error))
        speed, tasks = self._speed, tuple(self.handle.goal.constraints)
        if self._policy is None:
            velocity, weight = np.zeros(len(ahead)), self._field.metric.tensor(ahead)
        else:
            places = ahead, reference.position
            self._retreating = self._retreating and any(map(self._is_trespassing, places))
            speed = min(speed, RETREAT_SPEED) if self._retreating else speed
            steering = self._policy.steer(ahead, speed)
            velocity, weight, self.handle.distance, self._clearance = steering
            self._watch_progress(reference, now)
        return Command(now, self.epoch, ahead, velocity, weight, speed, self._clearance, tasks)

    def _review(self, reference: Reference, now: float) -> None:
        """Move between steering, searching and ending."""
        if self._policy is not None:
            self._check_sound(reference.position)
            target = self._policy.problem.target
            if max(np.abs(q - target).max() for q in (reference.stop, reference.ahead)) < ARRIVAL:
                self.stop(Outcome(Code.REACHED, "The goal was reached."))
            elif self._collision is not self._monitor.standing and self._is_blocked(reference):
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
        goal, everything = self.handle.goal, self._monitor.everything
        if goal.constraints:
            check_tasks(goal, self._field.robot, q, "the arm", 1.5 * ON_TASK)
        changed, self._checked = everything is not self._checked, everything
        if changed and not self._retreating and everything.clearance(q, 0.0) < 0:
            raise GoalError(Code.COLLISION, f"the arm could not give way: {everything.describe(q)}")

    def _plan(self, start: Array, quick: bool) -> None:
        """Take the flow to the nearest target if `quick` and it is free; else search at rest."""
        goal, field, settings = self.handle.goal, self._field, self._settings
        self._collision = collision = self._monitor.standing
        problems = [
            Problem(field, collision, settings, start, target, goal.constraints)
            for target in find_targets(goal, start, field, collision, settings)
        ]
        self.handle.target, self._policy = problems[0].target, None
        self.handle.distance = float(field.distance(start, problems[0].target))
        if quick and not settings.route_budget:
            self._follow(FlowPolicy(problems[0]), start)
        elif quick:
            policy = strategy.by_task_field(self._task_field, goal, problems[0])
            if policy := policy or strategy.by_flow(problems[:1]):
                self._follow(policy, start)
        elif self._executor is None:
            self._follow(strategy.by_route(problems, self._abandoned), start)
        else:
            self._search = self._executor.submit(strategy.by_route, problems, self._abandoned)

    def _follow(self, policy: Policy, start: Array) -> None:
        self._policy, self._progress = policy, (np.inf, 0.0)
        self.handle.target, self.handle.path = policy.problem.target, policy.predict(start)

    def _is_blocked(self, reference: Reference) -> bool:
        """Return whether the scene, which has changed, now stands in the way."""
        assert self._policy is not None
        self._collision = self._monitor.standing
        problem = replace(self._policy.problem, collision=self._collision)
        path = self._policy.predict(reference.ahead)
        return problem.target_clearance <= 0 or (path is not None and not problem.is_clear(path))

    def _is_trespassing(self, q: Array) -> bool:
        limits = self._field.robot.limits
        outside = (q < limits.lower).any() or (q > limits.upper).any()
        return bool(outside or self._collision.clearance(q, 0.0) < 0)

    def _watch_progress(self, reference: Reference, now: float) -> None:
        least, since = self._progress
        patience = _PATIENCE * (10 if self._monitor.in_motion else 1)
        if self.handle.distance < (1 - 0.02 * self._speed * (not self._retreating)) * least:
            self._progress = self.handle.distance, now
        elif now - since > patience:
            self._policy, self._stalls = None, self._stalls + 1
            if self._stalls > _RETRIES or not self._settings.route_budget:
                nearest = self._monitor.everything.describe(reference.position)
                message = f"The arm made no progress for {patience:g} s; {nearest}."
                self.stop(Outcome(Code.STALLED, message))

    def _finish(self, ending: Outcome, now: float) -> None:
        """Report the ending; an arrival only once the measured arm agrees."""
        self._rested = now if self._rested is None else self._rested
        if ending.code != Code.REACHED or not (shortfall := self.handle.shortfall()):
            self.handle.end(ending)
        elif now - self._rested > _SETTLING:
            message = f"The arm rests {shortfall} from the goal; check the payload and tolerances."
            self.handle.end(Outcome(Code.TRACKING_ERROR, message))
