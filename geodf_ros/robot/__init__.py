"""The arm: its description, kinematics, dynamics and limits."""

from geodf_ros.aliases import moved_names
from geodf_ros.robot.model import Payload, Robot

__all__ = ["Payload", "Robot"]
__getattr__ = moved_names(__name__)
