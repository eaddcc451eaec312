"""The planner's end of the depth cameras: their points, and whether they still see."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np
from geodf_interfaces import msg

from geodf_ros.arrays import check_range
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.jobs import Job
from geodf_ros.motion.signals import Reference
from geodf_ros.perception.occupancy import MAX_CAMERAS, MAX_VOXELS
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import prepared
from geodf_ros.ros.messages.topics import KEEPERS, SIGHTING_TOPIC
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.ros.planner.scene_peers import Proposal, ScenePeers

_RETRY = 0.5
"""After how many seconds points that were refused are tried again."""


@dataclass
class _Pending:
    """A sighting whose points are being built, first here and then in the other nodes."""

    sighting: msg.Sighting
    began: float
    job: Job[Obstacle | None]
    proposal: Proposal | None = None


class CameraWatch(PlannerPart):
    """Puts what the cameras see into the scene, and blocks the planner while one is lost.

    New points enter the scene only when the controller is ready for them, or the arm would brake
    at each frame. Points that are refused, or late by `camera_timeout`, count as a lost camera.
    """

    def __init__(self, node: GeodfNode, planner: Planner) -> None:
        self._node = node
        self._planner = planner
        self._timeout = node.values["camera_timeout"]
        check_range(self._timeout, "camera_timeout", 0.05, 3600)
        self._peers = ScenePeers.of(node)
        self._builder = ThreadPoolExecutor(max_workers=1)
        self._newest: msg.Sighting | None = None
        self._taken: msg.Sighting | None = None
        self._points: Obstacle | None = None
        self._pending: _Pending | None = None
        self._refusal = ""
        self._retry_at = 0.0
        self._lost: Outcome | None = None
        self._peers.on_receipt.append(self._take_points)
        node.create_subscription(msg.Sighting, SIGHTING_TOPIC, self._receive, 1)

    def before_step(self, reference: Reference | None) -> None:
        """Take in points that all nodes are ready for, and look at the cameras' ages."""
        self._take_points()
        problem = self._problem()
        self._lost = Outcome(Code.CAMERA_LOST, problem) if problem else None
        self._planner.blocked = self._lost if self._node.values["camera_required"] else None

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a lost camera, required or not."""
        points = len(self._taken.points) // 3 if self._taken else 0
        return self._lost.message if self._lost else "", {"camera points": points}

    def _receive(self, message: msg.Sighting) -> None:
        count = len(message.cameras)
        if 0 < count <= MAX_CAMERAS and count == len(message.seen) == len(message.problems):
            self._newest = message
            self._take_points()
        else:
            self._newest = None
            self._refuse(f"a sighting must be of 1 to {MAX_CAMERAS} cameras, in all its fields")

    def _take_points(self) -> None:
        try:
            if self._pending is not None:
                self._advance(self._pending)
        except Exception as error:
            self._close()
            self._refuse(cause_of(error))
        newest = self._newest
        if self._pending is not None or newest is None or time.monotonic() < self._retry_at:
            return
        if not self._refusal and self._is_in_scene(newest):
            self._taken = newest
        else:
            job = Job(self._builder, _obstacle, newest, wake=self._wake)
            self._pending = _Pending(newest, time.monotonic(), job)

    def _is_in_scene(self, sighting: msg.Sighting) -> bool:
        """A kept scene may have brought older points."""
        taken = self._taken
        is_same = taken and (taken.revision, taken.radius) == (sighting.revision, sighting.radius)
        return bool(is_same) and self._planner.scene.get(CAMERA_POINTS) == self._points

    def _advance(self, pending: _Pending) -> None:
        if not pending.job.done():
            return
        if (points := pending.job.result()) is not None:
            pending.proposal = pending.proposal or self._peers.propose(Scene([points]), KEEPERS)
            if (problem := self._peers.verdict(pending.proposal)) is None:
                return
            if problem:
                raise InputError(problem)
        self._planner.monitor.sense(points)
        self._points = points
        self._taken = pending.sighting
        self._refusal = ""
        self._close()

    def _close(self) -> None:
        if self._pending is not None and self._pending.proposal is not None:
            self._peers.withdraw(self._pending.proposal)
        self._pending = None

    def _refuse(self, problem: str) -> None:
        if problem != self._refusal:
            self._node.get_logger().error(f"camera points refused: {problem}")
        self._refusal = problem
        self._retry_at = time.monotonic() + _RETRY

    def _wake(self) -> None:
        self._node.soon(self._take_points)

    def _problem(self) -> str:
        if self._refusal:
            return f"What the cameras see cannot be taken in: {self._refusal}."
        if self._newest is None or self._taken is None:
            return "The camera node has sent nothing yet."
        waited = time.monotonic() - self._pending.began if self._pending else 0.0
        # Simulated time does not wait for jobs, so there lateness would depend on the machine.
        if waited > self._timeout and not self._node.simulated:
            return f"What the cameras see takes over {self._timeout:g} s to reach the controller."
        # A camera that was lost is back only when what it sees is in the scene.
        sighting = self._taken if self._lost else self._newest
        now = self._node.timeline.now()
        for topic, seen, why in zip(
            sighting.cameras, sighting.seen, sighting.problems, strict=True
        ):
            if abs(now - self._node.timeline.seconds(seen)) > self._timeout:
                cause = f": {why:.500}" if why else f" for {self._timeout:g} s"
                return f"No usable frame has come on {topic:.200}{cause}."
        return ""


def _obstacle(sighting: msg.Sighting) -> Obstacle | None:
    numbers = np.asarray(sighting.points)
    if not len(numbers):
        return None
    if len(numbers) % 3 or not (np.abs(numbers) < 1e30).all():
        raise InputError("a sighting's points are finite numbers, in threes")
    if len(numbers) > 3 * MAX_VOXELS:
        raise InputError(f"a sighting has at most {MAX_VOXELS:,} points")
    return prepared(Obstacle.points(CAMERA_POINTS, numbers.reshape(-1, 3), sighting.radius))
