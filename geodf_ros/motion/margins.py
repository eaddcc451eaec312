"""The room that the arm keeps from its limits, from obstacles and from its constraints."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.robot.limits import Limits

LIMIT_ROOM = 0.02
"""How far in rad the arm keeps from its joint limits, unless the goal itself is closer."""

LEAST_CLEARANCE = 0.00025
"""The least distance in m between the collision spheres of a goal and anything else."""

GIVE_WAY = 0.7
"""The share of a tight place's own clearance that the arm holds there."""

WIDENING = 0.03
"""How fast the clearance grows back with the distance from a tight goal, in m/rad."""


ON_TASK = 0.012
"""How far off a constraint a start may be, in m or rad: an arm at rest is never exactly on it."""

GOAL_ON_TASK = 1e-3
"""The same for a goal."""


def joint_box(limits: Limits, room: float = 0.0) -> Array:
    """Return the lowest and highest positions (2, n) that are `room` inside the usable range."""
    return np.array([limits.lower + limits.margin + room, limits.upper - limits.margin - room])
