"""Follow a command for one period: by the QP, by a landing, or else by the braking tail."""

from contextlib import suppress

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.control.constraints import StepBuilder, look_ahead
from geodf_ros.control.governor import Governor
from geodf_ros.control.landing import Landing, LandingPlan
from geodf_ros.control.qp import QPS, Step, softened
from geodf_ros.control.reserves import Reserves, jerk_limit
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.control.stream import Stream
from geodf_ros.control.window import ACCELERATION, POSITION, VELOCITY, sample
from geodf_ros.errors import GoalError
from geodf_ros.motion.signals import Command
from geodf_ros.motion.speed import BRAKING_SHARE, braking_speed, largest_share
from geodf_ros.robot import Robot

_QP_PATIENCE = 0.25
"""For how many seconds the QP may fail before that is a fault."""

_CREEP = 0.03
"""Below this speed in rad/s a stop under tasks is left to the tail, which ends exactly."""

_PINNED = 0.1
_UNPINNING = 0.1
"""Below the first, in rad/s, an arm that is held at its margin backs off at the second, in m/s."""

_TOUCHDOWN = 0.12
"""The last so many seconds of a landing become the tail. No task is left by much in that time."""


class Tracker:
    """Commits a stream's periods. Whatever it chooses, the stream vets.

    Attributes:
        governor: holds the commands to the envelope.
    """

    def __init__(self, robot: Robot, settings: ControllerSettings) -> None:
        self.governor = Governor(robot, settings.envelope)
        self._settings = settings
        self._period = 1 / settings.rate
        self._limits = robot.limits
        self._jerk = jerk_limit(robot.limits)
        self._builder = StepBuilder(robot.limits, self._period)
        self._landing: Landing | None = None
        self._failures = 0.0
        self.carry(robot)

    def carry(self, robot: Robot) -> None:
        """Take the robot with another payload."""
        self._robot = robot
        self._qp = QPS[self._settings.controller](robot, self._settings.max_iterations)

    def reset(self) -> None:
        """Forget the motion, as after a fault."""
        self._landing = None
        self._failures = 0.0

    def advance(
        self, stream: Stream, command: Command | None, collision: CollisionModel, now: float
    ) -> None:
        """Commit one period of a fresh command; without one, of the tail.

        Raises:
            GoalError: the QP has kept failing.
        """
        state = stream.at(stream.time)
        self.governor.slowed = ""
        if command is None or self._leaves_it_to_the_tail(stream, state, command):
            self._landing = None
            stream.brake()
            return
        collision = collision.allowing(command.allowed)
        command = self.governor.limit(command, state, collision.touching)
        reserves = Reserves.at(self._robot, state, self._jerk)
        margin = self.governor.margin(command)
        braking = stream.at(stream.time + self._period)[ACCELERATION]
        step, plan = self._choose(stream.time, state, braking, command, collision, reserves)
        checks = collision, margin, now, self.governor.admits
        touches_down = plan and plan.times[-1] - stream.time <= _TOUCHDOWN
        if plan and touches_down and stream.adopt(plan.times, plan.knots, *checks):
            return
        answer = self._solve(step)
        for share in (1.0, 0.5) if answer is not None else ():
            if stream.advance(braking + share * (answer - braking), *checks, reserves.jerk):
                return
        if answer is not None and (retreat := self._retreat(state, command, collision, margin)):
            answer = self._solve(self._builder.build(state, braking, retreat, collision, reserves))
            if answer is not None and stream.advance(answer, *checks, reserves.jerk):
                return
        stream.brake()

    def _retreat(
        self, state: Array, command: Command, collision: CollisionModel, margin: float
    ) -> Command | None:
        """Return the way off what has pinned a creeping arm at its margin, if anything has.

        A flat face that slides along a surface comes closer at its other edge, which no gradient
        shows. Every tail would then be refused, and the arm would never move again.
        """
        if np.abs(state[VELOCITY]).max() > _PINNED:
            return None
        gradients = collision.contacts(state[POSITION], 1.5 * margin).gradient
        if not len(gradients):
            return None
        away = gradients.sum(axis=0)
        velocity = _UNPINNING * command.speed * away / (away @ away + 0.01)
        return command._replace(velocity=velocity, pace=None)

    def _leaves_it_to_the_tail(self, stream: Stream, state: Array, command: Command) -> bool:
        """Return whether the command is to stop, or to go where the tail ends anyway."""
        if command.velocity.any():
            return command.pace is not None and (stream.rest_position == command.pace.target).all()
        ends_soon = stream.rest_time - stream.time <= _TOUCHDOWN and stream.lands
        return not command.tasks or ends_soon or np.abs(state[VELOCITY]).max() < _CREEP

    def _choose(
        self,
        time: float,
        state: Array,
        braking: Array,
        command: Command,
        collision: CollisionModel,
        reserves: Reserves,
    ) -> tuple[Step, LandingPlan | None]:
        """Return the step that follows the command, or that of a landing with all its knots."""
        builder = self._builder
        pace = command.pace
        if pace is None or not pace.straight:
            self._landing = None
            return builder.build(state, braking, command, collision, reserves), None
        if self._landing is None or (self._landing.target != pace.target).any():
            self._landing = Landing(pace.target, self._limits.acceleration, self._period)
        landing = self._landing
        plan = None
        if not landing.has_begun:
            step = builder.build(state, braking, command, collision, reserves)
            if not landing.is_due(state, step.desired, pace.acceleration_share, reserves):
                return step, None
            way = np.array([state[POSITION], pace.target])
            is_free = collision.first_contact(way, self.governor.margin(command)) == np.inf
        if landing.has_begun or is_free:
            plan = landing.plan(time, state, pace.acceleration_share, reserves)
        if plan is None:
            approach = self._approach(state, command, pace.target)
            return builder.build(state, braking, approach, collision, reserves), None
        desired = sample(*plan, time + self._period)[ACCELERATION]
        return builder.build_landing(state, desired, command, collision, reserves), plan

    def _approach(self, state: Array, command: Command, target: Array) -> Command:
        """Return a command that brakes for the target by itself, where no landing is possible."""
        way = target - look_ahead(state, self._period)
        limits = self._limits
        distance = largest_share(way, limits.acceleration) + 1e-12
        rate = braking_speed(distance, BRAKING_SHARE) / distance
        speed = largest_share(command.velocity, limits.velocity)
        rate = min(rate, speed / (largest_share(way, limits.velocity) + 1e-12))
        return command._replace(velocity=rate * way)

    def _solve(self, step: Step) -> Array | None:
        """Return the QP's answer. Failures are borne for a moment, and then raised.

        Meanwhile the arm keeps its tasks as well as it can, or else brakes.
        """
        try:
            answer = self._qp.solve(step)
        except GoalError:
            self._failures += self._period
            if self._failures > _QP_PATIENCE:
                raise
            with suppress(GoalError):
                return self._qp.solve(softened(step)) if step.equalities else None
            return None
        self._failures = max(self._failures - self._period / 4, 0.0)
        return answer
