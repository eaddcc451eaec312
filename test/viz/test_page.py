"""The page in a real browser, worked with the mouse."""

import io
import re
import time

import numpy as np
import pytest
from PIL import Image
from scipy.spatial.transform import Rotation

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.pipeline import Pipeline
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
        with open_page(viewer) as page:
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
