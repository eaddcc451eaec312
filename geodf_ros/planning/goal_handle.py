"""One goal's record, from its arrival to its one outcome."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.metrics import Metric
from geodf_ros.planning.goal import Goal


class GoalHandle:
    """What is known of a goal that was given to the planner.

    Attributes:
        goal: as it was given.
        outcome: none until the goal has ended; it is set once.
        target: the configuration (n,) that was chosen for it, once there is one.
        path: the predicted path (k, n), once there is one; a new array after each new plan.
        distance: the geodesic distance that remains.
        measured: the arm's latest joint positions (n,).
        duration: seconds since the planner took it up.
    """

    def __init__(self, goal: Goal, metric: Metric) -> None:
        self.goal, self._metric = goal, metric
        self.outcome: Outcome | None = None
        self.target: Array | None = None
        self.path: Array | None = None
        self.measured: Array | None = None
        self.distance = self.duration = 0.0
        self._travelled: list[Array] = []

    def end(self, outcome: Outcome) -> None:
        """End the goal, unless it has ended already."""
        self.outcome = self.outcome or outcome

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
        robot, goal = self._metric.robot, self.goal
        if self.target is None or self.measured is None:
            return 0.0, 0.0
        wanted = goal.pose if goal.joints is None else robot.pose(self.target, goal.link)
        offset = robot.pose(self.measured, goal.link) - wanted
        angle = 2 * np.arcsin(min(np.linalg.norm(offset[:3, :3]) / np.sqrt(8), 1))
        free = goal.joints is None and goal.quaternion_xyzw is None
        return float(np.linalg.norm(offset[:3, 3])), 0.0 if free else float(angle)

    def shortfall(self) -> str:
        """Return how the measured arm misses the goal's tolerances; empty if it meets them."""
        goal = self.goal
        if goal.joints is not None:
            miss = np.abs(np.subtract(self.measured, goal.joints))  # type: ignore[arg-type]
            within = miss.max() <= goal.joint_tolerance
            return "" if within else f"{miss.max():.2g} rad at joint {miss.argmax() + 1}"
        position, angle = self.errors()
        within = position <= goal.position_tolerance and angle <= goal.orientation_tolerance
        return "" if within else f"{1000 * position:.2g} mm and {angle:.2g} rad"


def refusal(error: GeodfError) -> Outcome:
    """Return the outcome, with a whole sentence, of a goal that raised `error`."""
    code, text = error.code if isinstance(error, GoalError) else Code.INVALID_GOAL, str(error)
    return Outcome(code, text[:1].upper() + text[1:] + ("" if text.endswith("?") else "."))
