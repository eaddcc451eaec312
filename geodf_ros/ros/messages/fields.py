"""Vectors, quaternions and stamps, to and from the fields of messages."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from builtin_interfaces.msg import Time
from geometry_msgs.msg import Point, Quaternion, Vector3

from geodf_ros.errors import InputError


def components(message: Point | Vector3 | Quaternion) -> tuple[float, ...]:
    """Return x, y, z and, of a quaternion, w."""
    return tuple(getattr(message, name) for name in "xyzw" if hasattr(message, name))


def named(values: object) -> dict[str, float]:
    """Return the keyword arguments x, y, z and perhaps w for a geometry message."""
    return dict(zip("xyzw", map(float, values), strict=False))  # type: ignore[call-overload]


def ros_time(seconds: float | None) -> Time:
    """Return the stamp for a time in s on ROS's clock; zero, the present, for none."""
    whole, rest = divmod(round(max(seconds or 0, 0) * 1e9), 10**9)
    if whole >= 2**31:
        raise InputError(f"the stamp {seconds:g} s is later than a ROS message can hold")
    return Time(sec=whole, nanosec=rest)


def refuse_set(message: Any, names: Iterable[str], why: str) -> None:
    """Raise an `InputError` if any of these fields is set, since it would have no effect.

    Args:
        message: any ROS message.
        names: of its fields. One that is as in a new message, or all zeros, is not set.
        why: the words after their names, such as "does not go with steps".
    """
    kind: type = type(message)
    blank = _blank(kind)
    if names := [n for n in names if _is_set(getattr(message, n), getattr(blank, n))]:
        raise InputError(f"{', '.join(names)} {why}")


@cache
def _blank(kind: type) -> Any:
    return kind()


def _is_set(value: Any, blank: Any) -> bool:
    if hasattr(value, "get_fields_and_field_types"):
        names = value.get_fields_and_field_types()
        return any(_is_set(getattr(value, name), getattr(blank, name)) for name in names)
    return bool(len(value)) if hasattr(value, "__len__") else value not in (0, blank)
