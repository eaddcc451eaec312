"""Everything behind the trajectory topic: the controller, the driver and the arm itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from xml.etree.ElementTree import Element

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.collision import Scene
from geodf_ros.collision.scene import Pairs
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot
from geodf_ros.sim.contacts import Contact
from geodf_ros.sim.drives import LEAST_ROTOR, Drives
from geodf_ros.sim.gripper import SimulatedGripper
from geodf_ros.sim.mjcf import bare_model
from geodf_ros.sim.plant import Plant
from geodf_ros.sim.reflexes import Reflex, ReflexChecker, limit_rate
from geodf_ros.sim.trajectory_controller import PERIOD, Gains, TrajectoryController

_ASLEEP_SPEED = 2e-4  # rad/s; MuJoCo's friction is soft, so a stuck joint still creeps
_ASLEEP_STEPS = 50


@dataclass(frozen=True)
class ArmOptions:
    """How the simulated arm differs from its model.

    Attributes:
        rotor_scale: the share of the model's rotor inertia that the joints feel.
        friction: Coulomb friction by joint in Nm; by default the URDF's.
        gravity_compensation: the share of its weight that the arm carries by itself. A Franka
            carries all of it, a stock Gazebo model none.
        position_noise: standard deviation of a measured position, rad.
        velocity_noise: of a measured velocity, rad/s.
        rate_limiter: whether the driver limits the torque's rate, as franka_hardware does.
        seed: of the noise.
        interface: what the trajectory controller commands: `effort`, or `position`, which stiff
            drives then follow. The rules on torque are the drives' own affair, and not checked.
        tool_limits: the tool's speed in m/s and turning rate in rad/s past which a reflex trips.
            A Franka's are `FRANKA_TOOL_LIMITS`, which its joints at full speed exceed.
    """

    rotor_scale: float = 1.0
    friction: Sequence[float] | None = None
    gravity_compensation: float = 1.0
    position_noise: float = 0.0
    velocity_noise: float = 0.0
    rate_limiter: bool = True
    seed: int = 0
    interface: str = "effort"
    tool_limits: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        for name in ("rotor_scale", "gravity_compensation", "position_noise", "velocity_noise"):
            if not 0 <= getattr(self, name) <= 10:
                raise InputError(f"{name} must be 0 to 10, got {getattr(self, name)}")
        if self.interface not in ("effort", "position"):
            raise InputError(f"the interface must be effort or position, got {self.interface!r}")


class SimulatedArm:
    """An arm that follows windows at 1 kHz, and records every reflex and contact on the way.

    It carries on where the real arm would stop for a reflex, so that one run shows them all.

    Args:
        robot: the arm, with the payload that it really carries.
        start: joint positions; by default the robot's home.
        scene: obstacles, held objects and the fingers' first width. `Plant` says which can move.
        floor: whether z = 0 is solid; by default as the robot's description says.
        options: how it differs from `robot`.
        time: the clock's first reading, s.

    Attributes:
        controller: the model of joint_trajectory_controller.
        plant: the physics, with MuJoCo's `model` and `data`.
        gripper: drives the fingers; None for an arm without a hand.
        active: whether the trajectory controller is. See `deactivate`.
        torque: the last command that reached the joints, gravity aside, Nm.
        on_step: called after each millisecond that the arm is not asleep, for recording.
    """

    def __init__(
        self,
        robot: Robot,
        start: ArrayLike | None = None,
        scene: Scene | None = None,
        *,
        floor: bool | None = None,
        options: ArmOptions | None = None,
        time: float = 0.0,
    ) -> None:
        self.robot = robot
        self.options = options or ArmOptions()
        scene = Scene() if scene is None else scene
        start = finite_vector(robot.home if start is None else start, robot.dof, "start")
        self.plant = Plant(
            robot,
            _dynamics(robot, self.options),
            start,
            robot.floor if floor is None else floor,
            scene.width,
        )
        self.gripper = SimulatedGripper(self.plant, self._wake) if robot.hand else None
        self.torque: Array = np.zeros(robot.dof)
        self.on_step: Callable[[], None] | None = None
        self._gains = Gains.for_robot(robot)
        self._checker = ReflexChecker(robot.limits, start)
        self._noise = np.random.default_rng(self.options.seed)
        self._epoch = time
        self._steps = 0
        self._push = np.zeros(robot.dof)
        self._push_end = 0
        self._world = Scene()
        self._commanded = np.zeros(robot.dof)
        self.activate()
        self.set_scene(scene)

    @property
    def time(self) -> float:
        """The arm's clock, s. Setting it makes the clock jump, while the arm stays as it is."""
        return self._epoch + self._steps * PERIOD

    @time.setter
    def time(self, time: float) -> None:
        self._epoch = time - self._steps * PERIOD

    @property
    def position(self) -> Array:
        """The true joint positions, shape (n,)."""
        return self.plant.position.copy()

    @property
    def velocity(self) -> Array:
        """The true joint velocities, shape (n,)."""
        return self.plant.velocity.copy()

    @property
    def asleep(self) -> bool:
        """Whether the arm holds still, so that time passes at no cost until something stirs it."""
        return self._still >= _ASLEEP_STEPS

    @property
    def reflexes(self) -> list[Reflex]:
        """Every rule that a joint has broken so far."""
        return self._checker.reflexes

    @property
    def contacts(self) -> list[Contact]:
        """Every pair that has touched so far."""
        return self.plant.contacts

    def measure(self) -> tuple[Array, Array, Array]:
        """Return what the sensors say: position, velocity, and torque with gravity."""
        q = self.position
        v = self.velocity
        if self.options.position_noise or self.options.velocity_noise:
            q += self._noise.normal(0, self.options.position_noise, len(q))
            v += self._noise.normal(0, self.options.velocity_noise, len(q))
        return q, v, self.torque + self.plant.gravity

    def receive(self, window: Window, *, stamped: bool = True) -> str:
        """Hand a window to the controller; return why it is rejected, or nothing."""
        if not self.active:
            return "the controller is inactive"
        self._wake()
        return self.controller.receive(window, self.time, stamped=stamped)

    def activate(self) -> None:
        """Start the trajectory controller afresh. It holds the arm where it is."""
        efforts = self.options.interface == "effort"
        self.controller = TrajectoryController(self._gains, self.position, efforts)
        self.active = True
        self._drives = None if efforts else Drives(self.plant, self.robot.limits)
        self._wake()

    def deactivate(self) -> None:
        """Stop the trajectory controller. The arm's own drives brake it, and hold it."""
        self.active = False
        self._drives = Drives(self.plant, self.robot.limits)
        self._wake()

    def set_scene(self, scene: Scene) -> None:
        """Replace the obstacles that the planner knows of."""
        self.plant.set_scene(scene.updated(self._world))
        self._scene = scene
        self._wake()

    def allow(self, pairs: Pairs) -> None:
        """Take the contacts that the present move allows, which `contacts` then leaves out."""
        self.plant.allow(pairs)

    def set_world(self, world: Scene) -> None:
        """Replace the obstacles that it does not know of. One of a known name is the true one."""
        self.plant.set_scene(self._scene.updated(world))
        self._world = world
        self._wake()

    def push(self, torque: ArrayLike, duration: float) -> None:
        """Apply joint torques from outside, in Nm, for the next `duration` seconds."""
        self._push = finite_vector(torque, self.robot.dof, "torque")
        self._push_end = self._steps + round(duration / PERIOD)
        self._wake()

    def advance(self, duration: float) -> None:
        """Let `duration` seconds pass, to the nearest millisecond."""
        end = self._steps + round(duration / PERIOD)
        while self._steps < end and not self.asleep:
            self._step()
        if self._steps < end:
            # The controller bridges to a window from its last update, so it must not miss this.
            self._steps = end
            self.controller.update(self.time - PERIOD, self.plant.position, self.plant.velocity)

    def _wake(self) -> None:
        self._still = 0

    def _step(self) -> None:
        torque = self._joint_torque()
        if not np.isfinite(torque @ torque):
            torque = np.zeros_like(torque)
        if self.gripper:
            self.gripper.step()
        pushed = self._steps < self._push_end
        self.plant.step(self.time, torque + self._push if pushed else torque)
        self.torque = torque
        self._steps += 1
        gripping = self.gripper is not None and self.gripper.busy
        driven = pushed or gripping or (self.active and not self.controller.holding)
        self._still = self._still + 1 if not driven and self.plant.speed < _ASLEEP_SPEED else 0
        if self.on_step:
            self.on_step()

    def _joint_torque(self) -> Array:
        """Run the controller and the driver for one period, and check the reflex rules."""
        time = self.time
        q = self.plant.position
        v = self.plant.velocity
        if self.options.tool_limits:
            self._checker.check_tool(time, self.robot.jacobian(q) @ v, self.options.tool_limits)
        if self._drives is None:
            torque = self.controller.update(time, q, v)
            if self.options.rate_limiter:
                torque = limit_rate(torque, self._commanded, self.robot.limits.torque_rate)
            self._checker.check(time, q, v, torque, self.plant.gravity)
            self._commanded = torque
            return torque
        self._commanded = limit_rate(0 * q, self._commanded, self.robot.limits.torque_rate)
        self._checker.check(time, q, v, self._commanded, np.zeros_like(q))
        if not self.active:
            return self._drives.brake()
        self.controller.update(time, q, v)
        return self._drives.follow(self.controller.command)


def _dynamics(robot: Robot, options: ArmOptions) -> Callable[[], Element]:
    """Return what makes the arm's model, less its shapes."""
    friction = robot.model.friction if options.friction is None else options.friction
    return partial(
        bare_model,
        robot,
        rotor_scale=options.rotor_scale,
        least_rotor=0.0 if options.interface == "effort" else LEAST_ROTOR,
        friction=np.abs(finite_vector(friction, robot.dof, "friction")),
        compensation=options.gravity_compensation,
    )
