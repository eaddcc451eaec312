import ctypes
import os
import socket
import subprocess

import pytest

CLONE_NEWNET = 0x40000000


@pytest.fixture(scope="session", autouse=True)
def loopback_only():
    """Leave the network: franka-sim listens on every interface, and a real arm may be on one."""
    if ctypes.CDLL(None, use_errno=True).unshare(CLONE_NEWNET):
        pytest.exit(f"no network namespace ({os.strerror(ctypes.get_errno())}); run as root", 2)
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    assert [name for _, name in socket.if_nameindex()] == ["lo"]
