"""The paper's two quadratic programs, each on one OSQP workspace of fixed sparsity."""

import signal
from typing import NamedTuple

import numpy as np
import osqp
from scipy import sparse

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import LOWER, UPPER

ROWS = 16
"""How many rows of tasks and contacts a QP holds."""

TORQUE_SHARE = 0.94
TORQUE_RATE_SHARE = 0.85
"""Of the limits. The rest is for the joint controller's feedback, which the QP does not see.

An outstretched FR3 needs 0.91 of its shoulder's torque just to hold its rated load.
"""

_INFINITY = 1e20
_TASK_WEIGHT = 30.0


class Step(NamedTuple):
    """One control period, in terms of the acceleration `a` (n,) at its end.

    Attributes:
        state: position, velocity, acceleration and effort (4, n) at the start of the period.
        period: its length in s.
        desired: the acceleration that follows the command.
        weight: (n, n), the metric.
        lower: the least `a` that position, velocity, acceleration and jerk limits allow.
        upper: the most.
        rows: (m, n), tasks first, then contacts.
        bounds: (m,), with rows @ a >= bounds.
        equalities: how many rows hold with equality.
    """

    state: Array
    period: float
    desired: Array
    weight: Array
    lower: Array
    upper: Array
    rows: Array
    bounds: Array
    equalities: int

    def allows(self, a: Array) -> bool:
        """Return whether `a` meets every constraint; then it is its own nearest point."""
        if self.equalities or np.count_nonzero((a < self.lower) | (a > self.upper)):
            return False
        return not len(self.rows) or bool((self.rows @ a >= self.bounds).all())


def softened(step: Step) -> Step:
    """Return the step with its tasks as a heavy cost, for when the limits rule them out."""
    count = step.equalities
    rows = step.rows[:count]
    weight = step.weight / step.weight.trace() + _TASK_WEIGHT * rows.T @ rows
    pull = _TASK_WEIGHT * rows.T @ (step.bounds[:count] - rows @ step.desired)
    return step._replace(
        desired=step.desired + np.linalg.solve(weight, pull),
        weight=weight,
        rows=step.rows[count:],
        bounds=step.bounds[count:],
        equalities=0,
    )


class _Workspace:
    """min (x - wanted)' P (x - wanted), with bounds on x and on dense rows."""

    def __init__(self, variables: int, rows: int, iterations: int) -> None:
        pattern = sparse.csc_matrix(np.vstack([np.ones((rows, variables)), np.eye(variables)]))
        self._columns = np.zeros((variables, rows + 1))
        self._columns[:, -1] = 1
        self._triangle = np.tril_indices(variables)
        self._lower, self._upper = np.zeros((2, rows + variables))
        self._solver = osqp.OSQP(algebra="builtin")
        self._solver.setup(
            sparse.csc_matrix(np.triu(np.ones((variables, variables)) + np.eye(variables))),
            np.zeros(variables),
            pattern,
            self._lower - 1,
            self._upper + 1,
            verbose=False,
            eps_abs=2e-5,
            eps_rel=2e-5,
            scaling=0,
            max_iter=iterations,
            check_termination=5,
            adaptive_rho_interval=25,  # the default goes by the clock, so runs would differ
        )

    def solve(
        self, cost: Array, wanted: Array, box: Array, rows: Array, bounds: Array, equalities: int
    ) -> Array:
        """Return the optimum, clipped to `box` (2, k) so that solver tolerance cannot pass it."""
        count = len(rows)
        spare = self._columns.shape[1] - 1
        norms = np.sqrt(np.einsum("ij,ij->i", rows, rows)) + 1e-3
        self._columns[:, :count] = rows.T / norms
        self._columns[:, count:-1] = 0
        self._lower[:spare] = -_INFINITY
        self._upper[:spare] = _INFINITY
        self._lower[:count] = bounds / norms
        self._upper[:equalities] = self._lower[:equalities]
        self._lower[spare:], self._upper[spare:] = box
        self._solver.update(q=-cost @ wanted, l=self._lower, u=self._upper)
        self._solver.update(Px=cost[self._triangle], Ax=self._columns.ravel())
        result = self._solver.solve(raise_error=False)
        if result.info.status_val == osqp.SolverStatus.OSQP_SIGINT:
            signal.raise_signal(signal.SIGINT)  # OSQP takes a Ctrl-C for itself while it solves
        if result.info.status_val != osqp.SolverStatus.OSQP_SOLVED:
            self._solver.warm_start(x=np.zeros(len(wanted)), y=np.zeros(len(self._lower)))
            code = (
                Code.QP_INFEASIBLE if "infeasible" in result.info.status else Code.QP_NOT_CONVERGED
            )
            raise GoalError(code, f"The controller's QP failed: {result.info.status}.")
        return np.minimum(np.maximum(result.x, box[LOWER]), box[UPPER])


class KinematicQp:
    """The velocity nearest to the command, in the metric, that keeps limits and constraints.

    The next velocity is an affine function of `a` with a scalar factor, so the QP is posed in `a`,
    where its numbers are near 1.
    """

    def __init__(self, robot: Robot, iterations: int) -> None:
        self._workspace = _Workspace(robot.dof, ROWS, iterations)

    def solve(self, step: Step) -> Array:
        """Return the acceleration (n,), or raise a `GoalError` that names the failure.

        See the paper's equation (34).
        """
        if step.allows(step.desired):
            return step.desired
        cost = step.weight / step.weight.trace()
        box = np.array([step.lower, step.upper])
        return self._workspace.solve(
            cost, step.desired, box, step.rows, step.bounds, step.equalities
        )


class KinodynamicQp:
    """The torque nearest to the desired one, subject also to dynamics, torque and torque rate.

    The variables are the acceleration and the torque, in units of each joint's inertia. Its
    weight is the metric carried over by the inverse inertia, which under the kinetic metric makes
    this Gauss's principle of least constraint.
    """

    def __init__(self, robot: Robot, iterations: int) -> None:
        self._robot = robot
        self._rest = np.zeros(robot.dof)
        self._workspace = _Workspace(2 * robot.dof, robot.dof + ROWS, iterations)

    def solve(self, step: Step) -> Array:
        """Return the acceleration (n,), or raise a `GoalError` that names the failure.

        See the paper's equations (36) and (37).
        """
        robot = self._robot
        n = robot.dof
        q, v, a, _ = step.state
        before = robot.inverse_dynamics(q, v, a)
        q = q + step.period * v
        v = v + step.period * a
        mass = robot.mass_matrix(q)
        bias = robot.inverse_dynamics(q, v, self._rest)
        change = TORQUE_RATE_SHARE * step.period * robot.limits.torque_rate
        most = TORQUE_SHARE * robot.limits.torque
        least = np.minimum(np.maximum(-most, before - change), before + change)
        most = np.maximum(np.minimum(most, before + change), least)
        desired = mass @ step.desired + bias
        if step.allows(step.desired) and not np.count_nonzero((desired < least) | (desired > most)):
            return step.desired
        unit = mass.diagonal()
        response = np.linalg.solve(mass, np.diag(unit))
        cost = np.zeros((2 * n, 2 * n))
        cost[n:, n:] = response.T @ step.weight @ response / step.weight.trace()
        rows = np.zeros((n + len(step.rows), 2 * n))
        rows[:n, :n] = -mass
        rows[:n, n:] = np.diag(unit)
        rows[n:, :n] = step.rows
        box = np.array([[*step.lower, *(least / unit)], [*step.upper, *(most / unit)]])
        wanted = np.append(step.desired, desired / unit)
        bounds = np.append(bias, step.bounds)
        return self._workspace.solve(cost, wanted, box, rows, bounds, n + step.equalities)[:n]


QPS: dict[str, type[KinematicQp | KinodynamicQp]] = {
    "kinematic": KinematicQp,
    "kinodynamic": KinodynamicQp,
}
