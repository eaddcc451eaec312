"""Runs the arm's driver so that it outlasts the nodes: `arm_driver COMMAND...`.

On SIGINT a controller manager deactivates at once, in the middle of the braking tail that it
should run. So the driver gets a process group of its own, which Ctrl-C does not reach, and its
SIGINT comes from here, `BRAKING_TIME` after the first request to stop or the death of the launch.
"""

import os
import signal
import subprocess
import sys
from collections.abc import Sequence

from geodf_ros.bringup.config.nodes import BRAKING_TIME
from geodf_ros.bringup.processes.process import signal_on_parents_death
from geodf_ros.ros.core.transport import avoid_shared_memory

_REQUESTS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def linger(command: Sequence[str]) -> int:
    """Run a command, and return its exit status as a shell would."""

    def count_down(*_: object) -> None:
        for number in _REQUESTS:  # an impatient second Ctrl-C must not cut the tail short
            signal.signal(number, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_REAL, BRAKING_TIME)

    signal_on_parents_death(signal.SIGTERM, os.getppid())()
    driver = subprocess.Popen(
        command,
        process_group=0,
        restore_signals=False,  # it ignores SIGPIPE, so that it can log to a launch that is gone
        preexec_fn=signal_on_parents_death(signal.SIGKILL, os.getpid()),
    )
    signal.signal(signal.SIGALRM, lambda *_: driver.send_signal(signal.SIGINT))
    for number in _REQUESTS:
        signal.signal(number, count_down)
    status = driver.wait()
    return status if status >= 0 else 128 - status


if __name__ == "__main__":
    avoid_shared_memory()  # a peer could hold up the driver's joint states, as it could a node
    sys.exit(linger(sys.argv[1:]))
