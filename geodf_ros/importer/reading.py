"""Read a URDF or xacro file."""

import json
import logging
from collections.abc import Mapping
from pathlib import Path
from unittest.mock import patch
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from geodf_ros.documents.locator import Locator
from geodf_ros.documents.paths import read_bytes
from geodf_ros.errors import InputError
from geodf_ros.robot.elements import number, numbers

__all__ = ["Locator", "number", "numbers", "read_description", "read_srdf"]

MAX_BYTES = 16 * 2**20
MAX_LINKS = 1000

_log = logging.getLogger(__name__)


def read_description(path: Path, locator: Locator, xacro_args: Mapping[str, str]) -> Element:
    """Return the `<robot>` element of a file, with its macros expanded if it has any."""
    text = _decode(path)
    root = _parse(text)
    if any(node.tag.startswith("xacro:") for node in root.iter()) or path.suffix == ".xacro":
        root = _parse(_expand(text, path, locator, xacro_args))
    elif xacro_args:
        raise InputError(f"it has no xacro macros, so it takes no {', '.join(xacro_args):.80}")
    if root.tag != "robot":
        kind = {"sdf": "SDFormat", "mujoco": "MJCF"}.get(root.tag, f"a <{root.tag}> document")
        raise InputError(f"this is {kind}, not a URDF, whose top element is <robot>")
    if not 0 < len(root.findall("link")) <= MAX_LINKS:
        raise InputError(
            f"it has {len(root.findall('link'))} links, but needs 1 to {MAX_LINKS}; "
            "if the file only defines macros, give the one that calls them"
        )
    return root


def read_srdf(path: Path) -> list[tuple[str, str]]:
    """Return the pairs of links whose collisions an SRDF disables."""
    try:
        root = _parse(_decode(path))
        if any(node.tag.startswith("xacro:") for node in root.iter()):
            raise InputError("it has macros; expand it with xacro first")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return [
        (rule.get("link1", ""), rule.get("link2", "")) for rule in root.iter("disable_collisions")
    ]


def _decode(path: Path) -> str:
    raw = read_bytes(path, MAX_BYTES, "is it a description?")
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


class _Arguments(dict[str, str]):
    """Notes which arguments xacro asks for, since it passes over the others in silence."""

    def __init__(self, words: Mapping[str, str]) -> None:
        super().__init__(words)
        self.unused = set(words)

    def __contains__(self, name: object) -> bool:
        self.unused -= {name}
        return super().__contains__(name)

    def __getitem__(self, name: str) -> str:
        self.unused -= {name}
        return super().__getitem__(name)


def _expand(text: str, path: Path, locator: Locator, arguments: Mapping[str, str]) -> str:
    import xacro
    from xacro import substitution_args

    words = _Arguments(
        {k: str(v).lower() if isinstance(v, bool) else str(v) for k, v in arguments.items()}
    )
    # xacro has no hook for $(find), and by itself knows only installed packages.
    with (
        patch.object(substitution_args, "_eval_find", locator.package),
        patch.dict(substitution_args._eval_dict, find=locator.package),
    ):
        try:
            xacro.init_stacks(str(path))
            document = xacro.parse(text)
            xacro.process_doc(document, mappings=words)
        except (xacro.XacroException, expat.ExpatError, RecursionError) as error:
            raise InputError(f"xacro failed: {' '.join(str(error).split())}") from None
    if words.unused:
        _log.warning("%s does not use the xacro arguments %s", path, sorted(words.unused))
    return document.toxml()
