"""The base of the settings classes, which remember what the user gave."""

from collections.abc import Mapping
from dataclasses import MISSING, InitVar, dataclass, field, fields, replace
from typing import Any, TypeVar

from geodf_ros.motion.schema import SCHEMA, Profile

_Self = TypeVar("_Self", bound="Choices")


def distinct(value: Any) -> Any:
    """Return an equal float that is no other object, and anything else as it is.

    `is` then tells a default that was carried over from an equal number that someone gave.
    """
    return value * 1.0 if type(value) is float else value


@dataclass(frozen=True, eq=False)
class Choices:
    """A dataclass whose fields are checked against the schema, and that a profile can go under.

    A field that was passed is given, even if it equals the default. `dataclasses.replace` passes
    every field, but with them `_unset`, which holds the very objects that nobody chose. Those
    that come back stay unset. This is exact for floats, which are all that a profile holds.
    """

    _unset: InitVar[Mapping[str, Any] | None] = field(default=None, kw_only=True)

    def __new__(cls: type[_Self], *by_place: Any, **by_name: Any) -> _Self:
        """Note which settings were not passed, which `__init__` cannot see."""
        self = super().__new__(cls)
        carried = by_name.get("_unset") or {}
        names = [each.name for each in fields(cls)]
        passed = dict(zip(names, by_place, strict=False)) | by_name
        vars(self)["_unset"] = {
            each.name: distinct(each.default)
            for each in fields(cls)
            if each.name in SCHEMA
            and passed.get(each.name, MISSING) is carried.get(each.name, MISSING)
        }
        return self

    def __post_init__(self, _unset: Mapping[str, Any] | None) -> None:
        vars(self).update(vars(self)["_unset"])
        for each in fields(self):
            if each.name in SCHEMA:
                SCHEMA[each.name].check(each.name, getattr(self, each.name))

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        """Restore a pickle, which makes two objects of one float."""
        unset = state.get("_unset", {})
        vars(self).update({**state, **unset, "_unset": unset})

    def is_given(self, name: str) -> bool:
        """Return whether one of its settings was chosen."""
        return name not in vars(self)["_unset"]

    def over(self: _Self, profile: Profile) -> _Self:
        """Return it with a profile's values for the settings that were not given."""
        taken: dict[str, Any] = {name: profile[name] for name in profile if not self.is_given(name)}
        return replace(self, **taken)

    def overridden(self: _Self, **values: Any) -> _Self:
        """Return it with these settings given as well, but for those that are None."""
        return replace(self, **{name: value for name, value in values.items() if value is not None})
