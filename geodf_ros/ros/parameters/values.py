"""From what a node was given to the value of each of its parameters."""

import difflib
from collections.abc import Iterable, Mapping
from typing import Any

from geodf_ros.documents import match_name
from geodf_ros.errors import InputError
from geodf_ros.motion.schema import SCHEMA
from geodf_ros.ros.parameters.base import Parameter
from geodf_ros.ros.parameters.profiles import PROFILES, profile

_TYPO = 0.8
"""A name that is this similar to one of ours, of at most 1, is taken for a slip of the pen."""


class ParameterValues(dict[str, Any]):
    """Each parameter's value: the one that was given, or else the profile's, or else the default.

    Args:
        parameters: those that are to have a value.
        given: values by name. Those of other parameters are left out.

    Attributes:
        given: the names of those that were given, be it with their default.

    Raises:
        InputError: a value is of the wrong type, or outside its range.
    """

    def __init__(self, parameters: Mapping[str, Parameter], given: Mapping[str, Any]) -> None:
        own = {
            name: _checked(name, given[name], parameter.default)
            for name, parameter in parameters.items()
            if name in given
        }
        if hardware := own.get("hardware", ""):
            hardware = own["hardware"] = match_name(hardware, filter(None, PROFILES), "hardware")
        laid = profile(hardware, own.get("rehearse", False)) | own
        super().__init__({name: laid.get(name, each.default) for name, each in parameters.items()})
        self.given = frozenset(own)


def is_from_ros(name: str) -> bool:
    """Return whether a parameter is one that every ROS node has."""
    own = ("use_sim_time", "start_type_description_service")
    return name in own or name.startswith("qos_overrides.")


def near_miss(name: str, known: Iterable[str]) -> str:
    """Return the one of `known` that a name spells or nearly spells, or nothing."""
    known = list(known)
    try:
        return match_name(name, known)
    except InputError:
        return "".join(difflib.get_close_matches(name[:60].lower(), known, n=1, cutoff=_TYPO))


def _checked(name: str, value: Any, default: Any) -> Any:
    """Return a value in the type of its default, so that 200 will do for 200.0."""
    if not isinstance(default, list):
        value = _typed(name, value, type(default), "a")
    elif value is None:  # what ROS makes of an empty list
        value = default
    elif hasattr(value, "__len__") and not isinstance(value, str):
        value = [_typed(name, item, type(default[0]), "a list of") for item in value] or default
    else:
        raise InputError(f"the parameter {name} must be a list, got {value!r:.60}")
    if name in SCHEMA:
        SCHEMA[name].check(name, value)
    return value


def _typed(name: str, value: Any, kind: type, article: str) -> Any:
    if kind is float and type(value) is int:
        return float(value)
    if type(value) is not kind:
        raise InputError(
            f"the parameter {name} must be {article} {kind.__name__}, got {value!r:.60}"
        )
    return value
