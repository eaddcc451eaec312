"""The learned geodesic distance from a configuration to a target of the tool (C-NES)."""

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.codes import Code
from geodf_ros.errors import GoalError, InputError
from geodf_ros.fields.descent import descend_all
from geodf_ros.fields.distance_field import CHUNK
from geodf_ros.fields.domain import Domain
from geodf_ros.fields.networks import TaskNetwork
from geodf_ros.fields.rollout import Rollout, follow
from geodf_ros.fields.task_space import Target, task_coordinates, task_kinematics
from geodf_ros.metrics import Metric

POSITION_TOLERANCE = 5e-4
"""How near the target a rollout ends, in m."""

ANGLE_TOLERANCE = 5e-3
"""The same, in rad."""

_ARGUMENTS = {
    "position": "a position alone",
    "orientation": "a rotation alone",
    "pose": "a position and a rotation",
}


class TaskField:
    """The distance to the nearest configuration that puts the tool on a target.

    Its flow solves the inverse kinematics on the way. Get one from `load_task_field`. A target is
    a `position`, shape (3,), in m, a `rotation` matrix, shape (3, 3), or both, in the base frame.

    Attributes:
        robot: The arm.
        metric: What distances are measured in.
        target: `position`, `orientation` or `pose`: which of the two the methods need.
    """

    def __init__(self, metric: Metric, network: TaskNetwork, target: Target) -> None:
        self.robot = metric.robot
        self.metric = metric
        self.target = target
        self._network = network
        self._domain = Domain(metric.robot)

    def distance(
        self, q: ArrayLike, position: ArrayLike | None = None, rotation: ArrayLike | None = None
    ) -> Array:
        """Return the distance, shape (...), from q, shape (..., n), to one target.

        See the paper's equation (26).
        """
        q = self._domain.many(q, "q")
        values, _ = self._evaluate(q.reshape(-1, self.robot.dof), self._goal(position, rotation))
        return values.reshape(q.shape[:-1])[()]

    def flow(
        self, q: ArrayLike, position: ArrayLike | None = None, rotation: ArrayLike | None = None
    ) -> Array:
        """Return the velocity of unit metric speed towards one target, in the shape of q."""
        q = self._domain.many(q, "q")
        limits = self.robot.limits
        rows = q.reshape(-1, self.robot.dof)
        _, gradients = self._evaluate(rows, self._goal(position, rotation))
        flows = descend_all(gradients, self.metric(rows), rows, limits.lower, limits.upper)
        return flows.reshape(q.shape)

    def rollout(
        self, start: ArrayLike, position: ArrayLike | None = None, rotation: ArrayLike | None = None
    ) -> Rollout:
        """Follow the flow until the tool is within 0.5 mm and 5 mrad of the target, or stalls."""
        goal = self._goal(position, rotation)
        coordinates = task_coordinates(goal[None], self.target)

        def potential(q: Array) -> tuple[float, Array]:
            kinematics = task_kinematics(self.robot, q[None], self.target)
            values, gradients = self._network.evaluate(q[None], *kinematics, coordinates)
            return values[0], gradients[0]

        def near(q: Array, _: Array) -> bool:
            squares = (self.robot.pose(q) - goal) ** 2
            placed = position is None or squares[:3, 3].sum() <= POSITION_TOLERANCE**2
            return placed and (rotation is None or squares[:3, :3].sum() <= 2 * ANGLE_TOLERANCE**2)

        return follow(potential, self.metric, self._domain.one(start, "start"), near)

    def geodesic(
        self, start: ArrayLike, position: ArrayLike | None = None, rotation: ArrayLike | None = None
    ) -> Array:
        """Return the path, shape (k, n), of a `rollout` that arrives.

        Raises:
            GoalError: If the flow stalls, as it must when the target is out of reach.
        """
        path, arrived = self.rollout(start, position, rotation)
        if not arrived:
            raise GoalError(
                Code.STALLED,
                f"the {self.target} field stalls at {path[-1].round(3).tolist()}; if the target is "
                "within reach, go on from there with inverse kinematics and the joint field",
            )
        return path

    def __repr__(self) -> str:
        return f"TaskField({self.metric!r}, {self.target})"

    def _evaluate(self, q: Array, goal: Array) -> tuple[Array, Array]:
        coordinates = task_coordinates(goal[None], self.target)
        values = np.empty(len(q))
        gradients = np.empty(q.shape)
        for first in range(0, len(q), CHUNK):
            rows = slice(first, first + CHUNK)
            y, jacobian = task_kinematics(self.robot, q[rows], self.target)
            x = np.broadcast_to(coordinates, y.shape)
            values[rows], gradients[rows] = self._network.evaluate(q[rows], y, jacobian, x)
        return values, gradients

    def _goal(self, position: ArrayLike | None, rotation: ArrayLike | None) -> Array:
        """Return the target as a homogeneous transform, with identity for the part not given."""
        given = (position is not None, rotation is not None)
        if given != (self.target != "orientation", self.target != "position"):
            raise InputError(
                f"this {self.target} field takes {_ARGUMENTS[self.target]}; "
                "load_task_field(target=...) chooses another"
            )
        goal = np.eye(4)
        if position is not None:
            goal[:3, 3] = finite_vector(position, 3, "position")
        if rotation is not None:
            goal[:3, :3] = _rotation(rotation)
        return goal


def _rotation(values: ArrayLike) -> Array:
    """Return the rotation nearest to a matrix that is one but for rounding."""
    matrix = finite_vector(np.ravel(values), 9, "rotation, a 3 x 3 matrix,").reshape(3, 3)
    left, stretches, right = np.linalg.svd(matrix)
    if np.abs(stretches - 1).max() > 0.02 or np.linalg.det(matrix) < 0:
        raise InputError(f"rotation must be a rotation matrix, got {matrix.tolist()}")
    return left @ right
