"""The planner, task priority and the controller, and what passes between them.

    controller --reference--> planner --flow--> task_priority --command--> controller

`Pipeline` passes each message on at once, and `ClosedLoop` through a network that delays and
loses. The nodes do not use this wiring: there each stage is a process, and each arrow a topic.
"""

from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Scene
from geodf_ros.control.controller import Controller
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.control.window import Window
from geodf_ros.documents import match_name
from geodf_ros.frames import Frames
from geodf_ros.jobs import stop_if_cancelled
from geodf_ros.motion.gripper import Gripper
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.stage_setup import Setup

STAGES = "planner", "task_priority", "controller"


class Stages:
    """The three stages in one process. A subclass may change how messages travel.

    Args:
        setup: what they are made from.
        scene: the first one. Later ones go to the planner, and the other two follow it.
        gripper: the hand that programs use; by default an ideal one.
        workers: where the planner's slow work runs; without them, each step waits for it.

    Attributes:
        frames: where frames of your own are, from the next `reset` on.
    """

    def __init__(
        self,
        setup: Setup,
        scene: Scene | None,
        gripper: Gripper | None = None,
        workers: Executor | None = None,
    ) -> None:
        self._workers = workers
        self.setup = setup
        self._gripper = gripper
        robot = setup.field.robot
        self._robot = robot.with_payload(setup.payload) if setup.payload else robot
        self.frames: Frames | None = None
        self._clocks = 0.0, 0.0
        self.reset(scene)

    def reset(self, scene: Scene | None) -> None:
        """Begin afresh in a scene, with no goal and no memory of the arm."""
        self._first = self.setup.collision(self._robot, scene)
        self.planner = self._new_planner()
        self.task_priority = TaskPriority(self._first, self.setup.settings)
        self.controller = self._new_controller()
        self._shared = self.planner.monitor.world

    def restart(self, stage: str) -> None:
        """Start `planner`, `task_priority` or `controller` anew, as when its node is restarted.

        A new planner takes up the scene that the other two have kept, and the goals of the old one
        end as their clients would see it. The other two get the scene from the planner.
        """
        kept = self._shared
        match match_name(stage, STAGES, "stage"):
            case "planner":
                self.planner.abort(Outcome(Code.PLANNER_LOST, "The planner was restarted."))
                self.planner = self._new_planner()
                self.planner.monitor.restore(
                    kept.scene, kept.grasped, kept.grasping, kept.version + 1
                )
            case "task_priority":
                self.task_priority = TaskPriority(self._first, self.setup.settings)
            case _:
                self.controller = self._new_controller()
        self._share()

    def _new_planner(self) -> Planner:
        setup = self.setup
        return Planner(
            setup.field,
            self._first,
            setup.settings,
            self._workers,
            setup.task_field,
            self._gripper,
            self.frames,
        )

    def _new_controller(self) -> Controller:
        return Controller(self._first, self.setup.control, scene_version=0)

    def _share(self) -> None:
        world = self._shared = self.planner.monitor.world
        self.task_priority.set_scene(world.scene)
        self.controller.set_scene(world.scene, world.version)

    def send(self, receiver: Callable[[Any], object], message: object) -> None:
        """Hand a message, if there is one, to its receiver at once."""
        if message is not None:
            receiver(message)

    def clocks(self) -> tuple[float, float]:
        """Return the arm's time and the steady time, in s: those of the controller's last step."""
        return self._clocks

    def step_controller(self, state: JointState | None, now: float, steady: float) -> Window | None:
        """Step the controller, whose reference sets off the other two; return its window."""
        stop_if_cancelled()
        self._clocks = now, steady
        window = self.controller.step(state, now, steady)
        self.send(self.on_reference, self.controller.reference)
        return window

    def on_reference(self, reference: Reference | None) -> None:
        """Step the planner, and pass on its flow and any change to its scene."""
        flow = self.planner.step(reference, *self.clocks())
        if self.planner.monitor.world is not self._shared:
            self._share()
        self.send(self.on_flow, flow)

    def on_flow(self, flow: Command) -> None:
        """Step task priority, and pass on its command."""
        self.send(self.controller.receive, self.task_priority.step(flow))
