"""The array type of the public API, and the one check of a user's numbers."""

from numbers import Real
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geodf_ros.errors import InputError

Array: TypeAlias = NDArray[np.float64]

QUATERNION_SLACK = 0.05
"""How far a quaternion's norm may be from 1: enough for two decimals, too little for a typo."""


def finite_vector(values: ArrayLike, size: int, name: str) -> Array:
    """Return `values` as a new float array of shape (size,), or say what is wrong with it."""
    try:
        vector = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be {size} numbers, got {values!r:.80}") from None
    if vector.shape != (size,):
        raise InputError(f"{name} must be {size} numbers, got shape {vector.shape}")
    if not np.isfinite(vector).all():
        raise InputError(f"{name} must be finite, got {vector.tolist()}")
    return vector


def unit_vector(values: ArrayLike, name: str) -> Array:
    """Return a direction in space, shape (3,), scaled to length 1."""
    vector = finite_vector(values, 3, name)
    length = np.hypot.reduce(vector)
    if length < 1e-9:
        raise InputError(f"{name} must not be zero")
    return vector / length


def rotation_matrix(quaternion_xyzw: ArrayLike, name: str = "quaternion_xyzw") -> Array:
    """Return the rotation, shape (3, 3), of a quaternion whose norm is close to 1."""
    quaternion = finite_vector(quaternion_xyzw, 4, name)
    norm = np.hypot.reduce(quaternion)
    if abs(norm - 1) > QUATERNION_SLACK:
        raise InputError(f"{name} must have norm 1, got {norm:.3g}; no rotation is [0, 0, 0, 1]")
    x, y, z, w = quaternion / norm
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return np.eye(3) + 2 * w * cross + 2 * cross @ cross


def check_range(value: object, name: str, least: float, most: float) -> None:
    """Refuse a value that is not a number from `least` to `most`; NaN is not."""
    if not isinstance(value, Real) or not least <= float(value) <= most:
        raise InputError(f"{name} must be from {least:g} to {most:g}, got {value!r:.40}")
