"""What is set in a real Franka before its controller starts. Unset, the arm keeps what it has."""

from geodf_ros.ros.parameters.base import Parameter

_SETUP = ("franka_setup",)

PARAMETERS = {
    "collision_torques": Parameter(
        [0.0], _SETUP, "external joint torques that trip the collision reflex: 1 or 7, in Nm"
    ),
    "collision_forces": Parameter(
        [0.0], _SETUP, "the same for the tool's force and moment: 1 or 6, in N and Nm"
    ),
    "set_load": Parameter(
        False, _SETUP, "give the arm payload_mass and payload_centre as its load"
    ),
}
