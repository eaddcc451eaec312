"""From a scene's message to a scene that is ready for use, without holding up a loop."""

import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakValueDictionary

from geodf_interfaces import msg

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.collision.surface import Surface
from geodf_ros.jobs import Job, stop_if_cancelled
from geodf_ros.ros.links.memory import MemoryWatch
from geodf_ros.ros.links.surfaces import SurfaceFetcher, steady_timer
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import (
    Entry,
    checked_surface,
    entries_of,
    prepared,
    scene_of,
    surfaces_of,
)

FEW_OBSTACLES = 16
"""So many new obstacles are made in a loop's own thread, at about 0.1 ms each."""


@dataclass(eq=False)
class Load:
    """One message on its way to a scene.

    Attributes:
        message: the scene's.
        scene: the result, once it is ready.
        problem: why there will be none.
    """

    message: msg.Scene
    scene: Scene | None = None
    problem: str = ""
    _entries: list[Entry] = field(default_factory=list)
    _surfaces: dict[str, Surface] = field(default_factory=dict)
    _job: Job[list[Obstacle]] | None = None

    @property
    def done(self) -> bool:
        """Whether it has a scene or a problem."""
        return self.scene is not None or bool(self.problem)

    @property
    def is_building(self) -> bool:
        """Whether a job is at work on it."""
        return self._job is not None


class SceneLoader:
    """Fetches the surfaces that a message names, and builds their search trees in jobs.

    What some scene still holds is neither fetched nor built again. The loader holds nothing itself.

    Args:
        node: any of rclpy's.
        topic: of the scenes, which says who serves their surfaces.
        known: a scene whose surfaces need not be fetched while it lasts.
        prepare: slow work on a new obstacle. Moving the obstacle must not make it slow again.
        camera_points: false leaves those out.

    Attributes:
        on_done: called, on the node's thread, when a load is done that was not at once.
        on_tick: called there four times a second.
    """

    def __init__(
        self,
        node: Any,
        topic: str,
        known: Scene | None = None,
        prepare: Callable[[Obstacle], object] = prepared,
        camera_points: bool = True,
    ) -> None:
        self.on_done: list[Callable[[], None]] = []
        self.on_tick: list[Callable[[], None]] = []
        self._node = node
        self._prepare = prepare
        self._left_out = "" if camera_points else CAMERA_POINTS
        self._workers = ThreadPoolExecutor(max_workers=4)
        self._fetcher = SurfaceFetcher(node, topic, self._workers, self._wake)
        self._loads: list[Load] = []
        self._surfaces = WeakValueDictionary(surfaces_of(known or ()))
        self._obstacles: WeakValueDictionary[Entry, Obstacle] = WeakValueDictionary()
        self._memory = MemoryWatch()
        self._timer = steady_timer(node, self._tick)

    def load(self, message: msg.Scene) -> Load:
        """Begin a load. It is done at once if it is malformed, or has little that is new."""
        load = Load(message)
        try:
            load._entries = [each for each in entries_of(message) if each.name != self._left_out]
            self._gather(load)
            if self._is_quick(load):
                self._finish(load, _build(load._entries, *self._parts(load), self._prepare))
        except Exception as error:
            load.problem = cause_of(error)
        if not load.done:
            self._loads.append(load)
            self._wake()
        return load

    def use(self, scene: Scene) -> None:
        """Note the scene that the node now has, so that the memory of the last can be reclaimed."""
        self._memory.use(surfaces_of(scene).values())

    def drop(self, load: Load) -> None:
        """Give up a load."""
        if load in self._loads:
            self._loads.remove(load)
            if load._job is not None:
                load._job.cancel()
            self._wake()

    def close(self) -> None:
        """Give up every load, for good."""
        for load in list(self._loads):
            self.drop(load)
        self._node.destroy_timer(self._timer)

    def _wake(self) -> None:
        self._node.executor.create_task(self._advance)

    def _tick(self) -> None:
        self._fetcher.retry()
        for listener in self.on_tick:
            listener()
        self._memory.tidy()

    def _advance(self) -> None:
        for load in self._loads:
            try:
                self._advance_one(load)
            except Exception as error:
                load.problem = cause_of(error)
                load._job = None
        has_news = any(load.done for load in self._loads)
        self._loads = [load for load in self._loads if not load.done]
        self._fetcher.want({digest for load in self._loads for digest in _missing(load)})
        if has_news:
            self._wake()  # for a load that has waited for another's trees
            for listener in self.on_done:
                listener()

    def _advance_one(self, load: Load) -> None:
        if load._job is not None:
            if load._job.done():
                self._finish(load, load._job.result())
            return
        self._gather(load)
        if _missing(load):
            return
        building = [self._new_shapes(each) for each in self._loads if each.is_building]
        if all(map(self._new_shapes(load).isdisjoint, building)):
            arguments = load._entries, *self._parts(load), self._prepare
            load._job = Job(self._workers, _build, *arguments, wake=self._wake)

    def _gather(self, load: Load) -> None:
        inline = {each.digest: each for each in load.message.surfaces}
        for digest in _missing(load):
            surface = self._surfaces.get(digest) or self._fetcher.result(digest)
            if surface is None and digest in inline:
                surface = checked_surface(inline[digest])
            if surface is not None:
                load._surfaces[digest] = self._surfaces[digest] = surface
                self._memory.watch([surface])

    def _new_shapes(self, load: Load) -> set[tuple]:
        """Return the meshes and clouds, each at its size, that have yet to be prepared."""
        new = {each.shape for each in load._entries if each.digest and each not in self._obstacles}
        return new - {each.shape for each in self._obstacles} if new else new

    def _is_quick(self, load: Load) -> bool:
        new = sum(each not in self._obstacles for each in load._entries)
        return new <= FEW_OBSTACLES and not (_missing(load) or self._new_shapes(load))

    def _parts(self, load: Load) -> tuple[dict[Entry, Obstacle], dict[str, Surface]]:
        return dict(self._obstacles), dict(load._surfaces)

    def _finish(self, load: Load, obstacles: list[Obstacle]) -> None:
        load.scene = scene_of(load.message, obstacles)
        load._job = None
        self._obstacles.update(zip(load._entries, obstacles, strict=True))


def _missing(load: Load) -> set[str]:
    return {each.digest for each in load._entries if each.digest} - load._surfaces.keys()


def _build(
    entries: list[Entry],
    known: Mapping[Entry, Obstacle],
    surfaces: Mapping[str, Surface],
    prepare: Callable[[Obstacle], object],
) -> list[Obstacle]:
    obstacles = []
    made = 0
    for entry in entries:
        if (obstacle := known.get(entry)) is None:
            stop_if_cancelled()
            obstacle = entry.obstacle(surfaces)
            prepare(obstacle)
            made += 1
            if made > FEW_OBSTACLES:
                time.sleep(0)  # hands the GIL to the loop, which would else wait at every kernel
        obstacles.append(obstacle)
    return obstacles
