"""Import a UR5, and give it a metric of your own. Needs `pip install example-robot-data`."""

from importlib.metadata import distribution

import matplotlib.pyplot as plt
import numpy as np
from plane_plots import panels, save

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.importer import import_urdf
from geodf_ros.metrics import KineticMetric, Metric
from geodf_ros.robot import Robot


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

body, heights = panels(2, size=4)
spheres = robot.spheres
for centre, radius, link, joint in zip(
    spheres.centre, spheres.radius, spheres.link, spheres.joint, strict=True
):
    x, _, z, _ = robot.pose(start, link) @ np.linalg.solve(robot.mount(link)[1], [*centre, 1])
    body.add_patch(plt.Circle((x, z), radius, color=f"C{joint}", alpha=0.25, linewidth=0))
body.autoscale()
body.set(title="The fitted spheres", xlabel="x (m)", ylabel="z (m)", aspect="equal")

for metric in (KineticMetric(robot), KeepHigh(robot)):
    path = optimal_path(metric, start, goal)
    heights.plot(
        np.linspace(0, 1, len(path)), [robot.pose(q)[2, 3] for q in path], label=metric.name
    )
heights.set(title="The tool's height", xlabel="share of the path", ylabel="z (m)")
heights.legend()
save()
