"""The IK solutions of a pose goal that are near to the start, and natural."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError
from geodf_ros.fields import DistanceField
from geodf_ros.ik import solver
from geodf_ros.ik.posture import Posture
from geodf_ros.motion.margins import GOAL_ON_TASK, LEAST_CLEARANCE, LIMIT_ROOM, joint_box
from geodf_ros.motion.projection import project
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.tasks import Task, linearise_tasks, require_tasks
from geodf_ros.robot.limits import LOWER, UPPER

_SEEDS = 256
"""With 96, one random pose in a hundred misses a solution that is over 5% nearer."""

_REFINED = 4
_KEPT = 12
_DISTINCT = 0.1
"""How far apart in rad two solutions are that both count."""

_LOOSE = 4
"""How many times more posture counts for a position alone, which leaves much more to drift."""

_STEP = 0.02
"""A solution this near to the start, in rad, has no rival."""

_VARIED = 60, 0.3
"""How many solutions, and how far apart, when the best few have not served."""

_WALK_STEPS = 60


class PoseGoal(Protocol):
    """What the solver reads of a goal; `Goal` describes each."""

    @property
    def link(self) -> str:
        """The link that goes there."""

    @property
    def pose(self) -> Array:
        """Where it goes, shape (4, 4)."""

    @property
    def quaternion_xyzw(self) -> Sequence[float] | Array | None:
        """None if it is free to turn."""

    @property
    def constraints(self) -> Sequence[Task]:
        """What the solution must keep."""


class PoseSolver:
    """IK solutions of a pose or position, ranked by distance and posture, and slid downhill."""

    def __init__(
        self,
        goal: PoseGoal,
        start: Array,
        field: DistanceField,
        collision: CollisionModel,
        settings: Settings,
    ) -> None:
        self._goal = goal
        self._start = start
        self._field = field
        self._collision = collision
        self._robot = field.robot
        self._settings = settings
        self._posture = Posture(field.robot, start, 0.0, 0.0)
        self._joint, mount = field.robot.mount(goal.link)
        self._poses = np.array([mount, goal.pose])
        self._rows = 3 if goal.quaternion_xyzw is None else 6
        self._box = joint_box(field.robot.limits, LIMIT_ROOM)

    def targets(self, varied: bool = False) -> Array:
        """Return the best solutions (k, n), or raise the reason why there are none.

        Args:
            varied: whether to return many more, spread over all the ways to hold the pose.
        """
        rng = np.random.default_rng(self._settings.seed)
        start = self._start
        if self._is_met(start) and not varied:
            return np.array([start])
        if not varied and (step := self._small_step()):
            return np.array(step)
        for count, room in ((_SEEDS, LIMIT_ROOM), (3 * _SEEDS, 0.0)):
            self._box = joint_box(self._robot.limits, room)
            seeds = rng.uniform(self._box[LOWER], self._box[UPPER], (count, len(start)))
            near = count // 3
            seeds[:near] = start + (seeds[:near] - start) * rng.random((near, 1))
            seeds[0] = start
            seeds[-1] = self._robot.home
            solutions = self.solve(seeds)
            distances = self._field.distance(solutions, start)
            weight = self._settings.posture_weight * (1 if self._rows == 6 else _LOOSE)
            self._posture = Posture(self._robot, start, distances.min(initial=np.inf), weight)
            ranked = solutions[(distances + self._posture.cost(solutions)).argsort()]
            if free := self._roomiest(self._keeping_tasks(ranked), *(_VARIED if varied else ())):
                refined = map(self._refined, free[:_REFINED])
                best = np.array([*refined, *free[_REFINED:], *self._walked()])
                return best[self.costs(best).argsort()]
        raise self._refusal(ranked)

    def costs(self, solutions: Array) -> Array:
        """Return what `targets` has ranked its solutions (k, n) by, as lengths in the metric."""
        return self._field.distance(solutions, self._start) + self._posture.cost(solutions)

    def solve(self, seeds: Array) -> Array:
        """Return the solutions (k, n) that IK reaches from `seeds`."""
        chain = self._robot.chain
        inside = np.minimum(np.maximum(seeds, self._box[LOWER]), self._box[UPPER])
        found, solved = solver.solve(
            chain, self._joint, self._poses, self._rows, inside, self._box, 120
        )
        return found[solved]

    def _small_step(self) -> list[Array]:
        """Return the solution next to the start, if there is one and it is free."""
        near = [q for q in self.solve(self._start[None]) if np.abs(q - self._start).max() < _STEP]
        return self._roomiest(self._keeping_tasks(np.array(near)))

    def _walked(self) -> list[Array]:
        """Return the free solution that a walk along the constraints from the start finds, if any.

        The nearest solutions may all lie in other pieces of the constraints. This one cannot.
        """
        goal = self._goal
        robot = self._robot
        q = self._start
        for _ in range(_WALK_STEPS if goal.constraints else 0):
            pose = robot.pose(q, goal.link)
            jacobian = robot.jacobian(q, goal.link)[: self._rows]
            turn = pin.log3(goal.pose[:3, :3] @ pose[:3, :3].T)
            miss = np.append(goal.pose[:3, 3] - pose[:3, 3], turn)[: self._rows]
            if np.abs(miss).max() < 1e-3:
                return self._roomiest(self._keeping_tasks(self.solve(q[None])))
            weight = jacobian.T @ jacobian + 1e-3 * np.eye(len(q))
            wish = np.linalg.solve(weight, jacobian.T @ miss) / max(10 * np.abs(miss).max(), 1)
            error, rows = linearise_tasks(goal.constraints, robot, q)
            lower, upper = np.clip(self._box - q, -0.2, 0.2)
            q = q + project(wish, weight, lower, upper, rows, -error, len(rows))
        return []

    def _is_met(self, q: Array) -> bool:
        """Return whether `q` already is a solution, which IK might leave for a roomier one."""
        error = (self._robot.pose(q, self._goal.link) - self._goal.pose)[:3]
        lower, upper = joint_box(self._robot.limits)
        return bool(
            np.abs(error if self._rows == 6 else error[:, 3]).max() < 1e-5
            and np.all((lower <= q) & (q <= upper))
            and self._collision.clearance(q, 0.01) >= LEAST_CLEARANCE
        )

    def _keeping_tasks(self, solutions: Array) -> list[Array]:
        """Return the solutions that meet the constraints, or can be slid until they do."""
        tasks = self._goal.constraints
        kept = []
        if not tasks:
            return list(solutions)
        for q in solutions[: 4 * _KEPT]:
            for _ in range(10):
                error, _ = linearise_tasks(tasks, self._robot, q)
                if np.abs(error).max() < (GOAL_ON_TASK if self._rows == 6 else 1e-4):
                    kept.append(q)
                    break
                step = self._self_motion(q, np.zeros(len(q)), -error / max(2 * abs(error).max(), 1))
                if not 1e-5 < np.abs(step).max() < 3 or not len(slid := self.solve(q + step[None])):
                    if np.abs(error).max() < GOAL_ON_TASK:
                        kept.append(q)
                    break
                q = slid[0]
        return kept

    def _roomiest(
        self, ranked: list[Array], count: int = _KEPT, apart: float = _DISTINCT
    ) -> list[Array]:
        """Return the first distinct solutions that hold the margin, or else that are free."""
        wanted = self._settings.safety_margin / 2
        roomy: list[Array] = []
        tight: list[Array] = []
        for q in ranked:
            if not (kept := roomy + tight) or np.abs(q - kept).max(axis=1).min() > apart:
                gap = self._collision.clearance(q, wanted)
                if gap >= LEAST_CLEARANCE:
                    (roomy if gap >= wanted else tight).append(q)
            if len(roomy) == count:
                break
        return roomy or tight[:count]

    def _self_motion(
        self, q: Array, wish: Array, task_change: Array | None = None, weight: Array | None = None
    ) -> Array:
        """Return the step nearest to `wish`, by default in the metric, that keeps the pose."""
        _, tasks = linearise_tasks(self._goal.constraints, self._robot, q)
        rows = np.vstack([self._robot.jacobian(q, self._goal.link)[: self._rows], tasks])
        bounds = np.zeros(len(rows))
        bounds[self._rows :] = 0 if task_change is None else task_change
        lower, upper = self._box - q
        weight = self._field.metric.tensor(q) if weight is None else weight
        return project(wish, weight, lower, upper, rows, bounds, len(rows))

    def _refined(self, q: Array) -> Array:
        """Slide a solution along its self-motion, by Newton's steps, while its cost falls."""
        potential = self._field.toward(self._start)
        posture = self._posture
        stride = 0.15
        least = float(self._collision.clearance(q, self._settings.safety_margin / 2))
        distance, gradient = potential(q)
        for _ in range(8):
            slope, curvature = posture.derivatives(q)
            hessian = self._field.metric.tensor(q) / (distance + 1e-9) + curvature
            downhill = -np.linalg.solve(hessian, gradient + slope).astype(float)
            step = self._self_motion(q, downhill, weight=hessian)
            step *= min(1, stride / (np.abs(step).max() + 1e-12))
            trial = self._keeping_tasks(self.solve(q + step[None]))
            there = potential(trial[0]) if trial else (np.inf, gradient)
            better = trial and there[0] + posture.cost(trial[0]) < distance + posture.cost(q)
            if better and self._collision.clearance(trial[0], least) >= least - 1e-4:
                q = trial[0]
                distance, gradient = there
                stride *= 1.5
            elif (stride := min(stride, np.abs(step).max()) / 3) < 0.01:
                break
        return q

    def _refusal(self, solutions: Array) -> GoalError:
        if not len(solutions):
            place = ", ".join(f"{value:.4g}" for value in self._goal.pose[:3, 3])
            turned = " in that orientation" if self._rows == 6 else ""
            units = "; positions are in metres" if np.abs(self._goal.pose).max() > 20 else ""
            return GoalError(Code.OUT_OF_REACH, f"the arm cannot reach ({place}){turned}{units}")
        if not (kept := self._keeping_tasks(solutions)):
            require_tasks(self._goal.constraints, self._robot, solutions[0], "the goal", 0.0)
        best = kept[int(self._collision.clearance(kept).argmax())]
        message = f"every IK solution collides; in the best, {self._collision.describe(best)}"
        if self._collision.floor and self._goal.pose[2, 3] < 0:
            message += "; the goal is below z = 0, so set `floor` to false if that is not solid"
        return GoalError(Code.GOAL_IN_COLLISION, message)
