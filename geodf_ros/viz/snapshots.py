"""A motion in three stills."""

import os
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from PIL import Image

from geodf_ros.collision import Scene
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot
from geodf_ros.viz.meshes import robot_parts
from geodf_ros.viz.stage import VIEW, Stage

PANEL = 320, 300


def snapshots(
    robot: Robot,
    path: ArrayLike,
    scenes: Scene | Sequence[Scene],
    out: str | os.PathLike[str],
    view: Sequence[float] = VIEW,
) -> None:
    """Save a PNG of the start, middle and end of a motion, each with the tool's trail so far.

    Args:
        robot: The arm.
        path: Joint positions, shape (k, n).
        scenes: One scene or, where obstacles move, one for each row of `path`.
        out: The file to write.
        view: The direction from the robot to the camera, other than straight up.
    """
    rows = np.asarray(path, dtype=float)
    scenes = [scenes] * len(rows) if isinstance(scenes, Scene) else scenes
    if rows.shape != (len(scenes), robot.dof) or not len(rows):
        raise InputError(f"{len(scenes)} scenes do not go with a path of shape {rows.shape}")
    stage = Stage(robot, robot_parts(robot), rows, PANEL, view, scenes[len(rows) // 2])
    stills = [stage.picture(rows[: i + 1], scenes[i]) for i in (0, len(rows) // 2, len(rows) - 1)]
    strip = Image.fromarray(np.hstack([np.asarray(still) for still in stills]))
    strip.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=3).save(out, "PNG", optimize=True)
