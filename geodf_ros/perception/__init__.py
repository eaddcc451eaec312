"""What is around the arm, from depth cameras and from MoveIt. Nothing here needs ROS."""

from geodf_ros.perception.occupancy import OccupancyMap, PerceptionSettings
from geodf_ros.perception.point_cloud2 import unpack_points

__all__ = ["OccupancyMap", "PerceptionSettings", "unpack_points"]
