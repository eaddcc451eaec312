"""The real node processes beside the MuJoCo simulator, on a private domain, by the wall clock."""

import time
from collections import Counter
from contextlib import closing

import numpy as np
import psutil

from geodf_ros.bench.speed.planning import pose_goal
from geodf_ros.bench.speed.table import Row, duration, spread, verdict
from geodf_ros.bench.speed.workload import Workload
from geodf_ros.bringup.config.nodes import NODES
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.errors import GeodfError
from geodf_ros.planning.moves import Straight
from geodf_ros.ros.client.observer import WindowClock

RATE = 200.0
IDLE_TIME = 3.0
_GOALS = 12
_PATIENCE = 300.0
"""Seconds for a start, enough to compile every kernel."""


def measure(workload: Workload) -> list[Row]:
    """Return rows for latency, rate, CPU, memory and start-up."""
    with Stack({"rate": RATE}) as stack, closing(WindowClock()) as arm:
        arm.wait_until_ready(_PATIENCE)
        processes = {name: psutil.Process(stack[name].pid) for name in NODES}
        meter = _CpuMeter(processes)
        rows = _drive(workload, arm)
        busy = meter.shares()
        rows.append(_small_steps(workload, arm))
        meter = _CpuMeter(processes)
        time.sleep(IDLE_TIME)
        idle = meter.shares()
        memory = {name: process.memory_info().rss / 1e6 for name, process in processes.items()}
    ready = {name: _start_up(name) for name in NODES}
    return [
        *rows,
        _by_node("Share of a core while driving", busy, "{:.0%}"),
        _by_node("Share of a core while idle", idle, "{:.1%}", 0.05),
        _by_node("Resident memory", memory, "{:.0f} MB", 300),
        _by_node("From launch to ready, each alone", ready, "{:.1f} s", 3),
    ]


class _CpuMeter:
    def __init__(self, processes: dict[str, psutil.Process]) -> None:
        self._processes = processes
        self._began = time.monotonic()
        self._used = self._read()

    def shares(self) -> dict[str, float]:
        elapsed = time.monotonic() - self._began
        return {name: (used - self._used[name]) / elapsed for name, used in self._read().items()}

    def _read(self) -> dict[str, float]:
        return {name: sum(process.cpu_times()[:2]) for name, process in self._processes.items()}


def _drive(workload: Workload, arm: WindowClock) -> list[Row]:
    """Send pose goals, each from rest, and time the trajectories that the controller sends."""
    latencies = []
    gaps = []
    endings = Counter[str]()
    for motion in workload.motions[:_GOALS]:
        goal = pose_goal(workload.robot, motion[-1])
        sent = time.time()
        handle = arm.send(goal)
        times = []
        while not handle.done:
            time.sleep(0.1)
            times += arm.send_times()
        endings[handle.wait().code.name.lower()] += 1
        latencies += [first - sent for first in times[:1]]
        gaps += np.diff(times).tolist()
        _wait_for_silence(arm)
    outcome = ", ".join(f"{count} {code}" for code, count in endings.items())
    if not gaps:
        raise GeodfError(f"the arm did not move: {outcome}")
    rate = 1 / np.mean(gaps)
    held = rate > 0.99 * RATE and set(endings) == {"reached"}
    stream = f"{rate:.1f} Hz; gaps {spread(gaps)}, at most {duration(max(gaps))}; {outcome}"
    return [
        _row("Pose goal to first trajectory, median / p99", spread(latencies))
        | verdict("under 50 ms", np.median(latencies) < 0.05),
        _row(f"Trajectories at `rate:={RATE:g}`", stream) | verdict(f"{RATE:g} Hz within 1%", held),
    ]


def _small_steps(workload: Workload, arm: WindowClock) -> Row:
    """Time a straight move of 1 mm at each pose, from sending it to its result."""
    times = []
    for motion in workload.motions[:_GOALS]:
        arm.move(pose_goal(workload.robot, motion[-1]))
        _wait_for_silence(arm)
        began = time.monotonic()
        result = arm.move(Straight(position=(0, 0, 0.001), frame="tool"))
        times.append(time.monotonic() - began)
        if not result.reached:
            raise GeodfError(f"a step of 1 mm failed: {result.message}")
        _wait_for_silence(arm)
    row = _row("A step of 1 mm, from sending to the result, median / p99", spread(times))
    return row | verdict("under 0.2 s", np.median(times) < 0.2)


def _wait_for_silence(arm: WindowClock) -> None:
    """Wait until the stream has ended, so that the next trajectory belongs to the next goal."""
    time.sleep(0.1)
    while arm.send_times():
        time.sleep(0.1)


def _start_up(name: str) -> float:
    began = time.monotonic()
    with Stack(nodes=[name]) as stack:
        while "ready" not in stack[name].log:
            if not stack[name].running or time.monotonic() - began > _PATIENCE:
                raise GeodfError(f"the {name} node did not start: {stack[name].log}")
            time.sleep(0.01)
        return time.monotonic() - began


def _by_node(figure: str, values: dict[str, float], form: str, most: float | None = None) -> Row:
    """Return a row whose target is for the three nodes: the simulator stands in for the arm."""
    measured = ", ".join(f"{name} {form.format(value)}" for name, value in values.items())
    row = _row(figure, measured)
    if most is None:
        return row
    holds = all(value < most for name, value in values.items() if name != "simulator")
    return row | verdict(f"three nodes each under {form.format(most)}", holds)


def _row(figure: str, measured: str) -> Row:
    return {"Through ROS": figure, "Measured": measured}
