"""Minimum-torque control: the paper's MT baseline, which optimises path and timing together."""

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike
from scipy.optimize import least_squares

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.bench.effort import PINNED, SplineMotion
from geodf_ros.robot import Robot


def minimum_torque_motion(
    robot: Robot, start: ArrayLike, goal: ArrayLike, duration: float
) -> SplineMotion:
    """Return the motion from rest to rest in `duration` s that locally minimises squared torque.

    The unknowns are the control points of a spline, kept within the joint limits, and the torque
    follows from inverse dynamics. Both ends hold exactly, so there is no weight to tune. Velocity
    and torque limits are not imposed. See the paper's equation (41).
    """
    ends = [finite_vector(start, robot.dof, "start"), finite_vector(goal, robot.dof, "goal")]
    guess = SplineMotion.along(robot, np.array(ends), duration)
    inner = slice(PINNED, -PINNED)
    data = robot.model.createData()

    def motion(unknowns: Array) -> SplineMotion:
        points = guess.points.copy()
        points[inner] = unknowns.reshape(-1, robot.dof)
        return SplineMotion(robot, points, duration)

    def jacobian(unknowns: Array) -> Array:
        slopes = [
            np.array(pin.computeRNEADerivatives(robot.model, data, *state))
            for state in zip(*motion(unknowns).states, strict=True)
        ]
        chained = np.einsum("tdij,dtc->ticj", slopes, guess.bases[..., inner], optimize=True)
        return chained.reshape(-1, len(unknowns))

    count = len(guess.points[inner])
    bounds = np.tile(robot.limits.lower, count), np.tile(robot.limits.upper, count)
    best = least_squares(
        lambda unknowns: motion(unknowns).torques().ravel(),
        np.clip(guess.points[inner].ravel(), *bounds),
        jacobian,
        bounds,
        x_scale="jac",
        ftol=1e-3,
        max_nfev=60,
    )
    return motion(best.x)
