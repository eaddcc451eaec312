"""Round a hard obstacle a geodesic grazes; under the obstacle-shaped metric it keeps clear."""

import matplotlib.pyplot as plt
import numpy as np
from plane_plots import GEODESIC, draw_arm, draw_field, panels, save

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import HardObstacleMetric, ObstacleMetric
from geodf_ros.robot import Robot

robot = Robot.load("two_link")
scene = Scene([Obstacle("ball", "sphere", [0.6], [3.2, 0.0, 0.0])])
start, goal = np.array([-1.0, 0.2]), np.array([1.0, 0.2])

shaped = ObstacleMetric(robot, scene, margin=0.3, sharpness=10.0)
metrics = {
    "Hard obstacle": HardObstacleMetric(robot, scene),
    "Obstacle-shaped": HardObstacleMetric(robot, scene, base=shaped),
}

*fields, arm = panels(3)
for axes, colour, (title, metric) in zip(fields, (GEODESIC, "C2"), metrics.items(), strict=True):
    field = FastMarchingField(metric, goal, resolution=151)
    path = field.geodesic(start)
    draw_field(axes, robot, field.distance, title)
    axes.plot(*path.T, colour)
    axes.plot(*goal, "r*", markersize=12)
    draw_arm(arm, robot, path, colour, poses=5, label=title)
    print(f"{title}: clearance {CollisionModel(robot, scene).path_clearance(path, 1.0):.3f} m")
arm.add_patch(plt.Circle((3.2, 0.0), 0.6, color="0.25"))
arm.set_xlim(-3.5, 4.2)
arm.legend(loc="upper left", fontsize="small")
save()
