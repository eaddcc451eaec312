import json

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import differential_evolution

from geodf_ros import metrics
from geodf_ros.collision import Obstacle
from geodf_ros.errors import InputError
from geodf_ros.metrics import Metric, make_metric
from geodf_ros.robot import Robot

G = 9.81
BALL = Obstacle("ball", "sphere", [0.5], [4.8, 0, 0])
ALL = {
    "euclidean": {},
    "kinetic": {},
    "jacobi": {},
    "gravity": {"weight": 2.0},
    "task_space": {"metres_per_radian": 0.1},
    "stiffness": {"stiffness": [9, 4, 1, 1, 2, 3]},
    "manipulability": {},
    "dynamic_manipulability": {"regularisation": 0.1},
    "stability": {"strength": 3.0},
    "obstacle": {"obstacles": [Obstacle("box", "box", [0.2] * 3, [0.5, 0, 0.4])]},
    "hard_obstacle": {"obstacles": [], "base": {"name": "stability", "strength": 1.0}},
}


@pytest.fixture(scope="module")
def planar():
    return Robot.load("two_link")


@pytest.fixture(scope="module")
def arm():
    return Robot.load("fr3")


def inertia(q):
    """The two-link arm's mass matrix, as the paper prints it."""
    c = np.cos(q[1])
    return np.array([[12 + 8 * c, 4 + 4 * c], [4 + 4 * c, 4]])


def tip_jacobian(q):
    outer = 2 * np.array([-np.sin(q.sum()), np.cos(q.sum())])
    return np.c_[2 * np.array([-np.sin(q[0]), np.cos(q[0])]) + outer, outer]


def potential(q):
    return G * (4 * np.sin(q[0]) + 2 * np.sin(q.sum()))


def pullback(q, task):
    return tip_jacobian(q).T @ task @ tip_jacobian(q) + 0.01 * np.eye(2)


CLOSED_FORMS = [
    ("kinetic", {}, inertia),
    ("jacobi", {"total_energy": 80}, lambda q: 2 * (80 - potential(q)) * inertia(q)),
    ("stability", {}, lambda q: (2 + potential(q) / (6 * G)) * inertia(q)),
    ("task_space", {}, lambda q: pullback(q, np.eye(2))),
    ("stiffness", {"stiffness": [9, 5, 2]}, lambda q: pullback(q, np.diag([9, 2]))),
    ("manipulability", {}, lambda q: pullback(q, tip_jacobian(q) @ tip_jacobian(q).T)),
    (
        "dynamic_manipulability",
        {},
        lambda q: pullback(q, tip_jacobian(q) @ np.linalg.inv(inertia(q)) @ tip_jacobian(q).T),
    ),
]


@pytest.mark.parametrize(("name", "parameters", "truth"), CLOSED_FORMS)
def test_two_link_metrics_match_their_closed_forms(planar, name, parameters, truth):
    points = np.random.default_rng(0).uniform(-3, 3, (10, 2))
    found = make_metric(name, planar, **parameters)(points)
    np.testing.assert_allclose(found, [truth(q) for q in points], rtol=1e-6, atol=1e-6)


def test_gravity_metric_charges_for_the_squared_holding_torque(planar):
    metric, upright, level = metrics.GravityMetric(planar), np.array([np.pi / 2, 0]), np.zeros(2)
    np.testing.assert_allclose(metric(upright), inertia(upright), atol=1e-6)
    # g = 9.81 (4 cos a + 2 cos b, 2 cos b), with a and b independent and uniform.
    expected = 1 + 4 * (36 + 4) / (8 + 2 + 2)
    np.testing.assert_allclose(metric(level), expected * inertia(level), rtol=0.08)


def test_cart_pole_matches_the_textbook():
    robot, q = Robot.load("cart_pole"), np.array([3.0, 0.7])
    mass = np.array([[2, np.cos(0.7)], [np.cos(0.7), 1]])
    np.testing.assert_allclose(metrics.StabilityMetric(robot)(q), (2 + np.cos(0.7)) * mass, 1e-6)


@pytest.mark.parametrize("name", ALL)
def test_metric_is_positive_definite_and_rebuilt_from_its_parameters(arm, name):
    metric = make_metric(name.upper(), arm, **ALL[name])
    points = np.random.default_rng(1).uniform(arm.limits.lower, arm.limits.upper, (4, 5, 7))
    tensors = metric(points)
    assert tensors.shape == (4, 5, 7, 7)
    np.testing.assert_allclose(tensors, tensors.swapaxes(-1, -2), atol=1e-9)
    assert np.linalg.eigvalsh(tensors).min() > 0
    twin = make_metric(metric.name, arm, **json.loads(json.dumps(metric.parameters)))
    np.testing.assert_array_equal(twin(points), tensors)


@pytest.mark.parametrize("name", ["kinetic", "jacobi", "gravity"])
def test_analytic_energy_gradient_matches_finite_differences(arm, name):
    metric, (q, v) = make_metric(name, arm), np.random.default_rng(2).normal(size=(2, 7))
    expected = Metric.energy_gradient(metric, q, v)
    np.testing.assert_allclose(metric.energy_gradient(q, v), expected, rtol=1e-5, atol=1e-6)


def test_length_is_the_integral_of_speed_however_the_line_is_divided(planar):
    metric, a, d = metrics.KineticMetric(planar), np.array([-1.0, 0.2]), np.array([2.5, 2.0])
    truth = quad(lambda s: np.sqrt(d @ inertia(a + s * d) @ d), 0, 1)[0]
    assert metric.length([a, a + d]) == pytest.approx(truth, rel=1e-4)
    assert metric.length([a, a, a + 0.1 * d, a + d]) == pytest.approx(truth, rel=1e-4)
    assert metric.length([a]) == 0


def test_highest_potential_matches_a_global_search(arm, planar):
    assert metrics.highest_potential(planar) == pytest.approx(6 * G)
    bounds = np.c_[arm.limits.lower, arm.limits.upper]
    search = differential_evolution(lambda q: -arm.potential_energy(q), bounds, seed=0, tol=1e-4)
    assert metrics.highest_potential(arm) == pytest.approx(-search.fun, rel=1e-4)
    assert metrics.JacobiMetric(planar).total_energy == pytest.approx(1.2 * 6 * G, abs=0.01)


def test_obstacle_metric_stretches_the_normal_alone(planar):
    metric = metrics.ObstacleMetric(planar, [BALL], "euclidean", margin=0.3, least_weight=0.1)
    q = np.array([0.1, 0.05])

    def gap(q):
        tip = 2 * np.array([np.cos(q[0]) + np.cos(q.sum()), np.sin(q[0]) + np.sin(q.sum())])
        return np.linalg.norm(tip - (4.8, 0)) - 0.6

    normal = np.array([gap(q + shift) - gap(q - shift) for shift in 1e-6 * np.eye(2)])
    normal /= np.linalg.norm(normal)
    weight = 0.9 / (1 + np.exp(-40 * (0.3 - gap(q)))) + 0.1
    expected = np.eye(2) + (weight / 0.1 - 1) * np.outer(normal, normal)
    assert weight > 0.11
    np.testing.assert_allclose(metric(q), expected, rtol=1e-5)
    np.testing.assert_array_equal(metric([2.0, 0.0]), np.eye(2))


def test_hard_obstacle_is_a_wall_within_its_margin(planar):
    points = np.array([[0.0, 0.0], [1.0, 0.0]])  # the first is 0.2 m from the ball
    assert metrics.HardObstacleMetric(planar, [BALL], margin=0.19).is_free(points).all()
    metric = metrics.HardObstacleMetric(planar, [BALL], margin=0.21)
    assert metric.is_free(points).tolist() == [False, True]
    np.testing.assert_allclose(metric(points), [100 * inertia(points[0]), inertia(points[1])])


def test_a_users_metric_is_one_small_class(planar):
    class Doubled(Metric):
        name = "doubled"

        def tensor(self, q):
            return 4 * np.eye(2)

    assert make_metric("doubled", planar).length([[0, 0], [0.3, 0.4]]) == pytest.approx(1)


def test_an_installed_metric_is_found_without_an_import(planar, tmp_path, monkeypatch):
    (tmp_path / "lab_metrics.py").write_text(
        "from geodf_ros.metrics import KineticMetric\nclass Mine(KineticMetric): name = 'mine'"
    )
    (info := tmp_path / "lab-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: lab\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[geodf_ros.metrics]\nmine = lab_metrics:Mine\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert type(make_metric("mine", planar)).__module__ == "lab_metrics"


@pytest.mark.parametrize(
    ("name", "parameters", "cause"),
    [
        ("kinetik", {}, "unknown metric"),
        ("kinetic", {"total_energy": 5}, "takes no parameters"),
        ("jacobi", {"total_energy": 58}, "above 58.86 J"),
        ("jacobi", {"total_energy": np.nan}, "finite"),
        ("jacobi", {"total_energy": "high"}, "total_energy"),
        ("stiffness", {}, "takes stiffness"),
        ("stiffness", {"stiffness": [1, -1, 1]}, "positive definite"),
        ("stiffness", {"stiffness": [1, 2]}, "3, 6"),
        ("task_space", {"regularisation": 0}, "regularisation"),
        ("stability", {"strength": "2"}, "strength"),
        ("obstacle", {"obstacles": [{"name": "a", "tipe": "box"}]}, "tipe"),
        ("obstacle", {"obstacles": "scene.yaml"}, "list of obstacles"),
    ],
)
def test_bad_parameters_are_named(planar, name, parameters, cause):
    with pytest.raises(InputError, match=cause):
        make_metric(name, planar, **parameters)


@pytest.mark.parametrize("q", [[0, 0, 0], [0, np.nan]])
def test_bad_configurations_are_refused(planar, q):
    with pytest.raises(InputError, match="q must"):
        metrics.KineticMetric(planar)(q)
