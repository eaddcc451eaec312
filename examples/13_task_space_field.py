"""A field whose goal is a position of the tip: its flow finds the nearer IK solution by itself."""

import numpy as np
from plane_plots import GEODESIC, draw_arm, draw_field, panels, save

from geodf_ros.fields import load_task_field
from geodf_ros.fields.fast_marching import FastMarchingField

field = load_task_field("two_link")
robot, target = field.robot, [2.0, 0.0, 2.0]
branches = np.array([[0, np.pi / 2], [np.pi / 2, -np.pi / 2]])  # the field is never told these

learned, marched, arm = panels(3)
grid = FastMarchingField(field.metric, branches)
draw_field(learned, robot, lambda q: field.distance(q, target), "Distance to the position (2, 2)")
draw_field(marched, robot, grid.distance, "Fast marching from both solutions")
for start in [(-2.5, -2.5), (-2.0, 0.5), (-0.5, -1.5), (2.8, -0.5), (2.0, 2.6), (1.5, 0.8)]:
    path = field.geodesic(start, target)
    learned.plot(*path.T, GEODESIC)
    marched.plot(*grid.geodesic(start).T, GEODESIC)
    print(f"from {start} to {path[-1].round(3)}, length {field.metric.length(path):.2f}")
for axes in (learned, marched):
    axes.plot(*branches.T, "r*", markersize=12)

draw_arm(arm, robot, field.geodesic((-1.2, 0.5), target), GEODESIC)
draw_arm(arm, robot, field.geodesic((2.8, -0.5), target), "C2")
arm.plot(2, 2, "r*", markersize=12)
arm.set_title("Elbow down or up, as is shorter")
save()
