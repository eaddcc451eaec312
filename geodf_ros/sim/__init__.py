"""A simulated arm behind a model of ros2_control, with the real robot's reflex rules."""

from geodf_ros.sim.arm import ArmOptions, SimulatedArm
from geodf_ros.sim.contacts import Contact
from geodf_ros.sim.reflexes import Reflex

__all__ = ["ArmOptions", "Contact", "Reflex", "SimulatedArm"]
