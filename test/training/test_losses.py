import numpy as np
import pytest
import torch
from field_helpers import configurations

from geodf_ros.fields.descent import descend
from geodf_ros.metrics import JacobiMetric, KineticMetric, Metric
from geodf_ros.robot import Robot
from geodf_ros.training import TrainingConfig, losses
from geodf_ros.training.pool import Pool
from geodf_ros.training.samplers import laplace_drift
from geodf_ros.training.subject import Subject


class Sphere(Metric):
    """The unit sphere, in latitude and longitude."""

    def tensor(self, q):
        return np.diag([1, np.cos(q[0]) ** 2])


def test_laplace_beltrami_gives_a_spherical_harmonic_its_eigenvalue():
    metric = Sphere(Robot.load("two_link"))
    q = np.random.default_rng(0).uniform(-1.2, 1.2, (20, 2))
    columns = {
        "q": q,
        "inverse": np.linalg.inv(metric(q)),
        "drift": laplace_drift(metric, q, metric(q)),
    }
    batch = {name: torch.tensor(np.array([x, x])) for name, x in columns.items()}

    def harmonic(ends):  # of degree 2, so its eigenvalue is -6
        latitude, longitude = ends[0].T
        return latitude.sin() * latitude.cos() * longitude.cos()

    found = losses.laplace_beltrami(torch.func.grad(lambda ends: harmonic(ends).sum()), batch)
    np.testing.assert_allclose(found, -6 * harmonic(batch["q"]), atol=1e-4)


def test_the_drift_is_the_divergence_form_for_a_full_metric():
    metric = KineticMetric(Robot.load("fr3"))
    q = configurations(metric.robot, 1)

    def density(points):
        tensors = metric(points)
        return np.sqrt(np.linalg.det(tensors))[:, None, None] * np.linalg.inv(tensors)

    slopes = (density(q + 1e-5 * np.eye(7)) - density(q - 1e-5 * np.eye(7))) / 2e-5
    divergence = np.einsum("iik->k", slopes) / np.sqrt(np.linalg.det(metric(q)))
    np.testing.assert_allclose(laplace_drift(metric, q, metric(q))[0], divergence, atol=1e-4)


def test_the_slope_on_a_limit_is_that_of_the_run_time_flow():
    robot, rng = Robot.load("panda", rotors=False), np.random.default_rng(0)
    lower, upper, held = robot.limits.lower, robot.limits.upper, 0
    for joint, q in enumerate(configurations(robot, 28)):
        side = np.eye(7)[joint % 7] * rng.choice([-1, 1])
        q = np.where(side < 0, lower, np.where(side > 0, upper, q))
        gradient, tensor = rng.normal(size=7), robot.mass_matrix(q)
        inverse = np.linalg.inv(tensor)
        found = losses.held_by_limits(*map(torch.tensor, (gradient, inverse, side))).numpy()
        slope = -gradient @ descend(gradient, tensor, q, lower, upper)
        assert np.sqrt(found @ inverse @ found) == pytest.approx(slope)
        held += (found != gradient).any()
    assert held > 5


def test_a_conditioned_batch_holds_the_metric_of_its_own_energy():
    robot, rng = Robot.load("two_link"), np.random.default_rng(0)
    config = TrainingConfig(energy_range=(1.2, 2.0), pool=100, batch=6, collisions=False)
    subject = Subject(JacobiMetric(robot), config)
    batch = Pool(subject, rng, torch.device("cpu")).draw(rng)
    for row in range(6):
        energy = np.interp(batch["condition"][row, 0], [-1, 1], subject.energies)
        for end in np.flatnonzero(batch["counts"][:, row]):
            tensor = JacobiMetric(robot, energy)(batch["q"][end, row].numpy())
            np.testing.assert_allclose(
                tensor @ batch["inverse"][end, row].numpy(), np.eye(2), atol=1e-4
            )
