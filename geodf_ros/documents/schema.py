"""From plain data to dataclasses: forgiving about spelling, strict about meaning."""

import dataclasses
import difflib
import functools
import math
import re
import types
import typing
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from pathlib import Path
from typing import Any, Literal, TypeVar

from geodf_ros.documents.paths import as_path
from geodf_ros.documents.reading import Dotted, is_dotted
from geodf_ros.errors import InputError

T = TypeVar("T")

_NUMBER = re.compile(r"[-+]?(\d+(_\d+)*\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)
_SYNONYMS = {
    **dict.fromkeys(("orientation", "rotation", "rpy", "quat"), ("quaternionxyzw",)),
    **dict.fromkeys(("translation", "xyz", "center", "centre"), ("position",)),
    **dict.fromkeys(("dimensions", "extents"), ("size",)),
}
"""What other tools call our keys, and so what a user who writes that has meant."""

_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def parse(kind: type[T], data: Any, where: str = "") -> T:
    """Return `data` as a `kind`, usually a dataclass, following its annotations.

    Keys and choices match in any letter case, with `_`, `-`, a space or nothing between words.
    A number may be an integer for a float, `1e3` for an integer, or in quotes; it must be finite.

    Args:
        kind: A dataclass, `bool`, `int`, `float`, `str`, `Path`, `Enum`, `Literal` or `Any`, or a
            list, tuple, dict or union of those.
        data: What `read_document` returned, or a part of it.
        where: What messages call `data`, such as the file's name.

    Raises:
        InputError: Naming the place, as in `scene.yaml: obstacles[2].radius`, and the cause.
    """
    try:
        return typing.cast(T, _convert(kind, data, ""))
    except InputError as error:
        raise InputError(f"{where}: {error}" if where else str(error)) from None


def match_name(name: object, known: Iterable[str], what: str = "key") -> str:
    """Return the one of `known` that `name` spells, or refuse it and name the nearest."""
    folded = {_fold(item): item for item in known}
    key = _fold(str(name))
    if key in folded:
        return folded[key]
    near = [meant for meant in _SYNONYMS.get(key, ()) if meant in folded]
    near = near or difflib.get_close_matches(key[:60], folded, n=1, cutoff=0.5)
    hint = f"did you mean {folded[near[0]]!r}? Known" if near else "known"
    raise InputError(f"unknown {what} {name!r:.60}; {hint}: {', '.join(folded.values())}")


def match_keys(data: Any, known: Iterable[str]) -> dict[str, Any]:
    """Return the mapping `data` with each key spelled as in `known`."""
    known = list(known)
    if not isinstance(data, Mapping):
        raise InputError(f"expected keys ({', '.join(known)}), got {data!r:.60}")
    matched: dict[str, Any] = {}
    for key, value in data.items():
        name = key if key in known else match_name(key, known)
        if name in matched:
            raise InputError(f"the key {name!r} is given twice")
        matched[name] = value
    return matched


def _fold(name: str) -> str:
    return re.sub(r"[\s_\-\u200b\ufeff]", "", unicodedata.normalize("NFKC", name)).casefold()


def _convert(kind: Any, data: Any, place: str) -> Any:
    origin, arguments = typing.get_origin(kind) or kind, typing.get_args(kind)
    if kind is Any:
        return data
    if origin in (typing.Union, types.UnionType):
        return _union(arguments, data, place)
    if dataclasses.is_dataclass(kind):
        return _dataclass(kind, data, place)
    if origin in (list, tuple, Sequence):
        return _sequence(origin, arguments, data, place)
    if origin in (dict, Mapping):
        if not isinstance(data, Mapping | None):
            raise _at(place, f"expected keys and values, got {data!r:.60}")
        inner = arguments[1] if arguments else Any
        return {str(k): _convert(inner, v, f"{place}.{k}") for k, v in (data or {}).items()}
    try:
        return _scalar(kind, data)
    except InputError as error:
        raise _at(place, error) from None


def _at(place: str, cause: object) -> InputError:
    return InputError(f"{place.lstrip('.')}: {cause}" if place else str(cause))


def _union(options: tuple[Any, ...], data: Any, place: str) -> Any:
    """Keep a value that is already of one of the types; else take the first that accepts it."""
    if data is None and type(None) in options:
        return None
    options = tuple(option for option in options if option is not type(None))
    errors = []
    for option in sorted(
        options,
        key=lambda option: option is not (float if isinstance(data, Dotted) else type(data)),
    ):
        try:
            return _convert(option, data, place)
        except InputError as error:
            errors.append(error)
    raise errors[0]


@functools.cache
def _fields(kind: Any) -> tuple[dict[str, Any], list[str]]:
    """Return a dataclass's annotations by name, and the names that have no default."""
    hints, unset = typing.get_type_hints(kind), dataclasses.MISSING
    fields = [field for field in dataclasses.fields(kind) if field.init]
    required = [f.name for f in fields if f.default is unset and f.default_factory is unset]
    return {field.name: hints[field.name] for field in fields}, required


def _dataclass(kind: Any, data: Any, place: str) -> Any:
    hints, required = _fields(kind)
    try:
        given = match_keys({} if data is None else data, hints)
    except InputError as error:
        raise _at(place, error) from None
    if missing := [name for name in required if name not in given]:
        raise _at(place, f"missing {', '.join(map(repr, missing))}")
    values = {name: _convert(hints[name], item, f"{place}.{name}") for name, item in given.items()}
    try:
        return kind(**values)
    except InputError as error:
        raise _at(place, error) from None


def _sequence(origin: Any, arguments: tuple[Any, ...], data: Any, place: str) -> Any:
    if not isinstance(data, list | tuple | None):
        raise _at(place, f"expected a list such as [a, b], got {data!r:.60}")
    items = data or ()
    if origin is not tuple or not arguments or arguments[-1] is Ellipsis:
        arguments = (arguments[0] if arguments else Any,) * len(items)
    if len(items) != len(arguments):
        raise _at(place, f"expected {len(arguments)} values, got {len(items)}: {data!r:.60}")
    values = [_convert(arguments[i], item, f"{place}[{i}]") for i, item in enumerate(items)]
    return values if origin is list else tuple(values)


def _scalar(kind: Any, data: Any) -> Any:
    if data is None:
        raise InputError("has no value; give one or remove the key")
    if kind in _SCALARS:
        return _SCALARS[kind](data)
    if typing.get_origin(kind) is Literal:
        choices = {str(choice): choice for choice in typing.get_args(kind)}
    elif isinstance(kind, type) and issubclass(kind, Enum):
        choices = {member.name.lower(): member for member in kind}
    else:
        raise TypeError(f"parse cannot build a {kind!r}")
    return choices[match_name(data, choices, "value")]


def _float(data: Any) -> float:
    if isinstance(data, str):
        text = data.strip().replace("\u2212", "-")  # The minus sign of typeset text.
        if not _NUMBER.fullmatch(text):
            hint = "; write a decimal point and no commas" if "," in text else ", without a unit"
            raise InputError(f"expected a number, got {data!r:.60}{hint * _has_digit(text)}")
        data = float(text)
    if isinstance(data, bool) or not isinstance(data, int | float):
        raise InputError(f"expected a number, got {data!r:.60}")
    if not abs(data) < 1e308:
        raise InputError(f"expected a finite number, got {data!r:.60}")
    return float(data)


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _int(data: Any) -> int:
    number = _float(data)
    if isinstance(data, Dotted) or (isinstance(data, str) and is_dotted(data)):
        raise InputError(f"{number:.3f} is ambiguous; write {number:g} or {1000 * number:.0f}")
    if number != math.floor(number):
        raise InputError(f"expected a whole number, got {data!r:.60}")
    return data if isinstance(data, int) else int(number)


def _bool(data: Any) -> bool:
    word = str(data).strip().lower()
    if word not in _TRUTH and word not in ("0", "1"):
        raise InputError(f"expected true or false, got {data!r:.60}")
    return _TRUTH.get(word, word == "1")


def _text(data: Any) -> str:
    """Accept an integer, whose spelling survives reading, but not 1.10 or True, whose does not."""
    if isinstance(data, bool) or not isinstance(data, str | int):
        hint = "; put it in quotes" if isinstance(data, bool | float) else ""
        raise InputError(f"expected text, got {data!r:.60}{hint}")
    if re.search("[\0\ud800-\udfff]", str(data)):
        raise InputError(f"expected text, got {data!r:.60}, with a code that is no character")
    return str(data).strip()


_SCALARS: dict[Any, Callable[[Any], Any]] = {
    float: _float,
    int: _int,
    bool: _bool,
    str: _text,
    Path: lambda data: as_path(_text(data)),
}
