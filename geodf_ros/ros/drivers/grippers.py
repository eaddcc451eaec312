"""Grippers that are driven through an action: franka_gripper, and ros2_control's controller.

Their messages have no wheels, so each driver imports its own when it is made. Neither ever cancels
a goal: franka_gripper answers a cancel by stopping the hand, which lets go.
"""

import importlib
import math
from abc import ABC, abstractmethod
from typing import Any

from rclpy.action import ActionClient
from sensor_msgs.msg import JointState

from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import InputError
from geodf_ros.motion.gripper import GripperCommand, GripperState
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode
from geodf_ros.ros.drivers.gripper_link import SILENCE

UNMEASURED = -1.0
"""The width until the first joint state has come."""

_PATIENCE = 3.0
"""Seconds that a command may take beyond the fingers' travel."""

_RATTLE = 1e-3
_PRESSING = 1.0
"""Closing fingers that keep within `_RATTLE` m for this many seconds have met something."""


class ActionGripper(ABC):
    """Runs one goal at a time, and judges each by the width that is measured after it.

    Args:
        node: must call `poll` regularly.
        states: the topic of the fingers' joint states.
    """

    def __init__(self, node: GeodfNode, states: str) -> None:
        self._node = node
        self._topic = states
        self._joint_states = PolledSubscription(node, JointState, states, NEWEST)
        self._clients: dict[str, ActionClient] = {}
        self._state = GripperState(UNMEASURED)
        self._measured = -math.inf
        self._command: GripperCommand | None = None
        self._next: GripperCommand | None = None
        self._accepted: Any = None
        self._result: Any = None
        self._deadline = math.inf

    def start(self, command: GripperCommand) -> None:
        """Take a command. It begins once the one that is running has ended."""
        self._next = command

    def state(self) -> GripperState:
        """Return the newest state."""
        if absence := self._absence():
            return self._state._replace(busy=False, fault=Outcome(Code.GRIPPER_LOST, absence))
        if self._next is not None:
            return self._state._replace(busy=True, fault=None)
        return self._state

    def poll(self) -> None:
        """Take in the driver's answers and joint states, and send the command that waits."""
        now = self._node.timeline.now()
        answered = self._result is not None and self._result.done()
        taken = self._joint_states.take()
        width = self._width(taken[0]) if taken else math.nan
        if math.isfinite(width):
            self._measured = now
            self._take_width(max(width, 0.0), self._presses(width, now) or answered)
        if self._state.busy:
            self._follow_goal(now)
        if self._absence() and (self._state.busy or self._next is not None):
            self._next = None
            self._fail("The gripper's driver was lost during a command.")
        if self._next is not None and not self._state.busy:
            self._send(self._next, now)

    @abstractmethod
    def _goal(self, command: GripperCommand) -> tuple[ActionClient, Any]:
        """Return the action for a command, and its goal."""

    @abstractmethod
    def _width(self, message: JointState) -> float:
        """Return the width in m, or NaN if the message does not tell it."""

    @abstractmethod
    def _complaint(self, result: Any) -> str:
        """Return why the driver holds that a goal failed, or nothing."""

    def _presses(self, width: float, now: float) -> bool:
        """Whether a grasp has come to its end, though the driver has not said so."""
        return False

    def _connect(self, package: str, action: str, name: str) -> tuple[ActionClient, Any]:
        """Return a client of an action, and the class of its goals."""
        try:
            kind = getattr(importlib.import_module(f"{package}.action"), action)
        except (ImportError, AttributeError):
            raise InputError(
                f"this gripper needs {package}/action/{action}: source the workspace that has it"
            ) from None
        self._clients[name] = ActionClient(self._node, kind, name)
        return self._clients[name], kind.Goal

    def _absence(self) -> str:
        if abs(self._node.timeline.now() - self._measured) > SILENCE:
            return f"The fingers' joint states do not come on {self._topic}."
        missing = [name for name, client in self._clients.items() if not client.server_is_ready()]
        return f"Nothing serves the action {missing[0]}." if missing else ""

    def _send(self, command: GripperCommand, now: float) -> None:
        client, goal = self._goal(command)
        self._accepted = client.send_goal_async(goal)
        self._command = command
        self._next = None
        travel = max(self._state.width, command.width)
        self._deadline = now + travel / command.speed + _PATIENCE
        self._state = GripperState(self._state.width, busy=True)

    def _follow_goal(self, now: float) -> None:
        if now > self._deadline:
            self._fail("The gripper's driver did not end the command in time.")
        elif self._result is None and self._accepted.done():
            if self._accepted.result().accepted:
                self._result = self._accepted.result().get_result_async()
            else:
                self._fail("The gripper's driver rejected the command.")

    def _take_width(self, width: float, ended: bool) -> None:
        if self._command is None:
            self._state = self._state._replace(width=width)
        elif not ended:
            self._state = self._command.since(self._state, width)
        elif self._settled(width):
            self._state = self._verdict(self._command, width)
            self._result = None
        else:
            self._state = self._state._replace(width=width)

    def _settled(self, width: float) -> bool:
        """Whether two widths agree: the newest may have been measured before the goal ended."""
        return abs(width - self._state.width) < 2e-4

    def _verdict(self, command: GripperCommand, width: float) -> GripperState:
        state = command.ended(width)
        answer = self._result.result()
        if state.fault or answer is None or not (complaint := self._complaint(answer.result)):
            return state
        code = Code.GRASP_MISSED if command.force else Code.STALLED
        return GripperState(width, fault=Outcome(code, complaint))

    def _fail(self, why: str) -> None:
        self._state = GripperState(self._state.width, fault=Outcome(Code.STALLED, why))
        self._result = None


class FrankaGripper(ActionGripper):
    """The Franka Hand, through the `move` and `grasp` actions of franka_gripper."""

    def __init__(self, node: GeodfNode, name: str = "") -> None:
        name = name or "franka_gripper"
        super().__init__(node, f"{name}/joint_states")
        self._move = self._connect("franka_msgs", "Move", f"{name}/move")
        self._grasp = self._connect("franka_msgs", "Grasp", f"{name}/grasp")

    def _goal(self, command: GripperCommand) -> tuple[ActionClient, Any]:
        client, make_goal = self._grasp if command.force else self._move
        goal = make_goal(width=command.width, speed=command.speed)
        if command.force:
            goal.force = command.force
            goal.epsilon.inner = command.tolerance
            goal.epsilon.outer = command.tolerance
        return client, goal

    def _width(self, message: JointState) -> float:
        return sum(message.position) if len(message.position) == 2 else math.nan

    def _complaint(self, result: Any) -> str:
        return "" if result.success else f"franka_gripper failed: {result.error or 'no reason'}."


class ParallelGripper(ActionGripper):
    """parallel_gripper_controller, on one finger's joint, which the other finger mimics.

    That controller only goes to positions. So a grasp sends the fingers shut, and they press for
    as long as the object stops them.
    """

    def __init__(self, node: GeodfNode, name: str = "") -> None:
        super().__init__(node, node.values["finger_states_topic"])
        action = f"{name or 'gripper_controller'}/gripper_cmd"
        self._action = self._connect("control_msgs", "ParallelGripperCommand", action)
        self._joint = ""
        self._resting = UNMEASURED
        self._moved = 0.0

    def _presses(self, width: float, now: float) -> bool:
        """The controller knows a stall by the velocity, so it misses fingers that rattle."""
        grasps = self._result is not None and self._command is not None and self._command.force
        if not grasps or abs(width - self._resting) > _RATTLE:
            self._resting = width
            self._moved = now
        return now - self._moved > _PRESSING

    def _goal(self, command: GripperCommand) -> tuple[ActionClient, Any]:
        client, make_goal = self._action
        target = JointState(
            name=[self._joint],
            position=[0.0 if command.force else command.width / 2],
            velocity=[command.speed / 2],
            effort=[command.force] if command.force else [],
        )
        return client, make_goal(command=target)

    def _width(self, message: JointState) -> float:
        for name, position in zip(message.name, message.position, strict=False):
            if name.endswith(self._node.values["finger_joint"]):
                self._joint = name
                return 2 * position
        return math.nan

    def _complaint(self, result: Any) -> str:
        ended = result.reached_goal or result.stalled
        return "" if ended else "The gripper's controller gave the command up."


DRIVERS = {"franka": FrankaGripper, "parallel": ParallelGripper}
