"""Steer along the field's geodesic flow, blended with a straight approach near the goal."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.descent import descend
from geodf_ros.fields.rollout import resample
from geodf_ros.motion.projection import project, task_rows
from geodf_ros.motion.signals import LAG, Pace
from geodf_ros.motion.speed import (
    BRAKING_SHARE,
    LIMIT_GAIN,
    VELOCITY_SHARE,
    braking_speed,
    largest_share,
    velocity_box,
)
from geodf_ros.planning.policies.base import Steering
from geodf_ros.planning.policies.blend import blend
from geodf_ros.planning.policies.timing import Timing
from geodf_ros.robot.limits import LOWER, UPPER
from geodf_ros.routes.problem import Problem

BLEND = 12.0
"""The paper's beta, with the distance in rad: half straight at 0.08 rad, 8% straight at 1 rad."""

_ROLLOUT_STEP = 0.04
_ROLLOUT_ARRIVAL = 0.05

_SPACING = 0.03
_SPAN = 0.15
"""In rad: between the points that the path ahead is timed at, and over which it bends."""

_STRAY = 0.06
"""An arm this far in rad from the path that was timed has the path ahead timed anew."""


class FlowPolicy:
    """The paper's feedback policy, which takes over from any state.

    The direction is the field's, wherever the arm is. The speed is what the path ahead allows.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.pace: Pace | None = None
        self._potential = problem.field.toward(problem.target)
        limits = problem.field.robot.limits
        self._velocity_limit = limits.velocity
        self._envelopes = limits.envelopes
        self._limits = limits.velocity, limits.acceleration, limits.envelopes
        self._predicted: Array | None = None
        self._predicted_from = np.full(len(problem.target), np.inf)
        self._timing: Timing | None = None
        self._timed_from = np.full(len(problem.target), np.inf)

    def steer(self, ahead: Array, speed: float, velocity: Array | None = None) -> Steering:
        """Return the blended flow, as fast as the limits and the path ahead allow."""
        timed = None if velocity is None else self._locate(ahead)
        flow, weight, distance, remaining = self._flow(ahead, 1.0 if timed else speed)
        self.pace = None
        if timed and velocity is not None:
            timing, place = timed
            behind = LAG * float(np.linalg.norm(velocity)) / timing.step
            if place - behind / 2 >= timing.straight_from or timing.remaining(place) < _SPACING:
                flow, self.pace = timing.final_approach(ahead, velocity, speed)
            else:
                flow = self._on_tasks(ahead, flow, weight)
                along = timing.speed(place, place) / (np.linalg.norm(flow) + 1e-9)
                cruise = VELOCITY_SHARE / (largest_share(flow, self._velocity_limit) + 1e-9)
                flow = flow * speed * min(along, cruise, 4.0)
                self.pace = timing.pace(place, speed)
        return Steering(flow, weight, distance, self.problem.clearance_at(remaining))

    def predict(self, ahead: Array) -> Array | None:
        """Integrate the flow in the null space of the tasks, without regard to obstacles."""
        if (self._predicted_from != ahead).any():
            self._predicted = self._roll_out(ahead)
            self._predicted_from = ahead
        return self._predicted

    def _roll_out(self, q: Array) -> Array | None:
        path = [q]
        distances: list[float] = []
        while np.abs(q - self.problem.target).max() > _ROLLOUT_ARRIVAL:
            flow, weight, distance, _ = self._flow(q, 1.0)
            distances.append(distance)
            if len(distances) > 12 and not distance < 0.95 * distances[-13]:
                return None
            q = q + _ROLLOUT_STEP * self._on_tasks(q, flow, weight)
            path.append(q)
        return np.array([*path, self.problem.target])

    def _flow(self, q: Array, speed: float) -> tuple[Array, Array, float, float]:
        """Return a flow that brakes by itself, the metric, and the distance in it and in rad."""
        problem = self.problem
        distance, gradient = self._potential(q)
        weight = problem.field.metric.tensor(q)
        flow, remaining = _limited_flow(
            q, problem.target, gradient, weight, problem.box, speed, *self._limits
        )
        return flow, weight, distance, remaining

    def _on_tasks(self, q: Array, flow: Array, weight: Array) -> Array:
        problem = self.problem
        if not problem.tasks:
            return flow
        rows, bounds = task_rows(problem.tasks, problem.field.robot, q)
        box = velocity_box(q, problem.box, LIMIT_GAIN, self._velocity_limit, self._envelopes, 1.0)
        weight = problem.settings.projection_weight(weight)
        return project(flow, weight, *box, rows, bounds, len(rows))

    def _locate(self, ahead: Array) -> tuple[Timing, float] | None:
        """Return the timed path ahead and the arm's place on it, unless the flow will stall."""
        if self._timing is not None:
            place, gap = self._timing.locate(ahead)
            if gap < _STRAY:
                return self._timing, place
        elif np.abs(ahead - self._timed_from).max() < _STRAY:
            return None
        self._timed_from = ahead
        self._timing = None
        if (path := self.predict(ahead)) is None:
            return None
        count = int(np.linalg.norm(np.diff(path, axis=0), axis=1).sum() / _SPACING) + 3
        points = resample(path, count)
        points[-1] = self.problem.target
        self._timing = Timing(self.problem.collision.loaded_robot, points, _SPAN)
        return self._timing, 0.0


@kernel
def _limited_flow(
    q: Array,
    target: Array,
    gradient: Array,
    weight: Array,
    box: Array,
    speed: float,
    velocity: Array,
    acceleration: Array,
    envelopes: Array,
) -> tuple[Array, float]:
    """Return the blended flow at a speed that keeps the limits, and the largest joint distance."""
    n = len(q)
    straight = target - q
    remaining = 0.0
    square = 0.0
    for i in range(n):
        remaining = max(remaining, abs(straight[i]))
        for j in range(n):
            square += straight[i] * weight[i, j] * straight[j]
    if not square > 1e-20:
        return straight, remaining
    flow = descend(gradient, weight, q, box[LOWER], box[UPPER])
    direction = blend(flow, straight, remaining, BLEND, np.sqrt(square))
    braking = braking_speed(largest_share(straight, acceleration), BRAKING_SHARE * speed)
    scale = min(
        VELOCITY_SHARE * speed / largest_share(direction, velocity),
        braking / largest_share(direction, acceleration),
    )
    lowest, highest = velocity_box(q, box, LIMIT_GAIN, velocity, envelopes, speed)
    for j in range(n):  # a limit that the goal lies on is approached as fast as the goal
        direction[j] *= scale
        if remaining < 0.1:
            lowest[j] = min(lowest[j], direction[j])
            highest[j] = max(highest[j], direction[j])
    rows = np.empty((0, n))
    return project(direction, weight, lowest, highest, rows, np.empty(0), 0), remaining
