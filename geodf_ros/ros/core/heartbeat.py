"""How a client knows that the planner lives, however long its goal waits or is planned."""

import secrets
import threading

from rclpy.node import Node
from std_msgs.msg import String

from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST
from geodf_ros.ros.messages.topics import HEARTBEAT_TOPIC

PATIENCE = 3.0
"""Seconds without a sign of life after which a server counts as lost."""


class Heartbeat:
    """Publishes a name that is new with each start, so that a restart does not pass for life."""

    def __init__(self, node: Node) -> None:
        self._name = String(data=secrets.token_hex(8))
        self._publisher = node.create_publisher(String, HEARTBEAT_TOPIC, NEWEST)

    def beat(self) -> None:
        """Show that this node still serves its goals."""
        self._publisher.publish(self._name)


class HeartbeatListener:
    """Counts the beats, for any number of goals and requests."""

    def __init__(self, node: Node) -> None:
        self._beats = PolledSubscription(node, String, HEARTBEAT_TOPIC, NEWEST)
        self._newest = ("", 0)
        self._lock = threading.Lock()

    def newest(self) -> tuple[str, int]:
        """Return the sender of the newest beat, and a count that grows when one has come."""
        with self._lock:
            if taken := self._beats.take():
                self._newest = (taken[0].data, self._newest[1] + 1)
            return self._newest
