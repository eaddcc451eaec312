"""The scene as it changes: which obstacles stand, and how fast the others move."""

from dataclasses import replace

import numpy as np

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.frames import Frames
from geodf_ros.motion.signals import Reference

MOVING_FOR = 0.3
"""An obstacle that is moved again within this many seconds is in motion, not put elsewhere."""

_STANDING = 0.02
"""Slower than this, in m/s, is the jitter of a camera."""

_FASTEST = 2.0


class SceneMonitor:
    """Keeps the scene, and fills in the velocity of obstacles that it sees being moved.

    Attributes:
        everything: the collision model of the whole scene.
        standing: the same without moving obstacles. Routes are planned in this one; what moves
            is dodged, or waited for.
    """

    def __init__(self, collision: CollisionModel, frames: Frames | None = None) -> None:
        self.frames = frames or Frames(collision.robot)
        self.everything = self.standing = collision
        self._seen: dict[str, float] = {}
        self._moving: list[Obstacle] = []

    @property
    def in_motion(self) -> bool:
        """Whether any obstacle moves."""
        return bool(self._moving)

    def update(self, scene: Scene, now: float) -> None:
        """Take a new scene. If it does not suit the robot, raise and keep the old one."""
        before = self.everything.scene
        changed = [obstacle for obstacle in scene if obstacle is not before.get(obstacle.name)]
        self._adopt(scene.updated(self._timed(obstacle, now) for obstacle in changed))
        self._seen = {name: time for name, time in self._seen.items() if scene.get(name)}
        self._seen |= {obstacle.name: now for obstacle in changed}

    def change(self, scene: Scene) -> None:
        """Take a scene that the planner has made itself, as by a grasp; nothing counts as moved."""
        self._adopt(scene)

    def observe(self, reference: Reference | None, now: float) -> None:
        """Note where the arm is, and the time. Call it at every step."""
        if reference is not None and reference.ready:
            posture = reference.measured if reference.moving else reference.position
            self.frames.record(reference.time, posture)
        self.expire(now)

    def expire(self, now: float) -> None:
        """Let obstacles stand that have not been moved lately."""
        if old := [o for o in self._moving if not 0 <= now - self._seen[o.name] <= MOVING_FOR]:
            still = (replace(obstacle, velocity=(0, 0, 0)) for obstacle in old)
            self._adopt(self.everything.scene.updated(still))

    def _timed(self, obstacle: Obstacle, now: float) -> Obstacle:
        old = self.everything.scene.get(obstacle.name)
        elapsed = now - self._seen.get(obstacle.name, -np.inf)
        if old is None or old.frame != obstacle.frame or not 0 <= elapsed < MOVING_FOR:
            return obstacle
        # Updates arrive unevenly, so each counts for the time that it spans, in a 0.1 s average.
        surprise = np.subtract(obstacle.position, old.position) - np.multiply(old.velocity, elapsed)
        memory = 0.1 if any(old.velocity) else 0.01
        velocity = old.velocity + surprise / (elapsed + memory)
        believable = _STANDING < np.linalg.norm(velocity) < _FASTEST
        return replace(obstacle, velocity=velocity * believable)

    def _adopt(self, scene: Scene) -> None:
        self.everything = self.everything.with_scene(scene)
        self._moving = [obstacle for obstacle in scene if any(obstacle.velocity)]
        standing = [obstacle for obstacle in scene if not any(obstacle.velocity)]
        if not self._moving:
            self.standing = self.everything
        elif standing != list(self.standing.scene):
            self.standing = self.everything.with_scene(Scene(standing))
