"""The planner, task priority and the controller, and what passes between them.

    controller --reference--> planner --flow--> task_priority --command--> controller

`Pipeline` passes each message on at once, and `ClosedLoop` through a network that delays and
loses. In ROS each stage has a node, and each arrow is a topic.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.control.controller import Controller
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.control.window import Window
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.frames import Frames
from geodf_ros.motion.envelope import REAL_ENVELOPE, REAL_SELF_PADDING, REAL_SPEED
from geodf_ros.motion.gripper import Gripper
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.robot import Payload, Robot


@dataclass(frozen=True, eq=False)
class Setup:
    """All that the three stages are made from, but for the scene.

    Attributes:
        field: the distance field, with its robot and metric.
        settings: of the planner and task priority.
        control: of the controller.
        task_field: a task-space field to follow for the goals that it was trained for.
        payload: what the hand carries, besides what the scene says that it holds.
        floor: whether z = 0 is solid; by default as the robot's description says.
        collisions: false ignores all of them, as the paper does.
        self_padding: extra distance between the arm's own links, in m.
    """

    field: DistanceField
    settings: Settings
    control: ControllerSettings
    task_field: TaskField | None = None
    payload: Payload | None = None
    floor: bool | None = None
    collisions: bool = True
    self_padding: float = 0.0

    def rehearsed(self) -> "Setup":
        """Return it with a real arm's defaults in place of those that were left as they are."""
        envelope = self.control.envelope.with_defaults(REAL_ENVELOPE)
        speed = REAL_SPEED if self.settings.speed == Settings.speed else self.settings.speed
        return replace(
            self,
            settings=replace(self.settings, speed=speed),
            control=replace(self.control, **envelope._asdict()),
            self_padding=self.self_padding or REAL_SELF_PADDING,
        )

    def collision(self, robot: Robot, scene: Scene | None) -> CollisionModel:
        """Return a robot's collision model in a scene."""
        return CollisionModel(
            robot, scene, self.floor, enabled=self.collisions, self_padding=self.self_padding
        )


class Stages:
    """The three stages in one process. A subclass may change how messages travel.

    Args:
        setup: what they are made from.
        scene: the first one. Later ones go to the planner, and the other two follow it.
        gripper: the hand that programs use; by default an ideal one.

    Attributes:
        frames: where frames of your own are, from the next `reset` on.
    """

    def __init__(self, setup: Setup, scene: Scene | None, gripper: Gripper | None = None) -> None:
        self.setup = setup
        self._gripper = gripper
        robot = setup.field.robot
        self._robot = robot.with_payload(setup.payload) if setup.payload else robot
        self.frames: Frames | None = None
        self._clocks = 0.0, 0.0
        self.reset(scene)

    def reset(self, scene: Scene | None) -> None:
        """Begin afresh in a scene, with no goal and no memory of the arm."""
        setup = self.setup
        collision = setup.collision(self._robot, scene)
        self.planner = Planner(
            setup.field,
            collision,
            setup.settings,
            task_field=setup.task_field,
            gripper=self._gripper,
            frames=self.frames,
        )
        self.task_priority = TaskPriority(collision, setup.settings)
        self.controller = Controller(collision, setup.control)
        self._shared = self.planner.scene

    def send(self, receiver: Callable[[Any], object], message: object) -> None:
        """Hand a message, if there is one, to its receiver at once."""
        if message is not None:
            receiver(message)

    def clocks(self) -> tuple[float, float]:
        """Return the arm's time and the steady time, in s: those of the controller's last step."""
        return self._clocks

    def step_controller(self, state: JointState | None, now: float, steady: float) -> Window | None:
        """Step the controller, whose reference sets off the other two; return its window."""
        self._clocks = now, steady
        window = self.controller.step(state, now, steady)
        self.send(self.on_reference, self.controller.reference)
        return window

    def on_reference(self, reference: Reference | None) -> None:
        """Step the planner, and pass on its flow and any change to its scene."""
        flow = self.planner.step(reference, *self.clocks())
        if self.planner.scene is not self._shared:
            self._shared = self.planner.scene
            self.task_priority.set_scene(self._shared)
            self.controller.set_scene(self._shared)
        self.send(self.on_flow, flow)

    def on_flow(self, flow: Command) -> None:
        """Step task priority, and pass on its command."""
        self.send(self.controller.receive, self.task_priority.step(flow))
