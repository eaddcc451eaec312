"""Gazebo's view of the robot and the scene."""

from geodf_ros.aliases import stand_for_module

__getattr__ = stand_for_module(__name__)
