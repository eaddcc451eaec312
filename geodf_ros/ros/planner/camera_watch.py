"""The planner's end of the depth cameras: their points, and whether they still see."""

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
from geodf_interfaces import msg

from geodf_ros.arrays import check_range
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Obstacle
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.messages.scenes import prepared
from geodf_ros.ros.messages.topics import SIGHTING_TOPIC
from geodf_ros.ros.planner.part import PlannerPart


class CameraWatch(PlannerPart):
    """Puts what the cameras see into the scene, and blocks the planner while one is lost."""

    def __init__(self, node: GeodfNode, planner: Planner) -> None:
        self._node = node
        self._planner = planner
        self._timeout = node.values["camera_timeout"]
        check_range(self._timeout, "camera_timeout", 0.05, 3600)
        self._newest: msg.Sighting | None = None
        self._revision: int | None = None
        self._building: Future[Obstacle | None] | None = None
        self._builder = ThreadPoolExecutor(max_workers=1)
        self._lost: Outcome | None = None
        node.create_subscription(msg.Sighting, SIGHTING_TOPIC, self._receive, 1)

    def before_step(self, reference: Reference | None) -> None:
        """Take in points whose search tree is built, and look at the cameras' ages."""
        self._take_points()
        self._lost = self._silence()
        self._planner.blocked = self._lost if self._node.values["camera_required"] else None

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a lost camera, required or not."""
        points = len(self._newest.points) // 3 if self._newest else 0
        return self._lost.message if self._lost else "", {"camera points": points}

    def _receive(self, message: msg.Sighting) -> None:
        self._newest = message
        self._take_points()

    def _take_points(self) -> None:
        if self._building is not None and self._building.done():
            built = self._building
            self._building = None
            self._planner.monitor.sense(built.result())
        newest = self._newest
        if self._building is None and newest is not None and newest.revision != self._revision:
            self._revision = newest.revision
            self._building = self._builder.submit(_obstacle, newest)
            self._building.add_done_callback(lambda _: self._planner.wake and self._planner.wake())

    def _silence(self) -> Outcome | None:
        sighting = self._newest
        if sighting is None or (self._building is not None and self._lost is not None):
            return self._lost or Outcome(Code.CAMERA_LOST, "The camera node has sent nothing yet.")
        now = self._node.timeline.now()
        for topic, seen, why in zip(
            sighting.cameras, sighting.seen, sighting.problems, strict=True
        ):
            if abs(now - self._node.timeline.seconds(seen)) > self._timeout:
                cause = f": {why}" if why else f" for {self._timeout:g} s"
                return Outcome(Code.CAMERA_LOST, f"No usable frame has come on {topic}{cause}.")
        return None


def _obstacle(sighting: msg.Sighting) -> Obstacle | None:
    if not sighting.points:
        return None
    points = np.reshape(sighting.points, (-1, 3))
    return prepared(Obstacle.points(CAMERA_POINTS, points, sighting.radius))
