"""A straight move: the tool keeps to a line, and turns evenly along it."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import check_range
from geodf_ros.errors import InputError
from geodf_ros.frames import split_pose
from geodf_ros.ik.line import check_length, trace_line
from geodf_ros.motion.margins import ON_TASK
from geodf_ros.motion.tasks import Line, require_tasks
from geodf_ros.planning.goals.checks import check_start
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.move import Context, Segment, State, register
from geodf_ros.planning.moves.program import ProgramMove
from geodf_ros.planning.scene.editor import allowing


@dataclass(frozen=True, kw_only=True)
class Straight(Goal):
    """A `Goal` whose link keeps within 1 mm of the line to `position`.

    It is checked whole before the arm moves, and never leaves its line to get round something.
    Without a quaternion the link keeps the orientation that it has.

    Attributes:
        tool_speed: the most m/s along the line; `speed` holds as well.
    """

    tool_speed: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.position is None:
            raise InputError("a straight move needs a position, not joints")
        if self.tool_speed is not None:
            check_range(self.tool_speed, "tool_speed in m/s", 0.001, 10)

    @property
    def activity(self) -> str:
        """What feedback calls it."""
        return "straight move"


@register(Straight)
class StraightMove(ProgramMove):
    """On its own, a straight move is a program of one step."""

    @classmethod
    def foresee(cls, step: Straight, state: State, context: Context, varied: bool) -> list[Segment]:
        """Return the one way along the line."""
        robot = context.field.robot
        start = State(state.q, allowing(state.collision, step.allow_contact))
        check_start(step, *start)
        position, quaternion = split_pose(robot.pose(state.q, step.link))
        turned = quaternion if step.quaternion_xyzw is None else step.quaternion_xyzw
        check_length(position, step.pose[:3, 3])
        line = Line(position, step.pose[:3, 3], quaternion, turned, step.link)
        path = trace_line(line, *start)
        context.require_room(start.collision, path[-1])
        for q in path if step.constraints else ():
            require_tasks(step.constraints, robot, q, "the line", ON_TASK)
        speeds = None
        if step.tool_speed is not None:
            length = float(np.linalg.norm(line.span[:3])) + 1e-12
            rates = np.linalg.norm(np.gradient(path, length / (len(path) - 1), axis=0), axis=1)
            speeds = step.tool_speed * rates + 1e-9
        cost = context.field.metric.length(path[[0, len(path) // 2, -1]])
        return [Segment(step, start, State(path[-1], state.collision), cost, path, (line,), speeds)]
