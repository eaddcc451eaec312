"""Arms, tool paths and solids in a viser scene."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pinocchio as pin
import viser

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle
from geodf_ros.collision.simplify import thinned
from geodf_ros.colours import HELD, OBSTACLE, Colour
from geodf_ros.robot import Robot
from geodf_ros.viz.meshes import Part, finger_shift, solid_mesh

_MOST_POINTS = 100_000


def wxyz(quaternion_xyzw: Any) -> Array:
    """Return a quaternion in viser's order."""
    return np.roll(quaternion_xyzw, 1) / np.linalg.norm(quaternion_xyzw)


def xyzw(quaternion_wxyz: Any) -> Array:
    """Return one of viser's quaternions in the order of ROS."""
    return np.roll(np.asarray(quaternion_wxyz, dtype=float), -1)


def place(handle: Any, pose: Array) -> None:
    """Put a scene node at a pose, shape (4, 4), in its parent's frame."""
    handle.position = pose[:3, 3]
    handle.wxyz = wxyz(pin.Quaternion(np.ascontiguousarray(pose[:3, :3])).coeffs())


def put(handle: Any, obstacle: Obstacle) -> None:
    """Put a scene node, whose parent is an obstacle's frame, at that obstacle's pose."""
    handle.position = obstacle.position
    handle.wxyz = wxyz(obstacle.quaternion_xyzw)


class ArmDrawing:
    """A robot under the scene node `name`, in its own colours or as a see-through ghost."""

    def __init__(
        self,
        scene: viser.SceneApi,
        name: str,
        robot: Robot,
        parts: Sequence[Part],
        ghost: Colour | None = None,
    ) -> None:
        self._model, self._data = robot.model, robot.model.createData()
        self._robot = robot
        self._shown: list[float] = []
        self._meshes: list[tuple[Part, Any]] = []
        self.root = scene.add_frame(name, show_axes=False)
        self._joints = [
            scene.add_frame(f"{name}/{joint}", show_axes=False) for joint in range(robot.dof + 1)
        ]
        self.mounts = {"": name, robot.base_frame: name}
        """The scene node of each frame that an obstacle may be given in."""
        for key, frame in (("flange", robot.flange_frame), ("tool", robot.tool_frame)):
            joint, pose = robot.mount(frame)
            self.mounts[frame] = f"{name}/{joint}/{key}"
            place(scene.add_frame(self.mounts[frame], show_axes=False), pose)
        for index, part in enumerate(parts):
            if part.joint or not ghost:
                mesh = scene.add_mesh_simple(
                    f"{name}/{part.joint}/{index}",
                    part.mesh.vertices,
                    part.mesh.faces,
                    color=ghost or part.colour,
                    opacity=0.15 if ghost else None,
                    cast_shadow=not ghost,
                    receive_shadow=False,
                )
                self._meshes.append((part, mesh))

    def set_width(self, width: float | None) -> None:
        """Put the fingers `width` m apart, or fully open."""
        for part, mesh in self._meshes:
            mesh.position = finger_shift(self._robot, part, width)

    def show(self, q: Array) -> None:
        """Pose the robot at `q`, shape (n,)."""
        if q.tolist() == self._shown:
            return
        self._shown = q.tolist()
        pin.forwardKinematics(self._model, self._data, q)
        for handle, placement in zip(self._joints, self._data.oMi, strict=True):
            place(handle, placement.homogeneous)


def draw_path(
    scene: viser.SceneApi, name: str, robot: Robot, path: Array, colour: Colour
) -> viser.LineSegmentsHandle:
    """Draw the tool's way along joint rows, shape (k, n), in place of any node of that name."""
    points = np.array([robot.pose(q)[:3, 3] for q in path]).reshape(-1, 3)
    segments = np.stack([points[:-1], points[1:]], axis=1)
    return scene.add_line_segments(name, segments, colour, thickness=0.012)


def draw_solid(scene: viser.SceneApi, name: str, obstacle: Obstacle, held: bool = False) -> Any:
    """Draw an obstacle as the node `name`, whose parent is the obstacle's frame."""
    colour = HELD if held else OBSTACLE
    pose: dict[str, Any] = {"position": obstacle.position, "wxyz": wxyz(obstacle.quaternion_xyzw)}
    vertices, faces = obstacle.triangles()
    if not len(faces):
        points = thinned(vertices, _MOST_POINTS)
        size = 2 * obstacle.size[0]
        return scene.add_point_cloud(name, points, colour, size, point_shape="circle", **pose)
    mesh = solid_mesh(obstacle)
    return scene.add_mesh_simple(
        name, mesh.vertices, mesh.faces, color=colour, opacity=0.85, side="double", **pose
    )
