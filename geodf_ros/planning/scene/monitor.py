"""The scene as it changes: which obstacles stand, how fast the others move, and what is held."""

from collections.abc import Collection
from copy import copy
from dataclasses import replace
from typing import Any

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.frames import Frames
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.scene.obstacle_track import MOVING_FOR, ObstacleTrack
from geodf_ros.planning.scene.world import World, check_load

__all__ = ["MOVING_FOR", "SceneMonitor"]


class SceneMonitor:
    """The scene's one writer. It steadies noisy poses, and fills in the velocity of what moves.

    Users report to `update`, the hand to `change` and the cameras to `sense`; what the last two
    have put in, the first leaves alone. Each report becomes a new `World` in `_commit`, whole or
    not at all, and only if task priority and the controller can take it too.

    Attributes:
        world: the present one.
        frames: where named frames are.
    """

    def __init__(self, collision: CollisionModel, frames: Frames | None = None) -> None:
        self.frames = frames or Frames(collision.robot)
        self._tracks: dict[str, ObstacleTrack] = {}
        self.world = World(collision, collision)
        check_load(collision)
        self.world = World(collision, self._standing(collision))

    @property
    def everything(self) -> CollisionModel:
        """The collision model of the whole scene."""
        return self.world.everything

    @property
    def standing(self) -> CollisionModel:
        """The same without moving obstacles."""
        return self.world.standing

    @property
    def grasped(self) -> frozenset[str]:
        """The names of what a grasp has attached."""
        return self.world.grasped

    @property
    def in_motion(self) -> bool:
        """Whether any obstacle moves."""
        return self.world.in_motion

    def snapshot(self) -> "SceneMonitor":
        """Return a monitor that stays at the present world, and knows no past and no TF."""
        frozen = copy(self)
        frozen.frames = self.frames.without_history()
        frozen._tracks = {}
        return frozen

    def update(self, scene: Scene, now: float, stamp: float | None = None) -> None:
        """Take a scene from outside. If it does not suit the robot, raise and keep the old one.

        Args:
            scene: all obstacles, in any frames. Unless it gives a width or allowed contacts,
                those stay as they are.
            now: the time in s, from which velocities are worked out.
            stamp: the time at which the obstacles' frames are meant; none is the present.
        """
        before = self.everything.scene
        kept = self.grasped | {CAMERA_POINTS}
        tracks = {name: track for name, track in self._tracks.items() if scene.get(name)}
        changed = []
        for report in scene:
            old = before.get(report.name)
            if report is old or (old is not None and report.name in kept):
                continue
            estimate = self._estimate(self.frames.place(report, stamp=stamp), tracks, now)
            if estimate != old:
                changed.append(estimate)
        gone = [old.name for old in before if not (scene.get(old.name) or old.name in kept)]
        after = before.updated(changed, gone) if changed or gone else before
        if scene.width is not None and scene.width != before.width and not self.grasped:
            after = after.with_width(scene.width)
        if scene.allowed and scene.allowed != before.allowed:
            after = after.allowing(scene.allowed)
        self._commit(after)
        self._tracks = tracks

    def check_removal(self, names: list[str]) -> None:
        """Refuse to remove by name what `update` would keep."""
        for name in names:
            if name in self.grasped:
                raise InputError(f"the hand has grasped {name!r}; release it before removing it")
            if name == CAMERA_POINTS:
                raise InputError(f"{name!r} is the cameras'; geodf/forget_points empties it")

    def change(self, scene: Scene, grasping: str = "") -> None:
        """Take the scene as the hand has left it; nothing counts as moved.

        Args:
            scene: with the fingers' width, and with what is grasped in the tool's frame.
            grasping: the obstacle that the fingers are about to take or let go, if any.
        """
        before = self.everything.scene
        held = {each.name for each in scene if self._is_held(each)}
        taken = {each.name for each in before if not self._is_held(each)}
        grasped = frozenset(held & (self.grasped | taken))
        self._commit(scene, True, grasped=grasped, grasping=grasping)
        self._tracks = {
            name: track
            for name, track in self._tracks.items()
            if scene.get(name) is before.get(name)
        }

    def restore(
        self,
        scene: Scene,
        grasped: Collection[str] | None = None,
        grasping: str = "",
        version: int = 0,
    ) -> None:
        """Take up the world of an earlier planner.

        Args:
            scene: its scene.
            grasped: see `World`; by default all that is held by fingers that are not fully open.
            grasping: see `World`.
            version: the least that the new world is to have.
        """
        held = frozenset(each.name for each in scene if self._is_held(each))
        if grasped is None:
            hand = self.everything.robot.hand
            closed = hand and scene.width is not None and scene.width < hand.max_width - 0.001
            grasped = held if closed else ()
        version = max(version, self.world.version + 1)
        self._commit(scene, grasped=held & set(grasped), grasping=grasping, version=version)
        self._tracks = {}

    def sense(self, points: Obstacle | None) -> None:
        """Replace what the cameras see by an obstacle named `CAMERA_POINTS`, or by nothing."""
        scene = self.everything.scene
        if points is not None:
            self._commit(scene.updated([points]))
        elif scene.get(CAMERA_POINTS):
            self._commit(scene.updated(remove=CAMERA_POINTS))

    def observe(self, reference: Reference | None, now: float) -> None:
        """Note where the arm is, and the time. Call it at every step."""
        if reference is not None and reference.ready:
            posture = reference.measured if reference.moving else reference.position
            self.frames.record(reference.time, posture)
        self.expire(now)

    def expire(self, now: float) -> None:
        """Let obstacles stand that have not been moved lately."""
        for obstacle in self.world.scene if self.in_motion else ():
            if any(obstacle.velocity) and obstacle.name not in self._tracks:  # it came with that
                self._tracks[obstacle.name] = ObstacleTrack(obstacle, now)
        if changed := [track.estimate for track in self._tracks.values() if track.expire(now)]:
            self._commit(self.everything.scene.updated(changed))

    def _estimate(self, report: Obstacle, tracks: dict[str, ObstacleTrack], now: float) -> Obstacle:
        """Return what to plan with, and replace the obstacle's entry in `tracks`."""
        track = tracks.pop(report.name, None)
        if self._is_held(report):
            return report
        if track is None:
            track = ObstacleTrack(report, now)
        else:
            track = copy(track)  # the scene may yet be refused
            track.report(report, now)
        tracks[report.name] = track
        return track.estimate

    def _is_held(self, obstacle: Obstacle) -> bool:
        robot = self.everything.robot
        return self.frames.link(obstacle.frame) in (robot.tool_frame, robot.flange_frame)

    def _commit(self, scene: Scene, is_own_doing: bool = False, **fields: Any) -> None:
        """The one way by which the world changes. `fields` are its others that change too."""
        world = self.world
        if scene is not world.scene:
            everything = world.everything.with_scene(scene)
            check_load(everything)
            fields |= {"everything": everything, "standing": self._standing(everything)}
            fields["is_own_doing"] = is_own_doing
        if not scene.get(fields.get("grasping", world.grasping)):
            fields["grasping"] = ""
        if any(getattr(world, name) != value for name, value in fields.items()):
            fields.setdefault("version", world.version + 1)
            self.world = replace(world, **fields)

    def _standing(self, everything: CollisionModel) -> CollisionModel:
        """Return the model without what moves: the last one, if only that has changed."""
        moving = [obstacle.name for obstacle in everything.scene if any(obstacle.velocity)]
        if not moving:
            return everything
        scene = everything.scene.updated(remove=moving)
        is_same = _contents(scene) == _contents(self.standing.scene)
        return self.standing if is_same else everything.with_scene(scene)


def _contents(scene: Scene) -> tuple[object, ...]:
    return list(scene), scene.width, scene.allowed
