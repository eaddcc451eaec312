"""Whole geodesics against optimal control, and the IK of a pose goal."""

import numpy as np
from scipy.spatial.transform import Rotation

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.speed.table import Row, comparison, faster, timed, verdict
from geodf_ros.bench.speed.workload import Workload
from geodf_ros.motion.settings import Settings
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets
from geodf_ros.robot import Robot


def measure(workload: Workload) -> list[Row]:
    """Return the rows for a geodesic's time and length, and for IK."""
    return [*_geodesics(workload), _inverse_kinematics(workload)]


def pose_goal(robot: Robot, q: Array) -> Goal:
    """Return the tool's pose at `q` as a goal."""
    pose = robot.pose(q)
    return Goal(position=pose[:3, 3], quaternion_xyzw=Rotation.from_matrix(pose[:3, :3]).as_quat())


def _geodesics(workload: Workload) -> list[Row]:
    field = workload.field
    metric = field.metric
    ours: list[float] = []
    theirs: list[float] = []
    lengths = []
    field.geodesic(*workload.motions[0][[0, -1]])
    for motion in workload.motions:
        for ends in (motion[[0, -1]], motion[[-1, 0]]):
            paths = timed(ours, field.geodesic, *ends), timed(theirs, optimal_path, metric, *ends)
            lengths.append([metric.length(path) for path in paths])
    ratio = np.divide(*np.sum(lengths, axis=0))
    worst = max(a / b for a, b in lengths)
    summary = f"{ratio:.3f}× in sum, {worst:.3f}× at worst"
    return [
        faster("One `field.geodesic`", ours, "optimal control", theirs, 10),
        {"Work": "Its length", "Baseline": "optimal control", "Medians": summary}
        | verdict("at most 1.02× in sum", ratio <= 1.02),
    ]


def _inverse_kinematics(workload: Workload) -> Row:
    context = workload.field, workload.collision, Settings()
    times: list[float] = []
    for motion in workload.motions:
        for start, end in (motion[[0, -1]], motion[[-1, 0]]):
            goal = pose_goal(workload.robot, end)
            if not times:
                find_targets(goal, start, *context)  # Load the kernels.
            timed(times, find_targets, goal, start, *context)
    holds = np.median(times) < 0.02
    return comparison("IK of a pose, ranked and checked", times) | verdict("under 20 ms", holds)
