"""Which arm it is, and what it carries."""

from geodf_ros.ros.parameters.base import ALL, ARM, Parameter

PARAMETERS = {
    "robot": Parameter("", ALL, "fr3 or panda; empty is the checkpoint's robot, or else fr3"),
    "checkpoint": Parameter("", ALL, "a trained field; empty is the shipped one"),
    "payload_mass": Parameter(0.0, ARM, "what the hand carries, in kg"),
    "payload_centre": Parameter([0.0, 0.0, 0.0], ARM, "its centre in the flange frame, in m"),
}
