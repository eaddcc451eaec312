"""RM-MALA draws configurations in proportion to the metric's volume, sqrt(det G)."""

import numpy as np
from plane_plots import draw_field, label_joints, panels, save

from geodf_ros.metrics import JacobiMetric
from geodf_ros.robot import Robot
from geodf_ros.training.samplers import rm_mala

robot = Robot.load("two_link")
metric = JacobiMetric(robot)
samples = rm_mala(metric, 100_000, np.random.default_rng(0))


def volume(q):
    """Return the target density, up to a factor."""
    return np.sqrt(np.linalg.det(metric(q)))


target, drawn, marginal = panels(3)
draw_field(target, robot, volume, "Volume of the Jacobi metric")
drawn.hist2d(*samples.T, bins=24, cmap="Blues")
label_joints(drawn, robot, "100,000 samples")

angles = np.linspace(-np.pi, np.pi, 101)
density = volume(np.stack(np.meshgrid(angles, angles), axis=-1)).sum(axis=0)
marginal.hist(samples[:, 0], bins=30, density=True, alpha=0.5, label="samples")
marginal.plot(angles, density / density.mean() / (2 * np.pi), "C1", label="target")
marginal.set(xlabel=robot.joint_names[0], title="Density along the first joint")
marginal.legend()
save()
