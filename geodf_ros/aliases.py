"""Old names of what has moved since a release. Programs that import them keep working.

Nothing in the package uses these. To move or rename something that was released, add it here;
test/test_compatibility.py fails until that is done.
"""

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

_ROOT = "geodf_ros."

MOVED_MODULES = {
    "planning.clock": "motion.clock",
    "planning.flow": "planning.policies.flow",
    "planning.ik": "ik.solver",
    "planning.journey": "planning.executor",
    "planning.pose_solver": "ik.pose_solver",
    "planning.problem": "routes.problem",
    "planning.projection": "motion.projection",
    "planning.pursuit": "planning.goal_handle",
    "planning.route": "planning.policies.route",
    "planning.search": "routes.search",
    "planning.settings": "motion.settings",
    "planning.shorten": "routes.shorten",
    "planning.signals": "motion.signals",
    "planning.speed": "motion.speed",
    "planning.surroundings": "planning.scene_monitor",
    "planning.tasks": "motion.tasks",
    "robot.collision": "collision.model",
    "robot.distance": "collision.distance",
    "robot.geometry": "collision.geometry",
    "robot.importer": "importer",
    "robot.importer.convert": "importer.convert",
    "robot.importer.joints": "importer.joints",
    "robot.importer.links": "importer.links",
    "robot.importer.meshes": "importer.meshes",
    "robot.importer.reading": "importer.reading",
    "robot.importer.survey": "importer.survey",
    "robot.scene": "collision.scene",
    "robot.scene_file": "collision.scene_file",
    "robot.sphere_fit": "importer.sphere_fit",
    "robot.sweep": "collision.sweep",
}
"""The old name of each module, and the new one."""

MOVED_NAMES = {
    "planning.checks.GOAL_ON_TASK": "motion.margins.GOAL_ON_TASK",
    "planning.flow.FlowGuide": "planning.policies.flow.FlowPolicy",
    "planning.flow.Guide": "planning.policies.base.Policy",
    "planning.journey.Journey": "planning.executor.GoalExecutor",
    "planning.problem.LEAST_CLEARANCE": "motion.margins.LEAST_CLEARANCE",
    "planning.pursuit.Pursuit": "planning.goal_handle.GoalHandle",
    "planning.route.RouteGuide": "planning.policies.route.RoutePolicy",
    "planning.surroundings.Surroundings": "planning.scene_monitor.SceneMonitor",
    "robot.CollisionModel": "collision.CollisionModel",
    "robot.Obstacle": "collision.Obstacle",
    "robot.Scene": "collision.Scene",
    "ros.scene_messages.follow_scene": "ros.scene_follower.follow_scene",
}
"""Names that did not simply go with their module."""


def moved_names(module: str) -> Callable[[str], Any]:
    """Return a `__getattr__` by which `module` still offers the names that have left it."""
    old = module.removeprefix(_ROOT)

    def look_up(name: str) -> Any:
        if new := MOVED_NAMES.get(f"{old}.{name}"):
            home, _, name = new.rpartition(".")
            return getattr(import_module(_ROOT + home), name)
        if f"{old}.{name}" in MOVED_MODULES:
            return import_module(f"{module}.{name}")
        if old in MOVED_MODULES:
            return getattr(import_module(_ROOT + MOVED_MODULES[old]), name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return look_up


class _MovedModules(MetaPathFinder, Loader):
    """Imports each old name as an empty module that forwards to the new one."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        new = MOVED_MODULES.get(name.removeprefix(_ROOT)) if name.startswith(_ROOT) else None
        if new is None or (spec := find_spec(_ROOT + new)) is None:
            return None
        return ModuleSpec(name, self, is_package=spec.submodule_search_locations is not None)

    def exec_module(self, module: ModuleType) -> None:
        new = import_module(_ROOT + MOVED_MODULES[module.__name__.removeprefix(_ROOT)])
        public = {name: value for name, value in vars(new).items() if not name.startswith("_")}
        vars(module).update(public, __doc__=new.__doc__, __getattr__=moved_names(module.__name__))


def install() -> None:
    """Let the old modules be imported, ahead of any folder that an older checkout left behind."""
    if not any(isinstance(finder, _MovedModules) for finder in sys.meta_path):
        sys.meta_path.insert(0, _MovedModules())
