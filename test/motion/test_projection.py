"""Tasks and the null-space projection, against closed forms and a general solver."""

import numpy as np
import pytest
from scipy.optimize import minimize

from geodf_ros import Axis, Plane, Task
from geodf_ros.motion.projection import project

FAR = np.full(7, 1e3)


@pytest.mark.parametrize("task", [Plane((0.1, 0.2, 0.3), (1, 2, -3), True), Axis((0, 1, -1))])
def test_built_in_jacobians_match_differences(fr3, task, rng):
    q = fr3.home + rng.normal(0, 0.3, 7)
    np.testing.assert_allclose(
        task.linearise(fr3, q)[1], Task.linearise(task, fr3, q)[1], atol=1e-7
    )


def test_errors_are_height_and_tilt(fr3):
    tilted = fr3.home + 0.01 * np.eye(7)[5]
    height, *tilt = Plane((0, 0, 0.3), (0, 0, -2), hold_axis=True).error(fr3, tilted)
    assert height == pytest.approx(0.3 - fr3.pose(tilted)[2, 3])
    assert np.hypot(*tilt) == pytest.approx(0.01, rel=1e-4)
    assert np.abs(Axis((0, 0, 1)).error(fr3, fr3.home)).max() > 10  # upside down is not held


def test_unweighted_projection_is_the_papers(rng):
    rows, velocity = rng.normal(size=(3, 7)), rng.normal(size=7)
    expected = (np.eye(7) - np.linalg.pinv(rows) @ rows) @ velocity
    projected = project(velocity, np.eye(7), -FAR, FAR, rows, np.zeros(3), 3)
    np.testing.assert_allclose(projected, expected, atol=1e-5)


def test_weighted_projection_with_inequalities_is_the_optimum(fr3, rng):
    weight, box = fr3.mass_matrix(fr3.home), np.ones(7)
    for _ in range(25):
        rows, velocity, bounds = (
            rng.normal(size=(4, 7)),
            rng.normal(size=7),
            np.array([0.1, 0, 0, -0.2]),
        )
        best = minimize(
            lambda u, v=velocity: (u - v) @ weight @ (u - v),
            np.zeros(7),
            bounds=[(-1, 1)] * 7,
            constraints=[
                {"type": "eq", "fun": lambda u, a=rows, b=bounds: a[:1] @ u - b[:1]},
                {"type": "ineq", "fun": lambda u, a=rows, b=bounds: a[1:] @ u - b[1:]},
            ],
            tol=1e-12,
        )
        np.testing.assert_allclose(
            project(velocity, weight, -box, box, rows, bounds, 1), best.x, atol=1e-3
        )


def test_singular_rows_are_damped():
    rows = np.array([np.eye(7)[0], 1e-9 * np.eye(7)[1]])
    projected = project(np.ones(7), np.eye(7), -FAR, FAR, rows, np.array([0.0, 0.1]), 2)
    np.testing.assert_allclose(projected, [0, 1, 1, 1, 1, 1, 1], atol=1e-3)
