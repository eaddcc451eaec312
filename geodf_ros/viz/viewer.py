"""The page: a goal to drag, and the planned motion beside the straight line."""

import html
import queue
import time
from collections.abc import Callable, Sequence

import numpy as np
import viser

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.colours import GEODESIC, LINE
from geodf_ros.errors import GeodfError
from geodf_ros.frames import WORLD, Frames
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.viz.drawing import ArmDrawing, draw_path, place, xyzw
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.obstacles import ObstacleEditor
from geodf_ros.viz.pose_fields import PoseFields
from geodf_ros.viz.scene_files import SCENE_SUFFIXES, pack, unpack
from geodf_ros.viz.server import PageServer

FRAME_TIME = 1 / 30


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
        self.server, self.pipeline, self.robot = server, pipeline, pipeline.field.robot
        self.start = start
        self.motion: Motion | None = None
        self._jobs: queue.SimpleQueue[Callable[[], object]] = queue.SimpleQueue()
        self._stale, self._played = True, -np.inf
        self._arm = ArmDrawing(server.scene, "/arm", self.robot, parts)
        self._ghost = ArmDrawing(server.scene, "/ghost", self.robot, parts, ghost=GEODESIC)
        self._arm.show(self.start)
        self._lay_out(goal)
        self._editor = ObstacleEditor(server, self._arm.mounts, self.post, self.edit_scene)
        self._add_file_buttons()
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
                self.say(str(error))
        if self._stale:
            self._stale = False
            self._preview()
        self._animate()

    def run(self) -> None:
        """Serve the page until interrupted."""
        while True:
            self.step()
            time.sleep(FRAME_TIME)

    def say(self, text: str) -> None:
        """Show a sentence. It may quote names from a file, so it is never taken as markup."""
        self._notice.content = _paragraph(html.escape(text))

    def edit_scene(self, obstacles: Sequence[Obstacle], remove: Sequence[str]) -> None:
        """Put obstacles into the scene, and take others out."""
        self.set_scene(self.pipeline.planner.scene.updated(obstacles, remove))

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

    def replace_scene(self, scene: Scene) -> None:
        """Take a loaded scene in place of the present one."""
        self.set_scene(scene)

    def _add_file_buttons(self) -> None:
        gui = self.server.gui
        with gui.add_folder("Scene file"):
            load = gui.add_upload_button("Load", mime_type=",".join([*SCENE_SUFFIXES, ".zip"]))
            save = gui.add_button("Save")
        load.on_upload(lambda _: self.post(lambda: self._load(load.value)))
        save.on_click(lambda event: self.post(lambda: self._save(event.client)))

    def _load(self, file: viser.UploadedFile) -> None:
        self.replace_scene(unpack(file.name, file.content, self.robot))

    def _save(self, client: viser.ClientHandle | None) -> None:
        name, content = pack(self.pipeline.planner.scene)
        (client or self.server).send_file_download(name, content, save_immediately=True)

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

        self._lengths, self._notice = gui.add_html(""), gui.add_html("")
        with gui.add_folder("Goal"):
            self._goal_fields = PoseFields(gui, self._goal, self.post, self._move_goal)
            self._oriented = gui.add_checkbox("Orientation", self.robot.dof >= 6)
        self._oriented.on_update(lambda _: self.post(self._invalidate))
        gui.add_button("Play").on_click(lambda _: self.post(self._play))
        self._add_actions()

    def _add_actions(self) -> None:
        button = self.server.gui.add_button("Start from the goal")
        button.on_click(lambda _: self.post(self._restart))

    def _on_drag(self) -> None:
        self._goal_fields.show()
        self._move_goal()

    def _move_goal(self) -> None:
        """Note that the user has dragged the goal, or typed one."""
        self._invalidate()

    def _restart(self) -> None:
        if self.motion and self.motion.reached:
            self.start = self.motion.positions[-1]
            self._invalidate()

    def _invalidate(self) -> None:
        """Note that the start or the goal has changed."""
        self._stale, self._played = True, -np.inf

    def _play(self) -> None:
        self._played = time.monotonic()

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
            self._lengths.content = self._comparison(motion, line) if motion.reached else ""
            self.say("" if motion.reached else motion.message)

    def _comparison(self, motion: Motion, line: Array) -> str:
        metric, collision = self.pipeline.field.metric, self.pipeline.controller.collision
        ours, straight = metric.length(motion.positions), metric.length(line)
        blocked = ", collides" if collision.first_contact(line, 0.0) < np.inf else ""
        return _paragraph(
            f'<b style="color: rgb{GEODESIC}">Geodesic {ours:.3f}</b>, {motion.duration:.1f} s<br>'
            f'<b style="color: rgb{LINE}">Straight line {straight:.3f}</b>{blocked}<br>'
            f"<small>Each is a {html.escape(metric.length_label)}. That measures the whole "
            "arm's effort, so the tool's way may be longer on the shorter path.</small>"
        )

    def _animate(self) -> None:
        playing = self._playing()
        self._arm.show(self.start if playing is None else playing)

    def _playing(self) -> Array | None:
        """Return how far the preview has played, or nothing from a second after its end."""
        elapsed = time.monotonic() - self._played
        if self.motion is None or not self.motion.reached or elapsed > self.motion.duration + 1:
            return None
        rows = self.motion.positions
        return rows[min(int(elapsed / self.motion.time_step), len(rows) - 1)]


def _paragraph(markup: str) -> str:
    return f'<p style="margin: 0 0.75em 0.5em; font-size: 0.9em">{markup}</p>' if markup else ""
