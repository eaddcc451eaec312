"""Which arm it is, how it differs from the stock one, and what it carries."""

from geodf_ros.ros.parameters.base import ARM, KNOW_THE_ARM, Parameter

_LOADED = ("planner", *ARM, "franka_setup")

PARAMETERS = {
    "robot": Parameter("", KNOW_THE_ARM, "fr3, panda or a URDF; empty is the checkpoint's, or fr3"),
    "checkpoint": Parameter("", KNOW_THE_ARM, "a trained field; empty is the shipped one"),
    "tool_point": Parameter(
        [0.0], KNOW_THE_ARM, "x y z (and qx qy qz qw) in the flange frame; [0.0] is the hand's"
    ),
    "hand": Parameter(True, KNOW_THE_ARM, "false takes off all that is beyond the flange"),
    "extra_links": Parameter("", KNOW_THE_ARM, "a file of links that are bolted to the arm"),
    "base_pose": Parameter(
        [0.0], KNOW_THE_ARM, "x y z (and qx qy qz qw) of the base in `world`, whose z is up"
    ),
    "payload_mass": Parameter(0.0, _LOADED, "what the hand carries, in kg"),
    "payload_centre": Parameter([0.0, 0.0, 0.0], _LOADED, "its centre in the flange frame, in m"),
}
