"""A process leaves ROS just as it hears a peer leave, which hangs the wheel of Fast DDS."""

import os
import signal
import subprocess
import sys
import time

import pytest

pytest.importorskip("rclpy")

from faults.probe import Probe, wait_for

from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process

# By chance, 1 exit in some thousands meets a discovery callback. This makes it every one: it holds
# back rmw_fastrtps_shared_cpp::destroy_participant until a peer is heard, and keeps that callback
# running in rmw_dds_common::GraphCache::remove_participant.
SLOW_CALLBACK = """
#include <dlfcn.h>
#include <unistd.h>

#define DESTROY _ZN23rmw_fastrtps_shared_cpp19destroy_participantEP21CustomParticipantInfo
#define QUOTE(name) #name
#define NAME(name) QUOTE(name)

static _Atomic int leaving, heard;

int _ZN14rmw_dds_common10GraphCache18remove_participantERK9rmw_gid_s(void) {
  if (leaving && !heard++) sleep(1);
  return 1;
}

int DESTROY(void *participant) {
  leaving = 1;
  for (int i = 0; i < 150 && !heard; ++i) usleep(10000);
  void *library = dlopen("librmw_fastrtps_shared_cpp.so", RTLD_LAZY | RTLD_NOLOAD);
  return ((int (*)(void *))dlsym(library, NAME(DESTROY)))(participant);
}
"""

PRELUDE = """
import signal, time
from geodf_ros.errors import InputError
from geodf_ros.ros.client.connection import Connection
from geodf_ros.ros.core.runtime import GeodfNode, run_node

def wait_for_ctrl_c():
    heard = []
    signal.signal(signal.SIGINT, lambda *_: heard.append(True))
    print("ready", flush=True)
    while not heard:
        time.sleep(0.005)

def refusing_node():
    node = GeodfNode("frames")
    wait_for_ctrl_c()
    raise InputError("refused")
"""

LIVES = {
    "node": ("run_node(lambda: GeodfNode('frames'))", 0),
    "node that refuses to start": ("run_node(refusing_node)", 2),
    "client": ("with Connection(): wait_for_ctrl_c()", 0),
    "client that is never closed": ("client = Connection(); wait_for_ctrl_c()", 0),
}


@pytest.fixture(scope="module")
def slow_callback(tmp_path_factory):
    library = tmp_path_factory.mktemp("leaving") / "slow_callback.so"
    command = ["cc", "-shared", "-fPIC", "-x", "c", "-o", library, "-"]
    subprocess.run(command, input=SLOW_CALLBACK, text=True, check=True)
    return str(library)


@pytest.mark.parametrize("life", LIVES)
def test_leaving_as_a_peer_leaves_does_not_hang(life, slow_callback, tmp_path):
    program, status = LIVES[life]
    with private_domain():
        environment = os.environ | {"LD_PRELOAD": slow_callback}
        process = Process([sys.executable, "-c", PRELUDE + program], environment, tmp_path / "log")

        def ends_after_a_visit():
            with Probe():
                time.sleep(0.2)
            return not process.running

        try:
            wait_for(lambda: "ready" in process.log, f"the {life} to start")
            process.signal(signal.SIGINT)
            wait_for(ends_after_a_visit, f"the {life} to leave")
        finally:
            process.stop(0.1)
    assert process.returncode == status, process.log
