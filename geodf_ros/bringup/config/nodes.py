"""The table of nodes, and how parameters reach them."""

import importlib.util
import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from geodf_ros.errors import GeodfError

Parameters = Mapping[str, Any]

# In the order of stopping: the planner ends its goal while the rest can still brake the arm.
NODES = {
    "planner": "geodf_ros.ros.nodes.planner",
    "task_priority": "geodf_ros.ros.nodes.task_priority",
    "controller": "geodf_ros.ros.nodes.controller",
    "simulator": "geodf_ros.ros.nodes.simulator",
}

HELPERS = {
    "gripper": "geodf_ros.ros.nodes.gripper",
    "frames": "geodf_ros.ros.nodes.frames",
    "camera": "geodf_ros.ros.nodes.camera",
    "moveit": "geodf_ros.ros.nodes.moveit",
    "franka_setup": "geodf_ros.ros.nodes.franka_setup",
}
"""Nodes outside the loop, which run only where they are needed. The last runs once and exits."""

MODULES = NODES | HELPERS

# The matrices are small: a pool of BLAS threads in each node would only fight for the cores.
NODE_ENVIRONMENT = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}

BRAKING_TIME = 2.0
"""In s. The arm's driver runs on for this long after a node has ended, to finish the tail."""


def importable(module: str) -> bool:
    """Whether a module is installed. A bare folder of its name, as in our checkout, is not."""
    spec = importlib.util.find_spec(module)
    return spec is not None and spec.origin is not None


def require_ros(simulator: bool = True) -> None:
    """Name what the nodes would fail to import, before four of them each say so at length."""
    modules = ["rclpy", "geodf_interfaces", *(["mujoco"] if simulator else [])]
    if missing := [module for module in modules if not importable(module)]:
        raise GeodfError(
            f"the nodes need {', '.join(missing)}: with cmake and a C++ compiler installed, run "
            'pip install ".[ros]" in the geodf_ros folder'
        )
    if clash := middleware_clash():
        raise GeodfError(clash)


def middleware_clash() -> str:
    """Return why ROS cannot load the middleware that the environment asks for, or nothing."""
    asked = os.environ.get("RMW_IMPLEMENTATION")
    folders = [*os.environ.get("LD_LIBRARY_PATH", "").split(os.pathsep), f"{sys.prefix}/lib"]
    if not asked or any(Path(folder, f"lib{asked}.so").exists() for folder in folders):
        return ""
    return (
        f"RMW_IMPLEMENTATION is {asked}, which is not installed; the wheels have only Fast DDS. "
        "Run `unset RMW_IMPLEMENTATION`, or use a ROS installation that has it"
    )


def node_command(name: str, parameter_file: Path, namespace: str = "") -> list[str]:
    """Return the command that runs a node in this interpreter."""
    remap = ["-r", f"__ns:=/{namespace.strip('/')}"] if namespace else []
    arguments = ["--ros-args", "--params-file", str(parameter_file), *remap]
    return [sys.executable, "-m", MODULES[name], *arguments]


def write_parameters(path: Path, parameters: Mapping[str, Parameters]) -> Path:
    """Write a ROS parameter file for nodes, by name, in any namespace, and return its path."""
    sections = {
        f"/**/{node}": {"ros__parameters": dict(values)}
        for node, values in parameters.items()
        if values  # rcl refuses a section without parameters
    }
    text = yaml.dump(sections, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    path.write_text(text if sections else "", encoding="utf-8")
    return path


class _Dumper(yaml.SafeDumper):
    """Quotes all text, since rcl would read `1e3` or `y` as another type; rcl has no aliases."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_text(self, text: object) -> yaml.Node:
        return self.represent_scalar("tag:yaml.org,2002:str", str(text), style='"')


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_multi_representer(Path, _Dumper.represent_text)
_Dumper.add_multi_representer(float, lambda dumper, value: dumper.represent_float(float(value)))
