"""Every node parameter: its default, its meaning, and the nodes that take it. Needs no ROS."""

from geodf_ros.ros.parameters import arm, control, driver, franka, hand, planning, scene
from geodf_ros.ros.parameters.base import Parameter, Value

__all__ = ["PARAMETERS", "Parameter", "Value", "parameters_of"]

PARAMETERS: dict[str, Parameter] = {
    name: parameter
    for topic in (arm, scene, planning, control, driver, hand, franka)
    for name, parameter in topic.PARAMETERS.items()
}


def parameters_of(node: str) -> dict[str, Parameter]:
    """Return the parameters that a node takes."""
    return {name: parameter for name, parameter in PARAMETERS.items() if node in parameter.nodes}
