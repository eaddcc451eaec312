"""Travel to a target that a servo cannot track: one that has jumped, or is behind something."""

from concurrent.futures import Future
from dataclasses import replace

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.errors import GeodfError
from geodf_ros.frames import split_pose
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.following.stream import Aim, pose_distance, pose_error
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.targets import find_targets
from geodf_ros.planning.move import Context
from geodf_ros.planning.moves.free import FreeMove

JUMP = 0.1
"""A target that moves so many m at once, to as far from the tool, has jumped."""

_NEW_PLACE = 0.02
_RETRY = 0.3
"""A hindered arm looks for a way again when its target is so many m on, and so many s later."""

_NEAR = 0.05
"""Within so many rad of its end, a transit hands back to the servo."""

_FLIP = 0.5, 5.0, 2.0
"""A joint may turn by the first in rad plus the second per m; without a jump, by the third at most.

A posture that takes more is a flip of the wrist or the elbow, and the arm does not go there.
"""


class Transit:
    """Makes a free move to the target when that is called for, beside the loop, and steps it.

    Args:
        template: a goal with the link, the speed and the constraints.
        handle: of the following, which is shown the path.
        context: the planner's means.
    """

    def __init__(self, template: Goal, handle: GoalHandle, context: Context) -> None:
        self._template = template
        self._handle = handle
        self._context = context
        self._move: FreeMove | None = None
        self._making: Future[FreeMove | None] | None = None
        self._last_aim: Array | None = None
        self._tried: Array | None = None
        self._tried_at = -np.inf

    @property
    def under_way(self) -> bool:
        """Whether it steers the arm."""
        return self._move is not None

    def drop(self) -> None:
        """Give up the move, and any that is being made."""
        self._move = None
        self._making = None
        self._last_aim = None

    def step(self, aim: Aim, blocked: bool, reference: Reference, now: float) -> Command | None:
        """Begin, go on with or end a transit; `blocked` says that the servo gets no nearer."""
        tool = self._context.field.robot.pose(reference.ahead, self._template.link)
        moved = _apart(aim.present, tool if self._last_aim is None else self._last_aim)
        self._last_aim = aim.present
        jumped = min(moved, _apart(aim.present, tool)) > JUMP
        strayed = np.inf if self._tried is None else _apart(aim.present, self._tried)
        if moved > JUMP or (self.under_way and strayed > 2 * JUMP):
            jumped = jumped or self.under_way
            self._move = None
            self._making = None
        waited = now - self._tried_at > _RETRY and self._making is None
        if jumped or (blocked and waited and strayed > _NEW_PLACE):
            self._tried = aim.present
            self._tried_at = now
            self._making = self._context.run(self._make, aim.present, tool, jumped, reference)
        if self._making is not None and self._making.done():
            self._move = self._making.result()
            self._making = None
        return None if self._move is None else self._steer(self._move, reference, now)

    def _steer(self, move: FreeMove, reference: Reference, now: float) -> Command | None:
        try:
            command = move.step(reference, now)
        except GeodfError:  # there is no route, so the servo gets as near as it can
            self._move = None
            return None
        self._handle.path = move.handle.path
        self._handle.distance = move.handle.distance
        target = move.handle.target
        if move.outcome or (target is not None and np.abs(reference.ahead - target).max() < _NEAR):
            self._move = None
        return command

    def _make(
        self, pose: Array, tool: Array, jumped: bool, reference: Reference
    ) -> FreeMove | None:
        """Return the move to the pose, unless that is out of reach, in collision or a flip."""
        context = self._context
        position, quaternion = split_pose(pose)
        goal = replace(self._template, position=position, quaternion_xyzw=quaternion)
        means = context.field, context.monitor.standing, context.settings
        base, rate, most = _FLIP
        allowed = min(base + rate * _apart(pose, tool), np.inf if jumped else most)
        try:
            for target in find_targets(goal, reference.ahead, *means):
                if np.abs(target - reference.ahead).max() <= allowed:
                    goal = replace(self._template, position=None, joints=target)
                    handle = GoalHandle(goal, context.field.metric)
                    return FreeMove(goal, handle, context, reference)
        except GeodfError:
            pass
        return None


def _apart(first: Array, second: Array) -> float:
    return pose_distance(pose_error(first, second))
