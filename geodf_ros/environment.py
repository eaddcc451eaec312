"""Live with what a ROS installation on Ubuntu puts in front of pip's packages.

Nothing here may import a compiled package: it runs before any of them is loaded.
"""

import ctypes
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.machinery import PathFinder
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

_LIBRARIES = (
    "console_bridge",
    "tinyxml2",
    "urdfdom",
    "octomath",
    "octomap",
    "eigenpy",
    "coal",
    "pinocchio_default",
    "pinocchio",
)
"""Those of pip's Pinocchio that ROS has too, each after what it needs."""

_WORKING_COVERAGE = (7, 6, 1)


def prefer_pips_pinocchio() -> None:
    """Put pip's Pinocchio before ROS's, which is built for NumPy 1 and comes with libfranka."""
    wheel = _wheel_packages()
    if wheel is None or "pinocchio" in sys.modules or not shadowing_pinocchio():
        return
    sys.path.insert(0, str(wheel))
    # The loader searches LD_LIBRARY_PATH first, but takes a library that it has loaded already.
    for name in _LIBRARIES:
        for library in _shadowed_libraries(wheel, name):
            with suppress(OSError):
                ctypes.CDLL(str(library))


def shadowing_pinocchio() -> str:
    """Return the place of a Pinocchio, or of its libraries, that would win over pip's."""
    wheel = _wheel_packages()
    if wheel is None:
        return ""
    for entry in filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep)):
        if Path(entry) != wheel and PathFinder.find_spec("pinocchio", [entry]):
            return entry
    shadowed = any(any(_shadowed_libraries(wheel, name)) for name in _LIBRARIES[-4:])
    return "LD_LIBRARY_PATH" if shadowed else ""


def old_coverage() -> str:
    """Return the version of an installed `coverage` beside which numba cannot be imported."""
    try:
        found = version("coverage")
    except PackageNotFoundError:
        return ""
    return found if tuple(map(int, re.findall(r"\d+", found)[:3])) < _WORKING_COVERAGE else ""


@contextmanager
def without_old_coverage() -> Iterator[None]:
    """Hide such a `coverage` from what is imported inside the block. Ubuntu 24.04 has 7.4.4."""
    if not old_coverage():
        yield
        return
    loaded = sys.modules.get("coverage")
    sys.modules["coverage"] = None  # type: ignore[assignment]
    try:
        yield
    finally:
        del sys.modules["coverage"]
        if loaded is not None:
            sys.modules["coverage"] = loaded


def _wheel_packages() -> Path | None:
    folders = (Path(entry) for entry in sys.path if "cmeel.prefix" in entry)
    return next((folder for folder in folders if (folder / "pinocchio").is_dir()), None)


def _shadowed_libraries(wheel: Path, name: str) -> Iterator[Path]:
    own = wheel.parents[1]
    others = [Path(entry) for entry in os.environ.get("LD_LIBRARY_PATH", "").split(os.pathsep)]
    for library in sorted(own.glob(f"lib{name}*.so*")):
        if any(other != own and (other / library.name).exists() for other in others):
            yield library
