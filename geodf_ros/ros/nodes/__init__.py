"""Each node's process: `python -m geodf_ros.ros.nodes.planner` runs the planner."""
