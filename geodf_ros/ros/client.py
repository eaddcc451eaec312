"""A small blocking client of the planner node."""

import queue
import threading
import time
import traceback
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import rclpy
from geodf_interfaces import msg, srv
from geodf_interfaces.action import MoveTo
from rclpy.action import ActionClient
from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node
from rclpy.signals import SignalHandlerOptions

from geodf_ros.codes import Code
from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.planner import READY_TIMEOUT
from geodf_ros.ros.goal_messages import goal_to_message
from geodf_ros.ros.loop_messages import has_heard
from geodf_ros.ros.runtime import NEWEST
from geodf_ros.ros.scene_messages import update_to_message

_SILENCE = READY_TIMEOUT + 1.0
"""Feedback comes at 20 Hz once a goal has begun; after so many seconds without, none will."""

_WATCH_PERIOD = 0.1


class Feedback(NamedTuple):
    """The geodesic distance that remains, and the measured errors in m and rad."""

    distance: float
    position_error: float
    orientation_error: float


@dataclass(frozen=True)
class Result:
    """How a goal ended. The fields are those of the action's result, in m, rad and s."""

    code: Code
    message: str
    position_error: float = 0.0
    orientation_error: float = 0.0
    duration: float = 0.0
    length: float = 0.0
    line_length: float = 0.0

    @property
    def reached(self) -> bool:
        """Whether the arm is at the goal."""
        return self.code == Code.REACHED


class GoalHandle:
    """A goal under way; `ArmClient.send` makes one."""

    def __init__(
        self,
        node: Node,
        action: ActionClient,
        goal: Goal,
        on_feedback: Callable[[Feedback], None] | None,
    ) -> None:
        # Every request is made on the executor's thread. rclpy notes a request only after sending
        # it, so from another thread a quick answer could be dropped.
        self._node, self._executor, self._cancelled = node, node.executor, False
        self._on_feedback, self._silence = on_feedback, 0.0
        self._result: Result | None = None
        self._handle: Any = None
        self._ended = threading.Event()
        self._executor.create_task(self._send, action, goal_to_message(goal))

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
        self._executor.create_task(self._pass_on_cancel)

    def _send(self, action: ActionClient, message: MoveTo.Goal) -> None:
        self._watchdog = self._node.create_timer(_WATCH_PERIOD, self._watch)
        action.send_goal_async(message, self._feed_back).add_done_callback(self._accept)

    def _watch(self) -> None:
        """Count silence by ticks, so that a stall of this process is not blamed on the planner."""
        self._silence += _WATCH_PERIOD
        if self._silence > _SILENCE:
            self.cancel()  # in case it is only held up
            self._finish(Result(Code.PLANNER_LOST, "The planner node stopped answering."))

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
            self._on_feedback(Feedback(*(getattr(message.feedback, f) for f in Feedback._fields)))
        except Exception:  # it would end the thread that is to bring the result, or a cancel
            traceback.print_exc()
            self._on_feedback = None

    def _end(self, future: Any) -> None:
        result = future.result().result
        fields = {name: getattr(result, name) for name in result.get_fields_and_field_types()}
        # A result that the server has forgotten arrives empty, and must not read as REACHED.
        fields["code"] = Code(result.code) if result.message else Code.PLANNER_LOST
        self._handle = None
        self._finish(Result(**fields))

    def _finish(self, result: Result) -> None:
        if self._result is None:
            self._result = result
            self._node.destroy_timer(self._watchdog)
            self._ended.set()


class ArmClient:
    """Sends goals and obstacles. It spins its own node and context, so it fits any program.

    Use it in a `with` block; leaving the block cancels a goal that is still under way.
    """

    def __init__(self, namespace: str = "") -> None:
        self._context = rclpy.Context()
        rclpy.init(args=[], context=self._context, signal_handler_options=SignalHandlerOptions.NO)
        self._node = rclpy.create_node("geodf_client", namespace=namespace, context=self._context)
        self._action = ActionClient(self._node, MoveTo, "geodf/move_to")
        self._scene = self._node.create_client(srv.UpdateScene, "geodf/update_scene")
        self._latest: GoalHandle | None = None
        self._closed = threading.Event()
        self._executor = SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self._node)
        self._thread = threading.Thread(target=self._spin, daemon=True)
        self._thread.start()

    def __enter__(self) -> "ArmClient":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def wait_until_ready(self, timeout: float = 60.0) -> None:
        """Wait for three nodes that hear each other and a resting arm, or say what is missing."""
        heard: list[msg.Reference] = []
        listener = self._node.create_subscription(
            msg.Reference, "geodf/reference", heard.append, NEWEST
        )
        deadline = time.monotonic() + timeout
        try:
            while missing := self._missing(heard[-1] if heard else None):
                if time.monotonic() > deadline:
                    raise GeodfError(f"not ready after {timeout:g} s: {missing}")
                time.sleep(0.02)
        finally:
            self._executor.create_task(self._node.destroy_subscription, listener)

    def send(self, goal: Goal, on_feedback: Callable[[Feedback], None] | None = None) -> GoalHandle:
        """Start a goal and return at once. Another thread calls `on_feedback`, until it raises."""
        self._action.wait_for_server(_SILENCE)
        self._latest = GoalHandle(self._node, self._action, goal, on_feedback)
        return self._latest

    def move(self, goal: Goal, on_feedback: Callable[[Feedback], None] | None = None) -> Result:
        """Send a goal and return its result."""
        return self.send(goal, on_feedback).wait()

    def update_scene(
        self, obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
    ) -> None:
        """Add, move or remove obstacles, or raise an `InputError` and leave the scene as it was."""
        request = srv.UpdateScene.Request(update=update_to_message(obstacles, remove, clear))
        answers: queue.SimpleQueue = queue.SimpleQueue()
        if self._scene.wait_for_service(_SILENCE):
            self._executor.create_task(
                lambda: self._scene.call_async(request).add_done_callback(answers.put)
            )
        try:
            response = answers.get(timeout=_SILENCE).result()
        except queue.Empty:
            raise GeodfError("the planner node does not answer") from None
        if not response.accepted:
            raise InputError(response.message)

    def close(self) -> None:
        """Cancel the goal under way, if any, and leave ROS."""
        if self._closed.is_set():
            return
        if self._latest is not None and not self._latest.done:
            self._latest.cancel()
            self._latest.wait()
        self._closed.set()
        self._executor.wake()
        self._thread.join()
        self._action.destroy()
        self._node.destroy_node()
        self._context.try_shutdown()

    def _spin(self) -> None:
        while not self._closed.is_set():
            self._executor.spin_once(timeout_sec=0.2)

    def _missing(self, reference: msg.Reference | None) -> str:
        if not self._action.server_is_ready():
            return "no planner node; is it running, in this namespace and ROS_DOMAIN_ID?"
        if reference is None:
            return "no controller node"
        if not self._node.count_publishers("geodf/command"):
            return "no task-priority node"
        if not reference.ready:
            return reference.fault or "the arm has yet to settle"
        return "" if has_heard(reference) else "the nodes have yet to find each other"
