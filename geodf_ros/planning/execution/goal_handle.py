"""One goal's record, from its arrival to its one outcome."""

import logging
import time
from concurrent.futures import CancelledError
from enum import Enum
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.metrics import Metric
from geodf_ros.planning.execution.trajectory import Motion
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot

CANCELLED = Outcome(Code.CANCELLED, "The goal was cancelled.")
REPLACED = Outcome(Code.REPLACED, "A newer goal took over.")

_TRAIL = 64
"""How many rows of the way so far are kept; older ones only count towards its length."""


class Phase(Enum):
    """Where a goal is in its life. `Intake` has it for the first two, and then `GoalExecutor`."""

    WAITING = "for the arm, the hand, a frame, or its turn"
    CHECKING = "beside the loop, while the goal before it goes on"
    MOVING = "its move gives the commands"
    BRAKING = "so that the rest can be planned again"
    PLANNING = "beside the loop, with the arm at rest"
    SETTLING = "the reference has arrived, and the measured arm has yet to agree"
    STOPPING = "it has been cancelled or has failed, and the arm has yet to rest"
    ENDED = "it has its outcome"


class StepError(GoalError):
    """A step that cannot be done; `index` counts from 0."""

    def __init__(self, index: int, error: GeodfError) -> None:
        super().__init__(getattr(error, "code", Code.INVALID_GOAL), str(error))
        self.index = index


class GoalHandle:
    """What is known of a goal, step or program that was given to the planner.

    Attributes:
        goal: as it was given.
        phase: where it is in its life.
        outcome: none until it has ended; it is set once.
        step: the index, from 0, of the step that is under way, or at which it has ended.
        steps: how many there are; 1 for all but a program.
        activity: a few words on that step, such as `grasp 'cube'`.
        step_ends: for each step that is done, the `duration` and the reference (n,) at its end.
        aim: the goal, in the base frame, at which the arm will next come to rest.
        target: the configuration (n,) that was chosen for `aim`, once there is one.
        path: the predicted path (k, n), once there is one; a new array after each new plan.
        distance: the geodesic distance that remains to `target`.
        measured: the arm's latest joint positions (n,).
        duration: seconds since the planner took it up.
        submitted: `time.perf_counter()` when it was handed over.
        first_motion_time: wall seconds from then to the first command that moves the arm, if any.
        motion: the answer, for a goal that was only planned.
    """

    def __init__(self, goal: Any, metric: Metric, robot: Robot | None = None) -> None:
        self.goal = goal
        self.phase = Phase.WAITING
        self.outcome: Outcome | None = None
        self.step = 0
        steps = getattr(goal, "steps", (goal,))
        self.steps = len(steps)
        self.activity: str = getattr(steps[0], "activity", "")
        self.step_ends: list[tuple[float, Array]] = []
        self.aim = goal if isinstance(goal, Goal) else None
        self.target: Array | None = None
        self.path: Array | None = None
        self.distance = 0.0
        self.measured: Array | None = None
        self.duration = 0.0
        self.submitted = time.perf_counter()
        self.first_motion_time: float | None = None
        self.motion: Motion | None = None
        self._metric = metric
        self._robot = robot or metric.robot
        self._travelled: list[Array] = []
        self._start: Array | None = None
        self._length = 0.0
        self._notes: list[str] = []

    def end(self, outcome: Outcome) -> None:
        """End the goal, unless it has ended already."""
        if self.outcome is None:
            self.outcome = Outcome(outcome.code, " ".join([outcome.message, *self._notes]))
            self.phase = Phase.ENDED

    def blame(self, error: BaseException) -> Outcome:
        """Return the outcome for what its move has raised, and note the step that is at fault."""
        if isinstance(error, StepError):
            self.step = error.index
        return failure(error)

    def note(self, sentence: str) -> None:
        """Add a sentence, once, to whatever the outcome's message will be."""
        if sentence and sentence not in self._notes:
            self._notes.append(sentence)

    def record(self, position: Array) -> None:
        """Note where the reference has got to."""
        trail = self._travelled
        if len(trail) > 1 and np.abs(trail[-1] - trail[-2]).max() < 0.03:
            trail = trail[:-1]
        elif len(trail) > _TRAIL:
            self._length += self._metric.length(trail)
            trail = trail[-1:]
        self._travelled = [*trail, position]
        self._start = position if self._start is None else self._start

    def lengths(self) -> tuple[float, float]:
        """Return the metric length of the way so far, and of the straight line between its ends."""
        if not (trail := self._travelled):
            return 0.0, 0.0
        line = self._metric.length(np.array([self._start, trail[-1]]))
        return self._length + self._metric.length(trail), line

    def errors(self) -> tuple[float, float]:
        """Return the measured position error in m and orientation error in rad."""
        robot = self._robot
        goal = self.aim
        if goal is None or self.target is None or self.measured is None:
            return 0.0, 0.0
        wanted = goal.pose if goal.joints is None else robot.pose(self.target, goal.link)
        offset = robot.pose(self.measured, goal.link) - wanted
        angle = 2 * np.arcsin(min(np.linalg.norm(offset[:3, :3]) / np.sqrt(8), 1))
        free = goal.joints is None and goal.quaternion_xyzw is None
        return float(np.linalg.norm(offset[:3, 3])), 0.0 if free else float(angle)

    def shortfall(self) -> str:
        """Return how the measured arm misses the goal's tolerances; empty if it meets them."""
        return self._shortfall(self.aim)

    def missed(self) -> Outcome:
        """Return the outcome for an arm that has had time to settle, and still falls short."""
        cause = "check the payload and tolerances"
        if not self._shortfall(Goal):
            cause = "that is as close as it follows its reference, so the tolerance is too tight"
        message = f"The arm rests {self.shortfall()} from the goal; {cause}."
        return Outcome(Code.TRACKING_ERROR, message)

    def _shortfall(self, tolerances: Goal | type[Goal] | None) -> str:
        if self.aim is None or tolerances is None:
            return ""
        if self.aim.joints is not None:
            miss = np.abs(np.subtract(self.measured, self.aim.joints))  # type: ignore[arg-type]
            within = miss.max() <= tolerances.joint_tolerance
            return "" if within else f"{miss.max():.2g} rad at joint {miss.argmax() + 1}"
        position, angle = self.errors()
        if position <= tolerances.position_tolerance and angle <= tolerances.orientation_tolerance:
            return ""
        return f"{1000 * position:.2g} mm and {angle:.2g} rad"


def refusal(error: GeodfError) -> Outcome:
    """Return the outcome, with a whole sentence, of a goal that raised `error`."""
    code = error.code if isinstance(error, GoalError) else Code.INVALID_GOAL
    text = str(error)
    return Outcome(code, text[:1].upper() + text[1:] + ("" if text.endswith(("?", ".")) else "."))


def failure(error: BaseException) -> Outcome:
    """As `refusal`, for any exception: a user's task, metric or move may raise anything."""
    if isinstance(error, GeodfError):
        return refusal(error)
    if isinstance(error, CancelledError):
        return CANCELLED
    logging.getLogger(__name__).error("The planner failed on a goal.", exc_info=error)
    return Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}.")
