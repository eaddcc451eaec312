"""Which nodes run with which parameters, for the launch files, `geodf up`, the demo and tests."""

from geodf_ros.aliases import moved_names

__getattr__ = moved_names(__name__)
