"""The kinds of shape, one to a file."""

from geodf_ros.collision.shapes import box, cylinder, mesh, points, sphere
from geodf_ros.collision.shapes.base import SHAPES, Shape, convex_hull, find_shape, register_shape

__all__ = ["SHAPES", "Shape", "convex_hull", "find_shape", "register_shape"]

for _kind in (box.Box, cylinder.Cylinder, sphere.Sphere, mesh.MeshShape, points.Points):
    register_shape(_kind)
