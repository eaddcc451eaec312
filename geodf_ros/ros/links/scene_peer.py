"""A node that the planner waits for: it prepares proposed scenes, and says what it has."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from geodf_interfaces import msg

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.links.memory import hoard_no_memory
from geodf_ros.ros.links.scene_follower import SceneFollower
from geodf_ros.ros.links.scene_loader import Load, SceneLoader
from geodf_ros.ros.links.surfaces import SurfaceServer
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import prepared
from geodf_ros.ros.messages.topics import (
    KEEPERS,
    PROPOSED_SCENE_TOPIC,
    SCENE_RECEIPT_TOPIC,
    SCENE_TOPIC,
    SIMULATOR,
)

_LEASE = 2.0
"""For how many seconds a proposal is held after the planner has last repeated it."""

_MOST_PROPOSALS = 16


@dataclass
class _Proposal:
    load: Load
    heard: float = 0.0
    problem: str | None = None


class ScenePeer:
    """Follows the planner's scene. One of the `KEEPERS` also keeps it for a planner that restarts.

    Args:
        node: the one that needs the scene.
        role: its name in receipts.
        on_scene: takes a scene and its message, or raises.
        check: raises for a proposed scene that `on_scene` would refuse.
        known: the scene that the node starts with.
        prepare: slow work on a new obstacle, which a job does first.
    """

    def __init__(
        self,
        node: GeodfNode,
        role: str,
        on_scene: Callable[[Scene, msg.Scene], None],
        check: Callable[[Scene], object] = lambda _: None,
        known: Scene | None = None,
        prepare: Callable[[Obstacle], object] = prepared,
    ) -> None:
        hoard_no_memory()
        self._role = role
        self._on_scene = on_scene
        self._check = check
        self._proposals: dict[int, _Proposal] = {}
        self._receipts = node.create_publisher(msg.SceneReceipt, SCENE_RECEIPT_TOPIC, 1)
        # What a camera sees is in the simulated world already.
        self._loader = SceneLoader(node, SCENE_TOPIC, known, prepare, role != SIMULATOR)
        self._loader.on_done.append(self._judge)
        self._loader.on_tick.append(self._tick)
        self._follower = SceneFollower(node, self._take, self._loader, keeps=True)
        node.create_subscription(msg.Scene, PROPOSED_SCENE_TOPIC, self._consider, 10)
        if role in KEEPERS:
            self._follower.on_change = self._report
            self._surfaces = SurfaceServer(node, KEEPERS[role])
            self._kept = node.create_publisher(msg.Scene, KEEPERS[role], LATCHED)
            self._kept.publish(msg.Scene())  # version 0 says that nothing is kept

    @property
    def problem(self) -> str:
        """Why the node lacks the planner's newest scene, if it has refused that."""
        reason = self._follower.reason
        return reason and f"The planner's scene is refused: {reason}."

    def _take(self, scene: Scene, message: msg.Scene) -> None:
        self._on_scene(scene, message)
        if self._role in KEEPERS:
            self._surfaces.offer(scene)
            self._kept.publish(message)

    def _consider(self, message: msg.Scene) -> None:
        proposal = self._proposals.pop(message.version, None)
        proposal = proposal or _Proposal(self._loader.load(message))
        proposal.heard = time.monotonic()
        self._proposals[message.version] = proposal
        if len(self._proposals) > _MOST_PROPOSALS:
            self._forget(next(iter(self._proposals)))
        self._judge()

    def _judge(self) -> None:
        new = [each for each in self._proposals.values() if each.load.done and each.problem is None]
        for proposal in new:
            proposal.problem = proposal.load.problem
            try:
                if proposal.load.scene is not None:
                    self._check(proposal.load.scene)
            except Exception as error:
                proposal.problem = cause_of(error)
        if new:
            self._report()

    def _tick(self) -> None:
        expired = time.monotonic() - _LEASE
        for number, proposal in list(self._proposals.items()):
            if proposal.load.is_building:
                proposal.heard = time.monotonic()
            elif proposal.heard < expired:
                self._forget(number)
        self._report()

    def _forget(self, number: int) -> None:
        self._loader.drop(self._proposals.pop(number).load)

    def _report(self) -> None:
        follower = self._follower
        judged = {
            n: each.problem for n, each in self._proposals.items() if each.problem is not None
        }
        receipt = msg.SceneReceipt(
            node=self._role,
            writer=follower.writer,
            version=follower.version,
            refused=follower.refused,
            reason=follower.reason,
            proposals=list(judged),
            problems=list(judged.values()),
        )
        self._receipts.publish(receipt)
