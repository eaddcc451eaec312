"""From a JSON or YAML file to plain data, whichever editor saved it."""

import codecs
import json
import os
import re
from collections.abc import Iterable
from typing import Any

import yaml

from geodf_ros.documents.paths import as_path, read_bytes
from geodf_ros.errors import InputError

MAX_BYTES = 8 * 2**20
MAX_DEPTH = 32
MAX_VALUES = 500_000
"""Keys and values in one file, with every YAML alias counted as what it stands for."""

_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep"
_TOO_MANY = f"more than {MAX_VALUES:,} values; split the file"

_MARKS = (  # UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_document(path: str | os.PathLike[str]) -> Any:
    """Return the dicts, lists, text, numbers and booleans in a JSON or YAML file.

    The file may be in UTF-8, UTF-16 or UTF-32, with any line ends. YAML's scalars follow version
    1.2: `1e-3` is a number, while `no`, `007` and `2024-01-02` stay text.

    Raises:
        InputError: The file is missing, empty, malformed, repeats a key or is past a limit.
    """
    path = as_path(path)
    try:
        text = read_text(path)
        data = _load(text, is_json=path.suffix.lower() == ".json")
        if data is None:
            raise InputError("the file is empty")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return data


def read_text(path: str | os.PathLike[str], most_bytes: int = MAX_BYTES) -> str:
    """Return a text file's content, with line feeds. Errors do not name the file."""
    raw = read_bytes(path, most_bytes)
    if raw[4:9] == b"\0\0\0\0{" or raw.startswith(b"PK\3\4"):
        kind = "a checkpoint" if raw[8:9] == b"{" else "a zip archive or a torch file"
        raise InputError(f"this is {kind}, not a text file; a field is given as the checkpoint")
    return _decode(raw)


def _decode(raw: bytes) -> str:
    """Follow the byte-order mark or, without one, the zero bytes round the first character."""
    marked = (name for mark, name in _MARKS if raw.startswith(mark))
    encoding = next(marked, None) or json.detect_encoding(raw)
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line} is not {encoding.upper()} text; save it as UTF-8") from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _load(text: str, is_json: bool) -> Any:
    """Try JSON first whatever the suffix: YAML refuses the tabs that JSON may be indented with."""
    if not text.strip():
        return None
    try:
        data = json.loads(text, object_pairs_hook=_unique, parse_float=_number)
    except RecursionError:
        raise InputError(_TOO_DEEP) from None
    except json.JSONDecodeError as error:
        if is_json:
            found = text[error.pos : error.pos + 20].partition("\n")[0]
            raise InputError(
                f"line {error.lineno}, column {error.colno}, at {found!r}: {error.msg} "
                "(JSON has no comments, trailing commas or single quotes; a .yaml file may)"
            ) from None
        return _load_yaml(text.replace("\xa0", " "))  # Web pages indent with no-break spaces.
    except ValueError as error:  # A repeated key, or an integer of thousands of digits.
        raise InputError(str(error).partition(";")[0]) from None
    _check_size(data)
    return data


class Dotted(float):
    """A number that was written like 12.000, which is twelve thousand in much of the world."""


def _number(text: str) -> float:
    return (Dotted if is_dotted(text) else float)(text)


def is_dotted(text: str) -> bool:
    """Return whether a number's point could be one between thousands."""
    return re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text.strip()) is not None


def _unique(pairs: Iterable[tuple[Any, Any]]) -> dict[Any, Any]:
    mapping = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError(f"the key {key!r:.60} is given twice")
        mapping[key] = value
    return mapping


def _check_size(data: Any) -> None:
    level, count = [data], 1
    for _ in range(MAX_DEPTH + 1):
        groups = [item for item in level if isinstance(item, dict | list)]
        if not groups:
            return
        count += sum(len(group) * (2 if isinstance(group, dict) else 1) for group in groups)
        if count > MAX_VALUES:
            raise InputError(_TOO_MANY)
        level = [x for g in groups for x in (g.values() if isinstance(g, dict) else g)]
    raise InputError(_TOO_DEEP)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """PyYAML's safe loader with the scalars of YAML 1.2, refusing a key that is given twice."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def construct_mapping(self, node: yaml.Node, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value if isinstance(node, yaml.MappingNode) else ():
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    line = key.start_mark.line + 1
                    raise InputError(f"line {line}: the key {key.value!r:.60} is given twice")
                seen.add(key.value)
        return super().construct_mapping(node, deep)


for _tag, _pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?(0|[1-9][0-9]*)",
    "float": r"[-+]?((\.[0-9]+|[0-9]+\.[0-9]*)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)"
    r"|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)",
    "merge": r"<<",
}.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"({_pattern})$"), None)


_Loader.add_constructor(
    "tag:yaml.org,2002:float",
    lambda loader, node: (
        _number(node.value) if is_dotted(node.value) else loader.construct_yaml_float(node)
    ),
)


def _load_yaml(text: str) -> Any:
    try:
        _check_yaml_size(text)
        documents = [item for item in yaml.load_all(text, _Loader) if item is not None]
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):  # libyaml's scanner reads ahead of our count.
            raise InputError(_TOO_DEEP) from None
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        source = "".join(text.split("\n")[line - 1 : line])
        hint = "; indent with spaces, not tabs" if "\t" in source else ""
        raise InputError(f"line {line}, {source.strip()!r:.60}: {error.problem}{hint}") from None
    except InputError:
        raise
    except (yaml.YAMLError, ValueError, KeyError, IndexError, AttributeError) as error:
        # PyYAML lets Python's own errors through for a value that does not fit its !!tag.
        raise InputError(f"not valid YAML: {str(error).splitlines()[0]:.100}") from None
    if len(documents) > 1:
        raise InputError(f"{len(documents)} YAML documents, divided by '---'; keep one")
    data = documents[0] if documents else None
    _check_size(data)
    return data


def _check_yaml_size(text: str) -> None:
    """Measure the stream before building it, as a few nested aliases can stand for billions."""
    count, sizes = 0, dict[str | None, int]()
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = count - before
        elif isinstance(event, yaml.NodeEvent):
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, count))
            count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if len(opened) > MAX_DEPTH or count > MAX_VALUES:
            raise InputError(_TOO_MANY if count > MAX_VALUES else _TOO_DEEP)
