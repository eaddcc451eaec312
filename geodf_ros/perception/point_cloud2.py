"""The points in a sensor_msgs/PointCloud2, however the camera has laid them out."""

from typing import Any

import numpy as np

from geodf_ros.errors import InputError

MAX_FRAME_POINTS = 10_000_000
"""More than a 4K depth image has."""

_FLOATS = {7: "f4", 8: "f8"}
"""By PointField's datatype."""


def unpack_points(cloud: Any) -> np.ndarray:
    """Return x, y and z of every point, holes included.

    Args:
        cloud: a `PointCloud2`, or anything with its attributes. It may be organised or not, of
            either byte order, with other fields and with padding after points and rows.

    Returns:
        Shape (n, 3), in single precision, in the cloud's frame.

    Raises:
        InputError: the layout contradicts itself, or has no coordinates in floating point.
    """
    count = cloud.width * cloud.height
    if count > MAX_FRAME_POINTS:
        raise InputError(f"the cloud has {count:,} points, and may have {MAX_FRAME_POINTS:,}")
    if not count:
        return np.empty((0, 3), np.float32)
    row_size = cloud.width * cloud.point_step
    # Some drivers leave row_step at zero, or at its value before they took out the holes.
    row_step = row_size if cloud.height == 1 else cloud.row_step or row_size
    needed = (cloud.height - 1) * row_step + row_size
    if row_step < row_size or len(cloud.data) < needed:
        raise InputError(
            f"the cloud's {len(cloud.data):,} bytes do not hold {cloud.height} rows of "
            f"{cloud.width} points with point_step {cloud.point_step} and row_step {cloud.row_step}"
        )
    fields = {field.name.lower(): field for field in cloud.fields}
    points = np.empty((cloud.height, cloud.width, 3), np.float32)
    for axis, name in enumerate("xyz"):
        if name not in fields or fields[name].datatype not in _FLOATS:
            raise InputError(
                f"the cloud needs x, y and z as float32 or float64; it has {list(fields)!r:.120}"
            )
        kind = np.dtype((">" if cloud.is_bigendian else "<") + _FLOATS[fields[name].datatype])
        if fields[name].offset + kind.itemsize > cloud.point_step:
            raise InputError(f"the cloud's field {name} lies past point_step {cloud.point_step}")
        strides = row_step, cloud.point_step
        with np.errstate(over="ignore", invalid="ignore"):
            points[..., axis] = np.ndarray(
                points.shape[:2], kind, cloud.data, fields[name].offset, strides
            )
    return points.reshape(-1, 3)
