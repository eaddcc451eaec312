"""Scenes, and how far the arm is from them and from itself."""

from geodf_ros.collision.model import CollisionModel
from geodf_ros.collision.scene import Obstacle, Scene

__all__ = ["CollisionModel", "Obstacle", "Scene"]
