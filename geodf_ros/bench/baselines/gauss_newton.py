"""Gauss-Newton inverse kinematics: the paper's GN baseline for goals in task space."""

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.robot import Robot

MAX_STEP = 0.05
"""The largest joint motion of one iteration, so that the iterates form a path."""

MAX_ITERATIONS = 400
TOLERANCE = 1e-5


def task_error(
    robot: Robot, q: Array, position: Array, rotation: Array | None = None
) -> tuple[Array, Array]:
    """Return the tool's error in m, followed by rad if there is a `rotation`, and its Jacobian."""
    pose, jacobian = robot.pose(q), robot.jacobian(q)
    if rotation is None:
        return pose[:3, 3] - position, jacobian[:3]
    turn = rotation.T @ pose[:3, :3]
    angular = pin.Jlog3(turn) @ pose[:3, :3].T @ jacobian[3:]
    return np.r_[pose[:3, 3] - position, pin.log3(turn)], np.vstack([jacobian[:3], angular])


def miss(robot: Robot, q: Array, position: Array, rotation: Array | None = None) -> float:
    """Return the norm of `task_error`."""
    return float(np.linalg.norm(task_error(robot, q, position, rotation)[0]))


def gauss_newton_path(
    robot: Robot, start: ArrayLike, position: ArrayLike, rotation: Array | None = None
) -> Array:
    """Return the iterates, shape (k, n), of damped Gauss-Newton from `start` towards a tool goal.

    A joint that presses on its limit is held and the others make up for it. The method is local:
    the path may end short of the goal, which `miss` at its last point tells.
    """
    lower, upper = robot.limits.lower, robot.limits.upper
    path, target = (
        [finite_vector(start, robot.dof, "start")],
        finite_vector(position, 3, "position"),
    )
    for _ in range(MAX_ITERATIONS):
        q = path[-1]
        error, jacobian = task_error(robot, q, target, rotation)
        if np.linalg.norm(error) < TOLERANCE:
            break
        damping = (0.01 * error @ error + 1e-9) * np.eye(robot.dof)
        free = np.ones(robot.dof, bool)
        while True:
            held = jacobian * free
            step = -np.linalg.solve(held.T @ held + damping, held.T @ error)
            pressing = free & (((q <= lower) & (step < 0)) | ((q >= upper) & (step > 0)))
            if not pressing.any():
                break
            free &= ~pressing
        step *= MAX_STEP / max(np.abs(step).max(), MAX_STEP)
        trials = (np.clip(q + step / 2**halvings, lower, upper) for halvings in range(8))
        enough = (1 - 1e-6) * np.linalg.norm(error)
        better = next((t for t in trials if miss(robot, t, target, rotation) < enough), None)
        if better is None:
            break
        path.append(better)
    return np.array(path)
