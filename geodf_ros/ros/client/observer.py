"""A client that also watches: the planner's parameters and scene, and where the arm stands."""

import time
from typing import Any

import numpy as np
from geodf_interfaces import msg
from rcl_interfaces.srv import GetParameters
from rclpy.parameter import parameter_value_to_python
from rclpy.qos import QoSProfile, ReliabilityPolicy
from trajectory_msgs.msg import JointTrajectory

from geodf_ros.arrays import Array
from geodf_ros.collision import Scene
from geodf_ros.ros.client.action_call import Trajectory
from geodf_ros.ros.client.arm_client import ArmClient
from geodf_ros.ros.core.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED, NEWEST
from geodf_ros.ros.links.scene_follower import follow_scene
from geodf_ros.ros.messages.topics import PLANNED_TOPIC, REFERENCE_TOPIC
from geodf_ros.ros.parameters import PARAMETERS, parameters_of

_STALE = 1.0
_TIMEOUT = 10.0


class ArmObserver(ArmClient):
    """An `ArmClient` for a display.

    Attributes:
        scene: The planner's; a new object whenever it has changed.
        grasped: the names of the obstacles in it that a grasp holds, which no update changes.
    """

    def __init__(self, namespace: str = "") -> None:
        super().__init__(namespace)
        self.scene = Scene()
        self.grasped: frozenset[str] = frozenset()
        self._beats = HeartbeatListener(self._node)
        self._beat = ("", 0)
        self._beat_heard = -np.inf
        self._measured = np.empty(0)
        self._heard = -np.inf
        self._planned = PolledSubscription(self._node, JointTrajectory, PLANNED_TOPIC, LATCHED)
        self._references = PolledSubscription(self._node, msg.Reference, REFERENCE_TOPIC, NEWEST)
        self._parameters = self._node.create_client(GetParameters, "planner/get_parameters")
        follow_scene(self._node, self._take_scene)

    def planner_name(self) -> str:
        """Return a name that is new with each start of the planner; none while it is silent."""
        if (beat := self._beats.newest()) != self._beat:
            self._beat = beat
            self._beat_heard = time.monotonic()
        return beat[0] if time.monotonic() - self._beat_heard < PATIENCE else ""

    def joints(self) -> Array | None:
        """Return the measured positions, shape (n,), or nothing if the controller has none."""
        if (taken := self._references.take()) and (taken[0].ready or self._measured.size):
            self._measured = np.array(taken[0].measured)
            self._heard = time.monotonic()
        return self._measured if time.monotonic() - self._heard < _STALE else None

    def new_plan(self) -> Trajectory | None:
        """Return, once, the motion that any client has had planned without moving."""
        taken = self._planned.take()
        return Trajectory.from_message(taken[0]) if taken else None

    def planner_parameters(self) -> dict[str, Any]:
        """Return the values that the planner node was started with."""
        names = list(parameters_of("planner"))
        response = self._request(
            self._parameters, GetParameters.Request(names=names), timeout=_TIMEOUT
        )
        return dict(zip(names, map(parameter_value_to_python, response.values), strict=True))

    def _take_scene(self, scene: Scene, message: msg.Scene) -> None:
        self.grasped = frozenset(message.grasped)
        self.scene = scene


class WindowClock(ArmClient):
    """An `ArmClient` that notes when each trajectory for the arm was sent."""

    def __init__(self) -> None:
        super().__init__()
        topic = str(PARAMETERS["trajectory_topic"].default)
        backlog = QoSProfile(depth=400, reliability=ReliabilityPolicy.BEST_EFFORT)
        self._windows = _SendTimes(self._node, JointTrajectory, topic, backlog)

    def send_times(self) -> list[float]:
        """Return the times since the last call, as `time.time` counts them."""
        return list(iter(self._windows.take_time, None))


class _SendTimes(PolledSubscription):
    """Leaves messages undecoded, so that listening takes little from what is being measured."""

    def take_time(self) -> float | None:
        with self._subscription.handle:
            taken = self._subscription.handle.take_message(self._kind, True)
        return None if taken is None else taken[1]["source_timestamp"] / 1e9
