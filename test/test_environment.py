"""What Ubuntu and a ROS installation put in front of pip's packages."""

import os
import subprocess
import sys

import pytest

from geodf_ros.cli import checks
from geodf_ros.cli.main import main


@pytest.fixture
def ubuntu(tmp_path):
    """A folder with a `coverage` that lacks what numba asks for, and a Pinocchio that fails."""
    (tmp_path / "coverage.py").write_text("import types\nclass CoveragePlugin: ...\n")
    (tmp_path / "coverage-7.4.4.dist-info").mkdir()
    metadata = "Metadata-Version: 2.1\nName: coverage\nVersion: 7.4.4\n"
    (tmp_path / "coverage-7.4.4.dist-info" / "METADATA").write_text(metadata)
    (tmp_path / "pinocchio.py").write_text("raise ImportError('built for NumPy 1')\n")
    return tmp_path


def python(code, folder):
    env = os.environ | {"PYTHONPATH": f"{folder}{os.pathsep}{os.environ.get('PYTHONPATH', '')}"}
    return subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, text=True)


def test_both_break_a_plain_import_and_neither_breaks_ours(ubuntu):
    assert python("import numba", ubuntu).returncode == 1
    assert python("import pinocchio", ubuntu).returncode == 1
    code = "from geodf_ros import Pipeline, Robot; import coverage; print(Robot.load('fr3').dof)"
    done = python(code, ubuntu)
    assert done.stdout == "7\n", done.stderr


def test_the_doctor_names_each_clash_and_its_cure(ubuntu, monkeypatch, capsys):
    monkeypatch.syspath_prepend(ubuntu)
    monkeypatch.setenv("PYTHONPATH", str(ubuntu))
    monkeypatch.setenv("RMW_IMPLEMENTATION", "rmw_unheard_of")
    monkeypatch.setattr(checks, "CHECKS", {key: checks.CHECKS[key] for key in ("clashes", "ROS")})
    assert main(["doctor"]) == 1
    report = capsys.readouterr().out
    for words in ("coverage 7.4.4", "7.6.1", str(ubuntu), "unset RMW_IMPLEMENTATION"):
        assert words in report, report
