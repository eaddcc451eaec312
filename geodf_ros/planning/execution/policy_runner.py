"""Steer by one policy, and watch for the arrival, a stall and a scene that changes."""

from dataclasses import replace

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.envelope import SLOWED
from geodf_ros.motion.margins import ON_TASK
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.tasks import require_tasks
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.move import Move
from geodf_ros.planning.policies.base import Policy, Steering

ARRIVAL = 2.5e-4
"""How near its target the reference must be, in rad, if it has not landed exactly on it."""

RETREAT_SPEED = 0.05
"""The share of the velocity limits while a joint is out of range or the arm overlaps something."""

PATIENCE = 1.5
"""Seconds without progress that make a stall."""

WAITING = 15.0
"""The same while an obstacle moves. With the retries, the arm waits three times as long."""

_HORIZON = 600
_RECHECK = 0.5
"""So many rows of a long path are checked at once, and the next ones after so many seconds."""


class PolicyRunner:
    """Turns a policy into commands for a move, at that move's `speed` and with its `tasks`.

    Args:
        move: whose handle gets the distance that remains.
        policy: what to steer by.
        goal: what the policy's target stands for.

    Attributes:
        stall: set when the arm has made no progress for too long.
    """

    def __init__(self, move: Move, policy: Policy, goal: Goal) -> None:
        self.policy = policy
        self.stall: Outcome | None = None
        self._move = move
        self._context = move.context
        self._is_checked_in_part = False
        self._checked_at = 0.0
        self._now = 0.0
        self._collision = policy.problem.collision
        tightest = min(goal.joint_tolerance, goal.position_tolerance, goal.orientation_tolerance)
        self._arrival = min(ARRIVAL, tightest / 5)
        self._retreating = True
        self._least_distance = np.inf
        self._progressed = 0.0

    def has_arrived(self, reference: Reference) -> bool:
        """Return whether the arm will come to rest at the target if it brakes now."""
        target = self.policy.problem.target
        miss = np.abs(reference.stop - target).max()
        has_landed = miss == 0
        return bool(has_landed or max(miss, np.abs(reference.ahead - target).max()) < self._arrival)

    def scene_has_changed(self) -> bool:
        """Return whether what stands has changed since the plan, or since the last call."""
        standing = self._context.monitor.standing
        changed = self._collision is not standing
        self._collision = standing
        return changed

    def is_blocked(self, ahead: Array) -> bool:
        """Return whether anything stands in the way from the look-ahead point on."""
        problem = replace(self.policy.problem, collision=self._context.editor.standing)
        path = self.policy.predict(ahead)
        self._is_checked_in_part = path is not None and len(path) > _HORIZON
        self._checked_at = self._now
        if problem.target_clearance <= 0:
            return True
        return path is not None and not problem.is_clear(path[:_HORIZON])

    def must_stop(self, ahead: Array) -> bool:
        """Return whether the arm has stalled, or a change of the scene has blocked its way."""
        is_due = self._is_checked_in_part and self._now - self._checked_at > _RECHECK
        return bool(self.stall or ((self.scene_has_changed() or is_due) and self.is_blocked(ahead)))

    def command(self, reference: Reference, now: float) -> Command:
        """Return the next command, or raise if the arm has left its tasks."""
        move = self._move
        self._now = now
        if move.tasks:
            robot = move.context.field.robot
            require_tasks(move.tasks, robot, reference.position, "the arm", 1.5 * ON_TASK)
        places = reference.ahead, reference.position
        self._retreating = self._retreating and any(map(self._is_trespassing, places))
        allowed = reference.envelope.max_joint_speed
        if move.speed > allowed:
            move.handle.note(SLOWED.format(f"max_joint_speed of {allowed:g}"))
        speed = min(move.speed, allowed, RETREAT_SPEED if self._retreating else 1.0)
        steering = self.policy.steer(reference.ahead, speed, reference.velocity)
        move.handle.distance = steering.distance
        move.clearance = steering.clearance
        self._watch_progress(steering, speed, reference, now)
        return Command(
            now,
            reference.epoch,
            reference.ahead,
            steering.velocity,
            steering.weight,
            speed,
            steering.clearance,
            move.tasks,
            self.policy.pace,
        )

    def _is_trespassing(self, q: Array) -> bool:
        limits = self._collision.robot.limits
        outside = (q < limits.lower).any() or (q > limits.upper).any()
        return bool(outside or self._context.editor.standing.clearance(q, 0.0) < 0)

    def _watch_progress(
        self, steering: Steering, speed: float, reference: Reference, now: float
    ) -> None:
        """Progress is 2% of what is left at full speed, and less for an arm that is held back."""
        patience = WAITING if self._context.monitor.in_motion else PATIENCE
        asked = float(np.sqrt(steering.velocity @ steering.weight @ steering.velocity))
        expected = min(0.02 * speed**2 * steering.distance, 0.1 * asked)
        if self._retreating or reference.slowed:
            expected = 0.0
        if steering.distance + expected < self._least_distance:
            self._least_distance = steering.distance
            self._progressed = now
        elif now - self._progressed > patience:
            nearest = self._context.editor.everything.describe(reference.position)
            message = f"The arm made no progress for {patience:g} s; {nearest}."
            self.stall = Outcome(Code.STALLED, message)
