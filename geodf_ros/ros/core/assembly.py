"""From a node's parameter values to the plain objects that do its work."""

import importlib
from collections.abc import Mapping
from dataclasses import fields
from typing import Any, TypeVar

import numpy as np

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField, TaskField, load_field, load_robot, load_task_field
from geodf_ros.frames import Frames, parse_fixed_frames
from geodf_ros.motion.schema import SCHEMA, default
from geodf_ros.motion.tasks import Task
from geodf_ros.robot import Payload, Robot

Values = Mapping[str, Any]
_Settings = TypeVar("_Settings")


def make_robot(values: Values) -> Robot:
    """Return the physical arm: with its rotors, and with the payload if the node has one."""
    payload = make_payload(values)
    if values["checkpoint"] and not values["robot"].lower().endswith(".urdf"):
        stock = Robot(load_robot(values["checkpoint"]).urdf, payload=payload)
    else:
        stock = Robot.load(values["robot"] or "fr3", payload=payload)
    return changed(stock, values)


def make_payload(values: Values) -> Payload | None:
    """Return the payload, if the node has one."""
    if "payload_mass" not in values:
        return None
    payload = Payload(values["payload_mass"], tuple(values.get("payload_centre", Payload.centre)))
    return payload if payload.mass else None


def changed(stock: Robot, values: Values) -> Robot:
    """Return an arm with the tool point, hand, extra links and mount of the parameters."""
    given = {name: values[name] for name in ("hand", "extra_links") if values.get(name, "") != ""}
    poses = {name: values.get(name, [0.0]) for name in ("tool_point", "base_pose")}
    given |= {name: pose for name, pose in poses.items() if list(pose) != [0.0]}
    if given in ({}, {"hand": True}):
        return stock
    from geodf_ros.importer.changes import change_arm  # takes half a second

    return change_arm(stock, **given)


def make_frames(robot: Robot, values: Values) -> Frames:
    """Return the frames that the parameters describe, without TF's."""
    fixed = parse_fixed_frames(values.get("fixed_frames", ()))
    return Frames(robot, values.get("joint_prefix", ""), fixed)


def make_collision(robot: Robot, values: Values) -> CollisionModel:
    """Return the collision model with the scene that the node starts with."""
    scene = load_scene(values["scene"], robot) if values["scene"] else Scene()
    scene = Scene(map(make_frames(robot, values).place, scene), scene.width, scene.allowed)
    padding = values.get("self_padding", default("self_padding"))
    SCHEMA["self_padding"].check("self_padding", padding)
    return CollisionModel(robot, scene, values["floor"] and robot.floor, self_padding=padding)


def make_fields(values: Values) -> tuple[DistanceField, TaskField | None]:
    """Return the joint field, and the task-space field if one is asked for."""
    robot = make_robot(values)
    name = robot.name if values["robot"].lower().endswith(".urdf") else values["robot"]
    rotors_given = "rotors" in getattr(values, "given", ()) or not values["rotors"]
    field = load_field(
        name or None,
        values["metric"] or None,
        values["checkpoint"] or None,
        rotors=values["rotors"] if rotors_given else None,
        total_energy=values["total_energy"] or None,
    )
    stock = field.robot
    field = field.guiding(robot.with_payload(None))
    if not (choice := values["task_field"]):
        return field, None
    if not np.allclose(stock.pose(stock.home), robot.pose(stock.home)):
        raise InputError("a task_field knows only the tool point that it was trained for")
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
        except Exception as error:  # a module may raise anything as it is imported
            raise InputError(f"tasks: cannot import {entry!r} as module:Class: {error}") from None
        if not (isinstance(classes[name], type) and issubclass(classes[name], Task)):
            raise InputError(f"tasks: {entry!r} is not a subclass of Task")
    return classes
