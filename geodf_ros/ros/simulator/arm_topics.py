"""ros2_control's end of the two topics between the controller node and an arm."""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory

from geodf_ros.arrays import Array
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import BACKLOG, GeodfNode
from geodf_ros.ros.messages.loop import packed


class Arrival(NamedTuple):
    """A window, whether its message had a stamp, and how many seconds ago it arrived."""

    window: Window
    stamped: bool
    age: float


class ArmTopics:
    """Takes trajectories and publishes joint states, for joints that the driver calls `names`."""

    def __init__(self, node: GeodfNode, names: Sequence[str]) -> None:
        self._node, self._state = node, JointState(name=names)
        self._states = node.create_publisher(JointState, node.values["joint_states_topic"], 10)
        topic = node.values["trajectory_topic"]
        self._trajectories = PolledSubscription(node, JointTrajectory, topic, BACKLOG)

    def arrivals(self) -> Iterator[Arrival]:
        """Yield what has come since the last call, oldest first. Malformed messages are logged."""
        while taken := self._trajectories.take():
            message, arrived = taken
            stamped = bool(message.header.stamp.sec or message.header.stamp.nanosec)
            start = self._node.timeline.seconds(message.header.stamp) if stamped else 0.0
            try:
                window = _window(message, list(self._state.name), start)
            except InputError as error:
                self.reject(str(error))
            else:
                yield Arrival(window, stamped, (time.time_ns() - arrived) / 1e9)

    def reject(self, reason: str) -> None:
        """Log why a trajectory is not followed; the real controller tells its sender no more."""
        self._node.get_logger().error(f"trajectory rejected: {reason}", throttle_duration_sec=1.0)

    def publish(self, now: float, position: Array, velocity: Array, effort: Array) -> None:
        """Publish a joint state, stamped `now` on the node's timeline."""
        state = self._state
        state.header.stamp = self._node.timeline.stamp(now)
        state.position, state.velocity, state.effort = map(packed, (position, velocity, effort))
        self._states.publish(state)


def _window(message: JointTrajectory, names: list[str], start: float) -> Window:
    if sorted(message.joint_names) != sorted(names):
        raise InputError(f"it names {message.joint_names!r:.120}, not {names}")
    zero = [0.0] * len(names)
    rows = [(p.positions, p.velocities, p.accelerations, p.effort or zero) for p in message.points]
    if any(len(field) != len(names) for row in rows for field in row):
        raise InputError("each point needs every joint's position, velocity and acceleration")
    order = [message.joint_names.index(name) for name in names]
    fields = np.reshape(rows, (-1, 4, len(names)))[:, :, order].swapaxes(0, 1)
    offsets = [p.time_from_start.sec + p.time_from_start.nanosec / 1e9 for p in message.points]
    return Window(start + np.array(offsets), *fields)
