"""A free move: along the geodesic flow, or along a route where that is blocked."""

from concurrent.futures import Future
from dataclasses import replace

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning import strategy
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.execution.policy_runner import RETRIES, PolicyRunner
from geodf_ros.planning.goals.checks import check_start
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets, rank_targets
from geodf_ros.planning.move import Context, Move, Segment, State, register
from geodf_ros.planning.policies.base import Policy
from geodf_ros.planning.policies.flow import FlowPolicy
from geodf_ros.planning.policies.route import splined
from geodf_ros.planning.scene.editor import allowing
from geodf_ros.routes.finder import find_route
from geodf_ros.routes.problem import Problem

_SAME_PLACE = 1e-3
"""IK solutions that were ranked from this near, in rad, are not looked for again."""


@register(Goal)
class FreeMove(Move):
    """Takes the flow at once if that is free. Otherwise it brakes, and searches from rest."""

    def __init__(
        self, request: Goal, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        super().__init__(request, handle, context, reference)
        self.tasks = tuple(request.constraints)
        self._pilot: PolicyRunner | None = None
        self._search: Future[Policy] | None = None
        self._stalls = 0
        check_start(request, reference.position, context.editor.model(request.allow_contact))
        self._problems = self._pose_problems(reference.ahead)
        handle.aim = request
        handle.target = self._problems[0].target
        handle.distance = float(context.field.distance(reference.ahead, handle.target))
        if policy := self._without_search(self._problems):
            self._steer_by(policy)

    def step(self, reference: Reference, now: float) -> Command | None:
        """Steer; or wait for the arm to rest, and then for a search."""
        self.context.editor.allow(self.request.allow_contact)
        if self._pilot is not None:
            self._review(self._pilot, reference)
        if self._pilot is None and self.outcome is None and not reference.moving:
            self._search = self._search or self.context.run(self._with_search, reference.position)
            if self._search.done():
                self._steer_by(self._search.result())
                self._search = None
        if self._pilot is None or self.outcome is not None:
            return None
        return self._pilot.command(reference, now)

    @classmethod
    def foresee(cls, step: Goal, state: State, context: Context, varied: bool) -> list[Segment]:
        """Return a way to each IK solution, as yet without its path."""
        start = State(state.q, allowing(state.collision, step.allow_contact))
        check_start(step, *start)
        means = context.field, start.collision, context.settings
        targets, costs = rank_targets(step, state.q, *means, varied)
        context.require_room(start.collision, targets[0])
        return [
            Segment(step, start, State(target, state.collision), cost, tasks=step.constraints)
            for target, cost in zip(targets, costs, strict=True)
        ]

    @classmethod
    def chooses_posture(cls, step: Goal) -> bool:
        """Return true: any IK solution can be reached from anywhere."""
        return True

    @classmethod
    def connect(cls, way: Segment, context: Context) -> Segment:
        """Return the way with the flow's path if that is free, and else with a route."""
        q, collision = way.start
        problem = Problem(context.field, collision, context.settings, q, way.end.q, way.tasks)
        path = FlowPolicy(problem).predict(q)
        if path is None or not problem.is_clear(path := splined(path)):
            path = find_route([problem], context.abandoned)
        return replace(way, path=path)

    def _review(self, pilot: PolicyRunner, reference: Reference) -> None:
        """End the move, or drop a policy that no longer serves."""
        if pilot.has_arrived(reference):
            self.end()
        elif pilot.stall is not None:
            self._stalls += 1
            self._pilot = None
            if self._stalls > RETRIES or not self.context.settings.route_budget:
                self.end(pilot.stall)
        elif pilot.scene_has_changed() and pilot.is_blocked(reference.ahead):
            self._pilot = None

    def _pose_problems(self, start: Array) -> list[Problem]:
        context = self.context
        collision = context.editor.model(self.request.allow_contact)
        targets = find_targets(self.request, start, context.field, collision, context.settings)
        context.require_room(collision, targets[0])
        return [
            Problem(context.field, collision, context.settings, start, target, self.tasks)
            for target in targets
        ]

    def _without_search(self, problems: list[Problem]) -> Policy | None:
        if not self.context.settings.route_budget:
            return FlowPolicy(problems[0])
        policy = strategy.by_task_field(self.context.task_field, self.request, problems[0])
        return policy or strategy.by_flow(problems[:1])

    def _with_search(self, start: Array) -> Policy:
        first = self._problems[0]
        has_moved = np.abs(start - first.start).max() > _SAME_PLACE
        if has_moved or first.collision is not self.context.monitor.standing:
            self._problems = self._pose_problems(start)
            if not self._stalls and (policy := self._without_search(self._problems)):
                return policy
        return strategy.by_route(self._problems, self.context.abandoned)

    def _steer_by(self, policy: Policy) -> None:
        self._pilot = PolicyRunner(self, policy, self.request)
        self.handle.target = policy.problem.target
        self.handle.path = policy.predict(policy.problem.start)
