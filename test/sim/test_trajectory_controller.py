"""The model against data/jtc_trace.json, a recording of the real joint_trajectory_controller."""

import json
from pathlib import Path

import numpy as np
import pytest

from geodf_ros.control.window import Window
from geodf_ros.sim.trajectory_controller import Gains, TrajectoryController, _sample

GAINS = Gains(p=np.array([600.0]), d=np.array([30.0]))
ZERO = np.zeros(1)


def window(points, start=0.0):
    """One joint's window from rows of time, position, velocity, acceleration and effort."""
    columns = np.array(points, dtype=float).reshape(-1, 5).T
    return Window(start + columns[0], *columns[1:, :, None])


def recorded_window(message):
    points = np.array(message["points"], dtype=float) * [1e-9, 1, 1, 1, 1]
    return window(points, start=(message["stamp_ns"] or 0) * 1e-9)


@pytest.fixture(scope="module")
def trace():
    return json.loads((Path(__file__).parent / "data" / "jtc_trace.json").read_text())


def test_reproduces_every_recorded_torque(trace):
    arrivals = {message["first_update"]: message for message in trace["messages"]}
    controller = TrajectoryController(GAINS, ZERO)
    torques, references = [], []
    for index, (time, period, *_, position, velocity, _) in enumerate(trace["updates"]):
        if message := arrivals.get(index):
            stamped = message["stamp_ns"] is not None
            assert not controller.receive(recorded_window(message), time * 1e-9, stamped=stamped)
        state = np.array([position]), np.array([velocity])
        torques.append(controller.update(time * 1e-9, *state, dt=period * 1e-9)[0])
        references.append(controller.reference[:2, 0].copy())
    recorded = np.array(trace["updates"])
    assert len(torques) == 1382
    np.testing.assert_allclose(torques, recorded[:, -1], rtol=0, atol=1e-4)
    np.testing.assert_allclose(references, recorded[:, 4:6], rtol=0, atol=1e-6)
    assert controller.holding


def test_rejects_the_messages_that_the_real_one_rejected(trace):
    for message in trace["messages"]:
        reason = TrajectoryController(GAINS, ZERO).receive(
            recorded_window(message),
            message["sent_ns"] * 1e-9,
            stamped=message["stamp_ns"] is not None,
        )
        assert bool(reason) == (message["first_update"] is None), message.get("note")


@pytest.mark.parametrize(
    ("points", "reason"),
    [([], "no points"), ([[1, 0, 0, 0, 0], [1, 0, 0, 0, 0]], "do not increase")],
)
def test_rejects_a_malformed_window(points, reason):
    assert reason in TrajectoryController(GAINS, ZERO).receive(window(points), 0.0)


def test_holds_the_measured_position_once_the_error_passes_the_tolerance():
    controller = TrajectoryController(GAINS, ZERO)
    controller.receive(window([[0, 0, 0, 0, 0], [1, 0, 0, 0, 0]]), 0.0)
    assert controller.update(0.001, np.array([0.04]), ZERO) == pytest.approx(-24)
    assert controller.update(0.002, np.array([0.06]), ZERO) == pytest.approx(-24)
    assert controller.update(0.003, np.array([0.06]), ZERO) == pytest.approx(0)
    assert controller.holding
    assert controller.aborts == 1


def test_no_memory_layout_of_a_window_needs_another_compilation():
    zeros = np.zeros(3)
    controller = TrajectoryController(Gains(zeros, zeros), zeros)
    controller.receive(Window(np.arange(2.0), *np.zeros((4, 2, 3), order="F")), 0.0)
    controller.update(0.0, zeros, zeros)
    assert len(_sample.signatures) == 1


def test_passes_nan_on_as_the_real_one_does():
    controller = TrajectoryController(GAINS, ZERO)
    assert not controller.receive(window([[0, np.nan, 0, 0, 0], [1, 0, 0, 0, 0]]), 0.0)
    assert np.isnan(controller.update(0.001, ZERO, ZERO)).all()
