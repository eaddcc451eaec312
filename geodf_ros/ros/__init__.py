"""The ROS 2 nodes and their client: the only package that imports rclpy."""

import os
import sys

from geodf_ros.aliases import moved_names

# ROS from PyPI keeps its index in the virtual environment, and nothing else says so.
os.environ.setdefault("AMENT_PREFIX_PATH", sys.prefix)

__getattr__ = moved_names(__name__)
