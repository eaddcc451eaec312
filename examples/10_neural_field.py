"""Train a field for the two-link arm, in under a minute, and hold it against fast marching."""

import time

import numpy as np
from plane_plots import GEODESIC, draw_field, panels, save

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.training import load_config, train

began = time.process_time()
field = train(config=load_config("two_link_kinetic"))
print(f"trained in {time.process_time() - began:.0f} s of CPU")
robot, metric = field.robot, field.metric

ratios = []
for goal, *starts in np.random.default_rng(1).uniform(-np.pi, np.pi, (10, 11, 2)):
    grid = FastMarchingField(metric, goal)
    for start in starts:
        ratios.append(
            metric.length(field.geodesic(start, goal)) / metric.length(grid.geodesic(start))
        )
print(f"paths over fast marching's: mean {np.mean(ratios):.4f}, worst {np.max(ratios):.3f}")

goal = np.array([1.5, 0.5])
grid = FastMarchingField(metric, goal)
learned, marched, anywhere = panels(3)
draw_field(learned, robot, lambda q: field.distance(q, goal), "Neural field")
draw_field(marched, robot, grid.distance, "Fast marching")
for start in [(-2.5, -2.5), (-2.5, 2.0), (0.0, -2.8), (2.8, -2.0), (2.8, 2.8), (-1.5, 0.3)]:
    learned.plot(*field.geodesic(start, goal).T, GEODESIC)
    marched.plot(*grid.geodesic(start).T, GEODESIC)
for axes in (learned, marched):
    axes.plot(*goal, "r*", markersize=12)

for index, (a, b) in enumerate(np.random.default_rng(3).uniform(-3, 3, (6, 2, 2))):
    anywhere.plot(*field.geodesic(a, b).T, f"C{index}", marker="o", markevery=[0, -1])
    anywhere.plot(*field.geodesic(b, a).T, "k:")
anywhere.set(title="Any pair, there and back (dotted)", xlabel=robot.joint_names[0])
save()
