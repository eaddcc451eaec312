"""One page beside nodes in lockstep, worked key by key, and a restart of the nodes under it."""

import asyncio
import re
import threading
from contextlib import ExitStack, closing, contextmanager
from types import SimpleNamespace

import numpy as np
import pytest
from playwright.sync_api import expect
from viz.panel import PATIENCE, fields, press, says, shows, type_over, upload
from viz.test_page import GOAL, START, plain_parts, until

from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.moves import Grasp, Release
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.viz.attached import AttachedViewer
from geodf_ros.viz.drawing import place
from geodf_ros.viz.placement import FIRST_CHOICE
from geodf_ros.viz.server import PageServer

DOWN = (1, 0, 0, 0)


@pytest.fixture(scope="module")
def cell(fr3_field, open_page):
    """The viewer's own client is polled by its thread, so the tests have one of their own."""
    with ExitStack() as stack:
        stack.enter_context(private_domain())
        nodes = stack.enter_context(ExitStack())

        def start(**parameters):
            nodes.enter_context(Stack({"use_sim_time": True, **parameters}, private=False))

        start(speed=0.3)
        own, arm = (stack.enter_context(closing(ArmObserver())) for _ in range(2))
        arm.wait_until_ready(300)
        own.wait_until_ready(300)
        server = stack.enter_context(PageServer(port=0))
        robot = fr3_field.robot
        viewer = AttachedViewer(server, Pipeline(fr3_field), plain_parts(robot), own, GOAL)
        server.scene.set_global_visibility(False)
        page = stack.enter_context(open_page(viewer))
        page.get_by_label("Position, m").wait_for()
        yield SimpleNamespace(
            page=page,
            viewer=viewer,
            arm=arm,
            robot=robot,
            start=start,
            stop=nodes.close,
            tool=lambda: robot.pose(joints(arm)),
        )


def joints(arm):
    return until(lambda: (q := arm.joints()) is not None and [q], "the joints")[0]


def clear(cell):
    cell.arm.update_scene(clear=True)
    until(lambda: not len(cell.viewer.pipeline.planner.scene), "an empty page")


@contextmanager
def paused(viewer):
    """Hold the page's thread, as a long preview does, so that clicks wait."""
    held, free = threading.Event(), threading.Event()
    viewer.post(lambda: (held.set(), free.wait(60)))
    assert held.wait(60)
    try:
        yield
    finally:
        free.set()


def result(page, start):
    expect(page.locator("textarea").first).to_have_value(re.compile(f"^{start}"), timeout=PATIENCE)


def test_it_takes_a_click_to_move_the_arm(cell):
    page, viewer, arm = cell.page, cell.viewer, cell.arm
    assert arm.planner_parameters()["speed"] == 0.3
    rest = joints(arm)
    goal = cell.robot.pose(viewer.start)
    goal[1, 3] -= 0.2
    viewer.post(lambda: (place(viewer._goal, goal), viewer._on_drag()))
    press(page, "Play")
    says(page, "only the ghost moves")
    until(lambda: viewer._offered is not None, "a motion to offer")
    with paused(viewer):
        press(page, "Move the arm")
        stops = viewer._stops
        press(page, "Stop")
        until(lambda: viewer._stops > stops, "the clicks arrived")
    with paused(viewer):
        assert viewer._handle is None, "Stop voids a Move that has yet to be sent"
    assert joints(arm) == pytest.approx(rest, abs=1e-3)

    target = viewer.motion.positions[-1]
    press(page, "Move the arm")
    result(page, "REACHED")
    assert joints(arm) == pytest.approx(target, abs=0.015)
    assert cell.robot.pose(target) == pytest.approx(goal, abs=1e-3)


def test_stop_ends_a_move(cell):
    viewer = cell.viewer
    rest = joints(cell.arm)
    viewer.post(lambda: (place(viewer._goal, cell.robot.pose(GOAL)), viewer._on_drag()))
    with paused(viewer):
        pass
    until(lambda: viewer._offered is not None, "a motion to offer")
    # A click could come after the arrival, since nodes in lockstep outrun a browser.
    for handler, wait in (
        (viewer._on_move, lambda: abs(joints(cell.arm) - rest).max() > 0.02),
        (viewer._on_stop, lambda: viewer._handle is None),
    ):
        viewer.post(lambda handler=handler: asyncio.run(handler(None)))
        until(wait, handler.__name__)
    result(cell.page, "CANCELLED")


def test_what_another_client_has_planned_is_shown_and_not_offered(cell):
    planned = cell.arm.plan(Goal(joints=START)).trajectory.positions
    says(cell.page, "planned for another client")
    with paused(cell.viewer):
        assert len(cell.viewer.motion.positions) == len(planned)
    expect(cell.page.get_by_role("button", name="Move the arm")).to_be_disabled(timeout=PATIENCE)


def test_a_following_arm_gets_whole_numbers_and_keeps_its_orientation(cell):
    page, viewer = cell.page, cell.viewer
    page.get_by_label("Orientation").uncheck()
    press(page, "Follow the goal")
    result(page, "Following")
    target = viewer._target
    sent, put = [], target._put
    target._put = lambda sample: (sent.append(np.array(sample.position)), put(sample))
    before = cell.tool()
    assert viewer._goal.position == pytest.approx(before[:3, 3], abs=2e-3), "it begins at the tool"
    x, _, z = fields(page, "Position, m")
    height = round(before[2, 3] + 0.02, 4)
    type_over(fields(page, "Turn, °")[2], "40")
    type_over(z, str(height))
    until(lambda: abs(cell.tool()[2, 3] - height) < 1e-3, "the arm followed")
    np.testing.assert_allclose(cell.tool()[:3, :3], before[:3, :3], atol=0.02)

    type_over(z, "5.6")
    says(page, "beyond the arm's reach")
    shows(z, str(height))
    type_over(x, "0", then=None)
    press(page, "Stop")
    result(page, "CANCELLED")
    expected = [before[:3, 3], (*before[:2, 3], height)]
    np.testing.assert_allclose(sent, expected, atol=1e-3)
    page.get_by_label("Orientation").check()


def test_a_new_box_keeps_off_the_hand_and_the_arm_survives_one_that_is_typed_onto_it(cell):
    page, arm = cell.page, cell.arm
    clear(cell)
    there = Goal(position=FIRST_CHOICE, quaternion_xyzw=DOWN)
    assert arm.move(there).code.name == "REACHED"
    press(page, "box")
    box = until(lambda: arm.scene.get("box_1"), "a box")
    q = joints(arm)
    assert (
        CollisionModel(cell.robot, Scene([box])).contacts(q, 0.04).pairs[:, 1].min(initial=0) >= 0
    )

    type_over(page.get_by_label("Size in x, m"), "150")
    says(page, "within 100 m")
    shows(page.get_by_label("Size in x, m"), "0.15")
    for field, number in zip(fields(page, "Position, m", 1), FIRST_CHOICE, strict=True):
        type_over(field, str(number), then="Tab")
    until(lambda: arm.scene.get("box_1").position == FIRST_CHOICE, "the box on the hand")
    assert arm.scene.get("box_1").size == box.size
    says(page, "overlaps")
    press(page, "Remove")
    until(lambda: not len(arm.scene), "the box went")
    assert arm.move(Goal(position=(0.5, -0.3, 0.35), quaternion_xyzw=DOWN)).code.name == "REACHED"


def test_what_the_hand_has_grasped_is_not_changed_and_the_page_says_so(cell):
    page, arm = cell.page, cell.arm
    clear(cell)
    tool = cell.tool()
    cube = Obstacle("cube", "box", (0.04, 0.04, 0.04), (0, 0, 0)).moved(tool, "")
    stand = Obstacle("stand", "box", (0.03, 0.03, 0.1), tool[:3, 3] - (0, 0, 0.07))
    arm.update_scene([cube, stand])
    assert arm.move(Grasp("cube")).code.name == "REACHED"
    until(lambda: cell.viewer.pipeline.planner.scene.held(cell.robot), "the page saw the grasp")
    page.get_by_label("Selected").first.click()
    page.get_by_role("option", name="cube").click()
    type_over(page.get_by_label("Size in x, m"), "0.1")
    says(page, "'cube' is grasped by the hand")
    shows(page.get_by_label("Size in x, m"), "0.04")
    assert arm.move(Release()).code.name == "REACHED"
    until(lambda: not cell.viewer.pipeline.planner.scene.held(cell.robot), "the release")


def test_what_a_file_holds_and_the_planner_cannot_take_is_named(cell):
    upload(
        cell.page,
        "cell.yaml",
        "obstacles: [{name: post, type: sphere, radius: 0.05, position: [-0.6, 0, 0.2]}]\n"
        "width: 0.03\nallow_contact: [[hand, post]]",
    )
    says(cell.page, "width of 0.03 m is left out")
    says(cell.page, "allow_contact is left out ('hand with post')")
    until(lambda: [obstacle.name for obstacle in cell.arm.scene] == ["post"], "the post")


def test_after_a_restart_it_shows_the_planners_scene_and_says_what_went(cell):
    page, viewer = cell.page, cell.viewer
    shown = lambda: [obstacle.name for obstacle in viewer.pipeline.planner.scene]  # noqa: E731
    clear(cell)
    cell.arm.update_scene([Obstacle("wall", "box", (0.1, 0.1, 0.1), (-0.6, 0.3, 0.2))])
    until(lambda: shown() == ["wall"], "the wall")
    cell.stop()
    says(page, "The planner node is silent")
    expect(page.get_by_role("button", name="Move the arm")).to_be_disabled(timeout=PATIENCE)
    cell.start(speed=0.4)
    says(page, "The planner node has restarted")
    says(page, "'speed' changed")
    says(page, "Gone from the planner's scene: 'wall'")
    until(lambda: shown() == [], "the wall went")
    cell.arm.wait_until_ready(300)
    press(page, "sphere")
    until(lambda: cell.arm.scene.get("sphere_1"), "the new planner got a sphere")
