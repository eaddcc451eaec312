"""What stands behind the controller node: the choices, their needs and their settings."""

import os
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from geodf_ros.errors import GeodfError
from geodf_ros.motion.schema import CAUTIOUS
from geodf_ros.resources import share_path
from geodf_ros.ros.parameters.profiles import profile


@dataclass(frozen=True)
class Hardware:
    """One value of the `hardware` argument.

    Attributes:
        summary: What it is, for help texts and the log.
        packages: The ROS packages that the launch file starts for it.
        parameters: Node parameters that it needs; the user's own override them.
    """

    summary: str
    packages: tuple[str, ...] = ()
    parameters: dict[str, Any] = field(default_factory=dict)


_CONTROL = (
    "controller_manager",
    "joint_state_broadcaster",
    "joint_trajectory_controller",
    "robot_state_publisher",
)

CAUTIOUS_SPEED = CAUTIOUS["speed"]

HARDWARE = {
    "gazebo": Hardware(
        "gz-sim through gz_ros2_control",
        ("ros_gz_sim", "ros_gz_bridge", "gz_ros2_control", *_CONTROL),
        {"use_sim_time": True, **profile("gazebo")},
    ),
    "mujoco": Hardware("the built-in simulator", (), profile("mujoco")),
    "real": Hardware(
        "an FR3 through franka_bringup", ("franka_bringup", *_CONTROL), profile("real")
    ),
    "fake": Hardware(
        "franka_bringup's fake hardware", ("franka_bringup", *_CONTROL), profile("fake")
    ),
    "external": Hardware("a controller manager that is already running", (), profile("external")),
}


def default_scene(hardware: str) -> dict[str, str]:
    """Return the `scene` parameter that furnishes Gazebo's world; other hardware starts bare."""
    return (
        {"scene": str(share_path("config", "gazebo", "scene.yaml"))} if hardware == "gazebo" else {}
    )


def default_hardware() -> str:
    """Return Gazebo where it is installed, otherwise MuJoCo."""
    return "mujoco" if missing_packages(HARDWARE["gazebo"].packages) else "gazebo"


def missing_packages(packages: tuple[str, ...]) -> list[str]:
    """Return those that are not in the ament index of the sourced environment."""
    prefixes = os.environ.get("AMENT_PREFIX_PATH", sys.prefix).split(os.pathsep)
    indexes = [Path(prefix, "share/ament_index/resource_index/packages") for prefix in prefixes]
    return [name for name in packages if not any((index / name).is_file() for index in indexes)]


def how_to_install(packages: list[str]) -> str:
    """Return the steps that bring ROS packages."""
    distro = os.environ.get("ROS_DISTRO", "jazzy")
    debs = [
        f"ros-{distro}-{name.replace('_', '-')}" for name in packages if name != "franka_bringup"
    ]
    steps = [f"sudo apt install {' '.join(debs)}"] if debs else []
    if "franka_bringup" in packages:
        steps.append("build and source github.com/frankarobotics/franka_ros2, v3.2.0 or later")
    return "; ".join(steps)


def require_packages(packages: tuple[str, ...], purpose: str) -> None:
    """Refuse to go on without ROS packages, naming them and the way to get them."""
    if missing := missing_packages(packages):
        raise GeodfError(f"{purpose} needs {', '.join(missing)}: {how_to_install(missing)}")
