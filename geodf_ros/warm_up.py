"""Load every compiled kernel before anything is timed or waited for."""

from typing import Literal

import numpy as np

from geodf_ros.fields import DistanceField
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.settings import Settings
from geodf_ros.planning.tasks import Plane
from geodf_ros.robot import Obstacle, Scene


def warm_up(
    field: DistanceField, controller: Literal["kinematic", "kinodynamic"] = "kinematic"
) -> None:
    """Plan a few short motions: to a pose, on a plane, and round a ball.

    numba compiles a kernel, or reads it from its cache, at the first call. How these goals end
    does not matter.
    """
    robot = field.robot
    start, goal = robot.home, robot.home.copy()
    goal[0] += 0.4 * (robot.limits.upper[0] - goal[0])
    here, there = robot.pose(start)[:3, 3], robot.pose(goal)[:3, 3]
    pipeline = Pipeline(field, controller=controller, settings=Settings(route_budget=1))
    pipeline.plan(start, Goal(position=there, constraints=[Plane(here, (0, 0, 1))]))
    midway = robot.pose(field.geodesic(start, goal, 3)[1])[:3, 3]
    radius = 0.05 * float(np.linalg.norm(there - here)) + 1e-3
    pipeline.set_scene(Scene([Obstacle("ball", "sphere", [radius], midway)]))
    pipeline.plan(start, Goal(joints=goal))
