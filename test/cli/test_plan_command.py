"""`geodf plan` from file to file: every problem gets a result, whatever is wrong with another."""

import json
import signal
import subprocess
import sys

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros.cli.main import main
from geodf_ros.pipeline import Pipeline
from geodf_ros.problems import (
    MAX_PROBLEMS,
    ConstraintEntry,
    PoseEntry,
    ProblemEntry,
    ProblemFile,
    result_entry,
    solve_all,
)
from geodf_ros.robot import Robot

ROBOT = Robot.load("fr3")
START = [0, -0.785, 0, -2.356, 0, 1.571, 0.785]
GOAL = [0.8, -0.3, 0.1, -2, 0.1, 1.8, 1]
HEIGHT = float(ROBOT.pose(np.array(START))[2, 3])
DOWN = {"frame": "FR3_Hand_TCP", "position": [0.4, 0.2, 0.3], "quaternion_xyzw": [1, 0, 0, 0]}
BALL = {"type": "sphere", "radius": 0.05, "position": DOWN["position"]}
PROBLEMS = {
    "in collision": {"goal_pose": DOWN, "obstacles": [BALL]},
    "pose": {"goal_pose": DOWN},
    "degrees": {"goal": [0, -45, 0, -135, 0, 90, 45]},
    "start in degrees": {"start": [0, -45, 0, -135, 0, 90, 45], "goal": GOAL},
    "short": {"goal": GOAL[:6]},
    "nan": {"goal": [float("nan"), *GOAL[1:]]},
    "typo": {"gaol": GOAL},
    "two goals": {"goal": GOAL, "goal_pose": DOWN},
    "far": {"goal_pose": {"position": [3, 0, 0]}},
    "frame": {"goal_pose": DOWN | {"frame": "camera"}},
    "obstacle": {"goal": GOAL, "obstacles": [BALL | {"radius": -1}]},
    "held": {"goal": GOAL, "obstacles": [BALL | {"frame": "camera"}]},
    "plane": {
        "goal_pose": {"position": [0.4, 0.3, HEIGHT]},
        "constraints": [{"type": "plane", "point": [0, 0, HEIGHT], "direction": [0, 0, 1]}],
    },
    7: {"goal": GOAL, "line_length": "never read", "best_known_length": None},
    "under the floor": {"goal_pose": {"position": [0.5, 0, -0.1]}},
}


def plan(folder, document, *options, name="problems.json", write=json.dumps, encoding="utf-8"):
    (folder / name).write_text(write(document), encoding)
    assert main(["plan", str(folder / name), "--out", str(folder / "out.json"), *options]) == 0
    return json.loads((folder / "out.json").read_text())["results"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    problems = [{"id": key, "start": START} | rest for key, rest in PROBLEMS.items()]
    found = plan(tmp_path_factory.mktemp("plan"), {"robot": "fr3", "problems": [*problems, "?"]})
    assert [result["id"] for result in found] == [*PROBLEMS, len(PROBLEMS) + 1]
    return {result["id"]: result for result in found}


@pytest.mark.parametrize(
    ("key", "status", "cause"),
    [
        ("in collision", "goal_in_collision", "sphere_1"),
        ("degrees", "outside_limits", "look like degrees"),
        ("start in degrees", "outside_limits", "look like degrees"),
        ("short", "invalid_goal", "7 numbers"),
        ("nan", "invalid_goal", "goal[0]: expected a finite number"),
        ("typo", "invalid_goal", "did you mean 'goal'"),
        ("two goals", "invalid_goal", "either goal or goal_pose"),
        ("far", "out_of_reach", "cannot reach"),
        ("frame", "unknown_frame", "'camera'"),
        ("obstacle", "invalid_goal", "must be positive"),
        ("held", "invalid_goal", "'camera'"),
        (len(PROBLEMS) + 1, "invalid_goal", "expected keys"),
    ],
)
def test_a_bad_problem_gets_its_own_status_and_no_motion(results, key, status, cause):
    assert results[key]["status"] == status
    assert cause in results[key]["message"]
    assert len({tuple(row) for row in results[key]["positions"]}) <= 1


def test_good_problems_arrive_and_inherit_no_obstacles(results):
    assert {results[key]["status"] for key in (7, "pose", "plane", "under the floor")} == {
        "reached"
    }
    assert results[7]["positions"][0] == START
    assert results[7]["positions"][-1] == pytest.approx(GOAL, abs=1e-3)
    pose = ROBOT.pose(np.array(results["pose"]["positions"][-1]))
    assert pose[:3] == pytest.approx(np.c_[np.diag([1, -1, -1]), DOWN["position"]], abs=1e-3)
    heights = [ROBOT.pose(np.array(q))[2, 3] for q in results["plane"]["positions"]]
    assert heights == pytest.approx([HEIGHT] * len(heights), abs=1e-3)


def test_a_file_from_windows_gives_the_same_motion(tmp_path, results):
    problems = [
        {"ID": "a", "Start": START, "GOAL": GOAL},
        {"ID": "a", "Start": START, "GOAL": GOAL},
        {"Start": START, **PROBLEMS["under the floor"]},
    ]
    same, repeated, floored = plan(
        tmp_path,
        {"Robot": "FR3", "Metric": "Kinetic", "Floor": "Yes", "Problems": problems},
        name="problems.yaml",
        write=lambda data: yaml.safe_dump(data).replace("\n", "\r\n").replace("0.1\r", "1e-1\r"),
        encoding="utf-16",
    )
    assert same["positions"] == results[7]["positions"]
    assert "'a' is given twice" in repeated["message"]
    assert floored["status"] == "goal_in_collision"


keys = st.sampled_from(
    [key for kind in (ProblemEntry, PoseEntry, ConstraintEntry) for key in kind.__annotations__]
)
junk = st.recursive(
    st.floats() | st.sampled_from([None, True, 0, "", "plane", [0, 0, 0], START, [BALL], DOWN]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
    max_leaves=5,
)


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(st.dictionaries(keys, junk, min_size=1, max_size=2))
def test_no_problem_spoils_the_next(fr3_field, damage):
    good = {"start": START, "goal": START}
    file = ProblemFile((good | damage, good | {"id": "next"}))
    first, second = (result_entry(*each) for each in solve_all(file, Pipeline(fr3_field)))
    assert json.loads(json.dumps(first, allow_nan=False))["message"]
    assert (second["id"], second["status"]) == ("next", "reached")


def test_speed_caps_the_joints(tmp_path):
    document = {"problems": [{"start": START, "goal": GOAL}]}
    (result,) = plan(tmp_path, document, "--speed", "0.2", "--controller", "kinodynamic")
    velocity = np.abs(np.diff(result["positions"], axis=0)) / result["time_step"]
    assert 0.15 < (velocity / ROBOT.limits.velocity).max() < 0.205


@pytest.mark.parametrize(
    ("document", "options", "cause"),
    [
        ({"problem": []}, [], "did you mean 'problems'"),
        ({"problems": [0] * (MAX_PROBLEMS + 1)}, [], "at most 10,000"),
        ({"problems": [], "robot": "fr5"}, [], "fr5"),
        ({"problems": [], "robot": None}, [], "robot: has no value"),
        ({"problems": []}, ["--speed", "50"], "speed must be from"),
        ({"problems": []}, ["--out", "problems.json"], "is the problem file"),
        ({"problems": []}, ["--out", "absent/out.json"], "cannot be written"),
    ],
)
def test_a_bad_setting_refuses_the_batch(tmp_path, monkeypatch, capsys, document, options, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "problems.json").write_text(json.dumps(document))
    assert main(["plan", "problems.json", *options]) == 2
    assert cause in capsys.readouterr().err


def test_a_closed_pipe_ends_it_quietly(tmp_path):
    path = tmp_path / "problems.json"
    path.write_text(json.dumps({"problems": [{"start": START, "goal": GOAL}]}))
    command = [sys.executable, "-m", "geodf_ros", "plan", str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 128 + signal.SIGPIPE)
