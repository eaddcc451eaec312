"""From a node's parameter values to the plain objects that do its work."""

import importlib
from collections.abc import Mapping
from dataclasses import fields
from typing import Any, TypeVar

from geodf_ros.arrays import check_range
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.collision.scene_file import load_scene
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField, TaskField, load_field, load_robot, load_task_field
from geodf_ros.motion.tasks import Task
from geodf_ros.robot import Payload, Robot

Values = Mapping[str, Any]
_Settings = TypeVar("_Settings")


def make_robot(values: Values) -> Robot:
    """Return the physical arm: with its rotors, and with the payload if the node has one."""
    mass = values.get("payload_mass")
    payload = Payload(mass, tuple(values["payload_centre"])) if mass else None
    if values["checkpoint"]:
        return Robot(load_robot(values["checkpoint"]).urdf, payload=payload)
    return Robot.load(values["robot"] or "fr3", payload=payload)


def make_collision(robot: Robot, values: Values) -> CollisionModel:
    """Return the collision model with the scene that the node starts with."""
    scene = load_scene(values["scene"], robot) if values["scene"] else Scene()
    padding = values.get("self_padding", 0.0)
    check_range(padding, "self_padding", 0, 0.1)
    return CollisionModel(robot, scene, values["floor"] and robot.floor, self_padding=padding)


def make_fields(values: Values) -> tuple[DistanceField, TaskField | None]:
    """Return the joint field, and the task-space field if one is asked for."""
    field = load_field(
        values["robot"] or None,
        values["metric"] or None,
        values["checkpoint"] or None,
        rotors=None if values["checkpoint"] else values["rotors"],
        total_energy=values["total_energy"] or None,
    )
    if not (choice := values["task_field"]):
        return field, None
    if choice in ("position", "pose"):
        return field, load_task_field(metric=field.metric, target=choice)
    return field, load_task_field(metric=field.metric, checkpoint=choice)


def make_settings(kind: type[_Settings], values: Values) -> _Settings:
    """Return a settings dataclass with those of its fields that the node has as parameters."""
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(**{name: values[name] for name in names if name in values})


def driver_joint_names(robot: Robot, values: Values) -> list[str]:
    """Return the joints' names with `joint_prefix` in place of the robot's own."""
    own = f"{robot.name}_"
    if not (prefix := values["joint_prefix"]):
        return list(robot.joint_names)
    return [prefix + name.removeprefix(own) for name in robot.joint_names]


def task_classes(values: Values) -> dict[str, type[Task]]:
    """Import the user's tasks. Only the launch can name code; a goal can only choose among it."""
    classes = {}
    for entry in filter(None, values["tasks"]):
        module, _, name = entry.partition(":")
        try:
            classes[name] = getattr(importlib.import_module(module), name)
        except (ImportError, AttributeError, ValueError) as error:
            raise InputError(f"tasks: cannot import {entry!r} as module:Class: {error}") from None
        if not (isinstance(classes[name], type) and issubclass(classes[name], Task)):
            raise InputError(f"tasks: {entry!r} is not a subclass of Task")
    return classes
