"""The page beside running nodes: it shows their arm and scene, and moves the arm on a click."""

import time
from collections.abc import Sequence

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle
from geodf_ros.errors import GeodfError
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goal import Goal
from geodf_ros.ros.client import GoalHandle
from geodf_ros.ros.observer import ArmObserver
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.server import PageServer
from geodf_ros.viz.viewer import FRAME_TIME, Viewer

_MOVED = 0.01
"""How far in rad the arm may be from the preview's start before the preview is made again."""

_SILENT = "The controller node is silent; the arm is drawn where it was last seen."


class AttachedViewer(Viewer):
    """The solid arm is the measured one, and only its ghost plays a preview.

    Move sends the joint angles that the ghost showed when it was clicked, so the arm cannot end in
    another IK solution. Changes to obstacles go to the planner at once; they start no motion.
    """

    def __init__(
        self,
        server: PageServer,
        pipeline: Pipeline,
        parts: Sequence[Part],
        arm: ArmObserver,
        goal: Array | None = None,
    ) -> None:
        self._remote, self._scene = arm, arm.scene
        self._handle: GoalHandle | None = None
        self._offered: Array | None = None
        self._stops, self._silent = 0, False
        start = _first_joints(arm)
        super().__init__(server, pipeline, parts, start, start if goal is None else goal)
        self.set_scene(self._scene)

    def step(self) -> None:
        """Take in what the nodes say, and then do as `Viewer.step`."""
        if self._remote.scene is not self._scene:
            self._scene = self._remote.scene
            self.set_scene(self._scene)
        if self._handle is not None and self._handle.done:
            result, self._handle = self._handle.wait(), None
            self._outcome.value = f"{result.code.name}: {result.message}"
        joints = self._remote.joints()
        if self._silent != (joints is None):
            self._silent = joints is None
            self._outcome.value = _SILENT if self._silent else ""
        if joints is not None:
            self._arm.show(joints)
            if self._handle is None and np.abs(joints - self.start).max() > _MOVED:
                self.start = joints
                self._invalidate()
        super().step()
        motion = None if self._handle or self._silent or self._stale else self.motion
        self._offer(motion.positions[-1] if motion and motion.reached else None)

    def edit_scene(self, obstacles: Sequence[Obstacle], remove: Sequence[str]) -> None:
        """Change the planner's scene, and the page's once the planner has agreed."""
        self._remote.update_scene(obstacles, remove)
        super().edit_scene(obstacles, remove)

    def _add_actions(self) -> None:
        gui = self.server.gui
        self._move = gui.add_button("Move the arm", color="orange", disabled=True)
        self._move.on_click(self._on_move)
        gui.add_button("Stop", color="red").on_click(self._on_stop)
        self._outcome = gui.add_text("Result", "", multiline=True, disabled=True)

    def _offer(self, target: Array | None) -> None:
        self._offered, self._move.disabled = target, target is None

    def _invalidate(self) -> None:
        super()._invalidate()
        self._offer(None)

    def _preview(self) -> None:
        if self._handle is None:
            super()._preview()
        else:  # Keep the path that the arm is on, and keep this thread free to draw the arm.
            self._stale = True

    def _animate(self) -> None:
        if self.motion and self.motion.reached:
            playing = self._playing()
            self._ghost.show(self.motion.positions[-1] if playing is None else playing)

    async def _on_move(self, _: object) -> None:
        """Being a coroutine, this runs in the order of the clicks."""
        target, stops = self._offered, self._stops
        self.post(lambda: self._send(target, stops))

    def _send(self, target: Array | None, stops: int) -> None:
        if self._handle is not None or stops != self._stops:
            return
        if target is None or self._offered is None:
            self._outcome.value = "Not sent, because the preview has changed. Click again."
        else:
            self._outcome.value = "Moving"
            self._handle = self._remote.send(Goal(joints=target))

    async def _on_stop(self, _: object) -> None:
        """Void any Move that still waits, and cancel the goal that this page has sent."""
        self._stops += 1
        self.post(lambda: self._handle.cancel() if self._handle else None)


def _first_joints(arm: ArmObserver) -> Array:
    for _ in range(300):
        if (joints := arm.joints()) is not None:
            return joints
        time.sleep(FRAME_TIME)
    raise GeodfError("the controller node does not tell where the arm is")
