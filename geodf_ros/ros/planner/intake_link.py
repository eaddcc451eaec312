"""The planner's end of its scene intake, which it starts, restarts and ends."""

import os
import subprocess
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread

from geodf_ros.collision.scene import MAX_OBSTACLES
from geodf_ros.errors import GeodfError
from geodf_ros.resources import share_path
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.links.child import Channel, start_child
from geodf_ros.ros.messages.topics import SCENE_UPDATE_TOPIC, UPDATE_SCENE_SERVICE
from geodf_ros.ros.messages.updates import Answer, Content, Notice

_MODULE = "geodf_ros.ros.planner.scene_intake"

_LEAVING = 1.0
"""For how many seconds the intake may take its leave of ROS before it is killed."""


class IntakeLink:
    """One life of the intake process. Two threads tend its socket, so the loop never blocks on it.

    Args:
        node: the planner's. The intake takes its namespace, its clock and its remappings.
        wake: called on another thread when `take` has something.
    """

    def __init__(self, node: GeodfNode, wake: Callable[[], object]) -> None:
        self._process, channel = start_child(_MODULE, _arguments(node), _environment())
        self._inbox: SimpleQueue[Notice | Content | None] = SimpleQueue()
        self._outbox: SimpleQueue[int | Answer | None] = SimpleQueue()
        self._outbox.put(MAX_OBSTACLES)
        Thread(target=self._read, args=(channel, wake), daemon=True).start()
        Thread(target=self._write, args=(channel,), daemon=True).start()

    @property
    def has_ended(self) -> bool:
        """Whether the process is gone."""
        return self._process.poll() is not None

    def wait(self) -> None:
        """Return once the intake takes updates."""
        self._inbox.get()
        if self.has_ended:
            raise GeodfError("the planner's scene intake could not start")

    def take(self) -> Notice | Content | None:
        """Return the oldest thing that has come, if any has."""
        while not self._inbox.empty():
            if (thing := self._inbox.get()) is not None:
                return thing
        return None

    def answer(self, answer: Answer) -> None:
        """Have a request answered."""
        self._outbox.put(answer)

    def close(self) -> None:
        """End the process."""
        self._process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_LEAVING)
        self._process.kill()
        self._process.wait()

    def _read(self, channel: Channel, wake: Callable[[], object]) -> None:
        with suppress(OSError):
            while True:
                self._inbox.put(channel.receive())
                wake()
        self._process.wait()
        self._inbox.put(None)
        self._outbox.put(None)

    def _write(self, channel: Channel) -> None:
        for thing in iter(self._outbox.get, None):
            with suppress(OSError):
                channel.send(thing)
        channel.close()


def _arguments(node: GeodfNode) -> list[str]:
    rules = {
        "__ns": node.get_namespace(),
        SCENE_UPDATE_TOPIC: node.resolve_topic_name(SCENE_UPDATE_TOPIC),
        UPDATE_SCENE_SERVICE: node.resolve_service_name(UPDATE_SCENE_SERVICE),
        "/clock": node.resolve_topic_name("/clock"),
    }
    remaps = [word for old, new in rules.items() for word in ("-r", f"{old}:={new}")]
    clock = f"use_sim_time:={str(node.simulated).lower()}"
    return ["--ros-args", "--log-level", "warn", "-p", clock, *remaps]


def _environment() -> dict[str, str]:
    """Let our own profile decide how memory is held: ROS would keep each large buffer for good."""
    profile = Path(os.environ.get("FASTRTPS_DEFAULT_PROFILES_FILE", ""))
    is_ours = profile.parent == share_path("config", profile.name).parent
    return {"RMW_FASTRTPS_USE_QOS_FROM_XML": "1"} if is_ours else {}
