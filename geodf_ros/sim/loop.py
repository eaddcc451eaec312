"""The whole system in one process on a simulated clock, with a network that delays and loses."""

import heapq
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np

from geodf_ros.codes import Outcome
from geodf_ros.collision import Scene
from geodf_ros.collision.scene import Pairs
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.errors import GeodfError
from geodf_ros.fields import DistanceField
from geodf_ros.frames import Frames
from geodf_ros.motion.envelope import FRANKA_TOOL_LIMITS
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.goals.request import Request
from geodf_ros.sim.arm import ArmOptions, SimulatedArm
from geodf_ros.sim.trajectory_controller import PERIOD
from geodf_ros.stage_setup import Setup
from geodf_ros.stages import Stages


@dataclass(frozen=True)
class Network:
    """What happens to every message, on each of the five links.

    Attributes:
        delay: its least and most delay in s; messages on one link keep their order.
        loss: the chance that it never arrives.
        seed: of both.
    """

    delay: tuple[float, float] = (0.0, 0.0)
    loss: float = 0.0
    seed: int = 0


ROUGH_NETWORK = Network(delay=(0.002, 0.01), loss=0.05)
ROUGH_ARM = ArmOptions(
    rotor_scale=1 / 3,
    friction=(1.137, 1.137, 1.137, 1.137, 0.763, 0.44, 0.248),
    position_noise=5e-5,
    velocity_noise=5e-3,
)
"""A Franka that is unkind to its model. The friction is that of franky-sim's FR3."""


class ClosedLoop(Stages):
    """Planner, task priority and controller, wired to a `SimulatedArm` as their nodes are.

    Args:
        field: the distance field, with the robot that the planner and task priority know.
        arm: by default that robot at home. The controller knows its payload, but not its options.
        scene: for all four.
        network: by default a perfect one.
        settings: of the planner and task priority.
        control: of the controller.
        rehearse: whether to keep a real arm's envelope, padding and default speed, and to hold the
            arm to a Franka's Cartesian rule.
        workers: where the planner's slow work runs; without them, it takes no simulated time.

    Attributes:
        tamper: changes each joint state on its way to the controller, or drops it by giving None.
        frozen: the nodes that do not run: any of `planner`, `task_priority` and `controller`.
        paused: whether the arm and its clock stand still, as in a paused Gazebo.
    """

    def __init__(
        self,
        field: DistanceField,
        arm: SimulatedArm | None = None,
        scene: Scene | None = None,
        *,
        network: Network | None = None,
        settings: Settings | None = None,
        control: ControllerSettings | None = None,
        rehearse: bool = False,
        workers: Executor | None = None,
    ) -> None:
        placed = scene and Scene(map(Frames(field.robot).place, scene), scene.width, scene.allowed)
        self.arm = arm or SimulatedArm(field.robot, scene=placed)
        control = control or ControllerSettings(command_interface=self.arm.options.interface)  # type: ignore[arg-type]
        setup = Setup(field, settings or Settings(), control, payload=self.arm.robot.payload)
        if rehearse:
            setup = setup.rehearsed()
            self.arm.options = replace(self.arm.options, tool_limits=FRANKA_TOOL_LIMITS)
        super().__init__(setup, placed, self.arm.gripper, workers)
        self.arm.set_scene(self.planner.scene)
        self.tamper: Callable[[JointState], JointState | None] = lambda state: state
        self.frozen: set[str] = set()
        self.paused = False
        self._network = network or Network()
        self._random = np.random.default_rng(self._network.seed)
        self._queue: list[tuple[int, int, Callable[[Any], object], Any]] = []
        self._last_due: dict[Callable[[Any], object], int] = {}
        self._order = count()
        self._steps = 0
        self._planned = 0
        self._allowed: Pairs = ()
        self._period = round(self.controller.period / PERIOD)
        self._state: JointState | None = None
        self._reference: Reference | None = None

    @property
    def elapsed(self) -> float:
        """Seconds on a clock that neither jumps nor pauses."""
        return self._steps * PERIOD

    def submit(self, goal: Request) -> GoalHandle:
        """Hand the planner a goal, a program or a target to follow."""
        return self.planner.submit(goal)

    def set_scene(self, scene: Scene) -> None:
        """Replace the scene, for the arm at once and for the rest through the planner."""
        self.planner.set_scene(scene, self.arm.time)
        self.arm.set_scene(self.planner.scene)

    def run(self, duration: float) -> None:
        """Let `duration` seconds pass, to the nearest control period."""
        for _ in range(round(duration / (self._period * PERIOD))):
            self.step()

    def finish(self, pursuit: GoalHandle, timeout: float = 60.0) -> Outcome:
        """Run until a goal ends and return how, or raise if it outlasts `timeout` seconds."""
        deadline = self.elapsed + timeout
        while pursuit.outcome is None:
            if self.elapsed > deadline:
                raise GeodfError(f"the goal did not end within {timeout:g} simulated seconds")
            self.step()
        return pursuit.outcome

    def step(self) -> None:
        """Run one control period."""
        arm = self.arm
        end = self._steps + self._period
        state = self.tamper(JointState(arm.time, arm.robot.joint_names, *arm.measure()[:2]))
        self.send(self._take_state, state)
        self._deliver(self._steps)
        if "controller" not in self.frozen:
            self.send(arm.receive, self.step_controller(self._state, arm.time, self.elapsed))
            self._state = None
        self._deliver(end)
        if self._steps - self._planned > 3 * self._period:
            self.on_reference(self._reference)

    def clocks(self) -> tuple[float, float]:
        """Return the arm's time and the steady time, in s."""
        return self.arm.time, self.elapsed

    def on_reference(self, reference: Reference | None) -> None:
        """Step the planner, unless it is frozen."""
        self._reference = reference
        if "planner" not in self.frozen:
            self._planned = self._steps
            grasped = self.planner.monitor.grasped
            super().on_reference(reference)
            if self.planner.monitor.grasped != grasped:
                self.arm.set_scene(self.planner.scene)

    def on_flow(self, flow: Command) -> None:
        """Step task priority, unless it is frozen."""
        if flow.allowed != self._allowed:
            self._allowed = flow.allowed
            self.arm.allow(flow.allowed)
        if "task_priority" not in self.frozen:
            super().on_flow(flow)

    def _take_state(self, state: JointState) -> None:
        self._state = state

    def send(self, receiver: Callable[[Any], object], message: object) -> None:
        """Lose a message, or queue it for when it is due."""
        if message is None or self._random.random() < self._network.loss:
            return
        due = self._steps + round(self._random.uniform(*self._network.delay) / PERIOD)
        self._last_due[receiver] = due = max(due, self._last_due.get(receiver, 0))
        heapq.heappush(self._queue, (due, next(self._order), receiver, message))

    def _deliver(self, end: int) -> None:
        """Let time pass up to step `end`, handing over each message when it is due."""
        while self._queue and self._queue[0][0] <= end:
            due, _, receiver, message = heapq.heappop(self._queue)
            self._advance(due)
            receiver(message)
        self._advance(end)

    def _advance(self, end: int) -> None:
        if end > self._steps and not self.paused:
            self.arm.advance((end - self._steps) * PERIOD)
        self._steps = end
