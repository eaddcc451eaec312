"""A cart carries a pole to an upright goal: the longer the way, the lower it holds the pole."""

import matplotlib.pyplot as plt
import numpy as np
from plane_plots import draw_arm, draw_field, save

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import StabilityMetric
from geodf_ros.robot import Robot

robot = Robot.load("cart_pole")
goal = np.array([7.0, 0.0])
field = FastMarchingField(StabilityMetric(robot, strength=2.0), goal, resolution=151)

layout = [["field", 0], ["field", 1], ["field", 2]]
axes = plt.subplot_mosaic(layout, figsize=(11, 4), layout="constrained", width_ratios=[2, 3])[1]
draw_field(axes["field"], robot, field.distance, "Distance under the stability metric")
for row, position in enumerate((5.0, 3.0, -7.0)):
    path = field.geodesic([position, 0.2])
    axes["field"].plot(*path.T, f"C{row + 1}")
    draw_arm(axes[row], robot, path, f"C{row + 1}", poses=6 + 6 * row)
    axes[row].set(xlim=(-8, 8), ylim=(-1.2, 1.2))
    print(f"from x = {position}: the pole leans up to {np.abs(path[:, 1]).max():.2f} rad")
axes["field"].plot(*goal, "r*", markersize=12)
save()
