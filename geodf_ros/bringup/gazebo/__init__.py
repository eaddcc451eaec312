"""Gazebo's view of the robot and the scene."""

from geodf_ros.aliases import moved_names

__getattr__ = moved_names(__name__)
