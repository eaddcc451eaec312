"""The fingers in a scene: how far apart they are, and what is between them."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.robot import Robot

_STROKE_SAMPLES = 20


def grasp_width(obstacle: Obstacle, robot: Robot) -> float:
    """Return the width in m, across the fingers, of an obstacle that is in the tool's frame."""
    assert robot.hand is not None
    to_tool = np.linalg.solve(robot.pose(robot.home), hand_frame(robot, robot.home))[:3, :3]
    return obstacle.extent(to_tool @ robot.hand.fingers[0].slide)


def finger_width(scene: Scene, robot: Robot) -> float:
    """Return how far apart the fingers are in a scene, in m. The robot must have a hand."""
    assert robot.hand is not None
    return robot.hand.max_width if scene.width is None else scene.width


def gripped(scene: Scene, robot: Robot) -> list[Obstacle]:
    """Return what is held between the fingers, and not just fixed to the hand as a camera is."""
    return [each for each in scene.held(robot) if is_between_fingers(each, robot, robot.home)]


def is_between_fingers(obstacle: Obstacle, robot: Robot, q: Array) -> bool:
    """Return whether closing fingers could meet an obstacle, with the arm at `q`."""
    assert robot.hand is not None
    finger = robot.hand.fingers[0]
    own = np.isin(robot.spheres.link, finger.links)
    strokes = np.linspace(0, -2 * robot.hand.max_width, _STROKE_SAMPLES)[:, None, None]
    points = (robot.spheres.centre[own] + strokes * finger.slide).reshape(-1, 3)
    frame = np.linalg.solve(robot.pose(q, obstacle.frame or robot.base_frame), hand_frame(robot, q))
    gaps = obstacle.distance(points @ frame[:3, :3].T + frame[:3, 3], 0.05)
    return bool((gaps.reshape(_STROKE_SAMPLES, -1) < robot.spheres.radius[own]).any())


def hand_frame(robot: Robot, q: Array) -> Array:
    """Return the pose (4, 4) at `q` of the joint that carries the fingers."""
    return robot.pose(q, robot.flange_frame) @ np.linalg.inv(robot.mount(robot.flange_frame)[1])
