"""What every node shares: its profile, the parameters that it refuses, and its will to live."""

import json
import os
import subprocess
import sys

import pytest
from faults.probe import Probe, wait_for

from geodf_ros.bringup.config.arguments import resolve
from geodf_ros.bringup.config.hardware import HARDWARE
from geodf_ros.bringup.config.values import KNOWN
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.errors import InputError
from geodf_ros.motion.schema import REAL
from geodf_ros.ros.parameters import parameters_of
from geodf_ros.ros.parameters.base import THREE
from geodf_ros.ros.parameters.values import ParameterValues

SHOW = """
import json, sys
from geodf_ros.ros.core.runtime import GeodfNode, run_node

def show():
    nodes = [GeodfNode(name) for name in ("controller", "planner", "task_priority")]
    nodes[0].account_for_parameters()
    for node in nodes:
        assert node.values == {name: node.get_parameter(name).value for name in node.values}
    print(json.dumps({node.role: node.values for node in nodes}))
    sys.exit(0)

run_node(show)
"""

FAILING = """
from geodf_ros.errors import InputError, MustStop
from geodf_ros.ros.core.runtime import GeodfNode, run_node

def fail():
    raise {error}("a mass in grams")

def make():
    node = GeodfNode("controller")
    node.every(0.01, fail)
    node.every(0.05, node.report)
    return node

run_node(make)
"""

OPEN = {name: KNOWN[name].default for name in REAL}


def by_hand(*rules):
    arguments = [word for rule in rules for word in ("-p", rule)]
    with private_domain():
        command = [sys.executable, "-c", SHOW, "--ros-args", *arguments]
        return subprocess.run(command, capture_output=True, text=True, timeout=120)


def profiled(nodes):
    """Return what the three nodes have for the profile's names, on which they must agree."""
    values = {(name, nodes[node][name]) for node in THREE for name in REAL if name in nodes[node]}
    assert len(values) == len(REAL), values
    return dict(values)


def as_started(parameters):
    return profiled({n: ParameterValues(parameters_of(n), parameters[n]) for n in THREE})


def test_nodes_that_are_started_by_hand_are_cautious_but_for_what_is_given():
    done = by_hand("max_joint_speed:=1", "speed:=1.0", "cameras:=[]")
    assert profiled(json.loads(done.stdout)) == REAL | {"max_joint_speed": 1, "speed": 1}
    assert "speed is a parameter of planner" in done.stderr


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("max_tool_sped:=0.1", "did you mean 'max_tool_speed'"),
        ("controller:velocity:=0.1", "unknown parameter 'velocity'"),
        ("tool_point:=[a, b, c]", "tool_point must be a list of float"),
        ("robot:=", "Couldn't parse"),
    ],
)
def test_a_node_refuses_a_parameter_that_it_cannot_use(rule, words):
    done = by_hand(rule)
    assert done.returncode == 2 and words in done.stderr, done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("given", [{}, {"speed": "1", "max_joint_speed": "1"}, {"speed": "0.5"}])
def test_a_rehearsal_gets_the_values_of_the_real_arm(given):
    real = as_started(resolve("real", given).parameters)
    assert real == REAL | {name: float(text) for name, text in given.items()}
    for hardware in HARDWARE:
        rehearsal = resolve(hardware, given | {"rehearse": "true"})
        assert as_started(rehearsal.parameters) == real
        assert {name: rehearsal.value(name) for name in REAL} == real


def test_only_simulated_hardware_is_fast():
    for hardware in HARDWARE:
        is_fast = as_started(resolve(hardware, {}).parameters) == OPEN
        assert is_fast == (hardware in ("mujoco", "gazebo"))
    assert as_started(Stack()._parameters) == OPEN
    assert as_started(Stack(nodes=THREE)._parameters) == REAL
    assert as_started(Stack({"hardware": "MuJoCo"}, nodes=THREE)._parameters) == OPEN
    assert as_started(Stack({"rehearse": True, "speed": 1.0})._parameters) == REAL | {"speed": 1}


def test_a_stack_names_the_parameters_that_reach_no_node():
    with pytest.raises(InputError, match="did you mean 'speed'"):
        Stack({"sped": 0.1})
    with pytest.raises(InputError, match="parameter of planner, not of controller"):
        Stack(per_node={"controller": {"speed": 0.1}})
    with pytest.warns(match="voxel_size is for camera"):
        Stack({"voxel_size": 0.02})


def test_a_node_outlives_a_failing_callback_and_shows_it(tmp_path):
    with private_domain(), Probe() as probe:
        command = [sys.executable, "-c", FAILING.format(error="InputError")]
        process = Process(command, os.environ, tmp_path / "log")
        try:
            wait_for(
                lambda: int(probe.health("controller")[1].get("failed callbacks", 0)) > 20, "20"
            )
            message, figures = probe.health("controller")
        finally:
            process.stop()
    assert process.returncode == 0, process.log
    assert "a mass in grams" in message
    assert 0 < process.log.count("Traceback") < int(figures["failed callbacks"])


def test_a_node_that_must_stop_still_ends():
    with private_domain():
        command = [sys.executable, "-c", FAILING.format(error="MustStop")]
        assert subprocess.run(command, capture_output=True, timeout=120).returncode == 2
