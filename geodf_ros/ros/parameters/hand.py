"""The gripper's driver, and what only the simulator knows."""

from geodf_ros.ros.parameters.base import Parameter

_GRIPPER = ("gripper",)
_SIMULATOR = ("simulator",)

PARAMETERS = {
    "gripper": Parameter(
        "franka", _GRIPPER, "the driver: franka (franka_gripper) or parallel (ros2_control's)"
    ),
    "gripper_name": Parameter(
        "", _GRIPPER, "of the driver's node; empty is franka_gripper or gripper_controller"
    ),
    "finger_joint": Parameter(
        "finger_joint1", _GRIPPER, "parallel: how the name of the driven finger's joint ends"
    ),
    "finger_states_topic": Parameter("joint_states", _GRIPPER, "parallel: where that joint is"),
    "world": Parameter("", _SIMULATOR, "a scene file of objects that the planner is not told of"),
    "gravity_compensation": Parameter(
        1.0, _SIMULATOR, "the share of its weight that the simulated arm carries by itself"
    ),
}
