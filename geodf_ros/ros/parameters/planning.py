"""How goals are planned."""

from geodf_ros.ros.parameters.base import PLANNER, PLANNING, THREE, Parameter

PARAMETERS = {
    "tasks": Parameter([""], THREE, "your own Task classes that goals may name, as module:Class"),
    "metric": Parameter("", PLANNER, "kinetic, jacobi, ...; empty is the checkpoint's or kinetic"),
    "total_energy": Parameter(0.0, PLANNER, "the Jacobi metric's H in J; 0 is the default"),
    "rotors": Parameter(True, PLANNER, "whether the shipped field counts the rotors' inertia"),
    "task_field": Parameter(
        "", PLANNER, "follow a task-space field: position, pose or a checkpoint; empty is none"
    ),
    "speed": Parameter(1.0, PLANNER, "share of the velocity limits for a goal that gives none"),
    "safety_margin": Parameter(0.02, PLANNER, "within this, in m, the arm slides along things"),
    "route_budget": Parameter(5.0, PLANNER, "most seconds to search for a route; 0 never does"),
    "posture_weight": Parameter(1.0, PLANNER, "of a natural posture; 0 takes the nearest one"),
    "seed": Parameter(0, PLANNER, "of the IK seeds and the route search"),
    "projector": Parameter("metric", PLANNING, "null-space projector: metric or moore_penrose"),
}
