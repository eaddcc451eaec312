"""The FR3's task-space fields: how often the flow alone brings the tool to a position or a pose."""

import numpy as np
from plane_plots import GEODESIC, panels, save

from geodf_ros.collision import CollisionModel
from geodf_ros.fields import load_task_field
from geodf_ros.training.validation import draw_pairs

for axes, target in zip(panels(2), ("position", "pose"), strict=True):
    field, arrivals = load_task_field("fr3", target=target), []
    robot = field.robot
    for start, goal in draw_pairs(CollisionModel(robot), 200, np.random.default_rng(1)):
        pose = robot.pose(goal)
        position, rotation = pose[:3, 3], pose[:3, :3] if target == "pose" else None
        path, arrived = field.rollout(start, position, rotation)
        arrivals.append(arrived)
        errors = [np.linalg.norm(robot.pose(q)[:3, 3] - position) for q in path]
        along = np.cumsum(
            [0, *(field.metric.length(path[i : i + 2]) for i in range(len(path) - 1))]
        )
        axes.plot(
            along, errors, GEODESIC if arrived else "C3", alpha=0.2 if arrived else 0.9, lw=0.8
        )
    title = f"{target}: {sum(arrivals)} of {len(arrivals)} arrive"
    axes.set(title=title, xlabel="metric length travelled", ylabel="position error (m)")
    print(title)
save()
