import re

import matplotlib.image
import pytest

from geodf_ros.bench.paper import TABLES
from geodf_ros.cli.main import main


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    out = tmp_path_factory.mktemp("paper")
    assert main(["bench", "paper", "--quick", "--pairs", "3", "--out", str(out)]) == 0
    return out


def cells(results, table, row, column):
    """Return the first number in a column of every row of that name."""
    lines = [line.split("|")[1:] for line in (results / f"{table}.md").read_text().splitlines()]
    found = [line[column] for line in lines if line and line[0].strip() == row]
    assert found
    return [float(cell.split()[0]) for cell in found]


def test_writes_every_table_and_both_plots(results):
    for name in TABLES:
        text = (results / f"{name}.md").read_text()
        assert text.count("\n| ") >= 6
        assert not re.search(r"\b(nan|inf)\b", text)
    for name in ("energy_joints.png", "energy_task.png"):
        assert matplotlib.image.imread(results / name).std() > 0.05


def test_the_tables_agree_with_what_must_hold(results):
    assert cells(results, "field_methods", "NES", 2) == pytest.approx([1], abs=0.01)
    planar, panda = cells(results, "motions", "NES", 2)
    assert [planar] == pytest.approx(cells(results, "motions", "fast marching", 2), rel=0.01)
    assert panda < 0.88  # the paper's own ratio
    assert max(cells(results, "motions", "minimum torque", 3)) < 1
    assert max(cells(results, "gravity", "gravity, NES", 1)) < 0.9


@pytest.mark.parametrize("options", [["--pairs", "0"], ["--seed", "-1"], ["--out", __file__]])
def test_bad_options_are_refused(options, capsys):
    assert main(["bench", "paper", "--only", "inference", *options]) == 2
    assert capsys.readouterr().err.startswith("geodf: ")
