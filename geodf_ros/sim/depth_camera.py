"""A depth camera in the simulated cell, by casting rays, with a real one's faults."""

from typing import Any

import mujoco
import numpy as np

from geodf_ros.arrays import Array

_NOISE = 0.0015
"""The standard deviation of a depth of 1 m, in m. It grows with the square of the depth."""

_HOLES = 0.02
_STRAYS = 0.001
"""The shares of the pixels that have no depth, and that have any."""

_RANGE = 0.15, 4.0


class DepthCamera:
    """A pinhole camera that looks along the z axis of its frame, with x to the right and y down.

    Args:
        width: in pixels.
        height: in pixels.
        field_of_view: across the width, in rad.
        seed: of the noise.
    """

    def __init__(
        self, width: int = 160, height: int = 120, field_of_view: float = 1.1, seed: int = 0
    ) -> None:
        focal = width / 2 / np.tan(field_of_view / 2)
        v, u = np.mgrid[:height, :width]
        rays = np.stack([u - width / 2, v - height / 2, np.full(u.shape, focal)], axis=-1)
        self._rays = rays / np.linalg.norm(rays, axis=-1, keepdims=True)
        self._random = np.random.default_rng(seed)

    def capture(self, model: Any, data: Any, pose: Array) -> np.ndarray:
        """Return the points (height, width, 3) in the camera's frame, in m, with NaN for holes.

        Args:
            model: MuJoCo's, as `Plant` has it.
            data: likewise.
            pose: of the camera in the base frame, shape (4, 4).
        """
        rays = self._rays.reshape(-1, 3)
        count = len(rays)
        ranges = np.empty(count)
        mujoco.mj_multiRay(
            model,
            data,
            pnt=pose[:3, 3].copy(),
            vec=(rays @ pose[:3, :3].T).ravel(),
            geomgroup=None,
            flg_static=True,
            bodyexclude=-1,
            geomid=np.empty(count, np.int32),
            dist=ranges,
            nray=count,
            cutoff=mujoco.mjMAXVAL,
            **_NO_NORMALS,
        )
        chance = self._random.random(count)
        ranges += self._random.normal(0, _NOISE, count) * ranges**2
        strays = chance > 1 - _STRAYS
        ranges[strays] = self._random.uniform(*_RANGE, strays.sum())
        ranges[(chance < _HOLES) | (ranges < _RANGE[0]) | (ranges > _RANGE[1])] = np.nan
        return (rays * ranges[:, None]).reshape(self._rays.shape).astype(np.float32)


_NO_NORMALS = {"normal": None} if "normal" in (mujoco.mj_multiRay.__doc__ or "") else {}
"""Later versions of MuJoCo have one more argument."""
