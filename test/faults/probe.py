"""Watch the arm's own topics, so that no test takes the nodes' word for what the arm did."""

import time
from contextlib import contextmanager

import numpy as np
import rclpy
from builtin_interfaces.msg import Time
from diagnostic_msgs.msg import DiagnosticArray
from rclpy.qos import QoSProfile
from rclpy.signals import SignalHandlerOptions
from sensor_msgs.msg import JointState
from std_msgs.msg import Header

from geodf_ros.ros.core.leaving import stop_discovery
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST
from geodf_ros.ros.messages.topics import LOCKSTEP_TOPIC


def wait_for(condition, what, patience=60.0):
    """Return the first true value of `condition()`."""
    deadline = time.monotonic() + patience
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.005)
    return value


class Probe:
    def __init__(self, topic="joint_states"):
        self._context = rclpy.Context()
        rclpy.init(args=[], context=self._context, signal_handler_options=SignalHandlerOptions.NO)
        self.node = rclpy.create_node("probe", context=self._context)
        self._states = PolledSubscription(self.node, JointState, topic, NEWEST)
        backlog = QoSProfile(depth=20)
        self._reports = PolledSubscription(self.node, DiagnosticArray, "/diagnostics", backlog)
        self._lockstep = self.node.create_publisher(Header, LOCKSTEP_TOPIC, NEWEST)
        self._pacing = False

    def __enter__(self):
        return self

    def __exit__(self, *_):
        stop_discovery(self.node)
        self.node.destroy_node()
        self._context.try_shutdown()

    @contextmanager
    def pacing(self):
        """Within this, simulated time passes only while joint states are read: none is missed."""
        self._pacing = True
        try:
            yield
        finally:
            self._pacing = False
            self._lockstep.publish(Header(stamp=Time(sec=2**31 - 1), frame_id="probe"))

    def set_off(self, arm, goal, speed):
        """Send a goal, and return its handle once a joint is faster than `speed` in rad/s."""
        with self.pacing():
            handle = arm.send(goal)
            wait_for(lambda: handle.done or np.abs(self.velocity()).max() > speed, "motion")
            assert not handle.done, handle.wait()
        return handle

    def message(self):
        """The next joint state."""
        self._take_state()
        return wait_for(self._take_state, "a joint state")

    def time(self):
        """The arm's clock, in s."""
        stamp = self.message().header.stamp
        return stamp.sec + stamp.nanosec / 1e9

    def sleep(self, duration):
        """Let `duration` seconds pass on the arm's clock."""
        end = self.time() + duration
        wait_for(lambda: self.time() >= end, "time to pass")

    def position(self):
        return np.array(self.message().position)

    def velocity(self):
        return np.array(self.message().velocity)

    def health(self, node="simulator"):
        """A node's next report on /diagnostics: its message and its figures."""
        while self._reports.take():
            pass
        status = wait_for(lambda: self._report_of(node), f"the {node}'s diagnostics")
        return status.message, {entry.key: entry.value for entry in status.values}

    def _take_state(self):
        if (taken := self._states.take()) and self._pacing:
            self._lockstep.publish(Header(stamp=taken[0].header.stamp, frame_id="probe"))
        return taken and taken[0]

    def _report_of(self, node):
        taken = self._reports.take()
        return taken and taken[0].status[0].name == f"/{node}" and taken[0].status[0]
