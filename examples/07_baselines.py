"""The paper's six baselines on the two-link arm, beside the shortest path by fast marching."""

import numpy as np
from plane_plots import draw_field, panels, save

from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path
from geodf_ros.bench.baselines.minimum_torque import minimum_torque_motion
from geodf_ros.bench.baselines.optimal_control import optimal_path, optimal_reach
from geodf_ros.bench.baselines.ray_tracing import RayTracedField
from geodf_ros.bench.baselines.regression import RegressedField
from geodf_ros.bench.baselines.shooting import shooting_path
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import KineticMetric
from geodf_ros.robot import Robot

robot = Robot.load("two_link")
metric = KineticMetric(robot)
start, goal = np.array([-2.0, -0.3]), np.array([0.0, np.pi / 2])
target, other_branch = (2.0, 0.0, 2.0), np.array([np.pi / 2, -np.pi / 2])


def compare(axes, title, field, paths):
    """Draw a field and some paths, with their lengths in the legend."""
    draw_field(axes, robot, field.distance, title)
    axes.plot(*field.geodesic(start).T, "k", linewidth=3)
    axes.lines[-1].set_label(f"down the field, {metric.length(field.geodesic(start)):.2f}")
    for number, (name, path) in enumerate(paths.items(), 1):
        axes.plot(*path.T, f"C{number}--", label=f"{name}, {metric.length(path):.2f}")
    axes.legend(loc="upper right", fontsize="x-small")


joint, task, rays, fitted = panels(2, 2, 4)
paths = {
    "shooting": shooting_path(metric, start, goal),
    "optimal control": optimal_path(metric, start, goal),
    "minimum torque": minimum_torque_motion(robot, start, goal, duration=1.0).path,
}
compare(joint, "Joint goal: fast marching", FastMarchingField(metric, goal), paths)

paths = {
    "Gauss-Newton": gauss_newton_path(robot, start, target),
    "optimal control": optimal_reach(metric, start, target),
}
compare(task, "Tip at (2, 2): two sources", FastMarchingField(metric, [goal, other_branch]), paths)

traced = RayTracedField(metric, goal, resolution=41)
compare(rays, "Ray tracing", traced, {})
compare(
    fitted,
    "Regression on the rays",
    RegressedField(metric, goal, *traced.samples(), width=24, iterations=40),
    {},
)
save()
