"""The page: a goal to drag, and the planned motion beside the straight line."""

import html
import queue
import time
from collections.abc import Callable, Sequence

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.colours import GEODESIC, LINE
from geodf_ros.errors import GeodfError
from geodf_ros.frames import WORLD, Frames
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.viz.drawing import ArmDrawing, draw_path, place, xyzw
from geodf_ros.viz.file_panel import FilePanel
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.notice import Notice, paragraph
from geodf_ros.viz.obstacles import ObstacleEditor
from geodf_ros.viz.placement import FreeSpace
from geodf_ros.viz.pose_fields import PoseFields
from geodf_ros.viz.server import PageServer

FRAME_TIME = 1 / 30

_PLAYED = "That is a preview: the next one has the same start, unless you make the goal the start."


class Viewer:
    """Previews motions from `start`, with the very pipeline that the nodes run.

    viser calls back on threads of its own. They only `post` jobs, and `step` does those, so no
    state is shared and a drag that outruns the planner skips to its newest pose.

    Args:
        server: Serves the page.
        pipeline: Brings the field and the first scene.
        parts: The robot's look.
        start: Where motions begin, shape (n,).
        goal: The configuration whose tool pose is the first goal, shape (n,).

    Attributes:
        motion: The latest preview.
    """

    def __init__(
        self,
        server: PageServer,
        pipeline: Pipeline,
        parts: Sequence[Part],
        start: Array,
        goal: Array,
    ) -> None:
        self.server = server
        self.pipeline = pipeline
        self.robot = pipeline.field.robot
        self.start = start
        self.motion: Motion | None = None
        self._jobs: queue.SimpleQueue[Callable[[], object]] = queue.SimpleQueue()
        self._stale = True
        self._played: float | None = None
        self._arm = ArmDrawing(server.scene, "/arm", self.robot, parts)
        self._ghost = ArmDrawing(server.scene, "/ghost", self.robot, parts, ghost=GEODESIC)
        self._arm.show(self.start)
        self._lay_out(goal)
        self._editor = ObstacleEditor(
            server,
            self._arm.mounts,
            self.post,
            self.edit_scene,
            lambda obstacle: self._free_space().place(obstacle),
        )
        FilePanel(
            server,
            self.robot,
            self.post,
            scene=lambda: pipeline.planner.scene,
            space=self._free_space,
            add=self._editor.add,
            load=self.replace_scene,
        )
        self.set_scene(pipeline.planner.scene)

    def post(self, job: Callable[[], object]) -> None:
        """Have the next `step` do a job; any thread may call this."""
        self._jobs.put(job)

    def step(self) -> None:
        """Do the waiting jobs, plan again if they changed anything, and draw one frame."""
        while not self._jobs.empty():
            try:
                self._jobs.get()()
            except GeodfError as error:
                self._notice.say(str(error), is_error=True)
        self._refresh()
        self._animate()

    def run(self) -> None:
        """Serve the page until interrupted."""
        while True:
            self.step()
            time.sleep(FRAME_TIME)

    def say(self, text: str) -> None:
        """Show a sentence, never as markup, until the user changes the goal or the scene."""
        self._notice.say(text)

    def edit_scene(self, obstacles: Sequence[Obstacle], remove: Sequence[str]) -> None:
        """Put obstacles into the scene, and take others out."""
        self.set_scene(self.pipeline.planner.scene.updated(obstacles, remove))
        self.say("")

    def set_scene(self, scene: Scene) -> None:
        """Draw a scene, and plan in it."""
        frames = Frames(self.robot)
        placed = (frames.place(obstacle, self.start) for obstacle in scene)
        scene = Scene(placed, scene.width, scene.allowed)
        self.pipeline.set_scene(scene)
        self._editor.show(scene)
        for arm in (self._arm, self._ghost):
            arm.set_width(scene.width)
        self._stale = True

    def replace_scene(self, scene: Scene) -> str:
        """Take a loaded scene in place of the present one; return what was left out, in words."""
        self.set_scene(scene)
        self.say("")
        return ""

    def _free_space(self) -> FreeSpace:
        return FreeSpace(self.robot, self.pipeline.planner.scene, self._postures())

    def _postures(self) -> list[Array]:
        """Return where the arm needs room: at the start, and at the goal."""
        ends = self.motion.positions[-1:] if self.motion and self.motion.reached else ()
        return [self.start, *ends]

    def _lay_out(self, goal: Array) -> None:
        scene, gui = self.server.scene, self.server.gui
        self._goal = scene.add_transform_controls("/goal", scale=0.22, depth_test=False)
        place(self._goal, self.robot.pose(goal))
        self._goal.on_update(lambda _: self.post(self._on_drag))
        reach = 0.2 + max(
            float(np.linalg.norm(self.robot.pose(q)[:3, 3])) for q in (self.start, goal)
        )
        floor = scene.add_grid("/floor", 4 * reach, 4 * reach, cell_size=0.1, section_size=0.5)
        world = Frames(self.robot).pose(WORLD)
        place(floor, world)
        scene.set_up_direction(world[:3, 2])
        self.server.initial_camera.position = reach * np.array([2.0, 0.5, 1.4])
        self.server.initial_camera.fov = 0.7
        self.server.initial_camera.look_at = (0, 0.2 * reach, 0.3 * reach)

        self._verdict = gui.add_html("")
        with gui.add_folder("Goal"):
            self._goal_fields = PoseFields(gui, self._goal, self.post, self._on_typed)
            self._oriented = gui.add_checkbox("Orientation", self.robot.dof >= 6)
        self._oriented.on_update(lambda _: self.post(self._move_goal))
        gui.add_button("Play").on_click(lambda _: self.post(self._play))
        self._add_actions()
        self._notice = Notice(gui)  # Under the buttons, so that it moves none of them.

    def _add_actions(self) -> None:
        button = self.server.gui.add_button("Start from the goal")
        button.on_click(lambda _: self.post(self._restart))

    def _on_drag(self) -> None:
        self._goal_fields.show()
        self._move_goal()

    def _on_typed(self) -> None:
        """Take a typed goal, or raise a `GeodfError` to refuse it."""
        self._move_goal()

    def _move_goal(self) -> None:
        """Note that the user has dragged the goal, typed one, or ticked Orientation."""
        self.say("")
        self._invalidate()

    def _restart(self) -> None:
        self._refresh()
        if self.motion and self.motion.reached:
            self.start = self.motion.positions[-1]
            self._move_goal()
        else:
            self.say("The goal is not reached, so it cannot be the start.")

    def _invalidate(self) -> None:
        """Note that the start or the goal has changed."""
        self._stale = True
        self._played = None

    def _play(self) -> None:
        self._refresh()
        if self.motion and self.motion.reached:
            self._played = time.monotonic()
            self._explain_play()
        else:
            self.say("There is no motion to play.")

    def _explain_play(self) -> None:
        self.say(_PLAYED)

    def _refresh(self) -> None:
        if self._stale:
            self._stale = False
            self._preview()

    def _preview(self) -> None:
        turn = xyzw(self._goal.wxyz) if self._oriented.value else None
        goal = Goal(position=self._goal.position, quaternion_xyzw=turn)
        self._show_motion(self.pipeline.plan(self.start, goal))

    def _show_motion(self, motion: Motion) -> None:
        self.motion = motion
        path = motion.positions if motion.reached else self.start[None]
        line = np.linspace(path[0], path[-1], 60)
        with self.server.atomic():
            draw_path(self.server.scene, "/geodesic", self.robot, path, GEODESIC)
            draw_path(self.server.scene, "/line", self.robot, line, LINE)
            self._ghost.show(path[-1])
            self._ghost.root.visible = motion.reached
            words = (
                self._comparison(motion, line) if motion.reached else html.escape(motion.message)
            )
            self._verdict.content = paragraph(words)

    def _comparison(self, motion: Motion, line: Array) -> str:
        metric, collision = self.pipeline.field.metric, self.pipeline.controller.collision
        ours, straight = metric.length(motion.positions), metric.length(line)
        blocked = ", collides" if collision.first_contact(line, 0.0) < np.inf else ""
        return (
            f'<b style="color: rgb{GEODESIC}">Geodesic {ours:.3f}</b>, {motion.duration:.1f} s<br>'
            f'<b style="color: rgb{LINE}">Straight line {straight:.3f}</b>{blocked}<br>'
            f"<small>Each is a {html.escape(metric.length_label)}. That measures the whole "
            "arm's cost of motion, so the tool's way may be longer on the shorter path.</small>"
        )

    def _animate(self) -> None:
        playing = self._playing()
        self._arm.show(self.start if playing is None else playing)

    def _playing(self) -> Array | None:
        """Return how far the preview has played; after its end, that is where it stays."""
        if self._played is None or self.motion is None or not self.motion.reached:
            return None
        rows = self.motion.positions
        elapsed = time.monotonic() - self._played
        return rows[min(int(elapsed / self.motion.time_step), len(rows) - 1)]
