"""The motions that every part is measured on."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.scene import SIZES
from geodf_ros.fields import load_field
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.resources import share_path
from geodf_ros.warm_up import warm_up

CHECKPOINT = share_path("models", "fr3_kinetic.safetensors")

CLEAR = 0.025
"""How near to a motion its obstacles may stand, in m: just outside the safety margin."""


class Workload:
    """Random free pairs for the FR3 under the kinetic metric, and the motion planned for each.

    Attributes:
        motions: Each of shape (k, n), one row a control period, from a start to a goal.
    """

    def __init__(self, pairs: int, seed: int) -> None:
        self.field = load_field(checkpoint=CHECKPOINT)
        self.robot = self.field.robot
        self.rng = np.random.default_rng(seed)
        self.collision = CollisionModel(self.robot)
        warm_up(self.field)
        pipeline = Pipeline(self.field)
        planned = iter(lambda: pipeline.plan(self._free(), Goal(joints=self._free())), None)
        self.motions = list(islice((each.positions for each in planned if each.reached), pairs))

    def configurations(self, count: int) -> Array:
        """Return random configurations, shape (count, n), clear of the joint limits."""
        limits = self.robot.limits
        return self.rng.uniform(limits.lower + 0.05, limits.upper - 0.05, (count, self.robot.dof))

    def clutter(self, motion: Array, count: int) -> Scene:
        """Return obstacles of 4 to 20 cm that fill the arm's reach but leave `motion` clear."""
        return Scene(islice(self._obstacles(motion), count))

    def _obstacles(self, motion: Array) -> Iterator[Obstacle]:
        for number in range(10**6):
            kind = list(SIZES)[number % len(SIZES)]
            size = [self.rng.uniform(0.04, 0.2) / (1 + (key == "radius")) for key in SIZES[kind]]
            position = self.rng.uniform((-0.85, -0.85, 0), (0.85, 0.85, 1.2))
            turn = self.rng.normal(size=4)
            turn /= np.linalg.norm(turn)
            obstacle = Obstacle(str(number), kind, size, position.tolist(), turn.tolist())
            alone = self.collision.with_scene(Scene([obstacle]))
            rows = motion[::-5]
            if (alone.clearance(rows, CLEAR) >= self.collision.clearance(rows, CLEAR)).all():
                yield obstacle

    def _free(self) -> Array:
        while self.collision.clearance(q := self.configurations(1)[0], CLEAR) < CLEAR:
            pass
        return q
