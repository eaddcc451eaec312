"""Vectors, quaternions and stamps, to and from the fields of messages."""

from builtin_interfaces.msg import Time
from geometry_msgs.msg import Point, Quaternion, Vector3


def components(message: Point | Vector3 | Quaternion) -> tuple[float, ...]:
    """Return x, y, z and, of a quaternion, w."""
    return tuple(getattr(message, name) for name in "xyzw" if hasattr(message, name))


def named(values: object) -> dict[str, float]:
    """Return the keyword arguments x, y, z and perhaps w for a geometry message."""
    return dict(zip("xyzw", map(float, values), strict=False))  # type: ignore[call-overload]


def ros_time(seconds: float | None) -> Time:
    """Return the stamp for a time in s on ROS's clock; zero, the present, for none."""
    whole, rest = divmod(round(max(seconds or 0, 0) * 1e9), 10**9)
    return Time(sec=whole, nanosec=rest)
