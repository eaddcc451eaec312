"""The two ends of the topics between the planner and whatever drives the fingers."""

import math
import time
from typing import Any

from geodf_interfaces import msg
from rclpy.qos import QoSProfile

from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import InputError
from geodf_ros.motion.gripper import Gripper, GripperCommand, GripperState
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode
from geodf_ros.ros.messages.topics import GRIPPER_COMMAND_TOPIC, GRIPPER_STATE_TOPIC
from geodf_ros.ros.planner.part import PlannerPart

STATE_PERIOD = 0.1
COMMAND_LIFE = 0.5
SILENCE = 1.0
"""In s. STATE_PERIOD + COMMAND_LIFE < SILENCE, so a command that the planner has given up on is
never carried out afterwards: a driver that wakes up late does not open the hand."""

_DISCOVERY = 3.0
"""For how many seconds after its start the planner waits to hear of a hand."""

_CODES = frozenset(Code)
_NO_DRIVER = Outcome(Code.GRIPPER_LOST, "No gripper node answers.")
_NOT_TAKEN = Outcome(Code.STALLED, "The gripper node did not take the command in time.")


class GripperLink(PlannerPart):
    """The planner's `Gripper`. It is lost until a driver speaks, and whenever that falls silent.

    Args:
        node: the planner's.
        width: what to report until one has been measured, in m.
    """

    def __init__(self, node: GeodfNode, width: float) -> None:
        self._timeline = node.timeline
        self._logger = node.get_logger()
        self._commands = node.create_publisher(msg.GripperCommand, GRIPPER_COMMAND_TOPIC, 1)
        self._states = PolledSubscription(node, msg.GripperState, GRIPPER_STATE_TOPIC, NEWEST)
        self._state = GripperState(width)
        self._heard: float | None = None
        self._started = time.monotonic()
        self._unanswered: msg.GripperCommand | None = None

    def start(self, command: GripperCommand) -> None:
        """Send a command, which is sent again until the driver has it."""
        self._unanswered = msg.GripperCommand(
            id=time.time_ns(),
            width=float(command.width),
            force=float(command.force),
            speed=float(command.speed),
            tolerance=float(command.tolerance),
            stamp=self._timeline.stamp(self._timeline.now()),
        )
        self._commands.publish(self._unanswered)

    def state(self) -> GripperState:
        """Return the driver's newest state."""
        now = self._timeline.now()
        self._listen(now)
        if self._heard is None or now - self._heard > SILENCE:
            return self._state._replace(busy=False, fault=_NO_DRIVER)
        if self._unanswered is None:
            return self._state
        if self._age(self._unanswered) < SILENCE:
            return self._state._replace(busy=True, fault=None)
        return self._state._replace(busy=False, fault=_NOT_TAKEN)

    def hindrance(self) -> Outcome | None:
        """Hold the first goals back until a driver that is there has had time to speak."""
        is_early = self._heard is None and time.monotonic() - self._started < _DISCOVERY
        return _NO_DRIVER if is_early else None

    def watch(self) -> None:
        """Repeat a command that has not been answered, while it may still be carried out."""
        self._listen(self._timeline.now())
        if self._unanswered is not None and self._age(self._unanswered) < COMMAND_LIFE:
            self._commands.publish(self._unanswered)

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a driver that has been there and is lost. An arm may well have none."""
        state = self.state()
        if self._heard is None:
            return "", {"gripper": "none"}
        lost = state.fault is not None and state.fault.code == Code.GRIPPER_LOST
        problem = state.fault.message if state.fault and lost else ""
        return problem, {"gripper": "holding" if state.holding else f"{state.width:.4f} m"}

    def _age(self, command: msg.GripperCommand) -> float:
        """Return the seconds since it was first sent, or by which the clock has gone back."""
        return abs(self._timeline.now() - self._timeline.seconds(command.stamp))

    def _listen(self, now: float) -> None:
        if self._heard is not None:
            self._heard = min(self._heard, now)
        if not (taken := self._states.take()):
            return
        message = taken[0]
        if message.code not in _CODES or not math.isfinite(message.width):
            self._logger.error("gripper state ignored: its code or its width is none", once=True)
            return
        fault = Outcome(Code(message.code), message.message) if message.code else None
        width = message.width if message.width >= 0 else self._state.width
        self._state = GripperState(width, message.busy, message.holding, fault)
        self._heard = now
        if self._unanswered is not None and message.id == self._unanswered.id:
            self._unanswered = None


class GripperServer:
    """Puts a `Gripper` on the topics, in the gripper node and in the simulator."""

    def __init__(self, node: GeodfNode, gripper: Gripper) -> None:
        self._node = node
        self._gripper = gripper
        self._commands = PolledSubscription(
            node, msg.GripperCommand, GRIPPER_COMMAND_TOPIC, QoSProfile(depth=1)
        )
        self._states = node.create_publisher(msg.GripperState, GRIPPER_STATE_TOPIC, NEWEST)
        self._id = 0
        self._news: tuple[object, ...] = ()
        self._published = 0.0

    def tick(self, now: float) -> None:
        """Start a new command, and publish the state if there is news or it is due."""
        if (taken := self._commands.take()) and taken[0].id != self._id:
            self._start(taken[0], now)
        state = self._gripper.state()
        news = (self._id, state.busy, state.holding, state.fault)
        if news == self._news and abs(now - self._published) < STATE_PERIOD:
            return
        self._news = news
        self._published = now
        message = msg.GripperState(
            id=self._id, width=state.width, busy=state.busy, holding=state.holding
        )
        if state.fault:
            message.code = int(state.fault.code)
            message.message = state.fault.message
        self._states.publish(message)

    def _start(self, message: msg.GripperCommand, now: float) -> None:
        age = now - self._node.timeline.seconds(message.stamp)
        try:
            if abs(age) > COMMAND_LIFE:
                raise InputError(f"it is {age:.2f} s old by this node's clock")
            command = GripperCommand(message.width, message.force, message.speed, message.tolerance)
        except InputError as error:
            self._node.get_logger().error(f"gripper command ignored: {error}")
            return
        self._gripper.start(command)
        self._id = message.id
