"""A free move: along the geodesic flow, or along a route where that is blocked."""

from dataclasses import replace
from functools import partial

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning import strategy
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.execution.policy_runner import PolicyRunner
from geodf_ros.planning.goals.checks import check_start
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets, rank_targets
from geodf_ros.planning.move import Context, Move, Replan, Segment, State, register
from geodf_ros.planning.policies.base import Policy
from geodf_ros.planning.policies.flow import FlowPolicy
from geodf_ros.planning.policies.route import splined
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
        self._runner: PolicyRunner | None = None
        check_start(request, reference.position, context.editor.model(request.allow_contact))
        self._standing = context.monitor.standing
        self._problems = _problems(request, context, reference.ahead)
        self._has_stalled = False
        handle.aim = request
        handle.target = self._problems[0].target
        handle.distance = float(context.field.distance(reference.ahead, handle.target))
        if policy := _without_search(request, context, self._problems):
            self._steer_by(policy)

    def step(self, reference: Reference, now: float) -> Command | None:
        """Steer, or ask for a search."""
        self.context.editor.allow(self.request.allow_contact)
        runner = self._runner
        if runner is not None and runner.has_arrived(reference):
            self.end()
            return None
        if runner is not None and not runner.must_stop(reference.ahead):
            return runner.command(reference, now)
        stall = None if runner is None else runner.stall
        if stall and not self.context.settings.route_budget:
            raise GoalError(*stall)
        self._has_stalled |= stall is not None
        plan = partial(_search, self.request, self._problems, self._standing, self._has_stalled)
        raise Replan(plan, self._steer_by, stall)

    @classmethod
    def foresee(cls, step: Goal, state: State, context: Context, varied: bool) -> list[Segment]:
        """Return a way to each IK solution, as yet without its path."""
        start = State(state.q, context.editor.allowing(state.collision, step.allow_contact))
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

    def _steer_by(self, policy: Policy) -> None:
        self._runner = PolicyRunner(self, policy, self.request)
        self.handle.target = policy.problem.target
        self.handle.path = policy.predict(policy.problem.start)


def _problems(goal: Goal, context: Context, start: Array) -> list[Problem]:
    """Return one for each configuration that meets the goal, the best first."""
    collision = context.editor.model(goal.allow_contact)
    targets = find_targets(goal, start, context.field, collision, context.settings)
    context.require_room(collision, targets[0])
    tasks = tuple(goal.constraints)
    return [
        Problem(context.field, collision, context.settings, start, target, tasks)
        for target in targets
    ]


def _without_search(goal: Goal, context: Context, problems: list[Problem]) -> Policy | None:
    if not context.settings.route_budget:
        return FlowPolicy(problems[0])
    policy = strategy.by_task_field(context.task_field, goal, problems[0])
    return policy or strategy.by_flow(problems[:1])


def _search(
    goal: Goal,
    problems: list[Problem],
    standing: CollisionModel,
    has_stalled: bool,
    context: Context,
    start: Array,
) -> Policy:
    """Return a policy from `start`. The `problems` were posed in `standing`, and may still hold."""
    has_moved = np.abs(start - problems[0].start).max() > _SAME_PLACE
    if has_moved or standing is not context.monitor.standing:
        problems = _problems(goal, context, start)
        if not has_stalled and (policy := _without_search(goal, context, problems)):
            return policy
    return strategy.by_route(problems, context.abandoned)
