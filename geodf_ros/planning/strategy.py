"""Choose how to reach a goal: by the flow where that is free, otherwise by a route."""

from collections.abc import Sequence
from dataclasses import replace
from threading import Event

import numpy as np

from geodf_ros.fields import TaskField
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets
from geodf_ros.planning.policies.base import Policy
from geodf_ros.planning.policies.flow import FlowPolicy
from geodf_ros.planning.policies.route import RoutePolicy
from geodf_ros.routes.finder import find_route
from geodf_ros.routes.problem import Problem


def by_flow(problems: Sequence[Problem]) -> Policy | None:
    """Return the flow to the first target at which it arrives without coming near anything."""
    for problem in problems:
        policy = FlowPolicy(problem)
        path = policy.predict(problem.start)
        if path is not None and problem.is_clear(path):
            return policy
    return None


def by_task_field(field: TaskField | None, goal: Goal, problem: Problem) -> Policy | None:
    """Return the task-space field's own way to a goal that it was trained for, if that is free.

    Where its flow stalls, the joint field takes over, to the IK solution nearest to that place.
    """
    kind = "position" if goal.quaternion_xyzw is None else "pose"
    plain = goal.joints is None and not goal.constraints
    if field is None or field.target != kind or not plain:
        return None
    if goal.link not in ("", field.robot.tool_frame):
        return None
    rotation = goal.pose[:3, :3] if kind == "pose" else None
    path = field.rollout(problem.start, goal.pose[:3, 3], rotation).path
    path[1:] = np.clip(path[1:], *problem.box)
    target = find_targets(goal, path[-1], problem.field, problem.collision, problem.settings)[0]
    route = np.vstack([path, problem.field.geodesic(path[-1], target, 16)[1:]])
    ending = replace(problem, target=target)
    return RoutePolicy(ending, route) if ending.is_clear(route) else None


def by_route(problems: Sequence[Problem], abandoned: Event) -> Policy:
    """Return the policy along the shortest route that is found. It may take `route_budget`."""
    if problems[0].tasks and (policy := by_flow(problems[1:])):
        return policy
    route = find_route(problems, abandoned)
    return RoutePolicy(replace(problems[0], target=route[-1]), route)
