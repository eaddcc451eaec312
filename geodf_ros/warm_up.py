"""Run each part once on made-up input, so that no kernel is compiled or loaded in mid-motion."""

from contextlib import suppress
from typing import Literal

import numpy as np

from geodf_ros.collision import CollisionModel, Obstacle
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.control.warm_up import warm_up_controller, warm_up_task_priority
from geodf_ros.errors import GoalError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.speed import velocity_box
from geodf_ros.motion.tasks import Plane
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets
from geodf_ros.planning.policies.flow import FlowPolicy
from geodf_ros.planning.policies.route import RoutePolicy
from geodf_ros.planning.policies.timing import Timing
from geodf_ros.routes.finder import warm_up_routes
from geodf_ros.routes.problem import Problem


def warm_up(
    field: DistanceField, controller: Literal["kinematic", "kinodynamic"] = "kinematic"
) -> None:
    """Warm up all three parts, as a `Pipeline` needs before it is timed."""
    warm_up_planner(field)
    warm_up_task_priority(field.robot)
    warm_up_controller(field.robot, ControllerSettings(controller=controller))


def warm_up_planner(field: DistanceField, task_field: TaskField | None = None) -> None:
    """Solve a position goal, search for a route, and steer by the flow and by that route."""
    robot = field.robot
    collision = CollisionModel(robot)
    start = robot.home
    target = robot.home + 0.2
    position = robot.pose(target)[:3, 3]
    with suppress(GoalError):
        find_targets(Goal(position=position), start, field, collision, Settings())
    problem = Problem(field, collision, Settings(), start, target, ())
    warm_up_routes(problem)
    onto_tasks([Plane(position, (0, 0, 1))], robot, start, problem.box)
    velocity_box(start, problem.box, 1.0, robot.limits.velocity, robot.limits.envelopes, 1.0)
    collision.describe(start)
    Obstacle.points("warm-up", np.eye(3), 0.01).distance(position)
    for policy in (FlowPolicy(problem), RoutePolicy(problem, field.geodesic(start, target))):
        policy.steer(start, 1.0, np.zeros(robot.dof))
        policy.steer(start, 1.0, np.zeros(robot.dof))
    Timing(robot, np.linspace(start, target, 3), 0.1).speed(0.0, 1.0)
    if task_field is not None and task_field.target != "orientation":
        rotation = robot.pose(target)[:3, :3] if task_field.target == "pose" else None
        task_field.rollout(start, position, rotation)
