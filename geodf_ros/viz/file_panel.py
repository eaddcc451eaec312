"""The page's Load and Save, and what it says of a file."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import viser

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.files.scene_file import free_name
from geodf_ros.errors import GeodfError
from geodf_ros.robot import Robot
from geodf_ros.viz.notice import Notice
from geodf_ros.viz.number_row import Post
from geodf_ros.viz.placement import FreeSpace
from geodf_ros.viz.scene_files import SCENE_SUFFIXES, SURFACE_SUFFIXES, is_surface, pack, unpack


class FilePanel:
    """A scene file replaces the scene, and a mesh or a cloud is added to it.

    Args:
        server: Where to add the buttons.
        robot: Whose frames a scene may name.
        post: See `Post`.
        scene: Returns the present scene.
        space: Returns the room that it and the arm leave.
        add: Puts one obstacle into it.
        load: Takes a scene in its place, and returns a sentence on what it has left out, if any.
    """

    def __init__(
        self,
        server: viser.ViserServer,
        robot: Robot,
        post: Post,
        *,
        scene: Callable[[], Scene],
        space: Callable[[], FreeSpace],
        add: Callable[[Obstacle], None],
        load: Callable[[Scene], str],
    ) -> None:
        self._server = server
        self._robot = robot
        self._post = post
        self._scene = scene
        self._space = space
        self._add = add
        self._load = load
        suffixes = ",".join([*SCENE_SUFFIXES, ".zip", *SURFACE_SUFFIXES])
        with server.gui.add_folder("Scene file"):
            self._notice = Notice(server.gui)
            server.gui.add_upload_button("Load", mime_type=suffixes).on_upload(self._on_upload)
            save = server.gui.add_button("Save")
        save.on_click(lambda event: post(lambda: self._save(event.client)))

    async def _on_upload(self, event: viser.GuiEvent) -> None:
        file = event.target.value
        self._post(lambda: self._take(file.name, file.content))

    def _take(self, name: str, content: bytes) -> None:
        try:
            scene = unpack(name, content, self._robot)
            words = self._add_surface(*scene) if is_surface(name) else self._replace(scene)
        except GeodfError as error:
            named = str(error) if str(error).startswith(name) else f"{name}: {error}"
            self._notice.say(f"{named.rstrip('.')}. Nothing was loaded.", is_error=True)
        else:
            self._notice.say(f"{name}: {words}")

    def _replace(self, scene: Scene) -> str:
        count = f"{len(scene)} obstacle{'' if len(scene) == 1 else 's'}"
        return f"loaded, with {count}. {self._load(scene)}".strip()

    def _add_surface(self, obstacle: Obstacle) -> str:
        taken = {each.name for each in self._scene()}
        if obstacle.name in taken:
            obstacle = replace(obstacle, name=free_name(obstacle.name, taken))
        space = self._space()
        stays = space.suits(obstacle)
        self._add(obstacle if stays else space.place(obstacle))
        widths = np.ptp(obstacle.bounds, axis=0)
        extents = " by ".join(f"{width:.3g}" for width in widths)
        is_scaled = obstacle.type == "mesh" and obstacle.size[0] != 1
        unit = ", read as millimetres" if is_scaled else ""
        if obstacle.type == "mesh" and not is_scaled and widths.max() > 2 * self._robot.reach:
            unit = " (if that should be millimetres, set its scales to 0.001)"
        place = "where the file has it" if stays else "moved clear of the arm"
        return f"added as {obstacle.name!r}, {extents} m{unit}, {place}."

    def _save(self, client: viser.ClientHandle | None) -> None:
        name, content = pack(self._scene())
        (client or self._server).send_file_download(name, content, save_immediately=True)
