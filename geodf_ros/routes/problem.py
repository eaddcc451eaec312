"""One planning problem, and the room that it leaves the arm."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.fields import DistanceField
from geodf_ros.motion.margins import GIVE_WAY, LIMIT_ROOM, WIDENING, joint_box
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.tasks import Task


@dataclass(frozen=True, eq=False)
class Problem:
    """Get from `start` to `target`, both of shape (n,), keeping `tasks`."""

    field: DistanceField
    collision: CollisionModel
    settings: Settings
    start: Array
    target: Array
    tasks: Sequence[Task]

    @cached_property
    def box(self) -> Array:
        """The joint range (2, n) to plan in: clear of the limits, but holding the target."""
        lower, upper = joint_box(self.field.robot.limits, LIMIT_ROOM)
        return np.array([np.minimum(lower, self.target), np.maximum(upper, self.target)])

    @cached_property
    def target_clearance(self) -> float:
        """How far the target is from everything, in m, up to the safety margin."""
        return float(self.collision.clearance(self.target, self.settings.safety_margin))

    @property
    def path_margin(self) -> float:
        """How close to anything a path may come before it counts as blocked, in m."""
        return self.clearance_at(0.0) / 2

    def clearance_at(self, remaining: float) -> float:
        """Return the distance in m to hold when `remaining` rad from the target."""
        tight = GIVE_WAY * self.target_clearance + WIDENING * remaining
        return min(self.settings.safety_margin / 2, tight)

    def is_clear(self, path: Array) -> bool:
        """Return whether a polyline (k, n) keeps `path_margin`, or retreats from within it."""
        return self.collision.first_contact(path, self.path_margin) == np.inf
