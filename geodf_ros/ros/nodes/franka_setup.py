"""Set a real Franka's collision thresholds and load, and exit.

Its driver refuses both while a controller claims the arm, so the launch file runs this first.
"""

import sys
from typing import Any

import numpy as np
import rclpy

from geodf_ros.errors import GeodfError, InputError
from geodf_ros.robot import Payload
from geodf_ros.ros.core.runtime import GeodfNode

_PATIENCE = 60.0

_BALL = 0.4 * 0.03**2
"""The inertia in kg m² that each kg of the load is given: a Franka refuses a point mass."""


def set_up(node: GeodfNode) -> None:
    """Call the driver's services for what the parameters give, or raise why that failed."""
    try:
        from franka_msgs.srv import SetForceTorqueCollisionBehavior, SetLoad
    except ImportError:
        raise GeodfError("this needs franka_msgs; source the franka_ros2 workspace") from None
    values = node.values
    if values["collision_torques"] != [0.0] or values["collision_forces"] != [0.0]:
        torques = _thresholds(values, "collision_torques", 7)
        forces = _thresholds(values, "collision_forces", 6)
        request = SetForceTorqueCollisionBehavior.Request(
            lower_torque_thresholds_nominal=torques,
            upper_torque_thresholds_nominal=torques,
            lower_force_thresholds_nominal=forces,
            upper_force_thresholds_nominal=forces,
        )
        _call(node, SetForceTorqueCollisionBehavior, "set_force_torque_collision_behavior", request)
    if values["set_load"]:
        load = Payload(values["payload_mass"], tuple(values["payload_centre"]))
        inertia = (_BALL * load.mass * np.eye(3)).ravel()
        centre = np.array(load.centre, float)
        request = SetLoad.Request(mass=load.mass, center_of_mass=centre, load_inertia=inertia)
        _call(node, SetLoad, "set_load", request)


def _thresholds(values: dict[str, Any], name: str, count: int) -> np.ndarray:
    given = np.array(values[name], float)
    if len(given) not in (1, count) or not (np.isfinite(given) & (given > 0)).all():
        raise InputError(
            f"{name} must be 1 or {count} positive numbers; the arm takes both or none"
        )
    return np.resize(given, count)


def _call(node: GeodfNode, kind: Any, name: str, request: Any) -> None:
    client = node.create_client(kind, f"service_server/{name}")
    if client.wait_for_service(_PATIENCE):
        future = client.call_async(request)
        rclpy.spin_until_future_complete(node, future, timeout_sec=_PATIENCE)
        if future.done() and future.result().success:
            node.get_logger().info(f"{name}: done")
            return
        if future.done():
            raise GeodfError(f"the arm refused {name}: {future.result().error}")
    raise GeodfError(f"the driver does not answer {client.srv_name}")


def main() -> None:
    """Set the arm up. The status is 2 if that failed."""
    rclpy.init()
    try:
        node = GeodfNode("franka_setup")
        node.account_for_parameters()
        set_up(node)
    except GeodfError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
