"""Old names of what has moved since a release. Programs that import them keep working.

The package itself uses the new names. To move or rename something that was released, add it to
tables.py; test/test_compatibility.py fails until that is done. A parameter that is renamed keeps
its old spelling through keywords.py.
"""

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import CodeType, ModuleType
from typing import Any

from geodf_ros.aliases.tables import MOVED_MODULES, MOVED_NAMES

_ROOT = "geodf_ros."

_REPLACED: dict[tuple[str, str], tuple[Any, object]] = {}
"""For each name that was set in an old module: the new module, and what that had before."""


def moved_names(module: str) -> Callable[[str], Any]:
    """Return a `__getattr__` by which `module` still offers the names that have left it."""
    old = module.removeprefix(_ROOT)

    def look_up(name: str) -> Any:
        if new := MOVED_NAMES.get(f"{old}.{name}"):
            home, _, name = new.rpartition(".")
            return getattr(import_module(_ROOT + home), name)
        if f"{old}.{name}" in MOVED_MODULES:
            return import_module(f"{module}.{name}")
        if old in MOVED_MODULES and not name.startswith("__"):
            return getattr(import_module(_ROOT + MOVED_MODULES[old]), name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return look_up


class _OldModule(ModuleType):
    """Passes on a changed constant or function, which only the new module's code would read."""

    def __setattr__(self, name: str, value: object) -> None:
        new = sys.modules.get(_ROOT + MOVED_MODULES[self.__name__.removeprefix(_ROOT)])
        if not (name.startswith("__") or isinstance(value, _OldModule)) and hasattr(new, name):
            _REPLACED.setdefault((self.__name__, name), (new, getattr(new, name)))
            setattr(new, name, value)
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        """That is how a patch of a name that was only forwarded is undone."""
        if replaced := _REPLACED.pop((self.__name__, name), None):
            new, original = replaced
            setattr(new, name, original)
        super().__delattr__(name)


def stand_for_module(package: str) -> Callable[[str], Any]:
    """As `moved_names`, for a package that has taken the place of one module."""
    sys.modules[package].__class__ = _OldModule
    return moved_names(package)


class _MovedModules(MetaPathFinder, Loader):
    """Imports each old name as an empty module that forwards to the new one."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        new = MOVED_MODULES.get(name.removeprefix(_ROOT)) if name.startswith(_ROOT) else None
        if new is None or name == (_ROOT + new).rpartition(".")[0]:  # it has become a package
            return None
        if (spec := find_spec(_ROOT + new)) is None:
            return None
        return ModuleSpec(name, self, is_package=spec.submodule_search_locations is not None)

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def get_code(self, name: str) -> CodeType:
        """Return what `python -m` runs for an old name."""
        new = _ROOT + MOVED_MODULES[name.removeprefix(_ROOT)]
        source = f"import runpy; runpy.run_module({new!r}, run_name='__main__', alter_sys=True)"
        return compile(source, name, "exec")

    def exec_module(self, module: ModuleType) -> None:
        new = import_module(_ROOT + MOVED_MODULES[module.__name__.removeprefix(_ROOT)])
        public = {name: value for name, value in vars(new).items() if not name.startswith("_")}
        if hasattr(new, "__all__"):
            public["__all__"] = new.__all__
        vars(module).update(public, __doc__=new.__doc__, __getattr__=moved_names(module.__name__))


def install() -> None:
    """Let the old modules be imported, ahead of any folder that an older checkout left behind."""
    if not any(isinstance(finder, _MovedModules) for finder in sys.meta_path):
        sys.meta_path.insert(0, _MovedModules())
