"""The learned geodesic distance between any two configurations of an arm."""

import copy
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.compiling import lean_kernel
from geodf_ros.errors import CheckpointError, InputError
from geodf_ros.fields.descent import descend, descend_all
from geodf_ros.fields.domain import Domain
from geodf_ros.fields.networks import JointNetwork, Potential
from geodf_ros.fields.rollout import Rollout, follow, resample
from geodf_ros.metrics import Metric
from geodf_ros.robot import Robot

_WEIGHING = ("jacobi", "gravity", "potential")
"""The shipped metrics in which the arm's weight counts."""

CHUNK = 256
"""How many queries of a batch are worked on at once: few enough to stay in the CPU's cache."""

ARRIVAL = 0.02
"""The share of the way that a rollout may finish in a straight line."""


class DistanceField:
    """A solution U(q, goal) of the Riemannian eikonal equation; get one from `load_field`.

    `distance`, `flow` and `geodesic` take configurations of shape (..., n), in rad or m, whose
    leading axes broadcast against each other. A field may be shared between threads.

    Attributes:
        robot: The arm.
        metric: What distances are measured in.
    """

    def __init__(self, metric: Metric, network: JointNetwork) -> None:
        self.robot = metric.robot
        self.metric = metric
        self._network = network
        self._domain = Domain(metric.robot)

    def guiding(self, robot: Robot) -> "DistanceField":
        """Return this field as the guide of a changed arm, with no training.

        Paths are still geodesics of the trained arm's metric, which is a sound guide while the
        joints are the same. Poses, collisions and torques are those of `robot`.

        Raises:
            CheckpointError: the joints differ, or the metric depends on a gravity that has turned.
        """
        own = self.metric.robot
        if not own.has_joints_of(robot) or not own.limits.contain(robot.limits):
            raise CheckpointError(
                f"the {own.name}'s field cannot guide an arm with other joints or wider ranges; "
                "train one with `geodf train`"
            )
        if self.metric.name in _WEIGHING and not np.allclose(
            robot.gravity_vector, own.gravity_vector
        ):
            raise CheckpointError(
                f"the {self.metric.name} metric depends on which way is down; for this mount use "
                "the kinetic metric, or adapt the field with `geodf train --from`"
            )
        other = copy.copy(self)
        other.robot = robot
        return other

    def distance(self, q: ArrayLike, goal: ArrayLike) -> Array:
        """Return the length of the shortest path from q to the goal, shape (...).

        See the paper's equations (6), (7) and (19).
        """
        q = self._domain.many(q, "q")
        goal = self._domain.many(goal, "goal")
        if q.ndim == goal.ndim == 1:
            return np.array(self._network.toward(goal)(q)[0])[()]
        return _in_chunks(lambda a, b: self._network.evaluate(a, b)[0], q, goal, ())

    def flow(self, q: ArrayLike, goal: ArrayLike) -> Array:
        """Return the velocity along that path, shape (..., n): unit metric speed, 0 at the goal.

        On a joint limit it slides along the limit.
        """
        q = self._domain.many(q, "q")
        goal = self._domain.many(goal, "goal")
        lower = self.robot.limits.lower
        upper = self.robot.limits.upper
        if q.ndim == goal.ndim == 1:
            _, gradient = self._network.toward(goal)(q)
            return descend(gradient, self.metric.tensor(q), q, lower, upper)

        def flows(a: Array, b: Array) -> Array:
            gradients = self._network.evaluate(a, b)[1]().astype(float)
            return descend_all(gradients, self.metric(a), a, lower, upper)

        return _in_chunks(flows, q, goal, (self.robot.dof,))

    def geodesic(self, start: ArrayLike, goal: ArrayLike, points: int = 64) -> Array:
        """Return that path from end to end, shape (..., points, n), evenly spaced in joint space.

        It keeps the joint limits but is not checked for collisions. Should the flow stall, the
        rest is a straight line; `rollout` tells whether it did.
        """
        if points < 2:
            raise InputError(f"a geodesic needs at least 2 points, got {points}")

        def path(a: Array, b: Array) -> Array:
            return resample(np.concatenate([self.rollout(a, b).path, b[None]]), points)

        start = self._domain.many(start, "start")
        goal = self._domain.many(goal, "goal")
        if start.ndim == goal.ndim == 1:
            return path(start, goal)
        return _in_chunks(lambda a, b: list(map(path, a, b)), start, goal, (points, self.robot.dof))

    def rollout(self, start: ArrayLike, goal: ArrayLike) -> Rollout:
        """Follow the flow for one pair; the path ends at the goal, or where the flow stalled.

        See the paper's equation (10).
        """
        start = self._domain.one(start, "start")
        end = self._domain.one(goal, "goal")
        potential = self._network.toward(end)
        whole = min(potential(start)[0] ** 2, _squared_gap(start, end, self.metric.tensor(start)))
        close = ARRIVAL**2 * whole + 1e-10

        def near(q: Array, tensor: Array) -> bool:
            return _squared_gap(q, end, tensor) <= close

        path, arrived = follow(potential, self.metric, start, near)
        return Rollout(np.concatenate([path, end[None]]) if arrived else path, arrived)

    def toward(self, goal: ArrayLike) -> Potential:
        """Return the function q -> (U, dU/dq) for one goal: the fast path for a control loop.

        What depends on the goal alone is computed here, once. The function checks only q's shape.
        """
        potential = self._network.toward(self._domain.one(goal, "goal"))
        shape = (self.robot.dof,)

        def checked(q: Array) -> tuple[float, Array]:
            q = np.ascontiguousarray(q, dtype=float)
            if q.shape != shape:
                raise InputError(f"q must have shape {shape}, got {q.shape}")
            return potential(q)

        return checked

    def __repr__(self) -> str:
        return f"DistanceField({self.metric!r})"


@lean_kernel
def _squared_gap(a: Array, b: Array, tensor: Array) -> float:
    """Return (a - b)' G (a - b), in a third of the time that NumPy takes."""
    total = 0.0
    for i in range(len(a)):
        for j in range(len(a)):
            total += (a[i] - b[i]) * tensor[i, j] * (a[j] - b[j])
    return total


def _in_chunks(
    function: Callable[[Array, Array], ArrayLike], q: Array, goal: Array, shape: tuple[int, ...]
) -> Array:
    """Broadcast q against goal and apply `function`, which gives `shape` for each pair."""
    try:
        q, goal = np.broadcast_arrays(q, goal)
    except ValueError:
        raise InputError(f"shapes {q.shape} and {goal.shape} do not broadcast") from None
    batch = q.shape[:-1]
    dof = q.shape[-1]
    q = q.reshape(-1, dof)
    goal = goal.reshape(-1, dof)
    results = np.empty((len(q), *shape))
    for first in range(0, len(q), CHUNK):
        rows = slice(first, first + CHUNK)
        results[rows] = function(q[rows].copy(), goal[rows].copy())
    return results.reshape(*batch, *shape)
