"""Import a UR5, and give it a metric of your own. Needs `pip install example-robot-data`."""

from importlib.metadata import distribution

import numpy as np
from plane_plots import panels, save

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.collision import Scene
from geodf_ros.colours import GEODESIC, HELD, shares
from geodf_ros.importer import import_urdf
from geodf_ros.metrics import KineticMetric, Metric
from geodf_ros.robot import Robot
from geodf_ros.viz.meshes import robot_parts
from geodf_ros.viz.stage import Stage


class KeepHigh(Metric):
    """The kinetic metric, dearer the lower the tool is."""

    name = "keep_high"

    def tensor(self, q):
        """Return G at one configuration."""
        height = self.robot.pose(q)[2, 3]
        return (1 + 100 * np.exp(-8 * height)) * self.robot.mass_matrix(q)


share = distribution("example-robot-data").locate_file("cmeel.prefix/share/example-robot-data")
path = f"{share}/robots/ur_description/urdf/ur5_robot.urdf"
robot = Robot(import_urdf(path, tip="tool0", tolerance=0.02))
print(f"{robot.name}: {robot.dof} joints, {len(robot.spheres.radius)} spheres")
start = np.array([0.0, -1.0, 1.7, -2.3, -1.57, 0.0])
goal = np.array([1.8, -0.9, 1.5, -2.2, -1.57, 0.0])

metrics = {KineticMetric(robot): GEODESIC, KeepHigh(robot): HELD}
paths = [optimal_path(metric, start, goal) for metric in metrics]
stage = Stage(robot, robot_parts(robot), np.vstack(paths), (420, 380), view=(1, 1, 0.3))
*pictures, heights = panels(3)
for axes, path, (metric, colour) in zip(pictures, paths, metrics.items(), strict=True):
    axes.imshow(stage.picture(path, Scene(), colour))
    axes.set(title=f"The {metric.name} metric", xticks=[], yticks=[])
    height = [robot.pose(q)[2, 3] for q in path]
    heights.plot(np.linspace(0, 1, len(path)), height, color=shares(colour), label=metric.name)
heights.set(title="The tool's height", xlabel="share of the path", ylabel="z (m)", ylim=(0, None))
heights.legend()
save()
