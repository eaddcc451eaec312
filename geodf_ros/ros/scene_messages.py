"""Scenes and their changes, to and from their messages."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from geodf_interfaces import msg
from geometry_msgs.msg import Point, Pose, Quaternion

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import MAX_OBSTACLES, SIZES
from geodf_ros.errors import InputError
from geodf_ros.ros.goal_messages import components, named
from geodf_ros.ros.runtime import LATCHED

SCENE_TOPIC = "geodf/scene"
KEPT_SCENE_TOPIC = "geodf/kept_scene"
"""Task priority's copy, from which a restarted planner learns of the obstacles again."""


def update_to_message(
    obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
) -> msg.SceneUpdate:
    """Return the message for the arguments of `Scene.updated`."""
    entries = [
        msg.Obstacle(
            name=each.name,
            type=each.type,
            size=list(each.size),
            pose=Pose(
                position=Point(**named(each.position)),
                orientation=Quaternion(**named(each.quaternion_xyzw)),
            ),
            frame=each.frame,
        )
        for each in obstacles
    ]
    names = [remove] if isinstance(remove, str) else list(remove)
    return msg.SceneUpdate(clear=clear, remove=names, obstacles=entries)


def apply_update(scene: Scene, update: msg.SceneUpdate) -> Scene:
    """Return the scene after an update, or raise an `InputError`."""
    if len(update.obstacles) > MAX_OBSTACLES:
        raise InputError(f"a scene holds at most {MAX_OBSTACLES} obstacles")
    poses = (map(components, (o.pose.position, o.pose.orientation)) for o in update.obstacles)
    obstacles = [
        Obstacle(each.name, each.type, each.size, position, quaternion, each.frame)
        for each, (position, quaternion) in zip(update.obstacles, poses, strict=True)
    ]
    return scene.updated(obstacles, update.remove, update.clear)


def scene_to_message(scene: Scene, version: int) -> msg.Scene:
    """Return the packed message."""
    message = msg.Scene(version=version)
    for each in scene:
        message.names.append(each.name)
        message.types.append(each.type)
        message.frames.append(each.frame)
        size = (*each.size, 0.0, 0.0)[:3]
        message.numbers.extend((*size, *each.position, *each.quaternion_xyzw, *each.velocity))
    return message


def scene_from_message(message: msg.Scene) -> Scene:
    """Return the scene. Obstacles that have not changed are not built and checked again."""
    labels = zip(message.names, message.types, message.frames, strict=False)
    rows = (tuple(message.numbers[13 * i : 13 * i + 13]) for i in range(len(message.names)))
    return Scene(map(_obstacle, labels, rows))


def follow_scene(
    node: Any, on_scene: Callable[[Scene, msg.Scene], None], topic: str = SCENE_TOPIC
) -> None:
    """Call `on_scene` with every scene that is no older than the last, and its message."""
    newest = 0

    def receive(message: msg.Scene) -> None:
        nonlocal newest
        try:
            if message.version >= newest:
                on_scene(scene_from_message(message), message)
                newest = message.version
        except InputError as error:
            node.get_logger().error(f"scene refused: {error}")

    node.create_subscription(msg.Scene, topic, receive, LATCHED)


@lru_cache(maxsize=4 * MAX_OBSTACLES)
def _obstacle(labels: tuple[str, str, str], row: tuple[float, ...]) -> Obstacle:
    name, kind, frame = labels
    return Obstacle(
        name, kind, row[: len(SIZES.get(kind, ()))], row[3:6], row[6:10], frame, row[10:]
    )
