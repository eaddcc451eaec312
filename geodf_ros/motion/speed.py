"""How fast to go in a given direction. Slowing down always scales the whole vector."""

import numpy as np

from geodf_ros.aliases import moved_names
from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.motion.schema import LEAST_SPEED as LEAST_SPEED
from geodf_ros.robot.limits import LOWER, UPPER, speed_range

__getattr__ = moved_names(__name__)

VELOCITY_SHARE = 0.92
"""Of the velocity limits, at full speed; the rest is for the arm's tracking error."""

ENVELOPE_SHARE = 0.85
"""Of the FR3's lower speed limits near the ends of a joint's range."""

# Shares of the acceleration limits. Each has the next in reserve, to catch up with:
#     BRAKING_SHARE < PATH_SHARE < ACCELERATION_SHARE < MOST_ACCELERATION < TAIL_SHARE < 1

BRAKING_SHARE = 0.65
"""For a stop that is not timed along a path."""

PATH_SHARE = 0.82
"""For the bends and the braking that are planned along a path."""

ACCELERATION_SHARE = 0.89
"""While the controller follows a command."""

MOST_ACCELERATION = 0.93
"""What the controller's QP, and a landing that has begun, may use."""

TAIL_SHARE = 0.97
"""For the braking tail, which can therefore always undercut a command."""

PLANNED_TORQUE = 0.9
"""The share of the torque limits that motions are timed for; the rest is for feedback."""

GOAL_GAIN = 16.0
"""The rate of an approach that is not timed, in 1/s. It stays well damped with 25 ms of delay."""

LIMIT_GAIN = 6.0
"""The fastest rate at which the flow closes in on a joint limit, in 1/s."""

_LEAST_ACCELERATION_SHARE = 0.04


def acceleration_share_at(speed: float) -> float:
    """Return the share of its full acceleration with which a goal of some `speed` moves.

    The square would make every goal the same motion in slow time. But a late message brakes the
    arm in earnest, and a very slow goal would then need seconds to regain its speed.
    """
    return max(speed**2, _LEAST_ACCELERATION_SHARE)


@lean_kernel
def braking_speed(distance: float, deceleration: float) -> float:
    """Return the speed from which even braking, then an exponential, ends after `distance`."""
    knee = deceleration / GOAL_GAIN
    return np.sqrt(knee * knee + 2 * deceleration * distance) - knee


@lean_kernel
def largest_share(vector: Array, limit: Array) -> float:
    """Return the largest |vector| / limit of any joint."""
    share = 0.0
    for j in range(len(vector)):
        share = max(share, abs(vector[j]) / limit[j])
    return share


@kernel
def velocity_box(
    q: Array, edges: Array, gain: float, velocity: Array, envelopes: Array, speed: float
) -> tuple[Array, Array]:
    """Return each joint's lowest and highest velocity at `q`; standing still is always allowed.

    Args:
        q: joint positions, shape (n,).
        edges: the lowest and highest positions to reach, shape (2, n).
        gain: how fast an edge may be approached, in 1/s.
        velocity: `Limits.velocity`.
        envelopes: `Limits.envelopes`.
        speed: the goal's share of the velocity limits.
    """
    lowest, highest = speed_range(q, velocity / ENVELOPE_SHARE, envelopes)
    for j in range(len(q)):
        cap = VELOCITY_SHARE * speed * velocity[j]
        down = gain * max(q[j] - edges[LOWER, j], 0.0)
        up = gain * max(edges[UPPER, j] - q[j], 0.0)
        lowest[j] = max(ENVELOPE_SHARE * lowest[j], -cap, -down)
        highest[j] = min(ENVELOPE_SHARE * highest[j], cap, up)
    return lowest, highest
