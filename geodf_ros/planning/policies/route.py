"""Steer along a route through clutter, without stopping at its waypoints."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.fields.rollout import resample
from geodf_ros.motion.margins import GIVE_WAY, LEAST_CLEARANCE
from geodf_ros.motion.speed import BRAKING_SHARE, GOAL_GAIN, VELOCITY_SHARE, braking_speed
from geodf_ros.planning.policies.base import Steering
from geodf_ros.routes.problem import Problem

_SPACING = 0.01
_BEND_SPAN = 6
"""How many points to either side a tangent and a bend are measured over."""

_TURNING_SHARE = 0.45
_RETURN_GAIN = 10.0
_SEARCH = 30


class RoutePolicy:
    """Runs along the route's tangent, pulled back to the route in proportion to the offset.

    Progress is read from where the arm is and not from a clock, so being slowed down or pushed
    aside by an obstacle costs nothing but time.
    """

    def __init__(self, problem: Problem, route: Array, speeds: Array | None = None) -> None:
        self.problem = problem
        length = np.linalg.norm(np.diff(route, axis=0), axis=1).sum()
        self._points = resample(route, int(length / _SPACING) + 3)
        self._step = max(length, 1e-9) / (len(self._points) - 1)
        self._tangents = _derivative(self._points, self._step, 2)
        self._speeds = self._speed_profile()
        self._clearances = self._clearance_profile()
        moves = np.diff(self._points, axis=0)
        costs = np.einsum("ki,kij,kj->k", moves, problem.field.metric(self._points[1:]), moves)
        self._distances = np.append(np.cumsum(np.sqrt(costs)[::-1])[::-1], 0)
        self._index = 0
        rows = np.append(0, np.cumsum(np.linalg.norm(np.diff(route, axis=0), axis=1)))
        along = self._step * np.arange(len(self._points))
        self._rows = np.interp(along, rows, np.arange(len(route)))
        if speeds is not None:
            self._speeds = np.minimum(self._speeds, np.interp(along, rows, speeds))

    @property
    def progress(self) -> float:
        """The fractional row of the route that the arm has reached."""
        return float(self._rows[self._index])

    def steer(self, ahead: Array, speed: float, velocity: Array | None = None) -> Steering:
        """Return the velocity along the route, slow enough for its bends and its end."""
        offsets = self._points[self._index : self._index + _SEARCH] - ahead
        self._index = i = self._index + int(np.einsum("kj,kj->k", offsets, offsets).argmin())
        weight, rest = self.problem.field.metric.tensor(ahead), self._points[-1] - ahead
        if (len(self._points) - 1 - i) * self._step < 2 * _SPACING:
            velocity = rest * min(GOAL_GAIN, 0.3 * speed / (np.abs(rest).max() + 1e-12))
            distance = np.sqrt(rest @ weight @ rest)
        else:
            tangent, offset = self._tangents[i], self._points[i] - ahead
            across = offset - tangent * (offset @ tangent) / (tangent @ tangent)
            velocity = speed * self._speeds[i] * tangent + _RETURN_GAIN * across
            distance = self._distances[i] + np.sqrt(across @ weight @ across)
        return Steering(velocity, weight, float(distance), float(self._clearances[i]))

    def predict(self, ahead: Array) -> Array | None:
        """Return what is left of the route."""
        return np.vstack([self._points[self._index : -1 : 2], self._points[-1]])

    def _speed_profile(self) -> Array:
        """Return the speed at each point in rad/s along the route, at full speed."""
        limits, tangents = self.problem.field.robot.limits, np.abs(self._tangents) + 1e-9
        bends = np.abs(_derivative(self._tangents, self._step, _BEND_SPAN)) + 1e-9
        speeds = np.minimum(
            (VELOCITY_SHARE * limits.velocity / tangents).min(axis=1),
            np.sqrt(_TURNING_SHARE * limits.acceleration / bends).min(axis=1),
        )
        braking = 0.8 * BRAKING_SHARE * (limits.acceleration / tangents).min(axis=1)
        for i in range(len(speeds) - 2, -1, -1):
            speeds[i] = min(speeds[i], np.sqrt(speeds[i + 1] ** 2 + 2 * braking[i] * self._step))
            if len(speeds) - i < 10:
                speeds[i] = min(
                    speeds[i], braking_speed((len(speeds) - 1 - i) * self._step, braking[i])
                )
        return speeds

    def _clearance_profile(self) -> Array:
        """Return the distance to hold at each point: less where the route is narrow ahead."""
        wanted = self.problem.settings.safety_margin / 2
        room = GIVE_WAY * self.problem.collision.clearance(self._points, wanted / GIVE_WAY)
        room = np.pad(np.maximum(room, GIVE_WAY * LEAST_CLEARANCE), (10, 30), mode="edge")
        return np.lib.stride_tricks.sliding_window_view(room, 41).min(axis=1)


def _derivative(values: Array, step: float, span: int) -> Array:
    """Return central differences over `span` rows to either side, fewer at the ends."""
    rows = np.arange(len(values))
    before, after = np.maximum(rows - span, 0), np.minimum(rows + span, len(values) - 1)
    return (values[after] - values[before]) / ((after - before) * step)[:, None]
