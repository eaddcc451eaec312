"""The examples of the neural fields draw their figures. Those that train do so for a few steps."""

import runpy
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

from geodf_ros import training
from geodf_ros.training import samplers, validation

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def briefly(monkeypatch):
    train, draw_pairs, rm_mala = training.train, validation.draw_pairs, samplers.rm_mala
    brief = {"steps": 3, "pool": 200, "width": 8, "validations": 1, "validation_pairs": 1}

    def train_briefly(*arguments, **options):
        if options.pop("urdf", None):  # importing the UR5 is slow, and has its own test
            options["robot"] = "two_link"
        return train(*arguments, **options | brief)

    monkeypatch.setattr(training, "train", train_briefly)
    monkeypatch.setattr(validation, "draw_pairs", lambda model, _, rng: draw_pairs(model, 3, rng))
    monkeypatch.setattr(samplers, "rm_mala", lambda metric, _, rng: rm_mala(metric, 100, rng))


@pytest.mark.parametrize("script", sorted(EXAMPLES.glob("1*.py")), ids=lambda path: path.stem)
def test_example_draws_its_figure(script, briefly, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(EXAMPLES)
    monkeypatch.setattr(sys, "argv", [str(script), "figure.png"])
    plt.switch_backend("agg")
    runpy.run_path(str(script), run_name="__main__")
    drawn = [axes.has_data() for axes in plt.gcf().axes]
    plt.close("all")
    assert all(drawn)
    assert plt.imread("figure.png").std() > 0.05
