"""Cancels, take-overs, failing QPs, pushes, wrong gravity, bad clocks and silent nodes."""

import numpy as np
import pytest
from faults.rig import (
    FAR,
    QPS,
    START,
    assert_next_goal_works,
    assert_stops_and_recovers,
    assert_unharmed,
    make_loop,
    record,
    speed_share,
    speed_up,
)

from geodf_ros.codes import Code
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.control.controller import Controller, ControllerSettings
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.sim import ArmOptions
from geodf_ros.sim.loop import Network

UNLIMITED = ArmOptions(rate_limiter=False)
"""With the driver's limiter off, the torque-rate rule judges our own commands."""


def velocity_change_after_50_ms(interrupt, qp):
    """Interrupt one of two equal runs; return it, and how its velocity differs along the way."""
    loops = [make_loop(options=UNLIMITED, controller=qp) for _ in range(2)]
    handles = [speed_up(loop) for loop in loops]
    answer = interrupt(loops[0], handles[0])
    for loop in loops:
        loop.run(0.05)
    interrupted, undisturbed = (loop.arm.velocity for loop in loops)
    change = (interrupted - undisturbed) @ undisturbed / np.linalg.norm(undisturbed)
    return loops[0], handles[0], answer, change


@pytest.mark.parametrize("qp", QPS)
def test_cancel_brakes_within_50_ms(qp):
    loop, handle, _, change = velocity_change_after_50_ms(lambda on, p: on.planner.cancel(p), qp)
    assert change < -0.02
    loop.finish(handle)
    assert speed_share(loop.arm) < 0.02
    assert_stops_and_recovers(loop, handle, Code.CANCELLED)


@pytest.mark.parametrize("qp", QPS)
def test_new_goal_turns_within_50_ms(qp):
    back = Goal(joints=START)
    loop, old, new, change = velocity_change_after_50_ms(lambda on, _: on.submit(back), qp)
    assert change < -0.02
    assert old.outcome.code == Code.REPLACED
    assert loop.finish(new).code == Code.REACHED
    np.testing.assert_allclose(loop.arm.position, START, atol=0.005)
    assert_unharmed(loop.arm)


def contradict(loop, monkeypatch):
    """Give the real solver a row that no acceleration within the limits can meet."""
    builder = loop.controller._tracker._builder
    build = builder.build

    def impossible(*arguments):
        step = build(*arguments)
        return step._replace(rows=np.eye(7)[:1], bounds=step.upper[:1] + 5, equalities=1)

    monkeypatch.setattr(builder, "build", impossible)


@pytest.mark.parametrize("qp", QPS)
def test_infeasible_qp(qp, monkeypatch):
    loop = make_loop(options=UNLIMITED, controller=qp)
    handle = speed_up(loop)
    contradict(loop, monkeypatch)
    assert_stops_and_recovers(loop, handle, Code.QP_INFEASIBLE, monkeypatch.undo)


@pytest.mark.parametrize("qp", QPS)
def test_qp_out_of_iterations(qp, monkeypatch):
    loop = make_loop(options=UNLIMITED, controller=qp, max_iterations=1)
    handle = speed_up(loop)
    monkeypatch.setattr("geodf_ros.control.qp.Step.allows", lambda *_: False)  # no short cut
    assert_stops_and_recovers(loop, handle, Code.QP_NOT_CONVERGED, monkeypatch.undo)


@pytest.mark.parametrize("torque", [[-60, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 5]])
def test_push(torque):
    loop = make_loop()
    handle = speed_up(loop)
    loop.arm.push(torque, 0.2)
    outcome = assert_stops_and_recovers(loop, handle, Code.TRACKING_ERROR)
    assert f"Joint {np.flatnonzero(torque)[0] + 1}" in outcome.message


def test_light_push_is_ridden_out():
    loop = make_loop()
    handle = speed_up(loop)
    loop.arm.push([-10, 0, 0, 0, 0, 0, 0], 0.2)
    assert loop.finish(handle).code == Code.REACHED
    assert_unharmed(loop.arm)


@pytest.mark.parametrize("feedforward", [True, False], ids=["twice", "never"])
def test_wrong_gravity_setting(feedforward):
    options = ArmOptions(gravity_compensation=float(feedforward))
    loop = make_loop(options=options, gravity_feedforward=feedforward)
    loop.run(2)
    outcome = loop.finish(loop.submit(Goal(joints=FAR)))
    assert outcome.code == Code.TRACKING_ERROR
    assert "gravity_feedforward" in outcome.message
    loop.run(2)
    rest = loop.arm.position
    loop.run(5)
    np.testing.assert_allclose(loop.arm.position, rest, atol=1e-3)
    corrected = ControllerSettings(gravity_feedforward=not feedforward)
    loop.controller = Controller(loop.controller.collision, corrected)
    loop.run(3)
    assert_next_goal_works(loop)


def test_right_gravity_setting_holds_an_arm_that_does_not_carry_itself():
    loop = make_loop(options=ArmOptions(gravity_compensation=0), gravity_feedforward=True)
    loop.run(3)
    assert_next_goal_works(loop)
    rest = loop.arm.position
    loop.run(2)
    np.testing.assert_allclose(loop.arm.position, rest, atol=5e-3)


@pytest.mark.parametrize("jump", [-500, -0.03, -0.005, 0.015, 0.08, 500])
def test_time_jumps(jump):
    loop = make_loop(options=UNLIMITED)
    handle = speed_up(loop)
    loop.arm.time += jump
    assert_stops_and_recovers(loop, handle, Code.TIME_JUMP)


@pytest.mark.parametrize("jump", [-500, 0.5])
def test_simulated_time_jumps(jump):
    loop = make_loop(options=UNLIMITED, use_sim_time=True)
    handle = speed_up(loop)
    loop.arm.time += jump
    assert_stops_and_recovers(loop, handle, Code.TIME_JUMP)


@pytest.mark.parametrize(("silence", "code"), [(0.25, Code.REACHED), (0.5, Code.CONTROLLER_LOST)])
def test_a_controller_that_is_late_before_the_arm_moves(silence, code):
    loop = make_loop()
    loop.run(0.5)
    loop.frozen.add("controller")
    handle = loop.submit(Goal(joints=FAR))
    loop.run(silence)
    loop.frozen.clear()
    assert loop.finish(handle).code == code
    assert_unharmed(loop.arm)


def test_time_pauses():
    loop = make_loop(options=UNLIMITED, use_sim_time=True)
    handle = speed_up(loop)
    loop.paused = True
    loop.run(2)
    assert_stops_and_recovers(loop, handle, Code.TIME_JUMP, lambda: setattr(loop, "paused", False))


@pytest.mark.parametrize("node", ["planner", "task_priority", "controller"])
@pytest.mark.parametrize("silence", [0.3, 1.5])
def test_node_freezes(node, silence):
    loop = make_loop(options=UNLIMITED)
    handle = speed_up(loop)
    loop.frozen.add(node)
    loop.run(silence)
    loop.frozen.clear()
    assert_stops_and_recovers(loop, handle, Code[f"{node.upper()}_LOST"])


@pytest.mark.parametrize("node", ["planner", "task_priority", "controller"])
def test_short_hiccup_is_ridden_out_without_a_torque_step(node):
    loop = make_loop(options=UNLIMITED)
    handle = speed_up(loop)
    loop.frozen.add(node)
    loop.run(0.08)
    loop.frozen.clear()
    assert loop.finish(handle).code == Code.REACHED
    assert_unharmed(loop.arm)


def test_every_tail_is_clear_of_a_wall_at_the_goal():
    """Whenever the controller dies on the way, the window that it leaves behind is harmless."""
    goal = np.array([0.0, 0.2, 0.0, -1.7, 0.0, 1.9, 0.8])
    scene = Scene([Obstacle("wall", "box", (0.5, 0.002, 1.0), (0.65, 0.125, 0.5))])
    nearest = []
    for death in np.arange(0.3, 1.2, 0.1):
        loop = make_loop(scene=scene, network=Network((0.002, 0.01)))
        path = record(loop.arm, "position")
        loop.submit(Goal(joints=goal))
        loop.run(death)
        loop.frozen.add("controller")
        loop.run(1)
        assert_unharmed(loop.arm)
        nearest.append(loop.controller.collision.clearance(path[-1]))
    assert min(nearest) < 0.03
