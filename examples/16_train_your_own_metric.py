"""A metric of your own, trained, saved and loaded again."""

import tempfile
from pathlib import Path

import numpy as np
from plane_plots import GEODESIC, draw_arm, draw_field, panels, save

from geodf_ros.fields import load_field
from geodf_ros.metrics import Metric
from geodf_ros.robot import Robot
from geodf_ros.training import load_config, train


class KeepClose(Metric):
    """Motion costs more the further out the tip is, so paths pull it in."""

    name = "keep_close"

    def tensor(self, q):
        """Return G(q)."""
        reach = np.linalg.norm(self.robot.pose(q)[:3, 3])
        return (1 + reach**2) * np.eye(self.robot.dof)


robot = Robot.load("two_link")
with tempfile.TemporaryDirectory() as folder:
    checkpoint = Path(folder, "keep_close.safetensors")
    train(KeepClose(robot), load_config("two_link_kinetic"), steps=1000, out=checkpoint)
    field = load_field(checkpoint=checkpoint)  # finds the class by its name

start, goal = np.array([-2.5, 0.6]), np.array([2.0, 0.6])
path = field.geodesic(start, goal)
print(f"length {field.metric.length(path):.2f}, line {field.metric.length([start, goal]):.2f}")

distances, arm = panels(2)
draw_field(distances, robot, lambda q: field.distance(q, goal), "Learned distance")
distances.plot(*path.T, GEODESIC)
distances.plot(*goal, "r*", markersize=12)
draw_arm(arm, robot, path)
arm.set_title("The tip keeps close")
save()
