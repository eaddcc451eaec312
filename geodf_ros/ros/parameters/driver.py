"""How the nodes meet the arm's driver, or the simulator."""

from geodf_ros.ros.parameters.base import ALL, ARM, EVERY, KNOW_THE_ARM, Parameter

PARAMETERS = {
    "hardware": Parameter(
        "",
        EVERY,
        "its profile applies: mujoco, gazebo, real, fake or external; empty is cautious",
    ),
    "start": Parameter([0.0], ("simulator",), "the joint positions to start at; [0.0] is home"),
    "joint_prefix": Parameter("", KNOW_THE_ARM, "such as fer_; empty is the robot's own"),
    "rehearse": Parameter(False, ALL, "keep a real arm's envelope, padding and default speed"),
    "joint_states_topic": Parameter("joint_states", ARM, "where the fast joint states are"),
    "trajectory_topic": Parameter(
        "arm_controller/joint_trajectory", ARM, "joint_trajectory_controller's input"
    ),
}
