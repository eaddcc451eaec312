from dataclasses import replace
from itertools import count, islice
from threading import Event

import numpy as np
import pytest
from makers_arm import MakersArm

from geodf_ros import Code, Obstacle, Scene, Settings
from geodf_ros.bench.motions.clutter import draw_clutter
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError
from geodf_ros.fields.rollout import resample
from geodf_ros.routes import finder, shorten
from geodf_ros.routes.band import solve_step
from geodf_ros.routes.problem import Problem

PATIENT = Settings(route_budget=300)


@pytest.fixture(scope="module")
def problems(fr3_field):
    robot = fr3_field.robot
    return [
        Problem(fr3_field, CollisionModel(robot, scene, False), PATIENT, start, goal, ())
        for start, goal, scene in islice(draw_clutter(robot, np.random.default_rng(3)), 12)
    ]


@pytest.fixture(scope="module")
def needs_a_search(problems):
    return next(
        each
        for each in problems
        if shorten.bend(each, each.field.geodesic(each.start, each.target)) is None
    )


def test_routes_through_clutter_miss_the_makers_meshes_and_are_short(problems):
    lengths = []
    for problem in problems:
        route = finder.find_route([problem], Event())
        limits = problem.field.robot.limits
        np.testing.assert_allclose(route[[0, -1]], [problem.start, problem.target], atol=1e-12)
        assert (limits.lower < route).all() and (route < limits.upper).all()
        for q in resample(route, 25):
            assert MakersArm("fr3").obstacle_distance(q, problem.collision.scene) > 0
        lengths.append([problem.field.metric.length(path) for path in (route, route[[0, -1]])])
    assert np.divide(*np.sum(lengths, axis=0)) < 1.05


@pytest.mark.parametrize("seconds_per_look", [1e-6, 0.3, 30.0, 1000.0])
def test_however_slow_the_machine_a_seed_gives_its_route_or_says_that_time_ran_out(
    needs_a_search, monkeypatch, seconds_per_look
):
    expected = finder.find_route([needs_a_search], Event())
    clock = count(step=seconds_per_look)
    monkeypatch.setattr(finder, "monotonic", lambda: next(clock))
    try:
        route = finder.find_route([needs_a_search], Event())
    except GoalError as error:
        assert seconds_per_look > 1
        assert error.code == Code.NO_ROUTE and "the time ran out" in str(error)
    else:
        assert seconds_per_look < 1000
        np.testing.assert_array_equal(route, expected)


def test_a_wall_of_a_millimetre_is_not_crossed(fr3_field):
    robot = fr3_field.robot
    turn = np.r_[0.9, np.zeros(6)]
    scene = Scene([Obstacle("sheet", "box", (0.5, 0.001, 0.7), (0.5, 0, 0.35))])
    collision = CollisionModel(robot, scene)
    problem = Problem(fr3_field, collision, PATIENT, robot.home - turn, robot.home + turn, ())
    for seed in range(3):
        seeded = replace(problem, settings=replace(PATIENT, seed=seed))
        route = resample(finder.find_route([seeded], Event()), 150)
        assert min(MakersArm("fr3").obstacle_distance(q, scene) for q in route) > 0


def test_an_abandoned_search_ends_without_a_route(needs_a_search):
    abandoned = Event()
    abandoned.set()
    with pytest.raises(GoalError):
        finder.find_route([needs_a_search], abandoned)


def test_the_bands_step_solves_its_block_tridiagonal_system(rng):
    points, dof = 5, 3
    roots = rng.normal(size=(points + 1, dof, dof))
    tensors = roots @ roots.transpose(0, 2, 1) + np.eye(dof)
    diagonal = tensors[:-1] + tensors[1:]
    gradient = rng.normal(size=(points, dof))
    dense = np.zeros((points, dof, points, dof))
    for k in range(points):
        dense[k, :, k] = diagonal[k]
        if k:
            dense[k, :, k - 1] = dense[k - 1, :, k] = -tensors[k]
    expected = np.linalg.solve(dense.reshape(points * dof, -1), -gradient.ravel())
    np.testing.assert_allclose(solve_step(diagonal, tensors, gradient).ravel(), expected)
