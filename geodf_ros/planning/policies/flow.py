"""Steer along the field's geodesic flow, blended with a straight approach near the goal."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.fields.descent import descend
from geodf_ros.motion.projection import project, task_rows
from geodf_ros.motion.speed import (
    BRAKING_SHARE,
    LIMIT_GAIN,
    VELOCITY_SHARE,
    braking_speed,
    largest_share,
    velocity_box,
)
from geodf_ros.planning.policies.base import Steering
from geodf_ros.routes.problem import Problem

BLEND = 12.0
"""The paper's beta, with the distance in rad: half straight at 0.08 rad, 8% straight at 1 rad."""

_ROLLOUT_STEP = 0.04
_ROLLOUT_ARRIVAL = 0.02


class FlowPolicy:
    """The paper's feedback policy: it has no memory, so it takes over from any state."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._potential = problem.field.toward(problem.target)
        limits = problem.field.robot.limits
        self._limits = limits.velocity, limits.acceleration, limits.envelopes

    def steer(self, ahead: Array, speed: float, velocity: Array | None = None) -> Steering:
        """Return the blended flow, as fast as the limits and the distance to brake allow."""
        problem = self.problem
        (distance, gradient), weight = self._potential(ahead), problem.field.metric.tensor(ahead)
        velocity, remaining = _blended_flow(
            ahead, problem.target, gradient, weight, problem.box, speed, *self._limits
        )
        return Steering(velocity, weight, distance, problem.clearance_at(remaining))

    def predict(self, ahead: Array) -> Array | None:
        """Integrate the flow in the null space of the tasks, without regard to obstacles."""
        problem, path, distances = self.problem, [ahead], []
        while np.abs(path[-1] - problem.target).max() > _ROLLOUT_ARRIVAL:
            q = path[-1]
            velocity, weight, distance, _ = self.steer(q, 1.0)
            distances.append(distance)
            if len(distances) > 12 and not distance < 0.95 * distances[-13]:
                return None
            if problem.tasks:
                rows, bounds = task_rows(problem.tasks, problem.field.robot, q)
                box = velocity_box(q, problem.box, LIMIT_GAIN, *self._limits[::2], 1.0)
                weight = problem.settings.projection_weight(weight)
                velocity = project(velocity, weight, *box, rows, bounds, len(rows))
            path.append(q + _ROLLOUT_STEP * velocity)
        return np.array([*path, problem.target])


@kernel
def _blended_flow(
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
    """Return the velocity, and the largest joint distance that remains."""
    n, straight = len(q), target - q
    remaining, length = 0.0, 0.0
    for i in range(n):
        remaining = max(remaining, abs(straight[i]))
        for j in range(n):
            length += straight[i] * weight[i, j] * straight[j]
    if not length > 1e-20:
        return straight, remaining
    direction = descend(gradient, weight, q, box[0], box[1])
    blend = BLEND * remaining / (1 + BLEND * remaining)
    for j in range(n):
        direction[j] = blend * direction[j] + (1 - blend) * straight[j] / np.sqrt(length)
    braking = braking_speed(largest_share(straight, acceleration), BRAKING_SHARE * speed)
    scale = min(
        VELOCITY_SHARE * speed / largest_share(direction, velocity),
        braking / largest_share(direction, acceleration),
    )
    lowest, highest = velocity_box(q, box, LIMIT_GAIN, velocity, envelopes, speed)
    for j in range(n):  # a limit that the goal lies on is approached as fast as the goal
        direction[j] *= scale
        if remaining < 0.1:
            lowest[j], highest[j] = min(lowest[j], direction[j]), max(highest[j], direction[j])
    rows = np.empty((0, n))
    return project(direction, weight, lowest, highest, rows, np.empty(0), 0), remaining
