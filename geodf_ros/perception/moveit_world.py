"""A copy of MoveIt's planning scene, kept up to date from its messages by MoveIt's own rules.

The messages are read by their fields alone, so this needs neither ROS nor moveit_msgs.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle
from geodf_ros.collision.files.moveit_shapes import moveit_obstacles
from geodf_ros.errors import InputError
from geodf_ros.frames import FramePending, Frames
from geodf_ros.perception.moveit_messages import read_geometry, read_pose, unsupported_settings

ADD, REMOVE, APPEND, MOVE = range(4)


@dataclass(frozen=True)
class _Object:
    """`pose` is in the base frame or, if the object is attached, in its `link`."""

    pose: Array
    shapes: list[tuple[Obstacle, Array]]
    subframes: dict[str, Array] = field(default_factory=dict)
    link: str = ""
    mass: float = 0.0


class MoveItWorld:
    """Takes MoveIt's messages, and gives the obstacles that they add up to.

    A message that raises `FramePending` has changed nothing, and may be given again.

    Args:
        frames: where the messages' frames are. As in MoveIt, stamps are not read.

    Attributes:
        problems: by subject, why something of MoveIt's is missing here. An entry goes when its
            subject is mended or removed.
    """

    def __init__(self, frames: Frames) -> None:
        self.problems: dict[str, str] = {}
        self._frames = frames
        self._objects: dict[str, _Object] = {}
        self._transforms: dict[str, tuple[str, Array]] = {}

    def obstacles(self) -> dict[str, Obstacle]:
        """Return an obstacle for each shape, by name."""
        found = [self._obstacles(name, each) for name, each in self._objects.items()]
        return {obstacle.name: obstacle for parts in found for obstacle in parts}

    def take_object(self, message: Any) -> None:
        """Take a moveit_msgs/CollisionObject."""
        self._guarded(message.id, lambda: self._change_object(message))

    def take_attached(self, message: Any) -> None:
        """Take a moveit_msgs/AttachedCollisionObject."""
        self._guarded(message.object.id, lambda: self._change_attached(message))

    def take_world(self, message: Any) -> None:
        """Take a moveit_msgs/PlanningSceneWorld, which replaces all that is not attached."""
        self._whole(lambda: self._take_world(message, is_diff=False))

    def take_scene(self, message: Any) -> None:
        """Take a moveit_msgs/PlanningScene, whole or as a difference."""
        self._whole(lambda: self._take_scene(message))

    def _whole(self, change: Callable[[], None]) -> None:
        saved = dict(self._objects), dict(self.problems)
        try:
            change()
        except FramePending:
            self._objects, self.problems = saved
            raise

    def _guarded(self, name: str, change: Callable[[], None]) -> None:
        """Note what is wrong with one object, and go on with the rest."""
        try:
            change()
        except InputError as error:
            self.problems[f"the object {name!r:.80}"] = str(error)
        else:
            self.problems.pop(f"the object {name!r:.80}", None)

    def _take_scene(self, message: Any) -> None:
        state = message.robot_state
        if not message.is_diff:
            self._objects = {}
            self._transforms = {}
            self.problems = {}
        elif not state.is_diff and state.joint_state.name:
            self._objects = {name: each for name, each in self._objects.items() if not each.link}
        for each in message.fixed_frame_transforms:  # MoveIt has parent and child the wrong way
            if each.header.frame_id != each.child_frame_id:
                self._guarded(each.header.frame_id, lambda each=each: self._fix_frame(each))  # type: ignore[misc]
        for attached in state.attached_collision_objects:
            self.take_attached(attached)
        self._take_world(message.world, message.is_diff)
        for subject, problem in unsupported_settings(message, set(self._objects)).items():
            self.problems.pop(subject, None)
            self.problems |= {subject: problem} if problem else {}

    def _fix_frame(self, message: Any) -> None:
        pose = read_pose(message.transform.translation, message.transform.rotation)
        self._transforms[message.header.frame_id] = message.child_frame_id, pose

    def _take_world(self, message: Any, is_diff: bool) -> None:
        if not is_diff:
            self._remove("")
        for each in message.collision_objects:
            self.take_object(each)
        octomap = message.octomap.octomap
        if len(octomap.data):
            self.problems["the octomap"] = "it is not read; give its cameras' topics in `cameras`"
        elif octomap.id or not is_diff:
            self.problems.pop("the octomap", None)

    def _change_object(self, message: Any) -> None:
        operation = _operation(message)
        old = self._objects.get(message.id)
        if operation == REMOVE:
            self._remove(message.id)
        elif old is not None and old.link:
            raise InputError(f"it is attached to {old.link}, and stays so; detach it first")
        elif operation == MOVE:
            self._move(message, old)
        else:
            self._put(message, self._read(message), old if operation == APPEND else None)

    def _remove(self, name: str) -> None:
        """Remove an object that is not attached; without a name, all of them."""
        for key, each in list(self._objects.items()):
            if name in ("", key) and not each.link:
                del self._objects[key]
        if not name:
            self.problems = {k: v for k, v in self.problems.items() if "the object" not in k}

    def _move(self, message: Any, old: _Object | None) -> None:
        if old is None:
            raise InputError("it is moved, but was never added; was it sent before this node ran?")
        shapes = old.shapes
        if poses := [*message.primitive_poses, *message.mesh_poses, *message.plane_poses]:
            if len(poses) != len(shapes):
                raise InputError(f"it has {len(shapes)} shapes, but is moved by {len(poses)} poses")
            placements = [read_pose(each.position, each.orientation) for each in poses]
            shapes = [(shape, new) for (shape, _), new in zip(shapes, placements, strict=True)]
        own = read_pose(message.pose.position, message.pose.orientation)
        pose = self._frame(message.header.frame_id) @ own
        self._put(message, replace(old, pose=pose, shapes=shapes))

    def _change_attached(self, message: Any) -> None:
        name = message.object.id
        operation = _operation(message.object)
        if operation == REMOVE:
            link = self._frames.link(message.link_name) if message.link_name else None
            for key, each in list(self._objects.items()):
                if each.link and name in ("", key) and link in (None, each.link):
                    self._objects[key] = replace(each, pose=self._global_pose(each), link="")
            return
        if operation == MOVE:
            raise InputError("an attached object cannot be moved, in MoveIt either")
        link = self._carrier(message.link_name)
        old = self._objects.get(name)
        given = message.object
        if given.primitives or given.meshes or given.planes or old is None:
            in_link = self._frames.link(given.header.frame_id) == link
            new = self._read(given, np.eye(4) if in_link else None)
        else:
            in_link = False
            new = replace(old, pose=self._global_pose(old))
        pose = new.pose if in_link else np.linalg.inv(self._frames.pose(link)) @ new.pose
        new = replace(new, pose=pose, link=link, mass=float(message.weight))
        self._put(given, new, old if operation == APPEND and old and old.link == link else None)

    def _carrier(self, name: str) -> str:
        """Return the robot's name for a link that can carry an obstacle."""
        robot = self._frames.robot
        if (link := self._frames.link(name)) is None or not name:
            raise InputError(f"it is attached to an {self._frames.unknown(name)}")
        if robot.mount(link)[0] not in (0, robot.mount(robot.flange_frame)[0]):
            raise InputError(
                f"only the hand and the base carry objects; add it to {link} as a link"
            )
        return link

    def _read(self, message: Any, frame: Array | None = None) -> _Object:
        pose, shapes, subframes = read_geometry(message)
        frame = self._frame(message.header.frame_id) if frame is None else frame
        return _Object(frame @ pose, shapes, subframes)

    def _put(self, message: Any, new: _Object, appended_to: _Object | None = None) -> None:
        if appended_to is not None:  # MoveIt keeps the old pose, and reads the new shapes in it
            new = replace(appended_to, shapes=appended_to.shapes + new.shapes)
        self._obstacles(message.id, new)  # raises if they are not valid
        self._objects[message.id] = new

    def _frame(self, name: str) -> Array:
        """Return the pose of a frame, which may also be an object or one of its subframes."""
        owner, _, subframe = name.rpartition("/")
        if name in self._objects and self._frames.link(name) is None:
            return self._global_pose(self._objects[name])
        if owner in self._objects and subframe in self._objects[owner].subframes:
            return self._frame(owner) @ self._objects[owner].subframes[subframe]
        if name in self._transforms and self._frames.link(name) is None:
            parent, pose = self._transforms[name]
            return self._frames.pose(parent) @ pose
        return self._frames.pose(name)

    def _global_pose(self, each: _Object) -> Array:
        return self._frames.pose(each.link) @ each.pose

    def _obstacles(self, name: str, each: _Object) -> list[Obstacle]:
        robot = self._frames.robot
        joint, placement = robot.mount(each.link or robot.base_frame)
        if not joint:
            return moveit_obstacles(name, each.shapes, placement @ each.pose)
        pose = np.linalg.inv(robot.mount(robot.flange_frame)[1]) @ placement @ each.pose
        parts = moveit_obstacles(name, each.shapes, pose, robot.flange_frame)
        return [replace(part, mass=each.mass / len(parts)) for part in parts]


def _operation(message: Any) -> int:
    """Return a CollisionObject's operation, which rclpy gives as one byte."""
    operation = message.operation
    number = operation[0] if isinstance(operation, bytes) else int(operation)
    if number > MOVE:
        raise InputError(f"unknown operation {number}")
    return number
