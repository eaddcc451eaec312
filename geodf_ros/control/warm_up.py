"""Run task priority and the controller once, so that neither loads a kernel in mid-motion."""

import numpy as np

from geodf_ros.collision import CollisionModel, Obstacle
from geodf_ros.control.controller import Controller, ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.motion.signals import Command, Pace
from geodf_ros.motion.speed import braking_speed
from geodf_ros.motion.tasks import Plane
from geodf_ros.robot import Robot


def warm_up_task_priority(robot: Robot) -> None:
    """Project a command."""
    Obstacle.points("warm-up", np.eye(3), 0.01).distance(np.zeros(3))
    TaskPriority(CollisionModel(robot)).step(_command(robot, 0, 0.0))
    braking_speed(1.0, 1.0)


def warm_up_controller(robot: Robot, settings: ControllerSettings) -> None:
    """Drive an imaginary arm for a few periods, with a contact allowed, and land it."""
    Obstacle.points("warm-up", np.eye(3), 0.01).distance(np.zeros(3))
    braking_speed(1.0, 1.0)
    controller = Controller(CollisionModel(robot), settings)
    still = np.zeros(robot.dof)
    for now in np.arange(0, 0.2, controller.period).tolist():
        command = _command(robot, controller.reference.epoch, now)
        if now > 0.12:
            target = controller.reference.position + 1e-4 * (now < 0.17)
            command = command._replace(pace=Pace(0.0, 1.0, target, now > 0.14))
        controller.receive(command._replace(allowed=(("hand", "floor"),)))
        controller.step(JointState(now, robot.joint_names, robot.home, still), now)


def _command(robot: Robot, epoch: int, now: float) -> Command:
    plane = Plane(robot.pose(robot.home)[:3, 3].tolist(), (0, 0, 1))
    velocity = np.full(robot.dof, 0.01)
    return Command(now, epoch, robot.home, velocity, np.eye(robot.dof), 1.0, 0.01, (plane,))
