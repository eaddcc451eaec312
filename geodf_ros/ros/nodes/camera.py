"""The camera node: from depth cameras' clouds to the points that the planner avoids."""

import secrets
import time
from array import array
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from geodf_interfaces import msg
from rclpy.qos import QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import PointCloud2
from std_srvs.srv import Trigger

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.frames import WORLD, FrameError, FramePending
from geodf_ros.perception import OccupancyMap, PerceptionSettings, unpack_points
from geodf_ros.perception.occupancy import MAX_CAMERAS
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode, run_node
from geodf_ros.ros.links.frame_client import NodeFrames
from geodf_ros.ros.links.scene_follower import SceneFollower
from geodf_ros.ros.links.scene_loader import SceneLoader
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.topics import (
    FORGET_POINTS_SERVICE,
    REFERENCE_TOPIC,
    SCENE_TOPIC,
    SIGHTING_TOPIC,
)

_HISTORY = QoSProfile(depth=200, reliability=ReliabilityPolicy.BEST_EFFORT)

_DOUBT = 0.03
"""By how many seconds a frame's stamp and the arm's may be off against each other."""

_PERIOD = 0.2

_LEAST_PERIOD = 0.05
"""In s. Frames of many cameras share a sighting, since each sighting holds the whole map."""

_FRAME_BUFFER = 4 * 2**20
_FEW_CAMERAS = 3


@dataclass
class _Camera:
    """A topic, the frame of its camera if the clouds are not in it, and how it has fared."""

    topic: str
    frame: str
    subscription: Any = None
    waiting: PointCloud2 | None = None
    seen: float = -np.inf
    problem: str = "nothing publishes it"


class CameraNode(GeodfNode):
    """Works on each camera's newest frame. Those that come meanwhile are dropped."""

    def __init__(self) -> None:
        super().__init__("camera")
        values = self.values
        topics = list(filter(None, values["cameras"]))
        if not 0 < len(topics) <= MAX_CAMERAS:
            raise InputError(f"cameras must list 1 to {MAX_CAMERAS} PointCloud2 topics")
        frames = values["camera_frames"] + [""] * len(topics)
        self._cameras = [_Camera(*each) for each in zip(topics, frames, strict=False)]
        robot = assembly.make_robot(values)
        settings = assembly.make_settings(PerceptionSettings, values)
        self._map = OccupancyMap(robot, None, values["floor"] and robot.floor, settings)
        _warm_up(OccupancyMap(robot, Scene([Obstacle("ball", "sphere", [0.1], (0.5, 0, 0.5))])))
        self._frames = NodeFrames(self, robot)
        self._frames.on_answer.append(self._retry)
        self._has_scene = False
        self._first_revision = secrets.randbits(48)  # a restart must not repeat a revision
        self._spent = 0.0
        self._has_news = False
        self._published = 0.0
        self._flush = self.every(_LEAST_PERIOD, self._retry)
        self._references = PolledSubscription(self, msg.Reference, REFERENCE_TOPIC, _HISTORY)
        self._sightings = self.create_publisher(msg.Sighting, SIGHTING_TOPIC, 1)
        SceneFollower(self, self._on_scene, SceneLoader(self, SCENE_TOPIC, camera_points=False))
        self.create_service(Trigger, FORGET_POINTS_SERVICE, self._forget)
        self.every(_PERIOD, self._watch)
        self.join_lockstep()

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report cameras whose frames are of no use."""
        problems = [f"{each.topic}: {each.problem}" for each in self._cameras if each.problem]
        return "; ".join(problems), {"ms a frame": f"{1000 * self._spent:.0f}"}

    def _watch(self) -> None:
        for camera in self._cameras:
            self._subscribe(camera)
        self._retry()
        self._publish()

    def _subscribe(self, camera: _Camera) -> None:
        """Listen reliably if the camera offers that: a large frame loses a piece too easily.

        But repairs hold up the frames behind them, and with many cameras add to the load that has
        caused the loss. Then it is better to wait for the next frame, if a socket can hold one.
        """
        if camera.subscription is not None:
            return
        sources = self.get_publishers_info_by_topic(self.resolve_topic_name(camera.topic))
        if sources:
            sure = all(
                each.qos_profile.reliability == ReliabilityPolicy.RELIABLE for each in sources
            )
            sure = sure and not (len(self._cameras) > _FEW_CAMERAS and _sockets_hold_a_frame())
            camera.problem = ""
            camera.subscription = self.create_subscription(
                PointCloud2,
                camera.topic,
                lambda cloud: self._take(camera, cloud),
                1 if sure else NEWEST,
            )

    def _take(self, camera: _Camera, cloud: PointCloud2) -> None:
        """A frame that waits for TF keeps its place, or none would ever be old enough."""
        camera.waiting = camera.waiting or cloud
        self._retry()

    def _retry(self) -> None:
        while taken := self._references.take():
            if taken[0].ready:
                self._frames.record(self.timeline.seconds(taken[0].stamp), taken[0].measured)
        for camera in self._cameras:
            if camera.waiting is None:
                continue
            try:
                self._add(camera, camera.waiting)
            except FramePending:
                continue
            except Exception as error:
                camera.problem = cause_of(error)
            camera.waiting = None
            self._has_news = True
        if self._has_news and time.monotonic() - self._published > _LEAST_PERIOD:
            self._publish()
        elif self._has_news and self._flush.is_canceled():
            self._flush.reset()

    def _add(self, camera: _Camera, cloud: PointCloud2) -> None:
        if not self._has_scene:
            raise InputError("the planner's scene has not come yet")
        began = time.monotonic()
        frames = self._frames
        name = cloud.header.frame_id
        stamp = self.timeline.seconds_or_none(cloud.header.stamp)
        pose = frames.pose(name, stamp=stamp)
        viewpoint = frames.pose(camera.frame, stamp=stamp)[:3, 3] if camera.frame else None
        postures = [frames.posture(stamp)]
        for moment in (stamp - _DOUBT, stamp + _DOUBT) if stamp is not None else ():
            with suppress(FrameError):
                postures.append(frames.posture(moment))
        is_located = camera.frame or not (
            name == WORLD or frames.link(name) == frames.robot.base_frame
        )
        self._map.add(
            unpack_points(cloud), pose, postures, camera.topic, viewpoint, bool(is_located)
        )
        camera.seen = self.timeline.now()
        camera.problem = ""
        self._spent = time.monotonic() - began

    def _on_scene(self, scene: Scene, _: msg.Scene) -> None:
        revision = self._map.revision
        self._map.set_scene(scene)
        self._has_scene = True
        if self._map.revision != revision:
            self._publish()

    def _forget(self, _: Trigger.Request, response: Trigger.Response) -> Trigger.Response:
        """Until the next frames have come, the cameras count as lost."""
        self._map.clear()
        for camera in self._cameras:
            camera.seen = -np.inf
        self._publish()
        response.success = True
        return response

    def _publish(self) -> None:
        self._has_news = False
        self._published = time.monotonic()
        self._flush.cancel()
        self._sightings.publish(
            msg.Sighting(
                cameras=[each.topic for each in self._cameras],
                seen=[self.timeline.stamp(each.seen) for each in self._cameras],
                problems=[each.problem for each in self._cameras],
                revision=self._first_revision + self._map.revision,
                radius=self._map.radius,
                points=array("f", self._map.points.astype(np.float32).tobytes()),
            )
        )


def _warm_up(spare: OccupancyMap) -> None:
    points = np.random.default_rng(0).normal((0.5, 0, 0.62), 0.01, (500, 3))
    for _ in range(2):
        spare.add(points, np.eye(4), spare.robot.home)


def _sockets_hold_a_frame() -> bool:
    """Whether Linux grants the receive buffer that our Fast DDS profiles ask for."""
    with suppress(OSError, ValueError):
        return int(Path("/proc/sys/net/core/rmem_max").read_text()) >= _FRAME_BUFFER
    return False


def main() -> None:
    """Run the node, on UDP if a socket can hold a whole frame, and else on shared memory.

    A publisher's shared memory holds 512 KB, and what is not read in time is overwritten.
    """
    run_node(CameraNode, shared_memory=not _sockets_hold_a_frame())


if __name__ == "__main__":
    main()
