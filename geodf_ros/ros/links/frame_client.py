"""A node's frames. TF is asked in another process, so that its traffic never reaches the loop."""

import importlib.util
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from geodf_interfaces.srv import LookUpFrame

from geodf_ros.arrays import Array
from geodf_ros.frames import (
    WORLD,
    FrameError,
    FramePending,
    Frames,
    parse_fixed_frames,
    pose_matrix,
)
from geodf_ros.robot import Robot
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.messages.fields import components
from geodf_ros.ros.messages.topics import LOOK_UP_SERVICE

TF_PATIENCE = 0.5
"""How many seconds the frames node waits for TF to reach a stamp."""

_PATIENCE = 2 * TF_PATIENCE
"""How many seconds the frames node may take to answer."""

_NEWEST_FOR = 0.15
"""For how many seconds an answer about the present, or a refusal, holds: three idle steps."""

_KEPT_FOR = 2.0
"""The same for an answer about one stamp, or about a frame that does not move."""

_MOST_QUESTIONS = 256


@dataclass
class _Question:
    asked: float
    future: Any = None
    answer: LookUpFrame.Response | None = None
    expires: float = 0.0


class NodeFrames(Frames):
    """The frames that a node's parameters describe and, where tf2_ros is installed, TF's.

    Attributes:
        on_answer: called whenever TF has answered, for those who wait to ask again.
    """

    def __init__(self, node: GeodfNode, robot: Robot) -> None:
        self.on_answer: list[Callable[[], object]] = []
        self._node = node
        self._questions: dict[tuple[str, float | None], _Question] = {}
        has_tf = importlib.util.find_spec("tf2_ros") is not None
        if has_tf:
            self._client = node.create_client(LookUpFrame, LOOK_UP_SERVICE)
        fixed = parse_fixed_frames(node.values["fixed_frames"])
        prefix = node.values.get("joint_prefix", "")
        super().__init__(robot, prefix, fixed, self._ask_tf if has_tf else None)

    def _ask_tf(self, name: str, stamp: float | None) -> Array:
        answer = self._answer(name, stamp)
        if answer.code == answer.FOUND:
            return pose_matrix(*map(components, (answer.pose.position, answer.pose.orientation)))
        if answer.code == answer.STALE:
            raise FrameError(f"the frame {name!r:.80} is stale: {answer.message}")
        if name == WORLD:
            return np.eye(4)
        raise FrameError(f"{self.unknown(name)}, or publish it on TF, which says: {answer.message}")

    def _answer(self, name: str, stamp: float | None) -> LookUpFrame.Response:
        """Return an answer that still holds, or see to it that one is on its way."""
        now = time.monotonic()
        self._forget(now)
        standing = self._questions.get((name, None))
        if standing and standing.answer and standing.answer.fixed and now < standing.expires:
            stamp = None
        question = self._questions.setdefault((name, stamp), _Question(now))
        holds = question.answer is not None and now < question.expires
        if question.future is None and (
            not holds or (stamp is None and now > question.asked + 0.02)
        ):
            self._send(name, stamp, question, now)
        if holds:
            return question.answer
        if now - question.asked > _PATIENCE:
            raise FrameError(f"the frame {name!r:.80} needs TF, but the frames node is silent")
        raise FramePending(name)

    def _send(self, name: str, stamp: float | None, question: _Question, now: float) -> None:
        def receive(future: Any) -> None:
            answer = future.result()
            lasting = answer.code == answer.FOUND and stamp is not None
            question.future = None
            question.answer = answer
            question.expires = time.monotonic()
            question.expires += _KEPT_FOR if lasting or answer.fixed else _NEWEST_FOR
            if answer.fixed:
                self._questions[name, None] = question
            for listener in self.on_answer:
                listener()

        if question.answer is not None:
            question.asked = now
        if self._client.service_is_ready():
            request = LookUpFrame.Request(frame=name)
            if stamp is not None:
                request.stamp = self._node.timeline.stamp(stamp)
            question.future = self._client.call_async(request)
            question.future.add_done_callback(receive)
        elif now > question.expires:
            question.answer = None

    def _forget(self, now: float) -> None:
        """Drop old questions, also those that a dead frames node will never answer."""
        surplus = len(self._questions) - _MOST_QUESTIONS
        for index, (key, question) in enumerate(list(self._questions.items())):
            if index < surplus or now > max(question.asked + 2 * _PATIENCE, question.expires):
                del self._questions[key]
                if question.future is not None:
                    self._client.remove_pending_request(question.future)
