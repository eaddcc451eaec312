"""The controller: it turns commands into windows, and latches a stop on any fault."""

import secrets
from collections.abc import Sequence

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.control.constraints import StepBuilder, look_ahead
from geodf_ros.control.joint_states import JointState, JointStateMonitor
from geodf_ros.control.qp import QPS, Step
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.control.stream import Stream
from geodf_ros.control.window import Window
from geodf_ros.errors import GoalError
from geodf_ros.motion.clock import ClockWatch
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.timeouts import FRESH, HICCUP, LINGER, SILENCE

__all__ = ["Controller", "ControllerSettings"]

_QP_PATIENCE = 0.25
_CREEP = 0.03
"""Below this speed in rad/s a stop is left to the tail, which ends exactly."""


class Controller:
    """Integrates the QP's answers into a reference, and sends it with a vetted braking tail.

    It checks limits and collisions itself and trusts nothing upstream. On a fault it falls silent,
    which leaves the arm on the last tail, and begins a new epoch.

    Args:
        collision: the robot's collision model, with the first scene.
        settings: which QP, how often, and what feed-forward.
        joint_names: the arm's joints as its driver names them; by default, the robot's own.

    Attributes:
        reference: the state after the latest `step`, for the planner.
    """

    def __init__(
        self,
        collision: CollisionModel,
        settings: ControllerSettings | None = None,
        joint_names: Sequence[str] | None = None,
    ) -> None:
        self.collision, self.settings = collision, settings or ControllerSettings()
        robot, self.period = collision.robot, 1 / self.settings.rate
        self._qp = QPS[self.settings.controller](robot, self.settings.max_iterations)
        self._builder = StepBuilder(robot.limits, self.period)
        real_time = not self.settings.use_sim_time
        self._monitor = JointStateMonitor(joint_names or robot.joint_names, real_time)
        self._clock = ClockWatch(Code.CONTROLLER_LOST, real_time)
        self._holds_up = self.settings.gravity_feedforward
        self._stream: Stream | None = None
        self._command: Command | None = None
        self._fault: Outcome | None = None
        self._epoch, self._heard = secrets.randbits(48), -np.inf
        self._quiet_until, self._sound, self._failures = -np.inf, -np.inf, 0.0
        self._publish(-np.inf, ready=False)

    @property
    def active(self) -> bool:
        """Whether it is sending windows, and so needs a `step` every period."""
        return self._stream is not None

    def set_scene(self, scene: Scene) -> None:
        """Replace the scene."""
        self.collision = self.collision.with_scene(scene)

    def receive(self, command: Command) -> None:
        """Take a command for the next steps, unless it is from before the last fault."""
        if command.epoch == self._epoch and command.time >= self._heard:
            self._command, self._heard = command, command.time

    def step(
        self,
        state: JointState | None,
        now: float,
        steady: float | None = None,
        trouble: Outcome | None = None,
    ) -> Window | None:
        """Return the window to send, if any, and renew `reference`.

        Args:
            state: the newest joint state, or none if nothing has come since the last step.
            now: the time on the arm's clock, in s.
            steady: the time on a clock that cannot jump or pause, if that is another one.
            trouble: a fault that only the caller can see, such as an inactive trajectory
                controller. It stops a motion, and none begins for as long as it is given.
        """
        steady = now if steady is None else steady
        clock = self._clock.check(now, steady)
        sensing = self._monitor.update(state, now)
        sensing = trouble or sensing
        if self._heard > now + SILENCE:
            # It was made before the clock went back, and would outrank every command to come.
            self._command = None
            self._heard = -np.inf
        if self._stream is None and self._is_hiccup(sensing, steady):
            self._publish(now, self.reference.ready)
            return None
        if self._stream and (fault := clock or sensing or self._supervise(self._stream, now)):
            self._latch(fault, now, steady)
        if self._stream is None:
            self._idle(clock or sensing, now, steady)
            if self._stream is None:
                return None
        return self._drive(self._stream, now, steady)

    def _is_hiccup(self, problem: Outcome | None, steady: float) -> bool:
        late = problem is not None and problem.code == Code.JOINT_STATES_LOST
        return late and steady - self._sound < HICCUP

    def _idle(self, problem: Outcome | None, now: float, steady: float) -> None:
        """Say whether a motion could begin, and begin it if a command asks for one."""
        if problem is None:
            self._sound = steady
        elif problem.code == Code.CONTROLLER_LOST:
            problem = None
        if problem is not None:
            self._command, self._heard = None, -np.inf
        settled = steady >= self._quiet_until
        if settled and problem is None and not self._monitor.still:
            problem = Outcome(Code.TRACKING_ERROR, "The arm is moving, though not by our command.")
        ready = settled and problem is None
        self._fault = problem if settled and problem else self._fault
        settings = self.settings
        if ready and (self._wish(now) is not None or self._holds_up):
            self._holds_up = settings.gravity_feedforward
            feedforward = settings.gravity_feedforward, settings.rotor_feedforward
            robot, position = self.collision.robot, self._monitor.position
            self._stream = Stream(robot, position, now, self.period, *feedforward)
        self._publish(now, ready)

    def _wish(self, now: float) -> Command | None:
        """Return the command if it is fresh and asks for motion."""
        command = self._command
        fresh = command is not None and abs(now - command.time) <= FRESH
        return command if command and fresh and np.count_nonzero(command.velocity) else None

    def _drive(self, stream: Stream, now: float, steady: float) -> Window | None:
        if not stream.is_due(now):
            self._publish(now, ready=True)
            return None
        try:
            self._advance(stream, now)
        except GoalError as error:
            self._latch(Outcome(error.code, str(error)), now, steady)
            self._publish(now, ready=False)
            return None
        wanted = self._command is not None and now - self._command.time <= SILENCE
        if now > stream.rest_time + LINGER and not (wanted or self.settings.gravity_feedforward):
            self._stream = None
        self._publish(now, ready=True)
        return stream.window(now)

    def _advance(self, stream: Stream, now: float) -> None:
        """Commit one period: the QP's answer if its tail is safe, else one of the old tail."""
        command, state = self._command, stream.at(stream.time)
        if command is None or now - command.time > FRESH:
            return stream.brake()
        if not np.count_nonzero(command.velocity) and (
            not command.tasks or np.abs(state[1]).max() < _CREEP
        ):
            return stream.brake()
        braking = stream.at(stream.time + self.period)[2]
        answer = self._solve(self._builder.build(state, braking, command, self.collision))
        for share in (1.0, 0.5) if answer is not None else ():
            acceleration = braking + share * (answer - braking)
            if stream.advance(acceleration, self.collision, command.clearance / 4, now):
                return None
        return stream.brake()

    def _solve(self, step: Step) -> Array | None:
        """Return the QP's answer. Failures are braked through for a moment, and then raised."""
        try:
            answer = self._qp.solve(step)
        except GoalError:
            self._failures += self.period
            if self._failures > _QP_PATIENCE:
                raise
            return None
        self._failures = max(self._failures - self.period / 4, 0.0)
        return answer

    def _supervise(self, stream: Stream, now: float) -> Outcome | None:
        """Return what is wrong with the commands, or with how the arm follows."""
        command, monitor = self._command, self._monitor
        if command and now - command.time > SILENCE and np.count_nonzero(command.velocity):
            message = f"Commands stopped coming for {SILENCE:g} s in mid-motion."
            return Outcome(Code.TASK_PRIORITY_LOST, message)
        error = np.abs(stream.at(monitor.time)[0] - monitor.position)
        if error.max() <= self.settings.max_tracking_error:
            return None
        if monitor.unchanged_since < monitor.time:
            message = "Joint states keep coming, but do not change while the arm should move."
            return Outcome(Code.JOINT_STATES_FROZEN, message)
        message = f"Joint {error.argmax() + 1} is {error.max():.3f} rad off its reference"
        advice = "look for a push, and check the payload and gravity_feedforward"
        return Outcome(Code.TRACKING_ERROR, f"{message}; {advice}.")

    def _latch(self, fault: Outcome, now: float, steady: float) -> None:
        """Fall silent until the tail has run out, and forget every command so far."""
        assert self._stream is not None
        self._quiet_until = steady + min(max(self._stream.rest_time - now, 0), 1) + LINGER
        self._stream, self._command, self._fault = None, None, fault
        # If the arm carries itself after all, each new try to hold it up would lift it further.
        self._holds_up &= fault.code != Code.TRACKING_ERROR
        self._epoch, self._heard, self._failures = self._epoch + 1, -np.inf, 0.0

    def _publish(self, now: float, ready: bool) -> None:
        stream, measured = self._stream, self._monitor.position
        if stream is None:
            moving, ahead, position, stop = False, measured, measured, measured
        else:
            state, stop = stream.at(stream.time), stream.rest_position
            moving, ahead, position = (
                stream.rest_time > now,
                look_ahead(state, self.period),
                state[0],
            )
        self.reference = Reference(
            now,
            self._epoch,
            ready,
            bool(moving),
            ahead,
            position,
            stop,
            measured,
            self._heard,
            self._fault,
            np.zeros(len(ahead)) if stream is None else state[1] + self.period * state[2],
            envelope=self.settings.envelope,
        )
