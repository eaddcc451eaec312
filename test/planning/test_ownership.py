"""One owner for a goal, the scene and the hand: the orders of events that matter most."""

import numpy as np
import pytest
from faults.cell import ABOVE_THE_CUBE, BUTTON, CUBE, Cell

from geodf_ros import (
    Code,
    Follow,
    Goal,
    Grasp,
    Obstacle,
    Open,
    Pipeline,
    Program,
    Release,
    Scene,
    Straight,
    load_field,
)
from geodf_ros.errors import InputError
from geodf_ros.planning.execution.goal_handle import Phase
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Move, register
from geodf_ros.sim.loop import ClosedLoop

DOWN = (1, 0, 0, 0)
ASIDE = Goal(joints=ABOVE_THE_CUBE - np.eye(7)[0])
TO_THE_CUBE = [
    Goal(position=(0.45, 0, 0.1), quaternion_xyzw=DOWN),
    Straight(position=(0.45, 0, 0.0205)),
]
UP = Straight(position=(0.45, 0, 0.1))


def until(cell, condition):
    for _ in range(2000):
        if condition():
            return
        cell.step()
    pytest.fail("it never happened")


def held(cell):
    return [each.name for each in cell.planner.scene.held(cell.arm.robot)]


FAULTS = {
    "a push": lambda cell: cell.push(-40),
    "a new controller": lambda cell: cell.restart("controller"),
    "a silent controller": lambda cell: cell.outages.update(controller=cell.elapsed + 0.6),
    "a silent hand": lambda cell: cell.outages.update(hand=cell.elapsed + 0.3),
}


@pytest.mark.parametrize(
    ("fault", "cancelled"),
    [*((fault, False) for fault in FAULTS), ("a push", True), ("a silent hand", True)],
)
def test_a_goal_that_waits_for_the_hand_does_not_outlive_a_fault(fault, cancelled):
    cell = Cell()
    first = cell.submit(Open(0.03, speed=0.03))
    until(cell, lambda: cell.true_hand().busy)
    if cancelled:
        cell.cancel(first)
    second = cell.submit(ASIDE)
    cell.run(0.05)
    assert second.phase is Phase.WAITING
    FAULTS[fault](cell)
    cell.run(3)
    assert second.outcome.code.is_fault, second.outcome
    assert second.first_motion_time is None
    assert cell.finish(cell.submit(ASIDE)).code == Code.REACHED


@pytest.mark.parametrize("wrong", [Goal(position=(5, 0, 0)), Program([Grasp("nothing")])])
@pytest.mark.parametrize("periods", [0, 5, 40])
def test_a_refused_goal_leaves_one_that_waits_is_checked_or_runs(wrong, periods):
    cell = Cell(delay=10)
    good = cell.submit(Program([ASIDE]))
    cell.run(0.01 * periods)
    assert good.phase is {0: Phase.WAITING, 5: Phase.CHECKING, 40: Phase.MOVING}[periods]
    assert 10 <= cell.finish(cell.submit(wrong)).code < 20
    assert cell.finish(good).code == Code.REACHED


def test_a_goal_does_not_come_back_when_the_one_that_replaced_it_is_cancelled():
    cell = Cell(delay=10)
    first = cell.submit(Program([ASIDE]))
    cell.run(0.03)
    second = cell.submit(Program([ASIDE]))
    cell.run(0.03)
    cell.cancel(second)
    cell.run(0.5)
    assert (first.outcome.code, second.outcome.code) == (Code.REPLACED, Code.CANCELLED)
    np.testing.assert_allclose(cell.arm.position, ABOVE_THE_CUBE, atol=1e-3)


def test_a_blocked_goal_brakes_plans_again_and_arrives():
    cell = Cell(delay=3)
    handle = cell.submit(Goal(joints=ABOVE_THE_CUBE - 2 * np.eye(7)[0], speed=0.3))
    cell.run(0.3)
    way = cell.arm.robot.pose(ABOVE_THE_CUBE - 1.2 * np.eye(7)[0])[:3, 3]
    cell.place([Obstacle("ball", "sphere", [0.04], way)])
    phases = []
    until(cell, lambda: phases.append(handle.phase.name) or handle.outcome)
    order = [name for name, last in zip(phases, [None, *phases], strict=False) if name != last]
    assert order == ["MOVING", "BRAKING", "PLANNING", "MOVING", "SETTLING", "ENDED"]
    assert handle.outcome.code == Code.REACHED


def test_slow_work_sees_the_scene_of_its_start_and_never_asks_the_hand():
    cell = Cell(delay=10**6)
    handle = cell.submit(Program([*TO_THE_CUBE, Grasp("cube")]))
    cell.step()
    cell.planner.set_scene(Scene([BUTTON]), cell.arm.time)
    cell.arm.gripper.state = lambda: pytest.fail("a worker has asked the hand")
    ((_, job, arguments),) = cell.workers.queue
    job(*arguments)
    assert handle.path is not None


def test_searches_for_a_target_that_has_jumped_on_are_cancelled():
    cell = Cell(delay=10**6)
    goal = Follow()
    cell.submit(goal)
    for y in (-0.3, 0.1, -0.3, 0.1, -0.3):
        goal.target.set((0.45, y, 0.45), DOWN)
        cell.run(0.02)
    jobs = [function.__self__ for _, function, _ in cell.workers.queue]
    assert [job.cancelled() for job in jobs] == [True] * 4 + [False]


def test_an_allowed_contact_ends_with_its_planner():
    cell = Cell()
    cell.submit(
        Straight(position=(0.45, 0, 0.3), tool_speed=0.01, allow_contact=[("hand", "button")])
    )
    cell.run(0.3)
    cell.restart("planner")
    inside = Goal(position=BUTTON.position, quaternion_xyzw=DOWN)
    assert cell.finish(cell.submit(inside)).code == Code.GOAL_IN_COLLISION


def test_a_move_goes_on_when_what_it_may_touch_is_removed():
    cell = Cell()
    handle = cell.submit(Goal(joints=ASIDE.joints, allow_contact=[("hand", "button")]))
    cell.run(0.1)
    cell.place(remove=["button"])
    assert cell.finish(handle).code == Code.REACHED


def test_a_goal_ends_when_the_controller_lacks_its_scene():
    loop = ClosedLoop(load_field("fr3"))
    handle = loop.submit(Goal(joints=loop.arm.position + np.eye(7)[0], speed=0.1))
    loop.run(0.6)
    loop.controller.set_scene = lambda *_: None
    loop.set_scene(Scene([BUTTON]))
    loop.run(0.4)
    rest = loop.arm.position
    outcome = loop.finish(handle)
    assert outcome.code == Code.CONTROLLER_LOST
    assert "scene" in outcome.message
    np.testing.assert_allclose(loop.arm.position, rest, atol=1e-3)


def forget(cell):
    """The hand's driver is restarted: it measures the width, and knows nothing of any command."""
    cell.outages["hand"] = cell.elapsed + 1.2
    cell.check_hand = lambda: None
    true = cell.true_hand
    cell.true_hand = lambda: true()._replace(holding=False, fault=None)


MISHAPS = {
    "a silent hand": lambda cell: cell.outages.update(hand=cell.elapsed + 1.2),
    "a new driver": forget,
    "a new planner": lambda cell: cell.restart("planner"),
}


@pytest.mark.parametrize("mishap", MISHAPS)
@pytest.mark.parametrize("releases", [False, True])
def test_what_the_hand_holds_after_a_mishap_is_settled_from_the_hand(mishap, releases):
    cell = Cell()
    steps = [*TO_THE_CUBE, *[Grasp("cube")] * releases]
    assert cell.finish(cell.submit(Program(steps))).code == Code.REACHED
    handle = cell.submit(Release() if releases else Grasp("cube"))
    cell.run(0.15)
    MISHAPS[mishap](cell)
    cell.run(1.5)
    assert handle.outcome.code.is_fault
    assert held(cell) == ["cube"] * (not releases)
    assert cell.finish(cell.submit(UP)).code == Code.REACHED
    true = cell.arm.plant.free_bodies().get("cube").position
    assert true[2] == pytest.approx(0.02 if releases else 0.1, abs=0.003)


def test_the_arm_waits_while_nobody_knows_what_the_hand_holds():
    cell = Cell()
    cell.finish(cell.submit(Program(TO_THE_CUBE)))
    grasp = cell.submit(Grasp("cube"))
    cell.run(0.15)
    cell.outages["hand"] = np.inf
    assert cell.finish(grasp).code == Code.GRIPPER_LOST
    outcome = cell.finish(cell.submit(UP))
    assert outcome.code == Code.GRIPPER_LOST
    assert "'cube'" in outcome.message


@pytest.mark.parametrize("grams", [20, 150, 1000])
def test_a_mass_in_grams_is_refused_before_the_arm_moves(fr3_field, grams):
    heavy = Obstacle("cube", "box", CUBE.size, CUBE.position, mass=grams)
    pipeline = Pipeline(fr3_field, Scene([heavy]))
    motion = pipeline.plan(ABOVE_THE_CUBE, Program([*TO_THE_CUBE, Grasp("cube")]))
    assert (motion.code, motion.step, len(motion.positions)) == (Code.INVALID_GOAL, 2, 2)
    assert f"{grams} kg" in motion.message
    in_hand = Obstacle("cube", "box", CUBE.size, (0, 0, 0), frame="tool", mass=grams)
    with pytest.raises(InputError, match=f"{grams} kg"):
        pipeline.set_scene(Scene([in_hand]), 0.0)
    assert list(pipeline.planner.scene) == [heavy]


def test_the_closed_loop_takes_obstacles_in_the_world_frame(fr3_field):
    table = Obstacle("table", "box", (0.4, 0.8, 0.2), (0.6, 0, 0.1), frame="world")
    loop = ClosedLoop(fr3_field, scene=Scene([table]))
    inside = loop.submit(Goal(position=(0.6, 0, 0.1)))
    assert loop.finish(inside).code == Code.GOAL_IN_COLLISION


class Faulty(Request):
    def __init__(self, fault):
        self.fault = fault


@register(Faulty)
class FaultyMove(Move):
    def step(self, reference, now):
        if self.request.fault == "raises":
            raise KeyError("oops")
        if self.request.fault == "returns nonsense":
            return 7
        return self.end()

    def close(self):
        raise KeyError("oops")


@pytest.mark.parametrize(
    ("fault", "code"),
    [
        ("raises", Code.INTERNAL_ERROR),
        ("returns nonsense", Code.INTERNAL_ERROR),
        ("cannot close", Code.REACHED),
    ],
)
def test_a_users_faulty_move_ends_and_the_next_goal_works(fr3_field, fault, code):
    loop = ClosedLoop(fr3_field)
    assert loop.finish(loop.submit(Faulty(fault))).code == code
    assert loop.finish(loop.submit(Goal(joints=loop.arm.position + 0.05))).code == Code.REACHED


def test_a_restart_of_the_controller_is_named_as_that():
    cell = Cell()
    handle = cell.submit(ASIDE)
    cell.run(0.3)
    cell.restart("controller")
    assert cell.finish(handle).code == Code.CONTROLLER_LOST
