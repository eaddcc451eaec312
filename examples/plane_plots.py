"""Drawing for the examples with two joints."""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import to_hex

from geodf_ros import colours

GEODESIC = to_hex(colours.shares(colours.GEODESIC))
LINE = to_hex(colours.shares(colours.LINE))


def panels(columns, rows=1, size=3.6):
    """Return the axes of a new figure, in reading order."""
    shape = (size * columns, size * rows)
    return plt.subplots(rows, columns, figsize=shape, layout="constrained", squeeze=False)[
        1
    ].ravel()


def draw_field(axes, robot, distance, title):
    """Draw the level sets of `distance`, a function of a batch of configurations."""
    x, y = np.meshgrid(*np.linspace(robot.limits.lower, robot.limits.upper, 121).T)
    values = np.ma.masked_invalid(distance(np.stack([x, y], axis=-1)))
    axes.set_facecolor("0.25")
    axes.contourf(x, y, values, 16, cmap="YlOrBr", vmax=2 * values.max())
    label_joints(axes, robot, title)


def draw_metric(axes, metric, title, count=9):
    """Draw, on a grid, the ellipse of the velocities that all cost the same."""
    limits, angles = metric.robot.limits, np.linspace(0, 2 * np.pi, 50)
    points = np.stack(np.meshgrid(*np.linspace(limits.lower, limits.upper, count).T), axis=-1)
    circle = np.array([np.cos(angles), np.sin(angles)])
    ellipses = np.linalg.cholesky(np.linalg.inv(metric(points))) @ circle
    ellipses *= 0.6 * (limits.upper - limits.lower).min() / count / np.abs(ellipses).max()
    for outline in (points[..., None] + ellipses).reshape(-1, *circle.shape):
        axes.fill(*outline, color="0.4", alpha=0.5, linewidth=0)
    label_joints(axes, metric.robot, title)


def draw_arm(axes, robot, path, colour=GEODESIC, poses=7, label=None):
    """Draw the robot at a few points of a path, from the side, and the track of its tip."""
    shares = np.linspace(0, len(path) - 1, 100)
    fine = np.column_stack([np.interp(shares, range(len(path)), joint) for joint in path.T])
    links = [frame.name for frame in robot.model.frames if frame.type.name == "BODY"]
    links = links[1:] if robot.name == "cart_pole" else links
    chains = np.array([[robot.pose(q, link)[[0, 2], 3] for link in links] for q in fine])
    for index, alpha in zip(np.linspace(0, 99, poses), np.linspace(0.15, 1, poses), strict=True):
        axes.plot(*chains[int(index)].T, "o-", color=colour, alpha=alpha, markersize=3)
    axes.plot(*chains[:, -1].T, ":", color=colour, label=label)
    axes.set(xlabel="x (m)", ylabel="z (m)", aspect="equal")


def label_joints(axes, robot, title):
    """Name the axes after the joints."""
    axes.set(xlabel=robot.joint_names[0], ylabel=robot.joint_names[1], title=title)


def save():
    """Write the figure to the file named on the command line, or else after the script."""
    name = sys.argv[1] if len(sys.argv) > 1 else Path(sys.argv[0]).with_suffix(".png").name
    plt.savefig(name, dpi=80)
    print(f"wrote {name}")
