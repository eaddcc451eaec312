"""Slide the tool over a table, pointing down all the way. Usage: 20_plane.py [picture.png]."""

import sys

from geodf_ros import Goal, Obstacle, Pipeline, Plane, Scene, load_field
from geodf_ros.viz.snapshots import snapshots

field = load_field("fr3")
scene = Scene([Obstacle("table", "box", size=[0.5, 1.2, 0.2], position=[0.55, 0, 0.1])])
pipeline, down = Pipeline(field, scene), (1, 0, 0, 0)

onto = pipeline.plan(field.robot.home, Goal(position=(0.4, -0.45, 0.23), quaternion_xyzw=down))
plane = Plane(point=(0, 0, 0.23), normal=(0, 0, -1), hold_axis=True)
motion = pipeline.plan(onto.positions[-1], Goal(position=(0.6, 0.4, 0.23), constraints=[plane]))

worst = max(abs(plane.error(field.robot, q)[0]) for q in motion.positions)
print(motion.message, f"The tool stayed within {1000 * worst:.2f} mm of the plane.")
snapshots(field.robot, motion.positions, scene, [*sys.argv, "20_plane.png"][1])
