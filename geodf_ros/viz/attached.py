"""The page beside running nodes: it shows their arm and scene, and moves the arm on a click."""

import time
from collections.abc import Sequence
from contextlib import ExitStack

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import GeodfError
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.ros.client import RemoteGoal, Trajectory
from geodf_ros.ros.client.follow_client import RemoteTarget
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.viz.drawing import place, xyzw
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.server import PageServer
from geodf_ros.viz.viewer import FRAME_TIME, Viewer

_MOVED = 0.01
"""How far in rad the arm may be from the preview's start before the preview is made again."""

_SILENT = "The controller node is silent; the arm is drawn where it was last seen."


class AttachedViewer(Viewer):
    """The solid arm is the measured one, and only its ghost plays a preview.

    Move sends the joint angles that the ghost showed when it was clicked, so the arm cannot end in
    another IK solution. Follow first puts the goal where the tool is, so the click itself moves
    nothing. Changes to obstacles go to the planner at once; they start no motion.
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
        self._handle: RemoteGoal | None = None
        self._offered: Array | None = None
        self._target: RemoteTarget | None = None
        self._following = ExitStack()
        self._stops = 0
        self._silent = False
        self._foreign = False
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
        if self._target is not None:
            self._report_following(self._target)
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
        if (plan := self._remote.new_plan()) is not None and not self._busy:
            self._show_plan(plan)
        motion = None if self._busy or self._silent or self._stale or self._foreign else self.motion
        self._offer(motion.positions[-1] if motion and motion.reached else None)

    def edit_scene(self, obstacles: Sequence[Obstacle], remove: Sequence[str]) -> None:
        """Change the planner's scene, and the page's once the planner has agreed."""
        self._remote.update_scene(obstacles, remove)
        super().edit_scene(obstacles, remove)

    def replace_scene(self, scene: Scene) -> None:
        """Give the planner a loaded scene's obstacles. What is held or seen by cameras stays."""
        kept = {CAMERA_POINTS, *(obstacle.name for obstacle in self._scene.held(self.robot))}
        self.edit_scene(list(scene), [each.name for each in self._scene if each.name not in kept])

    @property
    def _busy(self) -> bool:
        return self._handle is not None or self._target is not None

    def _add_actions(self) -> None:
        gui = self.server.gui
        self._move = gui.add_button("Move the arm", color="orange", disabled=True)
        self._move.on_click(self._on_move)
        gui.add_button("Follow the goal", color="orange").on_click(self._on_follow)
        gui.add_button("Stop", color="red").on_click(self._on_stop)
        self.server.on_client_disconnect(lambda _: self.post(self.end_following))
        self._outcome = gui.add_text("Result", "", multiline=True, disabled=True)

    def _offer(self, target: Array | None) -> None:
        self._offered, self._move.disabled = target, target is None

    def _invalidate(self) -> None:
        super()._invalidate()
        self._offer(None)

    def _move_goal(self) -> None:
        super()._move_goal()
        if self._target is not None:
            self._target.set(self._goal.position, xyzw(self._goal.wxyz))

    def _show_plan(self, plan: Trajectory) -> None:
        """Play what a client has had planned. It is not this page's goal, so Move is off."""
        if len(plan.times) > 1:
            period = float(plan.times[1] - plan.times[0])
            self._show_motion(Motion(Code.REACHED, "", period, plan.positions, 0.0))
            self._foreign = True
            self.say("This was planned for another client.")
            self._play()

    def _preview(self) -> None:
        if not self._busy:
            self._foreign = False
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
        if self._busy or stops != self._stops:
            return
        if target is None or self._offered is None:
            self._outcome.value = "Not sent, because the preview has changed. Click again."
        else:
            self._outcome.value = "Moving"
            self._handle = self._remote.send(Goal(joints=target))

    async def _on_follow(self, _: object) -> None:
        stops = self._stops
        self.post(lambda: self._begin_following(stops))

    def _begin_following(self, stops: int) -> None:
        joints = self._remote.joints()
        if self._busy or stops != self._stops or joints is None:
            return
        place(self._goal, self.robot.pose(joints))
        self._goal_fields.show()
        self._show_motion(Motion(Code.CANCELLED, "The arm follows the goal.", 1, joints[None], 0))
        self._target = self._following.enter_context(self._remote.follow())

    def _report_following(self, target: RemoteTarget) -> None:
        if target.result is None:
            self._outcome.value = f"Following. {target.status.message}".strip()
        else:
            self.end_following()

    def end_following(self) -> None:
        """Brake, which is also due when a browser goes: nobody may be watching the arm."""
        self._following.close()
        if self._target is not None and (result := self._target.result):
            self._outcome.value = f"{result.code.name}: {result.message}"
        self._target = None
        self._stale = True

    async def _on_stop(self, _: object) -> None:
        """Void any click that still waits, and end the motion that this page has begun."""
        self._stops += 1
        self.post(self.end_following)
        self.post(lambda: self._handle.cancel() if self._handle else None)


def _first_joints(arm: ArmObserver) -> Array:
    for _ in range(300):
        if (joints := arm.joints()) is not None:
            return joints
        time.sleep(FRAME_TIME)
    raise GeodfError("the controller node does not tell where the arm is")
