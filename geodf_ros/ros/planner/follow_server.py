"""The `Follow` action, and the two topics on which its targets come."""

import time
from collections.abc import Callable, Iterator, Mapping
from typing import Any
from weakref import WeakSet

from geodf_interfaces import action
from geometry_msgs.msg import PoseStamped, TwistStamped
from rclpy.qos import QoSProfile, ReliabilityPolicy

from geodf_ros.motion.signals import Reference
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.moves import Follow
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.messages.fields import components
from geodf_ros.ros.messages.tasks import task_from_message
from geodf_ros.ros.messages.topics import FOLLOW_ACTION, POSE_TOPIC, TWIST_TOPIC
from geodf_ros.ros.planner.action_server import PlannerAction

_BACKLOG = QoSProfile(depth=20, reliability=ReliabilityPolicy.BEST_EFFORT)


class FollowServer(PlannerAction):
    """Serves geodf/follow. Targets that come while nothing follows are thrown away."""

    def __init__(
        self,
        node: GeodfNode,
        planner: Planner,
        tasks: Mapping[str, type[Task]],
        step: Callable[[], object],
    ) -> None:
        super().__init__(node, action.Follow, FOLLOW_ACTION, planner, step)
        self._tasks = tasks
        self._position_only: WeakSet[GoalHandle] = WeakSet()
        self._poses = PolledSubscription(node, PoseStamped, POSE_TOPIC, _BACKLOG)
        self._twists = PolledSubscription(node, TwistStamped, TWIST_TOPIC, _BACKLOG)

    def submit(self, message: action.Follow.Goal) -> GoalHandle:
        """Begin to follow a new target."""
        constraints = [task_from_message(each, self._tasks) for each in message.constraints]
        request = Follow(link=message.link, speed=message.speed or None, constraints=constraints)
        self._hand_on()  # what has come so far is not meant for this goal
        handle = self._planner.submit(request)
        if message.position_only:
            self._position_only.add(handle)
        return handle

    def before_step(self, reference: Reference | None) -> None:
        """Hand on the targets that have come."""
        if self._open:
            self._hand_on()

    def feedback(self, handle: GoalHandle) -> action.Follow.Feedback:
        """Return the target's status."""
        status = handle.goal.target.status
        return action.Follow.Feedback(**status._asdict() | {"state": int(status.state)})

    def fill_result(self, result: action.Follow.Result, handle: GoalHandle) -> None:
        """Set the last errors and the duration."""
        result.position_error = handle.goal.target.status.position_error
        result.orientation_error = handle.goal.target.status.orientation_error
        result.duration = float(handle.duration)

    def _hand_on(self) -> None:
        """Every open goal gets each target: a newer one may yet be refused."""
        handles = self.handles
        for message, place in self._arrivals(self._poses):
            for handle in handles:
                is_free = handle in self._position_only
                turn = None if is_free else components(message.pose.orientation)
                handle.goal.target.set(components(message.pose.position), turn, **place)
        for message, place in self._arrivals(self._twists):
            for handle in handles:
                twist = map(components, (message.twist.linear, message.twist.angular))
                handle.goal.target.set_twist(*twist, **place)

    def _arrivals(self, topic: PolledSubscription) -> Iterator[tuple[Any, dict[str, Any]]]:
        """Yield each message with its frame and stamp. Without a stamp, its arrival counts."""
        timeline = self._node.timeline
        while taken := topic.take():
            message, arrived = taken
            stamp = timeline.seconds_or_none(message.header.stamp)
            if stamp is None and not self._node.simulated:
                stamp = timeline.now() - max(time.time_ns() - arrived, 0) / 1e9
            yield message, {"frame": message.header.frame_id, "stamp": stamp}
