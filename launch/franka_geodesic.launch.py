"""The planner, task-priority and controller nodes, and the arm that they drive.

ros2 launch geodf_ros franka_geodesic.launch.py
ros2 launch geodf_ros franka_geodesic.launch.py hardware:=real robot_ip:=ADDRESS
"""

import shlex
import sys
from typing import Any

from ament_index_python import get_package_share_path
from launch import Action, LaunchContext, LaunchDescription
from launch.actions import GroupAction, LogInfo, OpaqueFunction
from launch_ros.actions import Node

from geodf_ros.bringup import launching
from geodf_ros.bringup.config.arguments import ARGUMENTS, GAZEBO_ARGUMENTS, Deployment, resolve
from geodf_ros.bringup.config.controllers import fake_controllers
from geodf_ros.bringup.config.hardware import HARDWARE, default_hardware, require_packages
from geodf_ros.bringup.config.launch_arguments import check_hardware, check_names
from geodf_ros.bringup.config.nodes import NODE_ENVIRONMENT, write_parameters
from geodf_ros.errors import InputError
from geodf_ros.resources import share_path

CHOICES = "; ".join(f"{name}: {hardware.summary}" for name, hardware in HARDWARE.items())
OWN_ARGUMENTS = {
    "hardware": f"{CHOICES} (default: gazebo where it is installed, otherwise mujoco)",
    "robot_ip": "the real arm's address; it has no default",
    "load_gripper": "start the Franka Hand's driver, with real or fake hardware (default: true)",
    "rviz": "show the arm, its path and the scene in RViz",
}
DECLARED = OWN_ARGUMENTS | ARGUMENTS | GAZEBO_ARGUMENTS


def start(context: LaunchContext) -> list[Action]:
    """Check every argument, and only then return what to start."""
    asked = context.launch_configurations["hardware"]
    warnings = check_names(context.launch_configurations, DECLARED, __file__, sys.argv)
    arguments = launching.given(context, ARGUMENTS)
    setup = resolve(asked or default_hardware(), arguments, warnings.append)
    warnings += check_hardware(setup.hardware, launching.given(context, DECLARED))
    if setup.hardware == "real" and not launching.switch(context, "load_gripper", True):
        del setup.nodes["gripper"]
    hardware = HARDWARE[setup.hardware]
    notice = f"geodf: hardware is {setup.hardware}, {hardware.summary}"
    if not asked and setup.hardware == "mujoco":
        notice += ", because Gazebo is not installed (see `geodf doctor`)"
    actions = [LogInfo(msg=notice), *(LogInfo(msg=f"geodf: {text}") for text in warnings)]
    if setup.hardware == "gazebo":
        arguments = launching.given(context, [*ARGUMENTS, *GAZEBO_ARGUMENTS])
        actions.append(launching.include(share_path("launch", "gazebo.launch.py"), arguments))
    elif setup.hardware in ("real", "fake"):
        actions += franka(context, setup)
    require_packages(hardware.packages, f"hardware:={setup.hardware}")
    if launching.switch(context, "rviz"):
        actions += rviz(setup)
    return actions + nodes(setup)


def nodes(setup: Deployment) -> list[Action]:
    """Return our own nodes. The launch fails when any of them exits."""
    lasting = [name for name in setup.nodes if name != "franka_setup"]
    return [node(setup, name, launching.end_after_braking(name)) for name in lasting]


def node(setup: Deployment, name: str, on_exit: Any) -> Action:
    """Return one of our nodes."""
    file = write_parameters(launching.run_folder(setup) / "parameters.yaml", setup.parameters)
    return Node(
        package="geodf_ros",
        executable=name,
        exec_name=name,
        namespace=setup.namespace,
        parameters=[file],
        additional_env=NODE_ENVIRONMENT,
        prefix=launching.dying_with_launch(),
        output="screen",
        on_exit=on_exit,
    )


def franka(context: LaunchContext, setup: Deployment) -> list[Action]:
    """Return Franka's driver, real or fake, with our trajectory controller."""
    real = setup.hardware == "real"
    address = context.launch_configurations["robot_ip"].strip()
    if real and not address:
        raise InputError("hardware:=real needs robot_ip:=ADDRESS; the address has no default")
    require_packages(HARDWARE[setup.hardware].packages, f"hardware:={setup.hardware}")
    robot_type = setup.value("joint_prefix").rstrip("_")
    controllers = share_path("config", "controllers.yaml")
    if not real:
        joints = [f"{robot_type}_joint{number}" for number in range(1, 8)]
        controllers = launching.run_folder(setup) / "fake_controllers.yaml"
        write_parameters(controllers, fake_controllers(joints))
    driver = launching.include(
        get_package_share_path("franka_bringup") / "launch" / "franka.launch.py",
        {
            "robot_type": robot_type,
            "namespace": setup.namespace,
            "robot_ip": address if real else "localhost",  # never the driver's default address
            "use_fake_hardware": str(not real).lower(),
            "load_gripper": str(launching.switch(context, "load_gripper", True)).lower(),
            "controllers_yaml": str(controllers),
        },
    )
    # The driver's control node runs the braking tail, so Ctrl-C must reach it last.
    lingering = {
        "launch-prefix": shlex.quote(launching.executable("arm_driver")),
        "launch-prefix-filter": "ros2_control_node",
    }
    begin = launching.spawner(setup, "arm_controller", controllers)
    if "franka_setup" in setup.nodes:
        begin = node(setup, "franka_setup", launching.on_success("setting the arm up", [begin]))
    return [GroupAction([driver], launch_configurations=lingering, scoped=False), begin]


def rviz(setup: Deployment) -> list[Action]:
    """Return RViz and, for the built-in simulator, the description that others bring along."""
    require_packages(("rviz2", "robot_state_publisher"), "rviz:=true")
    folder, frame = launching.describe(setup)
    window = Node(
        package="rviz2",
        executable="rviz2",
        namespace=setup.namespace,
        arguments=["-d", str(share_path("config", "geodf.rviz")), "-f", frame],
        parameters=[{"use_sim_time": setup.value("use_sim_time")}],
    )
    if setup.hardware == "mujoco":
        return [launching.state_publisher(setup, folder / "visual.urdf"), window]
    return [window]


def generate_launch_description() -> LaunchDescription:
    """Declare the arguments."""
    arguments = launching.declare(DECLARED, rviz="false")
    return LaunchDescription(
        [*arguments, OpaqueFunction(function=start), launching.orderly_ctrl_c()]
    )
