"""Distance fields: how far a goal is under a metric, and which way leads there."""

from geodf_ros.fields.distance_field import DistanceField
from geodf_ros.fields.loading import load_field, load_robot, load_task_field
from geodf_ros.fields.rollout import Rollout
from geodf_ros.fields.task_field import TaskField

__all__ = ["DistanceField", "Rollout", "TaskField", "load_field", "load_robot", "load_task_field"]
