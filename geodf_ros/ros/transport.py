"""Keep a node of the loop off Fast DDS's shared memory.

Its locks are shared between processes, so a peer that is stopped, killed or just starting can
hold a node up for a third of a second. With no such transport of its own, a node speaks UDP to
every peer, whatever profile that peer has.
"""

import os
from collections.abc import MutableMapping
from xml.etree.ElementTree import Element, SubElement, tostring

_PROFILE_VARIABLES = ("FASTRTPS_DEFAULT_PROFILES_FILE", "FASTDDS_DEFAULT_PROFILES_FILE")
_RANGE = "ROS_AUTOMATIC_DISCOVERY_RANGE"
_LOOPBACK = "127.0.0.1"

_PEERS_ON_A_HOST = 64
"""How many participants' ports are tried on a machine that multicast does not reach."""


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
    if asked == "OFF" or (local and environment.get("ROS_STATIC_PEERS")):
        local = False  # ROS confines these itself, and the profile only turns the data to UDP
    elif local:
        environment.pop("ROS_LOCALHOST_ONLY", None)
        environment[_RANGE] = "SYSTEM_DEFAULT"
    file = os.memfd_create("fastdds.xml")
    os.write(file, profile(local).encode())
    environment[_PROFILE_VARIABLES[0]] = f"/proc/{os.getpid()}/fd/{file}"


def profile(local: bool) -> str:
    """Return a Fast DDS profile with UDP alone; if `local`, on the loopback interface alone."""
    root = Element("profiles", xmlns="http://www.eprosima.com/XMLSchemas/fastRTPS_Profiles")
    udp = _add(root, "transport_descriptors/transport_descriptor")
    _add(udp, "transport_id", "udp")
    _add(udp, "type", "UDPv4")
    participant = SubElement(root, "participant", profile_name="udp", is_default_profile="true")
    rtps = _add(participant, "rtps")
    _add(rtps, "userTransports/transport_id", "udp")
    _add(rtps, "useBuiltinTransports", "false")
    _add(rtps, "defaultUnicastLocatorList/locator/udpv4")
    if local:
        _add(udp, "maxInitialPeersRange", str(_PEERS_ON_A_HOST))
        _add(udp, "interfaceWhiteList/address", _LOOPBACK)
        builtin = _add(rtps, "builtin")
        _add(builtin, "metatrafficUnicastLocatorList/locator/udpv4")  # and so no multicast
        _add(builtin, "initialPeersList/locator/udpv4/address", _LOOPBACK)
    return tostring(root, "unicode")


def _add(parent: Element, path: str, text: str | None = None) -> Element:
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text
    return parent
