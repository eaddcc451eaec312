"""Steer along a route through clutter, without stopping at its waypoints."""

import numpy as np
from scipy.interpolate import CubicSpline

from geodf_ros.arrays import Array
from geodf_ros.fields.rollout import resample
from geodf_ros.motion.margins import GIVE_WAY, LEAST_CLEARANCE
from geodf_ros.motion.signals import LAG, Pace
from geodf_ros.motion.speed import GOAL_GAIN, acceleration_share_at, largest_share
from geodf_ros.planning.policies.base import Steering
from geodf_ros.planning.policies.timing import Timing
from geodf_ros.routes.problem import Problem

_SPACING = 0.01
_SPAN = 0.01
"""In rad: between the route's points, and to either side when a bend is measured."""

_SMOOTHING = 0.04
"""Over how many rad, as a standard deviation, a polyline's corners are spread."""

_EXACT_SHARE = 0.8
"""The share of the usual acceleration on a route that is kept to exactly; the rest is to steer."""

_PERIOD = 0.01
"""A command acts this many seconds after the state that it is made for."""

_RETURN_GAIN = 20.0
"""How fast an offset from the route is made good, in 1/s."""

_REACH = 0.2
"""How far in rad past its last place the arm is looked for."""

_ROOM_STRIDE = 3
_ROOM_BEHIND = 3
_ROOM_AHEAD = 14
"""The clearance is measured at every third point, and the least of so many of those is held."""


class RoutePolicy:
    """Runs along the route's tangent and round its bends, pulled back to it by any offset.

    Progress is read from where the arm is and not from a clock, so being slowed down or pushed
    aside by an obstacle costs nothing but time.

    Args:
        problem: whose target the route ends at.
        route: a free polyline (k, n).
        speeds: the most rad/s along it at each row (k,), at full speed. With them, the route
            must be smooth already, and is kept to as it is.
    """

    def __init__(self, problem: Problem, route: Array, speeds: Array | None = None) -> None:
        route = smoothed(route) if speeds is None else route
        self.problem = problem
        self.pace: Pace | None = None
        lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(route, axis=0), axis=1)))
        along = np.linspace(0, lengths[-1], int(lengths[-1] / _SPACING) + 3)
        points = _through(route, lengths, along)
        self._rows = np.interp(along, lengths, np.arange(len(route)))
        self._most = np.full(len(points), np.inf)
        if speeds is not None:
            before = self._rows.astype(int)
            self._most = np.minimum(speeds[before], speeds[np.minimum(before + 1, len(route) - 1)])
        share = 1.0 if speeds is None else _EXACT_SHARE
        self._timing = Timing(problem.collision.loaded_robot, points, _SPAN, self._most, share)
        self._clearances = self._clearance_profile()
        self._distances = self._distance_profile()
        self._index = 0

    @property
    def progress(self) -> float:
        """The fractional row of the route that the arm has reached."""
        return float(self._rows[self._index])

    def land_after(self, row: float) -> None:
        """Keep to the route up to one of its rows, however straight it is from there."""
        first = int(np.searchsorted(self._rows, row))
        last = len(self._rows) - 1
        self._timing.straight_from = min(max(self._timing.straight_from, first), last - 1)

    def steer(self, ahead: Array, speed: float, velocity: Array | None = None) -> Steering:
        """Return the velocity along the route, slow enough for its bends and its end."""
        timing = self._timing
        moving = np.zeros(len(ahead)) if velocity is None else velocity
        q = ahead - LAG * moving
        place, _ = timing.locate(q, self._index, _REACH)
        self._index = i = round(place)
        weight = self.problem.field.metric.tensor(ahead)
        point, tangent, _ = timing.at(place)
        along = max(float(moving @ tangent), 0.0)
        preview = place + LAG * along / timing.step
        offset = point + LAG * along * tangent - ahead
        across = offset - tangent * (offset @ tangent)
        rest = timing.points[-1] - q
        distance = self._distance_at(place) + np.sqrt(across @ weight @ across)
        self.pace = None
        if timing.remaining(place) < 2 * _SPACING:
            distance = np.sqrt(rest @ weight @ rest)
        if velocity is not None and i >= timing.straight_from:
            most = speed * self._most[i:].min()
            wish, self.pace = timing.final_approach(ahead, velocity, speed, most)
        elif velocity is None and timing.remaining(place) < 4 * _SPACING:
            wish = rest * min(GOAL_GAIN, 0.3 * speed / (np.abs(rest).max() + 1e-12))
        else:
            forward = speed * timing.speed(place, preview)
            if velocity is not None:
                # The controller would scale down what is faster, and the steering with it.
                share = largest_share(tangent, self.problem.field.robot.limits.acceleration)
                gain = (LAG + _PERIOD) * acceleration_share_at(speed) / share
                forward = min(forward, along + gain)
            later = along + (forward - along) * _PERIOD / (LAG + _PERIOD)
            _, tangent, bend = timing.at(place + _PERIOD * (along + later) / 2 / timing.step)
            wish = forward * tangent + LAG * later**2 * bend + _RETURN_GAIN * across
            self.pace = None if velocity is None else timing.pace(preview, speed)
        return Steering(wish, weight, float(distance), float(self._clearances[i // _ROOM_STRIDE]))

    def predict(self, ahead: Array) -> Array | None:
        """Return what is left of the route."""
        points = self._timing.points
        return np.vstack([points[self._index : -1 : 2], points[-1]])

    def _distance_at(self, place: float) -> float:
        """Between the points too, or the slowest motions would seem to make no progress."""
        row = min(max(int(place), 0), len(self._distances) - 2)
        before, after = self._distances[row : row + 2]
        return before + (place - row) * (after - before)

    def _distance_profile(self) -> Array:
        """Return the length in the metric that remains at each point."""
        points = self._timing.points
        moves = np.diff(points, axis=0)
        tensors = self.problem.field.metric(points[::10]).repeat(10, axis=0)[: len(moves)]
        costs = np.einsum("ki,kij,kj->k", moves, tensors, moves)
        return np.append(np.cumsum(np.sqrt(costs)[::-1])[::-1], 0)

    def _clearance_profile(self) -> Array:
        """Return the distance to hold along the route: less where it is narrow ahead."""
        points = self._timing.points
        places = np.vstack([points[::_ROOM_STRIDE], points[-1]])
        wanted = self.problem.settings.safety_margin / 2
        room = GIVE_WAY * self.problem.collision.clearance(places, wanted / GIVE_WAY)
        room = np.maximum(room, GIVE_WAY * LEAST_CLEARANCE)
        room = np.pad(room, (_ROOM_BEHIND, _ROOM_AHEAD), mode="edge")
        window = _ROOM_BEHIND + _ROOM_AHEAD + 1
        return np.lib.stride_tricks.sliding_window_view(room, window).min(axis=1)


def smoothed(route: Array) -> Array:
    """Return a polyline (k, n) with its corners rounded, and its ends as they are."""
    length = np.linalg.norm(np.diff(route, axis=0), axis=1).sum()
    points = resample(route, int(length / _SPACING) + 8)
    reach = min(int(3 * _SMOOTHING / _SPACING), len(points) - 1)
    weights = np.exp(-0.5 * np.linspace(-3, 3, 2 * reach + 1) ** 2)
    padded = np.pad(points, ((reach, reach), (0, 0)), "reflect", reflect_type="odd")
    windows = np.lib.stride_tricks.sliding_window_view(padded, len(weights), axis=0)
    points = windows @ (weights / weights.sum())
    points[[0, -1]] = route[[0, -1]]
    return points


def splined(samples: Array) -> Array:
    """Return a dense path through some samples (k, n) of a smooth curve."""
    lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(samples, axis=0), axis=1)))
    return _through(samples, lengths, np.linspace(0, lengths[-1], int(lengths[-1] / _SPACING) + 3))


def _through(route: Array, lengths: Array, along: Array) -> Array:
    """Return points at lengths `along` a spline through a route, whose rows are at `lengths`."""
    apart = np.diff(lengths, prepend=-1) > 1e-9
    if apart.sum() < 2:
        return np.linspace(route[0], route[-1], len(along))
    points = np.ascontiguousarray(CubicSpline(lengths[apart], route[apart])(along))
    points[-1] = route[-1]
    return points
