"""The MoveIt node: it follows MoveIt's planning scene, and keeps the planner's in step with it."""

from collections import deque
from collections.abc import Callable
from typing import Any

from geodf_interfaces import msg, srv

from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError
from geodf_ros.frames import FramePending
from geodf_ros.perception.moveit_world import MoveItWorld
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED, NEWEST, GeodfNode, run_node
from geodf_ros.ros.links.frame_client import NodeFrames
from geodf_ros.ros.messages.scenes import update_to_message
from geodf_ros.ros.messages.topics import REFERENCE_TOPIC, SCENE_TOPIC, UPDATE_SCENE_SERVICE

_PERIOD = 0.1
_PATIENCE = 600
"""After so many periods without an answer, an update is sent again."""

_EVERYTHING = 1023
"""All of PlanningSceneComponents' bits."""


class MoveItNode(GeodfNode):
    """Sends the planner what has changed, and again whatever its scene has lost.

    What cannot be represented is logged and diagnosed.
    """

    def __init__(self) -> None:
        super().__init__("moveit")
        try:
            from moveit_msgs import msg as moveit
            from moveit_msgs.srv import GetPlanningScene
        except ImportError:
            raise GeodfError("the moveit node needs moveit_msgs, from a ROS installation") from None
        self._frames = NodeFrames(self, assembly.make_robot(self.values))
        self._world = world = MoveItWorld(self._frames)
        self._queue: deque[tuple[Callable[[Any], None], Any]] = deque()
        self._scene: msg.Scene | None = None
        self._dropped: set[str] = set()
        self._sent: dict[str, Obstacle] = {}
        self._sending: Any = None
        self._waited = 0
        self._refusal = ""
        self._logged: set[str] = set()
        for topic, kind, take in (
            ("collision_object", moveit.CollisionObject, world.take_object),
            ("attached_collision_object", moveit.AttachedCollisionObject, world.take_attached),
            ("planning_scene_world", moveit.PlanningSceneWorld, world.take_world),
            ("planning_scene", moveit.PlanningScene, world.take_scene),
            ("monitored_planning_scene", moveit.PlanningScene, world.take_scene),
        ):
            self.create_subscription(kind, topic, self._taker(take), 1000)
        self._whole = GetPlanningScene.Request()
        self._whole.components.components = _EVERYTHING
        self._move_group = self.create_client(GetPlanningScene, "get_planning_scene")
        self._was_up = False
        self._planner = self.create_client(srv.UpdateScene, UPDATE_SCENE_SERVICE)
        self._references = PolledSubscription(self, msg.Reference, REFERENCE_TOPIC, NEWEST)
        self.create_subscription(msg.Scene, SCENE_TOPIC, self._on_scene, LATCHED)
        self.every(_PERIOD, self._watch)

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report all that MoveIt has and the planner lacks."""
        return "; ".join(self._problems()), {"obstacles": len(self._sent)}

    def _problems(self) -> list[str]:
        lost = [f"{subject}: {why}" for subject, why in self._world.problems.items()]
        return lost + [f"the planner refuses the scene: {self._refusal}"] * bool(self._refusal)

    def _on_scene(self, scene: msg.Scene) -> None:
        """What has slipped out of the hand is not where MoveIt last had it, and stays out."""
        if self._scene is not None and self._scene.writer == scene.writer:
            self._dropped.update(self._scene.grasped)
        else:
            self._sending = None  # the planner that was asked has gone
        self._dropped.difference_update(scene.names)
        self._scene = scene
        self._work()

    def _taker(self, take: Callable[[Any], None]) -> Callable[[Any], None]:
        def receive(message: Any) -> None:
            self._queue.append((take, message))
            self._work()

        return receive

    def _watch(self) -> None:
        """Ask a move_group that has just appeared for its whole scene."""
        is_up = self._move_group.service_is_ready()
        if is_up and not self._was_up:
            take = self._taker(self._world.take_scene)
            self._move_group.call_async(self._whole).add_done_callback(
                lambda f: take(f.result().scene)
            )
        self._was_up = is_up
        self._waited += 1
        if self._waited > _PATIENCE:
            self._sending = None
        self._work()

    def _work(self) -> None:
        if (taken := self._references.take()) and taken[0].ready:
            self._frames.record(self.timeline.seconds(taken[0].stamp), taken[0].measured)
        while self._queue:
            take, message = self._queue[0]
            try:
                take(message)
            except FramePending:
                break
            self._queue.popleft()
        problems = set(self._problems())
        for problem in problems - self._logged:
            self.get_logger().error(f"not taken from MoveIt: {problem}")
        self._logged = problems
        if self._sending is None and self._scene is not None and self._planner.service_is_ready():
            self._send(self._world.obstacles(), self._scene)

    def _send(self, wanted: dict[str, Obstacle], scene: msg.Scene) -> None:
        present = set(scene.names)
        # A scene may come a moment after the answer to the update that made it.
        lost = wanted.keys() - present - self._dropped if self._waited else set()
        changed = [
            each for name, each in wanted.items() if name in lost or self._sent.get(name) != each
        ]
        unwanted = {name: each for name, each in self._sent.items() if name not in wanted}
        grasped = {name: each for name, each in unwanted.items() if name in scene.grasped}
        gone = [name for name in unwanted if name in present and name not in grasped]
        if not (changed or gone):
            self._refusal = ""
            return
        if self._refusal and self._waited < 10:
            return

        def take_answer(future: Any) -> None:
            if future is self._sending:
                self._sending = None
                self._waited = 0
            response = future.result()
            self._refusal = "" if response.accepted else response.message
            self._sent = wanted | grasped if response.accepted else self._sent

        self._waited = 0
        request = srv.UpdateScene.Request(update=update_to_message(changed, gone))
        self._sending = self._planner.call_async(request)
        self._sending.add_done_callback(take_answer)


def main() -> None:
    """Run the node."""
    run_node(MoveItNode)


if __name__ == "__main__":
    main()
