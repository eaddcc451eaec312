"""The planner: it takes goals, and turns the controller's reference into a desired velocity."""

import logging
from collections.abc import Callable
from concurrent.futures import Executor, Future
from threading import Event
from typing import NamedTuple

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.errors import GeodfError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.frames import FramePending, Frames
from geodf_ros.motion.clock import ClockWatch
from geodf_ros.motion.gripper import Gripper
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import SILENCE, Command, Reference
from geodf_ros.planning import moves  # noqa: F401  (importing the kinds registers them)
from geodf_ros.planning.execution.executor import GoalExecutor
from geodf_ros.planning.execution.goal_handle import GoalHandle, refusal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Context, Move, move_for
from geodf_ros.planning.scene.editor import SceneEditor
from geodf_ros.planning.scene.hand_monitor import HandMonitor
from geodf_ros.planning.scene.monitor import SceneMonitor

READY_TIMEOUT = 2.0
"""How long in s a goal waits for the controller to be ready, as it is not just after a fault."""

_FIRST_ANSWER = 1.0
"""How long in s a goal's first command may take: a node that has just started is not yet found."""

_CANCELLED = Outcome(Code.CANCELLED, "The goal was cancelled.")
_REPLACED = Outcome(Code.REPLACED, "A newer goal took over.")
_NO_CONTROLLER = Outcome(Code.CONTROLLER_LOST, "The controller node is silent or was restarted.")
_NO_TASK_PRIORITY = Outcome(Code.TASK_PRIORITY_LOST, "Task priority passes no commands on.")


class _Intake(NamedTuple):
    """A goal whose move is being made, and the epoch in which it came."""

    handle: GoalHandle
    move: "Future[Move]"
    abandoned: Event
    slow: bool
    epoch: int


class Planner:
    """Pursues one goal at a time. A new goal takes over, unless it is refused.

    A goal first waits for the controller to be ready. Then it is taken in, which is where IK is
    solved and a program is checked, while the goal before it goes on. Then it is active.

    Args:
        field: the distance field, with its robot and metric.
        collision: the robot's collision model, with the first scene.
        settings: speed, margins and budgets.
        executor: where IK and searches run, beside the loop; without one `step` waits for them.
            It needs two workers, or a new goal waits for the last one's search.
        task_field: a task-space field to follow for the goals that it was trained for.
        gripper: the hand's driver. None is an ideal hand, which is for planning only.
        frames: where named frames are; by default the arm's links and `world`.

    Attributes:
        monitor: keeps the scene.
        blocked: while this is set no goal moves the arm, and each ends with it.
        awaited: while this is set no new goal begins, and one that waits too long ends with it.
        patience: how long that is, in s.
        wake: called from another thread when slow work is done, and a `step` would use it.
    """

    def __init__(
        self,
        field: DistanceField,
        collision: CollisionModel,
        settings: Settings | None = None,
        executor: Executor | None = None,
        task_field: TaskField | None = None,
        gripper: Gripper | None = None,
        frames: Frames | None = None,
    ) -> None:
        self.field = field
        self.settings = settings or Settings()
        self.monitor = SceneMonitor(collision, frames)
        self.blocked: Outcome | None = None
        self.awaited: Outcome | None = None
        self.patience = READY_TIMEOUT
        self.wake: Callable[[], object] | None = None
        self._executor = executor
        self._task_field = task_field
        self._editor = SceneEditor(self.monitor)
        self._hand = HandMonitor(self.monitor, self._editor, gripper)
        self._clock = ClockWatch(Code.PLANNER_LOST)
        self._waiting: GoalHandle | None = None
        self._intake: _Intake | None = None
        self._active: GoalExecutor | None = None
        self._waiting_since: float | None = None
        self._departed = 0.0

    @property
    def scene(self) -> Scene:
        """The scene, with obstacles' velocities; a new object whenever it has changed."""
        return self.monitor.everything.scene

    @property
    def frames(self) -> Frames:
        """Where named frames are."""
        return self.monitor.frames

    @property
    def gripper(self) -> Gripper | None:
        """The hand's driver, which may be replaced between goals."""
        return self._hand.gripper

    @gripper.setter
    def gripper(self, gripper: Gripper | None) -> None:
        self._hand.gripper = gripper

    @property
    def busy(self) -> bool:
        """Whether a goal has yet to end."""
        return any(stage is not None for stage in (self._waiting, self._intake, self._active))

    def set_scene(self, scene: Scene, now: float) -> None:
        """Replace the scene, also in mid-motion. If that raises, the scene stays as it was."""
        self.monitor.update(scene, now)

    def submit(self, goal: Request) -> GoalHandle:
        """Hand over a goal, step or program for the next `step`; the handle gets its outcome."""
        if self._waiting is not None:
            self._waiting.end(_REPLACED)
        # A quick intake is left to finish, or in a fast stream of goals none would ever begin.
        if self._intake is not None and self._intake.slow:
            self._drop_intake(_REPLACED)
        if not self.busy:
            self._clock = ClockWatch(Code.PLANNER_LOST)
        self._waiting = GoalHandle(goal, self.field.metric, self.field.robot)
        self._waiting_since = None
        return self._waiting

    def cancel(self, pursuit: GoalHandle) -> None:
        """Brake, and end that goal when the arm rests."""
        if pursuit is self._waiting:
            self._drop_waiting(_CANCELLED)
        elif self._intake is not None and pursuit is self._intake.handle:
            self._drop_intake(_CANCELLED)
        elif self._active is not None and pursuit is self._active.handle:
            self._active.stop(_CANCELLED)

    def abort(self, outcome: Outcome) -> None:
        """End every goal at once. Without commands, the controller brakes."""
        self._drop_waiting(outcome)
        self._drop_intake(outcome)
        self._drop_active(outcome)

    def step(
        self, reference: Reference | None, now: float, steady: float | None = None
    ) -> Command | None:
        """Return the command for the newest reference, or nothing while there is no goal.

        Args:
            reference: the newest that has arrived, however old.
            now: the time on the arm's clock, in s.
            steady: the time on a clock that cannot jump or pause, if that is another one.
        """
        steady = now if steady is None else steady
        self.monitor.observe(reference, now)
        dropped = None if reference is None else self._hand.observe(reference.position)
        trouble = self._clock.check(max(now, reference.time) if reference else now, steady)
        if self._active is not None and (trouble := trouble or self._fault(reference, now)):
            self._drop_active(trouble)
        if hindrance := dropped or self.blocked:
            self._drop_intake(hindrance)
            if self._active is not None:
                self._active.stop(hindrance)
        self._take_over(reference, now)
        if self._waiting is not None and self._intake is None:
            self._take_in(self._waiting, reference, now, steady)
            self._take_over(reference, now)
        if self._active is None or reference is None:
            return None
        handle = self._active.handle
        handle.measured = reference.measured
        handle.duration = now - self._departed
        handle.record(reference.position)
        command = self._active.step(reference, now)
        if handle.outcome is not None:
            self._active = None
        return command

    def _fault(self, reference: Reference | None, now: float) -> Outcome | None:
        """Return why the active goal cannot go on, if it cannot."""
        assert self._active is not None
        # At rest the controller reports less often, and its silence endangers nothing.
        if reference is None or now - reference.time > SILENCE * (1 if reference.moving else 2):
            return _NO_CONTROLLER
        if reference.epoch != self._active.epoch or not reference.ready:
            return reference.fault or _NO_CONTROLLER
        patience = 2 * SILENCE if reference.heard >= self._departed else _FIRST_ANSWER
        if reference.time - max(reference.heard, self._departed) > patience:
            return _NO_TASK_PRIORITY
        return None

    def _take_in(
        self, handle: GoalHandle, reference: Reference | None, now: float, steady: float
    ) -> None:
        """Begin to make the waiting goal's move if all is ready, or give up waiting."""
        self._waiting_since = steady if self._waiting_since is None else self._waiting_since
        if reference is None or abs(now - reference.time) > SILENCE:
            hindrance: Outcome | None = _NO_CONTROLLER
        else:
            unready = None if reference.ready else reference.fault or _NO_CONTROLLER
            hindrance = unready or self.blocked or self.awaited
        if hindrance is not None:
            if steady - self._waiting_since >= self.patience:
                self._drop_waiting(hindrance)
            return
        assert reference is not None
        if self._hand.busy:  # what the hand will hold decides what is free
            return
        try:
            self._intake = self._begin_intake(handle, reference)
            self._waiting = None
        except FramePending:
            return
        except Exception as error:
            self._drop_waiting(_blame(error))

    def _begin_intake(self, handle: GoalHandle, reference: Reference) -> _Intake:
        kind = move_for(handle.goal)
        request = handle.goal.located(self.frames, None if kind.slow else reference.position)
        context = Context(
            self.field,
            self.settings,
            self.monitor,
            self._editor,
            self._hand,
            Event(),
            self._task_field,
            self._executor,
            self.wake,
            reference.envelope,
        )
        # With the arm at rest nothing waits for the loop, and IK on it starts the motion sooner.
        needs_ik = getattr(request, "position", None) is not None
        beside = kind.slow or (needs_ik and self._active is not None)
        move = context.run(kind, request, handle, context, reference, beside=beside)
        return _Intake(handle, move, context.abandoned, kind.slow, reference.epoch)

    def _take_over(self, reference: Reference | None, now: float) -> None:
        """Let a move that has been made replace the active one, or report its refusal."""
        intake = self._intake
        if intake is None or reference is None or not intake.move.done():
            return
        if (error := intake.move.exception()) is not None:
            self._drop_intake(_blame(error))
        elif reference.epoch != intake.epoch:  # nothing resumes by itself after a fault
            self._drop_intake(reference.fault or _NO_CONTROLLER)
        else:
            self._drop_active(_REPLACED)
            self._active = GoalExecutor(intake.move.result(), reference)
            self._intake = None
            self._departed = now
            self._clock = ClockWatch(Code.PLANNER_LOST)

    def _drop_waiting(self, outcome: Outcome) -> None:
        if self._waiting is not None:
            self._waiting.end(outcome)
        self._waiting = None

    def _drop_intake(self, outcome: Outcome) -> None:
        if self._intake is not None:
            self._intake.abandoned.set()
            self._intake.handle.end(outcome)
        self._intake = None

    def _drop_active(self, outcome: Outcome) -> None:
        active = self._active
        self._active = None
        if active is not None:
            active.drop(outcome)


def _blame(error: BaseException) -> Outcome:
    """Return the outcome of a goal whose intake raised. A user's task may raise anything."""
    if isinstance(error, GeodfError):
        return refusal(error)
    logging.getLogger(__name__).error("A goal could not be taken in.", exc_info=error)
    return Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}.")
