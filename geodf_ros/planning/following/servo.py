"""Track a near target: differential IK that stops short of what would harm or flip the arm."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np
from pinocchio import skew

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.fields import DistanceField
from geodf_ros.motion.margins import GIVE_WAY, LIMIT_ROOM, joint_box
from geodf_ros.motion.projection import project, task_rows
from geodf_ros.motion.speed import VELOCITY_SHARE, largest_share, velocity_box
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.following.stream import LEVER, Aim, pose_distance, pose_error

GAIN = 14.0
"""The rate in 1/s at which the pose error decays. It stays well damped with 25 ms of delay."""

LEAST_DEXTERITY = 0.02
"""The least singular value of the tool's Jacobian, in m/rad with turns counted at `LEVER`.

There 0.04 m/s takes 2 rad/s. An arm that keeps above it cannot flip its wrist or elbow.
"""

NEAREST = 0.002
"""How close in m the arm goes to anything, if the target itself is that close."""

_LARGEST_ERROR = 0.05
"""A target farther than this, in m, pulls no harder."""

_ON_TARGET = 0.004
"""An error below this, in m, counts as none."""

_ROW_SCALES = np.array([1, 1, 1, LEVER, LEVER, LEVER])

_DAMPING = 2e-5
"""The weight of joint motion, in the metric and in m^2/rad^2, beside the tool's."""

_BRAKING_SHARE = 0.4
"""Of the acceleration limits, to close the error; the rest is for the target's own motion."""

_BARRIER_GAIN = 6.0
"""The fastest rate in 1/s at which a limit, an obstacle or a singularity is approached."""

_CONTACT_RANGE = 0.05
_POSTURE_GAIN = 3.0
"""How fast the spare freedom returns to the first posture, per m that the target moves."""


class Hindrance(Enum):
    """What keeps the tool from its target."""

    NONE = ""
    OBSTACLE = "Something is in the way."
    SINGULARITY = "The target is out of reach, or past a singularity."
    JOINT_LIMIT = "Joint {joint} is at its limit."
    TASKS = "The target is off the constraints."


class ServoStep(NamedTuple):
    """One period's answer.

    Attributes:
        velocity: (n,), of the look-ahead point.
        weight: (n, n), the metric there.
        distance: the length in the metric of the step that would close the error.
        clearance: to hold, in m.
        hindrance: what keeps the tool from its target.
    """

    velocity: Array
    weight: Array
    distance: float
    clearance: float
    hindrance: Hindrance


class Servo:
    r"""The joint velocity $u$ that minimises $|J u - (v + k e)|^2 + \lambda |u - u_0|_G^2$.

    $v$ is the target's twist, $e$ the pose error, $G$ the metric, and $u_0$ leads back to
    `posture`. Joint limits, obstacles and singularities are inequalities, and tasks equalities.

    Args:
        field: lends the metric and the robot.
        link: the frame that follows the target.
        tasks: to keep.
        safety_margin: in m; half of it is held, unless the target is closer and free.
        posture: (n,), to which a target that returns should bring the arm back.
    """

    def __init__(
        self,
        field: DistanceField,
        link: str,
        tasks: Sequence[Task],
        safety_margin: float,
        posture: Array,
    ) -> None:
        self._metric = field.metric
        self._robot = field.robot
        self._link = link
        self._tasks = tasks
        self._clearance = safety_margin / 2
        self._posture = posture
        self._box = joint_box(self._robot.limits, LIMIT_ROOM)
        self._tracked = self._robot.pose(posture, link)

    def step(self, q: Array, aim: Aim, collision: CollisionModel, speed: float) -> ServoStep:
        """Return what to do at the look-ahead point `q` (n,), at a share `speed` of the limits."""
        tensor = self._metric.tensor(q)
        jacobian = self._robot.jacobian(q, self._link)
        error = pose_error(aim.pose, self._robot.pose(q, self._link))
        off_target = pose_distance(error) > _ON_TARGET
        if not off_target:
            self._tracked = aim.pose
        weighted = jacobian.T * self._row_weights(aim)
        damping = _DAMPING * tensor * (len(q) / tensor.trace())
        hessian = weighted @ jacobian + damping
        drift = _POSTURE_GAIN * pose_distance(aim.twist) * (self._posture - q)
        pulls = np.array([weighted @ _saturated(error), weighted @ aim.twist + damping @ drift])
        correction, feedforward = np.ascontiguousarray(np.linalg.solve(hessian, pulls.T).T)
        wish = self._paced(correction, feedforward, speed)

        clearance = self._clearance_for(q, q + correction, collision)
        barriers = self._barriers(q, jacobian, collision, clearance)
        velocity = self._project(q, wish, hessian, barriers, speed)
        lost = pose_distance(jacobian @ (wish - velocity)) / (
            pose_distance(jacobian @ wish) + 1e-12
        )
        hindrance = Hindrance.NONE
        if off_target and lost > 0.3:
            hindrance = self._hindrance(q, wish, velocity, barriers)
        distance = float(np.sqrt(correction @ tensor @ correction))
        return ServoStep(velocity, tensor, distance, clearance, hindrance)

    def explain(self, hindrance: Hindrance, q: Array, collision: CollisionModel) -> str:
        """Return a sentence on what holds the arm at `q` (n,) back."""
        joint = int(np.minimum(q - self._box[0], self._box[1] - q).argmin())
        if hindrance is Hindrance.OBSTACLE:
            return f"Something is in the way: {collision.describe(q)}."
        return hindrance.value.format(joint=joint + 1)

    def _row_weights(self, aim: Aim) -> Array:
        """Weigh position and orientation (6,): the one that the target has not changed is kept.

        Otherwise a target out of reach would tilt the tool, and one turned too far would shift it.
        """
        change = _ROW_SCALES * pose_error(aim.pose, self._tracked)
        shifted = np.linalg.norm(change[:3]) + _ON_TARGET
        turned = np.linalg.norm(change[3:]) + _ON_TARGET
        ratio = min(max(3 * shifted / turned, 0.1), 15)
        return (_ROW_SCALES * np.repeat([max(1 / ratio, 1), max(ratio, 1)], 3)) ** 2

    def _paced(self, correction: Array, feedforward: Array, speed: float) -> Array:
        """Return the velocity that closes the error with room to brake, within the speed limits."""
        limits = self._robot.limits
        way = largest_share(correction, limits.acceleration) + 1e-12
        wish = feedforward + min(GAIN, np.sqrt(2 * _BRAKING_SHARE * speed / way)) * correction
        return wish / max(1, largest_share(wish, VELOCITY_SHARE * speed * limits.velocity))

    def _clearance_for(self, q: Array, end: Array, collision: CollisionModel) -> float:
        """Return the distance to hold: less for a free but tight target, and never a retreat."""
        here, there = collision.clearance(np.array([q, end]), self._clearance / GIVE_WAY)
        wanted = GIVE_WAY * there if there > 0 else self._clearance
        return float(max(min(wanted, here), min(NEAREST, self._clearance)))

    def _barriers(
        self, q: Array, jacobian: Array, collision: CollisionModel, clearance: float
    ) -> tuple[Array, Array]:
        """Return rows (m, n) and bounds (m,) on the velocity: the singularity's, then contacts'."""
        dexterity, gradient = _dexterity(jacobian)
        near = collision.contacts(q, _CONTACT_RANGE)
        room = np.append(dexterity - LEAST_DEXTERITY, near.distance - clearance)
        return np.vstack([gradient, near.gradient]), -_BARRIER_GAIN * np.maximum(room, 0)

    def _project(
        self, q: Array, wish: Array, hessian: Array, barriers: tuple[Array, Array], speed: float
    ) -> Array:
        limits = self._robot.limits
        box = velocity_box(q, self._box, _BARRIER_GAIN, limits.velocity, limits.envelopes, speed)
        tasks = task_rows(self._tasks, self._robot, q)
        rows, bounds = map(np.concatenate, zip(tasks, barriers, strict=True))
        return project(wish, hessian, *box, rows, bounds, len(tasks[0]))

    def _hindrance(
        self, q: Array, wish: Array, velocity: Array, barriers: tuple[Array, Array]
    ) -> Hindrance:
        rows, bounds = barriers
        pressed = (rows @ velocity < bounds + 1e-4) & (bounds > -0.01 * _BARRIER_GAIN)
        if pressed[1:].any():
            return Hindrance.OBSTACLE
        if pressed[0]:
            return Hindrance.SINGULARITY
        if (np.where(wish > 0, self._box[1] - q, q - self._box[0]) < 0.05).any():
            return Hindrance.JOINT_LIMIT
        return Hindrance.TASKS if self._tasks else Hindrance.NONE


def _saturated(error: Array) -> Array:
    """Return a displacement (6,) with its shift and its turn each cut to `_LARGEST_ERROR`."""
    sizes = np.linalg.norm((_ROW_SCALES * error).reshape(2, 3), axis=1)
    return error / np.repeat(np.maximum(sizes / _LARGEST_ERROR, 1), 3)


def _dexterity(jacobian: Array) -> tuple[float, Array]:
    """Return the least singular value of a Jacobian (6, n), and its gradient (n,) by the joints.

    A joint turns the columns from its own on, and moves the tool point for those before it.
    """
    left, values, right = np.linalg.svd(_ROW_SCALES[:, None] * jacobian, full_matrices=False)
    force, moment = (_ROW_SCALES * left[:, -1]).reshape(2, 3)
    linear, angular = jacobian.T.reshape(-1, 2, 3).swapaxes(0, 1)
    onward = np.cumsum((jacobian * right[-1])[:, ::-1], axis=1)[:, ::-1].T
    before = (jacobian @ right[-1] - onward)[:, 3:]
    torque = onward[:, :3] @ skew(force) + onward[:, 3:] @ skew(moment)
    return values[-1], (angular * torque).sum(axis=1) - (linear * (before @ skew(force))).sum(
        axis=1
    )
