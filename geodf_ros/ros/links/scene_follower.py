"""Keep a node's copy of the planner's scene, with meshes and clouds of any size.

A scene's message names its large surfaces by digest. Each node fetches those in pieces, and builds
their search trees in a thread, so that its loop never waits for them.
"""

from array import array
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from typing import Any

import numpy as np
from geodf_interfaces import msg
from geodf_interfaces.srv import GetSurface
from rclpy.clock import Clock, ClockType

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.surface import Surface
from geodf_ros.errors import InputError
from geodf_ros.ros.core.runtime import LATCHED
from geodf_ros.ros.messages.scenes import prepared, scene_from_message, surface_from_message
from geodf_ros.ros.messages.topics import KEPT_SCENE_TOPIC, SCENE_TOPIC

_SERVICES = {SCENE_TOPIC: "geodf/get_surface", KEPT_SCENE_TOPIC: "geodf/get_kept_surface"}

_PIECE = 30_000
"""In words. A socket's usual buffer holds that much."""

_RETRY_PERIOD = 0.5

_KEPT_SCENES = 8
"""Of how many scenes the surfaces are served: a node may still be fetching an older one's."""


def follow_scene(
    node: Any,
    on_scene: Callable[[Scene, msg.Scene], None],
    topic: str = SCENE_TOPIC,
    known: Scene | None = None,
    prepare: Callable[[Obstacle], object] = prepared,
) -> None:
    """Call `on_scene` with every scene that is no older than the last, and its message.

    Args:
        node: any of rclpy's.
        on_scene: may raise an `InputError`, which is logged.
        topic: the planner's, or that of task priority's copy.
        known: a scene whose meshes and clouds need not be fetched.
        prepare: slow work on an obstacle that a thread does first, where a surface is fetched.
    """
    follower = _Follower(node, on_scene, _SERVICES[topic], known or Scene(), prepare)
    node.create_subscription(msg.Scene, topic, follower.receive, LATCHED)


class SurfaceServer:
    """Serves the surfaces of the scenes that a node publishes on `topic`."""

    def __init__(self, node: Any, topic: str) -> None:
        self._recent: deque[dict[str, Surface]] = deque([{}], maxlen=_KEPT_SCENES)
        node.create_service(GetSurface, _SERVICES[topic], self._serve)

    def offer(self, scene: Scene) -> None:
        """Take a scene that is about to be published."""
        if (surfaces := _surfaces(scene)) != self._recent[-1]:
            self._recent.append(surfaces)

    def _serve(self, request: GetSurface.Request, response: Any) -> GetSurface.Response:
        surface = next(filter(None, (each.get(request.digest) for each in self._recent)), None)
        if surface is not None:
            vertices = surface.vertices.ravel().view(np.uint32)
            first = request.offset
            rest = surface.triangles.ravel()[max(first - len(vertices), 0) :]
            piece = (vertices[first:] if first < len(vertices) else rest)[:_PIECE]
            response.found = True
            response.vertices = len(surface.vertices)
            response.triangles = len(surface.triangles)
            response.words = array("I", piece.tobytes())
        return response


class _Follower:
    def __init__(
        self,
        node: Any,
        on_scene: Callable[[Scene, msg.Scene], None],
        service: str,
        known: Scene,
        prepare: Callable[[Obstacle], object],
    ) -> None:
        self._prepare = prepare
        self._node = node
        self._on_scene = on_scene
        self._service = service
        self._known = _surfaces(known)
        self._applied = 0
        self._newest: msg.Scene | None = None
        self._fetching: msg.Scene | None = None
        self._pieces = array("I")
        self._client: Any = None
        self._timer: Any = None
        self._question: Any = None
        self._has_waited = False
        self._worker = ThreadPoolExecutor(max_workers=1)

    def receive(self, message: msg.Scene) -> None:
        if message.version < self._applied:
            return
        self._newest = message
        if not self._missing(message):
            self._apply(message)
        elif self._fetching is None:
            self._fetching = message
            self._ask()

    def _missing(self, message: msg.Scene) -> list[str]:
        inline = {"", *(each.digest for each in message.surfaces)}
        return [name for name in message.digests if name not in inline and name not in self._known]

    def _apply(self, message: msg.Scene) -> None:
        try:
            scene = scene_from_message(message, self._known)
            self._on_scene(scene, message)
        except InputError as error:
            self._node.get_logger().error(f"scene refused: {error}")
            return
        self._applied = message.version
        self._known = _surfaces(scene) | (self._known if self._fetching else {})

    def _ask(self) -> None:
        assert self._fetching is not None
        if self._client is None:
            self._client = self._node.create_client(GetSurface, self._service)
            self._timer = self._node.create_timer(_RETRY_PERIOD, self._retry, clock=_steady())
        request = GetSurface.Request(
            digest=self._missing(self._fetching)[0], offset=len(self._pieces)
        )
        self._has_waited = False
        self._question = self._client.call_async(request)
        self._question.add_done_callback(self._take_piece)

    def _retry(self) -> None:
        """A question is lost if the two nodes had not found each other, or the server has died."""
        if self._question is not None and self._has_waited:
            self._client.remove_pending_request(self._question)
            self._ask()
        self._has_waited = True

    def _take_piece(self, question: Any) -> None:
        if question is not self._question or self._fetching is None:
            return
        self._question = None
        answer = question.result()
        self._pieces.extend(answer.words)
        if not answer.found:
            self._start_over()
        elif len(self._pieces) < 3 * (answer.vertices + answer.triangles):
            self._ask()
        else:
            job = self._worker.submit(self._build, self._fetching, self._pieces, answer.vertices)
            job.add_done_callback(lambda _: self._node.executor.create_task(self._go_on, job))

    def _build(self, message: msg.Scene, pieces: array, vertices: int) -> dict[str, Surface]:
        """Return the surface by its digest; with the last of a scene, build all their trees."""
        numbers = np.asarray(pieces)
        parts = numbers[: 3 * vertices].view(np.float32), numbers[3 * vertices :]
        surface = surface_from_message(SimpleNamespace(vertices=parts[0], triangles=parts[1]))
        wanted = self._missing(message)
        built: dict[str, Surface] = {wanted[0]: surface}
        if len(set(wanted)) == 1:
            for obstacle in scene_from_message(message, self._known | built):
                self._prepare(obstacle)
        return built

    def _go_on(self, job: Any) -> None:
        assert self._fetching is not None
        self._pieces = array("I")
        if job.exception() is not None:
            self._node.get_logger().error(f"scene refused: {job.exception()}")
        else:
            self._known |= job.result()
            if self._missing(self._fetching):
                self._ask()
                return
            if self._fetching.version >= self._applied:
                self._apply(self._fetching)
        self._start_over()

    def _start_over(self) -> None:
        """Turn to the newest scene, if another has come meanwhile."""
        done = self._fetching
        self._fetching = None
        self._pieces = array("I")
        if self._newest is not None and self._newest is not done:
            self.receive(self._newest)


def _surfaces(scene: Scene) -> dict[str, Surface]:
    return {each.surface.digest: each.surface for each in scene if each.surface}


def _steady() -> Clock:
    return Clock(clock_type=ClockType.STEADY_TIME)
