"""The selected obstacle's handle, its fields, and the button that removes it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import viser

from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError
from geodf_ros.viz.drawing import put, xyzw
from geodf_ros.viz.number_row import NumberRow, Post
from geodf_ros.viz.pose_fields import PoseFields

Edit = Callable[[Sequence[Obstacle], Sequence[str]], None]
"""Asks for obstacles to be put into the scene, and for names to be removed from it."""

_BOX_LABELS = ("Size in x, m", "Size in y, m", "Size in z, m")


class ObstacleControls:
    """They last while the obstacle changes, so that a field keeps the focus and what is typed.

    Args:
        server: Where to add them; the fields go into the folder that is open.
        node: The name for the handle's scene node, under that of the obstacle's frame.
        obstacle: As the scene has it.
        post: See `Post`.
        edit: See `Edit`.
        on_drag: Called with the handle whenever the obstacle's drawing is to go where that is.

    Attributes:
        obstacle: The one that was last shown.
    """

    def __init__(
        self,
        server: viser.ViserServer,
        node: str,
        obstacle: Obstacle,
        post: Post,
        edit: Edit,
        on_drag: Callable[[Any], None],
    ) -> None:
        self.obstacle = obstacle
        self._post = post
        self._edit = edit
        self._on_drag = on_drag
        self._is_removed = False
        gui = server.gui
        self._handle = server.scene.add_transform_controls(node, scale=0.2, depth_test=False)
        self._handle.on_update(self._on_handle)
        self._pose = PoseFields(gui, self._handle, post, self._commit_pose)
        self._sizes = [
            NumberRow(gui, label, [""], 0.001, post, partial(self._commit_size, dimension))
            for dimension, label in enumerate(_size_labels(obstacle))
        ]
        self._button = gui.add_button("Remove")
        self._button.on_click(lambda _: post(lambda: edit([], [obstacle.name])))
        self.show(obstacle)

    def fits(self, obstacle: Obstacle) -> bool:
        """Return whether these controls can show an obstacle."""
        own = self.obstacle
        return (obstacle.name, obstacle.type, obstacle.frame) == (own.name, own.type, own.frame)

    def show(self, obstacle: Obstacle) -> None:
        """Put the handle and the numbers to those of an obstacle that `fits`."""
        self.obstacle = obstacle
        put(self._handle, obstacle)
        self._pose.show()
        for row, size in zip(self._sizes, obstacle.size, strict=True):
            row.show([size])

    def remove(self) -> None:
        """Take them off the page."""
        self._is_removed = True
        for control in (self._handle, self._pose, *self._sizes, self._button):
            control.remove()

    async def _on_handle(self, event: viser.TransformControlsEvent) -> None:
        has_ended = event.phase == "end"
        self._post(lambda: self._drag(has_ended))

    def _drag(self, has_ended: bool) -> None:
        if self._is_removed:
            return
        try:
            if has_ended:
                self._commit_pose()
        except GeodfError:
            self.show(self.obstacle)
            raise
        finally:
            self._pose.show()
            self._on_drag(self._handle)

    def _commit_pose(self) -> None:
        position = self._handle.position.tolist()
        self._commit(position=position, quaternion_xyzw=xyzw(self._handle.wxyz).tolist())

    def _commit_size(self, dimension: int, _: int, number: float) -> None:
        size = list(self.obstacle.size)
        size[dimension] = number
        self._commit(size=size)

    def _commit(self, **changes: Any) -> None:
        self._edit([replace(self.obstacle, velocity=(0, 0, 0), **changes)], [])


def _size_labels(obstacle: Obstacle) -> Sequence[str]:
    if obstacle.type == "box":
        return _BOX_LABELS
    unit = "" if obstacle.type == "mesh" else ", m"
    return [f"{dimension.capitalize()}{unit}" for dimension in obstacle.shape.dimensions]
