"""Carry a cup upright past a wall 2 mm thin. Usage: 21_thin_wall.py [picture.png]."""

import sys

from geodf_ros import Axis, Goal, Obstacle, Pipeline, Scene, load_field
from geodf_ros.viz.snapshots import snapshots

field = load_field("fr3")
wall = Obstacle("wall", "box", size=[0.5, 0.002, 0.4], position=[0.55, 0, 0.2])
cup = Obstacle("cup", "cylinder", [0.035, 0.1], [0, 0, 0.04], frame=field.robot.tool_frame)
scene = Scene([wall, cup])

start = [-0.9, 0.3, 0, -2.0, 0, 2.3, 0.8]
goal = Goal(position=(0.4, 0.5, 0.2), constraints=[Axis((0, 0, -1))])
motion = Pipeline(field, scene).plan(start, goal)

print(motion.message)
snapshots(field.robot, motion.positions, scene, [*sys.argv, "21_thin_wall.png"][1], (1, -0.4, 0.5))
