"""The checks of `geodf doctor`. What can be tried out is tried, and not only looked for."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple

from geodf_ros.bringup.config.hardware import HARDWARE, how_to_install, missing_packages
from geodf_ros.bringup.config.nodes import importable, middleware_clash, require_ros
from geodf_ros.environment import old_coverage, shadowing_pinocchio
from geodf_ros.errors import GeodfError
from geodf_ros.resources import share_path

# In a process of its own, since a mismatch of compiled libraries can end in a crash.
_ROS_TRIAL = """
from geodf_interfaces.action import MoveTo
from rclpy.serialization import serialize_message
from rclpy.utilities import get_rmw_implementation_identifier
serialize_message(MoveTo.Goal())
print(get_rmw_implementation_identifier())
"""


class Finding(NamedTuple):
    """The outcome of a check, with its evidence or its remedy."""

    state: Literal["ok", "missing", "BROKEN"]
    detail: str


def run(check: Callable[[], Finding]) -> Finding:
    """Return a check's finding; one that raises has found something broken."""
    try:
        return check()
    except GeodfError as error:
        return Finding("BROKEN", str(error))
    except Exception as error:
        return Finding("BROKEN", f"{type(error).__name__}: {error}; install geodf_ros again")


def _checkpoints() -> Finding:
    from geodf_ros.fields.checkpoint import read_checkpoint

    files = sorted(share_path("models").glob("*.safetensors"))
    if not files:
        return Finding("BROKEN", f"none in {share_path('models')}; install geodf_ros again")
    for file in files:
        read_checkpoint(file)
    return Finding("ok", ", ".join(file.stem for file in files))


def _planning() -> Finding:
    """Compile the kernels, which caches them for the nodes, and plan one motion."""
    from geodf_ros.fields import load_field
    from geodf_ros.pipeline import Pipeline
    from geodf_ros.planning.goals.goal import Goal
    from geodf_ros.warm_up import warm_up

    began = time.monotonic()
    field = load_field("fr3")
    warm_up(field)
    motion = Pipeline(field).plan(field.robot.home, Goal(position=(0.3, 0.3, 0.4)))
    if motion.code.name != "REACHED":
        return Finding("BROKEN", f"a trial motion failed: {motion.message}")
    return Finding("ok", f"loaded the FR3 and planned a motion in {time.monotonic() - began:.1f} s")


def _clashes() -> Finding:
    """Name what a ROS installation has put in front of pip's packages."""
    found = []
    if coverage := old_coverage():
        cure = 'pip install "coverage>=7.6.1"'
        found.append(f"coverage {coverage} breaks numba, so it is hidden from it (cure: {cure})")
    if place := shadowing_pinocchio():
        cure = "import geodf_ros before pinocchio in programs of your own"
        found.append(
            f"another Pinocchio ({place}) shadows pip's, which is put first (cure: {cure})"
        )
    return Finding("ok", "; ".join(found) or "none")


def _ros() -> Finding:
    if clash := middleware_clash():
        return Finding("BROKEN", clash)
    try:
        require_ros(simulator=False)
    except GeodfError as error:
        return Finding("missing", str(error))
    env = {"AMENT_PREFIX_PATH": sys.prefix, **os.environ}
    command = [sys.executable, "-c", _ROS_TRIAL]
    trial = subprocess.run(command, env=env, capture_output=True, text=True, check=False)
    if trial.returncode:
        cause = (trial.stderr.strip() or f"exit status {trial.returncode}").splitlines()[-1]
        return Finding("BROKEN", f"{cause}; do not mix the ROS wheels with a sourced ROS")
    return Finding("ok", f"rclpy and geodf_interfaces, on {trial.stdout.split()[-1]}")


def _simulator() -> Finding:
    if (finding := _extra("sim", "geodf demo", "mujoco", "matplotlib")).state != "ok":
        return finding
    from geodf_ros.robot import Robot
    from geodf_ros.sim import SimulatedArm

    SimulatedArm(Robot.load("fr3")).advance(0.1)
    return finding


def _launch() -> Finding:
    if missing_packages(("launch_ros", "ros2launch")):
        return Finding("missing", "use `geodf up`, or install and source ROS 2 Jazzy")
    if missing_packages(("geodf_ros",)):
        return Finding("missing", "ROS cannot find geodf_ros: colcon build, and source the result")
    return Finding("ok", "ros2 launch geodf_ros franka_geodesic.launch.py")


def _hardware(name: str) -> Finding:
    if missing := missing_packages(HARDWARE[name].packages):
        return Finding("missing", f"for hardware:={name}: {how_to_install(missing)}")
    return Finding("ok", f"hardware:={name}")


def _extra(extra: str, use: str, *modules: str) -> Finding:
    if missing := [module for module in modules if not importable(module)]:
        return Finding("missing", f'{", ".join(missing)}, for {use}: pip install ".[{extra}]"')
    return Finding("ok", use)


CHECKS: dict[str, Callable[[], Finding]] = {
    "checkpoints": _checkpoints,
    "clashes": _clashes,
    "planning": _planning,
    "ROS": _ros,
    "simulator": _simulator,
    "training": partial(_extra, "train", "geodf train", "torch", "tqdm"),
    "viewer": partial(_extra, "view", "geodf view", "viser"),
    "launch": _launch,
    "Gazebo": partial(_hardware, "gazebo"),
    "Franka driver": partial(_hardware, "real"),
}
