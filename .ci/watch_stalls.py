"""Print a line whenever a CPU stands still, as those of a virtual machine do. Runs until killed."""

import os
import threading
import time

LONG = 0.1
"""In s. With a period or two on top, this is what the nodes rightly take for a fault."""


def watch(cpu: int) -> None:
    """Sleep in short turns on one CPU. A sleeper wakes promptly however busy the CPU is."""
    os.sched_setaffinity(0, {cpu})
    while True:
        began = time.monotonic()
        time.sleep(0.02)
        if (stall := time.monotonic() - began - 0.02) > LONG:
            print(f"CPU {cpu} stood still for {stall:.2f} s", flush=True)


for number in os.sched_getaffinity(0):
    threading.Thread(target=watch, args=[number]).start()
