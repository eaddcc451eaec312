"""Generates the API reference from the packages' `__all__`, and a page from `geodf --help`."""

import io
import os
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from importlib import import_module
from typing import Any
from unittest import mock

from mkdocs.structure.files import File, Files

from geodf_ros.cli.main import COMMANDS, main

API_PAGES = {
    "geodf_ros": ("Goals, scenes and plans", ["geodf_ros"]),
    "client": ("The ROS client", ["geodf_ros.ros.client", "geodf_ros.bringup.processes.stack"]),
    "robot": (
        "Robots and collisions",
        ["geodf_ros.robot", "geodf_ros.collision", "geodf_ros.importer"],
    ),
    "fields": ("Distance fields", ["geodf_ros.fields", "geodf_ros.fields.fast_marching"]),
    "perception": ("Depth cameras", ["geodf_ros.perception"]),
    "metrics": ("Metrics", ["geodf_ros.metrics"]),
    "training": ("Training", ["geodf_ros.training"]),
    "sim": ("Simulation", ["geodf_ros.sim"]),
}
"""Each page's title and modules. A name that several modules export is described by the first."""


def on_files(files: Files, config: Any) -> Files:
    """Add the generated pages."""
    described: set[int] = set()
    for name, (title, modules) in API_PAGES.items():
        sections = [part for module in modules for part in _module_section(module, described)]
        text = "\n\n".join([f"# {title}", *sections])
        files.append(File.generated(config, f"api/{name}.md", content=text))
    files.append(File.generated(config, "commands.md", content="\n\n".join(_commands())))
    return files


def _module_section(name: str, described: set[int]) -> Iterator[str]:
    module = import_module(name)
    exported = {key: getattr(module, key) for key in module.__all__}
    own = {key: value for key, value in exported.items() if id(value) not in described}
    described.update(map(id, own.values()))
    yield f"```python\nfrom {name} import {', '.join(list(exported)[:3])}\n```"
    if others := [
        f"[`{key}`][{_origin(exported[key], name, key)}]" for key in exported - own.keys()
    ]:
        yield f"`{name}` also exports {', '.join(sorted(others))}."
    for key, value in own.items():
        yield f"::: {_origin(value, name, key)}"


def _origin(value: Any, module: str, key: str) -> str:
    """Return the dotted path at which a class or function is defined."""
    defined = getattr(value, "__module__", "").startswith("geodf_ros")
    if defined and hasattr(value, "__qualname__"):
        return f"{value.__module__}.{value.__qualname__}"
    return f"{module}.{key}"


def _commands() -> Iterator[str]:
    yield "# The geodf command"
    yield _help()
    for name in COMMANDS:
        yield f"## geodf {name}"
        yield _help(name)


def _help(*command: str) -> str:
    text = io.StringIO()
    with redirect_stdout(text), suppress(SystemExit), mock.patch.dict(os.environ, COLUMNS="100"):
        main([*command, "--help"])
    return f"```text\n{text.getvalue()}```"
