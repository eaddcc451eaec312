"""Try the nodes' parameters out, so that a mistake is reported before anything has started."""

from geodf_ros.bringup.config.arguments import Deployment
from geodf_ros.bringup.config.values import KNOWN
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.motion.settings import Settings
from geodf_ros.perception import PerceptionSettings
from geodf_ros.ros.core import assembly
from geodf_ros.ros.parameters.values import ParameterValues


def check(setup: Deployment) -> None:
    """Build what the nodes will build from their parameters, or raise the `GeodfError` of that."""
    values = ParameterValues(KNOWN, setup.given)
    assembly.make_settings(Settings, values)
    assembly.make_settings(PerceptionSettings, values)
    control = assembly.make_settings(ControllerSettings, values)
    assembly.task_classes(values)
    robot = assembly.make_fields(values)[0].robot
    control.check_hardware(robot)
    assembly.make_collision(robot, values)
