"""Task priority: run the geodesic flow in the null space of what matters more."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.collision.model import Contacts
from geodf_ros.compiling import kernel
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.projection import project, task_rows
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command
from geodf_ros.motion.speed import (
    BRAKING_SHARE,
    GOAL_GAIN,
    PATH_SHARE,
    braking_speed,
    largest_share,
    velocity_box,
)
from geodf_ros.motion.tasks import linearise_tasks
from geodf_ros.robot.limits import LOWER, UPPER

SLIDE_GAIN = 10.0
"""How fast the held clearance is approached, and regained, in 1/s."""

FORESIGHT = 0.4
"""A moving obstacle counts as larger by the way that it travels in this many seconds."""

_RETREAT = 0.05
"""The fastest retreat from a standing obstacle, in m/s."""

_BEND_SHARE = 0.4
"""Of the acceleration limits, for staying on the tasks."""

_BEND_PREVIEW = 0.0, 0.1, 0.2
"""How many seconds ahead their bends are looked at."""

_REACTION = 0.015
"""The time in s that a command acts before braking could begin."""


class TaskPriority:
    """Changes a command's direction only for tasks and for what is within the safety margin.

    For what is farther off it only slows down, so that there is always room to brake.
    """

    def __init__(self, collision: CollisionModel, settings: Settings | None = None) -> None:
        self.collision = collision
        self.settings = settings or Settings()
        self._limits = collision.robot.limits
        self._edges = joint_box(self._limits)

    def set_scene(self, scene: Scene) -> None:
        """Replace the scene."""
        self.collision = self.collision.with_scene(scene)

    def step(self, command: Command) -> Command:
        """Return the command with its velocity projected and scaled."""
        q = command.ahead
        if not command.velocity.any():
            return command
        collision = self.collision.allowing(command.allowed)
        near = collision.contacts(q, 2 * command.clearance, FORESIGHT)
        if near.closing.any():
            command = self._untimed(command)
        velocity = command.velocity
        if command.tasks or len(near.distance):
            velocity = self._project(command, near)
        remaining = command.pace.remaining if command.pace else np.inf
        if command.tasks:
            velocity = velocity * self._bend_scale(command, velocity, remaining)
        acceleration = self._limits.acceleration
        ray, horizon = _braking_ray(q, velocity, acceleration, remaining)
        contact = collision.first_contact(ray, command.clearance / 2)
        scale = _braking_scale(q, velocity, horizon, contact, self._edges, acceleration)
        return command._replace(velocity=scale * velocity)

    def _untimed(self, command: Command) -> Command:
        """Return a command that brakes for its end by itself: a dodge must not wait on a pace."""
        if command.pace is None:
            return command
        velocity = command.velocity
        if command.pace.straight:
            way = command.pace.target - command.ahead
            velocity = way * np.linalg.norm(velocity) / (np.linalg.norm(way) + 1e-12)
        speed = np.linalg.norm(velocity) + 1e-12
        braking = (
            BRAKING_SHARE * speed / (largest_share(velocity, self._limits.acceleration) + 1e-12)
        )
        scale = min(braking_speed(command.pace.remaining, braking * command.speed) / speed, 1.0)
        return command._replace(velocity=scale * velocity, pace=None)

    def _bend_scale(self, command: Command, velocity: Array, remaining: float) -> float:
        """Return the share of `velocity` at which the tasks' bends ahead can still be followed.

        Staying on a curved constraint takes an acceleration that grows with the square of the
        speed, and without bound near a singularity.
        """
        robot = self.collision.robot
        limit = self._limits.acceleration
        far = 1e3 * limit
        still = np.zeros(len(velocity))
        left = remaining / (np.linalg.norm(velocity) + 1e-12)
        worst = _BEND_SHARE
        for time in {min(time, left) for time in _BEND_PREVIEW}:
            q = command.ahead + time * velocity
            _, jacobian = linearise_tasks(command.tasks, robot, q)
            _, later = linearise_tasks(command.tasks, robot, q + 1e-3 * velocity)
            curving = (jacobian - later) @ velocity / 1e-3
            forced = project(still, np.diag(limit**-2), -far, far, jacobian, curving, len(curving))
            worst = max(worst, largest_share(forced, limit))
        return max(np.sqrt(_BEND_SHARE / worst), 0.1)

    def _project(self, command: Command, near: Contacts) -> Array:
        q = command.ahead
        limits = self._limits
        speed = command.speed
        box = velocity_box(q, self._edges, GOAL_GAIN, limits.velocity, limits.envelopes, speed)
        equalities, drift = task_rows(command.tasks, self.collision.robot, q)
        wanted = SLIDE_GAIN * (command.clearance - near.distance)
        # Coming no closer is always possible, so that is a constraint. Backing off may not be,
        # as between two walls, so it is a wish.
        rows = np.concatenate([equalities, near.gradient])
        bounds = np.concatenate([drift, np.minimum(wanted, 0)])
        weight = self.settings.projection_weight(command.weight)
        velocity = project(command.velocity, weight, *box, rows, bounds, len(drift))
        closing = np.maximum(near.closing, 0)
        lacking = np.minimum(wanted + closing, _RETREAT + 2 * closing) - near.gradient @ velocity
        if (lacking > 1e-4).any():
            strength = np.square(near.gradient).sum(axis=1) + 0.01
            retreat = (np.maximum(lacking, 0) / strength) @ near.gradient
            wish = velocity + retreat / np.count_nonzero(lacking > 1e-4)
            velocity = project(wish, weight, *box, rows, bounds, len(drift))
        return velocity


@kernel
def _braking_ray(
    q: Array, velocity: Array, acceleration: Array, remaining: float
) -> tuple[Array, float]:
    """Return the two ends (2, n) of the way to brake, and the seconds it spans at `velocity`.

    It ends after `remaining` rad at the latest, where the arm stops anyway.
    """
    square = 1e-30
    for j in range(len(q)):
        square += velocity[j] ** 2
    horizon = _REACTION + largest_share(velocity, acceleration) / (2 * PATH_SHARE)
    horizon = min(horizon, remaining / np.sqrt(square))
    ray = np.empty((2, len(q)))
    for j in range(len(q)):
        ray[0, j] = q[j]
        ray[1, j] = q[j] + horizon * velocity[j]
    return ray, horizon


@kernel
def _braking_scale(
    q: Array, velocity: Array, horizon: float, contact: float, edges: Array, acceleration: Array
) -> float:
    """Return the share of `velocity` from which the arm stops within the joints' range.

    `contact` is the share of the braking ray that is clear of obstacles, or infinity.
    """
    free = horizon * min(contact, 1.0)
    for j in range(len(q)):
        room = edges[UPPER, j] - q[j] if velocity[j] > 0 else q[j] - edges[LOWER, j]
        if velocity[j] != 0:
            free = min(free, max(room, 0.0) / abs(velocity[j]))
    if free >= horizon:
        return 1.0
    braking = largest_share(velocity, acceleration) / (2 * PATH_SHARE)
    return max(2 * free / (_REACTION + np.sqrt(_REACTION**2 + 4 * braking * free)), 0.02)
