"""A pose as numbers to type, kept equal to a handle that is dragged."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pinocchio as pin
import viser

from geodf_ros.arrays import rotation_matrix
from geodf_ros.frames import pose_matrix
from geodf_ros.viz.drawing import place, xyzw

Post = Callable[[Callable[[], object]], None]
"""Hands a job from one of viser's threads to the page's own."""


class PoseFields:
    """A position in m, and roll, pitch and yaw in degrees about the fixed axes, as in a URDF.

    Args:
        gui: Where to add the two rows.
        handle: The transform controls that they stand for.
        post: See `Post`.
        on_typed: Called, through `post`, once a typed pose has reached the handle.
    """

    def __init__(
        self, gui: viser.GuiApi, handle: Any, post: Post, on_typed: Callable[[], object]
    ) -> None:
        self._handle = handle
        self._post = post
        self._on_typed = on_typed
        self._position = gui.add_vector3("Position, m", (0, 0, 0), step=0.001)
        self._angles = gui.add_vector3("Turn, °", (0, 0, 0), step=0.1, hint="Roll, pitch and yaw")
        self.show()
        self._position.on_update(self._on_update)
        self._angles.on_update(self._on_update)

    def show(self) -> None:
        """Write the handle's pose into the fields."""
        angles = np.degrees(pin.rpy.matrixToRpy(rotation_matrix(xyzw(self._handle.wxyz))))
        self._position.value = tuple(np.round(self._handle.position, 4) + 0.0)
        self._angles.value = tuple(np.round(angles, 2) + 0.0)

    def remove(self) -> None:
        """Take the fields off the page."""
        self._position.remove()
        self._angles.remove()

    def _on_update(self, event: viser.GuiEvent) -> None:
        if event.client_id is not None:  # viser also reports what `show` has written.
            self._post(self._take)

    def _take(self) -> None:
        pose = pose_matrix(self._position.value)
        pose[:3, :3] = pin.rpy.rpyToMatrix(np.radians(self._angles.value))
        place(self._handle, pose)
        self._on_typed()
