"""The scene as it changes: which obstacles stand, how fast the others move, and what is held."""

from copy import copy

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.frames import Frames
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.scene.obstacle_track import MOVING_FOR, ObstacleTrack

__all__ = ["MOVING_FOR", "SceneMonitor"]


class SceneMonitor:
    """Keeps the scene: it steadies noisy poses, and fills in the velocity of what moves.

    Users change it by `update`, the planner by `change` and the cameras by `sense`. What the
    last two have put in, the first leaves alone.

    Attributes:
        everything: the collision model of the whole scene.
        standing: the same without moving obstacles. Routes are planned in this one; what moves
            is dodged, or waited for.
        frames: where named frames are.
        grasped: the names of what a grasp has attached.
    """

    def __init__(self, collision: CollisionModel, frames: Frames | None = None) -> None:
        self.frames = frames or Frames(collision.robot)
        self.everything = collision
        self.standing = collision
        self.grasped: frozenset[str] = frozenset()
        self._tracks: dict[str, ObstacleTrack] = {}
        self._moving: list[Obstacle] = []
        self._adopt(collision.scene)

    @property
    def in_motion(self) -> bool:
        """Whether any obstacle moves."""
        return bool(self._moving)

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
        self._adopt(after)
        self._tracks = tracks

    def check_removal(self, names: list[str]) -> None:
        """Refuse to remove by name what `update` would keep."""
        for name in names:
            if name in self.grasped:
                raise InputError(f"the hand has grasped {name!r}; release it before removing it")
            if name == CAMERA_POINTS:
                raise InputError(f"{name!r} is the cameras'; geodf/forget_points empties it")

    def change(self, scene: Scene) -> None:
        """Take a scene that the planner has made itself, as by a grasp; nothing counts as moved."""
        before = self.everything.scene
        self._adopt(scene)
        held = {each.name for each in scene if self._is_held(each)}
        taken = {each.name for each in before if not self._is_held(each)}
        self.grasped = frozenset(held & (self.grasped | taken))
        self._tracks = {
            name: track
            for name, track in self._tracks.items()
            if scene.get(name) is before.get(name)
        }

    def restore(self, scene: Scene) -> None:
        """Take the scene of an earlier planner. What its closed fingers hold counts as grasped."""
        self._adopt(scene)
        hand = self.everything.robot.hand
        closed = hand and scene.width is not None and scene.width < hand.max_width - 0.001
        self.grasped = frozenset(each.name for each in scene if closed and self._is_held(each))
        self._tracks = {}

    def sense(self, points: Obstacle | None) -> None:
        """Replace what the cameras see by an obstacle named `CAMERA_POINTS`, or by nothing."""
        scene = self.everything.scene
        if points is not None:
            self._adopt(scene.updated([points]))
        elif scene.get(CAMERA_POINTS):
            self._adopt(scene.updated(remove=CAMERA_POINTS))

    def observe(self, reference: Reference | None, now: float) -> None:
        """Note where the arm is, and the time. Call it at every step."""
        if reference is not None and reference.ready:
            posture = reference.measured if reference.moving else reference.position
            self.frames.record(reference.time, posture)
        self.expire(now)

    def expire(self, now: float) -> None:
        """Let obstacles stand that have not been moved lately."""
        for obstacle in self._moving:
            if obstacle.name not in self._tracks:  # it came with a velocity of its own
                self._tracks[obstacle.name] = ObstacleTrack(obstacle, now)
        if changed := [track.estimate for track in self._tracks.values() if track.expire(now)]:
            self._adopt(self.everything.scene.updated(changed))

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

    def _adopt(self, scene: Scene) -> None:
        if scene is not self.everything.scene:
            self.everything = self.everything.with_scene(scene)
        self._moving = [obstacle for obstacle in scene if any(obstacle.velocity)]
        if not self._moving:
            self.standing = self.everything
            return
        standing = scene.updated(remove=[obstacle.name for obstacle in self._moving])
        if _contents(standing) != _contents(self.standing.scene):
            self.standing = self.everything.with_scene(standing)


def _contents(scene: Scene) -> tuple[object, ...]:
    return list(scene), scene.width, scene.allowed
