"""How a planner that starts takes up the scene that task priority and the controller have kept."""

import hashlib
import time
from collections.abc import Callable, Collection
from functools import partial

from geodf_interfaces import msg

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.planning.scene.monitor import SceneMonitor
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.links.scene_loader import Load, SceneLoader
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import entries_of
from geodf_ros.ros.messages.topics import CONTROLLER, KEEPERS, TASK_PRIORITY

_ALONE = 2.0
"""After so many seconds without both keepers, the planner goes on with what it knows."""

_RETRY = 1.0

_DATED = 2**40
"""A version from this one on was set by the date, and no count of changes reaches it."""

_LOST = {CONTROLLER: Code.CONTROLLER_LOST, TASK_PRIORITY: Code.TASK_PRIORITY_LOST}


class SceneRecovery:
    """Waits for both keepers' word, and restores the newest scene that either has.

    Until then versions count from zero, so nothing that this planner publishes outranks a kept
    scene. If it has taken updates by the time that one turns up, they are laid over it.

    Args:
        node: the planner's.
        monitor: gets the scene.
        writer: this planner's mark, by which it knows its own scenes.
        wake: called when the attributes may have changed.

    Attributes:
        origin: a hash of the scene file that the scene began with.
        is_known: whether the scene is as well known as it can be for now.
        is_settled: whether both keepers have been heard, and the arm may move.
    """

    def __init__(
        self, node: GeodfNode, monitor: SceneMonitor, writer: int, wake: Callable[[], object]
    ) -> None:
        self._first = monitor.world.scene
        if self._first.get(CAMERA_POINTS):
            raise InputError(f"scene: the name {CAMERA_POINTS!r} is kept for what cameras see")
        self.origin = self._own_origin = _digest(self._first)
        self.is_known = False
        self.is_settled = False
        self._node = node
        self._monitor = monitor
        self._writer = writer
        self._wake = wake
        self._alone_at: float | None = None
        self._kept: dict[str, msg.Scene] = {}
        self._failed: dict[str, tuple[float, str]] = {}
        self._load: tuple[str, Load] | None = None
        self._restored = 0
        self._is_dated = False
        self._cleared = False
        self._changed: set[str] = set()
        self._loaders = {role: SceneLoader(node, KEEPERS[role], self._first) for role in KEEPERS}
        self._subscriptions = [
            node.create_subscription(msg.Scene, topic, partial(self._hear, role), LATCHED)
            for role, topic in KEEPERS.items()
        ]
        for loader in self._loaders.values():
            loader.on_done.append(self._advance)
            loader.on_tick.append(self._advance)

    def note(self, names: Collection[str], clear: bool) -> None:
        """Note an update that was applied: the names that it added, moved or removed."""
        if not self.is_settled:
            self._cleared |= clear
            self._changed.update(names)

    def hindrance(self) -> Outcome | None:
        """Return why the arm may not move yet."""
        if self.is_settled:
            return None
        for role in self._newer():
            cause = f": {self._failed[role][1]}" if role in self._failed else ""
            message = f"The planner has yet to take up the scene that the {role} node keeps{cause}."
            return Outcome(Code.PLANNER_LOST, message)
        role = next((role for role in KEEPERS if role not in self._kept), CONTROLLER)
        unheard = f"the {role} node has not said which scene it keeps"
        return Outcome(_LOST[role], f"The nodes have yet to find each other: {unheard}.")

    def _hear(self, role: str, message: msg.Scene) -> None:
        try:
            entries_of(message)
        except InputError as error:
            self._node.get_logger().error(f"the {role} node's scene is refused: {error}")
            return
        if self._load is not None and self._load[0] == role:  # that node has restarted
            self._loaders[role].drop(self._load[1])
            self._load = None
        self._kept[role] = msg.Scene() if message.writer == self._writer else message
        self._failed.pop(role, None)
        self._advance()

    def _newer(self) -> list[str]:
        """Return the keepers whose scene is still to be restored, the newest first."""
        roles = [role for role, kept in self._kept.items() if kept.version > self._restored]
        return sorted(roles, key=lambda role: (role in self._failed, -self._kept[role].version))

    def _advance(self) -> None:
        if self.is_settled:
            return
        now = time.monotonic()
        self._alone_at = self._alone_at or now + _ALONE
        while self._load is None or self._load[1].done:
            if self._load is not None:
                self._take(*self._load)
                self._load = None
            due = [role for role in self._newer() if now >= self._failed.get(role, (0, ""))[0]]
            if not due:
                break
            self._load = due[0], self._loaders[due[0]].load(self._kept[due[0]])
        newer = self._newer()
        self.is_settled = len(self._kept) == len(KEEPERS) and not newer
        is_alone = now > self._alone_at and all(role in self._failed for role in newer)
        self.is_known |= self.is_settled or is_alone
        # With one keeper down, the other must go on keeping what changes.
        may_outrank = self.is_settled or (is_alone and not newer and self._restored >= _DATED)
        if may_outrank and not self._is_dated:
            self._is_dated = True
            outrank(self._monitor, max(time.time_ns(), self._restored, _DATED))
        if self.is_settled:
            self._node.soon(self._close)
        self._wake()

    def _take(self, role: str, load: Load) -> None:
        problem = load.problem
        if load.scene is not None:
            try:
                self._restore(load.scene, load.message)
            except Exception as error:
                problem = cause_of(error)
        if problem:
            if problem != self._failed.get(role, (0, ""))[1]:
                self._node.get_logger().error(f"the {role} node's scene is refused: {problem}")
            self._failed[role] = time.monotonic() + _RETRY, problem

    def _restore(self, kept: Scene, message: msg.Scene) -> None:
        present = self._monitor.world.scene
        own = {*message.grasped, CAMERA_POINTS}
        obstacles = {each.name: each for each in kept if each.name in own or not self._cleared}
        pairs = list(kept.allowed)
        changed = self._changed - own
        if self._own_origin not in ("", message.origin):  # it was started with another file
            changed |= {each.name for each in self._first} - own
            pairs += self._first.allowed
        if present.get(CAMERA_POINTS) or not any(self._node.values["cameras"]):
            changed.add(CAMERA_POINTS)
        gone = {name for name in changed if not present.get(name)}
        obstacles |= {each.name: each for each in present if each.name in changed}
        gone |= {each.name for each in kept} - obstacles.keys()
        staying = (each for each in obstacles.values() if each.name not in gone)
        scene = Scene(staying, kept.width, filter(gone.isdisjoint, pairs))
        # A dated version would outrank a keeper that is yet to be heard, and may know better.
        version = message.version + 1 if message.version < _DATED else 0
        self._monitor.restore(scene, message.grasped, message.grasping, version)
        self._restored = message.version
        self.origin = self._own_origin or message.origin

    def _close(self) -> None:
        while self._subscriptions:
            self._node.destroy_subscription(self._subscriptions.pop())
        while self._loaders:
            self._loaders.popitem()[1].close()
        self._first = Scene()
        self._kept = {}
        self._changed = set()


def outrank(monitor: SceneMonitor, version: int) -> None:
    """Give the world, as it is, a version above this one."""
    world = monitor.world
    monitor.restore(world.scene, world.grasped, world.grasping, version + 1)


def _digest(scene: Scene) -> str:
    parts = [(each, each.surface and each.surface.digest) for each in scene], scene.allowed
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32] if scene else ""
