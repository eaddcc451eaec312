"""How long motions take, against the least that the limits allow, and how they end."""

from itertools import islice

import numpy as np
import pinocchio as pin
import pytest
from makers_arm import MakersArm
from scenes import LEFT, RIGHT, WALL

from geodf_ros import Axis, Goal, Pipeline, Scene
from geodf_ros.bench.constraints import free_pairs
from geodf_ros.robot import Payload


def fastest_line(limits, start, end):
    span = np.abs(end - start) + 1e-12
    speed, push = (limits.velocity / span).min(), (limits.acceleration / span).min()
    return 1 / speed + speed / push if speed**2 < push else 2 / np.sqrt(push)


@pytest.mark.parametrize(("share", "bound"), [(1.0, 1.3), (0.06, 1.45)])
def test_motions_take_little_longer_than_the_fastest_line(fr3_field, fr3, rng, share, bound):
    pipeline, times = Pipeline(fr3_field), []
    for start, goal, *_ in islice(free_pairs(fr3_field, rng), 10):
        goal = start + share * (goal - start)
        motion = pipeline.plan(start, Goal(joints=goal))
        np.testing.assert_array_equal(motion.positions[-1], goal)
        times.append((motion.duration, fastest_line(fr3.limits, start, goal)))
    ours, fastest = np.sum(times, axis=0)
    assert fastest < ours < bound * fastest


@pytest.mark.parametrize("step", [1e-5, 1e-3, 0.02, 0.3])
def test_a_step_ends_without_creep_or_overshoot(fr3_field, fr3, step):
    motion = Pipeline(fr3_field).plan(LEFT, Goal(joints=LEFT + step, joint_tolerance=1e-5))
    assert motion.reached
    assert motion.duration < fastest_line(fr3.limits, LEFT, LEFT + step) / 0.9 + 0.1
    assert (np.diff(motion.positions, axis=0) >= -1e-9).all()


@pytest.mark.parametrize("scene", [None, Scene([WALL])], ids=["flow", "route"])
@pytest.mark.parametrize("constraints", [(), Axis((0, 0, -1))], ids=["free", "upright"])
def test_a_lower_speed_scales_the_motion_evenly(fr3_field, fr3, scene, constraints):
    goals = (Goal(joints=RIGHT, speed=speed, constraints=constraints) for speed in (0.5, 0.25))
    fast, slow = (Pipeline(fr3_field, scene).plan(LEFT, goal) for goal in goals)
    assert slow.duration == pytest.approx(2 * fast.duration, rel=0.08)
    for share in (0.25, 0.5, 0.75):
        places = [each.positions[int(share * len(each.positions))] for each in (fast, slow)]
        np.testing.assert_allclose(*places, atol=0.08)


@pytest.mark.parametrize("qp", ["kinematic", "kinodynamic"])
def test_torque_and_its_rate_are_kept_with_the_rated_load(fr3_field, fr3, qp):
    model = MakersArm("fr3").model.copy()
    flange = model.frames[model.getFrameId("fr3_link8")]
    load = pin.Inertia(2.2, np.array([0, 0, 0.1]), np.zeros((3, 3)))
    model.appendBodyToJoint(7, load, flange.placement)
    model.armature, data = fr3.rotor_inertia, model.createData()
    pipeline = Pipeline(fr3_field, controller=qp, payload=Payload(2.2, (0, 0, 0.1)))
    stretched = np.array([0, 1.3, 0, -0.5, 0, 2.6, 0.8])
    worst = 0
    for start, goal in [
        (fr3.home, stretched),
        (stretched, fr3.home),
        (stretched, stretched + [2, 0, 0, 0, 0, 0, 0]),
    ]:
        motion = pipeline.plan(start, Goal(joints=goal))
        assert motion.reached
        states = zip(motion.positions, motion.velocities, motion.accelerations, strict=True)
        torques = np.array([pin.rnea(model, data, *state).copy() for state in states])
        worst = max(worst, np.abs(torques / fr3.limits.torque).max())
        assert np.abs(np.diff(torques, axis=0)).max() < 1000 * motion.time_step
    assert 0.85 < worst < 1
