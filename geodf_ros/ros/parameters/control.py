"""How the controller drives the arm."""

from geodf_ros.ros.parameters.base import ARM, CONTROLLER, from_schema

PARAMETERS = {
    **from_schema(CONTROLLER, "controller", "rate", "max_iterations", "max_tracking_error"),
    **from_schema(CONTROLLER, "gravity_feedforward", "rotor_feedforward"),
    **from_schema(ARM, "command_interface"),
    **from_schema(CONTROLLER, "max_joint_speed", "max_tool_speed", "max_tool_turn_rate"),
    **from_schema(CONTROLLER, "min_clearance", "max_contact_speed"),
}
