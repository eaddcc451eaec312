"""Where a new obstacle goes, so that it lands on neither the arm nor anything else."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot

FIRST_CHOICE = (0.5, -0.35, 0.3)
"""In the base frame, in m: in view of the first camera, and within the arm's reach."""

_MIDDLE = (0.5, 0.3, 0.3)
"""Of two places that are as near to the first choice, the one towards this is better in view."""

_GAP = 0.05
"""In m, to the arm and to other obstacles: more than any margin that the controller keeps."""

_PLACES_A_SIDE = 10
_BATCH = 64


class FreeSpace:
    """The room that an arm and a scene leave.

    Args:
        robot: The arm.
        scene: Its obstacles, standing in the base frame or held.
        postures: Where the arm is or is about to be, shape (k, n).
    """

    def __init__(self, robot: Robot, scene: Scene, postures: Iterable[Array]) -> None:
        held = scene.held(robot)
        self._reach = robot.reach
        self._standing = [obstacle for obstacle in scene if obstacle not in held]
        balls = np.vstack([_balls(robot, held, q) for q in postures])
        self._centres = balls[:, :3]
        self._radii = balls[:, 3]

    def place(self, obstacle: Obstacle) -> Obstacle:
        """Return an obstacle moved to a free place, as near to the first choice as may be.

        Where the other obstacles leave none, as inside a box that stands for the room, it is only
        kept off the arm.
        """
        radius = _radius(obstacle)
        places = self._places(radius, np.ptp(obstacle.bounds[:, 2]) / 2)
        for others in (self._standing, []):
            for first in range(0, len(places), _BATCH):
                if len(free := self._free(places[first : first + _BATCH], radius + _GAP, others)):
                    position = free[0] - (obstacle.centre - obstacle.position)
                    return replace(obstacle, position=position.round(3))
        raise InputError(f"there is no room for {obstacle.name!r} beside the arm")

    def suits(self, obstacle: Obstacle) -> bool:
        """Return whether a mesh or a cloud may stay where its file puts it.

        A cell's does, though the base may stand on it. A part that is drawn about its own origin
        would be hidden in the base.
        """
        gaps = obstacle.distance(self._centres, self._radii.max() + _GAP) - self._radii
        is_cell = 2 * _radius(obstacle) > self._reach
        is_foot = self._centres[:, 2] < self._radii + _GAP
        return bool(gaps[~(is_cell & is_foot)].min(initial=np.inf) > 0)

    def _places(self, radius: float, lowest: float) -> Array:
        """Return a lattice of centres above the base, shape (m, 3), the first choice first."""
        spacing = round((self._reach + 2 * radius) / _PLACES_A_SIDE, 2) or 0.01
        steps = spacing * np.arange(-_PLACES_A_SIDE, _PLACES_A_SIDE + 1)
        offsets = np.stack(np.meshgrid(steps, steps, steps), axis=-1).reshape(-1, 3)
        places = FIRST_CHOICE + offsets
        costs = np.linalg.norm(offsets, axis=1) + 0.8 * np.linalg.norm(places - _MIDDLE, axis=1)
        places = places[costs.argsort(kind="stable")]
        return places[places[:, 2] >= lowest]

    def _free(self, places: Array, room: float, others: Iterable[Obstacle]) -> Array:
        """Return those of `places` (m, 3) that have `room` in m all round them."""
        gaps = np.linalg.norm(places[:, None] - self._centres, axis=2) - self._radii
        places = places[gaps.min(axis=1) >= room]
        for other in others:
            if len(places):
                places = places[other.distance(places, 2 * room) >= room]
        return places


def _balls(robot: Robot, held: Iterable[Obstacle], q: Array) -> Array:
    """Return the centres and radii, shape (k, 4), of balls round the arm and what it holds."""
    data = robot.model.createData()
    pin.forwardKinematics(robot.model, data, q)
    spheres = robot.spheres
    poses = np.array([placement.homogeneous for placement in data.oMi])[spheres.joint]
    centres = np.einsum("kij,kj->ki", poses[:, :3, :3], spheres.centre) + poses[:, :3, 3]
    loads = [[*(robot.pose(q, each.frame) @ (*each.centre, 1))[:3], _radius(each)] for each in held]
    return np.vstack([np.column_stack([centres, spheres.radius]), *loads])


def _radius(obstacle: Obstacle) -> float:
    """Return that of a ball about its centre that holds it, in m."""
    if obstacle.type == "sphere":
        return obstacle.size[0]
    return float(np.linalg.norm(np.ptp(obstacle.bounds, axis=0))) / 2
