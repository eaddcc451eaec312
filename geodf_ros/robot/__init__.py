"""The arm: its description, kinematics, dynamics, limits, hand and tool."""

from geodf_ros.aliases import moved_names
from geodf_ros.robot.hand import Finger, Hand
from geodf_ros.robot.limits import Limits
from geodf_ros.robot.model import Robot
from geodf_ros.robot.payload import Payload
from geodf_ros.robot.visuals import Visual

__all__ = ["Finger", "Hand", "Limits", "Payload", "Robot", "Visual"]
__getattr__ = moved_names(__name__)
