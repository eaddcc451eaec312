"""The ROS 2 nodes and their client: the only package that imports rclpy."""

import os
import sys

# ROS from PyPI keeps its index in the virtual environment, and nothing else says so.
os.environ.setdefault("AMENT_PREFIX_PATH", sys.prefix)
