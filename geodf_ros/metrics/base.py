"""What every Riemannian metric on a robot's joint space offers."""

from abc import ABC, abstractmethod
from numbers import Real
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

QUADRATURE_STEP = 0.03
"""The largest joint motion, in rad or m, over which `length` takes the metric as constant."""

DIFFERENCE_STEP = 1e-5


class Metric(ABC):
    """A symmetric positive definite matrix G(q) that prices the joint velocity v at sqrt(v'Gv).

    A subclass sets `name` and implements `tensor`. If its constructor takes more than the robot,
    it also returns those arguments from `parameters`, so that a checkpoint can rebuild it.
    """

    name: ClassVar[str]
    unit: ClassVar[str] = ""
    """Of a length, where it has one."""

    def __init__(self, robot: Robot) -> None:
        self.robot = robot

    @property
    def parameters(self) -> dict[str, Any]:
        """The constructor's keyword arguments, as values that JSON can hold."""
        return {}

    @property
    def length_label(self) -> str:
        """What to call a length on an axis or in a caption."""
        return f"length under the {self.name} metric" + (f", in {self.unit}" if self.unit else "")

    @abstractmethod
    def tensor(self, q: Array) -> Array:
        """Return G, shape (n, n), at one configuration, shape (n,).

        See the paper's equations (1) and (2).
        """

    def __call__(self, q: ArrayLike) -> Array:
        """Return G, shape (..., n, n), at configurations of shape (..., n)."""
        points = self._configurations(q)
        dof = self.robot.dof
        tensors = np.empty((points.size // dof, dof, dof))
        for index, point in enumerate(points.reshape(-1, dof)):
            tensors[index] = self.tensor(point)
        return tensors.reshape(*points.shape, dof)

    def is_free(self, q: ArrayLike) -> NDArray[np.bool_]:
        """Tell, shape (...), which configurations (..., n) a path may cross; by default, all."""
        return np.ones(np.shape(q)[:-1], bool)

    def length(self, path: ArrayLike) -> float:
        """Return the length of the polyline through `path`, shape (k, n), by the midpoint rule.

        See the paper's equation (3).
        """
        points = self._configurations(path).reshape(-1, self.robot.dof)
        steps = np.diff(points, axis=0)
        pieces = np.ceil(np.abs(steps).max(axis=1) / QUADRATURE_STEP).astype(int)
        segment = np.repeat(np.arange(len(steps)), pieces)
        rank = np.arange(len(segment)) - (np.cumsum(pieces) - pieces)[segment]
        moves = steps[segment] / pieces[segment, None]
        middles = points[segment] + (rank[:, None] + 0.5) * moves
        return float(np.sqrt(np.einsum("ki,kij,kj->k", moves, self(middles), moves)).sum())

    def energy_gradient(self, q: Array, v: Array) -> Array:
        """Return the derivative of v'G(q)v by q, shape (n,); by default, central differences."""
        shifts = DIFFERENCE_STEP * np.eye(len(q))
        changes = [v @ (self.tensor(q + shift) - self.tensor(q - shift)) @ v for shift in shifts]
        return np.array(changes) / (2 * DIFFERENCE_STEP)

    def __repr__(self) -> str:
        arguments = "".join(f", {key}={value!r}" for key, value in self.parameters.items())
        return f"{type(self).__name__}({self.robot.name}{arguments})"

    def _configurations(self, q: ArrayLike) -> Array:
        points = np.asarray(q, dtype=float)
        if points.shape[-1:] != (self.robot.dof,):
            raise InputError(f"q must have shape (..., {self.robot.dof}), got {points.shape}")
        if not np.isfinite(points).all():
            raise InputError("q must be finite, but holds NaN or infinity")
        return points


def bounded(value: float, name: str, least: float, most: float = 1e9) -> float:
    """Return a metric's parameter as a float, or refuse it if it is out of range."""
    if not isinstance(value, Real) or not least <= float(value) <= most:
        raise InputError(f"{name} must be a number from {least:g} to {most:g}, got {value!r:.40}")
    return float(value)
