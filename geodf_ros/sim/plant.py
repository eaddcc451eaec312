"""An arm's rigid-body physics and contacts, by MuJoCo."""

from collections.abc import Callable
from typing import NamedTuple
from xml.etree.ElementTree import Element, tostring

import mujoco

from geodf_ros.arrays import Array
from geodf_ros.collision import Scene
from geodf_ros.robot import Robot
from geodf_ros.sim import mjcf


class Contact(NamedTuple):
    """Two things that have touched: when they first did (s), and their deepest overlap (m)."""

    first: str
    second: str
    time: float
    depth: float

    def __str__(self) -> str:
        return f"{self.first} touched {self.second}, {1000 * self.depth:.2f} mm deep"


class Plant:
    """A torque-driven arm among solids. Its shapes are the robot's spheres, which are too large.

    Args:
        robot: the arm.
        dynamics: makes its `mjcf.bare_model`.
        start: joint positions, shape (n,).
        floor: whether z = 0 is solid.

    Attributes:
        position: joint positions, a view that `step` changes and `set_scene` may replace.
        velocity: likewise.
        gravity: likewise; the torque with which the arm carries its weight, Nm.
    """

    def __init__(
        self, robot: Robot, dynamics: Callable[[], Element], start: Array, floor: bool
    ) -> None:
        self._robot, self._dynamics, self._floor = robot, dynamics, floor
        self._contacts: dict[tuple[str, str], Contact] = {}
        self._compile(Scene(), start, 0 * start)

    @property
    def contacts(self) -> list[Contact]:
        """One entry for each pair that has ever touched, the earliest first."""
        return list(self._contacts.values())

    def set_scene(self, scene: Scene) -> None:
        """Replace the obstacles. Moving them is cheap; any other change takes some 20 ms."""
        if self._layout(scene) != self._compiled:
            self._compile(scene, self.position, self.velocity)
        for obstacle in scene:
            if not mjcf.is_held(obstacle, self._robot):
                index = self._model.body(mjcf.body_name(obstacle)).mocapid[0]
                self._data.mocap_pos[index] = obstacle.position
                self._data.mocap_quat[index] = mjcf.quaternion_wxyz(obstacle.pose)

    def step(self, time: float, torque: Array) -> None:
        """Apply joint torques for one period that begins at `time`."""
        self._applied[:] = torque
        mujoco.mj_step(self._model, self._data)
        if self._data.ncon:
            self._record_contacts(time)

    def _layout(self, scene: Scene) -> list[object]:
        """Return all about a scene that is compiled into the model."""
        return [o if mjcf.is_held(o, self._robot) else (o.name, o.type, o.size) for o in scene]

    def _compile(self, scene: Scene, position: Array, velocity: Array) -> None:
        root = self._dynamics()
        mjcf.add_shapes(root, self._robot, scene, self._floor)
        model = mujoco.MjModel.from_xml_string(tostring(root, encoding="unicode"))
        data = mujoco.MjData(model)
        data.qpos[:], data.qvel[:] = position, velocity
        mujoco.mj_forward(model, data)
        self._model, self._data, self._compiled = model, data, self._layout(scene)
        self.position: Array = data.qpos
        self.velocity: Array = data.qvel
        self.gravity: Array = data.qfrc_gravcomp
        self._applied = data.qfrc_applied

    def _record_contacts(self, time: float) -> None:
        found = self._data.contact
        bodies = self._model.geom_bodyid[found.geom].tolist()
        for pair, distance in zip(bodies, found.dist.tolist(), strict=True):
            first, second = sorted(self._model.body(body).name for body in pair)
            old = self._contacts.get((first, second), Contact(first, second, time, 0.0))
            self._contacts[first, second] = old._replace(depth=max(old.depth, -distance))
