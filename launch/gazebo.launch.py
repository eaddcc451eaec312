"""The arm in gz-sim behind ros2_control. franka_geodesic.launch.py includes this file."""

import shlex
from pathlib import Path

from ament_index_python import get_package_share_path
from launch import Action, LaunchContext, LaunchDescription
from launch.actions import OpaqueFunction
from launch_ros.actions import Node

from geodf_ros.bringup import launching
from geodf_ros.bringup.arguments import ARGUMENTS, GAZEBO_ARGUMENTS, resolve
from geodf_ros.bringup.hardware import HARDWARE, require_packages
from geodf_ros.errors import InputError

SHARED = {
    name: text
    for name, text in ARGUMENTS.items()
    if name in ("namespace", "params_file", *launching.DESCRIBING)
}


def start(context: LaunchContext) -> list[Action]:
    """Start the world, spawn the arm, then activate the broadcaster and the arm's controller."""
    require_packages(HARDWARE["gazebo"].packages, "hardware:=gazebo")
    setup = resolve("gazebo", launching.given(context, SHARED))
    folder = launching.describe(setup).folder
    world = Path(context.launch_configurations["world"] or folder / "world.sdf").expanduser()
    if not world.is_file():
        raise InputError(f"there is no world file {world}")
    headless = [] if launching.switch(context, "gui") else ["-s"]
    gazebo = launching.include(
        get_package_share_path("ros_gz_sim") / "launch" / "gz_sim.launch.py",
        {"gz_args": shlex.join(["-r", *headless, str(world)]), "on_exit_shutdown": "true"},
    )
    clock = Node(
        package="ros_gz_bridge",
        executable="parameter_bridge",
        arguments=["/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock"],
    )
    controllers = folder / "controllers.yaml"
    arm = launching.spawner(setup, "arm_controller", controllers)
    broadcaster = launching.spawner(setup, "joint_state_broadcaster", controllers, then=[arm])
    spawn = Node(
        package="ros_gz_sim",
        executable="create",
        namespace=setup.namespace,
        arguments=["-topic", "robot_description", "-name", "arm"],
        output="screen",
        on_exit=launching.on_success("spawning the arm", [broadcaster]),
    )
    return [gazebo, clock, launching.state_publisher(setup, folder / "gazebo.urdf"), spawn]


def generate_launch_description() -> LaunchDescription:
    """Declare the arguments."""
    arguments = launching.declare(SHARED | GAZEBO_ARGUMENTS, gui="true")
    return LaunchDescription([*arguments, OpaqueFunction(function=start)])
