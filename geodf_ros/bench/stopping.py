"""How far the arm travels after a cancel or a fault that comes when the tool is fastest."""

import argparse
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.collision import CollisionModel
from geodf_ros.fields import DistanceField, load_field
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ROUGH_ARM, ROUGH_NETWORK, ClosedLoop
from geodf_ros.sim.trajectory_controller import PERIOD

Cause = Callable[[ClosedLoop, GoalHandle], None]
CAUSES: dict[str, Cause] = {
    "controller dies": lambda loop, _: loop.frozen.add("controller"),
    "cancel": lambda loop, handle: loop.planner.cancel(handle),
    "planner dies": lambda loop, _: loop.frozen.add("planner"),
    "joint states stop": lambda loop, _: setattr(loop, "tamper", lambda _: None),
}
SPEEDS = (0.2, 0.5, 1.0)
_REST = 0.02  # rad/s


class Stop(NamedTuple):
    """From the cause to rest: seconds, the largest joint's travel in rad, the tool's path in m."""

    time: float
    joint: float
    tool: float


def stop(field: DistanceField, start: Array, goal: Goal, moment: float, cause: Cause) -> Stop:
    """Interrupt a motion `moment` seconds after its goal, in the soak's rough conditions."""
    arm = SimulatedArm(field.robot, start, options=ROUGH_ARM)
    loop = ClosedLoop(field, arm, network=ROUGH_NETWORK)
    loop.run(0.3)
    handle = loop.submit(goal)
    loop.run(moment)
    rows = [arm.position]
    arm.on_step = lambda: rows.append(arm.position)
    cause(loop, handle)
    loop.run(1.2)
    moving = np.abs(np.diff(rows, axis=0)).max(axis=1) > _REST * PERIOD
    steps = np.flatnonzero(moving).max(initial=0) + 1
    tool = _tool_steps(field.robot, np.array(rows[::10])).sum()
    return Stop(steps * PERIOD, np.ptp(rows, axis=0).max(), tool)


def measure(field: DistanceField, speed: float, motions: int) -> tuple[float, dict[str, Array]]:
    """Return the tool's top speed in m/s, and by cause the `Stop`s (motions, 3) of random moves."""
    robot, pipeline, random = field.robot, Pipeline(field), np.random.default_rng(0)
    collision, fastest = CollisionModel(robot), 0.0
    stops: dict[str, list[Stop]] = {name: [] for name in CAUSES}
    while len(stops["cancel"]) < motions:
        ends = random.uniform(robot.limits.lower + 0.01, robot.limits.upper - 0.01, (2, robot.dof))
        if collision.clearance(ends).min() < 0.02:
            continue
        goal = Goal(joints=ends[1], speed=speed)
        motion = pipeline.plan(ends[0], goal)
        speeds = _tool_steps(robot, motion.positions) / motion.time_step
        fastest, moment = max(fastest, speeds.max()), float(speeds.argmax()) * motion.time_step
        for name, cause in CAUSES.items():
            stops[name].append(stop(field, ends[0], goal, moment, cause))
    return fastest, {name: np.array(rows) for name, rows in stops.items()}


def _tool_steps(robot: Robot, path: Array) -> Array:
    return np.linalg.norm(np.diff([robot.pose(q)[:3, 3] for q in path], axis=0), axis=1)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the benchmark's options."""
    parser.add_argument("--robot", default="fr3", help="fr3 (default) or panda")
    parser.add_argument("--motions", type=int, default=50, help="for each speed (default: 50)")


def run(args: argparse.Namespace) -> int:
    """Print the worst stop for each speed and cause as a Markdown table."""
    check_range(args.motions, "--motions", 1, 10_000)
    field = load_field(args.robot)
    print("| `speed` (fastest tool) | " + " | ".join(CAUSES) + " |")
    print("|---" * (1 + len(CAUSES)) + "|")
    for speed in SPEEDS:
        fastest, stops = measure(field, speed, args.motions)
        worst = [Stop(*rows.max(axis=0)) for rows in stops.values()]
        cells = [f"{each.tool:.2f} m, {each.joint:.2f} rad, {each.time:.2f} s" for each in worst]
        print(f"| {speed:g} ({fastest:.1f} m/s) | " + " | ".join(cells) + " |", flush=True)
    return 0
