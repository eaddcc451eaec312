"""Keep a node of the loop off Fast DDS's shared memory.

Its locks are shared between processes, so a peer that is stopped, killed or just starting can
hold a node up for a third of a second. With no such transport of its own, a node speaks UDP to
every peer, whatever profile that peer has.
"""

import os
from collections.abc import MutableMapping

from geodf_ros.resources import share_path

_PROFILE_VARIABLES = ("FASTRTPS_DEFAULT_PROFILES_FILE", "FASTDDS_DEFAULT_PROFILES_FILE")
_RANGE = "ROS_AUTOMATIC_DISCOVERY_RANGE"


def avoid_shared_memory(environment: MutableMapping[str, str] = os.environ) -> None:
    """Give this process a profile with UDP alone, unless the user has given one.

    For discovery on localhost ROS adds shared memory to any profile. So the profile then confines
    discovery itself, in the same way, and ROS is told to leave it alone.
    """
    fast_dds = "fastrtps" in environment.get("RMW_IMPLEMENTATION", "fastrtps")
    if not fast_dds or any(map(environment.get, _PROFILE_VARIABLES)):
        return
    asked = environment.get(_RANGE, "")
    local = asked == "LOCALHOST" or environment.get("ROS_LOCALHOST_ONLY") == "1"
    # ROS confines these two itself, and the profile then only turns the data to UDP.
    local = local and asked != "OFF" and not environment.get("ROS_STATIC_PEERS")
    profile = share_path("config", "fastdds_loopback.xml" if local else "fastdds_udp.xml")
    if not profile.is_file():  # Fast DDS would go on without it, and so without the confinement
        return
    environment[_PROFILE_VARIABLES[0]] = str(profile)
    if local:
        environment.pop("ROS_LOCALHOST_ONLY", None)
        environment[_RANGE] = "SYSTEM_DEFAULT"
