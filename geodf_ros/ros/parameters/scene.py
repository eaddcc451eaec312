"""What is around the arm."""

from geodf_ros.ros.parameters.base import ALL, THREE, Parameter

PARAMETERS = {
    "scene": Parameter("", ALL, "a scene file to start with"),
    "floor": Parameter(True, ALL, "whether z = 0 is solid, for a robot that stands on a floor"),
    "self_padding": Parameter(0.0, THREE, "extra distance between links 3 or more apart, in m"),
}
