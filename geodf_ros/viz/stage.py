"""A robot, its obstacles and its tool's trail before a fixed camera."""

from collections.abc import Sequence

import numpy as np
import pinocchio as pin
import trimesh
from PIL import Image

from geodf_ros.arrays import Array
from geodf_ros.collision import Scene
from geodf_ros.colours import GEODESIC, HELD, OBSTACLE, Colour
from geodf_ros.frames import pose_matrix
from geodf_ros.robot import Robot
from geodf_ros.viz.camera import Body, Camera
from geodf_ros.viz.meshes import Part, finger_shift, solid_mesh

VIEW = (1.0, 0.2, 0.62)
"""The usual direction from the robot to the camera."""


class Stage:
    """Frames all that an arm sweeps, so that pictures of one motion compare.

    Args:
        robot: The arm.
        parts: Its look.
        rows: The configurations to keep in view, shape (k, n).
        size: Of a picture, in pixels.
        view: The direction from the robot to the camera, other than straight up.
        scene: Obstacles to keep in view as well.
    """

    def __init__(
        self,
        robot: Robot,
        parts: Sequence[Part],
        rows: Array,
        size: tuple[int, int],
        view: Sequence[float] = VIEW,
        scene: Scene | None = None,
    ) -> None:
        self._robot, self._parts = robot, parts
        bodies = [body for q in rows[:: 1 + len(rows) // 100] for body in self._arm(q)]
        points = np.vstack([_outline(b) for b in bodies + self._solids(rows[0], scene or Scene())])
        self._camera = Camera(np.vstack([points, 0.95 * points * (1, 1, 0)]), view, size)

    def picture(self, path: Array, scene: Scene, colour: Colour = GEODESIC) -> Image.Image:
        """Return the arm at the end of `path`, shape (k, n), with its tool's trail."""
        q = path[-1]
        return self._camera.picture(
            self._arm(q, scene.width) + self._solids(q, scene) + self._trail(path, colour)
        )

    def _arm(self, q: Array, width: float | None = None) -> list[Body]:
        data = self._robot.model.createData()
        pin.forwardKinematics(self._robot.model, data, q)
        bodies = []
        for part in self._parts:
            slid = pose_matrix(finger_shift(self._robot, part, width))
            bodies.append(Body(part.mesh, part.colour, data.oMi[part.joint].homogeneous @ slid))
        return bodies

    def _solids(self, q: Array, scene: Scene) -> list[Body]:
        robot = self._robot
        held = scene.held(robot)
        return [
            Body(
                solid_mesh(obstacle),
                HELD if obstacle in held else OBSTACLE,
                robot.pose(q, obstacle.frame or robot.base_frame) @ obstacle.pose,
            )
            for obstacle in scene
        ]

    def _trail(self, path: Array, colour: Colour) -> list[Body]:
        """Return the tool's way as a string of beads so close that they make a tube."""
        points = np.array([self._robot.pose(q)[:3, 3] for q in path])
        radius = 0.011 * max(float(np.linalg.norm(points[0])), 0.5)
        along = np.r_[0, np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum()]
        places = np.arange(0, along[-1] + 1e-9, radius / 3)
        bead = trimesh.creation.icosphere(1, radius)
        centres = np.column_stack([np.interp(places, along, column) for column in points.T])
        return [Body(bead, colour, pin.SE3(np.eye(3), centre).homogeneous) for centre in centres]


def _outline(body: Body) -> Array:
    """Return some fifty of a body's vertices, in the base frame."""
    vertices = np.asarray(body.mesh.vertices)
    return trimesh.transform_points(vertices[:: 1 + len(vertices) // 50], body.pose)
