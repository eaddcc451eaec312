"""Scene updates, from their arrival to their answer."""

import time
from collections.abc import Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, TypeVar

from geodf_interfaces import msg
from rclpy.serialization import deserialize_message

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.frames import FramePending
from geodf_ros.jobs import Job, stop_if_cancelled
from geodf_ros.planning.scene.monitor import SceneMonitor
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.links.memory import MemoryWatch
from geodf_ros.ros.links.scene_loader import FEW_OBSTACLES
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import prepared, read_obstacle, read_surface, surfaces_of
from geodf_ros.ros.messages.topics import CONTROLLER
from geodf_ros.ros.messages.updates import Answer, Content, Notice
from geodf_ros.ros.planner.scene_peers import ScenePeers

_Result = TypeVar("_Result")
_Waiting = Generator[None, None, _Result]
"""A step that yields for as long as it has to wait."""

_MOST_WAITING = 1000

_MOST_PREPARING = 2

_PATIENCE = 120.0
"""After so many seconds of its own, an update is given up, so that those behind it go on."""

_FEW_BYTES = 256 * FEW_OBSTACLES


@dataclass(eq=False)
class _Update:
    notice: Notice
    answer: Callable[[Answer], None]
    arrival: float
    content: Content | None = None
    steps: _Waiting[None] | None = None
    deadline: float = 0.0
    is_pending: bool = True


class UpdateQueue:
    """Applies each update whole or not at all, and answers it once the controller has it.

    Updates that share a name keep their order, and none passes a `clear`. Otherwise a quick one
    passes a slow one, so a moving obstacle stays up to date while a large mesh is built.

    What is slow to build, or may not suit another node, is first proposed to the other nodes. So
    they have it at once when it is committed, and if they cannot, the scene stays as it was.

    Args:
        node: the planner's.
        monitor: the scene's writer.
        memory: learns of each mesh and cloud.
        applied: called after each update, with the names in it and whether it cleared the scene.
        wake: called on another thread when `work` would get further.
    """

    def __init__(
        self,
        node: GeodfNode,
        monitor: SceneMonitor,
        memory: MemoryWatch,
        applied: Callable[[list[str], bool], None],
        wake: Callable[[], object],
    ) -> None:
        self._node = node
        self._monitor = monitor
        self._applied = applied
        self._wake = wake
        self._memory = memory
        self._peers = ScenePeers.of(node)
        self._workers = ThreadPoolExecutor(max_workers=_MOST_PREPARING + 1)
        self._updates: list[_Update] = []
        self._unread: dict[int, _Update] = {}
        self._preparing = 0

    def __len__(self) -> int:
        """Return how many updates have yet to be answered."""
        return len(self._updates)

    def announce(self, notice: Notice, answer: Callable[[Answer], None]) -> None:
        """Give an update its place in the order."""
        update = _Update(notice, answer, self._node.timeline.now())
        if len(self._updates) >= _MOST_WAITING:
            self._refuse(update, f"{_MOST_WAITING} updates are waiting already")
        else:
            self._updates.append(update)
            self._unread[notice.ticket] = update

    def fill(self, content: Content) -> None:
        """Take what an announced update says."""
        if (update := self._unread.pop(content.ticket, None)) is not None:
            update.content = content

    def abandon_unread(self, problem: str) -> None:
        """Refuse the updates whose content will never come."""
        for ticket in list(self._unread):
            self.fill(Content(ticket, problem=problem))

    def work(self) -> None:
        """Take every update as far as it can go now."""
        ahead: set[int] | None = None
        for update in list(self._updates):
            notice = update.notice
            is_free = ahead is None or (not notice.clear and ahead.isdisjoint(notice.names))
            if is_free or update.steps:
                self._advance(update)
            if update.is_pending:
                if notice.clear:
                    break
                ahead = ahead or set()
                ahead |= notice.names

    def _advance(self, update: _Update) -> None:
        if update.steps is None:
            update.steps = self._carry_out(update)
            update.deadline = time.monotonic() + _PATIENCE
        try:
            next(update.steps)
            if time.monotonic() < update.deadline:
                return
            raise InputError(f"it has not reached the nodes in {_PATIENCE:g} s")
        except StopIteration:
            pass
        except Exception as error:
            self._refuse(update, cause_of(error))
        update.steps.close()
        update.content = None
        update.is_pending = False
        self._updates.remove(update)
        self._unread.pop(update.notice.ticket, None)

    def _carry_out(self, update: _Update) -> _Waiting[None]:
        while (content := update.content) is None:
            yield
        if content.problem:
            raise InputError(content.problem)
        monitor = self._monitor
        if len(content.update) <= _FEW_BYTES and not content.surfaces:
            message, obstacles = _read(content, monitor.world.scene)
        else:
            message, obstacles = yield from self._beside(_read, content, monitor.world.scene)
        update.content = content = None
        self._memory.watch(surfaces_of(obstacles).values())
        monitor.check_removal(message.remove)
        obstacles = yield from self._place(obstacles, message.stamp)
        if not self._is_plain(obstacles):
            yield from self._prepare(message, obstacles)
        remark = self._commit(message, obstacles, update.arrival)
        update.is_pending = False
        if update.notice.is_asked:
            yield from self._confirm(update, remark)

    def _place(self, obstacles: list[Obstacle], stamp: Any) -> _Waiting[list[Obstacle]]:
        moment = self._node.timeline.seconds_or_none(stamp)
        while True:
            try:
                return [self._monitor.frames.place(each, stamp=moment) for each in obstacles]
            except FramePending:
                yield

    def _is_plain(self, obstacles: list[Obstacle]) -> bool:
        """Whether every node can take these at once: they only move, or are few and standing."""
        world = self._monitor.world
        new = [each for each in obstacles if not _only_moves(each, world.scene.get(each.name))]
        is_standing = all(each.frame in ("", world.everything.robot.base_frame) for each in new)
        is_quick = len(new) <= FEW_OBSTACLES and not self._has_new_trees(new)
        return is_standing and is_quick

    def _has_new_trees(self, obstacles: list[Obstacle]) -> bool:
        shapes = {(each.type, each.size, each.surface) for each in obstacles if each.surface}
        scene = self._monitor.world.scene
        return bool(shapes and shapes - {(each.type, each.size, each.surface) for each in scene})

    def _prepare(self, message: msg.SceneUpdate, obstacles: list[Obstacle]) -> _Waiting[None]:
        while self._preparing == _MOST_PREPARING:
            yield
        self._preparing += 1
        try:
            snapshot = self._monitor.snapshot()
            scene = yield from self._beside(_rehearse, snapshot, message, obstacles)
            proposal = self._peers.propose(scene, needs_controller=self._has_new_trees(obstacles))
            try:
                while (problem := self._peers.verdict(proposal)) is None:
                    yield
            finally:
                self._peers.withdraw(proposal)
        finally:
            self._preparing -= 1
        if problem:
            raise InputError(problem)

    def _commit(self, message: msg.SceneUpdate, obstacles: list[Obstacle], arrival: float) -> str:
        """Apply an update, and return what its sender should know."""
        monitor = self._monitor
        names = [each.name for each in obstacles]
        monitor.check_removal(message.remove)
        monitor.update(_updated(monitor, message, obstacles), arrival)
        self._applied([*message.remove, *names], message.clear)
        if not (grasped := monitor.grasped.intersection(names)):
            return ""
        remark = f"the hand has grasped {min(grasped)!r}, so that stays as it is"
        self._node.get_logger().warning(f"scene update: {remark}", throttle_duration_sec=5.0)
        return remark

    def _confirm(self, update: _Update, remark: str) -> _Waiting[None]:
        version = self._monitor.world.version
        while (problem := self._peers.delivery(version)) is None:
            yield
        if problem:
            raise InputError(f"{problem}; the planner has it, and nothing moves until it is undone")
        absence = "" if self._peers.runs(CONTROLLER) else "no controller node runs to take it yet"
        update.answer(
            Answer(update.notice.ticket, True, "; ".join(filter(None, (remark, absence))))
        )

    def _beside(self, function: Callable[..., _Result], *arguments: object) -> _Waiting[_Result]:
        job = Job(self._workers, _attempt, function, *arguments, wake=self._wake)
        try:
            while not job.done():
                yield
        finally:
            job.cancel()
        result, problem = job.result()
        if problem:
            raise InputError(problem)
        return result

    def _refuse(self, update: _Update, reason: str) -> None:
        self._node.get_logger().error(f"scene update refused: {reason}")
        if update.notice.is_asked:
            update.answer(Answer(update.notice.ticket, False, reason))


def _only_moves(new: Obstacle, old: Obstacle | None) -> bool:
    lasting = attrgetter("type", "size", "frame", "mass", "surface")
    return old is not None and lasting(new) == lasting(old)


def _attempt(function: Callable[..., Any], *arguments: object) -> tuple[Any, str]:
    """Return a result or a cause. A job that kept the exception would keep its arrays too."""
    try:
        return function(*arguments), ""
    except Exception as error:
        return None, cause_of(error)


def _read(content: Content, scene: Scene) -> tuple[msg.SceneUpdate, list[Obstacle]]:
    """Return the update and its obstacles. A surface that is there already keeps its trees."""
    message = deserialize_message(content.update, msg.SceneUpdate)
    if message.stamp.sec < 0 or message.stamp.nanosec >= 10**9:
        raise InputError("its stamp is not a time")
    given = content.surfaces or {}
    known = surfaces_of(scene) if given else {}
    obstacles = []
    for index, entry in enumerate(message.obstacles):
        if entry.name == CAMERA_POINTS:
            raise InputError(f"the name {CAMERA_POINTS!r} is kept for what cameras see")
        if (surface := read_surface(entry, given.get(index))) is not None:
            surface = known.setdefault(surface.digest, surface)
        obstacles.append(read_obstacle(entry, surface, scene))
        if index > FEW_OBSTACLES:
            time.sleep(0)  # hands the GIL to the loop
    return message, obstacles


def _updated(monitor: SceneMonitor, message: msg.SceneUpdate, obstacles: list[Obstacle]) -> Scene:
    return monitor.world.scene.updated(obstacles, message.remove, message.clear)


def _rehearse(snapshot: SceneMonitor, message: msg.SceneUpdate, obstacles: list[Obstacle]) -> Scene:
    """Build the obstacles' trees; return the scene that they make, less the cameras' points."""
    scene = _updated(snapshot, message, obstacles)
    for obstacle in obstacles:
        stop_if_cancelled()
        prepared(obstacle)
        time.sleep(0)
    snapshot.update(scene, 0.0)
    snapshot.sense(None)
    return snapshot.world.scene
