"""Every function, class and method that was released is where it was, and takes what it took.

released_names.txt has a line for each: `module:name`, then its parameters in order.
"""

import inspect
import subprocess
import sys
from functools import reduce
from importlib import import_module
from itertools import groupby
from pathlib import Path

import pytest

from geodf_ros import aliases
from geodf_ros.bringup.processes.domain import private_domain

LINES = (Path(__file__).parent / "released_names.txt").read_text().splitlines()
MODULES = {name: list(lines) for name, lines in groupby(LINES, lambda line: line.split(":")[0])}


@pytest.mark.parametrize("module", MODULES)
def test_released_names_keep_their_place_and_parameters(module):
    home = import_module(f"geodf_ros.{module}")
    for line in MODULES[module]:
        name, *released = line.split(":")[1].split()
        found = reduce(getattr, name.split("."), home)
        if not released:
            continue
        now = dict(inspect.signature(found).parameters)
        now.pop("self", None)
        assert set(released) <= set(now), line
        by_place = [key for key, p in now.items() if p.kind == p.POSITIONAL_OR_KEYWORD]
        kept = [key for key in released if key in by_place]
        assert by_place[: len(kept)] == kept, line
        for key in set(now) - set(released):
            gathers = now[key].kind in (now[key].VAR_KEYWORD, now[key].VAR_POSITIONAL)
            assert gathers or now[key].default is not inspect.Parameter.empty, f"{line}: {key}"


@pytest.mark.parametrize(("old", "new"), aliases.MOVED_NAMES.items())
def test_an_old_name_is_the_very_same_object(old, new):
    def find(path):
        module, _, name = path.rpartition(".")
        return getattr(import_module(f"geodf_ros.{module}"), name)

    assert find(old) is find(new)


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ImportError):
        from geodf_ros.planning.flow import Nothing  # noqa: F401


def test_a_node_still_starts_by_its_old_module():
    command = [sys.executable, "-m", "geodf_ros.ros.gripper_node", "--ros-args", "-p"]
    with private_domain():
        ended = subprocess.run([*command, "gripper:=claw"], capture_output=True, text=True)
    assert ended.returncode == 2
    assert "claw" in ended.stderr


@pytest.mark.parametrize(
    ("old", "name"), [("planning.settling", "SETTLING"), ("bringup.gazebo", "gazebo_world")]
)
def test_a_patch_in_an_old_place_takes_effect_and_is_undone(old, name):
    new = import_module(f"geodf_ros.{aliases.MOVED_MODULES[old]}")
    original = getattr(new, name)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(import_module(f"geodf_ros.{old}"), name, 7.0)
        assert getattr(new, name) == 7.0
    assert getattr(new, name) is original
