"""The nearest velocity that keeps tasks, limits and distances: the null-space projection."""

from collections.abc import Sequence

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.motion.tasks import Task, linearise_tasks
from geodf_ros.robot import Robot
from geodf_ros.robot.limits import LOWER, UPPER

DRIFT_GAIN = 10.0
"""How fast a task's error is corrected, in 1/s."""

_DAMPING = 1e-6
"""Directions whose singular value is below its root, 1 mm/rad, are given up, not forced."""

_SLACK = 1e-5


@lean_kernel
def solve_in_place(matrix: Array, columns: Array) -> None:
    """Overwrite `columns` (m, k) with inv(matrix) @ columns; the definite `matrix` is spoilt.

    At these sizes LAPACK's call costs more than the elimination, and takes seconds to compile.
    """
    for i in range(len(matrix)):
        for row in range(len(matrix)):
            factor = 1 - 1 / matrix[i, i] if row == i else matrix[row, i] / matrix[i, i]
            for k in range(columns.shape[1]):
                columns[row, k] -= factor * columns[i, k]
            for k in range(i, len(matrix)):
                matrix[row, k] -= factor * matrix[i, k]


@lean_kernel
def _row_times(rows: Array, i: int, vector: Array) -> float:
    total = 0.0
    for j in range(len(vector)):
        total += rows[i, j] * vector[j]
    return total


@kernel
def project(
    velocity: Array,
    weight: Array,
    lower: Array,
    upper: Array,
    rows: Array,
    bounds: Array,
    equalities: int,
) -> Array:
    """Return the u nearest to `velocity` under `weight` with rows @ u >= bounds, within a box.

    The first `equalities` rows hold with equality. With those alone this is the paper's null-space
    projection plus drift correction, and `weight` = I gives its Moore-Penrose form. An inequality
    joins them only while it pushes, so the arm is always free to move away.

    See the paper's equation (39).
    """
    n = len(velocity)
    count = len(rows) + 2 * len(velocity)
    table = np.zeros((count, n))
    least = np.empty(count)
    size = 0.0
    for j in range(n):
        for i in range(len(rows)):
            table[i, j] = rows[i, j]
            least[i] = bounds[i]
        i = len(rows) + 2 * j
        table[i, j] = 1.0
        least[i] = lower[j]
        table[i + 1, j] = -1.0
        least[i + 1] = -upper[j]
        size += weight[j, j] / n
    active = list(range(equalities))
    result = velocity.copy()
    for _ in range(4 * n):
        pulling = _settle(velocity, weight, size, table, least, active, equalities, result)
        if pulling >= 0:
            active.pop(pulling)
            continue
        worst = -1
        shortfall = _SLACK
        for i in range(equalities, count):
            if least[i] - _row_times(table, i, result) > shortfall and i not in active:
                worst = i
                shortfall = least[i] - _row_times(table, i, result)
        if worst < 0:
            break
        active.append(worst)
    for j in range(n):
        result[j] = min(max(result[j], lower[j]), upper[j])
    return result


@kernel
def _settle(
    velocity: Array,
    weight: Array,
    size: float,
    table: Array,
    least: Array,
    active: list[int],
    equalities: int,
    result: Array,
) -> int:
    """Write the velocity that meets the active rows; return the one that pulls most, or -1."""
    n = len(velocity)
    m = len(active)
    response = np.empty((n, m))
    coupling = np.empty((m, m))
    force = np.empty((m, 1))
    for a in range(m):
        force[a, 0] = least[active[a]] - _row_times(table, active[a], velocity)
        for j in range(n):
            response[j, a] = size * table[active[a], j]
    solve_in_place(weight.copy(), response)
    for a in range(m):
        for b in range(m):
            coupling[a, b] = _row_times(table, active[a], response[:, b]) + _DAMPING * (a == b)
    solve_in_place(coupling, force)
    for j in range(n):
        result[j] = velocity[j] + _row_times(response, j, force[:, 0])
    pulling = -1
    for a in range(equalities, m):
        if force[a, 0] < 0 and (pulling < 0 or force[a, 0] < force[pulling, 0]):
            pulling = a
    return pulling


def task_rows(tasks: Sequence[Task], robot: Robot, q: Array) -> tuple[Array, Array]:
    """Return rows (m, n) and bounds (m,) of the velocities that keep `tasks` and mend drift.

    See the paper's equation (38).
    """
    error, jacobian = linearise_tasks(tasks, robot, q)
    return jacobian, -DRIFT_GAIN * np.minimum(np.maximum(error, -0.02), 0.02)


def onto_tasks(
    tasks: Sequence[Task], robot: Robot, q: Array, box: Array, tolerance: float = 1e-4
) -> Array | None:
    """Return a configuration near `q` that meets `tasks` within `box` (2, n), if one is found."""
    for _ in range(12 * bool(tasks)):
        worst, nearer = _newton_step(*linearise_tasks(tasks, robot, q), q, box)
        if worst < tolerance:
            return q
        q = nearer
    return None if tasks else q


@kernel
def _newton_step(error: Array, jacobian: Array, q: Array, box: Array) -> tuple[float, Array]:
    """Return the largest error, and the nearest point in `box` that removes up to 0.5 of it."""
    worst = 0.0
    plain = np.zeros((len(q), len(q)))
    wanted = np.empty(len(error))
    for value in error:
        worst = max(worst, abs(value))
    for j in range(len(q)):
        plain[j, j] = 1.0
    for i in range(len(error)):
        wanted[i] = _row_times(jacobian, i, q) - error[i] / max(2 * worst, 1.0)
    return worst, project(q, plain, box[LOWER], box[UPPER], jacobian, wanted, len(error))
