"""The paper's network, loss and Laplace-Beltrami term beside the defaults, on the two-link arm.

`geodf bench ablation` makes the same comparison with seven joints, where the gaps are wider.
"""

from functools import partial

import numpy as np
from plane_plots import GEODESIC, draw_field, panels, save

from geodf_ros.training import load_config, train

PAPER = {"network": "paper", "loss": "residual"}
RECIPES = {
    "Defaults": {},
    "The paper's network and loss": PAPER,
    "The same with Laplace-Beltrami": PAPER | {"laplace_weight": 1e-3},
}
goal = np.array([1.5, 0.5])
starts = [(-2.5, -2.5), (-2.5, 2.0), (0.0, -2.8), (2.8, -2.0), (2.8, 2.8), (-1.5, 0.3)]

for axes, (title, options) in zip(panels(3), RECIPES.items(), strict=True):
    field = train(config=load_config("two_link_kinetic"), steps=800, progress=False, **options)
    draw_field(axes, field.robot, partial(field.distance, goal=goal), title)
    paths = field.geodesic(starts, goal)
    axes.plot(*paths.T, GEODESIC)
    axes.plot(*goal, "r*", markersize=12)
    print(f"{title}: mean path length {np.mean([field.metric.length(p) for p in paths]):.2f}")
save()
