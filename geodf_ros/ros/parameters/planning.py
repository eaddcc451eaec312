"""How goals are planned."""

from geodf_ros.ros.parameters.base import PLANNER, PLANNING, THREE, Parameter, from_schema

PARAMETERS = {
    "tasks": Parameter([""], THREE, "your own Task classes that goals may name, as module:Class"),
    "metric": Parameter("", PLANNER, "kinetic, jacobi, ...; empty is the checkpoint's or kinetic"),
    "total_energy": Parameter(0.0, PLANNER, "the Jacobi metric's H in J; 0 is the default"),
    "rotors": Parameter(True, PLANNER, "whether the shipped field counts the rotors' inertia"),
    "task_field": Parameter(
        "", PLANNER, "follow a task-space field: position, pose or a checkpoint; empty is none"
    ),
    **from_schema(PLANNER, "speed", "safety_margin", "route_budget", "posture_weight", "seed"),
    **from_schema(PLANNING, "projector"),
}
