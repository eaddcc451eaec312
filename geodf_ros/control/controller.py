"""The controller: it turns commands into windows, and latches a stop on any fault."""

import secrets
from collections import deque
from collections.abc import Sequence

import numpy as np

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.control.constraints import look_ahead
from geodf_ros.control.joint_states import JointState, JointStateMonitor
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.control.stream import Stream
from geodf_ros.control.tracker import Tracker
from geodf_ros.control.window import ACCELERATION, KNOT_ROWS, POSITION, VELOCITY, Window
from geodf_ros.errors import GoalError
from geodf_ros.motion.clock import ClockWatch
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.timeouts import FRESH, HICCUP, LINGER, SILENCE

__all__ = ["Controller", "ControllerSettings"]

_MOST_EARLY = 32
"""How many commands wait for their scene: all that can be `FRESH` at the highest rate."""


class Controller:
    """Integrates the QP's answers into a reference, and sends it with a vetted braking tail.

    It holds limits, the safety envelope and collisions itself, and trusts nothing upstream. On a
    fault it falls silent, which leaves the arm on the last tail, and begins a new epoch.

    Args:
        collision: the robot's collision model, with the first scene.
        settings: which QP, how often, and what feed-forward.
        joint_names: the arm's joints as its driver names them; by default, the robot's own.
        scene_version: of the first scene. With none, commands are not held to any.

    Attributes:
        reference: the state after the latest `step`, for the planner.
    """

    def __init__(
        self,
        collision: CollisionModel,
        settings: ControllerSettings | None = None,
        joint_names: Sequence[str] | None = None,
        scene_version: int | None = None,
    ) -> None:
        self.collision = collision
        self._scene_version = scene_version
        self._early: deque[Command] = deque(maxlen=_MOST_EARLY)
        self.settings = settings or ControllerSettings()
        self.period = 1 / self.settings.rate
        robot = collision.loaded_robot
        self._tracker = Tracker(robot, self.settings)
        self._envelope = self.settings.envelope
        real_time = not self.settings.use_sim_time
        self._monitor = JointStateMonitor(joint_names or robot.joint_names, real_time)
        self._clock = ClockWatch(Code.CONTROLLER_LOST, real_time)
        self._holds_up = self.settings.gravity_feedforward
        self._stream: Stream | None = None
        self._command: Command | None = None
        self._fault: Outcome | None = None
        self._epoch = secrets.randbits(48)
        self._heard = -np.inf
        self._quiet_until = -np.inf
        self._sound = -np.inf
        self._publish(-np.inf, ready=False)

    @property
    def active(self) -> bool:
        """Whether it is sending windows, and so needs a `step` every period."""
        return self._stream is not None

    @property
    def deadline(self) -> float:
        """The time in s after which the arm brakes, for want of a `step` or of a new command."""
        if self._stream is None:
            return np.inf
        command = self._fresh_command(self.reference.time)
        if command is None or not command.velocity.any():
            return self._stream.deadline
        return min(self._stream.deadline, command.time + FRESH)

    def set_scene(self, scene: Scene, version: int | None = None) -> None:
        """Replace the scene, or raise an `InputError` and keep the old one.

        Args:
            scene: the mass of what is held there counts as payload.
            version: the planner's number for it. A command that names a later one has to wait.
        """
        before = self.collision.loaded_robot
        collision = self.collision.with_scene(scene)
        robot = collision.loaded_robot
        self.collision = collision
        self._scene_version = version
        self._take_early()
        if robot.payload != before.payload:
            self._tracker.carry(robot)
            if self._stream is not None:
                self._stream.robot = robot

    def receive(self, command: Command) -> None:
        """Take a command for the next steps, unless it holds a NaN or predates the last fault."""
        sound = np.isfinite(command.velocity.sum() + command.speed + command.clearance)
        if sound and command.epoch == self._epoch and command.time >= self._heard:
            self._heard = command.time
            self._early.append(command)
            self._take_early()

    def _take_early(self) -> None:
        """Follow the newest command whose scene is here. Without one the arm soon brakes."""
        version = self._scene_version
        while self._early and (version is None or self._early[0].scene_version <= version):
            self._command = self._early.popleft()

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
        # Two arms spoil the joint states, while an arm that is gone takes its controller with it.
        is_cause = trouble is not None and trouble.code == Code.ARM_CONTESTED
        sensing = trouble if is_cause else sensing or trouble
        if self._heard > now + SILENCE:
            # It was made before the clock went back, and would outrank every command to come.
            self._forget()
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
            self._forget()
        settled = steady >= self._quiet_until
        if settled and problem is None and not self._monitor.still:
            problem = Outcome(Code.TRACKING_ERROR, "The arm is moving, though not by our command.")
        ready = settled and problem is None
        if self.reference.ready and not ready and self.reference.epoch == self._epoch:
            self._epoch += 1  # a fault at rest, too, overtakes the goals that wait
            self._forget()
        self._fault = problem if settled and problem else self._fault
        settings = self.settings
        command = self._fresh_command(now)
        if ready and ((command and command.velocity.any()) or self._holds_up):
            self._holds_up = settings.gravity_feedforward
            feedforward = settings.gravity_feedforward, settings.rotor_feedforward
            robot = self.collision.loaded_robot
            self._stream = Stream(robot, self._monitor.position, now, self.period, *feedforward)
        self._publish(now, ready)

    def _fresh_command(self, now: float) -> Command | None:
        command = self._command
        return command if command and abs(now - command.time) <= FRESH else None

    def _drive(self, stream: Stream, now: float, steady: float) -> Window | None:
        if not stream.is_due(now):
            self._publish(now, ready=True)
            return None
        try:
            while stream.is_due(now):  # more than once after a late step, to make up the lead
                self._tracker.advance(stream, self._fresh_command(now), self.collision, now)
        except GoalError as error:
            self._latch(Outcome(error.code, str(error)), now, steady)
            self._publish(now, ready=False)
            return None
        wanted = self._command is not None and now - self._command.time <= SILENCE
        if now > stream.rest_time + LINGER and not (wanted or self.settings.gravity_feedforward):
            self._stream = None
        self._publish(now, ready=True)
        window = stream.window(now)
        return (
            window if self.settings.sends_efforts else window._replace(efforts=0 * window.efforts)
        )

    def _supervise(self, stream: Stream, now: float) -> Outcome | None:
        """Return what is wrong with the commands, or with how the arm follows."""
        command = self._early[-1] if self._early else self._command
        monitor = self._monitor
        if command and now - command.time > SILENCE and np.count_nonzero(command.velocity):
            message = f"Commands stopped coming for {SILENCE:g} s in mid-motion."
            return Outcome(Code.TASK_PRIORITY_LOST, message)
        error = np.abs(stream.at(monitor.time)[POSITION] - monitor.position)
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
        self._stream = None
        self._fault = fault
        # If the arm carries itself after all, each new try to hold it up would lift it further.
        self._holds_up &= fault.code != Code.TRACKING_ERROR
        self._epoch += 1
        self._tracker.reset()
        self._forget()

    def _forget(self) -> None:
        self._command = None
        self._early.clear()
        self._heard = -np.inf

    def _publish(self, now: float, ready: bool) -> None:
        stream = self._stream
        measured = self._monitor.position
        if stream is None:
            state = np.zeros((KNOT_ROWS, len(measured)))
            state[POSITION] = measured
        else:
            state = stream.at(stream.time)
        self.reference = Reference(
            time=now,
            epoch=self._epoch,
            ready=ready,
            moving=stream is not None and bool(stream.rest_time > now),
            ahead=look_ahead(state, self.period),
            position=state[POSITION],
            stop=measured if stream is None else stream.rest_position,
            measured=measured,
            heard=self._heard,
            fault=self._fault,
            velocity=state[VELOCITY] + self.period * state[ACCELERATION],
            slowed=self._tracker.governor.slowed if stream else "",
            envelope=self._envelope,
            scene_version=self._scene_version,
            qp=self.settings.controller,
            rate=self.settings.rate,
        )
