"""Following: the tool tracks a target that is set many times a second, until a cancel."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.frames import Frames
from geodf_ros.motion.margins import ON_TASK
from geodf_ros.motion.signals import LAG, Command, Reference
from geodf_ros.motion.tasks import Task, require_tasks
from geodf_ros.motion.timeouts import LEAD
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.following.servo import Hindrance, Servo
from geodf_ros.planning.following.stream import Aim, TargetStream, pose_error
from geodf_ros.planning.following.target import FollowState, FollowStatus, Target
from geodf_ros.planning.following.transit import Transit
from geodf_ros.planning.goals.checks import check_start
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Context, Move, register

_LATENCY = LEAD + 0.02 + LAG
"""Seconds from a reference until the arm is at its look-ahead point, at 100 Hz."""

_STILL = 2e-3
"""A servo that asks for less, in rad/s, has the arm stand."""


@dataclass(frozen=True, kw_only=True)
class Follow(Request):
    """Keep the tool on a `Target`. It ends only by a cancel, a newer goal or a fault.

    Attributes:
        target: where poses or twists are set.
        link: what follows: by default the tool.
        speed: a share of the velocity limits; none takes the planner's default.
        constraints: tasks to keep throughout.
    """

    target: Target = field(default_factory=Target)
    link: str = ""
    speed: float | None = None
    constraints: Sequence[Task] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "constraints", self.template.constraints)

    @property
    def template(self) -> Goal:
        """A goal with the same link, speed and constraints, and as yet no place."""
        return Goal(
            position=(0, 0, 0), link=self.link, speed=self.speed, constraints=self.constraints
        )

    def located(self, frames: Frames, q: Array | None) -> Self:
        """Return it with the robot's own name of the link, and constraints in the base frame."""
        goal = self.template.located(frames, q)
        return replace(self, link=goal.link, constraints=goal.constraints)


@register(Follow)
class FollowMove(Move):
    """Servos to a near target, and travels to one that has jumped or is behind something."""

    def __init__(
        self, request: Follow, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        super().__init__(request, handle, context, reference)
        self.tasks = tuple(request.constraints)
        check_start(request.template, reference.position, context.monitor.standing)
        self._robot = context.field.robot
        self._stream = TargetStream(request.target, context.monitor.frames)
        self._transit = Transit(request.template, handle, context)
        self._servo = self._servo_from(reference.position)
        self._hindrance = Hindrance.NONE

    def step(self, reference: Reference, now: float) -> Command | None:
        """Return the command for the newest target, and renew the target's status."""
        if self.tasks:
            require_tasks(self.tasks, self._robot, reference.position, "the arm", 1.5 * ON_TASK)
        tool = self._robot.pose(reference.ahead, self.request.link)
        aim = self._stream.aim(tool, now, reference.time + _LATENCY - now)
        if aim is None or aim.from_twist:
            self._transit.drop()
        if aim is None:
            self._report(FollowState.WAITING, "", None, reference)
            return None
        was_under_way = self._transit.under_way
        blocked = self._hindrance is not Hindrance.NONE
        command = None if aim.from_twist else self._transit.step(aim, blocked, reference, now)
        if self._transit.under_way:
            self._hindrance = Hindrance.NONE
            self._report(FollowState.TRAVELLING, "", aim, reference)
            return command
        if was_under_way:
            self._servo = self._servo_from(reference.ahead)
        return self._track(aim, reference, now)

    def _track(self, aim: Aim, reference: Reference, now: float) -> Command | None:
        q = reference.ahead
        collision = self.context.monitor.everything
        speed = min(self.speed, reference.envelope.max_joint_speed)
        step = self._servo.step(q, aim, collision, speed)
        self._hindrance = step.hindrance
        self.clearance = step.clearance
        self.handle.distance = step.distance
        why = self._servo.explain(step.hindrance, q, collision)
        self._report(FollowState.HINDERED if why else FollowState.TRACKING, why, aim, reference)
        if np.abs(step.velocity).max() < _STILL and not self.context.monitor.in_motion:
            return None
        velocity = step.velocity + 1e-12  # an exact zero is a stop, which dodges nothing
        return Command(
            now, reference.epoch, q, velocity, step.weight, speed, step.clearance, self.tasks
        )

    def _servo_from(self, q: Array) -> Servo:
        margin = self.context.settings.safety_margin
        return Servo(self.context.field, self.request.link, self.tasks, margin, q)

    def _report(self, state: FollowState, why: str, aim: Aim | None, reference: Reference) -> None:
        error = np.zeros(6)
        if aim is not None:
            error = pose_error(aim.present, self._robot.pose(reference.measured, self.request.link))
        shift, turn = np.linalg.norm(error.reshape(2, 3), axis=1).tolist()
        skips = self._stream.skipped, self._stream.skip_reason
        self.request.target.status = FollowStatus(state, why, shift, turn, *skips)
