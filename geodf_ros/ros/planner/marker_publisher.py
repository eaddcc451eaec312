"""Show the plan and the scene in RViz."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from weakref import WeakValueDictionary

from visualization_msgs.msg import MarkerArray

from geodf_ros.collision import Scene
from geodf_ros.frames import Frames
from geodf_ros.jobs import Job
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.robot import Robot
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.messages.markers import plan_markers, scene_markers
from geodf_ros.ros.messages.topics import PLAN_MARKERS_TOPIC, SCENE_MARKERS_TOPIC


class MarkerPublisher:
    """Publishes markers while someone listens. They take long to build, so a thread does it."""

    def __init__(self, node: GeodfNode, robot: Robot, frames: Frames | None = None) -> None:
        self._robot = robot
        self._frames = frames or Frames(robot)
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._plan = node.create_publisher(MarkerArray, PLAN_MARKERS_TOPIC, LATCHED)
        self._scene = node.create_publisher(MarkerArray, SCENE_MARKERS_TOPIC, LATCHED)
        self._shown: WeakValueDictionary[Any, object] = WeakValueDictionary()
        self._job: Job[None] | None = None

    def show(self, scene: Scene, pursuits: Sequence[GoalHandle]) -> None:
        """Publish what has changed since it was last shown."""
        robot = self._robot
        if pursuits and (path := pursuits[-1].path) is not None:
            goal = pursuits[-1].aim
            goal = None if goal is None or goal.frame else goal
            tasks = goal.constraints if goal else ()
            self._offer(self._plan, path, lambda: plan_markers(robot, path, goal, tasks))
        self._offer(self._scene, scene, lambda: scene_markers(robot, scene))

    def _offer(self, publisher: Any, subject: object, build: Callable[[], MarkerArray]) -> None:
        idle = self._job is None or self._job.done()
        if (
            idle
            and self._shown.get(publisher) is not subject
            and publisher.get_subscription_count()
        ):
            self._shown[publisher] = subject
            self._job = Job(self._worker, lambda: publisher.publish(self._renamed(build())))

    def _renamed(self, markers: MarkerArray) -> MarkerArray:
        """RViz knows the links by the driver's names."""
        for marker in markers.markers:
            marker.header.frame_id = self._frames.driver_name(marker.header.frame_id)
        return markers
