import runpy
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("script", sorted(EXAMPLES.glob("0*.py")), ids=lambda path: path.stem)
def test_example_draws_its_figure(script, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES)
    monkeypatch.setattr(sys, "argv", [str(script), str(tmp_path / "figure.png")])
    plt.switch_backend("agg")
    runpy.run_path(str(script), run_name="__main__")
    drawn = [axes.has_data() for axes in plt.gcf().axes]
    plt.close("all")
    assert len(drawn) >= 2
    assert all(drawn)
    assert plt.imread(tmp_path / "figure.png").std() > 0.05
