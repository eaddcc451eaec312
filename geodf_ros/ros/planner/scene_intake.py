"""The planner's child process, which takes scene updates and reads their meshes and clouds.

rclpy holds the GIL while it takes a message, for seconds if that is a large `shape_msgs/Mesh`, and
its datagrams would crowd out the loop's. So the planner gets updates from here, through a socket.
"""

import itertools
import os
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import Thread

from geodf_interfaces import msg, srv
from rclpy import task
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.qos import QoSProfile
from rclpy.serialization import serialize_message

from geodf_ros.errors import InputError
from geodf_ros.jobs import Job
from geodf_ros.ros.core.runtime import GeodfNode, run_node
from geodf_ros.ros.links.child import Channel, join_parent
from geodf_ros.ros.links.memory import give_back_memory, hoard_no_memory
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.topics import SCENE_UPDATE_TOPIC, UPDATE_SCENE_SERVICE
from geodf_ros.ros.messages.updates import Answer, Content, Notice, bulk_of, is_bulky

_BACKLOG = QoSProfile(depth=1000)

_MOST_BYTES = 2**20
"""Of an update without its meshes and clouds. A full scene with the longest names has a quarter."""


class SceneIntakeNode(GeodfNode):
    """Announces each update to the planner at once, sends it when it is read, and answers it."""

    def __init__(self, planner: Channel) -> None:
        super().__init__("scene_intake")
        hoard_no_memory()
        self._planner = planner
        self._most_obstacles: int = planner.receive()
        self._tickets = itertools.count()
        self._answers: dict[int, task.Future] = {}
        self._readers = ThreadPoolExecutor(max_workers=2)
        self._reading: list[Job[None]] = []
        self.create_subscription(msg.SceneUpdate, SCENE_UPDATE_TOPIC, self._pass_on, _BACKLOG)
        self.create_service(
            srv.UpdateScene,
            UPDATE_SCENE_SERVICE,
            self._serve,
            qos_profile=_BACKLOG,
            callback_group=ReentrantCallbackGroup(),
        )
        self.every(1.0, self._tidy)
        self.join_lockstep()
        Thread(target=self._listen, daemon=True).start()
        planner.send(None)

    def report(self) -> None:
        """Leave the diagnostics to the planner."""

    async def _serve(
        self, request: srv.UpdateScene.Request, response: srv.UpdateScene.Response
    ) -> srv.UpdateScene.Response:
        answer = task.Future(executor=self.executor)
        self._answers[self._pass_on(request.update, is_asked=True)] = answer
        _, response.accepted, response.message = await answer
        return response

    def _pass_on(self, update: msg.SceneUpdate, is_asked: bool = False) -> int:
        ticket = next(self._tickets)
        most = self._most_obstacles
        if len(update.obstacles) > most or len(update.remove) > 4 * most:
            self._planner.send(Notice(ticket, frozenset(), False, is_asked))
            self._planner.send(Content(ticket, problem=f"a scene holds at most {most} obstacles"))
            return ticket
        names = [*update.remove, *(each.name for each in update.obstacles)]
        self._planner.send(Notice(ticket, frozenset(map(hash, names)), update.clear, is_asked))
        if is_bulky(update):
            self._reading.append(Job(self._readers, _send, self._planner, ticket, update))
        else:
            _send(self._planner, ticket, update)
        return ticket

    def _listen(self) -> None:
        with suppress(OSError):
            while True:
                answer = self._planner.receive()
                self.soon(lambda answer=answer: self._answer(answer))  # type: ignore[misc]
        os.kill(os.getpid(), signal.SIGTERM)

    def _answer(self, answer: Answer) -> None:
        self._answers.pop(answer.ticket).set_result(answer)

    def _tidy(self) -> None:
        if self._reading and not self._answers and all(job.done() for job in self._reading):
            self._reading = []
            Job(self._readers, give_back_memory)


def _send(planner: Channel, ticket: int, update: msg.SceneUpdate) -> None:
    try:
        surfaces = _take_surfaces(update)
        if len(rest := serialize_message(update)) > _MOST_BYTES:
            raise InputError(f"its names, frames and sizes take {len(rest):,} bytes, far too many")
        content = Content(ticket, rest, surfaces)
    except Exception as error:
        content = Content(ticket, problem=cause_of(error))
    finally:
        update.obstacles = []  # rclpy keeps its last message
    with suppress(OSError):
        planner.send(content)


def _take_surfaces(update: msg.SceneUpdate) -> dict[int, object]:
    """Return the surfaces by their obstacles' indices, and take them out of the message."""
    surfaces: dict[int, object] = {}
    for index, obstacle in enumerate(update.obstacles):
        if (bulk := bulk_of(obstacle)) is not None:
            surfaces[index] = _read_file(obstacle) if obstacle.file else bulk
            obstacle.file = ""
            obstacle.mesh = type(obstacle.mesh)()
            obstacle.surface = msg.Surface()
    return surfaces


def _read_file(obstacle: msg.Obstacle) -> object:
    from geodf_ros.ros.messages.scenes import read_surface  # takes a second, and 100 MB

    return read_surface(obstacle, obstacle.file)


if __name__ == "__main__":
    with suppress(ConnectionError):  # the planner has ended
        _parent = join_parent()
        run_node(lambda: SceneIntakeNode(_parent))
