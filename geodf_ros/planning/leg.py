"""A leg of a program: the moves between two stops, joined into one path by their blends."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.interpolate import CubicSpline

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.jobs import stop_if_cancelled
from geodf_ros.motion.margins import LEAST_CLEARANCE, joint_box
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.speed import VELOCITY_SHARE
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.move import Segment
from geodf_ros.planning.policies.route import smoothed

_ROUNDING = 0.75, 0.4
"""Within what share of the blend's radius a corner is rounded; the second if the first collides.

The rest of the radius is for the arm to settle on a line that follows.
"""

_LONGEST_CUT = 0.3
"""In rad, and at most 45% of a move. A turn on the spot is all within any radius."""

_SHORTEST_CUT = 1e-6
"""In rad. With less, as for a tiny radius or a move of no length, the arm stops at the corner."""

_CURVE = np.linspace(0, 1, 17)[1:-1]


class Leg:
    """Joins the first of some segments for as far as their blends allow.

    Args:
        segments: the first has a path.
        speeds: each one's share of the velocity limits.

    Attributes:
        segments: those that it holds.
        path: shape (k, n).
        speed: the greatest of their speeds.
        speeds: the most rad/s at each row (k,) at full speed, which holds the slower ones back.
        ends: the row at which each segment ends; for a blend, its middle.
        last_bend: the row at which the last blend ends.
    """

    def __init__(self, segments: Sequence[Segment], speeds: Sequence[float]) -> None:
        self.segments = [segments[0]]
        self.ends: list[int] = []
        pieces = [_dense(segments[0])]
        self._tasks = [tuple(segments[0].tasks)]
        owners = [0]
        for index, (before, after) in enumerate(pairwise(segments), 1):
            stop_if_cancelled()
            blend = _blend(before, after, pieces[-1])
            if blend is None:
                break
            pieces[-1:] = blend
            owners += [index - 1, index]
            shared = tuple(task for task in before.tasks if task in after.tasks)
            self._tasks += [shared, tuple(after.tasks)]
            self.ends.append(sum(map(len, pieces[:-2])) + len(pieces[-2]) // 2)
            self.segments.append(after)
        self.path = np.vstack(pieces)[:, :-1].copy()
        self.ends.append(len(self.path) - 1)
        self._starts = np.cumsum([0, *map(len, pieces[:-1])])
        self.last_bend = int(self._starts[-1])
        self.speed = max(speeds[: len(self.segments)])
        shares = np.repeat([speeds[owner] for owner in owners], list(map(len, pieces)))
        limit = segments[0].start.collision.robot.limits.velocity
        cruise = VELOCITY_SHARE * shares * _rate_limits(self.path, limit)
        cruise[shares == self.speed] = np.inf
        self.speeds = np.minimum(np.vstack(pieces)[:, -1], cruise) / self.speed

    def tasks(self, row: float) -> tuple[Task, ...]:
        """Return what the arm is held to at a row. In a blend, that is what both moves keep."""
        return self._tasks[int(np.searchsorted(self._starts, row, "right")) - 1]


def _dense(segment: Segment) -> Array:
    """Return a segment's path, evenly spaced, with its bound on the speed as one more column."""
    assert segment.path is not None
    points = smoothed(segment.path)
    if segment.speeds is None:
        return np.c_[points, np.full(len(points), np.inf)]
    lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(segment.path, axis=0), axis=1)))
    along = np.linspace(0, lengths[-1], len(points))
    return np.c_[points, np.interp(along, lengths, segment.speeds)]


def _blend(before: Segment, after: Segment, incoming: Array) -> list[Array] | None:
    """Return what stays of `incoming`, a free curve round the corner, and what stays of `after`."""
    radius = getattr(before.step, "blend", 0.0)
    if not radius or after.path is None or before.step.allow_contact != after.step.allow_contact:
        return None
    collision = after.start.collision
    robot = collision.robot
    outgoing = _dense(after)
    shared = [task for task in before.tasks if task in after.tasks]
    for share in _ROUNDING:
        back = _rows_within(incoming[::-1, :-1], share * radius, before.step.link, collision)
        on = _rows_within(outgoing[:, :-1], share * radius, before.step.link, collision)
        first = incoming[-1 - back, :-1]
        last = outgoing[on, :-1]
        corner = incoming[-1, :-1]
        if min(np.abs(first - corner).max(), np.abs(last - corner).max()) < _SHORTEST_CUT:
            return None
        curve = _rounded(incoming[-1 - back :, :-1], outgoing[: on + 1, :-1])
        for q in curve if shared else ():
            exact = onto_tasks(shared, robot, q, joint_box(robot.limits))
            q[:] = q if exact is None else exact
        if _is_free(np.vstack([first, curve, last]), collision):
            most = np.full(len(curve), min(incoming[-1, -1], outgoing[0, -1]))
            return [incoming[:-back], np.c_[curve, most], outgoing[on:]]
    return None


def _rounded(arriving: Array, leaving: Array) -> Array:
    """Return the inner points of a curve round the corner at which two paths (k, n) meet.

    It is the sum of both motions, the one fading out while the other fades in. So it leaves the
    first and joins the second with their own direction and bend.
    """
    fading_in = _CURVE**3 * (2 - _CURVE)
    fading_out = 1 - fading_in[::-1]
    return _at(arriving, fading_out) + _at(leaving, fading_in) - leaving[0]


def _at(path: Array, shares: Array) -> Array:
    return CubicSpline(np.linspace(0, 1, len(path)), path)(shares)


def _rows_within(path: Array, radius: float, link: str, collision: CollisionModel) -> int:
    """Return how many rows of a path, after its first, keep a link within `radius` m of there."""
    robot = collision.robot
    centre = robot.pose(path[0], link)[:3, 3]
    for row in range(1, int(0.45 * len(path)) + 1):
        is_far = np.linalg.norm(robot.pose(path[row], link)[:3, 3] - centre) > radius
        if is_far or np.linalg.norm(path[row] - path[0]) > _LONGEST_CUT:
            return row - 1
    return int(0.45 * len(path))


def _is_free(curve: Array, collision: CollisionModel) -> bool:
    """A curve may come no nearer to anything than half of what its ends do."""
    room = float(collision.clearance(curve[[0, -1]], 0.01).min())
    return collision.first_contact(curve, max(room / 2, LEAST_CLEARANCE)) == np.inf


def _rate_limits(path: Array, limit: Array) -> Array:
    """Return the rad/s along a path (k, n) at which a joint meets its velocity limit."""
    moves = np.gradient(path, axis=0)
    return (np.linalg.norm(moves, axis=1) + 1e-12) / ((np.abs(moves) / limit).max(axis=1) + 1e-12)
