"""Scenes, and how far the arm is from them and from itself."""

from geodf_ros.aliases import moved_names
from geodf_ros.collision.model import CollisionModel
from geodf_ros.collision.obstacle import Obstacle
from geodf_ros.collision.scene import Scene
from geodf_ros.collision.shapes import Shape, convex_hull, register_shape
from geodf_ros.collision.surface import Mesh, PointCloud

__all__ = [
    "CollisionModel",
    "Mesh",
    "Obstacle",
    "PointCloud",
    "Scene",
    "Shape",
    "convex_hull",
    "register_shape",
]

__getattr__ = moved_names(__name__)
