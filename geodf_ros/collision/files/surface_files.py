"""Read meshes and point clouds from files, with trimesh and pypcd4."""

import codecs
import io
import os
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from geodf_ros.collision.surface import Mesh, PointCloud, check_counts
from geodf_ros.documents.locator import Locator
from geodf_ros.documents.paths import as_path, read_bytes
from geodf_ros.errors import InputError

MAX_FILE_BYTES = 256 * 2**20

MESH_FORMATS = ("stl", "obj", "ply", "dae", "glb")
CLOUD_FORMATS = ("ply", "pcd")

_HEADER_BYTES = 2**16
_STL_HEADER = 84
_STL_TRIANGLE = 50


def read_mesh(address: str | os.PathLike[str], locator: Locator | None = None) -> Mesh:
    """Return all triangles of a mesh file, in its own axes.

    Args:
        address: a path, or a `package://` or `file://` address.
        locator: says where a relative path starts; by default in the working folder.

    Raises:
        InputError: the file is missing, damaged, cut short or past a limit.
    """
    path, kind, content = _open(address, locator, MESH_FORMATS)
    with _blaming(path, kind):
        if kind == "stl":
            _check_stl(content)
        loaded = _load(content, kind)
        parts = [
            (loaded.geometry[name], pose)
            for pose, name in map(loaded.graph.get, loaded.graph.nodes_geometry)
            if hasattr(loaded.geometry[name], "faces")
        ]
        if not parts:
            raise InputError("it has no triangles; a file of points needs the type `points`")
        check_counts(0, sum(len(part.faces) for part, _ in parts))
        if kind == "ply":
            _check_complete(len(parts[0][0].faces), _declared(content, "element face"), "faces")
        starts = np.cumsum([0, *(len(part.vertices) for part, _ in parts)])
        vertices = np.vstack([part.vertices @ pose[:3, :3].T + pose[:3, 3] for part, pose in parts])
        faces = np.vstack([part.faces + n for (part, _), n in zip(parts, starts, strict=False)])
        return Mesh(vertices * _unit(content, kind), faces, _lasting(address, path))


def read_points(address: str | os.PathLike[str], locator: Locator | None = None) -> PointCloud:
    """Return the points of a PLY or PCD file, without its holes; the rest is as for `read_mesh`."""
    path, kind, content = _open(address, locator, CLOUD_FORMATS)
    with _blaming(path, kind):
        if kind == "pcd":
            import pypcd4

            content = _tidy_pcd(content)
            declared = _declared(content, "POINTS")
            check_counts(declared)
            stream: Any = io.BytesIO(content)
            points = pypcd4.PointCloud.from_fileobj(stream).pc_data.reshape(-1)
        else:
            declared = _declared(content, "element vertex")
            parts = _load(content, kind).geometry.values()
            points = np.vstack([np.empty((0, 3)), *(part.vertices for part in parts)])
        _check_complete(len(points), declared, "points")
        return PointCloud(points, _lasting(address, path))


def write_surface(surface: Mesh | PointCloud, path: Path) -> None:
    """Write a mesh or a cloud as a binary PLY file."""
    import trimesh

    if isinstance(surface, Mesh):
        trimesh.Trimesh(surface.vertices, surface.triangles, process=False).export(path)
    else:
        trimesh.PointCloud(surface.vertices).export(path)


def _open(
    address: str | os.PathLike[str], locator: Locator | None, formats: tuple[str, ...]
) -> tuple[Path, str, bytes]:
    """Return a file's path, its format and its content."""
    text = os.fspath(address)
    path = (locator or Locator(Path("here"))).file(str(as_path(text)) if text[:1] == "~" else text)
    kind = path.suffix.lower().removeprefix(".")
    if kind not in formats:
        known = ", ".join(formats).upper()
        raise InputError(f"{path}: the format {path.suffix!r} is not read; use {known}")
    try:
        content = read_bytes(path, MAX_FILE_BYTES, "simplify it")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if content.startswith(b"version https://git-lfs"):
        raise InputError(f"{path}: this is a Git LFS pointer; run `git lfs pull`")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) and kind != "dae":
        content = content.decode("utf-16", "replace").encode()
    if not content.strip():
        raise InputError(f"{path}: the file is empty")
    return path, kind, content.removeprefix(codecs.BOM_UTF8)


@contextmanager
def _blaming(path: Path, kind: str) -> Iterator[None]:
    """Name the file in an error. The libraries raise whatever a damaged file happens to cause."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except Exception as error:
        raise InputError(f"{path}: damaged, or no {kind.upper()} file ({error!r:.100})") from None


def _load(content: bytes, kind: str) -> Any:
    """Return a trimesh scene. It is read from memory, so no other file is ever opened."""
    import trimesh

    if kind == "ply":
        check_counts(_declared(content, "element vertex"), _declared(content, "element face"))
    if kind == "obj":
        check_counts(content.count(b"\nv "), content.count(b"\nf "))
    if kind == "obj" or (kind == "stl" and not _is_binary_stl(content)):
        content = content.decode("ascii", "replace").replace("\r", "\n").encode()
    return trimesh.load_scene(io.BytesIO(content), kind, process=False, skip_materials=True)


def _tidy_pcd(content: bytes) -> bytes:
    """Return a text file with single spaces and line feeds, which is all that pypcd4 takes."""
    if not re.search(rb"DATA\s+ascii", content[:_HEADER_BYTES]):
        return content
    return b"\n".join(b" ".join(line.split()) for line in content.splitlines() if line.strip())


def _is_binary_stl(content: bytes) -> bool:
    """Many binary files begin with `solid` too, so that word does not tell."""
    return b"\0" in content[:_HEADER_BYTES]


def _check_stl(content: bytes) -> None:
    if not _is_binary_stl(content):
        check_counts(0, content.count(b"endfacet"))
        if b"endsolid" not in content[-_HEADER_BYTES:].lower():
            raise InputError("it has no closing `endsolid`; is it cut short?")
        return
    declared = int.from_bytes(content[_STL_HEADER - 4 : _STL_HEADER], "little")
    _check_complete(max(len(content) - _STL_HEADER, 0) // _STL_TRIANGLE, declared, "triangles")
    check_counts(0, declared)


def _declared(content: bytes, words: str) -> int:
    """Return the count that follows some words in a file's header, or 0."""
    found = re.search(rf"^{words}\s+(\d{{1,18}})".encode(), content[:_HEADER_BYTES], re.MULTILINE)
    return int(found[1]) if found else 0


def _check_complete(found: int, declared: int, what: str) -> None:
    """Half of an obstacle is worse than none: it looks as if all were well."""
    if found < declared:
        raise InputError(f"it declares {declared:,} {what} and holds {found:,}; is it cut short?")


def _unit(content: bytes, kind: str) -> float:
    """Return the metres in a file's unit. Only DAE states one, which RViz and MoveIt apply too."""
    found = re.search(rb"""<unit\s[^>]*meter=["']([^"']+)""", content) if kind == "dae" else None
    return float(found[1].replace(b",", b".")) if found else 1.0


def _lasting(address: str | os.PathLike[str], path: Path) -> str:
    """Return an address that still holds in another folder."""
    return str(address) if str(address).startswith("package://") else str(path.resolve())
