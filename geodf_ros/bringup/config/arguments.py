"""From the arguments of the launch file or `geodf up` to the nodes to start."""

import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from geodf_ros.bringup.config.hardware import HARDWARE, default_scene, missing_packages
from geodf_ros.bringup.config.nodes import MODULES, NODES, importable
from geodf_ros.bringup.config.parameter_file import read_parameter_file
from geodf_ros.bringup.config.values import KNOWN, convert, describe
from geodf_ros.documents import match_name
from geodf_ros.documents.paths import as_path, read_bytes
from geodf_ros.errors import InputError
from geodf_ros.ros.parameters.profiles import profile
from geodf_ros.ros.parameters.values import ParameterValues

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
    "rehearse",
    "command_interface",
    "max_joint_speed",
    "max_tool_speed",
    "max_tool_turn_rate",
    "min_clearance",
    "max_contact_speed",
    "tool_point",
    "hand",
    "extra_links",
    "base_pose",
    "cameras",
)

_SHARED = (
    "robot",
    "checkpoint",
    "scene",
    "use_sim_time",
    "tool_point",
    "hand",
    "extra_links",
    "base_pose",
    "rehearse",
)
"""What the nodes of the loop must agree on. The others get it as well."""

ARGUMENTS = {
    "namespace": "of every node, topic and action",
    "params_file": "node parameters in YAML or JSON; arguments override them",
    **{name: describe(name) for name in _PARAMETERS},
}
"""What both ways of starting take, with descriptions. Each is text, and empty when not given."""

GAZEBO_ARGUMENTS = {
    "gui": "show Gazebo's window (default: true)",
    "world": "a Gazebo world to use instead of the one built from the scene",
}

_LONGEST_NAMESPACE = 180
"""ROS's names have at most 247 characters, and ours come after the namespace."""

_URDF_BYTES = 64 * 2**20

_FRANKA_PREFIXES = {"real": {"fr3": "fr3_"}, "fake": {"fr3": "fr3_", "panda": "fer_"}}
"""How franka_bringup names the joints of each arm that it can stand for."""


@dataclass(frozen=True)
class Deployment:
    """The nodes to start.

    Attributes:
        hardware: A key of `HARDWARE`.
        namespace: Without leading or trailing slash.
        nodes: Each node's parameters, so far as they were given or the hardware sets them.
    """

    hardware: str
    namespace: str
    nodes: dict[str, dict[str, Any]]

    @property
    def parameters(self) -> dict[str, dict[str, Any]]:
        """What to start each node with. One that is not told its hardware would be cautious."""
        return {node: values | {"hardware": self.hardware} for node, values in self.nodes.items()}

    @property
    def given(self) -> dict[str, Any]:
        """The parameters that are set, each as in the last node that takes it but the simulator."""
        found = {}
        for name, parameter in KNOWN.items():
            takers = [node for node in parameter.nodes if node in self.nodes]
            takers = [node for node in takers if node != "simulator"] or takers
            for node in ([node for node in takers if node in NODES] or takers)[-1:]:
                if name in self.nodes[node]:
                    found[name] = self.nodes[node][name]
        return found | {"hardware": self.hardware}

    def value(self, name: str) -> Any:
        """Return a parameter's value: as `given`, or else the profile's, or else its default."""
        given = self.given
        laid = profile(self.hardware, given.get("rehearse", False)) | given
        return laid.get(name, KNOWN[name].default)


def resolve(
    hardware: str, arguments: Mapping[str, str], warn: Callable[[str], None] = warnings.warn
) -> Deployment:
    """Combine, from weakest to strongest: the hardware's needs, the file and the arguments.

    Args:
        hardware: a key of `HARDWARE`.
        arguments: text by name; what is empty was not given.
        warn: is told of what the parameter file sets for other nodes or namespaces, or for one of
            ours that does not run.

    Raises:
        InputError: A name is unknown, or a value is not of its parameter's type and range.
    """
    hardware = match_name(hardware, HARDWARE, "hardware")
    given = {name: text for name, text in arguments.items() if text}
    namespace = parse_namespace(given.pop("namespace", ""))
    file = given.pop("params_file", "")
    from_file = read_parameter_file(as_path(file), namespace, warn) if file else {}
    needs = HARDWARE[hardware].parameters | default_scene(hardware)
    explicit = {}
    for key, text in given.items():
        name = match_name(key, KNOWN, "argument")
        explicit[name] = convert(name, text, Path.cwd())
    for values in (*from_file.values(), explicit):
        named = values.get("hardware")
        if named and match_name(named, HARDWARE, "hardware") != hardware:
            raise InputError(
                f"{file or 'the arguments'}: the hardware is {named!r:.60} there, but {hardware} "
                "is being started; choose it with the argument `hardware`"
            )
    every = {
        node: _taken(needs, node) | from_file.get(node, {}) | _taken(explicit, node)
        for node in MODULES
    }
    nodes = {node: values for node, values in every.items() if _runs(node, values, hardware)}
    for name in _SHARED:
        takers = [nodes[node] for node in KNOWN[name].nodes if node in nodes]
        loop = [
            each.get(name, KNOWN[name].default)
            for each in takers[: len(NODES) - ("simulator" not in nodes)]
        ]
        if any(value != loop[0] for value in loop):
            raise InputError(f"{file}: the nodes differ in {name!r}; give it once, for all of them")
        for values in takers if name in takers[0] else ():
            values[name] = loop[0]
    if unused := _unused(from_file, nodes):
        warn(f"{file}: skipped {', '.join(unused)}: with these arguments no such node runs")
    for values in nodes.values():
        ParameterValues(KNOWN, values)
    setup = Deployment(hardware, namespace, nodes)
    _share_payload(setup)
    if hardware == "real" and setup.value("gravity_feedforward"):
        raise InputError("gravity_feedforward is unsafe on a Franka, which carries its own weight")
    if hardware in _FRANKA_PREFIXES:
        _name_franka_joints(setup)
    return setup


def _unused(from_file: Mapping[str, Mapping[str, Any]], nodes: Mapping[str, Any]) -> list[str]:
    """Name what a file changes for a node that does not run, and for none that does."""
    return [
        f"{name} of {node}"
        for node, values in from_file.items()
        for name, value in values.items()
        if node not in nodes
        and value != KNOWN[name].default
        and name != "moveit_scene"  # which is what keeps its node from running
        and not any(running.get(name) == value for running in nodes.values())
    ]


def _runs(node: str, values: Mapping[str, Any], hardware: str) -> bool:
    """Return whether a node is needed, and has the ROS packages that it takes."""
    if node == "simulator":
        return hardware == "mujoco"
    if node == "gripper" and hardware == "gazebo":
        return not missing_packages(("parallel_gripper_controller",))
    if node == "gripper":
        return hardware == "real" or (hardware == "external" and "gripper" in values)
    if node == "franka_setup":
        asked = {"collision_torques", "collision_forces"} & values.keys() or values.get("set_load")
        return hardware == "real" and bool(asked)
    if node == "moveit":
        return values.get("moveit_scene", True) and importable("moveit_msgs")
    if node == "camera":
        return any(values.get("cameras", ()))
    return node != "frames" or importable("tf2_ros")


def _share_payload(setup: Deployment) -> None:
    """A file may give the payload to the controller alone, but motions are timed for it too."""
    for name in ("payload_mass", "payload_centre"):
        for node in {"planner", "franka_setup"} & setup.nodes.keys():
            if name in setup.nodes["controller"]:
                setup.nodes[node].setdefault(name, setup.nodes["controller"][name])


def _name_franka_joints(setup: Deployment) -> None:
    given = setup.value("robot") or "fr3"
    robot = _named_in(given) if given.lower().endswith(".urdf") else given.lower()
    prefixes = _FRANKA_PREFIXES[setup.hardware]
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
    # The robot is named so that a checkpoint made for another arm is refused.
    for node, parameters in setup.nodes.items():
        parameters |= _taken({"robot": given, "joint_prefix": prefixes[robot]}, node)


def _named_in(urdf: str) -> str:
    try:
        text = read_bytes(urdf, _URDF_BYTES).decode("utf-8", "replace")
    except InputError as error:
        raise InputError(f"{urdf}: {error}") from None
    found = re.search(r"""<robot\s+name=["'](\w+)""", text)
    return found[1].lower() if found else urdf


def _taken(parameters: Mapping[str, Any], node: str) -> dict[str, Any]:
    return {name: value for name, value in parameters.items() if node in KNOWN[name].nodes}


def parse_namespace(text: str) -> str:
    """Return a namespace without slashes at its ends, or refuse one that ROS would crash on."""
    namespace = text.strip().strip("/")
    if namespace and not re.fullmatch(r"[A-Za-z_]\w*(/[A-Za-z_]\w*)*", namespace, re.ASCII):
        raise InputError(
            f"the namespace {text!r:.60} may hold only letters, digits and underscores between "
            "slashes, and no part may begin with a digit"
        )
    if len(namespace) > _LONGEST_NAMESPACE:
        raise InputError(f"the namespace {text!r:.60} is over {_LONGEST_NAMESPACE} characters long")
    return namespace
