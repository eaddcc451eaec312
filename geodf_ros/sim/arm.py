"""Everything behind the trajectory topic: the controller, the driver and the arm itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.collision import Scene
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot
from geodf_ros.sim.mjcf import bare_model
from geodf_ros.sim.plant import Contact, Plant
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
    """

    rotor_scale: float = 1.0
    friction: Sequence[float] | None = None
    gravity_compensation: float = 1.0
    position_noise: float = 0.0
    velocity_noise: float = 0.0
    rate_limiter: bool = True
    seed: int = 0

    def __post_init__(self) -> None:
        for name in ("rotor_scale", "gravity_compensation", "position_noise", "velocity_noise"):
            if not 0 <= getattr(self, name) <= 10:
                raise InputError(f"{name} must be 0 to 10, got {getattr(self, name)}")


class SimulatedArm:
    """An arm that follows windows at 1 kHz, and records every reflex and contact on the way.

    It carries on where the real arm would stop for a reflex, so that one run shows them all.

    Args:
        robot: the arm, with the payload that it really carries.
        start: joint positions; by default the robot's home.
        scene: obstacles and held objects, which have no mass.
        floor: whether z = 0 is solid; by default as the robot's description says.
        options: how it differs from `robot`.
        time: the clock's first reading, s.

    Attributes:
        controller: the model of joint_trajectory_controller.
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
        self.robot, self.options = robot, options or ArmOptions()
        start = finite_vector(robot.home if start is None else start, robot.dof, "start")
        friction = robot.model.friction if self.options.friction is None else self.options.friction
        dynamics = partial(
            bare_model,
            robot,
            rotor_scale=self.options.rotor_scale,
            friction=np.abs(finite_vector(friction, robot.dof, "friction")),
            compensation=self.options.gravity_compensation,
        )
        self._plant = Plant(robot, dynamics, start, robot.floor if floor is None else floor)
        self._checker = ReflexChecker(robot.limits, start)
        self._noise = np.random.default_rng(self.options.seed)
        self._epoch, self._steps, self._still = time, 0, 0
        self._push, self._push_end = np.zeros(robot.dof), 0
        self.controller = TrajectoryController(Gains.for_robot(robot), start)
        self.torque: Array = np.zeros(robot.dof)
        self.on_step: Callable[[], None] | None = None
        self.set_scene(scene or Scene())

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
        return self._plant.position.copy()

    @property
    def velocity(self) -> Array:
        """The true joint velocities, shape (n,)."""
        return self._plant.velocity.copy()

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
        return self._plant.contacts

    def measure(self) -> tuple[Array, Array, Array]:
        """Return what the sensors say: position, velocity, and torque with gravity."""
        q, v = self.position, self.velocity
        if self.options.position_noise or self.options.velocity_noise:
            q += self._noise.normal(0, self.options.position_noise, len(q))
            v += self._noise.normal(0, self.options.velocity_noise, len(q))
        return q, v, self.torque + self._plant.gravity

    def receive(self, window: Window, *, stamped: bool = True) -> str:
        """Hand a window to the controller; return why it is rejected, or nothing."""
        self._still = 0
        return self.controller.receive(window, self.time, stamped=stamped)

    def set_scene(self, scene: Scene) -> None:
        """Replace the obstacles."""
        self._plant.set_scene(scene)
        self._still = 0

    def push(self, torque: ArrayLike, duration: float) -> None:
        """Apply joint torques from outside, in Nm, for the next `duration` seconds."""
        self._push = finite_vector(torque, self.robot.dof, "torque")
        self._push_end, self._still = self._steps + round(duration / PERIOD), 0

    def advance(self, duration: float) -> None:
        """Let `duration` seconds pass, to the nearest millisecond."""
        end = self._steps + round(duration / PERIOD)
        while self._steps < end and not self.asleep:
            self._step()
        if self._steps < end:
            # The controller bridges to a window from its last update, so it must not miss this.
            self._steps = end
            self.controller.update(self.time - PERIOD, self._plant.position, self._plant.velocity)

    def _step(self) -> None:
        plant, time = self._plant, self.time
        torque = self.controller.update(time, plant.position, plant.velocity)
        if self.options.rate_limiter:
            torque = limit_rate(torque, self.torque, self.robot.limits.torque_rate)
        self._checker.check(time, plant.position, plant.velocity, torque, plant.gravity)
        if not np.isfinite(torque @ torque):
            torque = np.zeros_like(torque)
        pushed = self._steps < self._push_end
        plant.step(time, torque + self._push if pushed else torque)
        self.torque = torque
        self._steps += 1
        resting = self.controller.holding and np.abs(plant.velocity).max() < _ASLEEP_SPEED
        self._still = self._still + 1 if resting and not pushed else 0
        if self.on_step:
            self.on_step()
