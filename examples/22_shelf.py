"""Reach from one board of a shelf to a can on another. Usage: 22_shelf.py [picture.png]."""

import sys
from pathlib import Path

from geodf_ros import Goal, Pipeline, load_field, load_scene
from geodf_ros.viz.snapshots import snapshots

field, scene = load_field("fr3"), load_scene(Path(__file__).with_name("shelf.yaml"))
pipeline, level = Pipeline(field, scene), (-0.5, 0.5, 0.5, 0.5)

above = pipeline.plan(field.robot.home, Goal(position=(0.2, 0.7, 0.65), quaternion_xyzw=level))
motion = pipeline.plan(above.positions[-1], Goal(position=(0.2, 0.65, 0.33), quaternion_xyzw=level))

print(motion.message, f"Planned in {motion.planning_time:.2f} s.")
snapshots(field.robot, motion.positions, scene, [*sys.argv, "22_shelf.png"][1], (0.8, -0.9, 0.4))
