"""The planner: it takes goals, and turns the controller's reference into a desired velocity."""

from concurrent.futures import Executor

from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.errors import GeodfError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.motion.clock import ClockWatch
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import SILENCE, Command, Reference
from geodf_ros.planning.executor import GoalExecutor
from geodf_ros.planning.goal import Goal
from geodf_ros.planning.goal_handle import GoalHandle, refusal
from geodf_ros.planning.scene_monitor import SceneMonitor

READY_TIMEOUT = 2.0
"""How long in s a goal waits for the controller to be ready, as it is not just after a fault."""

_FIRST_ANSWER = 1.0
"""How long in s a goal's first command may take: a node that has just started is not yet found."""

_CANCELLED = Outcome(Code.CANCELLED, "The goal was cancelled.")
_REPLACED = Outcome(Code.REPLACED, "A newer goal took over.")
_NO_CONTROLLER = Outcome(Code.CONTROLLER_LOST, "The controller node is silent or was restarted.")
_NO_TASK_PRIORITY = Outcome(Code.TASK_PRIORITY_LOST, "Task priority passes no commands on.")


class Planner:
    """Pursues one goal at a time. A new goal takes over, unless it is refused.

    Args:
        field: the distance field, with its robot and metric.
        collision: the robot's collision model, with the first scene.
        settings: speed, margins and budgets.
        executor: where routes are searched, beside the loop; without one `step` waits for them.
        task_field: a task-space field to follow for the goals that it was trained for.
    """

    def __init__(
        self,
        field: DistanceField,
        collision: CollisionModel,
        settings: Settings | None = None,
        executor: Executor | None = None,
        task_field: TaskField | None = None,
    ) -> None:
        self.field, self.settings = field, settings or Settings()
        self._executor, self._task_field = executor, task_field
        self._monitor = SceneMonitor(collision)
        self._clock = ClockWatch(Code.PLANNER_LOST)
        self._waiting: GoalHandle | None = None
        self._active: GoalExecutor | None = None
        self._waited = self._departed = 0.0

    @property
    def scene(self) -> Scene:
        """The scene, with obstacles' velocities; a new object whenever it has changed."""
        return self._monitor.everything.scene

    @property
    def busy(self) -> bool:
        """Whether a goal has yet to end."""
        return self._waiting is not None or self._active is not None

    def set_scene(self, scene: Scene, now: float) -> None:
        """Replace the scene, also in mid-motion. If that raises, the scene stays as it was."""
        self._monitor.update(scene, now)

    def submit(self, goal: Goal) -> GoalHandle:
        """Hand over a goal, which the next `step` takes up; watch the result for its outcome."""
        if self._waiting is not None:
            self._waiting.end(_REPLACED)
        if not self.busy:
            self._clock = ClockWatch(Code.PLANNER_LOST)
        self._waiting, self._waited = GoalHandle(goal, self.field.metric), -1.0
        return self._waiting

    def cancel(self, pursuit: GoalHandle) -> None:
        """Brake, and end that goal when the arm rests."""
        if pursuit is self._waiting:
            pursuit.end(_CANCELLED)
            self._waiting = None
        elif self._active is not None and pursuit is self._active.handle:
            self._active.stop(_CANCELLED)

    def abort(self, outcome: Outcome) -> None:
        """End every goal at once. Without commands, the controller brakes."""
        if self._waiting is not None:
            self._waiting.end(outcome)
        self._waiting = None
        self._drop(outcome)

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
        self._monitor.expire(now)
        trouble = self._clock.check(max(now, reference.time) if reference else now, steady)
        if self._active is not None and (trouble := trouble or self._fault(reference, now)):
            self._drop(trouble)
        if self._waiting is not None:
            self._depart(self._waiting, reference, now, steady)
        if self._active is None or reference is None:
            return None
        pursuit = self._active.handle
        pursuit.measured, pursuit.duration = reference.measured, now - self._departed
        pursuit.record(reference.position)
        command = self._active.step(reference, now)
        if pursuit.outcome is not None:
            self._active = None
        return command

    def _fault(self, reference: Reference | None, now: float) -> Outcome | None:
        """Return why the active cannot go on, if it cannot."""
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

    def _depart(
        self, pursuit: GoalHandle, reference: Reference | None, now: float, steady: float
    ) -> None:
        """Begin the waiting goal if the controller is ready, or refuse it."""
        self._waited = steady if self._waited < 0 else self._waited
        alive = reference is not None and abs(now - reference.time) <= SILENCE
        if reference is not None and alive and reference.ready:
            helpers = self._task_field, self._monitor, self.settings, self._executor
            try:
                active = GoalExecutor(pursuit, reference, self.field, *helpers)
            except GeodfError as error:
                pursuit.end(refusal(error))
            else:
                self._drop(_REPLACED)
                self._active, self._departed = active, now
                self._clock = ClockWatch(Code.PLANNER_LOST)
        elif steady - self._waited < READY_TIMEOUT:
            return
        else:
            pursuit.end((reference.fault if reference and alive else None) or _NO_CONTROLLER)
        self._waiting = None

    def _drop(self, outcome: Outcome) -> None:
        if self._active is not None:
            self._active.stop(outcome)
            self._active.handle.end(outcome)
        self._active = None
