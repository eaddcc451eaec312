"""Inverse kinematics from many seeds at once, compiled."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.motion.projection import solve_in_place
from geodf_ros.robot.kinematics import (
    column,
    cross,
    dot,
    forward,
    joint_twist,
    minus,
    rotate,
    to_base,
)
from geodf_ros.robot.limits import LOWER, UPPER

_SOLVED = 2e-5
"""The pose error, in m and rad together, at which a seed counts as a solution."""

_LONGEST_STEP = 0.5


@lean_kernel
def _linearise(
    chain: Array, frames: Array, poses: Array, joint: int, error: Array, jacobian: Array
) -> float:
    """Write the pose error and Jacobian, as many rows as they have; return the error's norm.

    `poses` holds the link's mount on `joint`, then the wanted pose.
    """
    point = to_base(frames, joint, column(poses, 0, 3))
    turn, trace = (0.0, 0.0, 0.0), 0.0
    for k in range(3):
        axis = rotate(frames, joint, column(poses, 0, k))
        turn = minus(turn, cross(column(poses, 1, k), axis))
        trace += dot(axis, column(poses, 1, k))
    sine = np.sqrt(dot(turn, turn))
    angle, offset = np.arctan2(sine, trace - 1), minus(column(poses, 1, 3), point)
    total = 0.0
    for k in range(len(error)):
        error[k, 0] = offset[k] if k < 3 else turn[k - 3] * angle / (sine + 1e-300)
        total += offset[k] ** 2 if k < 3 else angle**2 / 3
    for j in range(len(chain)):
        linear, angular = joint_twist(chain, frames, j, point)
        for k in range(len(error)):
            jacobian[k, j] = (linear[k] if k < 3 else angular[k - 3]) * (j < joint)
    return np.sqrt(total)


@kernel
def _step(jacobian: Array, error: Array, damping: float, q: Array, box: Array) -> None:
    """Take a damped least-squares step in place, without the joints that press on a limit."""
    m, n = jacobian.shape
    gram, step = np.empty((m, m)), np.empty(n)
    for _ in range(3):
        for a in range(m):
            for b in range(m):
                gram[a, b] = damping * (a == b)
                for j in range(n):
                    gram[a, b] += jacobian[a, j] * jacobian[b, j]
        force, pressing, largest = error.copy(), False, _LONGEST_STEP
        solve_in_place(gram, force)
        for j in range(n):
            step[j] = 0.0
            for a in range(m):
                step[j] += jacobian[a, j] * force[a, 0]
            largest = max(largest, abs(step[j]))
            if (q[j] <= box[LOWER, j] and step[j] < 0) or (q[j] >= box[UPPER, j] and step[j] > 0):
                jacobian[:, j], pressing = 0.0, True
        if not pressing:
            break
    for j in range(n):
        q[j] = min(max(q[j] + step[j] * _LONGEST_STEP / largest, box[LOWER, j]), box[UPPER, j])


@kernel
def solve(
    chain: Array, joint: int, poses: Array, rows: int, seeds: Array, box: Array, iterations: int
) -> tuple[Array, np.ndarray]:
    """Return where Levenberg-Marquardt leads each seed (k, n), and which are solutions (k,).

    Args:
        chain: see `robot.kinematics`.
        joint: the joint that carries the link.
        poses: (2, 4, 4), the link's mount on that joint, and its wanted pose in the base frame.
        rows: 3 for the position alone, 6 for the whole pose.
        seeds: where to start, inside `box`.
        box: (2, n), the lowest and highest joint positions.
        iterations: the most steps for a seed.
    """
    found, solved = seeds.copy(), np.zeros(len(seeds), np.bool_)
    frames = np.empty((len(chain) + 1, 3, 4))
    error, jacobian = np.empty((rows, 1)), np.empty((rows, len(chain)))
    for i in range(len(found)):
        before = np.inf
        for turn in range(iterations):
            forward(chain, found[i], frames, 0)
            size = _linearise(chain, frames, poses, joint, error, jacobian)
            solved[i] = size < _SOLVED
            if solved[i] or (turn % 8 == 0 and size > 0.9 * before):
                break
            before = size if turn % 8 == 0 else before
            _step(jacobian, error, 0.02 * size * size + 1e-9, found[i], box)
    return found, solved
