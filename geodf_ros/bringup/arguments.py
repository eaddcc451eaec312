"""From the arguments of the launch file or `geodf up` to the nodes to start."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from geodf_ros.bringup.hardware import HARDWARE, default_scene
from geodf_ros.bringup.nodes import NODES
from geodf_ros.bringup.parameter_file import read_parameter_file
from geodf_ros.bringup.values import KNOWN, convert, describe
from geodf_ros.documents import match_name
from geodf_ros.errors import InputError

_PARAMETERS = (
    "robot",
    "metric",
    "checkpoint",
    "controller",
    "scene",
    "speed",
    "payload_mass",
    "payload_centre",
    "joint_prefix",
    "joint_states_topic",
    "trajectory_topic",
    "use_sim_time",
)

ARGUMENTS = {
    "namespace": "of every node, topic and action",
    "params_file": "node parameters in YAML or JSON; arguments override them",
    **{name: describe(name) for name in _PARAMETERS},
}
"""What both ways of starting take, with descriptions. Each is text, and empty when not given."""

GAZEBO_ARGUMENTS = {
    "gui": "show Gazebo's window",
    "world": "a Gazebo world to use instead of the one built from the scene",
}

_FRANKA_PREFIXES = {"real": {"fr3": "fr3_"}, "fake": {"fr3": "fr3_", "panda": "fer_"}}
"""How franka_bringup names the joints of each arm that it can stand for."""


@dataclass(frozen=True)
class Setup:
    """The nodes to start.

    Attributes:
        hardware: A key of `HARDWARE`.
        namespace: Without leading or trailing slash.
        nodes: Each node's parameters, so far as they differ from its defaults.
    """

    hardware: str
    namespace: str
    nodes: dict[str, dict[str, Any]]

    def value(self, name: str) -> Any:
        """Return a parameter's value in the last of the three nodes that takes it."""
        node = [node for node in KNOWN[name].nodes if node != "simulator"][-1]
        return self.nodes[node].get(name, KNOWN[name].default)


def resolve(hardware: str, arguments: Mapping[str, str]) -> Setup:
    """Combine, from weakest to strongest: the hardware's needs, the file and the arguments.

    Raises:
        InputError: A name is unknown, or a value is not of its parameter's type.
    """
    hardware = match_name(hardware, HARDWARE, "hardware")
    given = {name: text for name, text in arguments.items() if text}
    namespace = _namespace(given.pop("namespace", ""))
    file = given.pop("params_file", "")
    from_file = read_parameter_file(Path(file).expanduser(), namespace) if file else {}
    needs = HARDWARE[hardware].parameters | default_scene(hardware)
    explicit = {name: convert(name, text, Path.cwd()) for name, text in given.items()}
    nodes = {
        node: _taken(needs, node) | from_file.get(node, {}) | _taken(explicit, node)
        for node in NODES
        if node != "simulator" or hardware == "mujoco"
    }
    for name in ("robot", "checkpoint", "scene", "use_sim_time"):
        values = {
            nodes[node].get(name, KNOWN[name].default)
            for node in KNOWN[name].nodes
            if node in nodes
        }
        if len(values) > 1:
            raise InputError(f"{file}: the nodes differ in {name!r}; give it once, for all of them")
    setup = Setup(hardware, namespace, nodes)
    if hardware in _FRANKA_PREFIXES:
        _name_franka_joints(setup)
    return setup


def _name_franka_joints(setup: Setup) -> None:
    robot, prefixes = (setup.value("robot") or "fr3").lower(), _FRANKA_PREFIXES[setup.hardware]
    if robot not in prefixes:
        raise InputError(
            f"Franka's driver cannot run the robot {robot!r:.60} with hardware:={setup.hardware}; "
            "start that arm's own driver and use hardware:=external"
        )
    if setup.value("joint_prefix") not in ("", prefixes[robot]):
        raise InputError(
            f"with hardware:={setup.hardware} the joint prefix is {prefixes[robot]!r}; "
            "for another, start the driver yourself and use hardware:=external"
        )
    for parameters in setup.nodes.values():
        parameters["robot"] = robot  # so that a checkpoint made for another arm is refused
    setup.nodes["controller"]["joint_prefix"] = prefixes[robot]


def _taken(parameters: Mapping[str, Any], node: str) -> dict[str, Any]:
    return {name: value for name, value in parameters.items() if node in KNOWN[name].nodes}


def _namespace(text: str) -> str:
    namespace = text.strip().strip("/")
    if namespace and not re.fullmatch(r"[A-Za-z_]\w*(/[A-Za-z_]\w*)*", namespace, re.ASCII):
        raise InputError(
            f"the namespace {text!r:.60} may hold only letters, digits and underscores between "
            "slashes, and no part may begin with a digit"
        )
    return namespace
