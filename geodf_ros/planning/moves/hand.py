"""The hand's steps: open, grasp and release."""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.codes import Code
from geodf_ros.collision import Scene
from geodf_ros.errors import GoalError, InputError
from geodf_ros.motion.gripper import GRASP_FORCE, GripperCommand
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Context, Move, Segment, State, register
from geodf_ros.planning.scene.fingers import (
    finger_width,
    grasp_width,
    gripped,
    is_between_fingers,
)
from geodf_ros.planning.scene.world import check_load
from geodf_ros.robot import Robot

_GRAZE = 1e-4
"""How deep in m a finger may be in anything, at the width that a step gives it."""


class HandStep(Request):
    """A command for the gripper, and what it does to the scene. The arm rests meanwhile."""

    def command(self, scene: Scene, robot: Robot, q: Array) -> GripperCommand:
        """Return what to tell the gripper of an arm at `q` (n,), or refuse the step."""
        raise NotImplementedError

    def effect(self, scene: Scene, robot: Robot, q: Array) -> Scene:
        """Return the scene once that has succeeded, but for the fingers' width."""
        raise NotImplementedError


@dataclass(frozen=True)
class Open(HandStep):
    """Move the fingers to a width. What they hold is let go, and stays in the scene.

    Attributes:
        width: between the fingertips in m; by default all the way.
        speed: at which the width changes, in m/s.
    """

    width: float | None = None
    speed: float = 0.1

    def __post_init__(self) -> None:
        GripperCommand(self.width or 0.0, speed=self.speed)

    def command(self, scene: Scene, robot: Robot, q: Array) -> GripperCommand:
        """Return the move; see `HandStep`."""
        width = _within_reach(self.width, robot)
        held = gripped(scene, robot)
        if held and scene.width is not None and width < scene.width:
            raise InputError(f"the fingers cannot close further: they hold {held[0].name!r}")
        return GripperCommand(width, speed=self.speed)

    def effect(self, scene: Scene, robot: Robot, q: Array) -> Scene:
        """Leave standing what was between closed fingers."""
        for obstacle in gripped(scene, robot) if scene.width is not None else ():
            scene = scene.released(obstacle.name, robot, q)
        return scene


@dataclass(frozen=True)
class Release(HandStep):
    """Open the fingers, and leave a held obstacle in the scene where it is.

    Attributes:
        name: of the obstacle; by default whatever is between the fingers.
        width: to open to, in m; by default all the way.
        speed: at which the width changes, in m/s.
    """

    name: str = ""
    width: float | None = None
    speed: float = 0.1

    def __post_init__(self) -> None:
        _check_name(self.name)
        Open(self.width, self.speed)

    @property
    def activity(self) -> str:
        """What feedback calls it."""
        return f"release {self.name!r}" if self.name else "release"

    def command(self, scene: Scene, robot: Robot, q: Array) -> GripperCommand:
        """Return the move; see `HandStep`."""
        if self.name:
            scene.released(self.name, robot, q)
        return Open(self.width, self.speed).command(scene, robot, q)

    def effect(self, scene: Scene, robot: Robot, q: Array) -> Scene:
        """Leave the obstacle standing, and all else that was between the fingers."""
        if scene.get(self.name) in scene.held(robot):
            scene = scene.released(self.name, robot, q)
        return Open().effect(scene, robot, q)


@dataclass(frozen=True)
class Grasp(HandStep):
    """Close the fingers on an obstacle, which then moves with the hand and counts as payload.

    Attributes:
        name: of the obstacle. Without one nothing is attached, and `width` is needed.
        width: at which the fingers should meet it, in m; by default its own across them.
        force: in N.
        speed: at which the width changes, in m/s.
        tolerance: how far from `width` the fingers may end, in m, before the grasp has missed.
    """

    name: str = ""
    width: float | None = None
    force: float = GRASP_FORCE
    speed: float = 0.1
    tolerance: float = 0.005

    def __post_init__(self) -> None:
        _check_name(self.name)
        if not self.name and self.width is None:
            raise InputError("a grasp needs the name of an obstacle, or a width")
        check_range(self.force, "the grasp's force in N", 0.1, 1000)
        GripperCommand(self.width or 0.0, self.force, self.speed, self.tolerance)

    @property
    def activity(self) -> str:
        """What feedback calls it."""
        return f"grasp {self.name!r}" if self.name else "grasp"

    def command(self, scene: Scene, robot: Robot, q: Array) -> GripperCommand:
        """Return the grasp; see `HandStep`."""
        assert robot.hand is not None
        width = self.width
        if self.name:
            obstacle = scene.attached(self.name, robot, q).get(self.name)
            assert obstacle is not None
            if not is_between_fingers(obstacle, robot, q):
                raise GoalError(Code.GRASP_MISSED, f"{self.name!r} is not between the fingers")
            width = grasp_width(obstacle, robot) if width is None else width
        width = _within_reach(width, robot)
        if width > finger_width(scene, robot) + self.tolerance:
            raise InputError(f"the fingers are closer than {width:g} m already; open them first")
        return GripperCommand(width, self.force, self.speed, self.tolerance)

    def effect(self, scene: Scene, robot: Robot, q: Array) -> Scene:
        """Attach the obstacle where it is."""
        return scene.attached(self.name, robot, q) if scene.get(self.name) else scene


@register(HandStep)
class HandMove(Move):
    """Waits for the arm to rest, starts the gripper, and waits for that."""

    def __init__(
        self, request: HandStep, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        super().__init__(request, handle, context, reference)
        self.speed = context.settings.speed
        self._started = False
        self.foresee(request, State(reference.stop, context.monitor.everything), context, False)

    def step(self, reference: Reference, now: float) -> None:
        """Stand still. The executor does not call this while the gripper is busy."""
        hand = self.context.hand
        robot = self.context.field.robot
        if not self._started and not reference.moving:
            q = reference.position
            command = self.request.command(self.context.monitor.everything.scene, robot, q)
            hand.start(command, lambda scene, _: self.request.effect(scene, robot, q), q)
            self._started = True
        if self._started and not hand.busy:
            self.end(*filter(None, [hand.fault]))

    @classmethod
    def foresee(cls, step: HandStep, state: State, context: Context, varied: bool) -> list[Segment]:
        """Return the scene after the step, unless the fingers would meet something on their way."""
        q, collision = state
        robot = context.field.robot
        if robot.hand is None:
            raise InputError(f"the {robot.name} has no hand whose fingers are described")
        if lost := context.hand.lost:
            raise GoalError(*lost)
        width = step.command(collision.scene, robot, q).width
        scene = step.effect(collision.scene, robot, q)
        after = collision.with_scene(scene.with_width(width))
        check_load(after)
        # What the fingers let go of, they touch until they have opened.
        before = collision.scene if len(collision.scene.held(robot)) else scene
        halfway = (finger_width(collision.scene, robot) + width) / 2
        deepest = float(np.minimum(collision.clearance(q, 0.0), 0)) - _GRAZE
        for model in (collision.with_scene(before.with_width(halfway)), after):
            if model.clearance(q, 0.0) < deepest:
                raise GoalError(Code.GOAL_IN_COLLISION, f"as the fingers move, {model.describe(q)}")
        return [Segment(step, state, State(q, after))]


def _check_name(name: object) -> None:
    if not isinstance(name, str):
        raise InputError(f"the obstacle's name must be text, got {name!r:.60}")


def _within_reach(width: float | None, robot: Robot) -> float:
    assert robot.hand is not None
    widest = robot.hand.max_width
    if width is not None and width > widest + 1e-9:
        raise InputError(f"the fingers open to {widest:g} m, not to {width:.4g} m")
    return widest if width is None else width
