import numpy as np
from scipy.optimize import lsq_linear

from geodf_ros.fields.descent import descend

LOWER, UPPER = -np.ones(7), np.ones(7)


def test_it_solves_the_bounded_least_squares_problem():
    rng, holds = np.random.default_rng(0), 0
    for _ in range(300):
        root = rng.normal(size=(7, 7)) * rng.uniform(0.05, 1, 7)
        tensor, gradient = root.T @ root, rng.normal(size=7)
        q = rng.choice([-1.0, 0.3, 1.0], 7)
        bounds = np.where(q == -1, 0, -np.inf), np.where(q == 1, 0, np.inf)
        best = lsq_linear(root, -np.linalg.solve(root.T, gradient), bounds, "bvls", tol=1e-14).x
        if not best.any():
            continue
        best /= np.sqrt(best @ tensor @ best)
        found = descend(gradient, tensor, q, LOWER, UPPER)
        np.testing.assert_allclose(found, best, atol=1e-5 * np.abs(best).max())
        holds += (found == 0).sum()
    assert holds > 300


def test_it_is_zero_where_nothing_descends():
    assert not descend(np.zeros(7), np.eye(7), np.zeros(7), LOWER, UPPER).any()
    assert not descend(np.ones(7), np.eye(7), LOWER.copy(), LOWER, UPPER).any()


def test_outside_a_limit_it_may_only_come_back():
    q = np.r_[1.1, -1.1, np.zeros(5)]
    direction = descend(-np.ones(7), np.eye(7), q, LOWER, UPPER)
    assert direction[0] == 0
    assert direction[1] > 0
