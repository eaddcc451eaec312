"""The planner: it takes goals, and turns the controller's reference into a desired velocity."""

from collections.abc import Callable
from concurrent.futures import Executor

from geodf_ros.codes import Outcome
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.frames import Frames
from geodf_ros.jobs import CancelFlag
from geodf_ros.motion.gripper import Gripper
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning import moves  # noqa: F401  (importing the kinds registers them)
from geodf_ros.planning.execution.executor import GoalExecutor
from geodf_ros.planning.execution.goal_handle import CANCELLED, REPLACED, GoalHandle
from geodf_ros.planning.execution.intake import Intake
from geodf_ros.planning.execution.loop_watch import LoopWatch
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Context
from geodf_ros.planning.scene.editor import SceneEditor
from geodf_ros.planning.scene.hand_monitor import HandMonitor
from geodf_ros.planning.scene.monitor import SceneMonitor

READY_TIMEOUT = 2.0
"""How long in s a goal waits for the controller to be ready, as it is not just after a fault."""


class Planner:
    """Runs one goal at a time. A new goal takes over, unless it is refused.

    `Intake` has a goal while it waits and is checked, and a `GoalExecutor` from then on. A fault
    ends every goal that was sent before it, in whichever phase.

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
        last_fault: the newest fault that has ended a running goal; a new object for each.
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
        self.last_fault: Outcome | None = None
        self._executor = executor
        self._task_field = task_field
        self._hand = HandMonitor(self.monitor, SceneEditor(self.monitor), gripper)
        self._loop = LoopWatch()
        self._intake = Intake()
        self._active: GoalExecutor | None = None
        self._has_been_ready = False
        self._was_blocked = False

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
        return bool(self._intake) or self._active is not None

    @property
    def hindrance(self) -> Outcome | None:
        """Why no goal could begin at the last step, if none could."""
        return self._loop.hindrance() or self.awaited or self._hand.doubt or self.blocked

    def set_scene(self, scene: Scene, now: float) -> None:
        """Replace the scene, also in mid-motion. If that raises, the scene stays as it was."""
        self.monitor.update(scene, now)

    def submit(self, goal: Request) -> GoalHandle:
        """Hand over a goal, step or program for the next `step`; the handle gets its outcome."""
        handle = GoalHandle(goal, self.field.metric, self.field.robot)
        self._intake.add(handle, self._epoch)
        return handle

    def cancel(self, pursuit: GoalHandle) -> None:
        """Brake, and end the goal of that handle when the arm rests."""
        self._intake.cancel(pursuit)
        if self._active is not None and pursuit is self._active.handle:
            self._active.stop(CANCELLED)

    def abort(self, outcome: Outcome) -> None:
        """End every goal at once. Without commands, the controller brakes."""
        self._intake.end_all(outcome)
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
        self._watch_hand(reference)
        self._loop.observe(reference, self.monitor.world.version, now, steady)
        self._watch_loop()
        hindrance = self.hindrance
        self._has_been_ready |= self._loop.hindrance() is None and self.awaited is None
        self._intake.review(self._epoch, self._loop.fault_since)
        self._intake.hinder(hindrance, steady, self.patience)
        if reference is None:
            return None
        if hindrance is None and not self._hand.busy:  # what it will hold decides what is free
            self._take_in(reference)
        return None if self._active is None else self._run(self._active, reference, now)

    @property
    def _epoch(self) -> int | None:
        """The epoch of a goal that is sent now. While the nodes still start, it has none yet."""
        return self._loop.sound_epoch if self._has_been_ready else None

    def _watch_hand(self, reference: Reference | None) -> None:
        was_busy = self._hand.busy
        is_known = reference is not None and reference.ready
        if news := self._hand.observe(reference.position if reference and is_known else None):
            self._stop_all(news)
        elif was_busy and (lost := self._hand.lost):
            self._intake.end_all(lost)  # the step that gave the command reports it by itself

    def _watch_loop(self) -> None:
        if self._active is not None and (fault := self._loop.fault_in_motion(self._active.epoch)):
            self.last_fault = Outcome(*fault)
            self.abort(fault)
        if self.blocked is not None and self._has_been_ready and not self._was_blocked:
            self._stop_all(self.blocked)
        self._was_blocked = self.blocked is not None

    def _take_in(self, reference: Reference) -> None:
        """Check goals for as long as that takes no time, and let one that passes take over."""

        def make_context() -> Context:
            editor = SceneEditor(self.monitor)
            means = self.field, self.settings, self.monitor, editor, self._hand, CancelFlag()
            return Context(*means, self._task_field, self._executor, self.wake, reference.envelope)

        while True:
            if (move := self._intake.take_accepted()) is not None:
                self._loop.depart(from_rest=self._active is None)
                self._drop_active(REPLACED)
                self._active = GoalExecutor(move, reference)
            if not self._intake.check_newest(make_context, reference, self._active is not None):
                return

    def _run(self, active: GoalExecutor, reference: Reference, now: float) -> Command:
        known = active.ending
        command = active.step(reference, now)
        ending = active.ending
        if ending is not None and ending is not known and ending.code.is_fault:
            self._intake.end_all(ending)
        if active.handle.outcome is not None:
            self._active = None
        return command

    def _stop_all(self, fault: Outcome) -> None:
        """End the goals that have not begun, and brake the one that has."""
        self._intake.end_all(fault)
        if self._active is not None:
            self._active.stop(fault)

    def _drop_active(self, outcome: Outcome) -> None:
        active = self._active
        self._active = None
        if active is not None:
            active.drop(outcome)
