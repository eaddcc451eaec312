"""The page beside running nodes: it shows their arm and scene, and moves the arm on a click."""

import time
from collections.abc import Sequence
from contextlib import ExitStack, suppress

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.codes import Code
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.ros.client import RemoteGoal, Trajectory
from geodf_ros.ros.client.follow_client import RemoteTarget
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.viz.drawing import place, xyzw
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.notice import Notice, listed, paragraph
from geodf_ros.viz.planner_watch import PlannerWatch
from geodf_ros.viz.server import PageServer
from geodf_ros.viz.viewer import FRAME_TIME, Viewer

_MOVED = 0.01
"""How far in rad the arm may be from the preview's start before the preview is made again."""

_ECHO = 0.5
"""Seconds for which the page keeps its own edit. A scene that comes sooner may be from before it,
or show it smoothed as a noisy report, and the next edit must not be built on either."""

_POSTURES = 20
"""At how many places along its way a moving arm is kept clear of a new obstacle."""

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
        self._remote = arm
        self._handle: RemoteGoal | None = None
        self._offered: Array | None = None
        self._target: RemoteTarget | None = None
        self._following = ExitStack()
        self._stops = 0
        self._silent = False
        self._foreign = False
        start = _first_joints(arm)
        self._watch = PlannerWatch(arm)
        self._scene = self._watch.scene
        self._edited = -np.inf
        self._turn: Array = np.array([0.0, 0.0, 0.0, 1.0])
        """The quaternion, xyzw, that a following tool is given."""
        super().__init__(server, pipeline, parts, start, start if goal is None else goal)
        self.set_scene(self._scene)

    def step(self) -> None:
        """Take in what the nodes say, and then do as `Viewer.step`."""
        self._watch_planner()
        if self._handle is not None and self._handle.done:
            result, self._handle = self._handle.wait(), None
            self._outcome.value = f"{result.code.name}: {result.message}"
        if self._target is not None:
            self._report_following(self._target)
        joints = self._remote.joints()
        if self._silent != (joints is None):
            self._silent = joints is None
            self._outcome.value = _SILENT if self._silent else ""
        if joints is not None and self._is_our_arm(joints):
            self._arm.show(joints)
            if self._handle is None and np.abs(joints - self.start).max() > _MOVED:
                self.start = joints
                self._invalidate()
        super().step()
        if (plan := self._remote.new_plan()) is not None and not self._hindrance:
            self._show_plan(plan)
        motion = None if self._hindrance or self._stale or self._foreign else self.motion
        self._offer(motion.positions[-1] if motion and motion.reached else None)

    def edit_scene(self, obstacles: Sequence[Obstacle], remove: Sequence[str]) -> None:
        """Change the planner's scene, and the page's once the planner has agreed."""
        if self._watch.is_silent or self._watch.is_another_arm:
            raise GeodfError(self._hindrance)
        for name in (obstacle.name for obstacle in obstacles):
            if name in self._fixed:
                owner = "the cameras'" if name == CAMERA_POINTS else "grasped by the hand"
                raise InputError(f"{name!r} is {owner}, so it cannot be changed from here")
        self._remote.update_scene(obstacles, remove)
        self._watch.edited([obstacle.name for obstacle in obstacles], remove)
        self._edited = time.monotonic()
        with suppress(InputError):  # Only the planner knows TF's frames; its own scene will come.
            super().edit_scene(obstacles, remove)

    def replace_scene(self, scene: Scene) -> str:
        """Give the planner a loaded scene's obstacles; return what was left out, in words.

        What is held or seen by cameras stays.
        """
        present = self.pipeline.planner.scene
        held = [obstacle.name for obstacle in present.held(self.robot)]
        kept = {*self._fixed, *held, *(obstacle.name for obstacle in scene)}
        self.edit_scene(
            [obstacle for obstacle in scene if obstacle.name not in self._fixed],
            [obstacle.name for obstacle in present if obstacle.name not in kept],
        )
        sentences = []
        if scene.width is not None:
            sentences.append(f"Its width of {scene.width:g} m is left out: the hand tells its own.")
        if scene.allowed:
            pairs = listed(" with ".join(pair) for pair in scene.allowed)
            sentences.append(
                f"Its allow_contact is left out ({pairs}): running nodes take that with a goal, "
                "or from the scene file that they start with."
            )
        if fixed := [obstacle.name for obstacle in scene if obstacle.name in self._fixed]:
            sentences.append(f"Left as the hand or the cameras have it: {listed(fixed)}.")
        if stayed := [name for name in held if not scene.get(name)]:
            sentences.append(f"Still held: {listed(stayed)}.")
        return " ".join(sentences)

    @property
    def _busy(self) -> bool:
        return self._handle is not None or self._target is not None

    @property
    def _fixed(self) -> set[str]:
        """The names of the obstacles that the planner lets no update change."""
        return {CAMERA_POINTS, *self._remote.grasped}

    @property
    def _hindrance(self) -> str:
        """Why no motion may begin now, if so."""
        if self._watch.is_another_arm:
            return "The nodes now run another arm."
        if self._watch.is_silent:
            return "The planner node is silent."
        if self._silent:
            return "The controller node is silent."
        return "The arm is under way; stop it first." if self._busy else ""

    def _is_our_arm(self, joints: Array) -> bool:
        return len(joints) == self.robot.dof and not self._watch.is_another_arm

    def _watch_planner(self) -> None:
        """Show the planner's scene. A click on a preview from before a loss is void."""
        if self._watch.observe():
            self._edited = -np.inf
            self._invalidate()
        self._news.say(self._watch.news, is_error=True)
        is_due = time.monotonic() - self._edited > _ECHO and not self._watch.is_another_arm
        if is_due and self._watch.scene is not self._scene:
            self._scene = self._watch.scene
            try:
                self.set_scene(self._scene)
            except InputError as error:
                self._notice.say(f"The planner's scene cannot be shown: {error}", is_error=True)

    def _postures(self) -> list[Array]:
        postures = super()._postures()
        if (joints := self._remote.joints()) is not None and self._is_our_arm(joints):
            postures.append(joints)
        if self._handle is not None and self.motion is not None:
            rows = self.motion.positions
            postures.extend(rows[:: 1 + len(rows) // _POSTURES])
        return postures

    def _add_actions(self) -> None:
        gui = self.server.gui
        self._move = gui.add_button("Move the arm", color="orange", disabled=True)
        self._move.on_click(self._on_move)
        gui.add_button("Follow the goal", color="orange").on_click(self._on_follow)
        gui.add_button("Stop", color="red").on_click(self._on_stop)
        self.server.on_client_disconnect(lambda _: self.post(self.end_following))
        self._outcome = gui.add_text("Result", "", multiline=True, disabled=True)
        self._news = Notice(gui)

    def _offer(self, target: Array | None) -> None:
        self._offered = target
        self._move.disabled = target is None

    def _invalidate(self) -> None:
        super()._invalidate()
        self._offer(None)

    def _on_typed(self) -> None:
        """Refuse a slip of the decimal point, for which a following arm would stretch right out."""
        distance = np.linalg.norm(self._goal.position)
        if self._target is not None and distance > self.robot.reach:
            raise InputError(f"that is {distance:.3g} m from the base, beyond the arm's reach")
        super()._on_typed()

    def _move_goal(self) -> None:
        super()._move_goal()
        if self._target is not None:
            if self._oriented.value:
                self._turn = xyzw(self._goal.wxyz)
            self._target.set(self._goal.position, self._turn)

    def _play(self) -> None:
        if self._target is None:
            super()._play()
        else:
            self.say("There is no motion to play while the arm follows the goal.")

    def _explain_play(self) -> None:
        self.say("That is a preview: only the ghost moves, from where the arm is.")

    def _show_plan(self, plan: Trajectory) -> None:
        """Play what a client has had planned. It is not this page's goal, so Move is off."""
        if len(plan.times) > 1:
            period = float(plan.times[1] - plan.times[0])
            self._show_motion(Motion(Code.REACHED, "", period, plan.positions, 0.0))
            self._foreign = True
            self._stale = False
            self._played = time.monotonic()
            self._verdict.content += paragraph("This was planned for another client.")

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
        target = self._offered
        stops = self._stops
        self.post(lambda: self._send(target, stops))

    def _send(self, target: Array | None, stops: int) -> None:
        if self._busy or stops != self._stops:
            return
        if self._hindrance:
            self._outcome.value = f"Not sent. {self._hindrance}"
        elif target is None or self._offered is None:
            self._outcome.value = "Not sent, because the preview has changed. Click again."
        else:
            self._outcome.value = "Moving"
            self._handle = self._remote.send(Goal(joints=target))

    async def _on_follow(self, _: object) -> None:
        stops = self._stops
        self.post(lambda: self._begin_following(stops))

    def _begin_following(self, stops: int) -> None:
        joints = self._remote.joints()
        if stops != self._stops:
            return
        if self._hindrance or joints is None:
            self.say(self._hindrance)
            return
        self.say("")
        place(self._goal, self.robot.pose(joints))
        self._turn = xyzw(self._goal.wxyz)
        self._goal_fields.show()
        self._show_motion(Motion(Code.CANCELLED, "The arm follows the goal.", 1, joints[None], 0))
        self._stale = True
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
