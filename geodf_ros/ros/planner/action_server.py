"""The server's end of any action that gives the planner a goal."""

import time
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from rclpy.action import ActionServer, CancelResponse
from rclpy.task import Future

from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError
from geodf_ros.planning.execution.goal_handle import GoalHandle, refusal
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import ACTION_QUEUES, GeodfNode
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.ros.planner.request_thread import request_thread

_KEPT = 10
"""Seconds for which a result can be fetched. Each status message lists every goal that is kept."""

_IN_TRANSIT = 1.0
"""For how many seconds after a fault a goal's own stamp is believed: its clock may be another."""


@dataclass
class _Request:
    """A client's goal, the planner's handle of it, and the outcome that is to be sent."""

    client: Any
    received: float
    answered: Future
    handle: GoalHandle | None = None
    outcome: Outcome | None = None


class PlannerAction(PlannerPart, ABC):
    """Accepts every goal, since a rejection could carry no reason, and ends each exactly once.

    `read` and `fill_result` run on the `RequestThread`, and all else on the loop's.

    Args:
        node: where the action lives.
        kind: the action's type, whose result has a `code` and a `message`.
        name: the action's name.
        planner: who gets the goals.
        step: steps the planner; a new goal or a cancel does not wait for the next period.
    """

    def __init__(
        self, node: GeodfNode, kind: Any, name: str, planner: Planner, step: Callable[[], object]
    ) -> None:
        self._node = node
        self._kind = kind
        self._planner = planner
        self._step = step
        self._open: dict[bytes, _Request] = {}
        self._fault = planner.last_fault
        self._fault_time = 0.0
        self._requests = request_thread(node)
        self._server = ActionServer(
            self._requests.node,
            kind,
            name,
            self._execute,
            cancel_callback=self._on_cancel,
            result_timeout=_KEPT,
            **ACTION_QUEUES,
        )

    @abstractmethod
    def submit(self, message: Any) -> GoalHandle:
        """Give the action's goal to the planner, or raise a `GeodfError` to refuse it."""

    @abstractmethod
    def feedback(self, handle: GoalHandle) -> Any:
        """Return the action's feedback for a goal that has begun."""

    def read(self, message: Any) -> Callable[[], GoalHandle]:
        """Do what takes long and needs no planner, and return what submits the goal."""
        return partial(self.submit, message)

    def cancel(self, handle: GoalHandle) -> None:
        """Pass on a client's cancel."""
        self._planner.cancel(handle)

    def fill_result(self, result: Any, handle: GoalHandle) -> None:
        """Set the result's fields, other than `code` and `message`."""

    @property
    def handles(self) -> list[GoalHandle]:
        """The planner's handles of the goals that have not been answered yet, oldest first."""
        return [request.handle for request in self._open.values() if request.handle is not None]

    def after_step(self) -> None:
        """Send the results of goals that have ended."""
        if self._planner.last_fault is not self._fault:
            self._fault = self._planner.last_fault
            self._fault_time = time.time()
        for key, request in list(self._open.items()):
            if request.outcome is None and request.handle is not None:
                request.outcome = request.handle.outcome
            if request.outcome is not None:
                del self._open[key]
                self._requests.resume(request.answered)

    def watch(self) -> None:
        """Tell each begun goal's client how it stands."""
        for request in self._open.values():
            if request.handle is not None and request.handle.measured is not None:
                request.client.publish_feedback(self.feedback(request.handle))

    async def _execute(self, client: Any) -> Any:
        request = _Request(client, time.time(), Future(executor=self._requests.node.executor))
        try:
            submit = self.read(client.request)
        except Exception as error:
            request.outcome = self._blame(error)
        else:
            self._requests.to_loop(partial(self._begin, request, submit))
            await request.answered
        return self._conclude(request)

    def _begin(self, request: _Request, submit: Callable[[], GoalHandle]) -> None:
        self._open[bytes(request.client.goal_id.uuid)] = request
        try:
            request.outcome = self._fault_since(request)
            if request.outcome is None:
                request.handle = submit()
                if request.client.is_cancel_requested:
                    self.cancel(request.handle)
        except Exception as error:
            request.outcome = self._blame(error)
        self._step()

    def _fault_since(self, request: _Request) -> Outcome | None:
        """Return the fault that has overtaken a goal on its way here, if one has."""
        message = request.client.request
        stamp = getattr(message, "sent", None)
        sent = request.received
        if stamp is not None and stamp.sec and sent - self._fault_time < _IN_TRANSIT:
            sent = min(sent, stamp.sec + stamp.nanosec / 1e9)
        moves = not getattr(message, "plan_only", False)
        return self._fault if moves and sent < self._fault_time <= time.time() else None

    def _conclude(self, request: _Request) -> Any:
        result = self._kind.Result()
        outcome = request.outcome
        assert outcome is not None
        try:
            if request.handle is not None:
                self.fill_result(result, request.handle)
        except Exception as error:
            failure = self._blame(error)
            outcome = failure if outcome.code == Code.REACHED else outcome
        result.code = int(outcome.code)
        result.message = outcome.message
        if outcome.code == Code.REACHED:
            request.client.succeed()
        elif request.client.is_cancel_requested:
            request.client.canceled()
        else:
            request.client.abort()
        self._node.get_logger().info(f"{outcome.code.name}: {outcome.message}")
        return result

    def _blame(self, error: Exception) -> Outcome:
        """Return the outcome of an exception. Left to rclpy, it would be code 0: `REACHED`."""
        if isinstance(error, GeodfError):
            return refusal(error)
        self._node.get_logger().error(traceback.format_exc())
        return Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}.")

    def _on_cancel(self, client: Any) -> CancelResponse:
        self._requests.to_loop(partial(self._pass_on_cancel, bytes(client.goal_id.uuid)))
        return CancelResponse.ACCEPT

    def _pass_on_cancel(self, key: bytes) -> None:
        request = self._open.get(key)
        if request is not None and request.handle is not None:
            self.cancel(request.handle)
            self._step()
