"""Compiled forward kinematics, for the kernels that need thousands of poses in one call.

A chain is an array (n, 3, 6). For each joint it holds the pose (3, 4) in the parent joint, the
joint's axis and its traits. Frames are an array (n + 1, 3, 4) of poses, the base first.
Vectors are tuples, which numba keeps in registers.
"""

from typing import TypeAlias

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.compiling import lean_kernel
from geodf_ros.errors import InputError

Vector: TypeAlias = tuple[float, float, float]

X_AXIS, Y_AXIS, Z_AXIS, TRANSLATION = range(4)
"""The columns of a pose (3, 4)."""

JOINT_AXIS, JOINT_TRAITS = range(4, 6)
"""The columns of a chain after the pose."""

IS_PRISMATIC = 0
"""The row of `JOINT_TRAITS` that is 1 for a joint that slides, and 0 for one that turns."""


def pack_chain(model: pin.Model) -> Array:
    """Return the chain array of a serial Pinocchio model."""
    if list(model.parents)[1:] != list(range(model.nv)) or model.nq != model.nv:
        raise InputError("the robot must be one chain of revolute and prismatic joints")
    chain = np.zeros((model.nv, 3, 6))
    data = model.createData()
    for j in range(model.nv):
        twist = pin.computeJointJacobian(model, data, np.zeros(model.nq), j + 1).reshape(6, -1)
        slides = np.linalg.norm(twist[3:, j]) < 0.5
        chain[j, :, :4] = model.jointPlacements[j + 1].homogeneous[:3]
        chain[j, :, JOINT_AXIS] = twist[:3, j] if slides else twist[3:, j]
        chain[j, IS_PRISMATIC, JOINT_TRAITS] = slides
    return chain


@lean_kernel
def dot(a: Vector, b: Vector) -> float:
    """Return a . b."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@lean_kernel
def cross(a: Vector, b: Vector) -> Vector:
    """Return a x b."""
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@lean_kernel
def minus(a: Vector, b: Vector) -> Vector:
    """Return a - b."""
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@lean_kernel
def separation(a: Vector, b: Vector) -> float:
    """Return |a - b|."""
    return np.sqrt(dot(minus(a, b), minus(a, b)))


@lean_kernel
def column(poses: Array, i: int, k: int) -> Vector:
    """Return column k of pose i: an axis, or its `TRANSLATION`."""
    return poses[i, 0, k], poses[i, 1, k], poses[i, 2, k]


@lean_kernel
def rotate(poses: Array, i: int, v: Vector) -> Vector:
    """Return a direction, given in frame i, in the base frame."""
    return (
        poses[i, 0, 0] * v[0] + poses[i, 0, 1] * v[1] + poses[i, 0, 2] * v[2],
        poses[i, 1, 0] * v[0] + poses[i, 1, 1] * v[1] + poses[i, 1, 2] * v[2],
        poses[i, 2, 0] * v[0] + poses[i, 2, 1] * v[1] + poses[i, 2, 2] * v[2],
    )


@lean_kernel
def to_base(poses: Array, i: int, point: Vector) -> Vector:
    """Return a point, given in frame i, in the base frame."""
    x, y, z = rotate(poses, i, point)
    return x + poses[i, 0, TRANSLATION], y + poses[i, 1, TRANSLATION], z + poses[i, 2, TRANSLATION]


@lean_kernel
def to_local(poses: Array, i: int, point: Vector) -> Vector:
    """Return a point, given in the base frame, in frame i."""
    v = minus(point, column(poses, i, TRANSLATION))
    return (
        dot(column(poses, i, X_AXIS), v),
        dot(column(poses, i, Y_AXIS), v),
        dot(column(poses, i, Z_AXIS), v),
    )


@lean_kernel
def forward(chain: Array, q: Array, frames: Array, first: int) -> None:
    """Write the frames of configuration `q` to `frames[first : first + n + 1]`."""
    for row in range(3):
        for k in range(4):
            frames[first, row, k] = 1.0 if row == k else 0.0
    for j in range(len(chain)):
        axis = column(chain, j, JOINT_AXIS)
        slides = chain[j, IS_PRISMATIC, JOINT_TRAITS] > 0
        sine, cosine = (0.0, 1.0) if slides else (np.sin(q[j]), np.cos(q[j]))
        origin = to_base(frames, first + j, column(chain, j, TRANSLATION))
        for row in range(3):
            above = frames[first + j, row, 0], frames[first + j, row, 1], frames[first + j, row, 2]
            r = (
                dot(above, column(chain, j, X_AXIS)),
                dot(above, column(chain, j, Y_AXIS)),
                dot(above, column(chain, j, Z_AXIS)),
            )
            along = dot(r, axis)
            across = cross(r, axis)
            for k in range(3):  # Rodrigues' formula, applied to one row of the rotation
                turned = cosine * r[k] + sine * across[k] + (1 - cosine) * along * axis[k]
                frames[first + j + 1, row, k] = turned
            travel = along * q[j] if slides else 0.0
            frames[first + j + 1, row, TRANSLATION] = origin[row] + travel


@lean_kernel
def joint_twist(chain: Array, frames: Array, j: int, point: Vector) -> tuple[Vector, Vector]:
    """Return the linear and angular velocity of a point for unit velocity of joint j (from 0)."""
    axis = rotate(frames, j + 1, column(chain, j, JOINT_AXIS))
    if chain[j, IS_PRISMATIC, JOINT_TRAITS] > 0:
        return axis, (0.0, 0.0, 0.0)
    return cross(axis, minus(point, column(frames, j + 1, TRANSLATION))), axis
