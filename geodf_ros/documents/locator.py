"""Find the packages and meshes that a file refers to, with or without ROS."""

import os
import re
import sys
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

from geodf_ros.documents.paths import as_path, read_bytes, why_no_file
from geodf_ros.errors import InputError

MAX_FOLDERS = 5000
"""How many folders of one workspace are searched for a package."""

_MANIFEST_BYTES = 2**20
_IGNORE_MARKS = {"COLCON_IGNORE", "CATKIN_IGNORE", "AMENT_IGNORE"}


class Locator:
    """Finds packages and meshes for the description or scene in `file`.

    A package is looked for in `package_paths`, the workspace that holds the file,
    `ROS_PACKAGE_PATH` and the installed packages, in that order. In all but the last it may be
    nested at any depth, and the workspace need not be built.
    """

    def __init__(self, file: Path, package_paths: Sequence[str | Path] = ()) -> None:
        self._folder = Path(os.path.realpath(as_path(file))).parent
        self._given = list(map(as_path, package_paths))
        self._found: dict[str, str] = {}

    def package(self, name: str) -> str:
        """Return the folder of a ROS package."""
        if name not in self._found:
            folder = next(self._candidates(name), None)
            if folder is None:
                raise InputError(
                    f"cannot find the package {name!r:.80}; source its workspace, or add the "
                    "folder that holds it to ROS_PACKAGE_PATH"
                )
            self._found[name] = str(folder)
        return self._found[name]

    def file(self, address: str) -> Path:
        """Return the file behind a `package://`, `file://`, absolute or relative address.

        Raises:
            InputError: it leads to no regular file.
        """
        as_path(address.replace("\\", "/"))
        scheme, found, rest = address.strip().replace("\\", "/").partition("://")
        if not found:
            path = self._folder / scheme
        elif scheme == "file":
            path = self._folder / unquote(rest)
        elif scheme in ("package", "model"):
            package, _, inside = rest.partition("/")
            path = Path(self.package(package), inside.lstrip("/"))
        else:
            raise InputError(f"{address!r} is not a local file; download it first")
        if not (cause := why_no_file(as_path(path))):
            return path
        if len(twins := _twins(path)) == 1:
            return twins[0]
        raise InputError(f"the file {address!r} is not at {path} ({cause})")

    def _candidates(self, name: str) -> Iterator[Path]:
        above = [self._folder, *self._folder.parents]
        listed = _listed("ROS_PACKAGE_PATH")
        prefixes = [*_listed("AMENT_PREFIX_PATH"), Path(sys.prefix)]
        installed = [prefix / "share" for prefix in prefixes]
        yield from _beside(name, self._given)
        yield from _nested(name, self._given)
        yield from _beside(name, above)
        yield from _nested(name, _workspaces(above))
        yield from _beside(name, listed)
        yield from _nested(name, listed)
        yield from _beside(name, installed)


def _twins(path: Path) -> list[Path]:
    """Return the files of that name in another case: Windows writes `base.STL` for `base.stl`."""
    try:
        names = os.listdir(path.parent)
    except OSError:
        return []
    alike = (path.parent / name for name in names if name.lower() == path.name.lower())
    return list(filter(os.path.isfile, alike))


def _listed(variable: str) -> list[Path]:
    return [Path(entry) for entry in os.environ.get(variable, "").split(os.pathsep) if entry]


def _workspaces(above: list[Path]) -> list[Path]:
    """Return those of the folders above a file that hold packages: `src`, and a package's own."""
    holders = [folder.parent for folder in above if _declared_name(folder)]
    return [folder for folder in above if folder.name == "src" or folder in holders]


def _declared_name(folder: Path) -> str | None:
    try:
        manifest = read_bytes(folder / "package.xml", _MANIFEST_BYTES).decode("utf-8", "replace")
    except InputError:
        return None
    found = re.search(r"<name>\s*(.*?)\s*</name>", manifest)
    return found[1] if found else None


def _beside(name: str, roots: Sequence[Path]) -> Iterator[Path]:
    """Yield each root that is the package, or its folder of that name."""
    for root in roots:
        wraps = os.path.isfile(root / name / "package.xml")
        if _declared_name(root) == name or (root.name == name and not wraps):
            yield root
        elif os.path.isdir(root / name):
            yield root / name


def _nested(name: str, roots: Sequence[Path]) -> Iterator[Path]:
    """Search breadth first, as colcon does: not inside packages, nor where a mark says so."""
    for root in roots:
        waiting = deque([root])
        for _ in range(MAX_FOLDERS):
            if not waiting:
                break
            folder = waiting.popleft()
            try:
                entries = sorted(os.listdir(folder))
            except OSError:
                continue
            if _IGNORE_MARKS.intersection(entries):
                continue
            if "package.xml" not in entries:
                inner = (folder / entry for entry in entries if not entry.startswith("."))
                waiting.extend(filter(os.path.isdir, inner))
            elif _declared_name(folder) == name:
                yield folder
