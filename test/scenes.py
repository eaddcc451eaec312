"""Scenes that the pipeline's tests and the nodes' tests share."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geodf_ros import Goal, Grasp, Obstacle, Program, Release, Scene, Straight, Task, load_scene

DOWN = (1, 0, 0, 0)
LEFT = np.array([0.9, 0.3, 0, -2.0, 0, 2.3, 0.8])
RIGHT = LEFT * [-1, 1, 1, 1, 1, 1, 1]
WALL = Obstacle("wall", "box", [0.6, 0.002, 0.55], [0.6, 0, 0.275])

SHELF = load_scene(Path(__file__).parents[1] / "examples" / "shelf.yaml")
ROUND_THE_CAN = Goal(position=(0.2, 0.65, 0.33), quaternion_xyzw=(-0.5, 0.5, 0.5, 0.5))
"""The open fingers to either side of the can, 13 mm from it."""

CELL = Scene(
    [
        Obstacle("cell wall", "box", [1.4, 0.01, 1.4], [0.85, 0, 0.7]),
        Obstacle("cell back", "box", [1.4, 0.01, 1.4], [-0.85, 0, 0.7]),
        Obstacle("cell roof", "box", [3.0, 3.0, 0.01], [0, 0, 0.8]),
    ]
)
"""Encloses the arm's right side, so that `RIGHT` is free but cannot be reached from `LEFT`."""


PICK = np.array([0.5, -0.25, 0.015])
PLACE = np.array([0.5, 0.25, 0.015])
CUBE = Obstacle("cube", "box", [0.03] * 3, PICK, mass=0.1)
LOW_WALL = Obstacle("wall", "box", [0.4, 0.02, 0.2], [0.5, 0, 0.1])


def pick_and_place(pick=PICK, place=PLACE, turn=DOWN, **options):
    def at(point, height, kind, blend=0.0):
        return kind(position=np.add(point, (0, 0, height)), quaternion_xyzw=turn, blend=blend)

    steps = [
        at(pick, 0.1, Goal, 0.03),
        at(pick, 0, Straight),
        Grasp("cube"),
        at(pick, 0.1, Straight, 0.03),
        at(place, 0.1, Goal, 0.03),
        at(place, 0, Straight),
        Release("cube"),
        at(place, 0.1, Straight),
    ]
    return Program(steps, **options)


def crossing_ball(time):
    """A ball at 0.25 m/s that is on the way from `LEFT` to `RIGHT` after 1.6 s."""
    return Obstacle("ball", "sphere", [0.06], [0.55, 0, 0.62 - 0.25 * time])


@dataclass(frozen=True)
class ElbowHeight(Task):
    height: float

    def error(self, robot, q):
        return np.array([robot.pose(q, "fr3_link4")[2, 3] - self.height])
