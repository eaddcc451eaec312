"""A ROS domain of one's own on this machine, from which no real arm can be commanded."""

import os
import socket
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from geodf_ros.errors import GeodfError

# Labs number their domains from 0 to 101. The ports of these lie above Linux's ephemeral range.
PRIVATE_DOMAINS = range(215, 232)

# Each of these could carry discovery past this machine.
_DISCOVERY_SETTINGS = (
    "CYCLONEDDS_URI",
    "FASTDDS_DEFAULT_PROFILES_FILE",
    "FASTRTPS_DEFAULT_PROFILES_FILE",
    "ROS_DISCOVERY_SERVER",
    "ROS_LOCALHOST_ONLY",
    "ROS_STATIC_PEERS",
)


@contextmanager
def private_domain() -> Iterator[int]:
    """Reserve a domain, and confine ROS in this process and its children to it and to localhost.

    Only contexts that rclpy initialises inside the block are confined.
    """
    domain, reservation = _reserve()
    settings = {"ROS_DOMAIN_ID": str(domain), "ROS_AUTOMATIC_DISCOVERY_RANGE": "LOCALHOST"}
    with reservation, _environment(dict.fromkeys(_DISCOVERY_SETTINGS) | settings):
        yield domain


def _reserve() -> tuple[int, socket.socket]:
    """Hold an abstract socket's name, which the kernel frees however this process ends."""
    for domain in PRIVATE_DOMAINS:
        reservation = socket.socket(socket.AF_UNIX)
        try:
            reservation.bind(f"\0geodf_ros/domain/{domain}")
        except OSError:
            reservation.close()
        else:
            return domain, reservation
    raise GeodfError(f"all {len(PRIVATE_DOMAINS)} private ROS domains are taken; end another run")


@contextmanager
def _environment(changes: Mapping[str, str | None]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in changes}
    _set_environment(changes)
    try:
        yield
    finally:
        _set_environment(before)


def _set_environment(values: Mapping[str, str | None]) -> None:
    for name, value in values.items():
        if value is None:
            os.environ.pop(name, None)
        else:
            os.environ[name] = value
