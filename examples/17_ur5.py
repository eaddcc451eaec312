"""Judge a field that was trained from a URDF against optimal control.

First train the UR5 of the `example-robot-data` package, or any arm of your own:

    geodf train --urdf ur5_joint_limited_robot.urdf --tip tool0 --out ur5.safetensors

Without `ur5.safetensors` in the current folder, this script does that first.
"""

from importlib.metadata import distribution
from pathlib import Path

import numpy as np
from plane_plots import GEODESIC, LINE, panels, save

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.collision import CollisionModel
from geodf_ros.fields import load_field
from geodf_ros.training import train
from geodf_ros.training.validation import draw_pairs

checkpoint = Path("ur5.safetensors")
if not checkpoint.exists():
    share = distribution("example-robot-data").locate_file("cmeel.prefix/share/example-robot-data")
    urdf = share / "robots/ur_description/urdf/ur5_joint_limited_robot.urdf"
    train(urdf={"path": str(urdf), "tip": "tool0"}, out=checkpoint)

field = load_field(checkpoint=checkpoint)
metric, collisions, rows = field.metric, CollisionModel(field.robot), []
for start, goal in draw_pairs(collisions, 100, np.random.default_rng(1)):
    path, arrived = field.rollout(start, goal)
    paths = np.vstack([path, goal]), optimal_path(metric, start, goal), np.array([start, goal])
    touches = [collisions.first_contact(np.ascontiguousarray(p), 0.0) < np.inf for p in paths]
    rows.append([arrived, *map(metric.length, paths), *touches])
arrived, ours, optimised, line, *touches = np.transpose(rows)
print(f"{arrived.sum():.0f} of {len(rows)} arrive")
print(f"length: {ours.sum() / optimised.sum():.3f} of optimal control's", end=", ")
print(f"{ours.sum() / line.sum():.3f} of the line's")
print(
    "paths that collide: field {:.0f}, optimal control {:.0f}, line {:.0f}".format(
        *map(sum, touches)
    )
)
clear = touches[1] == 0  # optimal control knows nothing of collisions
print(f"where its path is clear: {ours[clear].sum() / optimised[clear].sum():.3f} of its length")

(axes,) = panels(1, size=4.5)
axes.plot(optimised, line, ".", color=LINE, label="straight line")
axes.plot(optimised, ours, ".", color=GEODESIC, label="neural field")
axes.axline((0, 0), slope=1, color="k", linewidth=0.5)
axes.set(xlabel="length by optimal control", ylabel=metric.length_label, title=field.robot.name)
axes.legend()
save()
