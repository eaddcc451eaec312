"""Whether the arm is ours alone to command, and its trajectory controller is there to obey."""

import struct
import time
from collections import deque
from importlib import import_module
from typing import Any

from rclpy.qos import QoSProfile
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.timeouts import SILENCE
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import BACKLOG, LATCHED, NEWEST, GeodfNode

_CENSUS_PERIOD = 0.1
"""Seconds between two looks at who publishes and who listens."""

_RIVAL_MEMORY = 1.0
"""For how many seconds a rival counts as present after its last message."""

_ACTIVE = 3
"""lifecycle_msgs' PRIMARY_STATE_ACTIVE."""


class RivalWatch:
    """Listens for a second arm, and for someone else's trajectories.

    It goes by messages and not by who is listed, since a killed process stays listed for long.
    """

    def __init__(self, node: GeodfNode, joint: str) -> None:
        self._node = node
        self._joint = joint.encode() + b"\0"
        self._trajectory_topic = node.values["trajectory_topic"]
        self._state_topic = node.values["joint_states_topic"]
        self._trajectories = PolledSubscription(
            node, JointTrajectory, self._trajectory_topic, BACKLOG
        )
        self._states: PolledSubscription | None = None
        self._sent: deque[bytes] = deque(maxlen=4 * BACKLOG.depth)
        self._numbered = 0
        self._setbacks: deque[float] = deque([-_RIVAL_MEMORY] * 2, maxlen=2)
        self._commanded = -_RIVAL_MEMORY
        self._counted = 0.0

    def sending(self, window: JointTrajectory) -> None:
        """Note one of our own, by the stamp with which its bytes begin."""
        self._sent.append(struct.pack("=iI", window.header.stamp.sec, window.header.stamp.nanosec))

    def trouble(self) -> Outcome | None:
        """Return what contests the arm, if anything does."""
        now = time.monotonic()
        while taken := self._trajectories.take_raw():
            if taken[0][4:12] not in self._sent:
                self._commanded = now
        self._listen_to_states(now)
        if now - self._commanded < _RIVAL_MEMORY:
            return Outcome(Code.ARM_CONTESTED, f"Someone else commands {self._trajectory_topic}.")
        if now - self._setbacks[0] < _RIVAL_MEMORY:
            advice = "give a simulator its own namespace or ROS_DOMAIN_ID"
            return Outcome(Code.ARM_CONTESTED, f"Two arms answer on {self._state_topic}; {advice}.")
        return None

    def _listen_to_states(self, now: float) -> None:
        """Each publisher numbers its messages, so the numbers of two keep going back."""
        if self._states is None and now - self._counted > _CENSUS_PERIOD:
            self._counted = now
            if self._node.count_publishers(self._node.resolve_topic_name(self._state_topic)) > 1:
                self._states = PolledSubscription(
                    self._node, JointState, self._state_topic, BACKLOG
                )
        while self._states is not None and (taken := self._states.take_raw()):
            if self._joint in taken[0]:
                if 0 < taken[1] <= self._numbered:
                    self._setbacks.append(now)
                self._numbered = taken[1]


class ControllerWatch:
    """Knows whether the trajectory controller is active, by the best evidence that there is.

    That is the controller manager's `activity`, which shows even the shortest switch; else the
    controller's own `controller_state`; else just that someone listens to our trajectories.
    """

    def __init__(self, node: GeodfNode, own_listeners: int) -> None:
        self._node = node
        self._own_listeners = own_listeners
        self._topic = node.resolve_topic_name(node.values["trajectory_topic"])
        controller = self._topic.rpartition("/")[0]
        namespace, _, self._name = controller.rpartition("/")
        self._activity_topic = f"{namespace}/controller_manager/activity"
        self._state_topic = f"{controller}/controller_state"
        kept = QoSProfile(depth=10, durability=LATCHED.durability)
        self._activity = self._listen(
            "controller_manager_msgs", "ControllerManagerActivity", self._activity_topic, kept
        )
        self._states = self._listen(
            "control_msgs", "JointTrajectoryControllerState", self._state_topic, NEWEST
        )
        self._active: bool | None = None
        self._stated = -SILENCE
        self._listened = False
        self._expects_news = False
        self._counted = 0.0

    def trouble(self, windows: Any) -> Outcome | None:
        """Return why trajectories from the publisher `windows` would not be followed, if so."""
        now = time.monotonic()
        if now - self._counted > _CENSUS_PERIOD:
            self._counted = now
            self._listened = windows.get_subscription_count() > self._own_listeners
            sources = (self._activity, self._activity_topic), (self._states, self._state_topic)
            self._expects_news = any(s and self._node.count_publishers(t) for s, t in sources)
        if self._states and self._states.take_raw():
            self._stated = now
        was_switched = self._take_activity()
        if not self._listened:
            return self._inactive(f"does not listen on {self._topic}; is it loaded?")
        if was_switched and self._active:
            return self._inactive("was switched off and on.")
        silent = self._expects_news and now - self._stated > SILENCE
        if self._active is False or (self._active is None and silent):
            return self._inactive("is not active; see `ros2 control list_controllers`.")
        return None

    def _take_activity(self) -> bool:
        """Return whether any news since the last call has shown it inactive."""
        was_off = False
        while self._activity and (taken := self._activity.take()):
            states = {each.name: each.state.id for each in taken[0].controllers}
            if self._name in states or self._active is not None:
                was_off |= bool(self._active) and states.get(self._name) != _ACTIVE
                self._active = states.get(self._name) == _ACTIVE
        return was_off

    def _inactive(self, how: str) -> Outcome:
        return Outcome(Code.ARM_CONTROLLER_INACTIVE, f"The controller {self._name} {how}")

    def _listen(self, package: str, kind: str, topic: str, qos: Any) -> PolledSubscription | None:
        """These packages have no wheels, and come with ros2_control."""
        try:
            message = getattr(import_module(f"{package}.msg"), kind)
        except (ImportError, AttributeError):
            return None
        return PolledSubscription(self._node, message, topic, qos)
