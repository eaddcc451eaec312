"""Travel to a target that a servo cannot track: one that has jumped, or is behind something."""

from dataclasses import replace

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.errors import GeodfError
from geodf_ros.frames import split_pose
from geodf_ros.jobs import Job
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.execution.executor import GoalExecutor
from geodf_ros.planning.execution.goal_handle import REPLACED, GoalHandle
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
        self._executor: GoalExecutor | None = None
        self._making: Job[FreeMove | None] | None = None
        self._last_aim: Array | None = None
        self._tried: Array | None = None
        self._tried_at = -np.inf

    @property
    def under_way(self) -> bool:
        """Whether it steers the arm."""
        return self._executor is not None

    def drop(self) -> None:
        """Give up the move, and any that is being made."""
        self._give_up()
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
            self._give_up()
        waited = now - self._tried_at > _RETRY and self._making is None
        if jumped or (blocked and waited and strayed > _NEW_PLACE):
            self._tried = aim.present
            self._tried_at = now
            self._stop_making()
            self._making = self._context.start(
                _make, self._template, aim.present, tool, jumped, reference
            )
        if self._making is not None and self._making.done():
            self._take(self._making.result(), reference)
        return None if self._executor is None else self._steer(self._executor, reference, now)

    def _take(self, move: FreeMove | None, reference: Reference) -> None:
        self._give_up()
        if move is not None:
            move.context.go_live(self._context.child())
            self._executor = GoalExecutor(move, reference)

    def _steer(self, executor: GoalExecutor, reference: Reference, now: float) -> Command | None:
        """Where there is no route, the servo takes over and gets as near as it can."""
        command = executor.step(reference, now)
        handle = executor.handle
        self._handle.path = handle.path
        self._handle.distance = handle.distance
        assert handle.target is not None
        if executor.ending is not None or np.abs(reference.ahead - handle.target).max() < _NEAR:
            executor.drop(REPLACED)
            self._executor = None
        return command

    def _give_up(self) -> None:
        """Cancel the move, with any search of its own, and the making of the next."""
        self._stop_making()
        if self._executor is not None:
            self._executor.drop(REPLACED)
        self._executor = None

    def _stop_making(self) -> None:
        if self._making is not None:
            self._making.cancel()
        self._making = None


def _make(
    context: Context, template: Goal, pose: Array, tool: Array, jumped: bool, reference: Reference
) -> FreeMove | None:
    """Return the move to the pose, unless that is out of reach, in collision or a flip."""
    position, quaternion = split_pose(pose)
    goal = replace(template, position=position, quaternion_xyzw=quaternion)
    means = context.field, context.monitor.standing, context.settings
    base, rate, most = _FLIP
    allowed = min(base + rate * _apart(pose, tool), np.inf if jumped else most)
    try:
        for target in find_targets(goal, reference.ahead, *means):
            if np.abs(target - reference.ahead).max() <= allowed:
                goal = replace(template, position=None, joints=target)
                return FreeMove(goal, GoalHandle(goal, context.field.metric), context, reference)
    except GeodfError:
        pass
    return None


def _apart(first: Array, second: Array) -> float:
    return pose_distance(pose_error(first, second))
