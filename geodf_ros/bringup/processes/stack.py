"""The nodes as child processes, where launch_ros is not installed or not wanted."""

import os
import sys
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from geodf_ros.bringup.config.nodes import (
    MODULES,
    NODE_ENVIRONMENT,
    NODES,
    Parameters,
    node_command,
    write_parameters,
)
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process
from geodf_ros.documents import match_name
from geodf_ros.errors import GeodfError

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
        parameters: For every node; each takes those that it knows.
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
        own = {
            match_name(name, MODULES, "node"): values for name, values in (per_node or {}).items()
        }
        chosen = {match_name(name, MODULES, "node") for name in nodes}
        self._parameters = {
            name: {**(parameters or {}), **own.get(name, {})} for name in MODULES if name in chosen
        }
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
        file = write_parameters(folder / "parameters.yaml", self._parameters)
        for name in self._parameters:
            log = logs / f"{name}.log" if self._capture else None
            self._processes[name] = Process(
                node_command(name, file, self._namespace), self.env, log
            )
