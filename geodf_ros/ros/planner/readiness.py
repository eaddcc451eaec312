"""Whether the loop is closed: a command that goes out comes back as `heard` in the reference.

Nodes that have just started can take seconds to find each other, though all are listed, and one
that has been killed stays listed. So only an echo counts.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.task import Future
from std_srvs.srv import Trigger

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.loop_watch import NO_TASK_PRIORITY
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.messages.topics import READY_SERVICE
from geodf_ros.ros.planner.part import PlannerPart

ECHO_PATIENCE = 0.5
"""For how many seconds a question waits for its echo."""

_SCENE_ON_ITS_WAY = Outcome(Code.CONTROLLER_LOST, "The scene has yet to reach all three nodes.")

_SAME_TIME = 1e-6


@dataclass(eq=False)
class _Question:
    """A request, with the arm's time then, and its deadline on the steady clock.

    `version` is the scene's when the loop was first found closed. An earlier one might be that of
    a planner that has yet to take up the kept scene.
    """

    answer: Future
    time: float
    deadline: float
    version: int | None = None


class Readiness(PlannerPart):
    """Holds goals back until this planner has been heard, and serves geodf/is_ready.

    Make it last: a client that has found this service has then found all the others.

    Args:
        node: the planner's.
        planner: says what else holds goals back.
        step: steps the planner.
        is_kept: whether the other two nodes have a version of the scene, so that a restart is safe.
    """

    def __init__(
        self,
        node: GeodfNode,
        planner: Planner,
        step: Callable[[], object],
        is_kept: Callable[[int], bool],
    ) -> None:
        self._is_kept = is_kept
        self._node = node
        self._planner = planner
        self._step = step
        self._reference: Reference | None = None
        self._first_seen = np.inf
        self._questions: list[_Question] = []
        group = ReentrantCallbackGroup()
        node.create_service(Trigger, READY_SERVICE, self._serve, callback_group=group)

    def before_step(self, reference: Reference | None) -> None:
        """What the controller had heard before it was first seen came from an earlier planner."""
        self._reference = reference
        if reference is not None:
            self._first_seen = min(self._first_seen, reference.time)

    def hindrance(self) -> Outcome | None:
        """Report that none of this planner's commands has come through."""
        return None if self._has_heard(self._first_seen) else NO_TASK_PRIORITY

    def greeting(self) -> Command | None:
        """Return a command to stand still, if an echo is wanted."""
        reference = self._reference
        if reference is None or not reference.ready or not (self._questions or self.hindrance()):
            return None
        dof = len(reference.ahead)
        settings = self._planner.settings
        return Command(
            time=self._node.timeline.now(),
            epoch=reference.epoch,
            ahead=reference.ahead,
            velocity=np.zeros(dof),
            weight=np.eye(dof),
            speed=settings.speed,
            clearance=settings.safety_margin / 2,
            tasks=(),
        )

    def after_step(self) -> None:
        """Answer the questions whose echo has come, or is overdue."""
        for question in list(self._questions):
            missing = self._missing(question)
            if missing is None or time.monotonic() > question.deadline:
                self._questions.remove(question)
                question.answer.set_result(missing.message if missing else "")

    def _missing(self, question: _Question) -> Outcome | None:
        """A lost camera is not: it may well start after the arm."""
        hindrance = self._planner.hindrance
        if hindrance is not None and hindrance is not self._planner.blocked:
            return hindrance
        if self._reference is None or not self._has_heard(question.time):
            return NO_TASK_PRIORITY
        if question.version is None:
            question.version = self._planner.monitor.world.version
        return None if self._is_kept(question.version) else _SCENE_ON_ITS_WAY

    def _has_heard(self, since: float) -> bool:
        return self._reference is not None and self._reference.heard >= since - _SAME_TIME

    async def _serve(self, _: Trigger.Request, response: Trigger.Response) -> Trigger.Response:
        answer = Future(executor=self._node.executor)
        deadline = time.monotonic() + ECHO_PATIENCE
        self._questions.append(_Question(answer, self._node.timeline.now(), deadline))
        self._step()
        response.message = await answer
        response.success = not response.message
        return response
