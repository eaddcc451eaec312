"""How the controller drives the arm."""

from geodf_ros.ros.parameters.base import CONTROLLER, Parameter

PARAMETERS = {
    "controller": Parameter("kinematic", CONTROLLER, "the QP: kinematic or kinodynamic"),
    "rate": Parameter(100.0, CONTROLLER, "of the control loop, in Hz"),
    "max_iterations": Parameter(2000, CONTROLLER, "of OSQP in one period"),
    "max_tracking_error": Parameter(0.045, CONTROLLER, "a larger one, in rad, stops the arm"),
    "gravity_feedforward": Parameter(
        False, CONTROLLER, "add gravity to the efforts; a real Franka adds it by itself"
    ),
    "rotor_feedforward": Parameter(1.0, CONTROLLER, "share of the rotors' inertia in the efforts"),
}
