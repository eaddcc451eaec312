"""Dodge a ball that crosses the path, in MuJoCo. Usage: 23_moving_obstacle.py [picture.png]."""

import sys

import numpy as np

from geodf_ros import Goal, Obstacle, Scene, load_field
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ClosedLoop
from geodf_ros.viz.snapshots import snapshots

field = load_field("fr3")
loop = ClosedLoop(field, SimulatedArm(field.robot, np.array([-0.9, 0.3, 0, -2.0, 0, 2.3, 0.8])))
handle = loop.submit(Goal(joints=[0.9, 0.3, 0, -2.0, 0, 2.3, 0.8], speed=0.25))

path, scenes = [], []
while handle.outcome is None:
    scenes.append(Scene([Obstacle("ball", "sphere", [0.06], [0.55, 0, 0.7 - 0.25 * loop.elapsed])]))
    path.append(loop.arm.position)
    loop.set_scene(scenes[-1])  # the planner works out the ball's velocity from these updates
    loop.run(0.03)

print(handle.outcome.message, f"Contacts: {len(loop.arm.contacts)}.")
snapshots(field.robot, np.array(path), scenes, [*sys.argv, "23_moving_obstacle.png"][1])
