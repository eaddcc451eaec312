"""Every node parameter: its default, its meaning, and the nodes that take it. Needs no ROS."""

from typing import NamedTuple

Value = bool | int | float | str | list[float] | list[str]


class Parameter(NamedTuple):
    """The type of `default` is the parameter's type. All are read once, at start-up."""

    default: Value
    nodes: tuple[str, ...]
    description: str


_PLANNER, _CONTROLLER = ("planner",), ("controller",)
_PLANNING = ("planner", "task_priority")
_THREE = ("planner", "task_priority", "controller")
_ARM = ("controller", "simulator")
_ALL = (*_THREE, "simulator")

PARAMETERS = {
    "robot": Parameter("", _ALL, "fr3 or panda; empty is the checkpoint's robot, or else fr3"),
    "checkpoint": Parameter("", _ALL, "a trained field; empty is the shipped one"),
    "scene": Parameter("", _ALL, "a scene file to start with"),
    "floor": Parameter(True, _ALL, "whether z = 0 is solid, for a robot that stands on a floor"),
    "self_padding": Parameter(0.0, _THREE, "extra distance between links 3 or more apart, in m"),
    "tasks": Parameter([""], _THREE, "your own Task classes that goals may name, as module:Class"),
    "metric": Parameter("", _PLANNER, "kinetic, jacobi, ...; empty is the checkpoint's or kinetic"),
    "total_energy": Parameter(0.0, _PLANNER, "the Jacobi metric's H in J; 0 is the default"),
    "rotors": Parameter(True, _PLANNER, "whether the shipped field counts the rotors' inertia"),
    "task_field": Parameter(
        "", _PLANNER, "follow a task-space field: position, pose or a checkpoint; empty is none"
    ),
    "speed": Parameter(1.0, _PLANNER, "share of the velocity limits for a goal that gives none"),
    "safety_margin": Parameter(0.02, _PLANNER, "within this, in m, the arm slides along things"),
    "route_budget": Parameter(5.0, _PLANNER, "most seconds to search for a route; 0 never does"),
    "seed": Parameter(0, _PLANNER, "of the IK seeds and the route search"),
    "projector": Parameter("metric", _PLANNING, "null-space projector: metric or moore_penrose"),
    "controller": Parameter("kinematic", _CONTROLLER, "the QP: kinematic or kinodynamic"),
    "rate": Parameter(100.0, _CONTROLLER, "of the control loop, in Hz"),
    "max_iterations": Parameter(2000, _CONTROLLER, "of OSQP in one period"),
    "max_tracking_error": Parameter(0.045, _CONTROLLER, "a larger one, in rad, stops the arm"),
    "gravity_feedforward": Parameter(
        False, _CONTROLLER, "add gravity to the efforts; a real Franka adds it by itself"
    ),
    "rotor_feedforward": Parameter(1.0, _CONTROLLER, "share of the rotors' inertia in the efforts"),
    "payload_mass": Parameter(0.0, _ARM, "what the hand carries, in kg"),
    "payload_centre": Parameter([0.0, 0.0, 0.0], _ARM, "its centre in the flange frame, in m"),
    "start": Parameter([0.0], ("simulator",), "the joint positions to start at; [0.0] is home"),
    "joint_prefix": Parameter("", _ARM, "such as fer_; empty is the robot's own"),
    "joint_states_topic": Parameter("joint_states", _ARM, "where the fast joint states are"),
    "trajectory_topic": Parameter(
        "arm_controller/joint_trajectory", _ARM, "joint_trajectory_controller's input"
    ),
}


def parameters_of(node: str) -> dict[str, Parameter]:
    """Return the parameters that a node takes."""
    return {name: parameter for name, parameter in PARAMETERS.items() if node in parameter.nodes}
