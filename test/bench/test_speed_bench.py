"""The speed benchmark compares like with like. No test here asserts a time."""

import numpy as np
import pytest

from geodf_ros.bench.speed import queries, surfaces
from geodf_ros.bench.speed.table import duration, faster
from geodf_ros.bench.speed.ticks import tick_times
from geodf_ros.bench.speed.workload import Workload
from geodf_ros.cli.main import main
from geodf_ros.collision import CollisionModel
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal


@pytest.fixture(scope="module")
def workload():
    return Workload(pairs=1, seed=0)


def test_the_autograd_baseline_computes_the_same_flow(workload):
    q, goal = workload.configurations(1500), workload.configurations(1500)
    theirs = queries.AutogradFlow(workload.field.metric)(q, goal)
    assert theirs == pytest.approx(workload.field.flow(q, goal), abs=1e-3)


def test_clutter_comes_close_and_every_period_of_the_motion_is_timed(workload):
    (motion,) = workload.motions
    scene = workload.clutter(motion, 200)
    assert len(scene) == 200
    assert 0.01 < CollisionModel(workload.robot, scene, floor=False).path_clearance(motion) < 0.05
    times = tick_times(Pipeline(workload.field), motion[0], Goal(joints=motion[-1]))
    assert len(times) == pytest.approx(len(motion), abs=3)


def test_a_row_holds_only_when_its_median_does():
    ours = np.array([1, 1, 1, 50]) * 1e-4
    assert faster("", ours, "", [3.1e-4], 3)["Holds"] == "yes"
    assert faster("", ours, "", [2.9e-4], 3)["Holds"] == "**no**"
    assert faster("", ours, "", [0.6e-4], 1 / 1.5)["Holds"] == "**no**"
    assert [duration(t) for t in (3.14e-5, 9.999e-4, 2.5)] == ["31.4 µs", "1 ms", "2.5 s"]


def test_the_command_prints_every_row(monkeypatch, capsys):
    monkeypatch.setattr(queries, "BATCHES", {10: 2, 300: 1})
    assert main(["bench", "speed", "--pairs", "1", "--only", "queries", "ticks", "planning"]) == 0
    table = [line for line in capsys.readouterr().out.splitlines() if line.startswith("|")]
    assert {line.count("|") for line in table} == {8}
    for work in ("field.flow", "Batch of 300", "kinodynamic", "200 obstacles", "geodesic", "IK of"):
        assert any(work in line and "s / " in line for line in table), work


def test_meshes_clouds_and_a_frame_have_their_rows(workload, monkeypatch):
    monkeypatch.setattr(surfaces, "CLOUDS", (5000,))
    rows = surfaces.measure(workload)
    assert [row["Work"].split()[-1] for row in rows] == ["mesh", "points", "tree"]
    assert all("s / " in row["Median / p99"] for row in rows)
