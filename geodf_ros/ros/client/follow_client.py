"""The client's end of following: a `Target` whose poses and twists go out on topics."""

import threading
from typing import Any

from geodf_interfaces import action
from geometry_msgs.msg import Point, PoseStamped, Quaternion, TwistStamped, Vector3
from rclpy.node import Node

from geodf_ros.errors import GoalError, InputError
from geodf_ros.planning.following.target import (
    FollowState,
    FollowStatus,
    PoseSample,
    Target,
    TwistSample,
)
from geodf_ros.planning.moves import Follow
from geodf_ros.ros.client.action_call import ActionCall, Result, action_client
from geodf_ros.ros.core.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.messages.fields import named, ros_time
from geodf_ros.ros.messages.tasks import task_to_message
from geodf_ros.ros.messages.topics import FOLLOW_ACTION, POSE_TOPIC, TWIST_TOPIC


class FollowTopics:
    """The action and the publishers. They are made early, since finding the planner takes time."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self.action = action_client(node, action.Follow, FOLLOW_ACTION)
        self.poses = node.create_publisher(PoseStamped, POSE_TOPIC, 10)
        self.twists = node.create_publisher(TwistStamped, TWIST_TOPIC, 10)


class RemoteTarget(Target):
    """What `ArmClient.follow` gives. Once the following has ended, `set` raises a `GoalError`.

    Attributes:
        call: the goal under way.
    """

    def __init__(
        self,
        topics: FollowTopics,
        request: Follow,
        position_only: bool,
        heartbeat: HeartbeatListener,
    ) -> None:
        super().__init__()
        self._topics = topics
        self._position_only = position_only
        self._begun = threading.Event()
        goal = action.Follow.Goal(
            link=request.link,
            position_only=position_only,
            speed=float(request.speed or 0),
            constraints=list(map(task_to_message, request.constraints)),
        )
        topics.action.wait_for_server(PATIENCE)
        self.call = ActionCall(topics.node, topics.action, goal, self._take_feedback, heartbeat)

    @property
    def result(self) -> Result | None:
        """How the following has ended, if it has."""
        return self.call.wait() if self.call.done else None

    def wait_until_begun(self) -> None:
        """Return once the planner takes targets, or raise why it does not."""
        while not self._begun.wait(0.01):
            self._check()

    def _check(self) -> None:
        if (result := self.result) is not None:
            raise GoalError(result.code, result.message)

    def _take_feedback(self, message: Any) -> None:
        status = FollowStatus(*(getattr(message, name) for name in FollowStatus._fields))
        self.status = status._replace(state=FollowState(status.state))
        self._begun.set()

    def _put(self, sample: PoseSample | TwistSample) -> None:
        self._check()
        if isinstance(sample, TwistSample):
            message = TwistStamped()
            message.twist.linear = Vector3(**named(sample.linear))
            message.twist.angular = Vector3(**named(sample.angular))
        else:
            message = PoseStamped()
            message.pose.position = Point(**named(sample.position))
            if sample.quaternion_xyzw is not None:
                message.pose.orientation = Quaternion(**named(sample.quaternion_xyzw))
            elif not self._position_only:
                raise InputError("give a quaternion, or call follow(position_only=True)")
        message.header.frame_id = sample.frame
        message.header.stamp = ros_time(sample.stamp)
        topics = self._topics
        (topics.twists if isinstance(sample, TwistSample) else topics.poses).publish(message)
