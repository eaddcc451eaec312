import json

import numpy as np
import pytest

from geodf_ros.bench.motions.judge import Judge
from geodf_ros.bench.motions.sets import SETS, draw_set
from geodf_ros.cli.main import main

STEP = 0.01
SETTING = {"collisions": True, "floor": True}


def turn_of_the_base(robot, angle, duration):
    phase = np.linspace(0, 1, round(duration / STEP) + 1)
    progress = phase**3 * (10 - 15 * phase + 6 * phase**2)
    return robot.home + np.outer(angle * progress, np.eye(7)[0])


def verdict(field, rows, **changes):
    problem = {"id": 1, "start": rows[0], "goal": rows[-1]} | changes
    result = {
        "id": 1,
        "status": "reached",
        "positions": rows,
        "time_step": STEP,
        "planning_time": 0,
    }
    return next(Judge(SETTING | {"problems": [problem]}, field.metric).verdicts([result]))


def test_a_turn_of_the_base_costs_what_a_flywheel_would(fr3_field, fr3):
    found = verdict(fr3_field, turn_of_the_base(fr3, 1.5, 2.0))
    inertia = fr3.mass_matrix(fr3.home)[0, 0]
    assert found.fault == ""
    assert found.cost.duration == pytest.approx(2.0)
    assert found.cost.length == pytest.approx(1.5 * np.sqrt(inertia))
    assert found.cost.work == pytest.approx(inertia * (1.875 * 1.5 / 2.0) ** 2 / 2, rel=0.02)
    assert found.line.work == pytest.approx(found.cost.work, rel=1e-3)
    assert found.line.duration == pytest.approx(1.5 / 2.62 + 2.62 / 10)
    assert found.best_length <= found.cost.length


@pytest.mark.parametrize(
    ("fault", "angle", "duration"),
    [("position", 2.8, 9.0), ("velocity", 2.0, 1.3), ("acceleration", 0.2, 0.3)],
)
def test_the_judge_sees_a_broken_limit(fr3_field, fr3, fault, angle, duration):
    assert verdict(fr3_field, turn_of_the_base(fr3, angle, duration)).fault == fault


def test_the_judge_sees_a_missed_goal_and_a_wire_in_the_way(fr3_field, fr3):
    rows = turn_of_the_base(fr3, 1.5, 2.0)
    wire = {
        "type": "cylinder",
        "radius": 0.001,
        "height": 0.5,
        "position": fr3.pose(rows[100])[:3, 3],
    }
    assert verdict(fr3_field, rows, goal=rows[-1] + 0.002).fault == "goal"
    assert verdict(fr3_field, rows, obstacles=[wire]).fault == "contact"


@pytest.mark.parametrize("name", SETS)
def test_a_seed_decides_a_set(name):
    first = draw_set(name, 2, 5)["problems"]
    assert draw_set(name, 3, 5)["problems"][:2] == first
    assert draw_set(name, 2, 6)["problems"] != first


def test_a_saved_set_can_be_answered_by_any_planner_and_judged(tmp_path, capsys):
    command = ["bench", "motions", "--only", "pose", "--count", "2"]
    results = tmp_path / "results.json"
    assert main([*command, "--save", str(tmp_path)]) == 0
    assert "| 2 of 2 | none |" in capsys.readouterr().out
    assert main(["plan", str(tmp_path / "pose.json"), "--out", str(results)]) == 0
    assert main([*command, "--results", str(results)]) == 0

    spoiled = json.loads(results.read_text())
    del spoiled["results"][0]["positions"][20:]
    results.write_text(json.dumps(spoiled))
    assert main([*command, "--results", str(results)]) == 1
    assert "| 1 goal |" in capsys.readouterr().out
