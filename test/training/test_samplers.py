import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.stats import kstest

from geodf_ros.metrics import KineticMetric
from geodf_ros.robot import Robot
from geodf_ros.training import samplers


def test_rm_mala_samples_the_volume_of_the_metric():
    """The paper's two-link arm has det M = 16 (1 + sin^2 q2), whatever q1 is."""
    metric = KineticMetric(Robot.load("two_link"))
    grid = np.linspace(-np.pi, np.pi, 1001)
    expected = np.average(np.sin(grid) ** 2, weights=np.sqrt(1 + np.sin(grid) ** 2))

    q = samplers.rm_mala(metric, 20_001, np.random.default_rng(0))
    assert q.shape == (20_001, 2)
    assert np.abs(q).max() <= np.pi
    # Three standard errors of the chains' correlated samples; a uniform sampler is 0.042 off.
    assert abs(np.mean(np.sin(q[:, 1]) ** 2) - expected) < 0.013
    assert kstest(q[:, 0], "uniform", (-np.pi, 2 * np.pi)).statistic < 0.03


def test_rm_mala_follows_a_volume_that_varies_fiftyfold():
    class Bump(KineticMetric):
        def tensor(self, q):
            return np.array([[2, 1], [1, 1]]) * np.exp(2 * np.cos(q[0]))

    grid = np.linspace(-np.pi, np.pi, 1001)
    mass = cumulative_trapezoid(np.exp(2 * np.cos(grid)), grid, initial=0)
    q = samplers.rm_mala(Bump(Robot.load("two_link")), 10_000, np.random.default_rng(0))
    assert kstest(q[:, 0], lambda x: np.interp(x, grid, mass / mass[-1])).statistic < 0.03
