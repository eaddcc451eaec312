"""An arm's rigid-body physics and contacts, by MuJoCo."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import Element, tostring

import mujoco
import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import Pairs
from geodf_ros.robot import Robot
from geodf_ros.sim import mjcf
from geodf_ros.sim.contacts import Contact, ContactLog
from geodf_ros.sim.overlaps import Overlaps

_IN_HAND = 0.02
"""How near in m a free body must be to where the scene says that the hand has taken it."""

_PAD_REACH = (0.0, 0.008, -0.008)
"""Where along the fingers, in m from the middle of their tips, an object is looked for."""


class Plant:
    """A torque-driven arm among solids. Its links are the robot's spheres, which are too large.

    An obstacle is a free body if it has a mass, or once the fingers close on it. From then on only
    friction carries it, whatever the scene says is held. One that comes already held is welded on.
    One that is put into the arm pushes nothing until the two have come apart; see `Overlaps`.

    Args:
        robot: the arm.
        dynamics: makes its `mjcf.bare_model`.
        start: joint positions, shape (n,).
        floor: whether z = 0 is solid.
        width: between the fingers at the start, in m; by default they are open.

    Attributes:
        model: MuJoCo's, which `set_scene` and `loosen` may replace.
        data: likewise.
        position: the arm's joint positions, a view of `data`.
        velocity: likewise.
        gravity: likewise; the torque with which the arm carries its weight, Nm.
    """

    def __init__(
        self,
        robot: Robot,
        dynamics: Callable[[], Element],
        start: Array,
        floor: bool,
        width: float | None = None,
    ) -> None:
        self._robot = robot
        self._dynamics = dynamics
        self._floor = floor
        self._log = ContactLog(robot)
        self._overlaps = Overlaps(robot, self._log)
        self._scene = Scene()
        self._loose: set[str] = set()
        self._joints = robot.dof + (2 if robot.hand else 0)
        self._compile()
        if robot.hand:
            self.data.qpos[: self._joints] = (robot.hand.max_width if width is None else width) / 2
        self.position[:] = start
        mujoco.mj_forward(self.model, self.data)

    @property
    def contacts(self) -> list[Contact]:
        """One entry for each pair that has ever touched and should not, the earliest first."""
        return self._log.contacts

    @property
    def width(self) -> float:
        """Between the fingers, in m."""
        dof = self._robot.dof
        return max(float(self.data.qpos[dof] + self.data.qpos[dof + 1]), 0.0)

    @property
    def speed(self) -> float:
        """The greatest of all joints' and free bodies', in rad/s or m/s."""
        return float(np.abs(self.data.qvel).max())

    def free_bodies(self) -> Scene:
        """Return the free bodies where they really are, in the base frame."""
        bodies = []
        for obstacle in self._scene:
            if obstacle.name in self._loose:
                pose = self.data.joint(mjcf.body_name(obstacle.name)).qpos
                turn = np.roll(pose[3:], -1)
                bodies.append(replace(obstacle, position=pose[:3], quaternion_xyzw=turn, frame=""))
        return Scene(bodies)

    def set_scene(self, scene: Scene) -> None:
        """Replace the obstacles. Moving them is cheap; any other change takes some 20 ms."""
        carried_on = {o.name for o in scene if self._carries_on(o)}
        standing = [o for o in scene if not mjcf.is_held(o, self._robot)]
        put_down = {o.name for o in standing if o.mass or self._was_loose(o)}
        placed = {o.name for o in scene if o.name not in carried_on and not self._is_as_before(o)}
        self._scene = scene
        self._loose = carried_on | put_down
        self._rebuild()
        self._overlaps.watch(self.model, scene, self._loose, placed)
        for obstacle in standing:
            if obstacle.name not in carried_on:
                self._place(obstacle.name, obstacle.pose)
        mujoco.mj_forward(self.model, self.data)

    def allow(self, pairs: Pairs) -> None:
        """Count no contact between these pairs as a mishap, in place of the last ones."""
        self._log.allow(pairs)

    def loosen(self) -> None:
        """Make a free body of the obstacle between the fingertips, if there is one."""
        obstacle = self._between_the_fingers()
        if obstacle is None or obstacle.name in self._loose or obstacle.type == "points":
            return
        pose = self._declared_pose(obstacle)
        self._loose.add(obstacle.name)
        self._rebuild()
        self._place(obstacle.name, pose)
        self.set_scene(self._scene)

    def drive_fingers(self, width: float, force: float) -> None:
        """Have the fingers go to a width in m, each pressing with at most `force` in N."""
        self.data.ctrl[:] = width / 2
        self.model.actuator_forcerange[:] = (-force, force)

    def torque_for(self, acceleration: Array) -> Array:
        """Return the torque for an acceleration of the free arm, beyond what it adds by itself."""
        wanted = np.zeros(self.model.nv)
        wanted[: len(acceleration)] = acceleration
        inertial = np.empty_like(wanted)
        mujoco.mj_mulM(self.model, self.data, inertial, wanted)
        return (inertial + self.data.qfrc_bias - self.data.qfrc_passive)[: len(acceleration)]

    def step(self, time: float, torque: Array) -> None:
        """Apply joint torques for one period that begins at `time`."""
        self._applied[:] = torque
        self._overlaps.review(self.data, time)
        mujoco.mj_step(self.model, self.data)
        if self.data.ncon:
            self._log.record(self.model, self.data, time)

    def _is_as_before(self, obstacle: Obstacle) -> bool:
        old = self._scene.get(obstacle.name)
        if old is None or (_body(old), old.frame) != (_body(obstacle), obstacle.frame):
            return False
        return np.array_equal(old.pose, obstacle.pose)

    def _was_loose(self, obstacle: Obstacle) -> bool:
        old = self._scene.get(obstacle.name)
        return old is not None and old.name in self._loose and _body(old) == _body(obstacle)

    def _carries_on(self, obstacle: Obstacle) -> bool:
        """Whether a free body is left to physics. Only a scene that moves it puts it elsewhere."""
        old = self._scene.get(obstacle.name)
        if old is None or not self._was_loose(obstacle):
            return False
        if mjcf.is_held(old, self._robot):
            return True
        if not mjcf.is_held(obstacle, self._robot):
            return np.array_equal(old.pose, obstacle.pose)
        real = self.data.joint(mjcf.body_name(obstacle.name)).qpos[:3]
        return bool(np.linalg.norm(self._declared_pose(obstacle)[:3, 3] - real) < _IN_HAND)

    def _declared_pose(self, obstacle: Obstacle) -> Array:
        frame = obstacle.frame or self._robot.base_frame
        return self._robot.pose(self.position.copy(), frame) @ obstacle.pose

    def _place(self, name: str, pose: Array) -> None:
        body = mjcf.body_name(name)
        if name in self._loose:
            self.data.joint(body).qpos = np.r_[pose[:3, 3], mjcf.quaternion_wxyz(pose)]
            self.data.joint(body).qvel = 0
        else:
            index = self.model.body(body).mocapid[0]
            self.data.mocap_pos[index] = pose[:3, 3]
            self.data.mocap_quat[index] = mjcf.quaternion_wxyz(pose)

    def _between_the_fingers(self) -> Obstacle | None:
        model = self.model
        wrist = self.data.body(mjcf.FINGERS[0]).xpos + self.data.body(mjcf.FINGERS[1]).xpos
        first, second = map(self._fingertip, mjcf.FINGERS)
        across = self.data.geom_xpos[second] - self.data.geom_xpos[first]
        along = self.data.geom_xpos[second] + self.data.geom_xpos[first] - wrist
        named = {mjcf.body_name(obstacle.name): obstacle for obstacle in self._scene}
        hit = np.zeros(1, np.int32)
        for reach in _PAD_REACH:
            origin = self.data.geom_xpos[first] + reach * along / np.linalg.norm(along)
            share = mujoco.mj_ray(
                model, self.data, origin, across, None, True, model.geom_bodyid[first], hit
            )
            if 0 <= share < 1 and (name := model.body(model.geom_bodyid[hit[0]]).name) in named:
                return named[name]
        return None

    def _fingertip(self, finger: str) -> int:
        """Return the geom of a finger that is farthest from the wrist."""
        carriage = self.model.body(finger).id
        own = np.flatnonzero(self.model.body_parentid[self.model.geom_bodyid] == carriage)
        return int(own[np.linalg.norm(self.model.geom_pos[own], axis=1).argmax()])

    def _layout(self) -> list[object]:
        """Return all about the scene that is compiled into the model."""
        welded = {o.name: o for o in self._scene.held(self._robot) if o.name not in self._loose}
        return [(_body(o), o.name in self._loose, welded.get(o.name)) for o in self._scene]

    def _rebuild(self) -> None:
        """Compile the model if it has changed, and carry the state over."""
        self._log.watch(self._scene, self._loose)
        if self._layout() == self._compiled:
            return
        model: Any = self.model
        data: Any = self.data
        self._compile()
        for name in {model.joint(index).name for index in range(model.njnt)}:
            if mujoco.mj_name2id(self.model, mujoco.mjtObj.mjOBJ_JOINT, name) >= 0:
                self.data.joint(name).qpos = data.joint(name).qpos
                self.data.joint(name).qvel = data.joint(name).qvel
        self.data.ctrl[:] = data.ctrl
        self.model.actuator_forcerange[:] = model.actuator_forcerange

    def _compile(self) -> None:
        root = self._dynamics()
        mjcf.add_shapes(root, self._robot, self._scene, self._floor, self._loose)
        self.model = mujoco.MjModel.from_xml_string(tostring(root, encoding="unicode"))
        self.data = mujoco.MjData(self.model)
        self._compiled = self._layout()
        arm = slice(self._robot.dof)
        self.position: Array = self.data.qpos[arm]
        self.velocity: Array = self.data.qvel[arm]
        self.gravity: Array = self.data.qfrc_gravcomp[arm]
        self._applied = self.data.qfrc_applied[arm]


def _body(obstacle: Obstacle) -> tuple[object, ...]:
    """Return what an obstacle is, wherever it is."""
    return obstacle.name, obstacle.type, obstacle.size, obstacle.surface, obstacle.mass
