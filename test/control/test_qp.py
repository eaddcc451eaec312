"""Both QPs against a general solver."""

import numpy as np
import pytest
from scipy.optimize import LinearConstraint, minimize

from geodf_ros import Code
from geodf_ros.control.qp import QPS, TORQUE_RATE_SHARE, TORQUE_SHARE, Step
from geodf_ros.errors import GoalError

STRETCHED = np.array([0, 1.3, 0, -0.5, 0, 2, 0])


def random_step(robot, rng):
    state = np.array([STRETCHED, np.zeros(7), [0, -5.5, 0, 0, 0, 0, 0], np.zeros(7)])
    rows = rng.normal(size=(3, 7))
    return Step(
        state=state,
        period=0.01,
        desired=state[2] + rng.normal(0, 3, 7),
        weight=robot.mass_matrix(STRETCHED),
        lower=state[2] - 2.5,
        upper=state[2] + 2.5,
        rows=rows,
        bounds=rows @ (state[2] + 0.2),
        equalities=1,
    )


@pytest.mark.parametrize("kind", QPS)
def test_answer_is_the_optimum(fr3, kind, rng):
    qp, held_by_torque = QPS[kind](fr3, 4000), 0
    for _ in range(15):
        step = random_step(fr3, rng)
        rules = [
            LinearConstraint(step.rows[:1], step.bounds[:1], step.bounds[:1]),
            LinearConstraint(step.rows[1:], step.bounds[1:]),
        ]
        before, change = fr3.inverse_dynamics(*step.state[:3]), 10 * TORQUE_RATE_SHARE
        least = np.maximum(-TORQUE_SHARE * fr3.limits.torque, before - change)
        most = np.minimum(TORQUE_SHARE * fr3.limits.torque, before + change)
        bias = fr3.inverse_dynamics(STRETCHED, 0.01 * step.state[2], np.zeros(7))
        if kind == "kinodynamic":
            rules.append(LinearConstraint(step.weight, least - bias, most - bias))
        best = minimize(
            lambda a, s=step: (a - s.desired) @ s.weight @ (a - s.desired),
            step.state[2] + 0.2,
            bounds=np.c_[step.lower, step.upper],
            constraints=rules,
            tol=1e-12,
        )
        answer = qp.solve(step)
        np.testing.assert_allclose(answer, best.x, atol=0.05)
        assert (step.lower <= answer).all()
        assert (answer <= step.upper).all()
        torque = step.weight @ answer + bias
        held_by_torque += bool((np.minimum(torque - least, most - torque) < 0.05).any())
    assert held_by_torque >= 3


@pytest.mark.parametrize("kind", QPS)
def test_failure_is_named_and_the_workspace_recovers(fr3, kind, rng):
    qp, step = QPS[kind](fr3, 4000), random_step(fr3, rng)
    with pytest.raises(GoalError) as failure:
        qp.solve(step._replace(bounds=step.bounds + 500))
    assert failure.value.code == Code.QP_INFEASIBLE
    assert step.rows[0] @ qp.solve(step) == pytest.approx(step.bounds[0], abs=0.01)
