"""Which points belong to things that the planner knows already, and knows better."""

from collections.abc import Iterable

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.compiling import kernel
from geodf_ros.robot import Robot
from geodf_ros.robot.kinematics import forward, separation, to_local

_LATENESS = 0.1
"""In s. A moving obstacle is masked by this much of its travel more."""


class ArmMask:
    """The arm with its fingers at the scene's width, and what it holds."""

    def __init__(self, robot: Robot, scene: Scene) -> None:
        self._robot = robot
        self._held = list(scene.held(robot))
        spheres = robot.spheres
        centres = spheres.centre.copy()
        if robot.hand is not None and scene.width is not None:
            for finger in robot.hand.fingers:
                closing = np.multiply(finger.slide, scene.width - robot.hand.max_width)
                centres[np.isin(spheres.link, list(finger.links))] += closing
        order = spheres.joint.argsort(kind="stable")
        self._spheres = np.c_[centres, spheres.radius][order]
        self._starts = np.searchsorted(spheres.joint[order], np.arange(robot.dof + 2))

    def covers(self, points: Array, q: Array, padding: float) -> np.ndarray:
        """Return which points (k, 3) of the base frame are within `padding` m at posture `q`."""
        robot = self._robot
        covered = _near_spheres(robot.chain, q, self._spheres, self._starts, points, padding)
        for obstacle in self._held:
            pose = robot.pose(q, obstacle.frame)
            covered |= _near_obstacle(obstacle, (points - pose[:3, 3]) @ pose[:3, :3], padding)
        return covered


def on_obstacles(points: Array, obstacles: Iterable[Obstacle], padding: float) -> np.ndarray:
    """Return which points (k, 3) are within `padding` m of obstacles in the same frame."""
    covered = np.zeros(len(points), bool)
    for obstacle in obstacles:
        travel = _LATENESS * float(np.linalg.norm(obstacle.velocity))
        covered |= _near_obstacle(obstacle, points, padding + travel)
    return covered


def _near_obstacle(obstacle: Obstacle, points: Array, padding: float) -> np.ndarray:
    low, high = obstacle.bounds
    near = _in_box(points, obstacle.pose, low - padding, high + padding)
    if near.any():
        near[near] = obstacle.distance(points[near], padding + 0.001) <= padding
    return near


@kernel
def _in_box(points: Array, pose: Array, low: Array, high: Array) -> np.ndarray:
    """Return which points lie between the corners of a box that is given in the frame `pose`."""
    poses = pose.reshape(1, 4, 4)
    inside = np.empty(len(points), np.bool_)
    for i in range(len(points)):
        x, y, z = to_local(poses, 0, (points[i, 0], points[i, 1], points[i, 2]))
        inside[i] = low[0] <= x <= high[0] and low[1] <= y <= high[1] and low[2] <= z <= high[2]
    return inside


@kernel
def _near_spheres(
    chain: Array, q: Array, spheres: Array, starts: np.ndarray, points: Array, padding: float
) -> np.ndarray:
    """Joint j carries `spheres[starts[j]:starts[j + 1]]`; one ball round them all goes first."""
    frames = np.empty((len(q) + 1, 3, 4))
    forward(chain, q, frames, 0)
    near = np.zeros(len(points), np.bool_)
    for joint in range(len(frames)):
        own = spheres[starts[joint] : starts[joint + 1]]
        if not len(own):
            continue
        middle = own[:, 0].mean(), own[:, 1].mean(), own[:, 2].mean()
        extent = 0.0
        for k in range(len(own)):
            extent = max(extent, separation(middle, (own[k, 0], own[k, 1], own[k, 2])) + own[k, 3])
        for i in range(len(points)):
            point = to_local(frames, joint, (points[i, 0], points[i, 1], points[i, 2]))
            if near[i] or separation(point, middle) > extent + padding:
                continue
            for k in range(len(own)):
                if separation(point, (own[k, 0], own[k, 1], own[k, 2])) <= own[k, 3] + padding:
                    near[i] = True
                    break
    return near
