"""A node's clock as plain seconds."""

import rclpy.time
from builtin_interfaces.msg import Time
from rclpy.node import Node
from rosgraph_msgs.msg import Clock

from geodf_ros.ros.core.polling import PolledSubscription


class Timeline:
    """Seconds since an origin near the present: a float of seconds since 1970 is too coarse.

    With `use_sim_time` it takes over the node's subscription to /clock, and reads that only when
    asked for the time. Gazebo ticks at 1 kHz, and waking for each tick would fill much of a core.
    """

    def __init__(self, node: Node) -> None:
        self._clock = node.get_clock()
        self._ticks = None
        self._origin = self._clock.now().nanoseconds
        for own in [each for each in node.subscriptions if each.msg_type is Clock]:
            self._ticks = PolledSubscription(node, Clock, own.topic, own.qos_profile)
            node.destroy_subscription(own)

    def now(self) -> float:
        """Return the time on the node's clock."""
        if self._ticks is not None and (taken := self._ticks.take()):
            self._clock.set_ros_time_override(rclpy.time.Time.from_msg(taken[0].clock))
        return (self._clock.now().nanoseconds - self._origin) / 1e9

    def seconds(self, stamp: Time) -> float:
        """Return a ROS stamp as a time on this line."""
        return (stamp.sec * 10**9 + stamp.nanosec - self._origin) / 1e9

    def seconds_or_none(self, stamp: Time) -> float | None:
        """As `seconds`, but return nothing for a stamp left at zero, which means the present."""
        return self.seconds(stamp) if stamp.sec or stamp.nanosec else None

    def stamp(self, seconds: float) -> Time:
        """Return a time on this line as a ROS stamp; what lies before ROS's zero becomes zero."""
        whole, rest = divmod(max(self._origin + round(max(seconds, -4e9) * 1e9), 0), 10**9)
        return Time(sec=whole, nanosec=rest)
