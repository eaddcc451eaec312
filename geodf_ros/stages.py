"""The planner, task priority and the controller, and what passes between them.

    controller --reference--> planner --flow--> task_priority --command--> controller

`Pipeline` passes each message on at once, and `ClosedLoop` through a network that delays and
loses. In ROS each stage has a node, and each arrow is a topic.
"""

from collections.abc import Callable
from typing import Any

from geodf_ros.collision import Scene
from geodf_ros.control.controller import Controller
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.control.window import Window
from geodf_ros.frames import Frames
from geodf_ros.motion.gripper import Gripper
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.stage_setup import Setup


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
