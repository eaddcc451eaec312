"""The blend against equation (33) of the paper."""

import numpy as np
import pytest

from geodf_ros.planning.policies.blend import blend

FLOW = np.array([0.6, -0.8])
WAY = np.array([0.1, 0.3])


@pytest.mark.parametrize("seed", range(5))
def test_it_is_the_papers_formula(seed):
    rng = np.random.default_rng(seed)
    q, goal, v = rng.normal(size=(3, 7))
    u, beta = rng.exponential(size=2)
    weight = beta * u / (1 + beta * u)
    desired = -weight * v + (1 - weight) * (goal - q)
    np.testing.assert_allclose(blend(-v, goal - q, u, beta, 1.0), desired, atol=1e-14)


@pytest.mark.parametrize(
    ("distance", "expected"),
    [(0.0, WAY), (0.25, [0.35, -0.25]), (1e12, FLOW)],
    ids=["straight at the goal", "half of each at 1 / beta", "the flow far away"],
)
def test_the_weight_passes_from_the_line_to_the_flow(distance, expected):
    np.testing.assert_allclose(blend(FLOW, WAY, distance, 4.0, 1.0), expected)


def test_length_scales_only_the_straight_term():
    np.testing.assert_allclose(blend(FLOW, WAY, 0.25, 4.0, 0.5), [0.4, -0.1])
