"""A task of your own: keep the elbow at its height. Usage: 24_own_task.py [picture.png]."""

import sys
from dataclasses import dataclass

import matplotlib.pyplot as plt

from geodf_ros import Goal, Pipeline, Scene, Task, load_field
from geodf_ros.colours import GEODESIC, HELD, shares
from geodf_ros.viz.meshes import robot_parts
from geodf_ros.viz.stage import Stage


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
pipeline = Pipeline(field)
free = pipeline.plan(start, Goal(position=(0.3, 0.55, 0.25)))
motion = pipeline.plan(start, Goal(position=(0.3, 0.55, 0.25), constraints=[task]))

worst = max(abs(task.error(field.robot, q)[0]) for q in motion.positions)
print(motion.message, f"The elbow stayed within {1000 * worst:.2f} mm of its height.")

robot = field.robot
stage = Stage(robot, robot_parts(robot), motion.positions, (420, 380), view=(1, -0.5, 0.2))
figure, (*pictures, heights) = plt.subplots(1, 3, figsize=(10.8, 3.4), layout="constrained")
runs = ("Without the task", free, GEODESIC), ("With the task", motion, HELD)
for axes, (title, run, colour) in zip(pictures, runs, strict=True):
    axes.imshow(stage.picture(run.positions, Scene(), colour))
    axes.set(title=title, xticks=[], yticks=[])
    elbow = [robot.pose(q, "fr3_link4")[2, 3] for q in run.positions]
    heights.plot(run.times, elbow, color=shares(colour), label=title)
heights.set(title="The elbow's height", xlabel="time (s)", ylabel="z (m)")
heights.legend()
figure.savefig([*sys.argv, "24_own_task.png"][1], dpi=80)
