"""The `MoveTo` action in front of a planner."""

from collections.abc import Callable, Mapping
from typing import Any

from geodf_interfaces.action import MoveTo
from rclpy.action import ActionServer, CancelResponse
from rclpy.task import Future

from geodf_ros.codes import Code
from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.goal_handle import GoalHandle, refusal
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.goal_messages import goal_from_message
from geodf_ros.ros.runtime import GeodfNode


class GoalServer:
    """Accepts every goal, since a rejection could carry no reason, and ends each exactly once.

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
        self._node, self._planner, self._tasks, self._step = node, planner, tasks, step
        self._open: dict[bytes, tuple[Any, GoalHandle, Future]] = {}
        self._server = ActionServer(
            node,
            MoveTo,
            "geodf/move_to",
            self._execute,
            cancel_callback=self._on_cancel,
            result_timeout=10,
        )

    @property
    def pursuits(self) -> list[GoalHandle]:
        """The goals that have not been answered yet, oldest first."""
        return [pursuit for _, pursuit, _ in self._open.values()]

    def answer(self) -> None:
        """Send the results of goals that have ended."""
        for key, (_, pursuit, ended) in list(self._open.items()):
            if pursuit.outcome is not None:
                del self._open[key]
                ended.set_result(None)

    def send_feedback(self) -> None:
        """Tell each begun goal's client how it stands. Clients also take this as a sign of life."""
        for handle, pursuit, _ in self._open.values():
            if pursuit.measured is None:
                continue
            feedback = MoveTo.Feedback(distance=float(pursuit.distance))
            feedback.position_error, feedback.orientation_error = pursuit.errors()
            handle.publish_feedback(feedback)

    async def _execute(self, handle: Any) -> MoveTo.Result:
        result = MoveTo.Result()
        try:
            goal = goal_from_message(handle.request, self._tasks)
        except InputError as error:
            outcome = refusal(error)
        else:
            pursuit = await self._pursue(handle, self._planner.submit(goal))
            assert pursuit.outcome is not None
            outcome, result.duration = pursuit.outcome, float(pursuit.duration)
            result.position_error, result.orientation_error = pursuit.errors()
            result.length, result.line_length = pursuit.lengths()
        result.code, result.message = int(outcome.code), outcome.message
        if outcome.code == Code.REACHED:
            handle.succeed()
        elif handle.is_cancel_requested:
            handle.canceled()
        else:
            handle.abort()
        self._node.get_logger().info(f"{outcome.code.name}: {outcome.message}")
        return result

    async def _pursue(self, handle: Any, pursuit: GoalHandle) -> GoalHandle:
        ended = Future(executor=self._node.executor)
        self._open[bytes(handle.goal_id.uuid)] = handle, pursuit, ended
        if handle.is_cancel_requested:
            self._planner.cancel(pursuit)
        self._step()
        await ended
        return pursuit

    def _on_cancel(self, handle: Any) -> CancelResponse:
        if entry := self._open.get(bytes(handle.goal_id.uuid)):
            self._planner.cancel(entry[1])
            self._step()
        return CancelResponse.ACCEPT
