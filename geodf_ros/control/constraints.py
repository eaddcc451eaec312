"""Pose one control period: the command, limits, tasks and contacts as a `Step` for the QP."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.compiling import kernel
from geodf_ros.control.qp import ROWS, Step
from geodf_ros.motion.margins import joint_box
from geodf_ros.motion.signals import LAG, Command
from geodf_ros.motion.speed import ACCELERATION_SHARE, GOAL_GAIN, largest_share, velocity_box
from geodf_ros.motion.tasks import linearise_tasks
from geodf_ros.robot.limits import Limits

CONTACT_GAIN = 15.0
"""The fastest rate at which a contact's distance may close, in 1/s."""

_TASK_GAIN = 20.0
_CORRECTION = 0.03
"""The fastest correction of a task's drift, in m/s or rad/s."""


def jerk_limit(limits: Limits) -> Array:
    """Return the jerk (n,) that the reference keeps: about what `LAG` asks for at most.

    It is far below the arm's own jerk limit, because the torque rate is the tighter one.
    """
    return np.minimum(limits.acceleration * 0.9 / LAG, limits.jerk)


def look_ahead(state: Array, period: float) -> Array:
    """Return the look-ahead point (n,) one period after `state` (4, n)."""
    return state[0] + (LAG + period) * state[1] + LAG * period * state[2]


class StepBuilder:
    """Builds the QP's input. Every inequality is widened to admit the braking tail's next step.

    So limits and contacts alone can never make the QP infeasible: braking always meets them.
    """

    def __init__(self, limits: Limits, period: float) -> None:
        self._period, self._edges = period, joint_box(limits)
        self._limits = limits.velocity, limits.acceleration, jerk_limit(limits), limits.envelopes

    def build(
        self, state: Array, braking: Array, command: Command, collision: CollisionModel
    ) -> Step:
        """Return the step from `state` (4, n); `braking` (n,) is the tail's next acceleration."""
        period, ahead = self._period, look_ahead(state, self._period)
        desired, lower, upper, coasting = _bounds(
            state,
            ahead,
            braking,
            command.velocity,
            command.speed,
            period,
            self._edges,
            *self._limits,
        )
        near = collision.contacts(ahead, 2 * command.clearance)
        rows, bounds, equalities = near.gradient, near.distance, 0
        if len(rows):
            closing = CONTACT_GAIN * np.minimum(command.clearance / 2 - near.distance, 0)
            bounds = np.minimum((closing - rows @ coasting) / (LAG + period / 2), rows @ braking)
            tightest = (rows @ desired - bounds).argsort()
            rows, bounds = rows[tightest], bounds[tightest]
        if command.tasks:
            jacobian, rate = self._task_rows(state, command, collision)
            wanted = (rate - jacobian @ coasting) / (LAG + period / 2)
            rows, bounds = np.concatenate([jacobian, rows]), np.concatenate([wanted, bounds])
            equalities = len(wanted)
        rows, bounds = rows[:ROWS], bounds[:ROWS]
        return Step(state, period, desired, command.weight, lower, upper, rows, bounds, equalities)

    def _task_rows(
        self, state: Array, command: Command, collision: CollisionModel
    ) -> tuple[Array, Array]:
        """Return J and J @ u such that the reference itself, not only its look-ahead, keeps J.

        With h = e + LAG J v, dh/dt = J u + LAG (dJ/dt) v, and this makes h decay.
        """
        tasks, robot, period = command.tasks, collision.robot, self._period
        q, v = state[0] + period * (state[1] + period * state[2] / 2), state[1] + period * state[2]
        error, jacobian = linearise_tasks(tasks, robot, q)
        curving = (linearise_tasks(tasks, robot, q + 1e-3 * v)[1] - jacobian) @ v / 1e-3
        drift = error + LAG * jacobian @ v
        return jacobian, -np.clip(_TASK_GAIN * drift, -_CORRECTION, _CORRECTION) - LAG * curving


@kernel
def _bounds(
    state: Array,
    ahead: Array,
    braking: Array,
    command: Array,
    speed: float,
    period: float,
    edges: Array,
    velocity: Array,
    acceleration: Array,
    jerk: Array,
    envelopes: Array,
) -> tuple[Array, Array, Array, Array]:
    """Return the desired acceleration, its bounds, and the command that would give none.

    Too much acceleration or jerk is scaled down as a whole, which keeps the direction.
    """
    n, lag = len(ahead), LAG + period / 2
    coasting, desired = np.empty(n), np.empty(n)
    lower, upper = velocity_box(ahead, edges, GOAL_GAIN, velocity, envelopes, 1.0)
    for j in range(n):
        coasting[j] = state[1, j] + period * state[2, j] / 2
        desired[j] = (command[j] - coasting[j]) / lag
    faster = largest_share(command, velocity) > largest_share(coasting, velocity)
    gentle = largest_share(coasting, velocity) <= speed and faster
    share = ACCELERATION_SHARE * (np.sqrt(speed) if gentle else 1.0)
    excess = max(largest_share(desired, acceleration) / share, 1.0) + 1e-9
    for j in range(n):
        desired[j] = desired[j] / excess - state[2, j]
    excess = max(largest_share(desired, jerk) / (0.9 * period), 1.0)
    for j in range(n):
        desired[j] = state[2, j] + desired[j] / excess
        most = 1.1 * ACCELERATION_SHARE * acceleration[j]
        least, most = (
            max(-most, state[2, j] - period * jerk[j]),
            min(most, state[2, j] + period * jerk[j]),
        )
        low = min(max((lower[j] - coasting[j]) / lag - 1e-9, least), most)
        high = max(min((upper[j] - coasting[j]) / lag + 1e-9, most), least)
        lower[j], upper[j] = min(low, braking[j]), max(high, braking[j])
    return desired, lower, upper, coasting
