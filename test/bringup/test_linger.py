"""The arm's driver outlasts Ctrl-C by the braking time. Only that order is checked."""

import os
import signal
import subprocess
import sys
import time

from geodf_ros.bringup.config.nodes import BRAKING_TIME

DRIVER = """
import signal, sys, time
signal.signal(signal.SIGINT, lambda *_: sys.exit(print(time.time())))
print("up", flush=True)
time.sleep(600)
"""


def test_ctrl_c_reaches_the_driver_only_after_the_braking_time():
    command = [sys.executable, "-m", "geodf_ros.bringup.linger", sys.executable, "-c", DRIVER]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, process_group=0) as wrapper:
        assert wrapper.stdout.readline() == "up\n"
        pressed = time.time()
        for _ in range(2):  # a terminal signals the whole group, and users press twice
            os.killpg(wrapper.pid, signal.SIGINT)
            time.sleep(0.1)
        assert float(wrapper.stdout.readline()) >= pressed + BRAKING_TIME
        assert wrapper.wait(60) == 0


def test_the_driver_is_kept_off_shared_memory():
    clean = {name: value for name, value in os.environ.items() if "PROFILES_FILE" not in name}
    show = ["printenv", "FASTRTPS_DEFAULT_PROFILES_FILE"]
    command = [sys.executable, "-m", "geodf_ros.bringup.linger", *show]
    with open(subprocess.check_output(command, env=clean, text=True).strip()) as profile:
        assert "<useBuiltinTransports>false" in profile.read()
