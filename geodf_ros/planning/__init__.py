"""Goals, the policies that steer to them, and the planner."""

from geodf_ros.aliases import moved_names

__getattr__ = moved_names(__name__)
