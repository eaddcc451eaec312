"""The planner's scene in ROS: it takes users' updates, and shares the result with the nodes."""

from typing import Any

from geodf_interfaces import msg

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.links.memory import MemoryWatch, hoard_no_memory
from geodf_ros.ros.messages.scenes import scene_to_message, surfaces_of
from geodf_ros.ros.messages.topics import KEEPERS, SCENE_TOPIC
from geodf_ros.ros.messages.updates import Notice
from geodf_ros.ros.planner.intake_link import IntakeLink
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.ros.planner.scene_peers import ScenePeers
from geodf_ros.ros.planner.scene_recovery import SceneRecovery, outrank
from geodf_ros.ros.planner.update_queue import UpdateQueue

_TIDY_PERIOD = 0.5


class SceneServer(PlannerPart):
    """Publishes each version of the planner's world, once the kept scene is known.

    Attributes:
        confirmed: the version of the scene that the controller has.
    """

    def __init__(self, node: GeodfNode, planner: Planner) -> None:
        hoard_no_memory()
        self.confirmed = 0
        self._node = node
        self._monitor = planner.monitor
        self._shared: int | None = None
        self._has_controller = False
        self._memory = MemoryWatch()
        self._peers = ScenePeers.of(node)
        self._recovery = SceneRecovery(node, planner.monitor, self._peers.writer, self._work)
        self._queue = UpdateQueue(node, planner.monitor, self._memory, self._applied, self._wake)
        self._scenes = node.create_publisher(msg.Scene, SCENE_TOPIC, LATCHED)
        self._intake = IntakeLink(node, self._wake)
        self._intake.wait()
        self._peers.on_receipt.append(self._work)
        node.context.on_shutdown(self._close)
        node.every(_TIDY_PERIOD, self._tidy)

    @property
    def is_known(self) -> bool:
        """Whether the scene will do for planning: it is the kept one, or no node has one."""
        return self._recovery.is_known

    def is_kept(self, version: int) -> bool:
        """Return whether task priority and the controller both have that version, or a later."""
        return all(map(self._peers.runs, KEEPERS)) and self._peers.delivery(version) == ""

    def share(self) -> None:
        """Publish the planner's world if it has changed."""
        world = self._monitor.world
        if world.version == self._shared or not self.is_known:
            return
        message = scene_to_message(world.scene, world.version)
        message.grasped = sorted(world.grasped)
        message.grasping = world.grasping
        message.writer = self._peers.writer
        message.origin = self._recovery.origin
        self._shared = world.version
        self._peers.surfaces.offer(world.scene)
        self._scenes.publish(message)
        self._memory.use(surfaces_of(world.scene).values())

    def before_step(self, reference: Reference | None) -> None:
        """Apply what has been waiting for a frame."""
        self._has_controller = reference is not None
        if reference is not None:
            self.confirmed = reference.scene_version or 0
        self._work()

    def hindrance(self) -> Outcome | None:
        """Hold goals back until the kept scene is known, and while a node refuses the scene."""
        if not self._recovery.is_settled:
            is_alone = self.is_known and not self._has_controller
            return None if is_alone else self._recovery.hindrance()
        if refusal := self._peers.refusal(self._monitor.world.version):
            return Outcome(Code.CONTROLLER_LOST, f"Nothing can move, since {refusal}.")
        return None

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report what holds goals back."""
        hindrance = self.hindrance()
        return hindrance.message if hindrance else "", {"scene updates waiting": len(self._queue)}

    def _wake(self) -> None:
        self._node.soon(self._work)

    def _work(self) -> None:
        while (thing := self._intake.take()) is not None:
            if isinstance(thing, Notice):
                self._queue.announce(thing, self._intake.answer)
            else:
                self._queue.fill(thing)
        if self.is_known:
            self.share()
            self._queue.work()

    def _applied(self, names: list[str], clear: bool) -> None:
        self._recovery.note(names, clear)
        self.share()

    def _tidy(self) -> None:
        self._work()
        self._memory.tidy()
        if self._intake.has_ended:
            self._node.get_logger().error("the scene intake has ended, and is started again")
            self._queue.abandon_unread("the process that was reading it has ended")
            self._intake = IntakeLink(self._node, self._wake)
        foreign = self._peers.foreign_version()
        if self._recovery.is_settled and foreign >= self._monitor.world.version:
            self._node.get_logger().error(f"another writer on {SCENE_TOPIC} is overruled")
            outrank(self._monitor, foreign)
            self.share()

    def _close(self) -> None:
        self._intake.close()
