"""A small blocking client of the planner node."""

import logging
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from geodf_interfaces import msg, srv
from geodf_interfaces.action import MoveTo
from rclpy.action import ActionClient
from rclpy.node import Node
from std_srvs.srv import Trigger

from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.moves import Follow
from geodf_ros.ros.client.action_call import ActionCall, Result, action_client
from geodf_ros.ros.client.connection import JUST_NOW, SILENT, Connection, call_soon
from geodf_ros.ros.client.follow_client import FollowTopics, RemoteTarget
from geodf_ros.ros.core.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.core.runtime import NEWEST
from geodf_ros.ros.messages.goals import goal_to_message
from geodf_ros.ros.messages.scenes import update_to_message
from geodf_ros.ros.messages.topics import (
    COMMAND_TOPIC,
    MOVE_ACTION,
    READY_SERVICE,
    REFERENCE_TOPIC,
    UPDATE_SCENE_SERVICE,
)

_READY_ANSWER = 1.0
"""Seconds after which a question for the planner counts as lost, and is asked again."""

_READING = 150.0
"""Seconds that an update may take to reach all the nodes. A small one may wait for a large."""


class Feedback(NamedTuple):
    """The geodesic distance that remains, and the measured errors in m and rad."""

    distance: float
    position_error: float
    orientation_error: float


class RemoteGoal(ActionCall):
    """A goal under way; `ArmClient.send` makes one.

    Attributes:
        step: of a program, from 0: the one under way, as last heard.
        activity: that step in words, such as `grasp 'cube'`.
    """

    def __init__(
        self,
        node: Node,
        action: ActionClient,
        goal: Request,
        on_feedback: Callable[[Feedback], None] | None,
        heartbeat: HeartbeatListener | None = None,
        on_step: Callable[[int, str], None] | None = None,
    ) -> None:
        self.step = 0
        self.activity = ""

        def pass_on(message: Any) -> None:
            is_new = (message.step, message.activity) != (self.step, self.activity)
            self.step = message.step
            self.activity = message.activity
            if is_new and on_step is not None:
                on_step(message.step, message.activity)
            if on_feedback is not None:
                on_feedback(Feedback(*(getattr(message, name) for name in Feedback._fields)))

        super().__init__(node, action, goal_to_message(goal), pass_on, heartbeat)


class ArmClient(Connection):
    """Sends goals and obstacles. It spins its own node and context, so it fits any program.

    Use it in a `with` block; leaving the block cancels every goal that it has sent. So does the
    end of the program, but not its being killed.

    Args:
        namespace: that of the nodes.
    """

    def __init__(self, namespace: str = "") -> None:
        super().__init__(namespace)
        self._action = action_client(self._node, MoveTo, MOVE_ACTION)
        self._scene = self._node.create_client(srv.UpdateScene, UPDATE_SCENE_SERVICE)
        self._met = ""
        self._following = FollowTopics(self._node)
        self._ready = self._node.create_client(Trigger, READY_SERVICE)  # last, as in the planner

    def wait_until_ready(self, timeout: float = 60.0) -> None:
        """Wait for three nodes that hear each other, and a resting arm that would follow them.

        Args:
            timeout: in s. After it, a `GeodfError` says what is missing.
        """
        heard: list[msg.Reference] = []
        listener = self._node.create_subscription(
            msg.Reference, REFERENCE_TOPIC, heard.append, NEWEST
        )
        deadline = time.monotonic() + timeout
        try:
            while missing := self._missing(heard[-1] if heard else None):
                if time.monotonic() > deadline:
                    raise GeodfError(f"not ready after {timeout:g} s: {missing}")
                time.sleep(0.02)
        finally:
            call_soon(self._node, lambda: self._node.destroy_subscription(listener))

    def send(
        self,
        goal: Request,
        on_feedback: Callable[[Feedback], None] | None = None,
        on_step: Callable[[int, str], None] | None = None,
    ) -> RemoteGoal:
        """Start a goal and return at once. It takes over from any that was sent before.

        Args:
            goal: a `Goal`, a `Straight`, a step of the hand or a `Program`.
            on_feedback: called at 20 Hz by another thread, until it raises.
            on_step: called likewise with the index and the words of each step that begins.

        Returns:
            A handle with which to wait for the result, or to cancel.
        """
        with self._open():
            self._action.wait_for_server(PATIENCE)
            return RemoteGoal(self._node, self._action, goal, on_feedback, self._heartbeat, on_step)

    def move(
        self,
        goal: Request,
        on_feedback: Callable[[Feedback], None] | None = None,
        on_step: Callable[[int, str], None] | None = None,
    ) -> Result:
        """As `send`, but wait for the goal to end, and return its result."""
        return self.send(goal, on_feedback, on_step).wait()

    def plan(self, goal: Request, start: Sequence[float] = ()) -> Result:
        """Plan a goal or a program in the planner's scene, and move nothing.

        Args:
            goal: as for `send`.
            start: joint positions in rad; by default where the arm comes to rest.

        Returns:
            What `move` would, with the timed `trajectory` if the goal can be reached.
        """
        message = goal_to_message(goal)
        message.plan_only = True
        message.start = list(map(float, start))
        with self._open():
            self._action.wait_for_server(PATIENCE)
            call = ActionCall(self._node, self._action, message, None, self._heartbeat)
        return call.wait()

    @contextmanager
    def follow(
        self,
        *,
        link: str = "",
        speed: float | None = None,
        constraints: Sequence[Task] = (),
        position_only: bool = False,
    ) -> Iterator[RemoteTarget]:
        """Follow a target for the length of a `with` block; leaving it brakes the arm.

        Args:
            link: what follows; by default the tool.
            speed: a share of the velocity limits; none takes the planner's default.
            constraints: tasks to keep throughout.
            position_only: keep the tool's orientation, whatever the targets say.

        Yields:
            The target, whose `set` and `set_twist` steer the arm.

        Raises:
            GoalError: the planner refuses, or a target is set after a fault has ended it.
        """
        request = Follow(link=link, speed=speed, constraints=constraints)
        with self._open():
            target = RemoteTarget(self._following, request, position_only, self._heartbeat)
        try:
            target.wait_until_begun()
            yield target
        finally:
            target.call.cancel()
            target.call.wait()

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
        self._meet_scene_service()
        response = self._request(self._scene, request, timeout=_READING, planner=self._met)
        if not response.accepted:
            raise InputError(response.message)
        if response.message:
            logging.getLogger(__name__).warning("scene update: %s", response.message)

    def _meet_scene_service(self) -> None:
        """Send a planner that is new to us empty updates, which may be lost, until one is answered.

        ROS drops a request until both ends have found each other, and lists a killed one as there.
        """
        began = time.monotonic()
        while not (planner := self._heartbeat.living(JUST_NOW)) or planner != self._met:
            try:
                self._request(self._scene, srv.UpdateScene.Request(), timeout=_READY_ANSWER)
                self._met = planner
            except GeodfError:
                patience = _READING if self._heartbeat.living(SILENT) else SILENT
                if self._closed.is_set() or time.monotonic() - began > patience:
                    raise

    def _missing(self, reference: msg.Reference | None) -> str:
        if not self._action.server_is_ready():
            return "no planner node; is it running, in this namespace and ROS_DOMAIN_ID?"
        if not self._scene.service_is_ready():
            return "the planner does not take scene updates yet"
        if reference is None:
            return "no controller node"
        if not self._node.count_publishers(COMMAND_TOPIC):
            return "no task-priority node"
        if not reference.ready:
            return reference.fault or "the arm has yet to settle"
        try:  # what is listed may be a node that was killed, so the planner itself must say
            answer = self._request(self._ready, Trigger.Request(), timeout=_READY_ANSWER)
        except GeodfError as error:
            return str(error)
        return "" if answer.success else answer.message
