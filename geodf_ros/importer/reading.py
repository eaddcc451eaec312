"""Read a URDF or xacro file, and find the files that it refers to."""

import json
import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from unittest.mock import patch
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError

MAX_BYTES = 16 * 2**20
MAX_LINKS = 1000


class Locator:
    """Finds packages and meshes for the description in `file`, with or without ROS."""

    def __init__(self, file: Path, package_paths: Sequence[str | Path] = ()) -> None:
        self._folder = file.resolve().parent
        self._given = [Path(path).expanduser() for path in package_paths]

    def package(self, name: str) -> str:
        """Return the folder of a ROS package."""
        for root in self._roots():
            manifest = root / "package.xml"
            declared = (
                manifest.is_file() and f"<name>{name}</name>".encode() in manifest.read_bytes()
            )
            if declared or (root.name == name and not (root / name / "package.xml").is_file()):
                return str(root)
            if (root / name).is_dir():
                return str(root / name)
        raise InputError(
            f"cannot find the package {name!r}; source its workspace, or add the folder that "
            "holds it to ROS_PACKAGE_PATH"
        )

    def file(self, address: str) -> Path:
        """Return the file behind a `package://`, `file://`, absolute or relative address."""
        scheme, found, rest = address.strip().replace("\\", "/").partition("://")
        if not found:
            path = self._folder / scheme
        elif scheme == "file":
            path = self._folder / unquote(rest)
        elif scheme in ("package", "model"):
            package, _, inside = rest.partition("/")
            path = Path(self.package(package), inside.lstrip("/"))
        else:
            raise InputError(f"the mesh {address!r} is not a local file; download it first")
        if path.is_file():
            return path
        # Exporters on Windows write `base.STL` for `base.stl`.
        twins = [
            other for other in path.parent.glob("*") if other.name.lower() == path.name.lower()
        ]
        if len(twins) != 1:
            raise InputError(f"the mesh {address!r} is not at {path}")
        return twins[0]

    def _roots(self) -> Iterator[Path]:
        yield from self._given
        yield from (self._folder, *self._folder.parents)
        yield from map(Path, filter(None, os.environ.get("ROS_PACKAGE_PATH", "").split(os.pathsep)))
        prefixes = [*os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep), sys.prefix]
        yield from (Path(prefix, "share") for prefix in prefixes if prefix)


def read_description(path: Path, locator: Locator, xacro_args: Mapping[str, str]) -> Element:
    """Return the `<robot>` element of a file, with its macros expanded if it has any."""
    text = _decode(path)
    root = _parse(text)
    if any(node.tag.startswith("xacro:") for node in root.iter()) or path.suffix == ".xacro":
        root = _parse(_expand(text, path, locator, xacro_args))
    if root.tag != "robot":
        kind = {"sdf": "SDFormat", "mujoco": "MJCF"}.get(root.tag, f"a <{root.tag}> document")
        raise InputError(f"this is {kind}, not a URDF, whose top element is <robot>")
    if not 0 < len(root.findall("link")) <= MAX_LINKS:
        raise InputError(
            f"it has {len(root.findall('link'))} links, but needs 1 to {MAX_LINKS}; "
            "if the file only defines macros, give the one that calls them"
        )
    return root


def numbers(element: Element | None, name: str, default: str) -> Array:
    """Return an attribute's numbers, which must be as many as those of `default`."""
    text = default if element is None else element.get(name, default)
    try:
        values = np.array(text.split(), dtype=float)
    except ValueError:
        values = np.empty(0)
    if len(values) != len(default.split()) or np.isnan(values).any():
        hint = "; use a decimal point, and spaces between numbers" if "," in text else ""
        tag = getattr(element, "tag", "")
        raise InputError(
            f"<{tag} {name}={text!r:.60}> needs {len(default.split())} number(s){hint}"
        )
    return values


def number(element: Element | None, name: str, default: float = 0.0) -> float:
    """Return an attribute that holds one number."""
    return float(numbers(element, name, str(default))[0])


def _decode(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})") from None
    if len(raw) > MAX_BYTES:
        raise InputError(f"larger than {MAX_BYTES // 2**20} MiB")
    try:
        return raw.decode(json.detect_encoding(raw)).strip()
    except UnicodeDecodeError:
        return raw.decode("latin-1").strip()


def _parse(text: str) -> Element:
    """Parse without namespaces, as ROS does: old Gazebo tags use prefixes that nothing declares."""

    def refuse_entity(*_: object) -> None:
        raise InputError("XML entity declarations are not supported; use xacro properties")

    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise InputError(f"not valid XML: {error}") from None
    return builder.close()


def _expand(text: str, path: Path, locator: Locator, arguments: Mapping[str, str]) -> str:
    import xacro
    from xacro import substitution_args

    # xacro has no hook for $(find), and by itself knows only installed packages.
    with (
        patch.object(substitution_args, "_eval_find", locator.package),
        patch.dict(substitution_args._eval_dict, find=locator.package),
    ):
        try:
            xacro.init_stacks(str(path))
            document = xacro.parse(text)
            xacro.process_doc(document, mappings={k: str(v) for k, v in arguments.items()})
        except (xacro.XacroException, expat.ExpatError, RecursionError) as error:
            raise InputError(f"xacro failed: {' '.join(str(error).split())}") from None
    return document.toxml()
