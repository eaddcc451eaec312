"""Pose one control period: the command, limits, tasks and contacts as a `Step` for the QP."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.compiling import kernel
from geodf_ros.control.landing import most_acceleration
from geodf_ros.control.qp import ROWS, Step
from geodf_ros.control.reserves import Reserves, jerk_limit, torque_share
from geodf_ros.control.window import ACCELERATION, POSITION, VELOCITY
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.signals import LAG, Command
from geodf_ros.motion.speed import (
    ACCELERATION_SHARE,
    GOAL_GAIN,
    MOST_ACCELERATION,
    largest_share,
    velocity_box,
)
from geodf_ros.motion.tasks import linearise_tasks
from geodf_ros.robot.limits import Limits

CONTACT_GAIN = 15.0
"""The fastest rate at which a contact's distance may close, in 1/s."""

_TASK_GAIN = 20.0
_CORRECTION = 0.05
"""The fastest correction of a task's drift, in m/s or rad/s, at a fifth of full speed or more."""

_SPEED_ROOM = 1.04
"""By this factor the QP may pass a command's cruising speed, which leaves it under the limit."""


def look_ahead(state: Array, period: float) -> Array:
    """Return the look-ahead point (n,) one period after `state` (4, n)."""
    return state[POSITION] + (LAG + period) * state[VELOCITY] + LAG * period * state[ACCELERATION]


class StepBuilder:
    """Builds the QP's input. Every inequality is widened to admit the braking tail's next step.

    So limits and contacts alone can never make the QP infeasible: braking always meets them.
    """

    def __init__(self, limits: Limits, period: float) -> None:
        self._period = period
        self._edges = joint_box(limits)
        self._jerk = jerk_limit(limits)
        self._acceleration = limits.acceleration
        self._limits = limits.velocity, limits.acceleration, limits.envelopes

    def build(
        self,
        state: Array,
        braking: Array,
        command: Command,
        collision: CollisionModel,
        reserves: Reserves | None = None,
    ) -> Step:
        """Return the step that follows a command.

        See the paper's equation (35).

        Args:
            state: position, velocity, acceleration and effort (4, n) before the period.
            braking: the tail's next acceleration, shape (n,).
            command: what to follow.
            collision: the scene.
            reserves: at `state`, if they are known already.
        """
        period = self._period
        ahead = look_ahead(state, period)
        reserves = reserves or Reserves.at(collision.loaded_robot, state, self._jerk)
        share = command.pace.acceleration_share if command.pace else np.sqrt(command.speed)
        most = self._most_acceleration(state, command, reserves)
        wish = command.velocity, command.speed, share, most
        desired, lower, upper, coasting = _bounds(
            state, ahead, braking, *wish, period, self._edges, *self._limits, reserves
        )
        near = collision.contacts(ahead, 2 * command.clearance)
        rows = near.gradient
        bounds = near.distance
        if len(rows):
            closing = CONTACT_GAIN * np.minimum(command.clearance / 2 - near.distance, 0)
            bounds = np.minimum((closing - rows @ coasting) / (LAG + period / 2), rows @ braking)
            tightest = (rows @ desired - bounds).argsort()
            rows = rows[tightest]
            bounds = bounds[tightest]
        step = Step(state, period, desired, command.weight, lower, upper, rows, bounds, 0)
        return self._with_tasks(step, command, collision)

    def build_landing(
        self,
        state: Array,
        desired: Array,
        command: Command,
        collision: CollisionModel,
        reserves: Reserves,
    ) -> Step:
        """Return the step of a landing, whose next acceleration is `desired` (n,).

        It has no contacts, since the look-ahead point runs past a target that the arm stops on.
        """
        change = self._period * reserves.jerk
        most = MOST_ACCELERATION * self._acceleration
        lower = np.minimum(np.maximum(state[ACCELERATION] - change, -most), desired)
        upper = np.maximum(np.minimum(state[ACCELERATION] + change, most), desired)
        rows = np.empty((0, len(desired)))
        step = Step(state, self._period, desired, command.weight, lower, upper, rows, rows[:, 0], 0)
        return self._with_tasks(step, command, collision)

    def _most_acceleration(self, state: Array, command: Command, reserves: Reserves) -> float:
        """Return the bound in rad/s² along a path that leaves room to stop at its end."""
        pace = command.pace
        if pace is None or pace.straight or not command.velocity.any():
            return np.inf
        direction = command.velocity / np.linalg.norm(command.velocity)
        left = pace.remaining + (command.ahead - state[POSITION]) @ direction
        means = self._period, self._acceleration, pace.acceleration_share, reserves
        return most_acceleration(state, direction, left, pace.target, *means)

    def _with_tasks(self, step: Step, command: Command, collision: CollisionModel) -> Step:
        """Put first the rows by which the reference itself, not its look-ahead, keeps the tasks.

        With h = e + LAG J v, dh/dt = J u + LAG (dJ/dt) v, and these make h decay.
        """
        if not command.tasks:
            return step._replace(rows=step.rows[:ROWS], bounds=step.bounds[:ROWS])
        period = self._period
        position, velocity, acceleration, _ = step.state
        coasting = velocity + period * acceleration / 2
        q = position + period * coasting
        v = velocity + period * acceleration
        error, jacobian = linearise_tasks(command.tasks, collision.robot, q)
        _, later = linearise_tasks(command.tasks, collision.robot, q + 1e-3 * v)
        curving = (later - jacobian) @ v / 1e-3
        fastest = _CORRECTION * min(5 * command.speed, 1)
        correction = np.clip(_TASK_GAIN * (error + LAG * jacobian @ v), -fastest, fastest)
        wanted = (-correction - LAG * curving - jacobian @ coasting) / (LAG + period / 2)
        return step._replace(
            rows=np.concatenate([jacobian, step.rows])[:ROWS],
            bounds=np.concatenate([wanted, step.bounds])[:ROWS],
            equalities=len(wanted),
        )


@kernel
def _bounds(
    state: Array,
    ahead: Array,
    braking: Array,
    command: Array,
    speed: float,
    acceleration_share: float,
    most_along: float,
    period: float,
    edges: Array,
    velocity: Array,
    acceleration: Array,
    envelopes: Array,
    reserves: Reserves,
) -> tuple[Array, Array, Array, Array]:
    """Return the desired acceleration, its bounds, and the command that would give none.

    Too much acceleration, torque or jerk is scaled down as a whole, which keeps the direction.
    """
    n = len(ahead)
    lag = LAG + period / 2
    coasting = np.empty(n)
    desired = np.empty(n)
    lower, upper = velocity_box(ahead, edges, GOAL_GAIN, velocity, envelopes, _SPEED_ROOM * speed)
    square = 1e-30
    along = 0.0
    for j in range(n):
        coasting[j] = state[VELOCITY, j] + period * state[ACCELERATION, j] / 2
        square += command[j] ** 2
        along += command[j] * coasting[j]
    # Asking for no more speed than one lag can add leaves the rest of the limits for steering.
    gain = ACCELERATION_SHARE * acceleration_share / (largest_share(command, acceleration) + 1e-30)
    gain = min(gain, most_along / np.sqrt(square))
    reachable = min(max(max(along / square, 0.0) + lag * gain, 0.0), 1.0)
    for j in range(n):
        desired[j] = (reachable * command[j] - coasting[j]) / lag
    share = largest_share(desired, acceleration) / ACCELERATION_SHARE
    excess = max(share, torque_share(reserves, desired), 1.0) + 1e-9
    for j in range(n):
        desired[j] = desired[j] / excess - state[ACCELERATION, j]
    excess = max(largest_share(desired, reserves.jerk) / (0.95 * period), 1.0)
    for j in range(n):
        desired[j] = state[ACCELERATION, j] + desired[j] / excess
        change = period * reserves.jerk[j]
        least = max(-MOST_ACCELERATION * acceleration[j], state[ACCELERATION, j] - change)
        most = min(MOST_ACCELERATION * acceleration[j], state[ACCELERATION, j] + change)
        low = min(max((lower[j] - coasting[j]) / lag - 1e-9, least), most)
        high = max(min((upper[j] - coasting[j]) / lag + 1e-9, most), least)
        lower[j] = min(low, braking[j])
        upper[j] = max(high, braking[j])
    return desired, lower, upper, coasting
