"""The nodes as processes, with a client and a probe beside them."""

import os
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from faults.probe import Probe

from geodf_ros.bringup.config.nodes import NODES
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.ros.client import ArmClient

TESTS = str(Path(__file__).parents[1])

STACKS = []
"""Those that are running, for the report of a test that fails."""


@contextmanager
def reported(stack):
    """Run a `Stack`, and keep its logs for any failure meanwhile."""
    with stack:
        STACKS.append(stack)
        try:
            yield stack
        except BaseException as failure:
            failure.add_note(stack.logs())
            raise
        finally:
            STACKS.remove(stack)


@contextmanager
def nodes(*helpers, **parameters):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", TESTS, prepend=os.pathsep)
        stack = Stack(parameters, nodes=[*NODES, *helpers])
        with reported(stack), ArmClient() as arm, Probe() as probe:
            arm.wait_until_ready(240)
            yield stack, arm, probe
            assert probe.health()[0] == "OK", "the simulator saw a contact or a reflex"
            assert "Traceback" not in stack.logs(), stack.logs()


def assert_at(robot, probe, goal):
    pose = robot.pose(probe.position(), goal.link)
    assert np.linalg.norm(pose[:3, 3] - goal.position) < 0.002
    assert np.arccos(min((np.trace(pose[:3, :3].T @ goal.pose[:3, :3]) - 1) / 2, 1)) < 0.02


def watch(probe, handle):
    """Return the simulator's joint positions until the goal is reached."""
    rows = []
    with probe.pacing():
        while not handle.done:
            rows.append(probe.position())
    assert handle.wait().reached, handle.wait()
    return rows
