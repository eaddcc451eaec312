"""The topic and the service by which users change a planner's scene."""

import time
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

from geodf_interfaces import msg, srv
from rclpy import task
from rclpy.callback_groups import ReentrantCallbackGroup

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.frames import FramePending
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.links.scene_follower import SurfaceServer, follow_scene
from geodf_ros.ros.messages.scenes import is_bulky, read_obstacles, scene_to_message
from geodf_ros.ros.messages.topics import (
    KEPT_SCENE_TOPIC,
    SCENE_TOPIC,
    SCENE_UPDATE_TOPIC,
    UPDATE_SCENE_SERVICE,
)
from geodf_ros.ros.planner.part import PlannerPart

_MOST_WAITING = 1000

_CONFIRMATION = 20.0
"""The most seconds for which the answer waits until the controller has a new mesh or cloud."""


@dataclass
class _Update:
    """An update in the queue. A bulky one is read by a thread, and the ones behind it wait."""

    message: msg.SceneUpdate
    answer: task.Future | None
    reading: "Future[list[Obstacle]] | None" = None


class SceneServer(PlannerPart):
    """Applies updates in order, each whole or not at all, and shares the result.

    Attributes:
        confirmed: the version of the scene that the controller has.
    """

    def __init__(self, node: GeodfNode, planner: Planner) -> None:
        self.confirmed = 0
        self._node = node
        self._planner = planner
        self._shared = planner.monitor.world
        self._is_dated = False
        self._queue: deque[_Update] = deque()
        self._unconfirmed: list[tuple[int, float, task.Future]] = []
        self._reader = ThreadPoolExecutor(max_workers=1)
        self._surfaces = SurfaceServer(node, SCENE_TOPIC)
        self._scenes = node.create_publisher(msg.Scene, SCENE_TOPIC, LATCHED)
        self._publish()
        node.create_subscription(msg.SceneUpdate, SCENE_UPDATE_TOPIC, self._enqueue, 100)
        group = ReentrantCallbackGroup()
        node.create_service(
            srv.UpdateScene, UPDATE_SCENE_SERVICE, self._serve, callback_group=group
        )
        follow_scene(node, self._recover, KEPT_SCENE_TOPIC, planner.scene)

    def share(self) -> None:
        """Publish the planner's scene if it has changed."""
        monitor = self._planner.monitor
        if (world := monitor.world).version != self._shared.version:
            if not self._is_dated:
                # The date outranks every earlier planner's versions, should their scene be lost.
                monitor.restore(world.scene, world.grasped, world.grasping, time.time_ns())
                self._is_dated = True
            self._shared = monitor.world
            self._publish()

    def before_step(self, reference: Reference | None) -> None:
        """Apply what has been waiting for a file or a frame."""
        if reference is not None:
            self.confirmed = reference.scene_version or 0
        self._work()

    def after_step(self) -> None:
        """Answer the updates that the controller now has."""
        for waiting in list(self._unconfirmed):
            version, deadline, answer = waiting
            if self.confirmed >= version or time.monotonic() > deadline:
                self._unconfirmed.remove(waiting)
                answer.set_result("")

    def _publish(self) -> None:
        world = self._shared
        self._surfaces.offer(world.scene)
        message = scene_to_message(world.scene, world.version)
        message.grasped = sorted(world.grasped)
        message.grasping = world.grasping
        self._scenes.publish(message)

    async def _serve(
        self, request: srv.UpdateScene.Request, response: srv.UpdateScene.Response
    ) -> srv.UpdateScene.Response:
        answer = task.Future(executor=self._node.executor)
        self._enqueue(request.update, answer)
        response.message = await answer
        response.accepted = not response.message
        return response

    def _enqueue(self, message: msg.SceneUpdate, answer: task.Future | None = None) -> None:
        update = _Update(message, answer)
        if len(self._queue) == _MOST_WAITING:
            self._refuse(update, f"{_MOST_WAITING} updates are waiting already")
            return
        self._queue.append(update)
        self._work()

    def _work(self) -> None:
        while self._queue:
            update = self._queue[0]
            if update.reading is None and is_bulky(update.message):
                update.reading = self._reader.submit(
                    read_obstacles, update.message, self._planner.scene
                )
                update.reading.add_done_callback(lambda _: self._node.soon(self._work))
            if update.reading is not None and not update.reading.done():
                return
            try:
                self._apply(update)
            except FramePending:
                return
            except InputError as error:
                self._refuse(update, str(error))
            self._queue.popleft()

    def _apply(self, update: _Update) -> None:
        message = update.message
        timeline = self._node.timeline
        monitor = self._planner.monitor
        scene = self._planner.scene
        obstacles = update.reading.result() if update.reading else read_obstacles(message, scene)
        monitor.check_removal(message.remove)
        scene = scene.updated(obstacles, message.remove, message.clear)
        monitor.update(scene, timeline.now(), timeline.seconds_or_none(message.stamp))
        self.share()
        if update.answer is not None and update.reading is not None:
            deadline = time.monotonic() + _CONFIRMATION
            self._unconfirmed.append((self._shared.version, deadline, update.answer))
        elif update.answer is not None:
            update.answer.set_result("")

    def _refuse(self, update: _Update, reason: str) -> None:
        self._node.get_logger().error(f"scene update refused: {reason}")
        if update.answer is not None:
            update.answer.set_result(reason)

    def _recover(self, scene: Scene, message: msg.Scene) -> None:
        if message.version > self._shared.version:
            self._planner.monitor.restore(scene, message.grasped, message.grasping, message.version)
            self.share()
