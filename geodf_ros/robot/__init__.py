"""An arm and its surroundings: dynamics, limits, collision geometry and obstacles."""

from geodf_ros.robot.collision import CollisionModel
from geodf_ros.robot.model import Payload, Robot
from geodf_ros.robot.scene import Obstacle, Scene

__all__ = ["CollisionModel", "Obstacle", "Payload", "Robot", "Scene"]
