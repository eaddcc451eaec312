"""The pullback of a Cartesian stiffness."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.metrics.pullback import PullbackMetric
from geodf_ros.robot import Robot


class StiffnessMetric(PullbackMetric):
    """G = J'KJ + λI: the tool avoids moving along the directions in which it is stiff.

    Args:
        robot: The arm.
        stiffness: K in the base's axes: 3 values for translation (N/m), 6 with rotation (Nm/rad),
            or a symmetric positive definite matrix of either size.
        regularisation: λ, as in `PullbackMetric`.
    """

    name = "stiffness"

    def __init__(self, robot: Robot, stiffness: ArrayLike, regularisation: float = 0.01) -> None:
        super().__init__(robot, regularisation, metres_per_radian=1.0)
        self.stiffness = _checked(stiffness)
        self._padded = np.pad(self.stiffness, (0, 6 - len(self.stiffness)))

    @property
    def parameters(self) -> dict[str, Any]:
        """The stiffness matrix and the regularisation."""
        return {"stiffness": self.stiffness.tolist(), "regularisation": self.regularisation}

    def task_tensor(self, q: Array, jacobian: Array) -> Array:
        """Return K, with zeros for rotation if it has none."""
        return self._padded


def _checked(stiffness: ArrayLike) -> Array:
    try:
        matrix = np.array(stiffness, dtype=float)
    except (TypeError, ValueError):
        matrix = np.empty(0)
    if matrix.shape not in ((3,), (6,), (3, 3), (6, 6)) or not np.isfinite(matrix).all():
        raise InputError(f"stiffness must be 3, 6, 3x3 or 6x6 numbers, got {stiffness!r:.80}")
    matrix = np.diag(matrix) if matrix.ndim == 1 else matrix
    if not np.allclose(matrix, matrix.T) or np.linalg.eigvalsh(matrix)[0] <= 0:
        raise InputError(
            f"stiffness must be symmetric and positive definite, got {matrix.tolist()}"
        )
    return matrix
