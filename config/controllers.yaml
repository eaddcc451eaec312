# ros2_control's side of geodf_ros, for an FR3 in any namespace. hardware:=real uses it as it is;
# fake and gazebo adapt it. For hardware:=external, give arm_controller to your own manager.

/**:
  controller_manager:
    ros__parameters:
      # This file replaces franka_bringup's, so it repeats what that driver needs.
      update_rate: 1000
      thread_priority: 98
      overruns:
        manage: false
        print_warnings: false
      joint_state_broadcaster:
        type: joint_state_broadcaster/JointStateBroadcaster
      franka_robot_state_broadcaster:
        type: franka_robot_state_broadcaster/FrankaRobotStateBroadcaster
      arm_controller:
        type: joint_trajectory_controller/JointTrajectoryController

  arm_controller:
    ros__parameters:
      joints: [fr3_joint1, fr3_joint2, fr3_joint3, fr3_joint4, fr3_joint5, fr3_joint6, fr3_joint7]
      # Torque mode has no acceleration or jerk reflex, and the driver limits the torque's rate.
      command_interfaces: [effort]
      state_interfaces: [position, velocity]
      # Each window carries on from the last command, not from the noisy measurement.
      interpolate_from_desired_state: true
      # Refuse a window without a braking tail.
      allow_nonzero_velocity_at_trajectory_end: false
      cmd_timeout: 0.1  # s after the last point; then the measured position is held
      gains:  # Nm/rad and Nm s/rad
        fr3_joint1: {p: 600.0, d: 30.0}
        fr3_joint2: {p: 600.0, d: 30.0}
        fr3_joint3: {p: 600.0, d: 30.0}
        fr3_joint4: {p: 600.0, d: 30.0}
        fr3_joint5: {p: 250.0, d: 10.0}
        fr3_joint6: {p: 150.0, d: 10.0}
        fr3_joint7: {p: 50.0, d: 5.0}
      constraints:
        goal_time: 0.0  # cmd_timeout is ignored unless it is longer than this
        # Leave decelerate_on_cancel off: bad windows would let a joint run ten times as far.
        fr3_joint1: {trajectory: 0.05}  # rad of tracking error
        fr3_joint2: {trajectory: 0.05}
        fr3_joint3: {trajectory: 0.05}
        fr3_joint4: {trajectory: 0.05}
        fr3_joint5: {trajectory: 0.05}
        fr3_joint6: {trajectory: 0.05}
        fr3_joint7: {trajectory: 0.05}
