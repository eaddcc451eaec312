"""Scenes to and from the browser. One with meshes or clouds travels as a ZIP file."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene
from geodf_ros.collision.files.scene_file import load_scene, save_scene
from geodf_ros.collision.files.surface_files import (
    CLOUD_FORMATS,
    MESH_FORMATS,
    read_mesh,
    read_points,
)
from geodf_ros.collision.units import FARTHEST
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

SCENE_SUFFIXES = (".yaml", ".yml", ".json", ".scene")
SURFACE_SUFFIXES = tuple(f".{kind}" for kind in dict.fromkeys(MESH_FORMATS + CLOUD_FORMATS))
"""Of a file that holds one mesh or cloud."""

_MOST_UNPACKED = 512 * 2**20
_LONGEST_NAME = 100
_MILLIMETRE = 0.001
_POINT_RADIUS = 0.01
"""In m, for a cloud that comes without a scene file to give one."""


def pack(scene: Scene) -> tuple[str, bytes]:
    """Return the name and the content of a file that holds all of a scene."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "scene.yaml")
        save_scene(_without_addresses(scene), path)
        files = sorted(path.parent.iterdir())
        if files == [path]:
            return path.name, path.read_bytes()
        content = io.BytesIO()
        with ZipFile(content, "w", ZIP_DEFLATED) as archive:
            for file in files:
                archive.write(file, file.name)
    return "scene.zip", content.getvalue()


def is_surface(name: str) -> bool:
    """Return whether a file of this name holds one mesh or cloud, and not a scene."""
    return PurePath(name).suffix.lower() in SURFACE_SUFFIXES


def unpack(name: str, content: bytes, robot: Robot) -> Scene:
    """Return what an uploaded file holds.

    Args:
        name: Of a scene file, a ZIP file of one and its meshes, or a mesh or a cloud. The last two
            give one obstacle, named after the file; one too wide for metres is read as millimetres.
        content: The file's.
        robot: Whose frames the scene may name.
    """
    suffix = PurePath(name).suffix.lower()
    with TemporaryDirectory() as temporary:
        folder = Path(temporary).resolve()
        if suffix == ".zip":
            path = _extract(name, content, folder)
        else:
            path = folder / f"upload{suffix if suffix in SCENE_SUFFIXES + SURFACE_SUFFIXES else ''}"
            path.write_bytes(content)
        with _in_the_users_words(name, path, folder):
            if is_surface(name):
                obstacle = _read_surface(PurePath(name).stem[:_LONGEST_NAME], path)
                return _without_addresses(Scene([obstacle]))
            return _without_addresses(load_scene(path, robot))


@contextmanager
def _in_the_users_words(name: str, path: Path, folder: Path) -> Iterator[None]:
    """Keep the temporary folder out of an error, and say how to bring a file that is missing."""
    try:
        yield
    except InputError as error:
        words = str(error).replace(str(path), name)
        missing, found, _ = words.partition(f" is not at {folder}")
        if found and name.lower().endswith(".zip"):
            words = f"{missing} is not in the ZIP file"
        elif found:
            words = (
                f"{missing} did not come with it, since a browser sends only the file that you "
                "choose; put the scene and its meshes into a ZIP file, and load that"
            )
        elif path.name == "upload":
            known = ", ".join([*SCENE_SUFFIXES, ".zip", *SURFACE_SUFFIXES])
            words = f"{words}. Load takes {known}"
        words = words.replace(f"{folder}/", "")
        raise InputError(words if words.startswith(name) else f"{name}: {words}") from None


def _read_surface(name: str, path: Path) -> Obstacle:
    if _has_triangles(path):
        mesh = read_mesh(path)
        is_wide = np.ptp(mesh.vertices, axis=0).max() > FARTHEST
        return Obstacle.mesh(name, mesh, scale=_MILLIMETRE if is_wide else 1.0)
    return Obstacle.points(name, read_points(path), _POINT_RADIUS)


def _has_triangles(path: Path) -> bool:
    if path.suffix != ".ply":
        return path.suffix[1:] in MESH_FORMATS
    header = path.read_bytes().partition(b"end_header")[0]
    lines = map(bytes.split, header.splitlines())
    return any(words[:2] == [b"element", b"face"] and words[2:] != [b"0"] for words in lines)


def _extract(name: str, content: bytes, folder: Path) -> Path:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
                raise InputError(f"it holds more than {_MOST_UNPACKED >> 20} MiB")
            for entry in archive.infolist():
                entry.filename = entry.filename.replace("\\", "/")  # as some Windows tools write
                archive.extract(entry, folder)
    except Exception as error:  # Each method of compression has errors of its own.
        raise InputError(f"{name}: cannot be unpacked ({error})") from None
    visible = folder.rglob("[!.]*")  # macOS adds a hidden twin of each file.
    scenes = [path for path in visible if path.suffix.lower() in SCENE_SUFFIXES]
    if len(scenes) != 1:
        raise InputError(f"{name}: must hold one scene file, but has {len(scenes)}")
    return scenes[0]


def _without_addresses(scene: Scene) -> Scene:
    """Forget where surfaces were read from: a temporary folder, or not the browser's machine."""
    return Scene(map(_without_address, scene), scene.width, scene.allowed)


def _without_address(obstacle: Obstacle) -> Obstacle:
    match obstacle.surface:
        case Mesh(vertices=vertices, triangles=triangles):
            return replace(obstacle, surface=Mesh(vertices, triangles))
        case PointCloud(vertices=points):
            return replace(obstacle, surface=PointCloud(points))
    return obstacle
