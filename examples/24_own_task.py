"""A task of your own: keep the elbow at its height. Usage: 24_own_task.py [picture.png]."""

import sys
from dataclasses import dataclass

from geodf_ros import Goal, Pipeline, Scene, Task, load_field
from geodf_ros.viz.snapshots import snapshots


@dataclass(frozen=True)
class ElbowHeight(Task):
    """The elbow stays `height` metres above the base."""

    height: float

    def error(self, robot, q):
        """Return what is to be kept at zero."""
        return [robot.pose(q, "fr3_link4")[2, 3] - self.height]


field = load_field("fr3")
start = field.robot.home
task = ElbowHeight(field.robot.pose(start, "fr3_link4")[2, 3])
motion = Pipeline(field).plan(start, Goal(position=(0.3, 0.55, 0.25), constraints=[task]))

worst = max(abs(task.error(field.robot, q)[0]) for q in motion.positions)
print(motion.message, f"The elbow stayed within {1000 * worst:.2f} mm of its height.")
snapshots(field.robot, motion.positions, Scene(), [*sys.argv, "24_own_task.png"][1])
