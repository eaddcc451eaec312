"""Tell an obstacle's motion from the noise in its reported poses, and from a correction.

The noise is measured from the reports themselves, as their scatter about the line through their
neighbours, so exact reports are followed exactly. Motion is a displacement well above that noise,
twice in a row and in one direction. A correction or an outlier is only ever one.
"""

from dataclasses import replace

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle

MOVING_FOR = 0.3
"""Reports less than this many seconds apart are one stream; motion outlasts its signs as long."""

MOST_NOISE = np.repeat([0.005, 0.025], [3, 4])
"""Standard deviations past which scatter is not put down to noise: 5 mm, and 3 degrees."""

_USUAL_NOISE = 0.6 * MOST_NOISE
"""What is assumed until there are enough reports to measure it."""

_SLOWEST = 0.02
_FASTEST = 2.0
"""In m/s. What is slower is followed as a series of corrections."""

_MOST_REPORTS = 60
_LEAST_GAP = 0.02
"""Faster reports are thinned to about this many seconds apart: they come in bursts."""

_ENOUGH = 4
"""Fewer reports than this are not averaged; the newest is taken at its word."""

_STRIDES = (1, 2, 4, 8)
"""Over how many reports a change is looked for: a small one shows only over many."""

_LONGEST_STRIDE = 0.45
"""In s."""

_SIGNIFICANT = 4.5
"""Standard deviations that noise does not reach."""


class ObstacleTrack:
    """The reports of one obstacle that stands in the base frame, and what they add up to.

    Attributes:
        estimate: the obstacle to plan with. It stays the same object until it really changes.
    """

    _rows: list[Array]
    _times: list[float]
    _open: bool
    _still: int

    def __init__(self, report: Obstacle, now: float) -> None:
        self.estimate = report
        self._restart(report, now)

    def report(self, report: Obstacle, now: float) -> None:
        """Take the obstacle as it was reported at `now`, in s."""
        row = _row(report, self._rows[-1])
        repeated = (row == self._rows[-1]).all()
        if not 0 <= now - self._times[-1] < MOVING_FOR:
            self._restart(report, now)  # one update alone, or the same pose for long: it is exact
        elif repeated:
            self._settle(report, _row(self.estimate, row), self.estimate.velocity)
        else:
            self._append(row, now)
            self._infer(report, now)
        self._newest = report

    def expire(self, now: float) -> bool:
        """End the stream if reports have stopped, and return whether that changed the estimate.

        The mean of many reports outlives them, as when the hand hides what it is about to grasp.
        """
        if not self._open or 0 <= now - self._times[-1] <= MOVING_FOR:
            return False
        self._open = False
        before = self.estimate
        if self._still < 2 * _ENOUGH:
            self._settle(self._newest, _row(self._newest), (0, 0, 0))
        return self.estimate is not before

    def _restart(self, report: Obstacle, now: float) -> None:
        if report != self.estimate:
            self.estimate = report
        self._newest = report
        self._times = [now]
        self._rows = [_row(report)]
        self._still = 1  # how many of the newest reports are of one standing pose
        self._moved = -np.inf  # when motion last showed
        self._open = True

    def _append(self, row: Array, now: float) -> None:
        if len(self._times) > 1 and self._times[-1] - self._times[-2] < _LEAST_GAP:
            self._times = self._times[:-1]
            self._rows = self._rows[:-1]
        else:
            self._still += 1
        self._times = [*self._times[1 - _MOST_REPORTS :], now]
        self._rows = [*self._rows[1 - _MOST_REPORTS :], row]

    def _infer(self, report: Obstacle, now: float) -> None:
        times = np.array(self._times)
        rows = np.array(self._rows)
        noise = _noise(times, rows)
        moving = now - self._moved < MOVING_FOR
        count = _reports_in_motion(times, rows[:, :3], noise[0] * (0.6 if moving else 1))
        if count:
            self._moved = now
        if count or moving:
            count = max(count or 5, int(np.count_nonzero(times > now - 0.11)))
            self._still = 1
            self._settle(report, rows[-1], _velocity(times[-count:], rows[-count:, :3]))
            return
        self._still = _reports_since_change(rows[-self._still :], noise)
        if len(rows) < _ENOUGH:
            self._settle(report, rows[-1], report.velocity if len(rows) < 3 else (0, 0, 0))
            return
        mean = rows[-self._still :].mean(axis=0)
        held = _row(self.estimate, mean)
        close = np.abs(mean - held) <= 2.5 * noise / np.sqrt(self._still)
        steadied = held if close.all() else mean
        # Only scatter that was really measured may part the checked shape from the last report.
        # Among the first few reports, a turn would pass for scatter.
        scatter = _scatter(times, rows) if len(rows) >= 2 * _ENOUGH else 0.0
        is_off = np.abs(steadied - rows[-1]) > _SIGNIFICANT * scatter + 1e-9
        is_off = np.repeat([is_off[:3].any(), is_off[3:].any()], [3, 4])
        self._settle(report, np.where(is_off, rows[-1], steadied), (0, 0, 0))

    def _settle(self, report: Obstacle, row: Array, velocity: object) -> None:
        """Take the pose in `row`, and all else from the report."""
        estimate = replace(report, position=row[:3], quaternion_xyzw=row[3:], velocity=velocity)  # type: ignore[arg-type]
        if estimate != self.estimate:
            self.estimate = estimate


def _row(obstacle: Obstacle, like: Array | None = None) -> Array:
    """Return position and quaternion, shape (7,), with the quaternion's sign as in `like`."""
    row = np.array([*obstacle.position, *obstacle.quaternion_xyzw])
    if like is not None and row[3:] @ like[3:] < 0:
        row[3:] *= -1
    return row


def _noise(times: Array, rows: Array) -> Array:
    """Return the standard deviation of each column: the worst of the position, and of the turn."""
    if len(rows) < 3:
        return _USUAL_NOISE
    doubt = max(1 - (len(rows) - 2) / 12, 0.0)
    assumed = np.sqrt(doubt) * _USUAL_NOISE
    return np.minimum(np.maximum(_scatter(times, rows), assumed) + 1e-9, MOST_NOISE)


def _scatter(times: Array, rows: Array) -> Array:
    """As `_noise`, from three or more rows alone, with no allowance for their being few."""
    share = ((times[1:-1] - times[:-2]) / np.maximum(times[2:] - times[:-2], 1e-9))[:, None]
    scatter = rows[1:-1] - (1 - share) * rows[:-2] - share * rows[2:]
    scatter /= np.sqrt(1 + share**2 + (1 - share) ** 2)
    # The median, unlike the mean square, is not moved by a correction or an outlier. Of two
    # middle values the lower counts, since among few reports the other may be a turn.
    measured = 1.4826 * np.sort(np.abs(scatter), axis=0)[(len(scatter) - 1) // 2]
    return np.repeat([measured[:3].max(), measured[3:].max()], [3, 4])


def _reports_in_motion(times: Array, positions: Array, noise: float) -> int:
    """Return over how few of the newest reports the obstacle shows motion; 0 if it does not."""
    for stride in _STRIDES:
        if 2 * stride >= len(times):
            break
        picked = [-1 - 2 * stride, -1 - stride, -1]
        spans = np.diff(times[picked])
        steps = np.diff(positions[picked], axis=0)
        whole = steps.sum(axis=0)
        along = steps @ whole / max(np.linalg.norm(whole), 1e-12)
        if spans.max() > _LONGEST_STRIDE or spans.min() <= 0:
            continue
        speeds = along / spans
        steady = speeds.min() > max(speeds.max() / 3, _SLOWEST)
        if steady and along.min() > _SIGNIFICANT * noise:
            return 2 * stride + 1
    return 0


def _velocity(times: Array, positions: Array) -> Array:
    """Return the slope of the line that fits best, in m/s; zero if it is too slow to matter."""
    offsets = times - times.mean()
    velocity = offsets @ (positions - positions[0]) / max(offsets @ offsets, 1e-9)
    speed = np.linalg.norm(velocity)
    return velocity * min(_FASTEST / speed, 1) if speed > _SLOWEST else np.zeros(3)


def _reports_since_change(rows: Array, noise: Array) -> int:
    """Return how many of the newest rows agree with each other."""
    for count in _STRIDES:
        if count < len(rows):
            shift = np.abs(rows[-count:].mean(axis=0) - rows[:-count].mean(axis=0))
            if (shift > _SIGNIFICANT * noise * np.sqrt(1 / count + 1 / (len(rows) - count))).any():
                return count
    return len(rows)
