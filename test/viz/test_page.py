"""The page in a real browser, worked with the mouse."""

import asyncio
import io
import re
import time
from contextlib import closing

import numpy as np
import pytest
import trimesh
from PIL import Image
from scipy.spatial.transform import Rotation

from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import CollisionModel, Mesh, Obstacle, Scene
from geodf_ros.frames import pose_matrix
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.viz.attached import AttachedViewer
from geodf_ros.viz.drawing import place
from geodf_ros.viz.meshes import robot_parts
from geodf_ros.viz.server import PageServer
from geodf_ros.viz.viewer import Viewer

START = np.array([-1.3, 0.5, 0, -1.4, 0, 1.9, 0.8])
GOAL = np.array([0.9, 0.5, 0, -1.4, 0, 1.9, 0.8])
MARKUP = "<img src=x onerror=window.marked=1> **b** {1+1} a/b"


def plain_parts(robot):
    """Return a few hundred triangles: without a graphics card, every frame costs."""
    hulls = robot_parts(robot, primitives=True)
    return [part._replace(mesh=part.mesh.bounding_box.to_mesh()) for part in hulls]


def until(condition, what):
    deadline = time.monotonic() + 60
    while not (value := condition()):
        assert time.monotonic() < deadline, f"never happened: {what}"
        time.sleep(0.1)
    return value


def pixel(viewer, page, point):
    """Return where the browser's camera sees a point."""
    (client,) = viewer.server.get_clients().values()
    camera, size = client.camera, np.array([page.viewport_size[k] for k in ("width", "height")])
    seen = Rotation.from_quat(np.roll(camera.wxyz, -1)).inv().apply(point - camera.position)
    return size / 2 + seen[:2] / seen[2] * size[1] / 2 / np.tan(camera.fov / 2)


def drag(viewer, page, centre, shift):
    """Take the handle at `centre` by the arrow that points along `shift`, and pull."""
    arrow = centre + 0.15 * np.array(shift) / np.linalg.norm(shift)
    page.screenshot()  # A handle can be taken once it has been drawn.
    page.mouse.move(*pixel(viewer, page, arrow))
    page.mouse.down()
    page.mouse.move(*pixel(viewer, page, arrow + shift), steps=2)
    page.mouse.up()


def drawn_share(viewer, page, path):
    """Return how much of the tool's way along `path` is drawn.

    Orange counts as well as blue, because the straight line may hide the geodesic.
    """
    picture = np.array(Image.open(io.BytesIO(page.screenshot())).convert("RGB"), int)
    drawn = abs(picture[..., 2] - picture[..., 0]) > 60
    scale = len(picture) / page.viewport_size["height"]
    points = [viewer.robot.pose(q)[:3, 3] for q in path[len(path) // 2 : -len(path) // 4 : 4]]
    spots = [(scale * pixel(viewer, page, point)).round().astype(int) for point in points]
    return np.mean([drawn[y - 1 : y + 2, x - 1 : x + 2].any() for x, y in spots])


def shown_lengths(page):
    texts = (
        page.get_by_text(re.compile(rf"^{n} \d")).inner_text()
        for n in ("Geodesic", "Straight line")
    )
    return [float(text.split()[-1]) for text in texts]


def test_dragging_the_goal_and_an_obstacle_changes_the_path(fr3_field, open_page):
    robot, length = fr3_field.robot, fr3_field.metric.length
    scene = Scene([Obstacle(MARKUP, "sphere", [0.05], (-0.6, 0, 0.2))])
    with PageServer(port=0) as server:
        viewer = Viewer(server, Pipeline(fr3_field, scene), plain_parts(robot), START, GOAL)
        upright = np.array([0.55, 0.35, 0.35])
        viewer._goal.position, viewer._goal.wxyz = upright, (0, 1, 0, 0)
        with open_page(viewer) as (page, _):
            lengths = shown_lengths(page)
            before = viewer.motion.positions
            assert lengths == pytest.approx([length(before), length(before[[0, -1]])], abs=2e-3)
            until(
                lambda: server.get_clients() and drawn_share(viewer, page, before) > 0.7, "a path"
            )

            drag(viewer, page, upright, (0, -0.35, 0))
            end = lambda: robot.pose(viewer.motion.positions[-1])[:3, 3]  # noqa: E731
            until(lambda: np.allclose(end(), (0.55, 0, 0.35), atol=0.03), "the goal moved")
            after = viewer.motion.positions
            until(lambda: abs(shown_lengths(page)[0] - length(after)) < 1e-3, "a new length")
            until(lambda: drawn_share(viewer, page, after) > 0.7, "the new path")
            assert drawn_share(viewer, page, before) < 0.5

            page.get_by_role("button", name="sphere").click()
            added = until(lambda: viewer.pipeline.planner.scene.get("sphere_1"), "a sphere")
            page.get_by_role("button", name="Remove").wait_for()
            clearance = CollisionModel(robot, Scene([added])).path_clearance
            assert clearance(after) < 0
            until(
                lambda: viewer.motion.reached and clearance(viewer.motion.positions) > 0, "a detour"
            )
            drag(viewer, page, np.array(added.position), (0, 0, 0.3))
            moved = lambda: viewer.pipeline.planner.scene.get("sphere_1").position[2]  # noqa: E731
            until(lambda: abs(moved() - added.position[2] - 0.3) < 0.03, "the sphere moved")
            page.get_by_role("button", name="Remove").click()
            until(lambda: len(viewer.pipeline.planner.scene) == 1, "the sphere went")

            viewer.post(lambda: viewer.edit_scene([Obstacle(MARKUP, "sphere", [0.05], end())], []))
            page.locator("p", has_text=MARKUP).wait_for()
            assert page.locator("[role=option]", has_text=MARKUP).count() == 1
            assert page.evaluate("window.marked") is None


def test_poses_are_typed_and_a_scene_is_saved_and_loaded(fr3_field, open_page, tmp_path):
    robot = fr3_field.robot
    crate = trimesh.creation.box((0.1, 0.1, 0.1))
    scene = Scene([Obstacle.mesh("crate", Mesh(crate.vertices, crate.faces), (-0.6, 0, 0.2))])

    def type_row(page, label, values, nth=0):
        row = (
            page.get_by_text(label).nth(nth).locator("xpath=ancestor::div[count(.//input) = 3][1]")
        )
        row.wait_for()
        for field, value in zip(row.locator("input").all(), values, strict=True):
            field.fill(str(value))

    with PageServer(port=0) as server:
        viewer = Viewer(server, Pipeline(fr3_field, scene), plain_parts(robot), START, GOAL)
        server.scene.set_global_visibility(False)
        shown = lambda: viewer.pipeline.planner.scene  # noqa: E731
        with open_page(viewer) as (page, _):
            type_row(page, "Position, m", (0.4, 0.3, 0.5))
            type_row(page, "Turn, °", (180, 0, 30))
            wanted = pose_matrix(
                (0.4, 0.3, 0.5), Rotation.from_euler("xyz", (180, 0, 30), True).as_quat()
            )
            end = lambda: robot.pose(viewer.motion.positions[-1])  # noqa: E731
            until(lambda: np.allclose(end(), wanted, atol=2e-3), "the typed goal")

            page.get_by_role("button", name="box").click()
            page.get_by_label("Size in z, m").fill("0.05")
            type_row(page, "Position, m", (0.6, -0.5, 0.1), nth=1)
            box = lambda: shown().get("box_1")  # noqa: E731
            until(lambda: box().position == pytest.approx((0.6, -0.5, 0.1)), "the typed place")
            assert box().size == (0.15, 0.15, 0.05)

            with page.expect_download() as download:
                page.get_by_role("button", name="Save").click()
            download.value.save_as(saved := tmp_path / download.value.suggested_filename)
            before = list(shown())
            page.get_by_role("button", name="Remove").click()
            until(lambda: len(shown()) == 1, "the box went")
            page.locator("input[type=file]").set_input_files(saved)
            until(lambda: list(shown()) == before, "the scene came back")
            (tmp_path / "bad.yaml").write_text("- {type: cone, position: [0, 0, 0]}")
            page.locator("input[type=file]").set_input_files(tmp_path / "bad.yaml")
            page.get_by_text(re.compile(r"^bad.yaml: .*'cone'")).wait_for()
            assert list(shown()) == before


def test_attached_it_takes_a_click_to_move_the_arm(fr3_field, open_page):
    robot = fr3_field.robot
    with (
        Stack({"speed": 0.3, "use_sim_time": True}),
        closing(ArmObserver()) as arm,
        PageServer(port=0) as server,
    ):
        arm.wait_until_ready(300)
        assert arm.planner_parameters()["speed"] == 0.3
        viewer = AttachedViewer(server, Pipeline(fr3_field), plain_parts(robot), arm, GOAL)
        rest = viewer.start
        server.scene.set_global_visibility(False)  # This test works the panel alone.
        with open_page(viewer) as (page, halt):
            page.get_by_role("button", name="Play").click()
            page.get_by_role("button", name="sphere").click()
            until(lambda: arm.scene.get("sphere_1"), "the planner got the sphere")
            page.get_by_role("button", name="Remove").click()
            until(lambda: not len(arm.scene), "the planner lost the sphere")
            until(lambda: viewer._offered is not None, "a motion to offer")
            halt()  # The click waits until the browser has left the cores to the nodes.
            assert arm.joints() == pytest.approx(rest, abs=1e-3)
            page.get_by_role("button", name="Move the arm").click()
            until(lambda: not viewer._jobs.empty(), "the click arrived")
        target = viewer.motion.positions[-1]
        until(lambda: viewer.step() or ":" in viewer._outcome.value, "a result")
        assert viewer._outcome.value.startswith("REACHED")
        assert arm.joints() == pytest.approx(target, abs=0.015)
        assert robot.pose(target) == pytest.approx(robot.pose(GOAL), abs=1e-3)

        place(viewer._goal, robot.pose(rest))
        viewer._invalidate()
        viewer.step()
        for handler in (viewer._on_move, viewer._on_stop):
            asyncio.run(handler(None))
        viewer.step()
        assert viewer._handle is None, "Stop voids a Move that has yet to be sent"
        asyncio.run(viewer._on_move(None))
        until(lambda: viewer.step() or abs(arm.joints() - target).max() > 0.02, "a second motion")
        asyncio.run(viewer._on_stop(None))
        until(lambda: viewer.step() or viewer._handle is None, "a stop")
        assert viewer._outcome.value.startswith("CANCELLED")

        here = robot.pose(arm.joints())
        asyncio.run(viewer._on_follow(None))
        until(lambda: viewer.step() or viewer._outcome.value.startswith("Following"), "following")
        assert viewer._goal.position == pytest.approx(here[:3, 3], abs=2e-3), (
            "it begins at the tool"
        )
        here[2, 3] += 0.05
        place(viewer._goal, here)
        viewer._on_drag()
        off = lambda: np.linalg.norm((robot.pose(arm.joints()) - here)[:3, 3])  # noqa: E731
        until(lambda: off() < 2e-3, "the arm followed")
        asyncio.run(viewer._on_stop(None))
        until(lambda: viewer.step() or viewer._outcome.value.startswith("CANCELLED"), "the end")

        planned = arm.plan(Goal(joints=START)).trajectory.positions
        until(lambda: viewer.step() or len(viewer.motion.positions) == len(planned), "the plan")
        assert viewer._offered is None
