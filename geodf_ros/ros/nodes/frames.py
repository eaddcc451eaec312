"""The frames node: it listens to TF, and tells the other nodes where a frame is.

An arm's TF comes at up to 1 kHz, and reading that in Python would fill the planner's core.
"""

import time
from typing import Any

from geodf_interfaces.srv import LookUpFrame
from geometry_msgs.msg import Point
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.qos import QoSProfile
from rclpy.task import Future
from rclpy.time import Time

from geodf_ros.errors import GeodfError
from geodf_ros.frames import WORLD, Frames
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.runtime import GeodfNode, run_node
from geodf_ros.ros.links.frame_client import TF_PATIENCE
from geodf_ros.ros.messages.topics import LOOK_UP_SERVICE

STALE_AFTER = 1.0
"""In s. A frame that moves, and that was last published longer ago, has no present pose."""

_RETRY_PERIOD = 0.005

_DISCOVERY = 2.0
"""Seconds after the start in which static transforms may still be on their way."""


class FramesNode(GeodfNode):
    """Serves geodf/look_up_frame. A request that must wait for TF does not hold up the others."""

    def __init__(self) -> None:
        super().__init__("frames")
        try:
            import tf2_ros
        except ImportError:
            raise GeodfError("the frames node needs tf2_ros, from a ROS installation") from None
        robot = assembly.make_robot(self.values)
        self._base = Frames(robot, self.values["joint_prefix"]).driver_name(robot.base_frame)
        self._tf = tf2_ros
        self._buffer = tf2_ros.Buffer()
        self._listener = tf2_ros.TransformListener(self._buffer, self)
        self._started = time.monotonic()
        self._latest = self.timeline.now()
        self._waiting: list[Future] = []
        self._refused = ""
        self._timer = self.every(_RETRY_PERIOD, self._wake)
        self.every(0.1, self._watch_clock)
        self.create_service(
            LookUpFrame,
            LOOK_UP_SERVICE,
            self._serve,
            qos_profile=QoSProfile(depth=100),
            callback_group=ReentrantCallbackGroup(),
        )

    def health(self) -> tuple[str, dict[str, Any]]:
        """Show the base frame, and the last frame that was refused."""
        return "", {"base frame": self._base, "last refusal": self._refused}

    async def _serve(
        self, request: LookUpFrame.Request, _: LookUpFrame.Response
    ) -> LookUpFrame.Response:
        deadline = time.monotonic() + TF_PATIENCE
        while True:
            response = self._look_up(request)
            if response.code == response.FOUND or response.fixed:
                return response
            if time.monotonic() > deadline:
                self._refused = f"{request.frame:.80}: {response.message}"
                return response
            self._waiting.append(turn := Future(executor=self.executor))
            if self._timer.is_canceled():
                self._timer.reset()
            await turn

    def _look_up(self, request: LookUpFrame.Request) -> LookUpFrame.Response:
        Response = LookUpFrame.Response
        if request.stamp.sec < 0:  # `fixed` says that waiting is of no use
            return Response(code=Response.STALE, message="the stamp is negative", fixed=True)
        stamp = Time.from_msg(request.stamp)
        try:
            found = self._buffer.lookup_transform(self._base, request.frame, Time())
            fixed = not Time.from_msg(found.header.stamp).nanoseconds
            if stamp.nanoseconds and not fixed:
                found = self._buffer.lookup_transform(self._base, request.frame, stamp)
        except self._tf.ExtrapolationException as error:
            return Response(code=Response.STALE, message=str(error).strip())
        except self._tf.TransformException as error:
            # Where TF has no world the base stands for it, which is no cause to wait.
            settled = request.frame == WORLD and time.monotonic() - self._started > _DISCOVERY
            return Response(code=Response.UNKNOWN, message=str(error).strip(), fixed=settled)
        age = self.timeline.now() - self.timeline.seconds(found.header.stamp)
        if not (fixed or stamp.nanoseconds) and age > STALE_AFTER:
            return Response(code=Response.STALE, message=f"TF last had it {age:.3g} s ago")
        response = Response(fixed=fixed)
        origin = found.transform.translation
        response.pose.position = Point(x=origin.x, y=origin.y, z=origin.z)
        response.pose.orientation = found.transform.rotation
        return response

    def _wake(self) -> None:
        waiting = self._waiting
        self._waiting = []
        for turn in waiting:
            turn.set_result(None)
        if not waiting:
            self._timer.cancel()

    def _watch_clock(self) -> None:
        """TF ignores what is older than its newest, so it must forget when a simulator restarts."""
        now = self.timeline.now()
        if now < self._latest - 0.1:
            self._buffer.clear()
        self._latest = now


def main() -> None:
    """Run the node."""
    run_node(FramesNode)


if __name__ == "__main__":
    main()
