"""One goal's record, from its arrival to its one outcome."""

import time
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.metrics import Metric
from geodf_ros.planning.execution.trajectory import Motion
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot


class GoalHandle:
    """What is known of a goal, step or program that was given to the planner.

    Attributes:
        goal: as it was given.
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
        self._notes: list[str] = []

    def end(self, outcome: Outcome) -> None:
        """End the goal, unless it has ended already."""
        if self.outcome is None:
            self.outcome = Outcome(outcome.code, " ".join([outcome.message, *self._notes]))

    def note(self, sentence: str) -> None:
        """Add a sentence, once, to whatever the outcome's message will be."""
        if sentence and sentence not in self._notes:
            self._notes.append(sentence)

    def record(self, position: Array) -> None:
        """Note where the reference has got to."""
        trail = self._travelled
        if len(trail) > 1 and np.abs(trail[-1] - trail[-2]).max() < 0.03:
            trail.pop()
        trail.append(position)

    def lengths(self) -> tuple[float, float]:
        """Return the metric length of the way so far, and of the straight line between its ends."""
        if not (trail := self._travelled):
            return 0.0, 0.0
        return self._metric.length(trail), self._metric.length([trail[0], trail[-1]])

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
