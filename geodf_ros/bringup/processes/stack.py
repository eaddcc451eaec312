"""The nodes as child processes, where launch_ros is not installed or not wanted."""

import os
import sys
import tempfile
import warnings
from collections.abc import Collection, Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from geodf_ros.bringup.config.nodes import (
    MODULES,
    NODE_ENVIRONMENT,
    NODES,
    Parameters,
    node_command,
    write_parameters,
)
from geodf_ros.bringup.config.values import KNOWN
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process
from geodf_ros.documents import match_name
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.ros.parameters.values import is_from_ros

__all__ = ["Stack"]


class Stack:
    """Runs the nodes for the length of a `with` block. `stack["planner"]` is that `Process`.

    Make clients inside the block, so that they join its domain:

    ```python
    with Stack({"controller": "kinodynamic"}), ArmClient() as arm:
        arm.wait_until_ready(120)
        arm.move(Goal(position=(0.4, 0.2, 0.4)))
    ```

    Args:
        parameters: For every node; each takes those that it knows. Unless they name a `hardware`,
            it is `mujoco` with the simulator, and without it the nodes are cautious.
        nodes: Which to start; by default the three nodes and the simulator. There are also
            `gripper`, `frames`, `camera` and `moveit`.
        per_node: Parameters by node name, which override `parameters`.
        namespace: Of all the nodes.
        log_dir: Keeps `<node>.log`; by default the logs end with the block.
        private: Take a free localhost domain. Otherwise the environment's is used, real arms
            included.
        capture: Collect the nodes' output in logs. Otherwise it goes to this terminal.
    """

    def __init__(
        self,
        parameters: Parameters | None = None,
        *,
        nodes: Iterable[str] = tuple(NODES),
        per_node: Mapping[str, Parameters] | None = None,
        namespace: str = "",
        log_dir: str | Path | None = None,
        private: bool = True,
        capture: bool = True,
    ) -> None:
        chosen = {match_name(name, MODULES, "node") for name in nodes}
        self._parameters = _distribute(parameters or {}, per_node or {}, chosen)
        self._namespace = namespace
        self._log_dir = log_dir
        self._private = private
        self._capture = capture
        self._processes: dict[str, Process] = {}
        self.env: dict[str, str] = {}
        """The nodes' environment, for other processes that are to join them."""

    def __enter__(self) -> "Stack":
        with ExitStack() as cleanup:
            folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="geodf-")))
            if self._private:
                cleanup.enter_context(private_domain())
            cleanup.callback(self.stop)
            self._start(folder)
            self._cleanup = cleanup.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._cleanup.close()

    def __getitem__(self, name: str) -> Process:
        return self._processes[name]

    def exited(self) -> dict[str, int]:
        """Return the exit status of each node that no longer runs."""
        statuses = {name: process.returncode for name, process in self._processes.items()}
        return {name: status for name, status in statuses.items() if status is not None}

    def check(self) -> None:
        """Raise if a node has exited, with the end of its log."""
        for name, status in self.exited().items():
            last_words = "\n".join(self[name].log.splitlines()[-10:])
            raise GeodfError(f"the {name} node exited with status {status}:\n{last_words}")

    def logs(self) -> str:
        """Return what all the nodes have written, under their names."""
        return "\n".join(f"--- {name} ---\n{each.log}" for name, each in self._processes.items())

    def stop(self) -> None:
        """End the nodes, the planner first, while the others can still brake the arm."""
        for process in self._processes.values():
            process.stop()

    def _start(self, folder: Path) -> None:
        self.env = {"AMENT_PREFIX_PATH": sys.prefix, **NODE_ENVIRONMENT, **os.environ}
        self.env["PYTHONUNBUFFERED"] = "1"
        logs = Path(self._log_dir or folder)
        logs.mkdir(parents=True, exist_ok=True)
        if self._capture:
            self.env["ROS_LOG_DIR"] = str(folder)
        for name, values in self._parameters.items():
            file = write_parameters(folder / f"{name}_node.yaml", {name: values})
            log = logs / f"{name}.log" if self._capture else None
            self._processes[name] = Process(
                node_command(name, file, self._namespace), self.env, log
            )


def _distribute(
    shared: Parameters, per_node: Mapping[str, Parameters], chosen: Collection[str]
) -> dict[str, dict[str, Any]]:
    """Return the parameters of each chosen node, and warn of those that none of them gets.

    Raises:
        InputError: a name is unknown, or is given to a node that lacks it.
    """
    hardware = {"hardware": "mujoco"} if "simulator" in chosen else {}
    nodes = {node: dict(hardware) for node in MODULES if node in chosen}
    sections = [("", shared), *((match_name(n, MODULES, "node"), v) for n, v in per_node.items())]
    for node, values in sections:
        for key, value in values.items():
            name = key if is_from_ros(key) else match_name(key, KNOWN, "parameter")
            owners = KNOWN[name].nodes if name in KNOWN else tuple(MODULES)
            if node and node not in owners:
                raise InputError(
                    f"{name!r} is a parameter of {' and '.join(owners)}, not of {node}"
                )
            meant = [node] if node else owners
            if nodes.keys().isdisjoint(meant):
                warnings.warn(
                    f"{name} is for {' and '.join(meant)}, not started here", stacklevel=3
                )
            for taker in nodes.keys() & meant:
                nodes[taker][name] = value
    return nodes
