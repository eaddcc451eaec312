"""From a goal to the configurations that meet it, the best first."""

import numpy as np

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError, InputError
from geodf_ros.fields import DistanceField
from geodf_ros.frames import Frames
from geodf_ros.ik.pose_solver import PoseSolver
from geodf_ros.motion.margins import GOAL_ON_TASK, LEAST_CLEARANCE, joint_box
from geodf_ros.motion.projection import onto_tasks
from geodf_ros.motion.settings import Settings
from geodf_ros.planning.goals.checks import check_tasks
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot


def find_targets(
    goal: Goal, start: Array, field: DistanceField, collision: CollisionModel, settings: Settings
) -> Array:
    """Return the free configurations (k, n) that meet the goal, the best first, or refuse it."""
    return rank_targets(goal, start, field, collision, settings)[0]


def rank_targets(
    goal: Goal,
    start: Array,
    field: DistanceField,
    collision: CollisionModel,
    settings: Settings,
    varied: bool = False,
) -> tuple[Array, Array]:
    """Return `find_targets`' configurations and their costs (k,); more of them if `varied`."""
    robot = field.robot
    if goal.frame or goal.link not in ("", *robot.flange_links):
        goal = goal.located(Frames(robot), start)
    if goal.joints is None:
        solver = PoseSolver(goal, start, field, collision, settings)
        targets = solver.targets(varied)
        costs = solver.costs(targets)
    else:
        targets = np.array([_joint_target(goal, robot)])
        costs = field.distance(targets, start)
        if collision.clearance(targets[0], 0.01) < LEAST_CLEARANCE:
            raise GoalError(Code.GOAL_IN_COLLISION, f"at the goal {collision.describe(targets[0])}")
        check_tasks(goal, robot, targets[0], "the goal", GOAL_ON_TASK)
    for target in targets if goal.constraints else ():  # the arm can only arrive exactly on them
        exact = onto_tasks(goal.constraints, robot, target, joint_box(robot.limits), 1e-6)
        target[:] = target if exact is None else exact
    return targets, costs


def _joint_target(goal: Goal, robot: Robot) -> Array:
    joints = finite_vector(np.array(goal.joints), robot.dof, "joints")
    try:
        robot.limits.check(joints, "the goal", 1e-6)
    except InputError as error:
        raise GoalError(Code.OUTSIDE_LIMITS, str(error)) from None
    target = np.clip(joints, *joint_box(robot.limits))
    joint = int(np.abs(target - joints).argmax())
    if abs(target - joints)[joint] > min(goal.joint_tolerance, 7e-4):
        raise GoalError(
            Code.OUTSIDE_LIMITS,
            f"the goal puts joint {joint + 1} at {joints[joint]:.5g}, where the arm allows no "
            f"speed; it can go as far as {target[joint]:.5g}",
        )
    return target
