"""Fast marching converges in 2-D and 3-D; the update rule as the paper prints it does not.

The metric is constant and anisotropic, so the true distance is known. The printed rule finds the
shortest way along the edges between adjacent nodes, which is Dijkstra's algorithm.
"""

from itertools import product

import numpy as np
from plane_plots import panels, save
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.importer import import_urdf
from geodf_ros.metrics import Metric
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot


class Slanted(Metric):
    """Six times as cheap along one slanted direction as across it."""

    name = "slanted"

    def tensor(self, q):
        """Return the same matrix everywhere."""
        cheap = np.array([1.0, 0.37, 0.61])[: len(q)]
        return np.eye(len(q)) - 35 / 36 * np.outer(cheap, cheap) / (cheap @ cheap)


def norm(vectors, tensor):
    """Return the metric length of each vector."""
    return np.sqrt(np.einsum("...i,ij,...j", vectors, tensor, vectors))


def along_edges(grid, tensor):
    """Return the distance from the middle node by the paper's printed rule."""
    index = np.arange(grid[..., 0].size).reshape(grid.shape[:-1])
    sides = {-1: slice(None, -1), 0: slice(None), 1: slice(1, None)}
    steps = [step for step in product(sides, repeat=index.ndim) if any(step)]
    tails = np.concatenate([index[tuple(sides[-s] for s in step)].ravel() for step in steps])
    heads = np.concatenate([index[tuple(sides[s] for s in step)].ravel() for step in steps])
    points = grid.reshape(index.size, -1)
    graph = coo_array((norm(points[heads] - points[tails], tensor), (tails, heads)))
    return dijkstra(graph, indices=index.size // 2).reshape(index.shape)


locked = {"fr3_joint3": 0.0, "fr3_joint5": 0.0, "fr3_joint6": 1.5, "fr3_joint7": 0.0}
three_joints = Robot(import_urdf(share_path("models", "fr3.urdf"), "fr3_hand", locked=locked))
cases = [(Robot.load("two_link"), (25, 51, 101, 201)), (three_joints, (11, 21, 41))]

for axes, (robot, resolutions) in zip(panels(2), cases, strict=True):
    metric, source = Slanted(robot), (robot.limits.lower + robot.limits.upper) / 2
    errors = []
    for resolution in resolutions:
        field = FastMarchingField(metric, source, resolution)
        grid = np.stack(np.meshgrid(*field.axes, indexing="ij"), axis=-1)
        truth = norm(grid - source, metric(source))
        found = field.values, along_edges(grid, metric(source))
        errors.append([100 * np.abs(values - truth).sum() / truth.sum() for values in found])
        print(f"{robot.dof}-D, {resolution} nodes a side: errors of {np.round(errors[-1], 2)} %")
    axes.loglog(resolutions, errors, "o-", label=["fast marching", "rule as printed"])
    axes.set(title=f"{robot.dof}-D", xlabel="nodes a side", ylabel="mean error (%)")
    axes.set_xticks(resolutions, map(str, resolutions))
    axes.set_xticks([], minor=True)
    axes.legend()
save()
