"""Signals to the real node processes while the arm is at full speed.

In lockstep the simulator is also the clock, so losing it shows as time that stands still.
"""

import os
import signal
import time

import numpy as np
import pytest

pytest.importorskip("rclpy")

from faults.probe import Probe, wait_for
from faults.rig import FAR, FULL_SPEED, START
from ros.running import reported

from geodf_ros.bringup.config.nodes import NODES
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.codes import Code
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.ros.client import ArmClient

FIRST_JOINTS_LIMIT = 2.62


class System:
    def __init__(self, stack, arm, probe, lockstep):
        self.stack, self.arm, self.probe, self.lockstep = stack, arm, probe, lockstep

    def lost(self, node):
        """The code that names the loss of a node."""
        if node == "simulator":
            return Code.TIME_JUMP if self.lockstep else Code.JOINT_STATES_LOST
        return Code[f"{node.upper()}_LOST"]

    def signal_at_full_speed(self, number, *nodes):
        """Send the arm to `FAR`, signal the nodes once it cruises, and return the goal's handle."""
        fast = FULL_SPEED * FIRST_JOINTS_LIMIT
        with self.probe.pacing():
            handle = self.arm.send(Goal(joints=FAR, speed=1.0))
            wait_for(lambda: handle.done or self.probe.velocity()[0] > fast, "full speed")
            assert not handle.done, handle.wait()
            for node in nodes:
                self.stack[node].signal(number)
        return handle

    def rest(self):
        wait_for(lambda: np.abs([self.probe.velocity() for _ in range(5)]).max() < 2e-3, "rest")
        return self.probe.position()

    def go_back(self):
        self.arm.wait_until_ready(20)
        result = self.arm.move(Goal(joints=START))
        assert result.reached, result
        np.testing.assert_allclose(self.probe.position(), START, atol=0.01)

    def restart(self, node):
        readies = self.stack[node].log.count("ready")
        self.stack[node].restart()
        wait_for(lambda: self.stack[node].log.count("ready") > readies, f"the {node} to start", 120)
        self.probe.health(node)

    def assert_recovers(self, rest):
        """Nothing has resumed, nothing was hit, no limit was passed, and the next goal works."""
        self.arm.wait_until_ready(20)
        assert self.probe.health()[0] == "OK"
        np.testing.assert_allclose(self.probe.position(), rest, atol=2e-3)
        assert np.abs(rest - FAR).max() > 0.3
        self.go_back()
        assert "Traceback" not in self.stack.logs()


@pytest.fixture(scope="module")
def running(lockstep):
    stack = Stack({"start": START.tolist(), "use_sim_time": lockstep})
    with reported(stack), ArmClient() as arm, Probe() as probe:
        arm.wait_until_ready(180)
        yield System(stack, arm, probe, lockstep)


@pytest.fixture
def system(running):
    """The shared nodes, repaired if the last test has failed and left them otherwise."""
    for node in running.stack.exited():
        running.restart(node)
    running.arm.wait_until_ready(20)
    if not np.allclose(running.probe.position(), START, atol=0.01):
        running.go_back()
    return running


@pytest.mark.parametrize("node", NODES)
def test_sigstop_and_sigcont(system, node):
    handle = system.signal_at_full_speed(signal.SIGSTOP, node)
    if not system.lockstep:
        time.sleep(0.3)
    elif node == "simulator":
        handle.wait(30)
    else:
        system.probe.sleep(0.3)
    system.stack[node].signal(signal.SIGCONT)
    result = handle.wait(30)
    assert result.code == system.lost(node), result
    system.assert_recovers(system.rest())


def test_sigstop_of_the_planner_until_its_client_gives_up(system):
    handle = system.signal_at_full_speed(signal.SIGSTOP, "planner")
    try:
        result, rest = handle.wait(30), system.rest()
    finally:
        system.stack["planner"].signal(signal.SIGCONT)
    assert result.code == Code.PLANNER_LOST, result
    system.assert_recovers(rest)


@pytest.mark.parametrize(
    ("node", "number"),
    [
        *((node, signal.SIGKILL) for node in NODES),
        ("controller", signal.SIGTERM),
    ],
    ids=lambda value: getattr(value, "name", value),
)
def test_one_node_ends(system, node, number):
    handle = system.signal_at_full_speed(number, node)
    result = handle.wait(30)
    assert result.code == system.lost(node), result
    assert system.stack[node].wait(30) == (-number if number == signal.SIGKILL else 0)
    rest = START if node == "simulator" else system.rest()
    system.restart(node)
    system.assert_recovers(rest)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM], ids=lambda number: number.name)
def test_all_end_at_once(system, number):
    """As at Ctrl-C. The arm, here the simulator, goes on for a moment, as a real one would."""
    stack = system.stack
    handle = system.signal_at_full_speed(number, "planner", "task_priority", "controller")
    assert handle.wait(30).code == Code.SHUTDOWN
    assert np.abs(system.rest() - FAR).max() > 0.3
    assert system.probe.health()[0] == "OK"
    stack["simulator"].signal(number)
    for node in NODES:
        assert stack[node].wait(30) == 0
        with pytest.raises(ProcessLookupError):
            os.killpg(stack[node].pid, 0)
    assert "Traceback" not in stack.logs()
