"""Whole control periods along real motions, against Pink's differential IK along the same."""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

import numpy as np
import pink
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.bench.speed.table import Row, comparison, faster, timed
from geodf_ros.bench.speed.workload import Workload
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.control.joint_states import JointState
from geodf_ros.motion.tasks import Plane
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot

CLUTTER = {20: 1.5, 200: 3.0}
"""Numbers of obstacles, and how many empty-scene ticks a tick among them may cost."""

_PINK = "Pink `solve_ik`, OSQP"
_QPS: tuple[Literal["kinematic", "kinodynamic"], ...] = ("kinematic", "kinodynamic")


def measure(workload: Workload) -> list[Row]:
    """Return a row for each QP and each scene. All take turns, motion by motion."""
    times: dict[str, list[float]] = defaultdict(list)
    for motion in workload.motions:
        times["pink"] += pink_times(workload.robot, motion)
        for name, pipeline, goal in _cases(workload, motion):
            times[name] += tick_times(pipeline, motion[0], goal)
    by_pink = _PINK, times["pink"]
    by_empty = "no obstacle", times["kinematic QP"]
    targets = {
        "kinematic QP": (*by_pink, 3),
        "kinodynamic QP": (*by_pink, 2),
        **{f"{count} obstacles": (*by_empty, 1 / most) for count, most in CLUTTER.items()},
    }
    others = {"round a ball": by_empty, **{f"{qp} QP, on a plane": by_pink for qp in _QPS}}
    return [
        *(faster(f"Tick, {name}", times[name], *rest) for name, rest in targets.items()),
        *(comparison(f"Tick, {n}", times[n], *rest) for n, rest in others.items() if times[n]),
    ]


def _cases(workload: Workload, motion: Array) -> Iterator[tuple[str, Pipeline, Goal]]:
    """Yield the ways to drive from a motion's start.

    The controller skips OSQP when the command already meets every constraint. On a plane it never
    can, so those cases show the cost of the solver.
    """
    field = workload.field
    robot = workload.robot
    goal = Goal(joints=motion[-1])
    plane = Plane(robot.pose(motion[0])[:3, 3].tolist(), (0, 0, 1))
    level = Goal(joints=[motion[-1, 0], *motion[0, 1:]], constraints=[plane])
    for qp in _QPS:
        yield f"{qp} QP", Pipeline(field, controller=qp), goal
        yield f"{qp} QP, on a plane", Pipeline(field, controller=qp), level
    for count in CLUTTER:
        yield f"{count} obstacles", Pipeline(field, workload.clutter(motion, count)), goal
    midway = robot.pose(motion[len(motion) // 2])[:3, 3].tolist()
    yield "round a ball", Pipeline(field, Scene([Obstacle("ball", "sphere", [0.05], midway)])), goal


def tick_times(pipeline: Pipeline, start: Array, goal: Goal) -> list[float]:
    """Drive to a goal; return the time of each `Pipeline.step` in which the arm moves."""
    names = pipeline.field.robot.joint_names
    period = pipeline.controller.period
    handle = pipeline.planner.submit(goal)
    q = start
    still = np.zeros(len(names))
    now = 0.0
    times: list[float] = []
    while handle.outcome is None:
        window = timed(times, pipeline.step, JointState(now, names, q, still), now)
        if not pipeline.controller.reference.moving:
            times.pop()
        now += period
        q = q if window is None else window.position(now)
    return times


def pink_times(robot: Robot, motion: Array) -> list[float]:
    """Return the time of `solve_ik` at each row, with one frame task and Pink's default limits."""
    model = robot.model.copy()
    configuration = pink.Configuration(model, model.createData(), motion[0])
    task = pink.FrameTask(
        robot.tool_frame, position_cost=1.0, orientation_cost=1.0, lm_damping=1e-3
    )
    times: list[float] = []
    with warnings.catch_warnings(action="ignore"):  # Of its conversion to sparse matrices.
        for q, ahead in pairwise(motion):
            configuration.update(q)
            task.set_target(pin.SE3(robot.pose(ahead)))
            timed(times, pink.solve_ik, configuration, [task], 0.01, "osqp")
    return times
