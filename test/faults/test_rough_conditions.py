"""The ends of the joints' ranges, and a network and an arm that are worse than their models."""

import numpy as np
import pytest
from faults.rig import (
    FAR,
    QPS,
    START,
    assert_next_goal_works,
    assert_unharmed,
    fr3_field,
    make_loop,
    record,
)

from geodf_ros.codes import Code
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.motion.signals import Command
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Payload, Robot
from geodf_ros.sim import ArmOptions, SimulatedArm
from geodf_ros.sim.loop import ROUGH_ARM, ROUGH_NETWORK, ClosedLoop


@pytest.mark.parametrize("qp", QPS)
@pytest.mark.parametrize(("joint", "side"), [(0, "upper"), (3, "upper"), (5, "lower")])
def test_start_outside_a_limit_retreats_slowly(qp, joint, side):
    limits, start = fr3_field().robot.limits, START.copy()
    outwards, edge = (1 if side == "upper" else -1), getattr(limits, side)[joint]
    start[joint] = edge + 0.02 * outwards
    loop = make_loop(start, controller=qp)
    path = record(loop.arm, "position")
    assert loop.finish(loop.submit(Goal(joints=START))).code == Code.REACHED
    outside = np.array(path)[outwards * (np.array(path)[:, joint] - edge) > 0]
    assert np.abs(np.diff(outside, axis=0) / 0.001 / limits.velocity).max() < 0.06
    assert_unharmed(loop.arm)


def test_start_far_outside_a_limit_is_refused():
    start = START.copy()
    start[0] = 3.1
    loop = make_loop(start)
    assert loop.finish(loop.submit(Goal(joints=START))).code == Code.OUTSIDE_LIMITS
    np.testing.assert_allclose(loop.arm.position, start, atol=1e-6)


@pytest.mark.parametrize("qp", QPS)
def test_a_minute_of_pushing_against_limits(qp):
    """Commands that ignore the limits go straight to the controller, so only its QP holds them."""
    loop = make_loop(controller=qp, options=ArmOptions(rate_limiter=False))
    controller, robot = loop.controller, loop.arm.robot
    outwards = np.array([1.0, 0, 0, 0, -1, 0, 1])
    loop.run(0.3)
    epoch = controller.reference.epoch
    for _ in range(6000):
        seen = controller.reference
        weight = robot.mass_matrix(seen.ahead)
        velocity = outwards * robot.limits.velocity
        controller.receive(Command(seen.time, epoch, seen.ahead, velocity, weight, 1.0, 0.01, ()))
        loop.step()
    edges = np.where(outwards > 0, robot.limits.upper, robot.limits.lower)
    room = (outwards * (edges - loop.arm.position))[outwards != 0]
    assert controller.reference.epoch == epoch  # no fault
    assert 0 < room.min() <= room.max() < 0.02
    assert_unharmed(loop.arm)
    loop.run(1.5)
    assert_next_goal_works(loop)


@pytest.mark.parametrize("qp", QPS)
def test_arrives_without_chatter_in_rough_conditions(qp):
    loop = make_loop(options=ROUGH_ARM, network=ROUGH_NETWORK, controller=qp)
    velocities = record(loop.arm, "velocity")
    target = loop.arm.robot.pose(FAR)[:3, 3]
    assert loop.finish(loop.submit(Goal(joints=FAR))).code == Code.REACHED
    loop.run(0.1)
    arrival = len(velocities)
    loop.run(2)
    assert np.linalg.norm(loop.arm.robot.pose(loop.arm.position)[:3, 3] - target) < 0.003
    assert_unharmed(loop.arm)
    velocities = np.array(velocities)
    assert np.abs(velocities[arrival:]).max() < 0.02
    # One rise and one fall make a variation of twice the peak. Chatter would add to it.
    variation = np.abs(np.diff(velocities, axis=0)).sum(axis=0)
    assert variation[0] < 1.15 * 2 * np.abs(velocities[:, 0]).max()
    reversals = [np.count_nonzero(np.diff(np.sign(v[np.abs(v) > 0.02]))) for v in velocities.T]
    assert max(reversals) <= 3


def test_a_known_payload_is_tracked_as_closely_as_none():
    errors = []
    for payload in (None, Payload(1.5, (0.0, 0.0, 0.12))):
        loop = ClosedLoop(fr3_field(), SimulatedArm(Robot.load("fr3", payload=payload), START))
        handle = loop.submit(Goal(joints=FAR))
        worst = 0.0
        while handle.outcome is None:
            loop.step()
            worst = max(
                worst, np.abs(loop.arm.controller.reference[0] - loop.arm.position)[:4].max()
            )
        assert handle.outcome.code == Code.REACHED
        assert_unharmed(loop.arm)
        errors.append(worst)
    assert errors[1] < 1.3 * errors[0]


@pytest.mark.parametrize("qp", QPS)
def test_the_rated_load_is_carried_far_out_and_back(qp):
    robot = Robot.load("fr3", payload=Payload(2.3, (0.0, 0.0, 0.12)))  # 3 kg with the hand
    far = np.array([0.3, 1.45, 0.0, -0.55, 0.0, 2.9, 0.8])
    assert abs(robot.gravity(far)[1]) > 0.87 * robot.limits.torque[1]
    loop = ClosedLoop(fr3_field(), SimulatedArm(robot), control=ControllerSettings(controller=qp))
    for goal in (far, robot.home):
        assert loop.finish(loop.submit(Goal(joints=goal))).code == Code.REACHED
    assert_unharmed(loop.arm)
