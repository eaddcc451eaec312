"""Node parameters as people type them, turned into the types that the nodes declare."""

from pathlib import Path
from typing import Any

from geodf_ros.bringup.config.hardware import HARDWARE
from geodf_ros.bringup.config.nodes import MODULES
from geodf_ros.documents import parse
from geodf_ros.documents.paths import why_no_file
from geodf_ros.errors import InputError
from geodf_ros.ros.parameters import PARAMETERS
from geodf_ros.ros.parameters.base import from_schema

KNOWN = PARAMETERS | from_schema(tuple(MODULES), "use_sim_time")
"""Our parameters, and the one that every ROS node has."""

_FILES = ("checkpoint", "scene", "extra_links", "world")
_CHOICES = ("controller", "metric", "projector", "command_interface", "gripper", "hardware")
_CHOICES_OR_FILES = ("robot", "task_field")


def describe(name: str) -> str:
    """Return a parameter's description with its default, for a help text."""
    default, _, text = KNOWN[name]
    if default == "":
        return text
    varies = any(name in hardware.parameters for hardware in HARDWARE.values())
    return f"{text} (default: {str(default).lower()}{', or as the hardware needs' * varies})"


def convert(name: str, value: Any, folder: Path) -> Any:
    """Return a value from a file or the command line in its parameter's type.

    Files are found from `folder`. Text will do for a list: `[0, 0, 0.1]` or `0 0 0.1`.
    Fixed frames, which have spaces in them, are then divided by semicolons.
    """
    default = KNOWN[name].default
    if isinstance(default, list):
        if isinstance(value, str) and name == "fixed_frames":
            value = value.split(";")
        elif isinstance(value, str):
            value = value.strip(" []").replace(",", " ").split()
        kind: Any = list[str] if isinstance(default[0], str) else list[float]
        if len(default) == 3:
            kind = tuple[float, float, float]
        return list(parse(kind, value, name)) or default  # ROS has no empty lists
    value = parse(type(default), value, name)
    if not isinstance(value, str) or not value:
        return value
    if name in _FILES or (name in _CHOICES_OR_FILES and Path(value).suffix):
        path = (folder / parse(Path, value, name)).absolute()
        if cause := why_no_file(path):
            raise InputError(f"{name}: there is no file {path} ({cause})")
        return str(path)
    return value.lower() if name in _CHOICES + _CHOICES_OR_FILES else value
