"""Task coordinates: the tool's position, the entries of its rotation matrix, or both."""

from typing import Literal, TypeAlias

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.robot import Robot

Target: TypeAlias = Literal["joints", "position", "orientation", "pose"]
"""What the goals of a field are."""

ROWS = {"position": slice(0, 3), "orientation": slice(3, 12), "pose": slice(0, 12)}
"""Which of the twelve coordinates each target uses. Matrix entries, unlike quaternions or angles,
are unique and smooth everywhere."""


def task_coordinates(poses: Array, target: Target) -> Array:
    """Return the coordinates, shape (k, m), of homogeneous transforms, shape (k, 4, 4)."""
    entries = np.concatenate([poses[:, :3, 3], poses[:, :3, :3].reshape(-1, 9)], axis=1)
    return entries[:, ROWS[target]]


def task_kinematics(robot: Robot, q: Array, target: Target) -> tuple[Array, Array]:
    """Return the tool's coordinates, shape (k, m), at q, shape (k, n), and dy/dq, (k, m, n)."""
    poses, twists = np.empty((len(q), 4, 4)), np.empty((len(q), 6, robot.dof))
    for row, point in enumerate(q):
        poses[row], twists[row] = robot.pose(point), robot.jacobian(point)
    spin, axes = twists[:, 3:, None, :], poses[:, :3, :3, None]
    after, before = [1, 2, 0], [2, 0, 1]
    turning = spin[:, after] * axes[:, before] - spin[:, before] * axes[:, after]
    jacobians = np.concatenate([twists[:, :3], turning.reshape(-1, 9, robot.dof)], axis=1)
    return task_coordinates(poses, target), jacobians[:, ROWS[target]]
