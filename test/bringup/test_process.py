import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from geodf_ros.bringup.processes.domain import PRIVATE_DOMAINS, private_domain
from geodf_ros.bringup.processes.process import Process


def python(code, log):
    process = Process([sys.executable, "-uc", code], os.environ, log)
    deadline = time.monotonic() + 60
    while "up" not in process.log:
        assert time.monotonic() < deadline and process.running, process.log
        time.sleep(0.02)
    return process


def test_a_paused_process_is_stopped_by_request_and_restarts(tmp_path):
    process = python("import time; print('up'); time.sleep(99)", tmp_path / "log")
    first = process.pid
    process.signal(signal.SIGSTOP)
    assert process.stop(timeout=60) == -signal.SIGTERM
    process.restart()
    assert process.running and process.pid != first and "up" in process.log
    process.stop()


def test_a_process_that_ignores_the_request_is_killed(tmp_path):
    code = "import signal, time; signal.signal(15, signal.SIG_IGN); print('up'); time.sleep(99)"
    assert python(code, tmp_path / "log").stop(timeout=0.2) == -signal.SIGKILL


def test_a_child_dies_with_its_killed_parent(tmp_path):
    code = (
        "import os, time; from geodf_ros.bringup.processes.process import Process\n"
        "print(Process(['sleep', '99'], os.environ).pid, 'up'); time.sleep(99)"
    )
    parent = python(code, tmp_path / "log")
    child = psutil.Process(int(parent.log.split()[0]))
    assert child.name() == "sleep"
    parent.signal(signal.SIGKILL)
    parent.wait(60)
    deadline = time.monotonic() + 60
    with pytest.raises(psutil.NoSuchProcess):
        while time.monotonic() < deadline:
            if child.status() == psutil.STATUS_ZOMBIE:
                raise psutil.NoSuchProcess(child.pid)
            time.sleep(0.02)


def test_a_private_domain_confines_children_and_restores_the_environment(monkeypatch):
    monkeypatch.setenv("ROS_DOMAIN_ID", "7")
    monkeypatch.setenv("ROS_STATIC_PEERS", "localhost")
    monkeypatch.delenv("ROS_AUTOMATIC_DISCOVERY_RANGE", raising=False)
    before = dict(os.environ)
    with private_domain() as first, private_domain() as second:
        seen = subprocess.check_output(["env"], text=True).splitlines()
    assert first != second and {first, second} <= set(PRIVATE_DOMAINS)
    assert {f"ROS_DOMAIN_ID={second}", "ROS_AUTOMATIC_DISCOVERY_RANGE=LOCALHOST"} <= set(seen)
    assert not any(line.startswith("ROS_STATIC_PEERS") for line in seen)
    assert dict(os.environ) == before
