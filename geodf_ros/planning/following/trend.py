"""Where a sampled point is heading, with its jitter taken out and no lag beyond what that needs."""

from collections import deque

import numpy as np

from geodf_ros.arrays import Array

_SHORTEST_SPAN = 0.04
_LONGEST_SPAN = 0.4
"""The time in s over which samples are averaged: the least without noise, and the most."""

_VELOCITY_NOISE = 0.008
"""The span is chosen to leave this much noise in the velocity, in m/s."""

_MOST_NOISE = 0.005
"""What is rougher than this, in m, is motion."""

_SIGNIFICANT = 3.0
"""How many standard deviations make a change real."""


class Trend:
    """Estimates the position and velocity of a point from samples at uneven times.

    The noise is measured on the samples themselves, so a clean stream is not delayed. A velocity
    counts only as far as the span before agrees with it (the minmod limiter), so a step is not
    mistaken for speed and overshot.

    Attributes:
        noise: the samples' standard deviation along each axis, in m.
    """

    def __init__(self) -> None:
        self.noise = 0.0
        self._times: deque[float] = deque(maxlen=400)
        self._points: deque[Array] = deque(maxlen=400)
        self._roughness: deque[float] = deque(maxlen=21)
        self._position = np.zeros(3)
        self._velocity = np.zeros(3)

    def add(self, time: float, point: Array) -> None:
        """Take a sample (3,) in m, at a time in s that is later than the last one's."""
        self._times.append(time)
        self._points.append(point)
        while self._times[0] < time - 2.5 * _LONGEST_SPAN:
            self._times.popleft()
            self._points.popleft()
        ages = np.array(self._times) - time
        offsets = np.array(self._points) - point
        self._measure_noise(ages[-4:], offsets[-4:])
        offset, self._velocity, uncertainty = self._fit(ages, offsets)
        estimate = point + _clipped(offset, 1.5 * _SIGNIFICANT * self.noise)
        # A dead band holds a standing point quite still. A moving one has no use for it.
        play = 0.0 if self._velocity.any() else _SIGNIFICANT * uncertainty
        if np.linalg.norm(estimate - self._position) > play:
            self._position = estimate

    def predict(self, lead: float) -> tuple[Array, Array]:
        """Return the position (3,) in m, `lead` s after the last sample, and its rate in m/s."""
        return self._position + lead * self._velocity, self._velocity

    def _measure_noise(self, ages: Array, offsets: Array) -> None:
        """Take the third divided difference, in which a steady acceleration leaves no trace."""
        if len(ages) < 4:
            return
        weights = 1 / (ages[:, None] - ages + np.eye(4)).prod(axis=1)
        self._roughness.append(float(np.linalg.norm(weights @ offsets) / np.linalg.norm(weights)))
        typical = sorted(self._roughness)[len(self._roughness) // 2]
        self.noise = min(typical / 1.54, _MOST_NOISE)  # 1.54 is the median of chi with 3 degrees

    def _fit(self, ages: Array, offsets: Array) -> tuple[Array, Array, float]:
        """Return the offset from the last sample, the velocity, and the offset's deviation."""
        if len(ages) < 3:
            return np.zeros(3), np.zeros(3), 0.0
        period = -ages[0] / (len(ages) - 1)
        span = np.cbrt(12 * period * (self.noise / _VELOCITY_NOISE) ** 2)
        intervals = int(np.ceil(np.clip(span, _SHORTEST_SPAN, _LONGEST_SPAN) / period - 1e-6))
        intervals = min(intervals, (len(ages) - 1) // 2)
        recent = slice(-intervals - 1, None)
        earlier = slice(-2 * intervals - 1, -intervals)
        slope, spread = _slope(ages[recent], offsets[recent])
        speed = float(np.linalg.norm(slope)) + 1e-12
        agreement = _slope(ages[earlier], offsets[earlier])[0] @ slope / speed**2
        significance = speed * spread / (self.noise + 1e-12) - _SIGNIFICANT
        velocity = slope * np.clip(1.5 * agreement, 0, 1) * np.clip(significance, 0, 1)
        offset = offsets[recent].mean(axis=0) - velocity * ages[recent].mean()
        return offset, velocity, self.noise / np.sqrt(intervals + 1)


def _slope(times: Array, points: Array) -> tuple[Array, float]:
    """Return the least-squares velocity, and the number by which it divides the points' noise."""
    centred = times - times.mean()
    return centred @ points / (centred @ centred), float(np.linalg.norm(centred))


def _clipped(vector: Array, length: float) -> Array:
    return vector * min(1.0, length / (float(np.linalg.norm(vector)) + 1e-300))
