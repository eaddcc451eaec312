"""What every node shares: parameters, clocks, diagnostics, and a clean start and end."""

import atexit
import gc
import math
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable
from typing import Any, NoReturn

import rclpy
from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus, KeyValue
from rcl_interfaces.msg import ParameterDescriptor
from rclpy.clock import Clock, ClockType
from rclpy.event_handler import PublisherEventCallbacks, SubscriptionEventCallbacks
from rclpy.exceptions import NameValidationException
from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from rclpy.signals import SignalHandlerOptions
from std_msgs.msg import Header

from geodf_ros.errors import GeodfError, InputError, MustStop
from geodf_ros.ros.core.leaving import stop_discovery
from geodf_ros.ros.core.overrides import explain_unused, refuse_misspelt
from geodf_ros.ros.core.timeline import Timeline
from geodf_ros.ros.core.transport import avoid_shared_memory
from geodf_ros.ros.messages.topics import LOCKSTEP_TOPIC
from geodf_ros.ros.parameters import parameters_of
from geodf_ros.ros.parameters.values import ParameterValues

NEWEST = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)
"""For signals of the control loop, where only the newest message matters."""

BACKLOG = QoSProfile(depth=50, reliability=ReliabilityPolicy.BEST_EFFORT)
"""For a polled topic of which every message matters."""

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)

ACTION_QUEUES = {
    f"{service}_service_qos_profile": QoSProfile(depth=1000)
    for service in ("goal", "result", "cancel")
}
"""For both ends of an action. With ROS's depth of 10, a burst of goals loses some unanswered."""

_STEP_PERIOD = 0.025

_FAILURE_SHOWN = 10.0
"""For how many seconds a callback that has failed keeps the node's diagnostics at ERROR."""


class GeodfNode(Node):
    """A node that reports its `health` once a second.

    Attributes:
        role: which of our nodes it is, whatever a remapping calls it.
        values: of its parameters, with the profile of its `hardware` under those that were given.
    """

    def __init__(self, name: str) -> None:
        super().__init__(name)
        atexit.register(stop_discovery, self)
        self.role = name
        # rclpy's public way to these declares them all, and fails on an empty list.
        self._overridden = {key: each.value for key, each in self._parameter_overrides.items()}
        refuse_misspelt(self._overridden)
        self.values = ParameterValues(parameters_of(name), self._overridden)
        for key, parameter in parameters_of(name).items():
            described = ParameterDescriptor(description=parameter.description, read_only=True)
            self.declare_parameter(key, self.values[key], described, ignore_override=True)
        self._failed_callbacks = 0
        self._last_exception = ""
        self._last_exception_time = -math.inf
        self.timeline = Timeline(self)
        self.simulated: bool = self.get_parameter("use_sim_time").value
        self._lockstep = None
        if self.simulated:
            self._lockstep = self.create_publisher(Header, LOCKSTEP_TOPIC, NEWEST)
        self._steady_clock = Clock(clock_type=ClockType.STEADY_TIME)
        self._diagnostics = self.create_publisher(DiagnosticArray, "/diagnostics", 10)
        self.every(1.0, self.report)

    def create_publisher(self, *arguments: Any, **options: Any) -> Any:
        """As `Node`'s, less the default QoS event handlers, which slow every turn of the loop."""
        events = PublisherEventCallbacks(use_default_callbacks=False)
        return super().create_publisher(*arguments, **{"event_callbacks": events} | options)

    def create_subscription(self, *arguments: Any, **options: Any) -> Any:
        """As `Node`'s, less the same handlers."""
        events = SubscriptionEventCallbacks(use_default_callbacks=False)
        return super().create_subscription(*arguments, **{"event_callbacks": events} | options)

    def every(self, period: float, callback: Callable[[], None]) -> Any:
        """Return a timer on the steady clock, which goes on when simulated time stands still."""
        return self.create_timer(period, callback, clock=self._steady_clock)

    def soon(self, callback: Callable[[], object]) -> None:
        """Have the thread that spins this node call something. Any thread may ask."""
        if self.executor is not None:
            self.executor.create_task(callback)

    def hold_clock(self, period: float) -> None:
        """Ask the simulator to let only `period` seconds pass before this is called again."""
        if self._lockstep is not None:
            self.hold_clock_at(self.timeline.now() + period)

    def hold_clock_at(self, due: float) -> None:
        """As `hold_clock`, for a time on the timeline. The clock stops `SLACK` after it."""
        if self._lockstep is not None and self._lockstep.get_subscription_count():
            self._lockstep.publish(Header(stamp=self.timeline.stamp(due), frame_id=self.get_name()))

    def join_lockstep(self) -> None:
        """Have the simulator wait whenever this node is held up, if it is on simulated time."""
        if self.simulated:
            self.every(_STEP_PERIOD, lambda: self.hold_clock(_STEP_PERIOD))

    def health(self) -> tuple[str, dict[str, Any]]:
        """Return what is wrong (empty if nothing is), and figures to show beside it."""
        return "", {}

    def report(self) -> None:
        """Publish `health` on /diagnostics, and any callback that has failed."""
        try:
            problem, figures = self.health()
        except Exception as error:
            self.note_failure(error)
            problem = ""
            figures = {}
        if self._failed_callbacks:
            figures = figures | {
                "failed callbacks": self._failed_callbacks,
                "last failure": self._last_exception,
            }
        if time.monotonic() - self._last_exception_time < _FAILURE_SHOWN:
            problem = f"{problem} A callback failed: {self._last_exception}".strip()
        status = DiagnosticStatus(
            level=DiagnosticStatus.ERROR if problem else DiagnosticStatus.OK,
            name=self.get_fully_qualified_name(),
            hardware_id="geodf_ros",
            message=problem or "OK",
            values=[KeyValue(key=key, value=str(value)) for key, value in figures.items()],
        )
        message = DiagnosticArray(status=[status])
        message.header.stamp = self.timeline.stamp(self.timeline.now())
        self._diagnostics.publish(message)

    def wind_down(self) -> float:
        """Prepare to exit; return how many more seconds to spin, for last messages to go out."""
        return 0.0

    def note_failure(self, error: Exception) -> None:
        """Log an exception that a callback has let out, and keep it for the diagnostics."""
        self._failed_callbacks += 1
        self._last_exception = f"{error!a:.200}"
        self._last_exception_time = time.monotonic()
        trace = "".join(traceback.format_exception(error)).encode("ascii", "backslashreplace")
        self.get_logger().error(trace.decode(), throttle_duration_sec=5.0)

    def account_for_parameters(self) -> None:
        """Refuse or report what the node was given and, now that it is made, has not declared."""
        unused = [name for name in self._overridden if not self.has_parameter(name)]
        if reasons := explain_unused(unused, sys.argv):
            self.get_logger().warning(f"of no effect on this node: {'; '.join(reasons)}")


def set_period(timer: Any, period: float) -> None:
    """Give a timer another period in s, counted from now; the same period changes nothing."""
    if timer.timer_period_ns != round(period * 1e9):
        timer.timer_period_ns = round(period * 1e9)
        timer.reset()


def run_node(make_node: Callable[[], GeodfNode], shared_memory: bool = False) -> NoReturn:
    """Spin a node until SIGINT or SIGTERM. Bad parameters end it with one line and status 2.

    Once it spins, an exception from a callback is logged and shown in its diagnostics, and the node
    goes on: its end would take the scene and every goal with it.

    Args:
        make_node: called once ROS is up.
        shared_memory: whether Fast DDS may use it, which only a node outside the loop can afford.
    """
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: sys.exit(0))
    if not shared_memory:
        avoid_shared_memory()
    try:
        _start_ros()
        _spin(make_node())
    except (GeodfError, OSError, NameValidationException) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
    rclpy.shutdown()
    sys.stdout.flush()
    os._exit(0)  # tearing down numba and the bindings would take as long as loading them


def _start_ros() -> None:
    try:
        rclpy.init(signal_handler_options=SignalHandlerOptions.NO)
    except RuntimeError as error:  # which is what rcl's errors are, for a bad argument or file
        raise InputError(str(error)) from None


def _spin(node: GeodfNode) -> None:
    received: list[int] = []  # an Event's lock would deadlock when one signal interrupts another
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda number, _: received.append(number))
    node.account_for_parameters()
    executor = SingleThreadedExecutor()
    executor.add_node(node)
    gc.freeze()  # a full collection of all that start-up made would cost several periods
    sys.setswitchinterval(0.001)
    node.get_logger().info("ready")
    while not received:
        _spin_once(executor, node, 0.2)
    deadline = time.monotonic() + node.wind_down()
    while time.monotonic() < deadline:
        _spin_once(executor, node, 0.02)
    stop_discovery(node)
    node.destroy_node()


def _spin_once(executor: SingleThreadedExecutor, node: GeodfNode, timeout: float) -> None:
    try:
        executor.spin_once(timeout_sec=timeout)
    except Exception as error:
        if isinstance(error, MustStop) or not rclpy.ok():
            raise
        node.note_failure(error)
