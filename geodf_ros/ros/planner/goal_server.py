"""The `MoveTo` action in front of a planner."""

from collections.abc import Callable, Mapping
from functools import partial

from geodf_interfaces.action import MoveTo
from trajectory_msgs.msg import JointTrajectory

from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.messages.goals import goal_from_message
from geodf_ros.ros.messages.topics import MOVE_ACTION, PLANNED_TOPIC
from geodf_ros.ros.planner.action_server import PlannerAction
from geodf_ros.ros.planner.dry_run import DryRuns, motion_to_message, rows_to_send


class GoalServer(PlannerAction):
    """Serves geodf/move_to.

    Args:
        node: where the action lives.
        planner: who gets the goals.
        tasks: the user's own task classes, by name.
        step: steps the planner; a new goal or a cancel does not wait for the next period.
        dry_runs: who gets the goals that are only to be planned.

    Attributes:
        planned: the handle of the newest such goal that has been answered.
    """

    def __init__(
        self,
        node: GeodfNode,
        planner: Planner,
        tasks: Mapping[str, type[Task]],
        step: Callable[[], object],
        dry_runs: DryRuns | None = None,
    ) -> None:
        super().__init__(node, MoveTo, MOVE_ACTION, planner, step)
        self.planned: GoalHandle | None = None
        self._tasks = tasks
        self._dry_runs = dry_runs
        self._trajectories = node.create_publisher(JointTrajectory, PLANNED_TOPIC, LATCHED)

    def submit(self, message: MoveTo.Goal) -> GoalHandle:
        """Give the goal to the planner, or have it planned without moving."""
        return self.read(message)()

    def read(self, message: MoveTo.Goal) -> Callable[[], GoalHandle]:
        """Check the message, and return what submits its goal."""
        goal = goal_from_message(message, self._tasks, self._node.timeline.seconds_or_none)
        if message.plan_only and self._dry_runs is not None:
            return partial(self._dry_runs.submit, goal, message.start)
        if message.plan_only or message.start:
            raise InputError("a start goes with plan_only; the arm moves from where it is")
        return partial(self._planner.submit, goal)

    def cancel(self, handle: GoalHandle) -> None:
        """Cancel a goal, whoever has it."""
        super().cancel(handle)
        if self._dry_runs is not None:
            self._dry_runs.cancel(handle)

    def feedback(self, handle: GoalHandle) -> MoveTo.Feedback:
        """Return the step, the distance that remains, and the measured errors."""
        feedback = MoveTo.Feedback(
            distance=float(handle.distance),
            step=handle.step,
            steps=handle.steps,
            activity=handle.activity,
        )
        feedback.position_error, feedback.orientation_error = handle.errors()
        return feedback

    def fill_result(self, result: MoveTo.Result, handle: GoalHandle) -> None:
        """Set the measured errors, the duration and the lengths."""
        if handle.motion is not None:
            for q in handle.motion.positions[rows_to_send(handle.motion)]:
                handle.record(q)
        result.duration = float(handle.duration)
        result.position_error, result.orientation_error = handle.errors()
        result.length, result.line_length = handle.lengths()
        result.first_motion_time = float(handle.first_motion_time or 0)
        result.step = handle.step
        if handle.motion is not None and handle.motion.reached:
            names = assembly.driver_joint_names(self._planner.field.robot, self._node.values)
            result.trajectory, result.step_ends = motion_to_message(handle.motion, names)
            self._trajectories.publish(result.trajectory)
            self.planned = handle

    # The names of the first release.
    pursuits = PlannerAction.handles
    answer = PlannerAction.after_step
    send_feedback = PlannerAction.watch
