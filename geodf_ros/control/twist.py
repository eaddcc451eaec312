"""How fast a point of the arm moves, for the kernels that bound speeds."""

from geodf_ros.arrays import Array
from geodf_ros.compiling import lean_kernel
from geodf_ros.robot.kinematics import Vector, joint_twist


@lean_kernel
def point_twist(
    chain: Array, frames: Array, joint: int, point: Vector, v: Array
) -> tuple[Vector, Vector]:
    """Return the linear and angular velocity of a point that `joint` carries, for speeds (n,)."""
    linear = angular = (0.0, 0.0, 0.0)
    for j in range(joint):
        shift, turn = joint_twist(chain, frames, j, point)
        linear = _plus(linear, shift, v[j])
        angular = _plus(angular, turn, v[j])
    return linear, angular


@lean_kernel
def _plus(a: Vector, b: Vector, factor: float) -> Vector:
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]
