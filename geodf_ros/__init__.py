"""Geodesic motion planning for robot arms with learned Riemannian distance fields.

The names below are imported on first use, so that `geodf --help` answers at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from geodf_ros import aliases

if TYPE_CHECKING:
    from geodf_ros.codes import Code
    from geodf_ros.collision import Obstacle, Scene
    from geodf_ros.collision.scene_file import load_scene
    from geodf_ros.errors import GeodfError
    from geodf_ros.fields import DistanceField, load_field, load_task_field
    from geodf_ros.motion.settings import Settings
    from geodf_ros.motion.tasks import Axis, Plane, Task
    from geodf_ros.pipeline import Motion, Pipeline
    from geodf_ros.planning.goal import Goal
    from geodf_ros.robot import Robot

_MODULES = {
    "codes": ["Code"],
    "errors": ["GeodfError"],
    "fields": ["DistanceField", "load_field", "load_task_field"],
    "pipeline": ["Motion", "Pipeline"],
    "planning.goal": ["Goal"],
    "motion.settings": ["Settings"],
    "motion.tasks": ["Axis", "Plane", "Task"],
    "robot": ["Robot"],
    "collision": ["Obstacle", "Scene"],
    "collision.scene_file": ["load_scene"],
}

__all__ = [
    "Axis",
    "Code",
    "DistanceField",
    "GeodfError",
    "Goal",
    "Motion",
    "Obstacle",
    "Pipeline",
    "Plane",
    "Robot",
    "Scene",
    "Settings",
    "Task",
    "load_field",
    "load_scene",
    "load_task_field",
]


aliases.install()


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
