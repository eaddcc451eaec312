"""One page without nodes, whose numbers are typed key by key and whose files are loaded."""

import re
import threading

import numpy as np
import pytest
import trimesh
from scipy.spatial.transform import Rotation
from viz.panel import fields, press, says, shows, type_over, upload
from viz.test_page import GOAL, MARKUP, START, plain_parts, until

from geodf_ros.collision import Mesh, Obstacle, Scene
from geodf_ros.frames import pose_matrix
from geodf_ros.pipeline import Pipeline
from geodf_ros.viz.server import PageServer
from geodf_ros.viz.viewer import Viewer

BOX = Obstacle("box", "box", (0.15, 0.15, 0.15), (-0.712345678912, 0.4, 0.3))
CRATE = trimesh.creation.box((0.1, 0.1, 0.1))


class RecordingViewer(Viewer):
    """Keeps every obstacle that the page has asked for."""

    def edit_scene(self, obstacles, remove):
        super().edit_scene(obstacles, remove)
        self.edits.extend(obstacles)

    @property
    def scene(self):
        return self.pipeline.planner.scene

    def do(self, job):
        done = threading.Event()
        self.post(job)
        self.post(done.set)
        assert done.wait(60)


@pytest.fixture(scope="module")
def shared(fr3_field, open_page):
    with PageServer(port=0) as server:
        parts = plain_parts(fr3_field.robot)
        viewer = RecordingViewer(server, Pipeline(fr3_field), parts, START, GOAL)
        server.scene.set_global_visibility(False)
        with open_page(viewer) as page:
            yield viewer, page


@pytest.fixture
def viewer(shared):
    """The viewer, with one box that is selected."""
    viewer, page = shared
    viewer.edits = []
    viewer.do(lambda: viewer.set_scene(Scene()))
    page.get_by_label("Size in x, m").wait_for(state="detached")
    viewer.do(lambda: viewer._editor.add(BOX))
    shows(page.get_by_label("Size in x, m"), "0.15")
    viewer.edits.clear()
    return viewer


@pytest.fixture
def page(shared, viewer):
    return shared[1]


def test_the_goal_is_what_was_typed_and_the_arm_stays_where_play_ends(viewer, page):
    typed = ["0.4", "-0.25", "0.3125", "180", "-0.5", "-30"]
    inputs = fields(page, "Position, m") + fields(page, "Turn, °")
    inputs[0].select_text()
    for text in typed:
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    turn = Rotation.from_euler("xyz", (180, -0.5, -30), True).as_quat()
    wanted = pose_matrix((0.4, -0.25, 0.3125), turn)
    end = lambda: viewer.robot.pose(viewer.motion.positions[-1])  # noqa: E731
    until(lambda: viewer.motion.reached and np.allclose(end(), wanted, atol=2e-3), "the goal")
    assert [field.input_value() for field in inputs] == typed

    press(page, "Play")
    says(page, "That is a preview")
    viewer.do(lambda: setattr(viewer, "_played", viewer._played - 3600))
    until(lambda: viewer._arm._shown == viewer.motion.positions[-1].tolist(), "the arm stayed")


def test_only_whole_numbers_reach_the_scene(viewer, page):
    x, y, z = fields(page, "Position, m", 1)
    type_over(y, "-0.25")
    type_over(z, "0,0125", then="Tab")
    type_over(x, "-0.5", then="Escape")
    shows(x, "-0.7123")
    type_over(page.get_by_label("Size in z, m"), "5e-2", then=None)
    page.mouse.click(300, 500)
    z.press("ArrowUp")
    until(lambda: len(viewer.edits) >= 4, "four edits")
    exact = BOX.position[0]
    assert [(*edit.position, edit.size[2]) for edit in viewer.edits] == [
        (exact, -0.25, 0.3, 0.15),
        (exact, -0.25, 0.0125, 0.15),
        (exact, -0.25, 0.0125, 0.05),
        (exact, -0.25, 0.0135, 0.05),
    ]
    shows(z, "0.0135")


def test_typed_angles_stay_as_they_are_past_a_right_angle(viewer, page):
    inputs = fields(page, "Turn, °", 1)
    for index, text in ((1, "100"), (0, "-20"), (2, "270")):
        type_over(inputs[index], text)
    until(lambda: len(viewer.edits) == 3, "three edits")
    wanted = Rotation.from_euler("xyz", (-20, 100, 270), True).as_matrix()
    np.testing.assert_allclose(viewer.scene.get("box").pose[:3, :3], wanted, atol=1e-9)
    assert [field.input_value() for field in inputs] == ["-20", "100", "270"]


def test_a_number_that_is_being_typed_outlasts_other_changes(viewer, page):
    x, y, _ = fields(page, "Position, m", 1)
    type_over(x, "-0.", then=None)
    # What a browser does when another window comes to the front.
    x.dispatch_event("blur")
    moved = Obstacle("box", "box", BOX.size, (-0.8, 0.5, 0.3))
    viewer.do(lambda: viewer.set_scene(Scene([moved, Obstacle("ball", "sphere", 0.1, (0, 1, 1))])))
    shows(y, "0.5")
    x.evaluate("field => field.closest('[data-row-slot]').parentNode.innerHTML += ''")
    page.keyboard.type("65")
    page.keyboard.press("Enter")
    until(lambda: viewer.edits, "an edit")
    assert [edit.position for edit in viewer.edits] == [(-0.65, 0.5, 0.3)]


def test_a_refused_number_gives_way_to_the_old_one(viewer, page):
    size = page.get_by_label("Size in x, m")
    for field, text, old, reason in (
        (size, "150", "0.15", "within 100 m"),
        (size, "-1", "0.15", "must be positive"),
        (size, "nan", "0.15", "'nan' is not a number"),
        (size, "<b>1", "0.15", "'<b>1' is not a number"),
        (fields(page, "Position, m", 1)[1], "400", "0.4", "give metres"),
    ):
        type_over(field, text)
        says(page, reason)
        shows(field, old)
    assert list(viewer.scene) == [BOX]


def test_a_scene_is_saved_and_loaded_whole(viewer, page):
    crate = Obstacle.mesh("crate", Mesh(CRATE.vertices, CRATE.faces), (-0.6, -0.4, 0.2))
    viewer.do(lambda: viewer.set_scene(Scene([BOX, crate], 0.03, [("hand", "box")])))
    with page.expect_download() as download:
        press(page, "Save")
    viewer.do(lambda: viewer.set_scene(Scene()))
    upload(page, download.value.suggested_filename, download.value.path().read_bytes())
    says(page, "scene.zip: loaded, with 2 obstacles")
    scene = viewer.scene
    assert (list(scene), scene.width, scene.allowed) == ([BOX, crate], 0.03, (("hand", "box"),))


def test_a_refused_file_changes_nothing_and_gets_no_tick(viewer, page):
    upload(page, "bad.yaml", "- {type: cone, position: [0, 0, 0]}")
    says(page, re.compile(r"^bad.yaml: .*'cone'"))
    upload(page, "cell.yaml", "- {type: mesh, file: pillar.stl, position: [1, 0, 0]}")
    says(page, re.compile(r"^cell.yaml: .*'pillar.stl'.* ZIP file"))
    assert "success" not in page.inner_text("body")
    assert list(viewer.scene) == [BOX]


def test_a_mesh_is_added_under_its_files_name(viewer, page):
    name = MARKUP.replace("/", "")
    for added in (name, f"{name}_1"):
        upload(page, f"{name}.STL", CRATE.export(file_type="stl"))
        says(page, f"added as {added!r}, 0.1 by 0.1 by 0.1 m, moved clear of the arm")
    assert [obstacle.name for obstacle in viewer.scene] == ["box", name, f"{name}_1"]
    shows(page.get_by_label("Scale x"), "1")
    assert page.evaluate("window.marked") is None
