"""The joint path on which a link follows a straight line, or the reason why there is none."""

import math
from collections.abc import Sequence

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError
from geodf_ros.ik import solver
from geodf_ros.motion.margins import LEAST_CLEARANCE, LIMIT_ROOM, joint_box
from geodf_ros.motion.tasks import Line
from geodf_ros.robot.limits import LOWER, UPPER

_SHIFT = 0.005
_TURN = 0.02
"""The most in m and in rad between two poses that are solved for."""

_LEAP = 0.12
"""A joint that must turn further between two of them, in rad, is at a singularity."""

_SWIVELS = 0.0, 0.4, -0.4, 1.0, -1.0
"""How far in rad an arm with a joint to spare swings its elbow on the way, tried in this order."""

LONGEST_LINE = 19.0
"""In m. It bounds the poses that are solved for; no arm spans it."""


def check_length(start: Sequence[float] | Array, end: Sequence[float] | Array) -> None:
    """Raise `NOT_STRAIGHT` if two positions in m are farther apart than `LONGEST_LINE`."""
    if (length := math.dist(start, end)) > LONGEST_LINE:
        message = f"the straight move is {length:.3g} m long, far beyond the arm's reach"
        raise GoalError(Code.NOT_STRAIGHT, f"{message}; give metres")


def trace_line(line: Line, start: Array, collision: CollisionModel) -> Array:
    """Return a free path (k, n) from `start` (n,), evenly spaced along the line.

    Raises:
        GoalError: `NOT_STRAIGHT`, with the place and the reason of the try that got farthest.
    """
    check_length(line.start, line.end)
    spare = collision.robot.dof > 6
    failures = []
    for swivel in _SWIVELS if spare else _SWIVELS[:1]:
        path, share, reason = _trace(line, start, collision, swivel)
        if not reason:
            return path
        failures.append((share, reason))
    share, reason = max(failures, key=lambda failure: failure[0])
    place = ", ".join(f"{value:.3f}" for value in line.pose(share)[:3, 3])
    message = f"the straight move cannot pass ({place}), {share:.0%} of the way: {reason}"
    raise GoalError(Code.NOT_STRAIGHT, message)


def _trace(
    line: Line, start: Array, collision: CollisionModel, swivel: float
) -> tuple[Array, float, str]:
    """Return the path so far, the share of the line that it covers, and why it is not all."""
    robot = collision.robot
    joint, mount = robot.mount(line.link)
    lower, upper = joint_box(robot.limits, LIMIT_ROOM)
    box = np.array([np.minimum(lower, start), np.maximum(upper, start)])
    shift, turn = np.linalg.norm(line.span.reshape(2, 3), axis=1)
    count = int(max(shift / _SHIFT, turn / _TURN)) + 2
    path = [start]
    drift = np.linalg.svd(robot.jacobian(start, line.link))[2][-1] * min(1 / count, _LEAP / 2)
    reason = ""
    for index in range(1, count + 1):
        poses = np.array([mount, line.pose(index / count)])
        seed = np.clip(path[-1] + swivel * drift, *box)
        found, solved = solver.solve(robot.chain, joint, poses, 6, seed[None], box, 40)
        if not solved[0] or np.abs(found[0] - path[-1]).max() > _LEAP:
            reason = _why_stuck(found[0], box)
            break
        path.append(found[0])
    rows = np.array(path)
    contact = collision.first_contact(rows, LEAST_CLEARANCE)
    if contact < np.inf:
        return rows, contact / count, collision.describe(rows[int(np.ceil(contact))])
    return rows, (len(path) - 1) / count, reason


def _why_stuck(q: Array, box: Array) -> str:
    room = np.minimum(q - box[LOWER], box[UPPER] - q)
    if room.min() < 0.01:
        return f"joint {room.argmin() + 1} is at its limit"
    return "the arm is at the end of its reach, or at a singularity"
