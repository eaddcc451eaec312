"""What the two launch files share. This and all that it imports need only ROS's own Python."""

import json
import shutil
import signal
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple

from ament_index_python import get_package_prefix
from launch import Action, LaunchContext
from launch.actions import (
    DeclareLaunchArgument,
    IncludeLaunchDescription,
    LogInfo,
    OpaqueFunction,
    TimerAction,
)
from launch.launch_description_sources import PythonLaunchDescriptionSource
from launch.logging import launch_config
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from geodf_ros.bringup.config.arguments import Deployment
from geodf_ros.bringup.config.nodes import BRAKING_TIME
from geodf_ros.documents import parse
from geodf_ros.errors import GeodfError, InputError

DESCRIBING = (
    "robot",
    "checkpoint",
    "scene",
    "floor",
    "payload_mass",
    "payload_centre",
    "tool_point",
    "hand",
    "extra_links",
    "base_pose",
    "fixed_frames",
)
"""The parameters on which the description and the world depend."""


class Description(NamedTuple):
    """The folder that `describe` has filled, and the robot's base frame."""

    folder: Path
    base_frame: str


def declare(descriptions: Mapping[str, str], **defaults: str) -> list[Action]:
    """Declare launch arguments; those without a default are empty unless given."""
    return [
        DeclareLaunchArgument(name, default_value=defaults.get(name, ""), description=text)
        for name, text in descriptions.items()
    ]


def given(context: LaunchContext, names: Iterable[str]) -> dict[str, str]:
    """Return the text of launch arguments."""
    return {name: context.launch_configurations[name] for name in names}


def switch(context: LaunchContext, name: str, default: bool = False) -> bool:
    """Return a launch argument that is true or false, or `default` if it was not given."""
    text = context.launch_configurations[name]
    return parse(bool, text, name) if text else default


def include(path: Path, arguments: Mapping[str, str]) -> Action:
    """Include a Python launch file."""
    source = PythonLaunchDescriptionSource(str(path))
    return IncludeLaunchDescription(source, launch_arguments=list(arguments.items()))


def run_folder(setup: Deployment) -> Path:
    """Return a folder for generated files beside this run's log, where they can be looked at."""
    folder = Path(launch_config.log_dir, "geodf", setup.namespace)
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def executable(name: str) -> str:
    """Return the path of one of our programs."""
    return str(Path(get_package_prefix("geodf_ros"), "lib", "geodf_ros", name))


def dying_with_launch() -> str | None:
    """Return the prefix for a process that must not outlive a launch that is killed."""
    return "setpriv --pdeathsig TERM" if shutil.which("setpriv") else None


def orderly_ctrl_c() -> Action:
    """Return the action that leaves Ctrl-C to the launch's event loop alone. It must come last.

    Python would also raise KeyboardInterrupt in whichever of the launch's tasks is running. If that
    one was noting a process's exit, the launch would wait for it for ever. Before anything has
    started, the exception is wanted: it keeps the rest from starting.
    """

    def install(context: LaunchContext) -> None:
        def interrupt(number: int, frame: FrameType | None) -> None:
            if context.asyncio_loop is None:  # the launch is over, in a program that goes on
                signal.default_int_handler(number, frame)

        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, interrupt)

    return OpaqueFunction(function=install)


def failure(reason: str) -> Action:
    """Return an action that ends the launch with status 1, which only an exception does."""

    def fail(context: LaunchContext) -> None:
        if not context.is_shutdown:
            raise GeodfError(f"geodf: {reason}")

    return OpaqueFunction(function=fail)


def describe(setup: Deployment) -> Description:
    """Have the description and the world written, by the interpreter that runs the nodes."""
    folder = run_folder(setup)
    settings = {name: setup.value(name) for name in DESCRIBING}
    settings["namespace"] = setup.namespace
    settings["fingers"] = setup.hardware == "gazebo" and "gripper" in setup.nodes
    command = [executable("describe"), json.dumps(settings), str(folder)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise InputError(done.stderr.strip())
    return Description(folder, done.stdout.split()[-1])


def state_publisher(setup: Deployment, urdf: Path) -> Action:
    """Publish a description and its transforms."""
    description = ParameterValue(urdf.read_text(encoding="utf-8"), value_type=str)
    return Node(
        package="robot_state_publisher",
        executable="robot_state_publisher",
        namespace=setup.namespace,
        parameters=[
            {"robot_description": description, "use_sim_time": setup.value("use_sim_time")}
        ],
        remappings=[("joint_states", setup.value("joint_states_topic"))],
    )


def spawner(setup: Deployment, controller: str, file: Path, then: Sequence[Action] = ()) -> Action:
    """Load and activate one of ros2_control's controllers, and `then` go on."""
    patience = ["--controller-manager-timeout", "60", "--switch-timeout", "30"]
    return Node(
        package="controller_manager",
        executable="spawner",
        namespace=setup.namespace,
        arguments=[controller, "--param-file", str(file), *patience],
        output="screen",
        on_exit=on_success(f"starting {controller}", then),
    )


def on_success(step: str, then: Sequence[Action]) -> Any:
    """Return an exit handler that goes on if the process succeeded, and else ends the launch."""

    def handle(event: Any, context: LaunchContext) -> list[Action]:
        if context.is_shutdown:
            return []
        if event.returncode:
            return [failure(f"{step} failed; see above")]
        return list(then)

    return handle


def end_after_braking(node: str) -> Any:
    """Return an exit handler that ends the launch, once a moving arm has had time to stop."""

    def handle(event: Any, context: LaunchContext) -> list[Action]:
        if context.is_shutdown:
            return []
        notice = LogInfo(msg=f"geodf: {node} has exited, so the rest will stop too")
        ending = failure(f"{node} exited with status {event.returncode}")
        return [notice, TimerAction(period=BRAKING_TIME, actions=[ending])]

    return handle
