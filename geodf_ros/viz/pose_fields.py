"""A pose as numbers to type, kept equal to a handle that is dragged."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pinocchio as pin
import viser

from geodf_ros.arrays import Array, rotation_matrix
from geodf_ros.collision.units import FARTHEST
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.viz.drawing import wxyz, xyzw
from geodf_ros.viz.number_row import NumberRow, Post

__all__ = ["PoseFields", "Post"]


class PoseFields:
    """A position in m, and roll, pitch and yaw in degrees about the fixed axes, as in a URDF.

    An entered number changes that coordinate alone; the others keep the digits that are not shown.

    Args:
        gui: Where to add the two rows.
        handle: The transform controls that they stand for.
        post: See `Post`.
        on_typed: Called, through `post`, once a typed pose has reached the handle. If it raises a
            `GeodfError`, the handle and the fields go back.
    """

    def __init__(
        self, gui: viser.GuiApi, handle: Any, post: Post, on_typed: Callable[[], object]
    ) -> None:
        self._handle = handle
        self._on_typed = on_typed
        self._angles: Array = np.zeros(3)
        self._position_row = NumberRow(
            gui, "Position, m", ("x", "y", "z"), 0.001, post, self._take_coordinate
        )
        self._angle_row = NumberRow(
            gui, "Turn, °", ("Roll", "Pitch", "Yaw"), 0.1, post, self._take_angle
        )
        self.show()

    def show(self) -> None:
        """Write the handle's pose into the fields.

        Several sets of angles give one rotation, so those that were typed stay while they hold.
        """
        rotation = rotation_matrix(xyzw(self._handle.wxyz))
        if not np.allclose(_rotation(self._angles), rotation, rtol=0, atol=1e-9):
            self._angles = np.degrees(pin.rpy.matrixToRpy(rotation))
        self._position_row.show(self._handle.position)
        self._angle_row.show(self._angles)

    def remove(self) -> None:
        """Take the fields off the page."""
        self._position_row.remove()
        self._angle_row.remove()

    def _take_coordinate(self, axis: int, metres: float) -> None:
        if abs(metres) > FARTHEST:
            raise InputError(f"{metres:g} is more than {FARTHEST:g} m away; give metres")
        position = np.array(self._handle.position, float)
        position[axis] = metres
        self._take(position, self._handle.wxyz, self._angles)

    def _take_angle(self, axis: int, degrees: float) -> None:
        self.show()
        angles = self._angles.copy()
        angles[axis] = degrees
        self._take(self._handle.position, wxyz(pin.Quaternion(_rotation(angles)).coeffs()), angles)

    def _take(self, position: Array, quaternion_wxyz: Array, angles: Array) -> None:
        before = np.array(self._handle.position), np.array(self._handle.wxyz), self._angles
        self._put(position, quaternion_wxyz, angles)
        try:
            self._on_typed()
        except GeodfError:
            self._put(*before)
            raise
        finally:
            self.show()

    def _put(self, position: Array, quaternion_wxyz: Array, angles: Array) -> None:
        self._handle.position = position
        self._handle.wxyz = quaternion_wxyz
        self._angles = angles


def _rotation(angles: Array) -> Array:
    """Return the matrix, shape (3, 3), of roll, pitch and yaw in degrees."""
    return pin.rpy.rpyToMatrix(np.radians(angles))
