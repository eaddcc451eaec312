"""Keep a node's copy of the planner's scene, with meshes and clouds of any size."""

import time
from collections.abc import Callable
from typing import Any

from geodf_interfaces import msg

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.ros.core.runtime import LATCHED
from geodf_ros.ros.links.scene_loader import Load, SceneLoader
from geodf_ros.ros.links.surfaces import SurfaceServer
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import prepared
from geodf_ros.ros.messages.topics import SCENE_TOPIC

__all__ = ["SceneFollower", "SurfaceServer", "follow_scene"]

_RETRY = 2.0
"""After how many seconds a scene that was refused is tried again: its surfaces may be back."""


def follow_scene(
    node: Any,
    on_scene: Callable[[Scene, msg.Scene], None],
    topic: str = SCENE_TOPIC,
    known: Scene | None = None,
    prepare: Callable[[Obstacle], object] = prepared,
) -> None:
    """Call `on_scene` with each new scene of the planner's, and its message.

    Args:
        node: any of rclpy's.
        on_scene: may raise an `InputError`, which is logged.
        topic: the planner's, or that of a kept copy.
        known: a scene whose meshes and clouds need not be fetched.
        prepare: slow work on a new obstacle, which a job does first.
    """
    SceneFollower(node, on_scene, SceneLoader(node, topic, known, prepare), topic)


class SceneFollower:
    """Loads the newest scene on a topic, and hands it on. One that is refused changes nothing.

    Args:
        node: any of rclpy's.
        on_scene: takes a scene and its message, or raises.
        loader: for that topic.
        topic: of the scenes.
        keeps: whether a lower version is ignored even if a new planner wrote it. Such a planner
            has yet to learn of the scene that this node has.

    Attributes:
        writer: of the scene that was last handed on.
        version: likewise.
        refused: the version of a later scene that was refused, or 0.
        reason: why.
        on_change: called when any of these has changed.
    """

    def __init__(
        self,
        node: Any,
        on_scene: Callable[[Scene, msg.Scene], None],
        loader: SceneLoader,
        topic: str = SCENE_TOPIC,
        keeps: bool = False,
    ) -> None:
        self.writer = 0
        self.version = 0
        self.refused = 0
        self.reason = ""
        self.on_change: Callable[[], None] = lambda: None
        self._node = node
        self._on_scene = on_scene
        self._loader = loader
        self._keeps = keeps
        self._scene: Scene | None = None
        self._load: Load | None = None
        self._next: msg.Scene | None = None
        self._failed: tuple[msg.Scene, float] | None = None
        loader.on_done.append(self._go_on)
        loader.on_tick.append(self._retry)
        node.create_subscription(msg.Scene, topic, self._receive, LATCHED)

    def _receive(self, message: msg.Scene) -> None:
        is_new_planner = message.writer not in (0, self.writer)
        if message.version < self.version and (self._keeps or not is_new_planner):
            return
        self._failed = None
        load = self._loader.load(message)
        if load.done:
            self._hand_on(load)
        elif self._load is None:
            self._load = load
        else:  # in a stream of slow scenes, none would ever be finished
            self._loader.drop(load)
            self._next = message

    def _go_on(self) -> None:
        if self._load is None or not self._load.done:
            return
        load = self._load
        following = self._next
        self._load = self._next = None
        self._hand_on(load)
        if following is not None:
            self._receive(following)

    def _retry(self) -> None:
        if self._failed is not None and time.monotonic() > self._failed[1]:
            self._receive(self._failed[0])

    def _hand_on(self, load: Load) -> None:
        message = load.message
        problem = load.problem
        if load.scene is not None:
            try:
                self._on_scene(load.scene, message)
            except Exception as error:
                problem = cause_of(error)
        if problem:
            if problem != self.reason:
                self._node.get_logger().error(f"scene refused: {problem}")
            self._failed = message, time.monotonic() + _RETRY
        elif load.scene is not None:
            self._scene = load.scene  # the loader knows its parts for as long as it lasts
            self._loader.use(load.scene)
            self.writer = message.writer
            self.version = message.version
            if self._load is not None:
                self._loader.drop(self._load)
            self._load = self._next = None
        self.refused = message.version if problem else 0
        self.reason = problem
        self.on_change()
