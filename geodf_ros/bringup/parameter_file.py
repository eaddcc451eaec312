"""A user's parameter file, in ROS's layout or as plain `name: value` lines."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from geodf_ros.bringup.nodes import NODES
from geodf_ros.bringup.values import KNOWN, convert
from geodf_ros.documents import match_name, read_document
from geodf_ros.errors import InputError

_WILDCARDS = ("*", "**")


def read_parameter_file(path: Path, namespace: str = "") -> dict[str, dict[str, Any]]:
    """Return each node's parameters, spelled and typed as that node declares them.

    A node's own section overrides what is given for all. Sections of other namespaces are
    passed over, so one file can serve several arms. Paths are relative to the file.
    """
    document = read_document(path)
    try:
        if not isinstance(document, Mapping):
            raise InputError(f"expected lines of `name: value`, got {document!r:.60}")
        entries = list(_entries(document, ()))
        ours = [entry for entry in entries if _applies(entry[0], namespace)]
        if entries and not ours:
            raise InputError(f"no section is for the namespace '/{namespace}'")
        sections: dict[str, dict[str, Any]] = {}
        for place, key, value in ours:
            node = _node(place)
            name = match_name(key, KNOWN, "parameter")
            if node and node not in KNOWN[name].nodes:
                owners = " and ".join(KNOWN[name].nodes)
                raise InputError(f"{name!r} is a parameter of {owners}, not of {node}")
            if name in sections.setdefault(node, {}):
                raise InputError(f"the parameter {name!r} is given twice")
            sections[node][name] = convert(name, value, path.parent)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    shared = sections.get("", {})
    return {
        node: {name: shared[name] for name in shared if node in KNOWN[name].nodes}
        | sections.get(node, {})
        for node in NODES
    }


def _entries(
    section: Mapping, place: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], str, Any]]:
    """Yield each parameter with the namespaces and node name under which it stands."""
    for key, value in section.items():
        key = str(key)
        if key.lower().replace("_", "") == "rosparameters":
            if not isinstance(value, Mapping | None):
                raise InputError(f"{key}: expected lines of `name: value`, got {value!r:.60}")
            yield from _entries(value or {}, place)
        elif isinstance(value, Mapping):
            yield from _entries(value, (*place, *filter(None, key.split("/"))))
        else:
            yield place, key, value


def _node(place: tuple[str, ...]) -> str:
    """Return the node that a section is for, or "" for all."""
    return "" if not place or place[-1] in _WILDCARDS else match_name(place[-1], NODES, "node")


def _applies(place: tuple[str, ...], namespace: str) -> bool:
    named = [part for part in place[:-1] if part not in _WILDCARDS]
    return not named or "/".join(named) == namespace
