"""The client's end of one goal of any action whose result has a `code` and a `message`."""

import threading
import time
import traceback
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np
from action_msgs.msg import GoalStatus
from rclpy.action import ActionClient
from rclpy.node import Node

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.ros.client.connection import OPEN_CALLS, call_soon
from geodf_ros.ros.core.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.core.runtime import ACTION_QUEUES
from geodf_ros.ros.messages.fields import ros_time

_WATCH_PERIOD = 0.1

_UNANSWERED = 10 * PATIENCE
"""Seconds after which a request that a living server has not acknowledged counts as dropped."""


class Trajectory(NamedTuple):
    """A planned motion from rest to rest.

    Attributes:
        times: in s from the start, shape (k,).
        positions: in rad, shape (k, n).
        velocities: in rad/s, shape (k, n).
        step_ends: the row at which each step ends.
    """

    times: Array
    positions: Array
    velocities: Array
    step_ends: tuple[int, ...] = ()

    @classmethod
    def from_message(cls, message: Any, step_ends: Sequence[int] = ()) -> "Trajectory":
        """Return that of a trajectory_msgs/JointTrajectory."""
        times = [p.time_from_start.sec + p.time_from_start.nanosec / 1e9 for p in message.points]
        positions = np.array([point.positions for point in message.points])
        velocities = np.array([point.velocities for point in message.points])
        return cls(np.array(times), positions, velocities, tuple(step_ends))


@dataclass(frozen=True)
class Result:
    """How a goal ended.

    Attributes:
        code: `Code.REACHED`, or why not.
        message: one sentence: what happened, and what to do about it.
        position_error: of the measured arm, in m.
        orientation_error: of the measured arm, in rad.
        duration: from the planner's taking the goal up, in s.
        length: of the commanded path, under the metric.
        line_length: of the straight joint line between the same ends.
        first_motion_time: from the planner's taking the goal up to its first command, in s.
        step: of a program, from 0: the one at which it ended.
        trajectory: for a goal that was only planned, the timed motion.
    """

    code: Code
    message: str
    position_error: float = 0.0
    orientation_error: float = 0.0
    duration: float = 0.0
    length: float = 0.0
    line_length: float = 0.0
    first_motion_time: float = 0.0
    step: int = 0
    trajectory: Trajectory | None = None

    @property
    def reached(self) -> bool:
        """Whether the arm is at the goal."""
        return self.code == Code.REACHED


def action_client(node: Node, kind: type, name: str) -> ActionClient:
    """Return a client of the action `name` that drops no answer in a burst of goals."""
    return ActionClient(node, kind, name, **ACTION_QUEUES)


class ActionCall:
    """A goal under way. It always ends, even if its server dies. Goals leave in the order made.

    Args:
        node: the client's, spun by another thread.
        action: from `action_client`.
        message: the action's goal.
        on_feedback: gets each feedback message on the spinning thread, until it raises.
        heartbeat: the server's. Without one, only feedback shows that the server lives.
    """

    _LOST = Outcome(Code.PLANNER_LOST, "The planner node stopped answering.")

    def __init__(
        self,
        node: Node,
        action: ActionClient,
        message: Any,
        on_feedback: Callable[[Any], None] | None = None,
        heartbeat: HeartbeatListener | None = None,
    ) -> None:
        self._node = node
        self._on_feedback = on_feedback
        self._heartbeat = heartbeat
        self._server = ""
        self._beats = 0
        self._silence = 0.0
        self._unanswered = 0.0
        self._cancelled = False
        self._handle: Any = None
        self._result: Result | None = None
        self._ended = threading.Event()
        if hasattr(message, "sent"):
            message.sent = ros_time(time.time())
        OPEN_CALLS.setdefault(node, []).append(self)
        call_soon(node, lambda: self._send(action, message))

    @property
    def done(self) -> bool:
        """Whether the goal has ended."""
        return self._ended.is_set()

    def wait(self, timeout: float | None = None) -> Result:
        """Return the result. After `timeout` seconds raise `TimeoutError`; the goal goes on."""
        if not self._ended.wait(timeout):
            raise TimeoutError(f"the goal has not ended after {timeout:g} s")
        assert self._result is not None
        return self._result

    def cancel(self) -> None:
        """Ask the arm to brake; `wait` returns once it rests."""
        self._cancelled = True
        if not self.done:
            call_soon(self._node, self._pass_on_cancel)

    def _decode(self, message: Any) -> Result:
        """Return the action's result, of which fields that `Result` lacks are left out."""
        names = [field.name for field in fields(Result) if hasattr(message, field.name)]
        values = {name: getattr(message, name) for name in names}
        if (planned := values.pop("trajectory", None)) and planned.points:
            values["trajectory"] = Trajectory.from_message(planned, message.step_ends)
        values["code"] = Code(message.code)
        return Result(**values)

    def _send(self, action: ActionClient, message: Any) -> None:
        if self._heartbeat is not None:
            self._beats = self._heartbeat.newest()[1]  # an earlier one may be a dead server's
        self._watchdog = self._node.create_timer(_WATCH_PERIOD, self._watch)
        try:
            action.send_goal_async(message, self._feed_back).add_done_callback(self._accept)
        except Exception as error:  # such as a name that is not Unicode
            self._finish(Result(Code.INVALID_GOAL, f"The goal cannot be sent: {error!r:.200}."))

    def _watch(self) -> None:
        """Count silence by ticks, so that a stall of this process is not blamed on the server."""
        self._silence = 0.0 if self._has_beaten() else self._silence + _WATCH_PERIOD
        self._unanswered += _WATCH_PERIOD * (self._handle is None)
        if self._silence > PATIENCE or self._unanswered > _UNANSWERED:
            self.cancel()  # in case it is only held up
            self._finish(Result(*self._LOST))

    def _has_beaten(self) -> bool:
        """Return whether the server that got the goal has beaten since the last call."""
        if self._heartbeat is None:
            return False
        server, beats = self._heartbeat.newest()
        if beats == self._beats:
            return False
        self._beats = beats
        self._server = self._server or server
        return server == self._server

    def _pass_on_cancel(self) -> None:
        if self._cancelled and self._handle is not None:
            self._handle.cancel_goal_async()

    def _accept(self, future: Any) -> None:
        self._handle = future.result()
        self._handle.get_result_async().add_done_callback(self._end)
        self._pass_on_cancel()

    def _feed_back(self, message: Any) -> None:
        self._silence = 0.0
        if self._on_feedback is None:
            return
        try:
            self._on_feedback(message.feedback)
        except Exception:  # it would end the thread that is to bring the result, or a cancel
            traceback.print_exc()
            self._on_feedback = None

    def _end(self, future: Any) -> None:
        response = future.result()
        self._handle = None
        # A result that the server has forgotten arrives empty, and must not read as REACHED.
        forgotten = response.status == GoalStatus.STATUS_UNKNOWN or not response.result.message
        self._finish(Result(*self._LOST) if forgotten else self._decode(response.result))

    def _finish(self, result: Result) -> None:
        if self._result is None:
            self._result = result
            self._node.destroy_timer(self._watchdog)
            OPEN_CALLS[self._node].remove(self)
            self._ended.set()
