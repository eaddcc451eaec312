"""How fast a body of the arm may move near, and at, what it is allowed to touch.

A body's speed is that of the fastest point of the sphere that encloses it.
"""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.distance import centre, near_pairs
from geodf_ros.collision.kernels.layout import JOINT, RADIUS, ROOT, Geometry
from geodf_ros.compiling import kernel
from geodf_ros.control.twist import point_twist
from geodf_ros.control.window import POSITION, VELOCITY, sample
from geodf_ros.robot.kinematics import dot, forward, to_base

_SHARE = 0.85
"""Of the bound, for commands. The rest is for the lag of the reference, and for the arm's."""

_TOUCH = 0.001
_SLOW_ZONE = 0.003
"""In m. Within the first a body counts as touching; within the second it is already as slow."""

_APPROACH_GAIN = 5.0
_APPROACH_BRAKING = 2.0
"""Farther off it may be faster: by so many m/s for each m, and as far as so many m/s² undo."""

_RANGE = 0.6
_CHECKED_RANGE = 0.15
"""In m: from how far off commands are slowed, and windows are looked at."""

_SAMPLES = 4
"""At how many instants between two knots the speeds are checked."""


@kernel
def _gaps_and_speeds(g: Geometry, q: Array, v: Array, within: float) -> tuple[Array, Array]:
    """Return each body's distance (b,) in m from what it may touch, and its speed (b,) in m/s.

    A body that is farther off than `within` has that distance, and no speed.
    """
    frames = np.empty((len(q) + 1, 3, 4))
    forward(g.chain, q, frames, 0)
    gaps = np.full(len(g.bodies), within)
    speeds = np.zeros(len(g.bodies))
    for gap, body, _, _, _ in near_pairs(g, frames, within, 0.0):
        joint = g.bodies[body, JOINT]
        root = g.bodies[body, ROOT]
        middle = to_base(frames, joint, centre(g.nodes, root))
        linear, angular = point_twist(g.chain, frames, joint, middle, v)
        swing = g.nodes[root, RADIUS] * np.sqrt(dot(angular, angular))
        gaps[body] = min(gaps[body], gap)
        speeds[body] = np.sqrt(dot(linear, linear)) + swing
    return gaps, speeds


@kernel
def allowed_share(g: Geometry, q: Array, wish: Array, bound: float) -> float:
    """Return the share of a velocity (n,) at `q` (n,) that meets contacts at under `bound` m/s."""
    gaps, speeds = _gaps_and_speeds(g, q, wish, _RANGE)
    share = 1.0
    for body in range(len(gaps)):
        room = max(gaps[body] - _SLOW_ZONE, 0.0)
        extra = min(_APPROACH_GAIN * room, np.sqrt(2 * _APPROACH_BRAKING * room))
        share = min(share, (_SHARE * bound + extra) / speeds[body])
    return share


@kernel
def keeps_bound(g: Geometry, times: Array, knots: Array, bound: float) -> bool:
    """Return whether no body touches at over `bound` m/s, unless it is slowing down from that."""
    gaps, speeds = _gaps_and_speeds(g, knots[0, POSITION], knots[0, VELOCITY], _CHECKED_RANGE)
    most = np.empty(len(gaps))
    for body in range(len(gaps)):
        most[body] = max(bound, speeds[body]) if gaps[body] <= _TOUCH else bound
    for k in range(len(times) - 1):
        step = (times[k + 1] - times[k]) / _SAMPLES
        for i in range(1, _SAMPLES + 1):
            state = sample(times, knots, times[k] + i * step)
            later = _gaps_and_speeds(g, state[POSITION], state[VELOCITY], _CHECKED_RANGE)
            later_gaps, later_speeds = later
            for body in range(len(gaps)):
                speed = max(speeds[body], later_speeds[body])
                nearest = (gaps[body] + later_gaps[body] - speed * step) / 2
                nearest = min(nearest, gaps[body], later_gaps[body])
                if nearest <= _TOUCH and not speed <= most[body]:
                    return False
            gaps = later_gaps
            speeds = later_speeds
    return True
