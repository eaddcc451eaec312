import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.spatial.distance import cdist

from geodf_ros.bench.baselines.gauss_newton import gauss_newton_path, miss, task_error
from geodf_ros.bench.baselines.minimum_torque import minimum_torque_motion
from geodf_ros.bench.baselines.optimal_control import optimal_path, optimal_reach
from geodf_ros.bench.baselines.ray_tracing import RayTracedField
from geodf_ros.bench.baselines.regression import RegressedField
from geodf_ros.bench.baselines.shooting import shoot, shooting_path
from geodf_ros.bench.effort import SplineMotion, line_duration
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import GravityMetric, JacobiMetric, KineticMetric
from geodf_ros.robot import Robot

GOAL = np.array([0.0, np.pi / 2])
STARTS = np.array([[-2.0, 0.3], [2.5, 1.0], [1.0, -1.0], [-2.8, 2.5]])


@pytest.fixture(scope="module")
def grid():
    return FastMarchingField(KineticMetric(Robot.load("two_link")), GOAL)


def excess(grid, method):
    """Return the worst length of a method's paths over the grid solution's."""
    paths = [method(start) for start in STARTS]
    for start, path in zip(STARTS, paths, strict=True):
        np.testing.assert_allclose(path[[0, -1]], [start, GOAL], atol=1e-9)
    shortest = [grid.metric.length(grid.geodesic(start)) for start in STARTS]
    return np.abs(np.divide(list(map(grid.metric.length, paths)), shortest) - 1).max()


def test_the_straight_line_would_fail_these_tests(grid):
    assert excess(grid, lambda start: np.array([start, GOAL])) > 0.1


@pytest.mark.parametrize("solver", [optimal_path, shooting_path])
def test_path_solvers_match_the_grid_solution(grid, solver):
    assert excess(grid, lambda start: solver(grid.metric, start, GOAL)) < 0.005


def test_ray_tracing_matches_the_grid_solution(grid):
    traced = RayTracedField(grid.metric, GOAL, resolution=31)
    np.testing.assert_allclose(traced.distance(STARTS), grid.distance(STARTS), rtol=0.02)
    assert excess(grid, traced.geodesic) < 0.02


def test_regression_generalises_from_its_labels(grid):
    points = np.random.default_rng(0).uniform(-np.pi, np.pi, (600, 2))
    fitted = RegressedField(grid.metric, GOAL, points, grid.distance(points), 24, 60)
    np.testing.assert_allclose(fitted.distance(STARTS), grid.distance(STARTS), rtol=0.02)
    assert excess(grid, fitted.geodesic) < 0.02


def test_a_jacobi_geodesic_is_the_path_of_free_fall():
    robot = Robot.load("fr3")
    metric, v = JacobiMetric(robot), np.array([1.0, 0.5, -0.5, 1.0, 2.0, -1.0, 0.5])
    spare = metric.total_energy - robot.potential_energy(robot.home)
    v *= np.sqrt(2 * spare / (v @ robot.mass_matrix(robot.home) @ v))

    def fall(_, state):
        q, v = state.reshape(2, 7)
        return np.r_[v, -np.linalg.solve(robot.mass_matrix(q), robot.inverse_dynamics(q, v, 0 * v))]

    truth = solve_ivp(fall, (0, 0.15), np.r_[robot.home, v], max_step=0.001).y[:7].T
    assert ((truth > robot.limits.lower) & (truth < robot.limits.upper)).all()
    shot = shoot(metric, robot.home, v * metric.length(truth) / (2 * spare))
    np.testing.assert_allclose(shot[-1], truth[-1], atol=1e-3)
    assert cdist(optimal_path(metric, truth[0], truth[-1]), truth).min(axis=1).max() < 0.02


def test_optimal_control_keeps_to_the_joint_limits():
    robot = Robot.load("panda", rotors=False)
    metric, lower, upper = KineticMetric(robot), robot.limits.lower, robot.limits.upper
    start, goal = robot.home + 2.5 * np.eye(7)[0], robot.home - 2.5 * np.eye(7)[0]
    path = optimal_path(metric, start, goal)
    assert np.minimum(path - lower, upper - path).min() == pytest.approx(0, abs=1e-9)
    assert metric.length(path) < 0.9 * metric.length([start, goal])
    np.testing.assert_allclose(optimal_path(metric, start, start), np.tile(start, (33, 1)))


def test_task_error_jacobian_matches_finite_differences():
    robot = Robot.load("fr3")
    goal = robot.pose(robot.home + 0.4)
    target, shifts = (goal[:3, 3], goal[:3, :3]), 1e-6 * np.eye(7)
    error, jacobian = task_error(robot, robot.home, *target)
    slopes = [(task_error(robot, robot.home + s, *target)[0] - error) / 1e-6 for s in shifts]
    np.testing.assert_allclose(jacobian, np.transpose(slopes), atol=1e-5)
    end = gauss_newton_path(robot, robot.home, *target)[-1]
    np.testing.assert_allclose(robot.pose(end), goal, atol=1e-4)


def test_reaching_finds_the_known_solution_by_the_shortest_way(grid):
    robot, start, target = grid.metric.robot, np.array([-1.5, 1.0]), np.array([2.0, 0, 2.0])
    np.testing.assert_allclose(gauss_newton_path(robot, start, target)[-1], GOAL, atol=1e-4)
    path = optimal_reach(grid.metric, start, target)
    np.testing.assert_allclose(path[-1], GOAL, atol=1e-4)
    assert grid.metric.length(path) == pytest.approx(grid.distance(start), rel=0.01)
    far = np.array([5.0, 0, 0])
    assert miss(robot, gauss_newton_path(robot, start, far)[-1], far) == pytest.approx(1, abs=1e-3)


def test_effort_and_least_torque_of_a_sliding_mass_match_their_closed_forms():
    urdf = Robot.load("cart_pole").urdf.replace('"swing" type="revolute"', '"swing" type="fixed"')
    cart = Robot("\n".join(row for row in urdf.splitlines() if 'drive joint="swing"' not in row))
    mass, way, time = 2, 3.0, 1.5
    line = SplineMotion.along(cart, np.array([[0.0], [way]]), time)
    assert line.squared_torque() == pytest.approx(120 / 7 * (mass * way) ** 2 / time**3, rel=0.01)
    assert line.work() == pytest.approx(mass / 2 * (15 / 8 * way / time) ** 2, rel=0.01)
    least = minimum_torque_motion(cart, [0], [way], time).squared_torque()
    assert least == pytest.approx(12 * (mass * way) ** 2 / time**3, rel=0.01)
    timed = SplineMotion.along(cart, line.path, line_duration(cart, np.zeros(1), np.array([way])))
    assert timed.states[1].max() == pytest.approx(cart.limits.velocity[0], rel=0.01)


def test_gravity_geodesics_lower_squared_torque_by_a_tenth():
    robot = Robot.load("fr3")
    metric, limits, totals = GravityMetric(robot), robot.limits, np.zeros(2)
    for ends in np.random.default_rng(0).uniform(limits.lower, limits.upper, (5, 2, 7)):
        paths, time = (optimal_path(metric, *ends, segments=16), ends), line_duration(robot, *ends)
        totals += [SplineMotion.along(robot, path, time).squared_torque() for path in paths]
    assert totals[0] < 0.9 * totals[1]
