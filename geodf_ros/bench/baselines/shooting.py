"""Geodesic shooting: integrate the geodesic equation from an initial velocity.

The paper's GS baseline aims at the goal again at every step, which makes its path the straight
line. This one solves for the initial velocity that hits the goal, which is much stronger.
"""

from contextlib import suppress

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import least_squares

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.metrics import Metric

STAGES = 4
"""The mark moves out to the goal in this many stages, so that each aim starts from a good guess."""

MAX_SHOTS = 8
"""How many times the aim is corrected in a stage; each correction costs n + 1 integrations."""

_WILD = 1e3


def geodesic_step(metric: Metric, state: Array, duration: float) -> Array:
    """Advance (q, p = Gv), shape (2, n), by one Runge-Kutta step of Hamilton's equations."""

    def rate(state: Array) -> Array:
        velocity = np.linalg.solve(metric.tensor(state[0]), state[1])
        return np.array([velocity, metric.energy_gradient(state[0], velocity) / 2])

    first = rate(state)
    second = rate(state + duration / 2 * first)
    third = rate(state + duration / 2 * second)
    return state + duration / 6 * (first + 2 * second + 2 * third + rate(state + duration * third))


def shoot(metric: Metric, start: Array, velocity: Array, steps: int = 16) -> Array:
    """Return the geodesic over one unit of time, shape (steps + 1, n), heedless of joint limits."""
    states = [np.array([start, metric.tensor(start) @ velocity])]
    for _ in range(steps):
        states.append(geodesic_step(metric, states[-1], 1 / steps))
    return np.array(states)[:, 0]


def shooting_path(metric: Metric, start: ArrayLike, goal: ArrayLike, steps: int = 16) -> Array:
    """Return the best shot from `start` at `goal`, shape (k, n).

    A geodesic knows no joint limits and the aim may not converge. So the shot is clipped to the
    limits and its miss is spread along it, and the straight line stands in if that is shorter.
    """
    limits, dof = metric.robot.limits, metric.robot.dof
    line = np.array([finite_vector(start, dof, "start"), finite_vector(goal, dof, "goal")])
    weight = np.linalg.cholesky(metric.tensor(line[1])).T

    def landing(velocity: Array) -> Array:
        """Return where a shot ends; for a wild one, whose integration fails, somewhere far off."""
        with np.errstate(all="ignore"), suppress(np.linalg.LinAlgError):
            end = shoot(metric, line[0], velocity, steps)[-1]
            if np.abs(end).max() < _WILD:
                return end
        return np.full(dof, _WILD)

    best, aim = line, line[1] - line[0]
    for share in np.linspace(0, 1, STAGES + 1)[1:]:
        mark = line[0] + share * (line[1] - line[0])
        aim = least_squares(
            lambda aim, share=share, mark=mark: weight @ (landing(share * aim) - mark),
            aim,
            max_nfev=MAX_SHOTS,
            ftol=1e-3,
            xtol=1e-3,
        ).x
        if landing(share * aim)[0] == _WILD:
            break
        path = shoot(metric, line[0], share * aim, steps)
        path = path + np.linspace(0, line[1] - path[-1], len(path))
        best = min(best, np.clip(path, limits.lower, limits.upper), key=metric.length)
    return best
