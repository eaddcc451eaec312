"""Keep a simulator from starting beside another clock, or an arm that its nodes would drive."""

import time

from builtin_interfaces.msg import Time
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import JointState

from geodf_ros.errors import MustStop
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import BACKLOG, GeodfNode

_BEFORE_START = 1.5
"""For how many seconds, while it loads, the simulator listens before it publishes."""

_AFTER_START = 1000
"""For how many of its own states it goes on listening. That is 5 s or more, since Fast DDS repeats
a lost announcement only every 3 s."""


class OtherArmCheck:
    """Listens on each topic that an arm may have, for joint states that are not the simulator's.

    A simulator that is to publish /clock listens there too: a domain has only one.
    Later rivals are left to the controller's `RivalWatch`.
    """

    def __init__(self, node: GeodfNode) -> None:
        self._node = node
        topics = {node.values["joint_states_topic"], "joint_states", "franka/joint_states"}
        self._listeners = {t: PolledSubscription(node, JointState, t, BACKLOG) for t in topics}
        self._clock = PolledSubscription(node, Clock, "/clock", BACKLOG) if node.simulated else None
        self._until = time.monotonic() + _BEFORE_START
        self._own: set[tuple[int, int]] = set()

    def wait(self) -> None:
        """Return when the simulator may start.

        Raises:
            MustStop: another arm or another clock has been heard.
        """
        time.sleep(max(self._until - time.monotonic(), 0))
        self._refuse_others()
        self._refuse_clock(None)

    def publishing(self, stamp: Time) -> None:
        """Note the stamp of a state that is about to go out. Raises as `wait` does."""
        if not self._listeners:
            return
        self._refuse_others()
        self._refuse_clock(stamp)
        self._own.add((stamp.sec, stamp.nanosec))
        if len(self._own) >= _AFTER_START:
            while self._listeners:
                self._listeners.popitem()[1].close()
            if self._clock is not None:
                self._clock.close()

    def _refuse_clock(self, own: Time | None) -> None:
        """Of two clocks that meet only after their start, the one that is behind gives way."""
        while self._clock is not None and (taken := self._clock.take()):
            tick = taken[0].clock
            if own is None or (tick.sec, tick.nanosec) > (own.sec, own.nanosec):
                raise MustStop(
                    f"{self._node.resolve_topic_name('/clock')} is already published, and a second "
                    "clock would stop both arms; use another ROS_DOMAIN_ID, or use_sim_time:=false"
                )

    def _refuse_others(self) -> None:
        for topic, listener in self._listeners.items():
            while taken := listener.take():
                state = taken[0]
                if (state.header.stamp.sec, state.header.stamp.nanosec) in self._own:
                    continue
                raise MustStop(
                    f"joint states of {list(state.name)[:1]} are already published on "
                    f"{self._node.resolve_topic_name(topic)}, so a simulation here could drive a "
                    "real arm; use another namespace or ROS_DOMAIN_ID, or hardware:=external"
                )
