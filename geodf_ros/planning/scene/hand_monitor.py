"""Keep the scene true to the hand: the fingers' width, and what they hold."""

from collections.abc import Callable

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.motion.gripper import Gripper, GripperCommand
from geodf_ros.planning.scene.editor import SceneEditor
from geodf_ros.planning.scene.monitor import SceneMonitor
from geodf_ros.robot import Robot

_WIDTH_STEP = 5e-4
"""A smaller change of the measured width, in m, is noise and not worth a new scene."""

_STROKE_SAMPLES = 20

Effect = Callable[[Scene, Array], Scene]
"""What a command that has succeeded does to the scene, given the arm's joint positions."""


class HandMonitor:
    """Sees each command of the gripper through, also when the goal that gave it is over.

    Fingers that are closing cannot be called back. So after a cancel or a fault the scene still
    comes to say what they hold.

    Attributes:
        gripper: none is an ideal hand for planning, which never misses and takes no time.
        fault: why the last command failed, if it did.
    """

    def __init__(self, monitor: SceneMonitor, editor: SceneEditor, gripper: Gripper | None) -> None:
        self.gripper = gripper
        self.fault: Outcome | None = None
        self._monitor = monitor
        self._editor = editor
        self._effect: Effect | None = None
        self._holding = False

    @property
    def busy(self) -> bool:
        """Whether a command has yet to end. The arm must not move meanwhile."""
        return self._effect is not None

    @property
    def lost(self) -> Outcome | None:
        """The fault of a gripper that does not answer."""
        fault = None if self.gripper is None else self.gripper.state().fault
        return fault if fault and fault.code == Code.GRIPPER_LOST else None

    def start(self, command: GripperCommand, effect: Effect, q: Array) -> None:
        """Begin a command, with the arm at rest at `q`."""
        self.fault = None
        if self.gripper is None:
            scene = self._monitor.everything.scene
            self._editor.change(effect(scene, q).with_width(command.width))
            return
        self.gripper.start(command)
        self._effect = effect

    def observe(self, q: Array) -> Outcome | None:
        """Bring the scene up to date. Return, once, the news that a grasp is lost."""
        if self.gripper is None or (state := self.gripper.state()).busy:
            return None
        robot = self._monitor.everything.robot
        scene = before = self._monitor.everything.scene
        code = state.fault.code if state.fault else None
        news = None
        if self._effect is not None:
            self.fault = state.fault
            if state.fault is None:
                scene = self._effect(scene, q)
            self._effect = None
        elif self._holding and code in (Code.OBJECT_DROPPED, Code.GRIPPER_LOST):
            news = state.fault
        if self._holding and not state.holding and code not in (None, Code.GRIPPER_LOST):
            # Nobody knows where it has landed, and left between the fingers it would bar any move.
            scene = scene.updated(remove=[each.name for each in gripped(scene, robot)])
        self._holding = state.holding and code != Code.GRIPPER_LOST
        if robot.hand is not None and code != Code.GRIPPER_LOST:
            width = min(max(state.width, 0.0), robot.hand.max_width)
            if abs(width - finger_width(scene, robot)) > _WIDTH_STEP:
                scene = scene.with_width(width)
        if scene is not before:
            self._editor.change(scene)
        return news


def finger_width(scene: Scene, robot: Robot) -> float:
    """Return how far apart the fingers are in a scene, in m. The robot must have a hand."""
    assert robot.hand is not None
    return robot.hand.max_width if scene.width is None else scene.width


def gripped(scene: Scene, robot: Robot) -> list[Obstacle]:
    """Return what is held between the fingers, and not just fixed to the hand as a camera is."""
    return [each for each in scene.held(robot) if is_between_fingers(each, robot, robot.home)]


def is_between_fingers(obstacle: Obstacle, robot: Robot, q: Array) -> bool:
    """Return whether closing fingers could meet an obstacle, with the arm at `q`."""
    assert robot.hand is not None
    finger = robot.hand.fingers[0]
    own = np.isin(robot.spheres.link, finger.links)
    strokes = np.linspace(0, -2 * robot.hand.max_width, _STROKE_SAMPLES)[:, None, None]
    points = (robot.spheres.centre[own] + strokes * finger.slide).reshape(-1, 3)
    frame = np.linalg.solve(robot.pose(q, obstacle.frame or robot.base_frame), hand_frame(robot, q))
    gaps = obstacle.distance(points @ frame[:3, :3].T + frame[:3, 3], 0.05)
    return bool((gaps.reshape(_STROKE_SAMPLES, -1) < robot.spheres.radius[own]).any())


def hand_frame(robot: Robot, q: Array) -> Array:
    """Return the pose (4, 4) at `q` of the joint that carries the fingers."""
    return robot.pose(q, robot.flange_frame) @ np.linalg.inv(robot.mount(robot.flange_frame)[1])
