"""The obstacles of the page: drawn, picked and added."""

from collections.abc import Callable, Mapping
from itertools import count
from typing import Any

import viser

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.files.scene_file import free_name
from geodf_ros.viz.drawing import draw_solid, put
from geodf_ros.viz.number_row import Post
from geodf_ros.viz.obstacle_controls import Edit, ObstacleControls
from geodf_ros.viz.placement import FIRST_CHOICE

__all__ = ["Edit", "ObstacleEditor"]

_NEW_SIZES = {"box": (0.15, 0.15, 0.15), "cylinder": (0.05, 0.3), "sphere": (0.08,)}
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
        find_place: Returns a new obstacle moved to where there is room for it.
    """

    def __init__(
        self,
        server: viser.ViserServer,
        mounts: Mapping[str, str],
        post: Post,
        edit: Edit,
        find_place: Callable[[Obstacle], Obstacle] = lambda obstacle: obstacle,
    ) -> None:
        self._server = server
        self._mounts = mounts
        self._post = post
        self._edit = edit
        self._find_place = find_place
        self._scene = Scene()
        self._numbers = count()
        self._solids: dict[str, Any] = {}
        self._controls: ObstacleControls | None = None
        self._wanted = _NOTHING
        with server.gui.add_folder("Obstacles") as self._folder:
            server.gui.add_button_group("Add", list(_NEW_SIZES)).on_click(self._on_add)
            self._picked = server.gui.add_dropdown("Selected", [_NOTHING])
        self._picked.on_update(lambda _: post(self._offer_controls))

    def show(self, scene: Scene) -> None:
        """Redraw what differs from the last scene."""
        for old in self._scene:
            new = scene.get(old.name)
            if new is None or _look(new) != _look(old):
                self._solids.pop(old.name).remove()
            elif new != old:
                put(self._solids[old.name], new)
        for obstacle in scene:
            if obstacle.name not in self._solids:
                self._solids[obstacle.name] = self._draw(obstacle)
        self._scene = scene
        self._picked.options = [_NOTHING, *(obstacle.name for obstacle in scene)]
        if scene.get(self._wanted):
            self._picked.value = self._wanted
            self._wanted = _NOTHING
        self._offer_controls()

    def add(self, obstacle: Obstacle) -> None:
        """Ask for a new obstacle, and select it once it is shown."""
        self._wanted = obstacle.name
        self._edit([obstacle], [])

    def _draw(self, obstacle: Obstacle) -> Any:
        node = f"{self._mounts[obstacle.frame]}/obstacle{next(self._numbers)}"
        held = self._mounts[obstacle.frame] != self._mounts[""]
        solid = draw_solid(self._server.scene, node, obstacle, held)
        if obstacle.type != "points":  # Rays at a cloud would make every move of the mouse slow.
            solid.on_click(lambda _: self._post(lambda: self._pick(obstacle.name)))
        return solid

    def _pick(self, name: str) -> None:
        if self._scene.get(name):
            self._picked.value = name

    async def _on_add(self, event: viser.GuiEvent) -> None:
        """Being a coroutine, this reads which button it was before the next click is heard."""
        kind = event.target.value
        self._post(lambda: self._add_shape(kind))

    def _add_shape(self, kind: str) -> None:
        name = free_name(kind, set(self._solids))
        self.add(self._find_place(Obstacle(name, kind, _NEW_SIZES[kind], FIRST_CHOICE)))

    def _offer_controls(self) -> None:
        """Give the selected obstacle a handle, its pose and sizes, and a button to remove it."""
        obstacle = self._scene.get(self._picked.value)
        if self._controls and not (obstacle and self._controls.fits(obstacle)):
            self._controls.remove()
            self._controls = None
        if obstacle is None:
            return
        if self._controls is None:
            node = f"{self._mounts[obstacle.frame]}/handle{next(self._numbers)}"
            with self._folder:
                self._controls = ObstacleControls(
                    self._server, node, obstacle, self._post, self._edit, self._follow_handle
                )
        elif obstacle != self._controls.obstacle:
            self._controls.show(obstacle)

    def _follow_handle(self, handle: Any) -> None:
        if self._controls:
            solid = self._solids[self._controls.obstacle.name]
            solid.position = handle.position
            solid.wxyz = handle.wxyz


def _look(obstacle: Obstacle) -> tuple[object, ...]:
    """Return all of an obstacle that its drawing depends on, but for its pose."""
    return obstacle.type, obstacle.size, obstacle.surface, obstacle.frame
