"""The range of a robot's potential energy, which the metrics that know of gravity refer to."""

import numpy as np

from geodf_ros.robot import Robot


def highest_potential(robot: Robot) -> float:
    """Return the largest potential energy within the joint limits, in J."""
    return _extreme(robot, 1.0)


def lowest_potential(robot: Robot) -> float:
    """Return the smallest potential energy within the joint limits, in J."""
    return _extreme(robot, -1.0)


def _extreme(robot: Robot, sign: float) -> float:
    """Climb sign * P from the best of a fixed set of samples, with a stride for each joint."""
    lower, upper = robot.limits.lower, robot.limits.upper
    samples = np.random.default_rng(0).uniform(lower, upper, (500, robot.dof))
    summits = []
    for q in sorted(samples, key=lambda q: sign * robot.potential_energy(q))[-24:]:
        strides, previous = np.full(robot.dof, 0.1), np.zeros(robot.dof)
        for _ in range(60):
            uphill = sign * np.sign(robot.gravity(q))
            strides = np.minimum(strides * np.where(uphill * previous < 0, 0.5, 1.2), 0.3)
            q, previous = np.clip(q + strides * uphill, lower, upper), uphill
        summits.append(sign * robot.potential_energy(q))
    return sign * max(summits)
