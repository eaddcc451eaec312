"""Geodesic motion planning for robot arms with learned Riemannian distance fields.

The names below are imported on first use, so that `geodf --help` answers at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from geodf_ros import aliases, environment

if TYPE_CHECKING:
    from geodf_ros.codes import Code
    from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene
    from geodf_ros.collision.files.scene_file import load_scene, save_scene
    from geodf_ros.errors import GeodfError
    from geodf_ros.fields import DistanceField, load_field, load_task_field
    from geodf_ros.importer.changes import ExtraLink, change_arm
    from geodf_ros.motion.settings import Settings
    from geodf_ros.motion.tasks import Axis, Plane, Task
    from geodf_ros.pipeline import Motion, Pipeline
    from geodf_ros.planning.following.target import Target
    from geodf_ros.planning.goals.goal import Goal
    from geodf_ros.planning.moves import Follow, Grasp, Open, Program, Release, Straight
    from geodf_ros.planning.program_file import load_program
    from geodf_ros.robot import Robot

_MODULES = {
    "codes": ["Code"],
    "collision": ["Mesh", "Obstacle", "PointCloud", "Scene"],
    "collision.files.scene_file": ["load_scene", "save_scene"],
    "errors": ["GeodfError"],
    "fields": ["DistanceField", "load_field", "load_task_field"],
    "importer.changes": ["ExtraLink", "change_arm"],
    "motion.settings": ["Settings"],
    "motion.tasks": ["Axis", "Plane", "Task"],
    "pipeline": ["Motion", "Pipeline"],
    "planning.following.target": ["Target"],
    "planning.goals.goal": ["Goal"],
    "planning.moves": ["Follow", "Grasp", "Open", "Program", "Release", "Straight"],
    "planning.program_file": ["load_program"],
    "robot": ["Robot"],
}

__all__ = [
    "Axis",
    "Code",
    "DistanceField",
    "ExtraLink",
    "Follow",
    "GeodfError",
    "Goal",
    "Grasp",
    "Mesh",
    "Motion",
    "Obstacle",
    "Open",
    "Pipeline",
    "Plane",
    "PointCloud",
    "Program",
    "Release",
    "Robot",
    "Scene",
    "Settings",
    "Straight",
    "Target",
    "Task",
    "change_arm",
    "load_field",
    "load_program",
    "load_scene",
    "load_task_field",
    "save_scene",
]


aliases.install()
environment.prefer_pips_pinocchio()


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
