"""One version of the planner's scene. It never changes, so slow work may keep it."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.errors import InputError


@dataclass(frozen=True, eq=False)
class World:
    """All that is known of the arm's surroundings and of what it holds, and nothing of any goal.

    Attributes:
        everything: the collision model of the whole scene.
        standing: the same without moving obstacles. Routes are planned in this one; what moves
            is dodged, or waited for.
        version: grows with every change. Commands name it, and the controller must have it.
        grasped: the names of what a grasp has attached.
        grasping: the obstacle that the fingers were told to take or let go, until they have.
        is_own_doing: whether the scene's last change was the hand's, and not one from outside.
    """

    everything: CollisionModel
    standing: CollisionModel
    version: int = 0
    grasped: frozenset[str] = frozenset()
    grasping: str = ""
    is_own_doing: bool = False

    @property
    def scene(self) -> Scene:
        """All obstacles, with their velocities."""
        return self.everything.scene

    @property
    def in_motion(self) -> bool:
        """Whether any obstacle moves."""
        return self.standing is not self.everything


def check_load(collision: CollisionModel) -> None:
    """Raise an `InputError` if what is held is more than the arm can hold still at home."""
    loads = [each for each in collision.scene.held(collision.robot) if each.mass]
    if not loads:
        return
    heaviest = max(loads, key=lambda each: each.mass)
    subject = f"the arm cannot carry {heaviest.name!r} of {heaviest.mass:g} kg"
    try:
        robot = collision.loaded_robot
    except InputError as error:
        raise InputError(f"{subject}: {error}") from None
    if (np.abs(robot.gravity(robot.home)) > robot.limits.torque).any():
        raise InputError(f"{subject}: its joints lack the torque; is the mass in grams?")
