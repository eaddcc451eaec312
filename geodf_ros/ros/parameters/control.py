"""How the controller drives the arm."""

from geodf_ros.motion.envelope import Envelope
from geodf_ros.ros.parameters.base import ARM, CONTROLLER, Parameter

_OPEN = Envelope()

PARAMETERS = {
    "controller": Parameter("kinematic", CONTROLLER, "the QP: kinematic or kinodynamic"),
    "rate": Parameter(100.0, CONTROLLER, "of the control loop, in Hz"),
    "max_iterations": Parameter(2000, CONTROLLER, "of OSQP in one period"),
    "max_tracking_error": Parameter(0.045, CONTROLLER, "a larger one, in rad, stops the arm"),
    "gravity_feedforward": Parameter(
        False, CONTROLLER, "add gravity to the efforts; a real Franka adds it by itself"
    ),
    "rotor_feedforward": Parameter(1.0, CONTROLLER, "share of the rotors' inertia in the efforts"),
    "command_interface": Parameter(
        "effort", ARM, "the trajectory controller's: effort, or position to send no efforts"
    ),
    "max_joint_speed": Parameter(
        _OPEN.max_joint_speed, CONTROLLER, "share of the velocity limits that no goal can pass"
    ),
    "max_tool_speed": Parameter(_OPEN.max_tool_speed, CONTROLLER, "that no goal can pass, in m/s"),
    "max_tool_turn_rate": Parameter(
        _OPEN.max_tool_turn_rate, CONTROLLER, "that no goal can pass, in rad/s"
    ),
    "min_clearance": Parameter(
        _OPEN.min_clearance, CONTROLLER, "distance from anything that no goal can lower, in m"
    ),
    "max_contact_speed": Parameter(
        _OPEN.max_contact_speed, CONTROLLER, "of an allowed contact, that no goal can pass, in m/s"
    ),
}
