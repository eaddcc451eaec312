"""What depth cameras have seen and not since seen through, less all that has a name."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import InputError
from geodf_ros.frames import Frames
from geodf_ros.motion.schema import SCHEMA, default
from geodf_ros.perception.masks import ArmMask, on_obstacles
from geodf_ros.perception.voxels import Grid, View
from geodf_ros.robot import Robot

MAX_CAMERAS = 8
MAX_VOXELS = 200_000

_MOST_EVIDENCE = 3
"""How many frames must see through a voxel that has long been occupied, before it is cleared."""

_HELD_REACH = 0.3
"""How far in m the map extends past the arm's own reach, for what the hand holds."""

_VOXEL = np.dtype([("key", int), ("point", float, 3), ("evidence", np.int8), ("seen_by", np.uint8)])
"""`point` is where its surface was measured; `seen_by` has a bit for each camera's last frame."""


@dataclass(frozen=True)
class PerceptionSettings:
    """How points become an obstacle. All are in m.

    Attributes:
        voxel_size: the map's resolution. Things look up to 1.73 voxels larger than they are.
        arm_padding: points this close to the arm or to what it holds are the arm's. Raise it if
            the arm leaves a trail: its cables stand off, or the camera's calibration is poor.
        scene_padding: points this close to a named obstacle or the floor are that thing's. Raise
            it if a named object keeps a crust of points; whatever is thinner goes unseen there.
    """

    voxel_size: float = default("voxel_size")
    arm_padding: float = default("arm_padding")
    scene_padding: float = default("scene_padding")

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            SCHEMA[name].check(name, value)
        # Otherwise the ball of a voxel just outside the padding could overlap the arm.
        if self.arm_padding < (least := round(1.75 * self.voxel_size, 4)):
            raise InputError(f"arm_padding must be from {least:g} up, got {self.arm_padding!r}")


class OccupancyMap:
    """Adds up the frames of one or more depth cameras, as voxels within the arm's reach.

    A voxel stays until a camera measures something behind it, so what the arm hides, or what a
    wrist camera has turned away from, is remembered. A hole in the image clears nothing.

    Args:
        robot: the arm, whose own points are left out.
        scene: what has a name, and is left out too; see `set_scene`.
        floor: whether z = 0 is solid, and left out; by default as the robot's description says.
        settings: the resolution and the paddings.

    Attributes:
        revision: a count that grows whenever `points` change.
    """

    def __init__(
        self,
        robot: Robot,
        scene: Scene | None = None,
        floor: bool | None = None,
        settings: PerceptionSettings | None = None,
    ) -> None:
        self.robot = robot
        self.settings = settings or PerceptionSettings()
        self.revision = 0
        self._frames = Frames(robot)
        self._floor = robot.floor if floor is None else floor
        self._grid = Grid(self.settings.voxel_size, robot.reach + _HELD_REACH)
        self._voxels = np.empty(0, _VOXEL)
        self._cameras: list[str] = []
        self._named: list[Obstacle] = []
        self.set_scene(scene or Scene())

    @property
    def points(self) -> Array:
        """The centres of the occupied voxels, shape (k, 3), in m in the base frame."""
        return self._grid.centres(self._voxels["key"])

    @property
    def radius(self) -> float:
        """That of the ball round each of `points` that encloses its voxel, in m."""
        return float(np.sqrt(0.75) * self.settings.voxel_size)

    def obstacle(self, name: str = "seen") -> Obstacle | None:
        """Return the map as an obstacle for a scene, or nothing while it is empty."""
        return Obstacle.points(name, self.points, self.radius) if len(self._voxels) else None

    def set_scene(self, scene: Scene) -> None:
        """Say what has a name: its points are forgotten now, and left out of later frames.

        An obstacle stands for its own points, exactly. That is how the hand can reach the object
        that it is to grasp. Do not pass the map's own `obstacle` back in.
        """
        held = {each.name for each in scene.held(self.robot)} | {CAMERA_POINTS}
        named = [self._frames.place(each) for each in scene if each.name not in held]
        new = [each for each in named if each not in self._named]
        self._named = named
        self._arm = ArmMask(self.robot, scene)
        self._keep(~on_obstacles(self._surface(), new, self.settings.scene_padding))

    def clear(self) -> None:
        """Forget everything."""
        self._keep(np.zeros(len(self._voxels), bool))

    def add(
        self,
        points: ArrayLike,
        pose: ArrayLike,
        q: ArrayLike,
        camera: str = "",
        viewpoint: ArrayLike | None = None,
        clears: bool = True,
    ) -> None:
        """Take one frame.

        Args:
            points: shape (..., 3) in m; NaN, infinity and (0, 0, 0) are holes.
            pose: of the points' frame in the base frame, shape (4, 4).
            q: the joint positions (n,) when the frame was taken, or several rows (m, n) that
                span the doubt about that moment.
            camera: any name, to tell several cameras apart.
            viewpoint: where the camera is, (3,) in the base frame, if not at the origin of `pose`.
            clears: false for a frame whose viewpoint is unknown, and which so sees through nothing.

        Raises:
            InputError: the frame is of no use, and the map stays as it was.
        """
        view = self._view(points, pose, viewpoint)
        postures = [finite_vector(row, self.robot.dof, "q") for row in np.atleast_2d(q)]
        bit = self._bit(camera)
        keys = view.keys[view.solid]
        centroids = view.centroids[view.solid]
        voxels = self._voxels.copy()
        hit = np.isin(voxels["key"], keys, assume_unique=True, kind="sort")
        voxels["seen_by"] = voxels["seen_by"] & ~bit | bit * hit
        # What another camera sees right now stands, whatever this one makes of it.
        doubted = (voxels["seen_by"] == 0) & clears
        doubted[doubted] = view.sees_through(voxels["point"][doubted], self.settings.voxel_size)
        voxels["evidence"] = np.minimum(voxels["evidence"] + hit - doubted, _MOST_EVIDENCE)
        # The padding only keeps new voxels out. A known one must not vanish as the arm nears it.
        kept = (voxels["evidence"] > 0) & ~self._arm.covers(self._surface(), postures[0], 0.0)
        new = np.flatnonzero(~np.isin(keys, voxels["key"], assume_unique=True, kind="sort"))
        new = new[self._is_unknown(centroids[new], postures)]
        if kept.sum() + len(new) > MAX_VOXELS:
            raise InputError(f"the map would have over {MAX_VOXELS:,} voxels; raise voxel_size")
        added = np.empty(len(new), _VOXEL)
        added["key"] = keys[new]
        added["point"] = centroids[new]
        added["evidence"] = 1
        added["seen_by"] = bit
        self._voxels = np.concatenate([voxels[kept], added])
        self.revision += bool(len(new) or not kept.all())

    def _view(self, points: ArrayLike, pose: ArrayLike, viewpoint: ArrayLike | None) -> View:
        cloud = np.ascontiguousarray(points, np.float32)
        frame = np.array(pose, float, order="C")
        if cloud.shape[-1:] != (3,) or frame.shape != (4, 4) or not np.isfinite(frame).all():
            shapes = f"{cloud.shape} and {frame.shape}"
            raise InputError(f"expected points (..., 3) and a finite pose (4, 4), got {shapes}")
        origin = finite_vector(frame[:3, 3] if viewpoint is None else viewpoint, 3, "viewpoint")
        view = self._grid.view(cloud.reshape(-1, 3), frame, origin)
        if cloud.size and not view.valid:
            raise InputError("the frame is all holes; is the lens covered?")
        if view.valid and not len(view.keys) and view.depth.min() > 50:
            raise InputError("every point is over 50 m away; give metres, not millimetres")
        if view.counts[~view.solid].sum() > max(view.valid / 2, 50):
            raise InputError("the points are too far apart to be surfaces; raise voxel_size")
        return view

    def _is_unknown(self, points: Array, postures: list[Array]) -> np.ndarray:
        """Return which points belong neither to the floor, nor to the scene, nor to the arm."""
        settings = self.settings
        unknown = points[:, 2] > (settings.scene_padding if self._floor else -np.inf)
        unknown[unknown] = ~on_obstacles(points[unknown], self._named, settings.scene_padding)
        for posture in postures:
            unknown[unknown] = ~self._arm.covers(points[unknown], posture, settings.arm_padding)
        return unknown

    def _surface(self) -> Array:
        return np.ascontiguousarray(self._voxels["point"])

    def _keep(self, kept: np.ndarray) -> None:
        self._voxels = self._voxels[kept]
        self.revision += not kept.all()

    def _bit(self, camera: str) -> np.uint8:
        if camera not in self._cameras:
            if len(self._cameras) == MAX_CAMERAS:
                raise InputError(f"a map takes at most {MAX_CAMERAS} cameras")
            self._cameras.append(camera)
        return np.uint8(1 << self._cameras.index(camera))
