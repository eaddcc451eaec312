"""A small blocking client of the planner node."""

from geodf_ros.aliases import stand_for_module
from geodf_ros.ros.client.action_call import Result, Trajectory
from geodf_ros.ros.client.arm_client import ArmClient, Feedback, RemoteGoal

__all__ = ["ArmClient", "Feedback", "RemoteGoal", "Result", "Trajectory"]
__getattr__ = stand_for_module(__name__)
