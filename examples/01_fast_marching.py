"""The two-link arm under the kinetic-energy metric: its distance field and geodesics."""

import numpy as np
from plane_plots import GEODESIC, draw_arm, draw_field, draw_metric, panels, save

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import KineticMetric
from geodf_ros.robot import Robot

robot = Robot.load("two_link")
metric = KineticMetric(robot)
goal = np.array([1.5, 0.5])
field = FastMarchingField(metric, goal)

ellipses, distances, arm = panels(3)
draw_metric(ellipses, metric, "Velocities of equal energy")
draw_field(distances, robot, field.distance, "Distance and geodesics")
for start in [(-2.5, -2.5), (-2.5, 2.0), (0.0, -2.8), (2.8, -2.0), (2.8, 2.8), (-1.5, 0.3)]:
    path = field.geodesic(start)
    distances.plot(*path.T, GEODESIC)
    print(f"from {start}: {metric.length(path):.2f}, line {metric.length([start, goal]):.2f}")
distances.plot(*goal, "r*", markersize=12)

start = np.array([-1.5, 0.3])
draw_arm(arm, robot, np.array([start, goal]), "0.6", label="straight line")
draw_arm(arm, robot, field.geodesic(start), label="geodesic")
arm.set(title="The geodesic folds the arm", xlim=(-4.2, 4.2))
arm.legend(loc="lower left", fontsize="small")
save()
