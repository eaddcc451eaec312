"""ros2_control's parameters for each kind of hardware, all derived from config/controllers.yaml."""

from collections.abc import Sequence
from typing import Any

from geodf_ros.documents import read_document
from geodf_ros.resources import share_path

Controllers = dict[str, dict[str, Any]]
"""Parameters by node name, as `nodes.write_parameters` takes them."""


def franka_controllers() -> Controllers:
    """Return the shipped file's parameters, which drive a real FR3."""
    sections = read_document(share_path("config", "controllers.yaml"))["/**"]
    return {node: section["ros__parameters"] for node, section in sections.items()}


def fake_controllers(joints: Sequence[str]) -> Controllers:
    """Return parameters for fake hardware, which only copies each command to its state.

    Torque alone would never move it. Effort stays claimed because the controller refuses
    windows that carry a feed-forward otherwise.
    """
    controllers = _for_joints(joints)
    controllers["arm_controller"]["command_interfaces"] = ["position", "effort"]
    return controllers


def simulated_controllers(
    joints: Sequence[str], stiffness: Sequence[float], damping: Sequence[float]
) -> Controllers:
    """Return parameters for any simulated arm, with gains in Nm/rad and Nm s/rad."""
    controllers = _for_joints(joints)
    controllers["arm_controller"]["gains"] = {
        joint: {"p": p, "d": d} for joint, p, d in zip(joints, stiffness, damping, strict=True)
    }
    return controllers


def _for_joints(joints: Sequence[str]) -> Controllers:
    """Return the shipped parameters for other joints, without gains and the real arm's state."""
    controllers = franka_controllers()
    del controllers["controller_manager"]["franka_robot_state_broadcaster"]
    arm = controllers["arm_controller"]
    del arm["gains"]
    tolerances = [arm["constraints"].pop(joint) for joint in arm["joints"]]
    arm["constraints"] |= dict.fromkeys(joints, tolerances[0])
    arm["joints"] = list(joints)
    return controllers
