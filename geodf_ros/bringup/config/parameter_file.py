"""A user's parameter file, in ROS's layout or as plain `name: value` lines.

Whatever a file sets is applied, refused or reported: nothing is passed over in silence.
"""

import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from geodf_ros.bringup.config.nodes import MODULES
from geodf_ros.bringup.config.values import KNOWN, convert
from geodf_ros.documents import match_name, read_document
from geodf_ros.errors import InputError
from geodf_ros.ros.parameters.values import near_miss

_WILDCARDS = {"*": "/[^/]+", "**": "(/[^/]+)*"}


class _Entry(NamedTuple):
    """A parameter, under the namespaces and the node name of `place`.

    In ROS's layout, which `ros__parameters` marks, it may be meant for someone else's node.
    """

    place: tuple[str, ...]
    key: str
    value: Any
    ros_layout: bool

    @property
    def node(self) -> str:
        """The node's name as written, or "" for all nodes."""
        return "" if not self.place or self.place[-1] in _WILDCARDS else self.place[-1]


def read_parameter_file(
    path: Path, namespace: str = "", warn: Callable[[str], None] = warnings.warn
) -> dict[str, dict[str, Any]]:
    """Return each node's parameters, spelled and typed as that node declares them.

    A node's own section overrides what is given for all. Paths are relative to the file.

    Args:
        path: The file.
        namespace: Of our nodes, without slashes at its ends.
        warn: Is told of each section for another namespace or for a node that is not ours.
    """
    document = read_document(path)
    skipped: dict[str, list[_Entry]] = {}
    sections: dict[str, dict[str, Any]] = {}
    try:
        if not isinstance(document, Mapping):
            raise InputError(f"expected lines of `name: value`, got {document!r:.60}")
        entries = list(_entries(document, (), ros_layout=False))
        if entries and not any(_applies(entry.place, namespace) for entry in entries):
            raise InputError(f"no section is for the namespace '/{namespace}'")
        for entry in entries:
            if reason := _reason_to_skip(entry, namespace):
                skipped.setdefault(reason, []).append(entry)
            else:
                _apply(entry, sections, path.parent)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    for reason, left in skipped.items():
        warn(f"{path}: skipped {_listed(left)} in {reason}")
    shared = sections.get("", {})
    return {
        node: {name: shared[name] for name in shared if node in KNOWN[name].nodes}
        | sections.get(node, {})
        for node in MODULES
    }


def _entries(section: Mapping, place: tuple[str, ...], ros_layout: bool) -> Iterator[_Entry]:
    for key, value in section.items():
        entry = _Entry(place, str(key), value, ros_layout)
        if entry.key.lower().replace("_", "") == "rosparameters":
            if not isinstance(value, Mapping | None):
                raise InputError(f"{key}: expected lines of `name: value`, got {value!r:.60}")
            yield from _entries(value or {}, place, ros_layout=True)
        elif not isinstance(value, Mapping):
            yield entry
        elif ros_layout and entry.node:  # ROS joins the keys of a nested parameter with dots
            nested = {f"{key}.{inner}": item for inner, item in value.items()}
            yield from _entries(nested, place, ros_layout)
        else:
            yield from _entries(value, (*place, *filter(None, entry.key.split("/"))), ros_layout)


def _reason_to_skip(entry: _Entry, namespace: str) -> str:
    """Return the section, and why it is not for our nodes; nothing if it is, or is meant to be."""
    section = "/" + "/".join(entry.place)
    if not _applies(entry.place, namespace):
        return f"{section}: the nodes run in the namespace /{namespace}"
    if not entry.ros_layout or _spelled(entry.node, MODULES):
        return ""
    resembles_ours = near_miss(entry.key, KNOWN)
    if not entry.node:
        return "" if resembles_ours else f"{section}: our nodes have no such parameter"
    if _spelled(entry.key, KNOWN) and near_miss(entry.node, MODULES):
        return ""
    return f"{section}: that is not one of our nodes"


def _apply(entry: _Entry, sections: dict[str, dict[str, Any]], folder: Path) -> None:
    node = entry.node and match_name(entry.node, MODULES, "node")
    name = match_name(entry.key, KNOWN, "parameter")
    if node and node not in KNOWN[name].nodes:
        owners = " and ".join(KNOWN[name].nodes)
        raise InputError(f"{name!r} is a parameter of {owners}, not of {node}")
    if name in sections.setdefault(node, {}):
        raise InputError(f"the parameter {name!r} is given twice")
    sections[node][name] = convert(name, entry.value, folder)


def _applies(place: tuple[str, ...], namespace: str) -> bool:
    """Whether a section is for this namespace. One that names none is for every namespace."""
    named = [part for part in place[:-1] if part not in _WILDCARDS]
    if not named or "/".join(named) == namespace:
        return True
    parts = place if place[-1] == "**" else place[:-1]
    pattern = "".join(_WILDCARDS.get(part) or f"/{re.escape(part)}" for part in parts)
    return len(parts) <= 8 and re.fullmatch(pattern, f"/{namespace}") is not None


def _spelled(name: str, known: Iterable[str]) -> str:
    try:
        return match_name(name, known)
    except InputError:
        return ""


def _listed(entries: list[_Entry]) -> str:
    """Name every parameter that could be ours with its value, and a few of the others."""
    ours = [f"{each.key}: {each.value!r:.40}" for each in entries if _spelled(each.key, KNOWN)]
    others = [f"{each.key:.40}" for each in entries if not _spelled(each.key, KNOWN)]
    shown = len(others) if not entries[0].node else 3
    more = [f"{len(others) - shown} more"] if len(others) > shown else []
    return ", ".join([*ours, *others[:shown], *more])
