"""Four metrics pulled back from task space, and how each moves the tip of the two-link arm."""

import numpy as np
from plane_plots import GEODESIC, draw_arm, draw_field, panels, save

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import (
    DynamicManipulabilityMetric,
    ManipulabilityMetric,
    PullbackMetric,
    StiffnessMetric,
)
from geodf_ros.robot import Robot

robot = Robot.load("two_link")
start, goal = np.array([-1.2, 1.0]), np.array([1.0, 1.3])
metrics = {
    "Task-space length": PullbackMetric(robot),
    "Stiff along x": StiffnessMetric(robot, [9.0, 1.0, 1.0]),
    "Manipulability": ManipulabilityMetric(robot, regularisation=0.5),
    "Dynamic manipulability": DynamicManipulabilityMetric(robot, regularisation=0.1),
}

for (title, metric), (top, bottom) in zip(
    metrics.items(), panels(4, 2, 3).reshape(2, 4).T, strict=True
):
    field = FastMarchingField(metric, goal, resolution=151)
    path = field.geodesic(start)
    draw_field(top, robot, field.distance, title)
    top.plot(*path.T, GEODESIC)
    top.plot(*goal, "r*", markersize=12)
    draw_arm(bottom, robot, path)
    bottom.set(xlim=(-2.2, 4.2), ylim=(-3, 4.2))
    print(f"{title}: {metric.length(path):.2f}, line {metric.length([start, goal]):.2f}")
save()
