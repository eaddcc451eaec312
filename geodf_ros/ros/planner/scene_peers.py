"""What the planner knows of the other nodes' scenes, and how it has them prepare for a new one."""

import secrets
import time
from collections.abc import Callable, Collection
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from geodf_interfaces import msg
from rclpy.qos import QoSProfile

from geodf_ros.collision import Scene
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.links.surfaces import PERIOD, SurfaceServer
from geodf_ros.ros.messages.scenes import MAX_VERSION, scene_to_message
from geodf_ros.ros.messages.topics import (
    CONTROLLER,
    KEEPERS,
    PEERS,
    PROPOSED_SCENE_TOPIC,
    SCENE_RECEIPT_TOPIC,
    SCENE_TOPIC,
)

_SILENT = 2.0
"""After so many seconds without a receipt, a node is not waited for."""

_CONTROLLER_SILENT = 8.0
"""The same for a controller that must take a proposal, which is then refused."""

_PREPARING = 35.0
"""For how many seconds the nodes may prepare a proposal."""

_POLLING = 0.004
"""In s. How often receipts are read while one is waited for."""

_OF_NODE: WeakKeyDictionary[GeodfNode, "ScenePeers"] = WeakKeyDictionary()


@dataclass(eq=False)
class Proposal:
    """A scene that the nodes in `roles` are to prepare. `needs_controller` even if it is silent."""

    scene: Scene
    message: msg.Scene
    roles: Collection[str]
    needs_controller: bool
    made: float


class ScenePeers:
    """Reads the nodes' receipts, and repeats each open proposal, which they hold meanwhile.

    Attributes:
        writer: this planner's mark on its scenes.
        surfaces: serves the meshes and clouds of its scenes and its proposals.
        on_receipt: called when one has come that was waited for.
    """

    def __init__(self, node: GeodfNode) -> None:
        self.writer = secrets.randbits(63) + 1
        self.surfaces = SurfaceServer(node, SCENE_TOPIC)
        self.on_receipt: list[Callable[[], object]] = []
        self._node = node
        self._receipts: dict[str, tuple[msg.SceneReceipt, float]] = {}
        self._open: list[Proposal] = []
        self._is_awaited = False
        self._has_news = False
        self._proposals = node.create_publisher(msg.Scene, PROPOSED_SCENE_TOPIC, 10)
        backlog = QoSProfile(depth=50)
        self._listener = PolledSubscription(node, msg.SceneReceipt, SCENE_RECEIPT_TOPIC, backlog)
        self._poller = node.every(_POLLING, self._poll)
        node.every(PERIOD, self._repeat)

    @classmethod
    def of(cls, node: GeodfNode) -> "ScenePeers":
        """Return the one that all parts of a node share."""
        if node not in _OF_NODE:
            _OF_NODE[node] = cls(node)
        return _OF_NODE[node]

    def propose(
        self, scene: Scene, roles: Collection[str] = PEERS, needs_controller: bool = False
    ) -> Proposal:
        """Have the nodes fetch, build and check a scene, until `withdraw`."""
        message = scene_to_message(scene, secrets.randbelow(MAX_VERSION))
        proposal = Proposal(scene, message, roles, needs_controller, time.monotonic())
        self._open.append(proposal)
        self.surfaces.lend(scene)
        self._proposals.publish(message)
        return proposal

    def withdraw(self, proposal: Proposal) -> None:
        """Close a proposal. The nodes hold it a moment longer, for the scene that commits it."""
        self._open.remove(proposal)

    def verdict(self, proposal: Proposal) -> str | None:
        """Return why a proposal is refused, an empty text if it is ready, or none as yet."""
        self._read()
        age = time.monotonic() - proposal.made
        number = proposal.message.version
        awaited = []
        for role in proposal.roles:
            receipt, silence = self._newest(role)
            problem = dict(zip(receipt.proposals, receipt.problems, strict=False)).get(number)
            if problem and role in KEEPERS:
                return f"the {role} node cannot take it: {problem}"
            if problem is not None:
                continue
            if role == CONTROLLER and proposal.needs_controller and self._is_there(role):
                if min(silence, age) > _CONTROLLER_SILENT:
                    return "the controller node is silent, and so cannot fetch it"
            elif silence > _SILENT:
                continue
            awaited.append(role)
        if awaited and age < _PREPARING:
            self._wait()
            return None
        late = [role for role in awaited if role in KEEPERS]
        return f"the {late[0]} node has not prepared it in {_PREPARING:g} s" if late else ""

    def delivery(self, version: int) -> str | None:
        """Return why a keeper refuses a scene, an empty text if all that run have it, or none."""
        self._read()
        if refusal := self.refusal(version):
            return refusal
        for role in KEEPERS:
            receipt, silence = self._newest(role)
            if silence < _SILENT and (receipt.writer != self.writer or receipt.version < version):
                self._wait()
                return None
        return ""

    def refusal(self, version: int) -> str:
        """Return why a keeper that runs has refused this version or a later one, if one has."""
        for role in KEEPERS:
            receipt, silence = self._newest(role)
            if (
                silence < _SILENT
                and receipt.reason
                and receipt.version < version <= receipt.refused
            ):
                return f"the {role} node cannot take the scene: {receipt.reason}"
        return ""

    def runs(self, role: str) -> bool:
        """Return whether a node has lately been heard."""
        return self._newest(role)[1] < _SILENT

    def foreign_version(self) -> int:
        """Return the highest version that a node has from any other writer."""
        receipts = [self._newest(role)[0] for role in PEERS if self.runs(role)]
        return max((each.version for each in receipts if each.writer != self.writer), default=0)

    def _is_there(self, role: str) -> bool:
        """A node that is frozen or was killed stays in the graph for 20 s."""
        topic = self._node.resolve_topic_name(KEEPERS[role])
        return self.runs(role) or bool(self._node.count_publishers(topic))

    def _newest(self, role: str) -> tuple[msg.SceneReceipt, float]:
        """Return a node's last receipt, and its age in s."""
        receipt, heard = self._receipts.get(role, _UNHEARD)
        return receipt, time.monotonic() - heard

    def _wait(self) -> None:
        self._is_awaited = True
        if self._poller.is_canceled():
            self._poller.reset()

    def _read(self) -> None:
        while taken := self._listener.take():
            if taken[0].node in PEERS and taken[0].version < MAX_VERSION:
                self._receipts[taken[0].node] = taken[0], time.monotonic()
                self._has_news = True

    def _poll(self) -> None:
        self._read()
        if self._has_news or not any(map(self.runs, PEERS)):
            self._has_news = False
            self._is_awaited = False
            for listener in self.on_receipt:
                listener()
        if not self._is_awaited:
            self._poller.cancel()

    def _repeat(self) -> None:
        self._read()
        for proposal in self._open:
            if time.monotonic() - proposal.made > PERIOD:
                self._proposals.publish(proposal.message)


_UNHEARD = msg.SceneReceipt(), float("-inf")
