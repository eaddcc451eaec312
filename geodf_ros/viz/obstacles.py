"""The obstacles of the page: drawn, picked, dragged, resized, added and removed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

import viser

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.files.scene_file import free_name
from geodf_ros.errors import GeodfError
from geodf_ros.viz.drawing import draw_solid, wxyz, xyzw
from geodf_ros.viz.pose_fields import PoseFields, Post

Edit = Callable[[Sequence[Obstacle], Sequence[str]], None]
"""Asks for obstacles to be put into the scene, and for names to be removed from it."""

_NEW_SIZES = {"box": (0.15, 0.15, 0.15), "cylinder": (0.05, 0.3), "sphere": (0.08,)}
_NEW_POSITION = (0.5, -0.35, 0.3)
_BOX_LABELS = ("Size in x, m", "Size in y, m", "Size in z, m")
_NOTHING = ""


class ObstacleEditor:
    """Shows a scene and asks for changes to it; only `show` changes what it holds.

    Scene nodes are numbered. An obstacle's name, which may be any text, appears only as an option
    of a drop-down list, which the browser never reads as markup.

    Args:
        server: Where to draw.
        mounts: The scene node of each frame that obstacles are given in.
        post: See `Post`.
        edit: See `Edit`.
    """

    def __init__(
        self, server: viser.ViserServer, mounts: Mapping[str, str], post: Post, edit: Edit
    ) -> None:
        self._server, self._mounts, self._post, self._edit = server, mounts, post, edit
        self._scene, self._numbers = Scene(), count()
        self._solids: dict[str, Any] = {}
        self._controls: list[Any] = []
        self._controlled: Obstacle | None = None
        with server.gui.add_folder("Obstacles") as self._folder:
            add = server.gui.add_button_group("Add", list(_NEW_SIZES))
            self._picked = server.gui.add_dropdown("Selected", [_NOTHING])
        add.on_click(lambda _: post(lambda: self._add(add.value)))
        self._picked.on_update(lambda _: post(self._offer_controls))
        self._wanted = _NOTHING

    def show(self, scene: Scene) -> None:
        """Redraw what differs from the last scene."""
        for old in self._scene:
            if scene.get(old.name) != old:
                self._solids.pop(old.name).remove()
        for obstacle in scene:
            if obstacle.name not in self._solids:
                self._solids[obstacle.name] = self._draw(obstacle)
        self._scene = scene
        self._picked.options = [_NOTHING, *(obstacle.name for obstacle in scene)]
        if scene.get(self._wanted):
            self._picked.value, self._wanted = self._wanted, _NOTHING
        self._offer_controls()

    def _draw(self, obstacle: Obstacle) -> Any:
        node = f"{self._mounts[obstacle.frame]}/obstacle{next(self._numbers)}"
        held = self._mounts[obstacle.frame] != self._mounts[""]
        solid = draw_solid(self._server.scene, node, obstacle, held)
        if obstacle.type != "points":  # Rays at a cloud would make every move of the mouse slow.
            solid.on_click(lambda _: setattr(self._picked, "value", obstacle.name))
        return solid

    def _add(self, kind: str) -> None:
        self._wanted = free_name(kind, set(self._solids))
        self._edit([Obstacle(self._wanted, kind, _NEW_SIZES[kind], _NEW_POSITION)], [])

    def _offer_controls(self) -> None:
        """Give the selected obstacle a handle, its pose and sizes, and a button to remove it."""
        obstacle = self._scene.get(self._picked.value)
        if obstacle == self._controlled:
            return
        for control in self._controls:
            control.remove()
        self._controls, self._controlled = [], obstacle
        if obstacle is not None:
            self._controls = self._make_controls(obstacle)

    def _make_controls(self, obstacle: Obstacle) -> list[Any]:
        gui, post = self._server.gui, self._post
        handle = self._server.scene.add_transform_controls(
            f"{self._mounts[obstacle.frame]}/handle{next(self._numbers)}",
            scale=0.2,
            depth_test=False,
            position=obstacle.pose[:3, 3],
            wxyz=wxyz(obstacle.quaternion_xyzw),
        )
        with self._folder:
            pose = PoseFields(gui, handle, post, lambda: commit())
            sizes = [
                gui.add_number(label, size, min=0.0, step=0.001)
                for label, size in zip(_size_labels(obstacle), obstacle.size, strict=True)
            ]
            remove = gui.add_button("Remove")

        def follow() -> None:
            pose.show()
            if solid := self._solids.get(obstacle.name):
                solid.position, solid.wxyz = handle.position, handle.wxyz

        def commit() -> None:
            self._controlled = replace(
                obstacle,
                size=[size.value for size in sizes],
                position=handle.position.tolist(),
                quaternion_xyzw=xyzw(handle.wxyz).tolist(),
            )
            try:
                self._edit([self._controlled], [])
            except GeodfError:  # Put it back, lest the page show a scene that is not the real one.
                scene = self._scene
                self.show(Scene())
                self.show(scene)
                raise

        def on_drag(event: viser.TransformControlsEvent) -> None:
            post(follow)
            if event.phase == "end":
                post(commit)

        handle.on_update(on_drag)
        for size in sizes:
            size.on_update(lambda _: post(commit))
        remove.on_click(lambda _: post(lambda: self._edit([], [obstacle.name])))
        return [handle, pose, *sizes, remove]


def _size_labels(obstacle: Obstacle) -> Sequence[str]:
    if obstacle.type == "box":
        return _BOX_LABELS
    unit = "" if obstacle.type == "mesh" else ", m"
    return [f"{dimension.capitalize()}{unit}" for dimension in obstacle.shape.dimensions]
