r"""How fast the arm may be at each place of the path ahead, so that it can still do the rest.

This is the backward pass of time-optimal path parametrisation. With $x = \dot s^2$ along the path
$q(s)$, acceleration and torque are linear in $\ddot s$ and $x$:
$\ddot q = q' \ddot s + q'' x$ and $\tau = M q' \ddot s + (M q'' + C(q')\,q')\,x + g$.
The forward pass is the arm itself, which gains speed until it meets this bound. Nothing here
depends on the time, so an arm that is held up or pushed aside just reads its speed where it is.
"""

import numpy as np

from geodf_ros.aliases.keywords import released_as
from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.motion.signals import LAG, Pace
from geodf_ros.motion.speed import (
    ENVELOPE_SHARE,
    PATH_SHARE,
    PLANNED_TORQUE,
    VELOCITY_SHARE,
    acceleration_share_at,
    largest_share,
)
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import speed_range

_TURNING_SHARE = 0.78
"""Of the acceleration limits, for a bend alone."""

_JERK_SHARE = 0.75
"""Of the jerk that `LAG` asks for at the acceleration limits, for getting into a bend."""

_TORQUE_SPACING = 0.15
"""How far apart in rad the dynamics are evaluated."""

_STRAIGHT = 0.004
"""A path that keeps this close to its chord, in rad, may be left to the controller's landing.

It is far less with less acceleration, which is asked for where the path must be kept exactly.
"""

_LEAST_STRAIGHT = 0.03
"""The last so many rad always count as straight."""

_LEAST_SPEED = 0.02
"""In rad/s at full speed. However tight a place is, the arm gets through."""


class Timing:
    """A path of evenly spaced points, with the speed that it allows at each.

    Args:
        robot: the arm, with its load.
        points: shape (k, n), at least three.
        span: over how many rad to either side tangents and bends are measured.
        most: a bound of its own on the speed at each point (k,), in rad/s at full speed.
        acceleration_share: of the usual acceleration, to time it for.

    Attributes:
        points: as given.
        step: their spacing in rad.
        tangents: shape (k, n), of length 1.
        bends: shape (k, n), the tangents' change per rad.
        speeds: shape (k,), in rad/s along the path, at full speed.
        straight_from: the row from which the rest is as good as straight.
    """

    @released_as(acceleration_share="effort")
    def __init__(
        self,
        robot: Robot,
        points: Array,
        span: float,
        most: Array | None = None,
        acceleration_share: float = 1.0,
    ) -> None:
        self._share = acceleration_share
        self.points = points
        self.step = max(float(np.linalg.norm(np.diff(points, axis=0), axis=1).mean()), 1e-12)
        self._limits = limits = robot.limits
        self.tangents, self.bends = _derivatives(points, self.step, span)
        self._table = np.stack([points, self.tangents, self.bends], axis=1)
        stride = min(max(int(_TORQUE_SPACING / self.step), 1), len(points))
        rest = np.zeros(robot.dof)
        masses = np.array([robot.mass_matrix(q) for q in points[::stride]])
        gravity = np.array([robot.gravity(q) for q in points[::stride]])
        places = zip(points[::stride], self.tangents[::stride], strict=True)
        coriolis = np.array([robot.inverse_dynamics(q, v, rest) for q, v in places]) - gravity
        self.speeds = _speeds(
            (points, self.tangents, self.bends),
            (masses, coriolis, gravity),
            (limits.velocity, acceleration_share * limits.acceleration, limits.torque),
            limits.envelopes,
            np.full(len(points), np.inf) if most is None else most,
            self.step,
            stride,
        )
        self.straight_from = _straight_from(points, self.step, _STRAIGHT * acceleration_share**4)

    def locate(self, q: Array, first: int = 0, reach: float = np.inf) -> tuple[float, float]:
        """Return the fractional row nearest `q`, up to `reach` rad past `first`, and the gap."""
        rows = int(min(reach / self.step, len(self.points))) + 2
        return _locate(self.points, self.tangents, self.step, q, first, rows)

    def at(self, place: float) -> Array:
        """Return the point, the tangent and the bend (3, n) at a fractional row."""
        row = min(int(place), len(self.points) - 2)
        share = min(place - row, 1.0)
        return (1 - share) * self._table[row] + share * self._table[row + 1]

    def remaining(self, place: float) -> float:
        """Return the length in rad from a fractional row to the end."""
        return self.step * max(len(self.points) - 1 - place, 0.0)

    def speed(self, first: float, last: float) -> float:
        """Return the least of `speeds` between two fractional rows."""
        return _least_speed(self.speeds, first, last)

    def final_approach(
        self, ahead: Array, velocity: Array, speed: float, most: float = np.inf
    ) -> tuple[Array, Pace]:
        """Return the velocity straight to the end, and the pace by which the controller lands.

        Args:
            ahead: the look-ahead point, shape (n,).
            velocity: the reference's, shape (n,).
            speed: the goal's share of the velocity limits.
            most: a bound in rad/s.
        """
        target = self.points[-1]
        way = target - (ahead - LAG * velocity)
        length = float(np.linalg.norm(way))
        way = way / length if length > 1e-12 else self.tangents[-1]
        cruise = VELOCITY_SHARE * speed / (largest_share(way, self._limits.velocity) + 1e-12)
        remaining = max(float((target - ahead) @ way), 0.0)
        share = self._share * acceleration_share_at(speed)
        return min(cruise, most) * way, Pace(remaining, share, target, True)

    def pace(self, place: float, speed: float) -> Pace:
        """Return the pace for a look-ahead point at a fractional row."""
        share = self._share * acceleration_share_at(speed)
        return Pace(self.remaining(place), share, self.points[-1])


@kernel
def _derivatives(points: Array, step: float, span: float) -> tuple[Array, Array]:
    """Return unit tangents and their change, by central differences."""
    count, n = points.shape
    rows = max(int(span / step + 0.5), 1)
    tangents = np.empty((count, n))
    bends = np.empty((count, n))
    for i in range(count):
        near = max(min(rows // 2, i, count - 1 - i), 1)
        square = 1e-300
        for j in range(n):
            tangents[i, j] = points[min(i + near, count - 1), j] - points[max(i - near, 0), j]
            square += tangents[i, j] ** 2
        for j in range(n):
            tangents[i, j] /= np.sqrt(square)
    for i in range(count):
        before = max(i - rows, 0)
        after = min(i + rows, count - 1)
        for j in range(n):
            bends[i, j] = (tangents[after, j] - tangents[before, j]) / ((after - before) * step)
    return tangents, bends


@kernel
def _speeds(
    path: tuple[Array, Array, Array],
    dynamics: tuple[Array, Array, Array],
    limits: tuple[Array, Array, Array],
    envelopes: Array,
    most: Array,
    step: float,
    stride: int,
) -> Array:
    """Work back from the end, where the look-ahead point passes at `LAG` times the braking."""
    points, tangents, bends = path
    masses, coriolis, gravity = dynamics
    velocity, acceleration, torque = limits
    count, n = points.shape
    speeds = np.empty(count)
    later = (LAG * PATH_SHARE / (largest_share(tangents[-1], acceleration) + 1e-12)) ** 2
    for i in range(count - 1, -1, -1):
        lowest, highest = speed_range(points[i], velocity / ENVELOPE_SHARE, envelopes)
        k = min((i + stride // 2) // stride, len(masses) - 1)
        square = np.inf
        for j in range(n):
            along = tangents[i, j]
            room = ENVELOPE_SHARE * (highest[j] if along > 0 else -lowest[j])
            if along != 0:
                square = min(square, (min(room, VELOCITY_SHARE * velocity[j]) / along) ** 2)
            square = min(square, _TURNING_SHARE * acceleration[j] / abs(bends[i, j]))
            change = abs(bends[min(i + 1, count - 1), j] - bends[max(i - 1, 0), j]) / (2 * step)
            square = min(square, (_JERK_SHARE * acceleration[j] / LAG / change) ** (2 / 3))
            bound = PATH_SHARE * acceleration[j]
            square = min(square, _stoppable(along, bends[i, j], -bound, bound, later, step))
            inertia = 0.0
            turning = coriolis[k, j]
            for m in range(n):
                inertia += masses[k, j, m] * tangents[i, m]
                turning += masses[k, j, m] * bends[i, m]
            bound = 0.95 * PLANNED_TORQUE * torque[j]
            least = min(-bound - gravity[k, j], -0.02 * bound)
            bound = max(bound - gravity[k, j], 0.02 * bound)
            square = min(square, _stoppable(inertia, turning, least, bound, later, step))
        later = min(max(square, _LEAST_SPEED**2), most[i] ** 2)
        speeds[i] = np.sqrt(later)
    return speeds


@kernel
def _stoppable(a: float, b: float, least: float, most: float, later: float, step: float) -> float:
    """Return the largest x that can fall to `later` in a step, if least <= a s'' + b x <= most."""
    room = -least if a > 0 else most
    factor = abs(a) - 2 * step * b * (1.0 if a > 0 else -1.0)
    return (abs(a) * later + 2 * step * room) / factor if factor > 0 else np.inf


@kernel
def _straight_from(points: Array, step: float, tolerance: float) -> int:
    """Return the first row from which the path, sampled at its quarters, keeps to its chord."""
    last = len(points) - 1
    first = max(last - int(_LEAST_STRAIGHT / step) - 1, 0)
    while first > 0:
        for quarter in range(1, 4):
            i = first - 1 + (last - first + 1) * quarter // 4
            share = (i - first + 1) / (last - first + 1)
            square = 0.0
            for j in range(points.shape[1]):
                chord = points[first - 1, j] + share * (points[last, j] - points[first - 1, j])
                square += (points[i, j] - chord) ** 2
            if square > tolerance**2:
                return first
        first -= 1
    return first


@kernel
def _locate(
    points: Array, tangents: Array, step: float, q: Array, first: int, rows: int
) -> tuple[float, float]:
    nearest = first
    least = np.inf
    for i in range(first, min(first + rows, len(points))):
        square = 0.0
        for j in range(len(q)):
            square += (q[j] - points[i, j]) ** 2
        if square < least:
            nearest = i
            least = square
    along = 0.0
    for j in range(len(q)):
        along += (q[j] - points[nearest, j]) * tangents[nearest, j]
    along = min(max(along, -step / 2), step / 2)
    place = min(max(nearest + along / step, 0.0), len(points) - 1.0)
    return place, np.sqrt(max(least - along**2, 0.0))


@kernel
def _least_speed(speeds: Array, first: float, last: float) -> float:
    end = len(speeds) - 1
    least = np.inf
    for place in (min(first, end), min(last, end)):
        i = min(int(place), end - 1)
        share = place - i
        least = min(least, np.sqrt((1 - share) * speeds[i] ** 2 + share * speeds[i + 1] ** 2))
    for i in range(int(first) + 1, min(int(last), end) + 1):
        least = min(least, speeds[i])
    return least
