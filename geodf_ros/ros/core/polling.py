"""A subscription that is read when its owner is ready, not when a message comes."""

from typing import Any

from rclpy.callback_groups import CallbackGroup
from rclpy.node import Node
from rclpy.qos import QoSProfile


class _NeverExecuted(CallbackGroup):
    def can_execute(self, entity: Any) -> bool:
        return False

    def beginning_execution(self, entity: Any) -> bool:
        return False

    def ending_execution(self, entity: Any) -> None:
        pass


class PolledSubscription:
    """It never wakes the executor, which at 1 kHz would cost half a core.

    It uses rclpy's private API; test/ros/test_transport.py holds it to its purpose.
    """

    def __init__(self, node: Node, kind: type, topic: str, qos: QoSProfile) -> None:
        self._node = node
        self._kind = kind
        self._subscription = node.create_subscription(
            kind, topic, lambda _: None, qos, callback_group=_NeverExecuted()
        )

    def take(self) -> tuple[Any, int] | None:
        """Return the oldest waiting message, and when it arrived in ns of the system clock."""
        taken = self._take(raw=False)
        if taken is None:
            return None
        message, info = taken
        return message, info["received_timestamp"] or info["source_timestamp"]

    def take_raw(self) -> tuple[bytes, int] | None:
        """Return the oldest waiting message undecoded, and its number in its publisher's order."""
        taken = self._take(raw=True)
        return taken and (taken[0], taken[1]["publication_sequence_number"] or 0)

    def close(self) -> None:
        """Stop listening."""
        self._node.destroy_subscription(self._subscription)

    def _take(self, raw: bool) -> Any:
        with self._subscription.handle:
            return self._subscription.handle.take_message(self._kind, raw)
