"""Scenes to and from the browser. One with meshes or clouds travels as a ZIP file."""

import io
import zlib
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene
from geodf_ros.collision.files.scene_file import load_scene, save_scene
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

SCENE_SUFFIXES = (".yaml", ".yml", ".json", ".scene")
_MOST_UNPACKED = 512 * 2**20


def pack(scene: Scene) -> tuple[str, bytes]:
    """Return the name and the content of a file that holds all of a scene."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "scene.yaml")
        save_scene(Scene(map(_without_address, scene), scene.width, scene.allowed), path)
        files = sorted(path.parent.iterdir())
        if files == [path]:
            return path.name, path.read_bytes()
        content = io.BytesIO()
        with ZipFile(content, "w", ZIP_DEFLATED) as archive:
            for file in files:
                archive.write(file, file.name)
    return "scene.zip", content.getvalue()


def unpack(name: str, content: bytes, robot: Robot) -> Scene:
    """Return the scene in an uploaded scene file, or in a ZIP file of one and its meshes."""
    suffix = Path(name).suffix.lower()
    with TemporaryDirectory() as folder:
        if suffix == ".zip":
            path = _extract(name, content, Path(folder))
        else:
            path = Path(folder, "upload").with_suffix(suffix if suffix in SCENE_SUFFIXES else "")
            path.write_bytes(content)
        try:
            return load_scene(path, robot)
        except InputError as error:
            words = str(error).replace(str(path), name).replace(f"{folder}/", "")
            raise InputError(words) from None


def _extract(name: str, content: bytes, folder: Path) -> Path:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
                raise InputError(f"{name}: holds more than {_MOST_UNPACKED >> 20} MiB")
            archive.extractall(folder)
    except (BadZipFile, OSError, RuntimeError, zlib.error) as error:
        raise InputError(f"{name}: cannot be unpacked ({error})") from None
    visible = folder.rglob("[!.]*")  # macOS adds a hidden twin of each file.
    scenes = [path for path in visible if path.suffix.lower() in SCENE_SUFFIXES]
    if len(scenes) != 1:
        raise InputError(f"{name}: must hold one scene file, but has {len(scenes)}")
    return scenes[0]


def _without_address(obstacle: Obstacle) -> Obstacle:
    """Forget where a surface was read from, since the browser may be on another machine."""
    match obstacle.surface:
        case Mesh(vertices=vertices, triangles=triangles):
            return replace(obstacle, surface=Mesh(vertices, triangles))
        case PointCloud(vertices=points):
            return replace(obstacle, surface=PointCloud(points))
    return obstacle
