"""The shipped fields behave as distances, and their flows arrive."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from field_helpers import Untrained, configurations

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.errors import InputError
from geodf_ros.fields import load_field
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import highest_potential
from geodf_ros.robot import Robot


@pytest.fixture(scope="module")
def field():
    return load_field()


def test_it_is_symmetric_and_zero_only_at_the_goal(field):
    a, b = configurations(field.robot, 2, 300)
    np.testing.assert_allclose(field.distance(a, b), field.distance(b, a), rtol=1e-5)
    assert field.distance(a, b).min() > 0.5
    assert not field.distance(a, a).any()
    assert not field.flow(a, a).any()
    assert field.distance(a[0], a[0]) == 0
    assert not field.flow(a[0], a[0]).any()


def test_it_nearly_keeps_the_triangle_inequality_and_a_slope_of_one(field):
    a, b = configurations(field.robot, 2, 300)
    middle, flow = (a + b) / 2, field.flow(a, b)
    detour = field.distance(a, middle) + field.distance(middle, b)
    assert np.quantile(detour / field.distance(a, b), 0.05) > 0.97
    slope = (field.distance(a, b) - field.distance(a + 0.01 * flow, b)) / 0.01
    assert np.median(np.abs(slope - 1)) < 0.06


def test_near_the_goal_it_is_the_metric_itself(field):
    steps = 1e-3 * np.random.default_rng(0).normal(size=(50, 7))
    home = field.robot.home
    lengths = np.sqrt(np.einsum("ki,ij,kj->k", steps, field.metric(home), steps))
    np.testing.assert_allclose(field.distance(home + steps, home), lengths, rtol=0.15)


def test_leading_axes_broadcast(field):
    a, b = configurations(field.robot, 3, 1), configurations(field.robot, 2, seed=1)
    for method in (field.distance, field.flow, field.geodesic):
        np.testing.assert_allclose(method(a, b)[2, 1], method(a[2, 0], b[1]), atol=1e-4)
    assert field.geodesic(a, b, points=5).shape == (3, 2, 5, 7)
    assert field.flow(np.empty((0, 7)), b[0]).shape == (0, 7)
    assert isinstance(field.distance(list(b[0]), tuple(b[1])), float)


@pytest.mark.parametrize(
    "choice",
    [
        {"robot": "fr3", "metric": "kinetic"},
        {"robot": "fr3", "metric": "jacobi"},
        {"robot": "fr3", "metric": "jacobi", "total_energy": 190},
        {"robot": "panda", "metric": "kinetic"},
        {"robot": "panda", "metric": "jacobi"},
        {"robot": "panda", "metric": "jacobi", "total_energy": 131.4, "rotors": False},
    ],
    ids=lambda choice: "-".join(map(str, choice.values())),
)
def test_geodesics_arrive_within_the_limits_and_rival_optimal_control(choice):
    field = load_field(**choice)
    limits, lengths = field.robot.limits, []
    for start, goal in 0.8 * configurations(field.robot, 6, 2) + 0.2 * field.robot.home:
        path, arrived = field.rollout(start, goal)
        assert arrived
        np.testing.assert_array_equal(path[[0, -1]], [start, goal])
        assert ((path >= limits.lower) & (path <= limits.upper)).all()
        lengths.append(
            [field.metric.length(p) for p in (path, optimal_path(field.metric, start, goal))]
        )
    ours, optimised = np.sum(lengths, axis=0)
    assert ours < 1.03 * optimised


@pytest.mark.parametrize("multiple", [None, 1.2, 1.6, 2.0])
def test_two_link_paths_are_within_a_percent_of_fast_marching(multiple):
    energy = multiple and multiple * highest_potential(Robot.load("two_link"))
    field = load_field("two_link", "jacobi" if multiple else "kinetic", total_energy=energy)
    lengths = []
    for goal, *starts in configurations(field.robot, 2, 11):
        grid = FastMarchingField(field.metric, goal)
        for start in starts:
            paths = field.geodesic(start, goal), grid.geodesic(start)
            lengths.append([*map(field.metric.length, paths), field.distance(start, goal)])
    ours, marched, predicted = np.transpose(lengths)
    assert np.mean(ours / marched) < 1.01
    assert np.mean(np.abs(predicted / marched - 1)) < 0.03


def test_a_start_at_the_goal_or_just_outside_a_limit_works(field):
    home = field.robot.home
    np.testing.assert_array_equal(field.geodesic(home, home, points=3), [home] * 3)
    assert field.rollout(home, home).arrived
    assert field.rollout(home + 1e-7, home).arrived
    assert field.rollout(np.r_[field.robot.limits.upper[0] + 0.05, home[1:]], home).arrived


def test_a_stall_is_reported_and_the_geodesic_still_ends_at_the_goal():
    field = Untrained(robot="two_link", network="paper", width=64).field
    field._network._body._layers[-1][0][:] *= 20  # a rough factor digs false minima
    stalls = [
        pair for pair in configurations(field.robot, 10, 2) if not field.rollout(*pair).arrived
    ]
    start, goal = stalls[0]
    assert np.abs(field.rollout(start, goal).path[-1] - goal).max() > 0.1
    np.testing.assert_allclose(field.geodesic(start, goal)[-1], goal)


def test_threads_share_one_function(field):
    goal, *points = configurations(field.robot, 400)
    potential = field.toward(goal)
    with ThreadPoolExecutor(2) as threads:
        together = [gradient for _, gradient in threads.map(potential, points)]
    np.testing.assert_array_equal(together, [potential(q)[1] for q in points])


@pytest.mark.parametrize(
    ("q", "message"),
    [
        ([0] * 6, r"shape \(..., 7\)"),
        ([0, 0, np.nan, -1, 0, 1, 0], "fr3_joint3 at nan"),
        ([0, -45, 0, -135, 0, 90, 45], "radians, not degrees"),
        ("home", "7 numbers"),
    ],
)
def test_bad_queries_are_refused(field, q, message):
    for method in (field.distance, field.flow, field.geodesic, field.rollout):
        with pytest.raises(InputError, match=message):
            method(q, field.robot.home)


def test_shapes_that_do_not_fit_are_refused(field):
    with pytest.raises(InputError, match="broadcast"):
        field.flow(configurations(field.robot, 2), configurations(field.robot, 3))
    with pytest.raises(InputError, match="shape"):
        field.toward(field.robot.home)(np.zeros(9))


def test_a_field_runs_without_torch():
    script = (
        "import sys; from geodf_ros.fields import load_field; f = load_field();"
        "f.geodesic(f.robot.home, f.robot.home + 0.1); sys.exit('torch' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
