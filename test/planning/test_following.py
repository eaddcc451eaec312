"""Following a target in MuJoCo, measured on the simulated arm."""

import numpy as np
import pinocchio as pin
import pytest
from scenes import DOWN, LEFT, RIGHT, WALL

from geodf_ros import Code, Follow, Goal, Obstacle, Plane, Scene
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.frames import split_pose
from geodf_ros.planning.following.target import FollowState
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ROUGH_NETWORK, ClosedLoop

FRONT = np.array([0, 0.1, 0, -2.2, 0, 2.3, 0.785])


class Following:
    def __init__(self, field, start=FRONT, scene=None, follow=None, **options):
        self.robot = field.robot
        self.loop = ClosedLoop(field, SimulatedArm(self.robot, start), scene, **options)
        request = follow or Follow()
        self.target, self.handle = request.target, self.loop.submit(request)
        self.origin = self.robot.pose(start)[:3, 3]
        self.loop.run(0.2)

    def stream(self, send, seconds, rate=50):
        """Call `send(time)` at a rate; return the times, joints and tool points of every period."""
        times, joints = np.arange(0, seconds, 0.01), []
        for tick, time in enumerate(times):
            if tick % round(100 / rate) == 0:
                send(time)
            joints.append(self.loop.arm.position)
            self.loop.step()
        assert self.handle.outcome is None
        assert self.loop.arm.contacts == self.loop.arm.reflexes == []
        return times, np.array(joints), np.array([self.robot.pose(q)[:3, 3] for q in joints])

    def go(self, offset, seconds, **options):
        return self.stream(
            lambda t: self.target.set(self.origin + offset(t), DOWN), seconds, **options
        )


def circle(time):
    return 0.1 * np.array([np.cos(time) - 1, np.sin(time), 0])


@pytest.mark.parametrize(("rate", "network"), [(10, None), (100, None), (50, ROUGH_NETWORK)])
def test_a_circle_is_tracked_closely(fr3_field, rate, network):
    arm = Following(fr3_field, network=network)
    times, _, points = arm.go(circle, 4, rate=rate)
    errors = np.linalg.norm(points - arm.origin - list(map(circle, times)), axis=1)
    assert np.sqrt(np.mean(errors[100:] ** 2)) < 0.004
    assert arm.target.status.state == FollowState.TRACKING


def test_when_targets_stop_the_arm_rests_at_the_last(fr3_field):
    arm = Following(fr3_field)
    arm.go(circle, 1.01)
    _, joints, points = arm.stream(lambda _: None, 1.5)
    assert np.linalg.norm(points[-1] - arm.origin - circle(1.0)) < 1e-3
    assert np.ptp(joints[-30:], axis=0).max() < 2e-4


def test_jitter_does_not_make_the_arm_chatter(fr3_field, rng):
    arm = Following(fr3_field)
    _, joints, points = arm.go(lambda _: rng.normal(0, 0.002, 3), 4)
    assert np.linalg.norm(points[100:] - arm.origin, axis=1).max() < 0.004
    assert (
        np.sqrt(np.mean((np.diff(joints[100:], 2, axis=0) * 1e4) ** 2)) < 0.025 * 10
    )  # of the limit


def test_a_jump_behind_a_wall_is_reached_by_a_route(fr3_field, fr3):
    arm, states = Following(fr3_field, LEFT, Scene([WALL])), set()

    def send(_):
        arm.target.set(*split_pose(fr3.pose(RIGHT)))
        states.add(arm.target.status.state)

    _, _, points = arm.stream(send, 3.5)
    assert np.linalg.norm(points[-1] - fr3.pose(RIGHT)[:3, 3]) < 1e-3
    assert FollowState.TRAVELLING in states


@pytest.mark.parametrize(
    ("way", "words"),
    [((0.6, 0, 0), "out of reach"), ((0, 0, -0.5), "the floor"), ((0, 0.25, 0), "'post'")],
)
def test_a_target_that_cannot_be_had_is_approached_and_then_tracked_again(fr3_field, way, words):
    post = Obstacle("post", "box", [0.2, 0.2, 0.6], [0.55, 0.35, 0.3])
    arm, way = Following(fr3_field, scene=Scene([post])), np.array(way)
    _, out, points = arm.go(lambda t: way * min(t / 2, 1), 3)
    assert arm.target.status.state == FollowState.HINDERED
    assert words in arm.target.status.message
    assert (points[-1] - arm.origin) @ way / np.linalg.norm(way) > 0.1
    _, back, points = arm.go(lambda t: way * max(1 - t / 2, 0), 3)
    assert arm.target.status.state == FollowState.TRACKING
    assert np.linalg.norm(points[-1] - arm.origin) < 1e-3
    assert np.abs(np.vstack([out, back]) - FRONT)[:, [0, 2, 4, 6]].max() < 0.6
    assert np.abs(back[-1] - FRONT).max() < 0.25


def test_a_turn_past_the_wrists_limit_does_not_flip_it(fr3_field):
    arm = Following(fr3_field)

    def send(time):
        turn = pin.exp3(np.array([0, 0, -min(time, 4.0)])) @ np.diag([1.0, -1, -1])
        arm.target.set(arm.origin, pin.Quaternion(turn).coeffs())

    _, joints, points = arm.stream(send, 4.5)
    assert np.diff(joints[:, 6]).min() > -0.005
    assert np.linalg.norm(points - arm.origin, axis=1).max() < 0.02
    assert arm.target.status.state == FollowState.HINDERED


def test_a_twist_is_followed_and_silence_brakes(fr3_field):
    arm = Following(fr3_field)
    _, _, points = arm.stream(lambda _: arm.target.set_twist((0, 0, -0.1), frame="tool"), 1.5)
    np.testing.assert_allclose(points[-1] - points[-51], (0, 0, 0.05), atol=1e-3)
    _, _, points = arm.stream(lambda _: None, 0.6)
    speeds = np.linalg.norm(np.diff(points, axis=0), axis=1) / 0.01
    assert speeds[18] < 0.09
    assert speeds[30:].max() < 0.005


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"position": (np.nan, 0, 0.3)}, "finite"),
        ({"quaternion_xyzw": (0, 0, 0, 0)}, "norm 1"),
        ({"stamp": -5.0}, "s old"),
        ({"frame": "camera"}, "'camera'"),
    ],
)
def test_a_bad_target_is_skipped_and_reported(fr3_field, fields, words):
    arm = Following(fr3_field)
    sample = {"position": (0.4, 0, 0.4), "quaternion_xyzw": DOWN} | fields
    _, joints, _ = arm.stream(lambda _: arm.target.set(**sample), 0.2)
    assert arm.target.status.skipped == 10
    assert words in arm.target.status.skip_reason
    assert np.abs(joints - FRONT).max() < 1e-4


def test_the_envelope_and_constraints_hold(fr3_field, fr3):
    plane = Plane(fr3.pose(FRONT)[:3, 3], (0, 0, 1))
    control = ControllerSettings(max_tool_speed=0.2)
    arm = Following(fr3_field, follow=Follow(constraints=plane), control=control)
    _, _, points = arm.go(lambda t: circle(5 * t) + (0, 0, 0.05 * t), 2)
    assert 0.15 < np.linalg.norm(np.diff(points, axis=0), axis=1).max() / 0.01 < 0.2
    assert np.abs(points[:, 2] - arm.origin[2]).max() < 1e-3


def test_a_goal_or_a_cancel_ends_it(fr3_field):
    arm = Following(fr3_field)
    arm.go(circle, 0.5)
    assert arm.loop.finish(arm.loop.submit(Goal(joints=LEFT))).code == Code.REACHED
    assert arm.handle.outcome.code == Code.REPLACED
    arm = Following(fr3_field)
    arm.loop.planner.cancel(arm.handle)
    assert arm.loop.finish(arm.handle).code == Code.CANCELLED
