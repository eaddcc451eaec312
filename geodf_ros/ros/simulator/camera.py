"""The simulator's depth camera on a PointCloud2 topic."""

import copy
from array import array
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from sensor_msgs.msg import PointCloud2, PointField

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.jobs import Job
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.depth_camera import DepthCamera

_PERIOD = 0.15


class SimulatedCamera:
    """Publishes on the first of `cameras`, from the frame `depth_camera`."""

    def __init__(self, node: GeodfNode, arm: SimulatedArm) -> None:
        if not node.values["cameras"][0]:
            raise InputError("depth_camera needs a topic in `cameras`")
        self._node = node
        self._arm = arm
        self._frame = node.values["depth_camera"]
        self._frames = assembly.make_frames(arm.robot, node.values)
        self._frames.pose(self._frame, arm.position)
        self._camera = DepthCamera()
        self._clouds = node.create_publisher(PointCloud2, node.values["cameras"][0], 1)
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._job: Job[None] | None = None
        self._taken = 0.0

    def tick(self) -> None:
        """Take a frame if one is due. Simulated time waits for it, and the wall clock cannot."""
        arm = self._arm
        if abs(arm.time - self._taken) < _PERIOD or not (self._job is None or self._job.done()):
            return
        self._taken = arm.time
        pose = self._frames.pose(self._frame, arm.position)
        state = arm.plant.model, copy.copy(arm.plant.data)
        self._job = Job(self._worker, self._publish, *state, pose, arm.time)
        if self._node.simulated:
            self._job.result()

    def _publish(self, model: Any, data: Any, pose: Array, time: float) -> None:
        cloud = cloud_to_message(self._camera.capture(model, data, pose))
        cloud.header.frame_id = self._frame
        cloud.header.stamp = self._node.timeline.stamp(time)
        self._clouds.publish(cloud)


def cloud_to_message(points: np.ndarray) -> PointCloud2:
    """Return the organised cloud of points (height, width, 3)."""
    height, width, _ = points.shape
    fields = [
        PointField(name=name, offset=4 * index, datatype=PointField.FLOAT32, count=1)
        for index, name in enumerate("xyz")
    ]
    data = array("B", points.astype("<f4").tobytes())
    return PointCloud2(
        height=height, width=width, fields=fields, point_step=12, row_step=12 * width, data=data
    )
