"""How a client knows that the planner lives, however long its goal waits or is planned."""

import secrets
import threading
import time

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
        self._arrived = 0
        self._polled = 0
        self._lock = threading.Lock()

    def newest(self) -> tuple[str, int]:
        """Return the sender of the newest beat, and a count that grows when one has come."""
        with self._lock:
            if taken := self._beats.take():
                self._newest = (taken[0].data, self._newest[1] + 1)
                # Some middleware gives the sender's time, whose clock may be behind.
                self._arrived = max(taken[1], self._polled)
            self._polled = time.time_ns()
            return self._newest

    def living(self, within: float) -> str:
        """Return the sender of a beat of the last `within` seconds, or an empty text."""
        sender, _ = self.newest()
        return sender if time.time_ns() - self._arrived < within * 1e9 else ""
