"""The planner, task priority and the controller stepped together in one process, without ROS."""

import time
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.codes import Code
from geodf_ros.collision import Scene
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.motion.settings import Settings
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.goal_handle import refusal
from geodf_ros.robot import Payload
from geodf_ros.stages import Setup, Stages


@dataclass(frozen=True, eq=False)
class Motion:
    """A planned motion from rest to rest.

    Attributes:
        code: how the goal ended.
        message: the same as a sentence.
        time_step: seconds between rows.
        positions: the commanded joint positions, shape (k, n); no rows for a start that is not one.
        planning_time: the wall time in s that all of it took to compute.
    """

    code: Code
    message: str
    time_step: float
    positions: Array
    planning_time: float

    @property
    def reached(self) -> bool:
        """Whether it ends at the goal."""
        return self.code == Code.REACHED

    @property
    def duration(self) -> float:
        """How long it takes, in s."""
        return self.time_step * max(len(self.positions) - 1, 0)


class Pipeline(Stages):
    """The same three objects that the nodes run.

    Args:
        field: from `load_field`; it brings the robot and the metric.
        scene: obstacles and held objects.
        controller: which of the paper's QPs.
        floor: whether z = 0 is solid; by default as the robot's description says.
        collisions: false ignores all of them, as the paper does.
        rate: of the control loop, in Hz.
        seed: of the IK seeds and the route search; it overrides that of `settings`.
        settings: default speed, safety margin, projector and route budget.
        task_field: a task-space field to follow for the goals that it was trained for.
        payload: what the hand carries, for the controller's torque limits.
        control: all of the controller's settings, in place of `controller` and `rate`.
        rehearse: whether to keep a real arm's safety envelope, padding and default speed.
    """

    def __init__(
        self,
        field: DistanceField,
        scene: Scene | None = None,
        *,
        controller: Literal["kinematic", "kinodynamic"] = "kinematic",
        floor: bool | None = None,
        collisions: bool = True,
        rate: float = 100.0,
        seed: int | None = None,
        settings: Settings | None = None,
        task_field: TaskField | None = None,
        payload: Payload | None = None,
        control: ControllerSettings | None = None,
        rehearse: bool = False,
    ) -> None:
        settings = settings or Settings()
        setup = Setup(
            field,
            settings if seed is None else replace(settings, seed=seed),
            control or ControllerSettings(controller=controller, rate=rate),
            task_field=task_field,
            payload=payload,
            floor=floor,
            collisions=collisions,
        )
        self.field = field
        super().__init__(setup.rehearsed() if rehearse else setup, scene)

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

    def plan(self, start: ArrayLike, goal: Goal) -> Motion:
        """Return the motion of an arm that follows its reference exactly, or why there is none."""
        began, robot, period = time.perf_counter(), self.field.robot, self.controller.period
        try:
            if not isinstance(goal, Goal):
                raise InputError("the goal must be a Goal, such as Goal(joints=...)")
            rows = [finite_vector(start, robot.dof, "start")]
        except InputError as error:
            return Motion(*refusal(error), period, np.empty((0, robot.dof)), 0.0)
        self.reset(self.planner.scene)
        handle, tick, still = self.planner.submit(goal), 0, np.zeros(robot.dof)
        window = None
        while handle.outcome is None or (window and (rows[-1] != window.positions[-1]).any()):
            now, tick = tick * period, tick + 1
            sent = self.step(JointState(now, robot.joint_names, rows[-1], still), now)
            window = sent or window
            rows.append(rows[-1] if window is None else window.position(now + period))
        moving = np.flatnonzero(np.diff(rows, axis=0).any(axis=1))
        positions = np.array(rows[moving[0] : moving[-1] + 2] if len(moving) else rows[:1] * 2)
        return Motion(*handle.outcome, period, positions, time.perf_counter() - began)
