import os
import re
import signal
import subprocess
import sys
import time
from functools import partial

import psutil
import pytest
from matplotlib.image import imread

from geodf_ros.bringup.config.nodes import NODES
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.process import Process
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.cli import checks, demo
from geodf_ros.cli.main import COMMANDS, main

GEODF = [sys.executable, "-m", "geodf_ros"]


def test_help_lists_every_command_and_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *GEODF[1:], "--help"], capture_output=True, text=True
    )
    assert all(re.search(rf"^ +{name} ", done.stdout, re.MULTILINE) for name in COMMANDS)
    assert "geodf_ros.cli.main" in done.stderr and "numpy" not in done.stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert f"usage: geodf {command}" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["up", "--hardware", "real"], "ros2 launch"),
        (["up", "--speed", "0,5"], "decimal point"),
        (["demo", "--out", "/dev/null/demo.png"], "cannot write"),
        (["demo", "--out", "demo.txt"], ".png"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, words, capsys):
    assert main(arguments) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line


def test_the_demo_reaches_its_goals_and_saves_a_plot(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(demo, "Stack", partial(Stack, log_dir=tmp_path))
    monkeypatch.setenv("NUMBA_DEBUG_CACHE", "1")
    status, report = main(["demo"]), capsys.readouterr().out
    assert status == 0 and "Reached 4 of 4" in report, report
    errors = re.findall(r"([\d.]+) mm, ([\d.]+) mrad", report)
    assert len(errors) == 4 and all(float(mm) < 2 and float(mrad) < 20 for mm, mrad in errors)
    assert float(re.search(r"are ([\d.]+) of the straight", report)[1]) < 1
    assert imread("out/demo.png").std() > 0.05
    # A kernel that is first needed in mid-motion would, on a first run, stall its node for seconds.
    for node in NODES:
        starting, running = (tmp_path / f"{node}.log").read_text().split("]: ready")
        assert "[cache]" in starting and "[cache]" not in running, running


@pytest.fixture
def up(tmp_path):
    """Start `geodf up`, and return it with its nodes once `ready` of them have said so."""
    started = []

    def start(*arguments, ready):
        env = {**os.environ, "ROS_LOG_DIR": str(tmp_path)}
        started.append(process := Process([*GEODF, "up", *arguments], env, tmp_path / "log"))
        deadline = time.monotonic() + 600
        while process.log.count("]: ready") < ready:
            assert process.running and time.monotonic() < deadline, process.log
            time.sleep(0.1)
        return process, psutil.Process(process.pid).children()

    with private_domain():
        yield start
        for process in started:
            process.stop(30)


def test_up_ends_cleanly_however_often_it_is_asked(up):
    process, nodes = up("--namespace", "left", ready=4)
    process.signal(signal.SIGINT)
    time.sleep(0.05)
    process.signal(signal.SIGTERM)
    assert process.wait(60) == 0 and "Traceback" not in process.log, process.log
    assert "[left.planner]" in process.log
    assert len(nodes) == 4 and not any(node.is_running() for node in nodes)


def test_up_checks_its_arguments_before_it_starts_anything(up):
    process, _ = up("--hardware", "external", "--controller", "psychic", ready=0)
    assert process.wait(600) == 2
    assert "psychic" in process.log and "]: ready" not in process.log
    assert "Traceback" not in process.log, process.log


def test_up_fails_and_names_a_node_that_dies(up):
    process, nodes = up("--hardware", "external", ready=3)
    next(node for node in nodes if "controller_node" in " ".join(node.cmdline())).kill()
    assert process.wait(600) == 1
    assert "controller has exited" in process.log
    assert "Traceback" not in process.log, process.log


def test_the_doctor_finds_this_installation_sound(capsys):
    assert main(["doctor"]) == 0
    report = capsys.readouterr().out
    for subject in ("checkpoints", "planning", "ROS", "simulator"):
        assert re.search(rf"^ok +{subject} ", report, re.MULTILINE), report


def test_the_doctor_names_a_damaged_checkpoint_and_the_way_to_gazebo(tmp_path, monkeypatch, capsys):
    (tmp_path / "fr3_kinetic.safetensors").write_text("version 1, a pointer and not the file")
    monkeypatch.setattr(checks, "share_path", lambda *_: tmp_path)
    monkeypatch.setattr(checks, "CHECKS", {k: checks.CHECKS[k] for k in ("checkpoints", "Gazebo")})
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path))
    assert main(["doctor"]) == 1
    report = capsys.readouterr().out
    assert re.search(r"BROKEN +checkpoints .*fr3_kinetic", report)
    assert re.search(r"missing +Gazebo .*apt install ros-\w+-ros-gz-sim", report)
