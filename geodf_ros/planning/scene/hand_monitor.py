"""Keep the scene true to the hand: the fingers' width, and what they hold."""

from collections.abc import Callable
from typing import NamedTuple

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import Scene
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.motion.gripper import Gripper, GripperCommand, GripperState
from geodf_ros.planning.execution.goal_handle import refusal
from geodf_ros.planning.scene.editor import SceneEditor
from geodf_ros.planning.scene.fingers import finger_width, grasp_width, gripped
from geodf_ros.planning.scene.monitor import SceneMonitor
from geodf_ros.robot import Robot

_WIDTH_STEP = 5e-4
"""A smaller change of the measured width, in m, is noise and not worth a new scene."""

_LET_GO = 0.002
"""Fingers that have opened by this many m, and do not press, have let go of their object."""

_EMPTY = Code.OBJECT_DROPPED, Code.GRASP_MISSED

Effect = Callable[[Scene, Array], Scene]
"""What a command that has succeeded does to the scene, given the arm's joint positions."""


class _Order(NamedTuple):
    """A command whose end has yet to be seen, and the joint positions (n,) at which it began."""

    command: GripperCommand
    effect: Effect
    q: Array


class _Remembered:
    """A gripper's state at one instant, for work beside the loop."""

    def __init__(self, state: GripperState) -> None:
        self._state = state

    def start(self, command: GripperCommand) -> None:
        raise GeodfError("the hand is commanded from a move's `step`, and not while it is planned")

    def state(self) -> GripperState:
        return self._state


class HandMonitor:
    """Settles what the hand holds from the hand itself, whatever has become of the goal.

    Fingers that are closing cannot be called back. So after a cancel, a silent driver or a
    restart of the planner, their width and their force say what has happened.

    Attributes:
        gripper: none is an ideal hand for planning, which never misses and takes no time.
        fault: why the last command failed, if it did.
    """

    def __init__(self, monitor: SceneMonitor, editor: SceneEditor, gripper: Gripper | None) -> None:
        self.gripper = gripper
        self.fault: Outcome | None = None
        self._monitor = monitor
        self._editor = editor
        self._order: _Order | None = None
        self._busy = False
        self._holding = False

    @property
    def busy(self) -> bool:
        """Whether the fingers are on their way. The arm must not move meanwhile."""
        return self._busy

    @property
    def lost(self) -> Outcome | None:
        """The fault of a gripper that does not answer."""
        return None if self.gripper is None else _loss(self.gripper.state())

    @property
    def doubt(self) -> Outcome | None:
        """Why it is unknown whether an object stands or is held. Then no motion can be checked."""
        name = self._monitor.world.grasping
        if not name or (lost := self.lost) is None:
            return None
        return Outcome(lost.code, f"{lost.message} Whether the hand holds {name!r} is unknown.")

    def snapshot(self, monitor: SceneMonitor) -> "HandMonitor":
        """Return one on a snapshot of the scene, whose gripper stays as it is now."""
        gripper = None if self.gripper is None else _Remembered(self.gripper.state())
        return HandMonitor(monitor, SceneEditor(monitor), gripper)

    def start(self, command: GripperCommand, effect: Effect, q: Array) -> None:
        """Begin a command, with the arm at rest at `q`."""
        self.fault = None
        world = self._monitor.world
        after = effect(world.scene, q)
        if self.gripper is None:
            self._editor.change(after.with_width(command.width))
            return
        moved = (old for old in world.scene if (new := after.get(old.name)) and new is not old)
        self._editor.change(world.scene, grasping=next((each.name for each in moved), ""))
        self.gripper.start(command)
        self._order = _Order(command, effect, q)
        self._busy = True

    def observe(self, q: Array | None) -> Outcome | None:
        """Bring the scene up to date. Return, once, the news that a grasp is lost.

        Args:
            q: the arm's joint positions (n,), if they are known.
        """
        if self.gripper is None:
            return None
        state = self.gripper.state()
        was_busy = self._busy
        self._busy = state.busy
        if state.busy:
            return None
        was_holding = self._holding
        lost = _loss(state)
        self._holding = state.holding and not lost
        if was_busy:
            self.fault = state.fault
        if lost:
            return lost if was_holding and not was_busy else None
        if self._monitor.everything.robot.hand is None:
            self._order = None
            return None
        news = self._settle(state, q, was_busy, was_holding)
        return None if was_busy else news

    def _settle(
        self, state: GripperState, q: Array | None, has_answered: bool, was_holding: bool
    ) -> Outcome | None:
        """Make the scene agree with fingers that are at rest, and return what they have lost."""
        world = self._monitor.world
        robot = world.everything.robot
        assert robot.hand is not None
        order = self._order
        q = q if order is None else order.q
        if q is None:
            return None
        self._order = None
        scene = world.scene
        before = finger_width(scene, robot)
        width = min(max(state.width, 0.0), robot.hand.max_width)
        has_moved = abs(width - before) > _WIDTH_STEP
        has_acted = has_moved or state.holding
        if order is not None:
            fault = state.fault if has_answered else order.command.ended(width).fault
            if fault is None and (has_answered or has_acted):
                scene = order.effect(scene, q)
        elif has_acted and world.grasping and world.grasping not in world.grasped:
            scene = _as_grasped(scene, world.grasping, robot, q, state)
        news = None
        if not state.holding and (world.grasped or was_holding):
            scene, news = self._without_lost(scene, state, q, was_holding)
        # Fingers that do not press are compared with the width of their grasp, so that stays.
        if has_moved and (state.holding or world.grasped.isdisjoint(_held_names(scene, robot))):
            scene = scene.with_width(width)
        if scene is not world.scene or world.grasping:
            self._commit(scene, width)
        return news

    def _without_lost(
        self, scene: Scene, state: GripperState, q: Array, was_holding: bool
    ) -> tuple[Scene, Outcome | None]:
        """Take from fingers that do not press whatever their width shows them not to have."""
        world = self._monitor.world
        robot = world.everything.robot
        opened = state.width - finger_width(world.scene, robot)
        was_held = _held_names(world.scene, robot)
        names = [name for name in _held_names(scene, robot) if name in world.grasped]
        if was_holding:
            names = [each.name for each in gripped(scene, robot) if each.name in was_held]
        fault = state.fault if state.fault and state.fault.code in _EMPTY else None
        if opened > _LET_GO:
            for name in names:
                scene = scene.released(name, robot, q)
        elif fault or opened < -GripperCommand.tolerance:
            # Nobody knows where it has landed, and left between the fingers it would bar any move.
            scene = scene.updated(remove=names)
        else:  # a driver that has been restarted does not know that it presses
            return scene, None
        if fault is None and names and not world.grasping:
            fault = Outcome(Code.OBJECT_DROPPED, f"The fingers no longer hold {names[0]!r}.")
        return scene, fault if names or was_holding else None

    def _commit(self, scene: Scene, width: float) -> None:
        try:
            self._editor.change(scene)
        except InputError as error:  # the object was changed while the fingers closed on it
            self.fault = refusal(error)
            self._editor.change(self._monitor.world.scene.with_width(width))


def _held_names(scene: Scene, robot: Robot) -> list[str]:
    return [each.name for each in scene.held(robot)]


def _loss(state: GripperState) -> Outcome | None:
    return state.fault if state.fault and state.fault.code == Code.GRIPPER_LOST else None


def _as_grasped(scene: Scene, name: str, robot: Robot, q: Array, state: GripperState) -> Scene:
    """Return the scene after an earlier planner's grasp, if the fingers show that it took hold."""
    after = scene.attached(name, robot, q)
    obstacle = after.get(name)
    assert obstacle is not None
    fits = abs(state.width - grasp_width(obstacle, robot)) <= GripperCommand.tolerance
    return after if state.holding or (fits and state.fault is None) else scene
