"""A small blocking client of the planner node."""

import time
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from geodf_interfaces import msg, srv
from geodf_interfaces.action import MoveTo
from rclpy.action import ActionClient
from rclpy.node import Node

from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.planning.goal import Goal
from geodf_ros.ros.action_call import ActionCall, Result, action_client
from geodf_ros.ros.connection import Connection, call_soon
from geodf_ros.ros.goal_messages import goal_to_message
from geodf_ros.ros.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.loop_messages import has_heard
from geodf_ros.ros.runtime import NEWEST
from geodf_ros.ros.scene_messages import update_to_message

__all__ = ["ArmClient", "Feedback", "GoalHandle", "Result"]


class Feedback(NamedTuple):
    """The geodesic distance that remains, and the measured errors in m and rad."""

    distance: float
    position_error: float
    orientation_error: float


class GoalHandle(ActionCall):
    """A goal under way; `ArmClient.send` makes one."""

    def __init__(
        self,
        node: Node,
        action: ActionClient,
        goal: Goal,
        on_feedback: Callable[[Feedback], None] | None,
        heartbeat: HeartbeatListener | None = None,
    ) -> None:
        def pass_on(message: Any) -> None:
            if on_feedback is not None:
                on_feedback(Feedback(*(getattr(message, name) for name in Feedback._fields)))

        super().__init__(node, action, goal_to_message(goal), pass_on, heartbeat)


class ArmClient(Connection):
    """Sends goals and obstacles. It spins its own node and context, so it fits any program.

    Use it in a `with` block; leaving the block cancels a goal that is still under way.

    Args:
        namespace: that of the nodes.
    """

    def __init__(self, namespace: str = "") -> None:
        super().__init__(namespace)
        self._action = action_client(self._node, MoveTo, "geodf/move_to")
        self._scene = self._node.create_client(srv.UpdateScene, "geodf/update_scene")

    def wait_until_ready(self, timeout: float = 60.0) -> None:
        """Wait for three nodes that hear each other, and a resting arm that would follow them.

        Args:
            timeout: in s. After it, a `GeodfError` says what is missing.
        """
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
            call_soon(self._node, lambda: self._node.destroy_subscription(listener))

    def send(self, goal: Goal, on_feedback: Callable[[Feedback], None] | None = None) -> GoalHandle:
        """Start a goal and return at once. It takes over from any that was sent before.

        Args:
            goal: where to go.
            on_feedback: called at 20 Hz by another thread, until it raises.

        Returns:
            A handle with which to wait for the result, or to cancel.
        """
        self._action.wait_for_server(PATIENCE)
        self._latest = GoalHandle(self._node, self._action, goal, on_feedback, self._heartbeat)
        return self._latest

    def move(self, goal: Goal, on_feedback: Callable[[Feedback], None] | None = None) -> Result:
        """As `send`, but wait for the goal to end, and return its result."""
        return self.send(goal, on_feedback).wait()

    def update_scene(
        self, obstacles: Iterable[Obstacle] = (), remove: Iterable[str] = (), clear: bool = False
    ) -> None:
        """Change the scene, or raise an `InputError` and leave it as it was.

        Args:
            obstacles: to add, or to move if the scene has their names.
            remove: names of obstacles to take out.
            clear: first take out all.
        """
        request = srv.UpdateScene.Request(update=update_to_message(obstacles, remove, clear))
        response = self._request(self._scene, request)
        if not response.accepted:
            raise InputError(response.message)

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
