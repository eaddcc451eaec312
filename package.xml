<?xml version="1.0"?>
<package format="3">
  <name>geodf_ros</name>
  <version>0.1.0</version>
  <description>Geodesic motion planning for robot arms with learned Riemannian distance fields.</description>
  <maintainer email="maintainers@example.invalid">The geodf_ros maintainers</maintainer>
  <license>Apache-2.0</license>

  <!-- setup.py builds the nested geodf_interfaces, which rosdep and colcon do not see. -->
  <buildtool_depend>ament_cmake</buildtool_depend>
  <buildtool_depend>rosidl_default_generators</buildtool_depend>
  <depend>action_msgs</depend>
  <depend>builtin_interfaces</depend>
  <depend>geometry_msgs</depend>
  <depend>shape_msgs</depend>
  <depend>std_msgs</depend>
  <depend>trajectory_msgs</depend>
  <exec_depend>rosidl_default_runtime</exec_depend>

  <!-- The nodes. Their numerical libraries come from pip: see docs/install.md. -->
  <exec_depend>diagnostic_msgs</exec_depend>
  <exec_depend>rcl_interfaces</exec_depend>
  <exec_depend>rclpy</exec_depend>
  <exec_depend>rosgraph_msgs</exec_depend>
  <exec_depend>sensor_msgs</exec_depend>
  <exec_depend>std_srvs</exec_depend>
  <exec_depend>tf2_ros_py</exec_depend>
  <exec_depend>visualization_msgs</exec_depend>

  <!-- The launch files, and rviz:=true. -->
  <exec_depend>ament_index_python</exec_depend>
  <exec_depend>launch</exec_depend>
  <exec_depend>launch_ros</exec_depend>
  <exec_depend>python3-yaml</exec_depend>
  <exec_depend>robot_state_publisher</exec_depend>
  <exec_depend>ros2launch</exec_depend>
  <exec_depend>rviz2</exec_depend>

  <!-- hardware:=gazebo, real and fake. -->
  <exec_depend>controller_manager</exec_depend>
  <exec_depend>joint_state_broadcaster</exec_depend>
  <exec_depend version_gte="4.22.0">joint_trajectory_controller</exec_depend>

  <!-- hardware:=gazebo. -->
  <exec_depend>gz_ros2_control</exec_depend>
  <exec_depend>parallel_gripper_controller</exec_depend>
  <exec_depend>ros_gz_bridge</exec_depend>
  <exec_depend>ros_gz_sim</exec_depend>

  <!-- hardware:=real and fake. Franka's driver is built from source, so rosdep asks for it only
       when GEODF_FRANKA=1. -->
  <exec_depend condition="$GEODF_FRANKA == 1" version_gte="3.2.0">franka_bringup</exec_depend>

  <test_depend>python3-pytest</test_depend>
  <test_depend>ros2action</test_depend>

  <export>
    <build_type>ament_python</build_type>
  </export>
</package>
