"""One network for a family of Jacobi metrics: the more total energy, the less gravity matters."""

from functools import partial

import numpy as np
from plane_plots import GEODESIC, draw_field, panels, save

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.collision import CollisionModel
from geodf_ros.fields import load_field
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import highest_potential
from geodf_ros.robot import Robot
from geodf_ros.training.validation import draw_pairs

MULTIPLES = (1.2, 1.6, 2.0)
goal = np.array([2.5, 0.5])
starts = [(-2.5, -2.5), (-2.5, 2.0), (0.0, -2.8), (2.8, -2.0), (0.3, 0.3), (-1.5, 0.3)]

highest = highest_potential(Robot.load("two_link"))
for axes, multiple in zip(panels(3), MULTIPLES, strict=True):
    field = load_field("two_link", "jacobi", total_energy=multiple * highest)
    draw_field(axes, field.robot, partial(field.distance, goal=goal), f"H = {multiple} Pmax")
    grid = FastMarchingField(field.metric, goal)
    for start in starts:
        ours = axes.plot(*field.geodesic(start, goal).T, GEODESIC)
        marched = axes.plot(*grid.geodesic(start).T, "k:")
    axes.plot(*goal, "r*", markersize=12)
axes.legend([*ours, *marched], ["neural field", "fast marching"], fontsize="small")
save()

fr3 = Robot.load("fr3")
pairs = draw_pairs(CollisionModel(fr3), 30, np.random.default_rng(1))
for multiple in MULTIPLES:
    field = load_field("fr3", "jacobi", total_energy=multiple * highest_potential(fr3))
    length = field.metric.length
    ours = sum(length(field.geodesic(*pair)) for pair in pairs)
    optimised = sum(length(optimal_path(field.metric, *pair)) for pair in pairs)
    print(f"FR3 at {field.metric.total_energy:.0f} J: {ours / optimised:.3f} of optimal control")
