"""The launch files under the real `ros2 launch`, wherever that is installed.

The last tests put recorders in the place of Gazebo, ros2_control and Franka's driver. They show
what is started, in which order and with which arguments, and nothing about those programs.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest
import yaml

from geodf_ros.bringup.config.nodes import importable
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process

pytestmark = pytest.mark.skipif(
    not (importable("launch_ros") and shutil.which("ros2")), reason="needs launch_ros and ros2"
)

LAUNCH = ["ros2", "launch", "--noninteractive", "geodf_ros", "franka_geodesic.launch.py"]
PROGRAM = """#!{python}
import json, sys, time
with open({record!r}, "a") as record:
    print(json.dumps([{name!r}, *sys.argv[1:]]), file=record)
time.sleep(600 * {stays})
sys.exit({status})
"""
INCLUDED = """
import json
from launch import LaunchDescription
from launch.actions import OpaqueFunction

def note(context):
    with open({record!r}, "a") as record:
        print(json.dumps([{name!r}, context.launch_configurations]), file=record)

def generate_launch_description():
    return LaunchDescription([OpaqueFunction(function=note)])
"""
INTERRUPTED = """
import logging, signal
from launch import LaunchDescription
from geodf_ros.bringup.launching import include
from geodf_ros.resources import share_path

make_record = logging.getLogRecordFactory()

def interrupt_at_each_exit(*arguments, **options):
    record = make_record(*arguments, **options)
    if record.getMessage().startswith("process has"):
        signal.raise_signal(signal.SIGINT)
    return record

def generate_launch_description():
    logging.setLogRecordFactory(interrupt_at_each_exit)
    return LaunchDescription([include(share_path("launch", {name!r}), {arguments!r})])
"""


@pytest.fixture(autouse=True)
def domain(monkeypatch, tmp_path):
    monkeypatch.setenv("ROS_LOG_DIR", str(tmp_path / "log"))
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    with private_domain():
        yield


class StandIns:
    """An ament prefix whose programs and launch files only record that they were started."""

    def __init__(self, prefix):
        self.prefix, self.record = prefix, prefix / "record"
        self.write("record", "")
        self.program("ros_gz_sim", "create", stays=False)
        self.program("controller_manager", "spawner", stays=False)
        self.program("ros_gz_bridge", "parameter_bridge")
        self.program("robot_state_publisher", "robot_state_publisher")
        self.program("rviz2", "rviz2")
        self.program("gz", "gz")
        text = INCLUDED.format(record=str(self.record), name="franka")
        self.write("share/franka_bringup/launch/franka.launch.py", text)
        for name in (
            "franka_bringup",
            "gz_ros2_control",
            "joint_state_broadcaster",
            "joint_trajectory_controller",
        ):
            self.register(name)

    def program(self, package, name, stays=True, status=0):
        text = PROGRAM.format(
            python=sys.executable, record=str(self.record), name=name, stays=stays, status=status
        )
        self.write(f"lib/{package}/{name}", text).chmod(0o755)
        self.register(package)

    def register(self, package):
        self.write(f"share/ament_index/resource_index/packages/{package}", "")

    def write(self, name, text):
        path = self.prefix / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def calls(self, *names):
        rows = map(json.loads, self.record.read_text().splitlines())
        return [row[1:] for row in rows if row[0] in names]


@pytest.fixture
def stand_ins(tmp_path, monkeypatch):
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path / "prefix"), prepend=os.pathsep)
    monkeypatch.setenv("PATH", str(tmp_path / "prefix" / "lib" / "gz"), prepend=os.pathsep)
    return StandIns(tmp_path / "prefix")


@contextmanager
def launched(tmp_path, *arguments):
    launch = Process([*LAUNCH, *arguments], os.environ, tmp_path / "launch.log")
    try:
        yield launch
    finally:
        launch.signal(signal.SIGINT)
        launch.wait(60)


def wait_for(condition, launch):
    deadline = time.monotonic() + 300
    while not condition():
        assert launch.running and time.monotonic() < deadline, launch.log
        time.sleep(0.1)


def after(option, call):
    return call[call.index(option) + 1]


def test_a_goal_from_the_command_line_is_reached_and_ctrl_c_ends_every_node(tmp_path, lockstep):
    goal = "{pose: {pose: {position: {x: 0.4, y: 0.2, z: 0.4}, orientation: {x: 1.0, w: 0.0}}}}"
    send = ["ros2", "action", "send_goal", "/left/geodf/move_to", "geodf_interfaces/action/MoveTo"]
    clock = f"use_sim_time:={lockstep}"
    with launched(tmp_path, "hardware:=mujoco", "namespace:=left", "speed:=0.5", clock) as launch:
        answer = subprocess.check_output([*send, goal], text=True, timeout=120)
    assert "code: 0" in answer and "SUCCEEDED" in answer, answer + launch.log
    assert launch.returncode == 0 and "Traceback" not in launch.log, launch.log
    started = launch.log.count("process started")
    assert launch.log.count("process has finished cleanly") == started >= 4, launch.log


def test_the_launch_fails_when_a_node_dies_and_leaves_no_gazebo(tmp_path, stand_ins):
    with launched(tmp_path, "gui:=false") as launch:
        wait_for(lambda: "[controller]: ready" in launch.log and stand_ins.calls("gz"), launch)
        children = psutil.Process(launch.pid).children()
        next(each for each in children if "nodes.controller" in " ".join(each.cmdline())).kill()
        assert launch.wait(120) == 1
    assert not psutil.wait_procs(children, 30)[1]


@pytest.mark.parametrize(
    ("name", "arguments"),
    [("franka_geodesic.launch.py", {"hardware": "fake"}), ("gazebo.launch.py", {"gui": "false"})],
)
def test_ctrl_c_just_as_a_process_exits_still_ends_the_launch(tmp_path, stand_ins, name, arguments):
    file = tmp_path / "interrupted.launch.py"
    file.write_text(INTERRUPTED.format(name=name, arguments=arguments))
    command = ["ros2", "launch", "--noninteractive", file]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.returncode == 0 and "user interrupted" in done.stdout, done.stdout + done.stderr


def test_every_argument_is_described():
    shown = subprocess.check_output([*LAUNCH, "--show-args"], text=True)
    for name in (
        "robot",
        "metric",
        "checkpoint",
        "controller",
        "hardware",
        "namespace",
        "params_file",
    ):
        assert f"'{name}':" in shown
    assert "no description given" not in shown


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["hardware:=real"], "needs robot_ip"),
        (["hardware:=gazeebo"], "did you mean 'gazebo'"),
        (["hardware:=gazebo", "robot:=fr4"], "unknown robot"),
    ],
)
def test_a_bad_argument_starts_nothing(stand_ins, arguments, words):
    done = subprocess.run([*LAUNCH, *arguments], capture_output=True, text=True, timeout=120)
    assert done.returncode == 1 and words in done.stdout + done.stderr
    assert "process started" not in done.stdout and not stand_ins.record.read_text()


def test_gazebo_is_the_default_and_starts_in_order(tmp_path, stand_ins):
    with launched(tmp_path, "gui:=false", "rviz:=true", "namespace:=left") as launch:
        wait_for(lambda: len(stand_ins.calls("spawner", "rviz2")) == 3, launch)
    assert "hardware is gazebo" in launch.log and "simulator-" not in launch.log
    steps = [call[0] for call in stand_ins.calls("create", "spawner")]
    assert steps == ["-topic", "arm_controller", "joint_state_broadcaster"]
    ((_, run, server_only, world),) = stand_ins.calls("gz")
    assert (run, server_only) == ("-r", "-s") and "cylinder" in Path(world).read_text()
    for call in stand_ins.calls("create", "spawner", "robot_state_publisher", "rviz2"):
        assert "__ns:=/left" in call
    parameters = yaml.safe_load(Path(world).with_name("parameters.yaml").read_text())
    assert {node["ros__parameters"]["use_sim_time"] for node in parameters.values()} == {True}


def test_a_failed_spawn_ends_the_launch(tmp_path, stand_ins):
    stand_ins.program("ros_gz_sim", "create", stays=False, status=1)
    with launched(tmp_path) as launch:
        launch.wait(120)
    assert "spawning the arm failed" in launch.log and not stand_ins.calls("spawner")


@pytest.mark.parametrize(
    ("arguments", "robot_type", "fake", "interfaces"),
    [
        (["hardware:=real", "robot_ip:=127.0.0.1"], "fr3", "false", "[effort]"),
        (["hardware:=fake", "robot:=panda"], "fer", "true", '"position"\n    - "effort"'),
    ],
)
def test_frankas_driver_gets_our_controller(
    tmp_path, stand_ins, arguments, robot_type, fake, interfaces
):
    with launched(tmp_path, *arguments) as launch:
        wait_for(lambda: stand_ins.calls("spawner"), launch)
    ((driver,),), (spawner,) = stand_ins.calls("franka"), stand_ins.calls("spawner")
    assert (driver["robot_type"], driver["use_fake_hardware"]) == (robot_type, fake)
    assert driver["robot_ip"] in ("127.0.0.1", "localhost")
    assert spawner[0] == "arm_controller"
    assert after("--param-file", spawner) == driver["controllers_yaml"]
    controllers = Path(driver["controllers_yaml"]).read_text()
    assert f"{robot_type}_joint7" in controllers and interfaces in controllers
