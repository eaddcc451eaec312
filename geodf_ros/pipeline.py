"""The planner, task priority and the controller stepped together in one process, without ROS."""

import time
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import finite_vector
from geodf_ros.collision import Scene
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.frames import Frames
from geodf_ros.motion.settings import Settings
from geodf_ros.planning.execution.goal_handle import refusal
from geodf_ros.planning.execution.recorder import Recorder
from geodf_ros.planning.execution.trajectory import Motion
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.moves import Follow
from geodf_ros.robot import Payload
from geodf_ros.stage_setup import Setup
from geodf_ros.stages import Stages

__all__ = ["Motion", "Pipeline"]


class Pipeline(Stages):
    """The same three objects that the nodes run.

    Args:
        field: from `load_field`; it brings the robot and the metric.
        scene: obstacles and held objects.
        controller: which of the paper's QPs; it overrides that of `control`.
        floor: whether z = 0 is solid; by default as the robot's description says.
        collisions: false ignores all of them, as the paper does.
        rate: of the control loop, in Hz; it overrides that of `control`.
        seed: of the IK seeds and the route search; it overrides that of `settings`.
        settings: default speed, safety margin, projector and route budget.
        task_field: a task-space field to follow for the goals that it was trained for.
        payload: what the hand carries, for the torque limits.
        control: all of the controller's settings.
        rehearse: whether to keep a real arm's safety envelope, padding and default speed. What
            `settings` and `control` were given stays, as it would on that arm.
    """

    def __init__(
        self,
        field: DistanceField,
        scene: Scene | None = None,
        *,
        controller: Literal["kinematic", "kinodynamic"] | None = None,
        floor: bool | None = None,
        collisions: bool = True,
        rate: float | None = None,
        seed: int | None = None,
        settings: Settings | None = None,
        task_field: TaskField | None = None,
        payload: Payload | None = None,
        control: ControllerSettings | None = None,
        rehearse: bool = False,
    ) -> None:
        setup = Setup(
            field,
            (settings or Settings()).overridden(seed=seed),
            (control or ControllerSettings()).overridden(controller=controller, rate=rate),
            task_field=task_field,
            payload=payload,
            floor=floor,
            collisions=collisions,
        )
        self.field = field
        super().__init__(setup.rehearsed() if rehearse else setup, scene)

    @classmethod
    def of(cls, setup: Setup, scene: Scene | None, frames: Frames | None = None) -> "Pipeline":
        """Return the pipeline of a whole `Setup`, which knows `frames` of your own."""
        pipeline = cls.__new__(cls)
        pipeline.field = setup.field
        Stages.__init__(pipeline, setup, scene)
        pipeline.frames = None if frames is None else frames.without_history()
        return pipeline

    def set_scene(self, scene: Scene, now: float | None = None) -> None:
        """Replace the scene. Give the time when you `step` yourself, and moves count as motion."""
        if now is None:
            self.reset(scene)
        else:
            self.planner.set_scene(scene, now)

    def step(self, state: JointState | None, now: float) -> Window | None:
        """Run one control period, with no delay between the stages.

        Args:
            state: the newest joint state, or none if nothing has come since the last period.
            now: the time on the arm's clock, in s.

        Returns:
            The window for the arm, if there is one to send.
        """
        return self.step_controller(state, now, now)

    def plan(self, start: ArrayLike, goal: Request) -> Motion:
        """Plan a goal or a program without moving anything.

        The pipeline's own scene stays as it is, so the same call gives the same motion.

        Args:
            start: the joint positions (n,) at which the arm rests, in rad.
            goal: a `Goal`, a `Straight`, a step of the hand or a `Program`.

        Returns:
            The motion of an arm that follows its reference exactly, or why there is none.
        """
        began = time.perf_counter()
        robot = self.field.robot
        period = self.controller.period
        try:
            if isinstance(goal, Follow):
                raise InputError("following has no end to plan for; use `step`")
            q = finite_vector(start, robot.dof, "start")
        except InputError as error:
            return Motion(*refusal(error), period, np.empty((0, robot.dof)), 0.0)
        scene = self.planner.scene
        self.reset(scene)
        handle = self.planner.submit(goal)
        handle.submitted = began
        recorder = Recorder(handle, q, period)
        still = np.zeros(robot.dof)
        window = None
        tick = 0
        while handle.outcome is None or (window and (q != window.positions[-1]).any()):
            now = tick * period
            window = self.step(JointState(now, robot.joint_names, q, still), now) or window
            q = q if window is None else window.position(now + period)
            recorder.add(q)
            tick += 1
        motion = recorder.motion(self.planner.scene, time.perf_counter() - began)
        if self.planner.scene is not scene:
            self.reset(scene)
        return motion
