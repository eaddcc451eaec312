"""The arm in gz-sim behind ros2_control. franka_geodesic.launch.py includes this file."""

import os
import sys
from pathlib import Path
from typing import Any

from launch import Action, LaunchContext, LaunchDescription
from launch.actions import ExecuteProcess, OpaqueFunction, Shutdown
from launch_ros.actions import Node

from geodf_ros.bringup import launching
from geodf_ros.bringup.config.arguments import ARGUMENTS, GAZEBO_ARGUMENTS, resolve
from geodf_ros.bringup.config.hardware import HARDWARE, require_packages
from geodf_ros.bringup.config.launch_arguments import check_names
from geodf_ros.errors import InputError
from geodf_ros.ros.core.transport import avoid_shared_memory

SHARED = {
    name: text
    for name, text in ARGUMENTS.items()
    if name in ("namespace", "params_file", *launching.DESCRIBING)
}


def start(context: LaunchContext) -> list[Action]:
    """Start the world, spawn the arm, then activate the controllers, and last the broadcaster."""
    check_names(context.launch_configurations, SHARED | GAZEBO_ARGUMENTS, __file__, sys.argv)
    require_packages(HARDWARE["gazebo"].packages, "hardware:=gazebo")
    setup = resolve("gazebo", launching.given(context, SHARED), lambda _: None)
    folder = launching.describe(setup).folder
    world = Path(os.path.expanduser(context.launch_configurations["world"] or folder / "world.sdf"))
    if not os.path.isfile(world):
        raise InputError(f"there is no world file {world}")
    clock = Node(
        package="ros_gz_bridge",
        executable="parameter_bridge",
        arguments=["/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock"],
        env=environment(),
    )
    controllers = folder / "controllers.yaml"
    # Joint states come last: to the nodes they mean that the arm is there to be driven. While the
    # manager loads a controller its clock stands still, and a moving arm would keep its torque.
    rest = launching.spawner(setup, "joint_state_broadcaster", controllers)
    if "gripper_controller" in controllers.read_text(encoding="utf-8"):
        rest = launching.spawner(setup, "gripper_controller", controllers, then=[rest])
    arm = launching.spawner(setup, "arm_controller", controllers, then=[rest])
    spawn = Node(
        package="ros_gz_sim",
        executable="create",
        namespace=setup.namespace,
        arguments=["-topic", "robot_description", "-name", "arm"],
        output="screen",
        on_exit=launching.on_success("spawning the arm", [arm]),
    )
    server = gazebo(["-r", "-s", str(world)], on_exit=launching.end_after_braking("Gazebo"))
    window = (
        [gazebo(["-g"], on_exit=[Shutdown()])] if launching.switch(context, "gui", True) else []
    )
    description = launching.state_publisher(setup, folder / "gazebo.urdf")
    return [server, *window, clock, description, spawn]


def gazebo(arguments: list[str], on_exit: Any) -> Action:
    """Run `gz sim` itself. ros_gz's launch file goes through a shell, which passes on no signal."""
    plugins = (os.environ.get(name) for name in ("GZ_SIM_SYSTEM_PLUGIN_PATH", "LD_LIBRARY_PATH"))
    return ExecuteProcess(
        cmd=["gz", "sim", *arguments],
        name="gazebo",
        env=environment() | {"GZ_SIM_SYSTEM_PLUGIN_PATH": os.pathsep.join(filter(None, plugins))},
        prefix=launching.dying_with_launch(),
        output="screen",
        on_exit=on_exit,
    )


def environment() -> dict[str, str]:
    """Keep Gazebo and its clock off shared memory: while either stalls, the torque is held."""
    variables = dict(os.environ)
    avoid_shared_memory(variables)
    return variables


def generate_launch_description() -> LaunchDescription:
    """Declare the arguments."""
    arguments = launching.declare(SHARED | GAZEBO_ARGUMENTS)
    return LaunchDescription(
        [*arguments, OpaqueFunction(function=start), launching.orderly_ctrl_c()]
    )
