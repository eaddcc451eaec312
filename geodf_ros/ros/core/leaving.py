"""Leave ROS without the deadlock that the wheel of Fast DDS has there.

Before Fast DDS deletes a participant, it waits with no timeout for any discovery callback that is
running. In a build for glibc before 2.30, as the wheel is, that endless timeout overflows, and the
wait spins while it holds the lock that the callback needs (eProsima/Fast-DDS#6513). A process that
leaves as a peer comes or goes then hangs for good, deaf to signals. The same wait with a finite
timeout works, and leaves nothing to wait for later. ROS has no call for it, so this uses the
public C++ ones.
"""

import ctypes
import os
from contextlib import suppress
from pathlib import Path

import rclpy
from rclpy.exceptions import InvalidHandle
from rclpy.node import Node
from rclpy.utilities import get_rmw_implementation_identifier

_GET_PARTICIPANT = "_ZN16rmw_fastrtps_cpp22get_domain_participantEP10rmw_node_s"
"""rmw_fastrtps_cpp::get_domain_participant(rmw_node_t*)"""

_SET_LISTENER = (
    "_ZN8eprosima7fastdds3dds17DomainParticipant12set_listener"
    "EPNS1_25DomainParticipantListenerENSt6chrono8durationIlSt5ratioILl1ELl1EEEE"
)
"""eprosima::fastdds::dds::DomainParticipant::set_listener(listener, std::chrono::seconds)"""

_TIMEOUT = 60
"""In whole seconds. A callback takes microseconds."""


def stop_discovery(node: Node) -> None:
    """Make it safe to destroy the last node of a context, which learns of no peer from then on.

    It does nothing for a node that is destroyed, or on a ROS other than that of the wheels.
    """
    is_wheel = (Path(rclpy.__file__).parents[1] / "ros_fastrtps.libs").is_dir()
    if not is_wheel or get_rmw_implementation_identifier() != "rmw_fastrtps_cpp":
        return
    with suppress(InvalidHandle), node.handle:
        rmw_node = _call("librcl.so", "rcl_node_get_rmw_handle", node.handle.pointer)
        if participant := _call("librmw_fastrtps_cpp.so", _GET_PARTICIPANT, rmw_node):
            _call("librmw_fastrtps_cpp.so", _SET_LISTENER, participant, None, _TIMEOUT)


def _call(library: str, symbol: str, *words: int | None) -> int | None:
    """Call a function of a loaded library, or of one that it links, with pointer-sized values."""
    function = ctypes.CDLL(library, os.RTLD_NOLOAD)[symbol]
    function.restype = ctypes.c_void_p
    return function(*map(ctypes.c_void_p, words))
