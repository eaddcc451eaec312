"""The `MoveTo` action in front of a planner."""

from collections.abc import Callable, Mapping

from geodf_interfaces.action import MoveTo

from geodf_ros.motion.tasks import Task
from geodf_ros.planning.goal_handle import GoalHandle
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.action_server import PlannerAction
from geodf_ros.ros.goal_messages import goal_from_message
from geodf_ros.ros.runtime import GeodfNode


class GoalServer(PlannerAction):
    """Serves geodf/move_to.

    Args:
        node: where the action lives.
        planner: who gets the goals.
        tasks: the user's own task classes, by name.
        step: steps the planner; a new goal or a cancel does not wait for the next period.
    """

    def __init__(
        self,
        node: GeodfNode,
        planner: Planner,
        tasks: Mapping[str, type[Task]],
        step: Callable[[], None],
    ) -> None:
        super().__init__(node, MoveTo, "geodf/move_to", planner, step)
        self._tasks = tasks

    def submit(self, message: MoveTo.Goal) -> GoalHandle:
        """Give the goal to the planner."""
        return self._planner.submit(goal_from_message(message, self._tasks))

    def feedback(self, handle: GoalHandle) -> MoveTo.Feedback:
        """Return the distance that remains, and the measured errors."""
        feedback = MoveTo.Feedback(distance=float(handle.distance))
        feedback.position_error, feedback.orientation_error = handle.errors()
        return feedback

    def fill_result(self, result: MoveTo.Result, handle: GoalHandle) -> None:
        """Set the measured errors, the duration and the lengths."""
        result.duration = float(handle.duration)
        result.position_error, result.orientation_error = handle.errors()
        result.length, result.line_length = handle.lengths()

    # The names of the first release.
    pursuits = PlannerAction.handles
    answer = PlannerAction.after_step
    send_feedback = PlannerAction.watch
