"""Noise, corrections and motion in reported poses, and what a grasp holds."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros import Code, Goal, Obstacle, Pipeline, Scene
from geodf_ros.collision import CollisionModel
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.control.joint_states import JointState
from geodf_ros.errors import InputError
from geodf_ros.planning.scene.monitor import SceneMonitor

DOWN = (1, 0, 0, 0)
CENTRE = np.array([0.5, -0.2, 0.02])


def cube(position, **fields):
    return Obstacle("cube", "box", [0.04] * 3, position, **fields)


def watch(robot, place, rate, noise, seconds, seed=0):
    """Return the times, and the cube as the monitor has it after each report of `place(time)`."""
    monitor, rng = SceneMonitor(CollisionModel(robot)), np.random.default_rng(seed)
    times, estimates = np.arange(0, seconds, 1 / rate), []
    for now in times:
        arrival = now + rng.uniform(0, 0.005)
        monitor.expire(arrival)
        monitor.update(Scene([cube(place(now) + rng.normal(0, noise, 3))]), arrival)
        estimates.append(monitor.everything.scene.get("cube"))
    return times, estimates


def column(estimates, name):
    return np.array([getattr(each, name) for each in estimates])


@pytest.mark.parametrize("rate", [10, 30, 200])
@pytest.mark.parametrize("noise", [0.001, 0.003])
def test_noise_is_not_motion_and_is_averaged_away(fr3, rate, noise):
    times, estimates = watch(fr3, lambda _: CENTRE, rate, noise, min(300 / rate, 10) + 2)
    assert not column(estimates, "velocity").any()
    later = column(estimates, "position")[times > 2]
    assert np.sqrt(np.mean((later - CENTRE) ** 2)) < 0.5 * noise
    assert np.diff(later, axis=0).any(axis=1).mean() < 0.1


@pytest.mark.parametrize("noise", [0, 0.003])
@pytest.mark.parametrize("lasting", [True, False], ids=["correction", "outlier"])
def test_one_jump_is_followed_at_once_and_is_not_motion(fr3, noise, lasting):
    def place(now):
        return np.add(CENTRE, (0, 0.05 * (1.01 < now < (9 if lasting else 1.05)), 0))

    times, estimates = watch(fr3, place, 30, noise, 2)
    assert not column(estimates, "velocity").any()
    errors = column(estimates, "position") - [place(now) for now in times]
    assert np.abs(errors).max() <= 4 * noise


@pytest.mark.parametrize(
    ("rate", "noise", "delay"), [(30, 0, 0.2), (30, 0.003, 0.3), (10, 0.003, 0.35)]
)
def test_motion_is_seen_through_noise_and_so_is_its_end(fr3, rate, noise, delay):
    def place(now):
        return np.add(CENTRE, (0, 0.25 * np.clip(now - 2, 0, 1), 0))

    times, estimates = watch(fr3, place, rate, noise, 4)
    velocities = column(estimates, "velocity")
    assert np.abs(velocities[(times > 2 + delay) & (times < 3)] - (0, 0.25, 0)).max() < 0.1
    assert not velocities[(times <= 2) | (times > 3.8)].any()
    errors = column(estimates, "position") - [place(now) for now in times]
    assert np.abs(errors).max() <= 7 * noise + 1e-9


def test_slow_drift_is_followed(fr3):
    times, estimates = watch(fr3, lambda now: np.add(CENTRE, (0.01 * now, 0, 0)), 30, 0.003, 6)
    assert np.abs(column(estimates, "position")[:, 0] - CENTRE[0] - 0.01 * times).max() < 0.012


def test_a_wobbling_orientation_is_steadied(fr3):
    monitor, rng, turns = SceneMonitor(CollisionModel(fr3)), np.random.default_rng(0), []
    for tick in range(90):
        quaternion = np.r_[rng.normal(0, 0.01, 3), 1] * rng.choice([-1, 1])
        monitor.update(Scene([cube(CENTRE, quaternion_xyzw=quaternion)]), tick / 30)
        turns.append(monitor.everything.scene.get("cube").quaternion_xyzw[:3])
    assert np.abs(turns[45:]).max() < 0.007


def test_typed_poses_are_kept_exactly_however_quickly_they_come(fr3):
    monitor = SceneMonitor(CollisionModel(fr3))
    for index, shift in enumerate([0, 0.002, -0.001, 0.003, 0.001]):
        monitor.update(Scene([typed := cube(CENTRE + shift)]), 0.05 * index)
    monitor.expire(1.0)
    assert monitor.everything.scene.get("cube") == typed


def test_a_first_scene_may_hold_a_moving_obstacle(fr3_field, fr3):
    ball = Obstacle("ball", "sphere", [0.05], [1.5, 0, 0.5], velocity=(0, 0.2, 0))
    assert Pipeline(fr3_field, Scene([ball])).plan(fr3.home, Goal(joints=fr3.home + 0.2)).reached
    monitor = SceneMonitor(CollisionModel(fr3, Scene([ball])))
    monitor.expire(5.0)
    assert monitor.in_motion
    assert len(monitor.standing.scene) == 0
    monitor.expire(5.4)
    assert monitor.standing.scene.get("ball") == replace(ball, velocity=(0, 0, 0))


def test_updates_leave_alone_what_is_grasped_and_what_cameras_see(fr3):
    monitor = SceneMonitor(CollisionModel(fr3, Scene([cube(fr3.pose(fr3.home)[:3, 3])])))
    monitor.sense(Obstacle.points(CAMERA_POINTS, np.ones((1, 3)), 0.01))
    monitor.change(monitor.everything.scene.with_width(0.04).attached("cube", fr3, fr3.home))
    holding = monitor.everything.scene
    for outside in (Scene([cube(CENTRE)]), Scene()):
        monitor.update(outside, 1.0)
        assert monitor.everything.scene is holding
    with pytest.raises(InputError, match="release it"):
        monitor.check_removal(["cube"])
    monitor.change(holding.released("cube", fr3, fr3.home))
    monitor.update(Scene([cube(CENTRE)]), 1.1)
    assert monitor.everything.scene.get("cube") == cube(CENTRE)


def test_what_users_put_into_the_hand_they_may_take_out(fr3):
    monitor = SceneMonitor(CollisionModel(fr3))
    monitor.update(Scene([cube((0, 0, 0), frame="tool")]), 0.0)
    monitor.change(monitor.everything.scene.with_width(0.04))
    monitor.update(Scene([cube(CENTRE)]), 0.1)
    assert monitor.everything.scene.get("cube") == cube(CENTRE)


def drive(field, size, seen, origin, target, rate=30):
    """Return the outcome, the duration and the tool's way, with a box reported at `seen(time)`."""
    robot = field.robot
    q = Pipeline(field).plan(robot.home, Goal(position=origin, quaternion_xyzw=DOWN)).positions[-1]
    pipeline, handle, window, way = Pipeline(field), None, None, []
    for tick in range(3000):
        now = tick / 100
        if tick % round(100 / rate) == 0:
            pipeline.set_scene(Scene([Obstacle("box", "box", size, seen(now - 0.5))]), now)
        if tick == 50:
            handle = pipeline.planner.submit(Goal(position=target, quaternion_xyzw=DOWN))
        window = pipeline.step(JointState(now, robot.joint_names, q, np.zeros(7)), now) or window
        q = q if window is None else window.position(now + 0.01)
        way.append(robot.pose(q)[:3, 3])
        if handle and handle.outcome:
            break
    return handle.outcome, now - 0.5, np.array(way)


@pytest.mark.parametrize(
    ("size", "centre", "origin", "target"),
    [
        ([0.35, 0.02, 0.3], [0.525, 0, 0.15], (0.5, -0.2, 0.1), (0.5, 0.2, 0.1)),
        ([0.04] * 3, CENTRE, (0.5, -0.2, 0.14), CENTRE),
    ],
    ids=["over a wall", "round a cube"],
)
def test_three_millimetres_of_noise_cost_little_time(fr3_field, size, centre, origin, target):
    _, exact, _ = drive(fr3_field, size, lambda _: centre, origin, target)
    rng = np.random.default_rng(1)
    for rate in (10, 30):
        outcome, duration, _ = drive(
            fr3_field, size, lambda _: centre + rng.normal(0, 0.003, 3), origin, target, rate
        )
        assert outcome.code == Code.REACHED
        assert duration <= 1.3 * exact


def test_a_correction_does_not_throw_the_tool_aside(fr3_field):
    def corrected(time):
        return np.array([0.5, -0.02 - 0.05 * (time > 0.2), 0.1])

    ends = (0.5, -0.25, 0.3), (0.5, -0.25, 0.05)
    _, _, undisturbed = drive(fr3_field, [0.1] * 3, lambda _: corrected(1), *ends)
    outcome, _, way = drive(fr3_field, [0.1] * 3, corrected, *ends)
    assert outcome.code == Code.REACHED
    assert np.linalg.norm(way[:, None] - undisturbed, axis=2).min(axis=1).max() < 0.01


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    speed=st.sampled_from([0.0, 1e-4, 0.005, 0.019, 0.09, 0.5]),
    rate=st.sampled_from([10, 30, 100]),
    standing=st.integers(0, 20),
    moving=st.integers(1, 30),
    turns_back=st.booleans(),
)
def test_exact_reports_are_checked_just_where_they_were_last(
    fr3, speed, rate, standing, moving, turns_back
):
    monitor = SceneMonitor(CollisionModel(fr3))
    steps = [0] * standing + [1] * moving + [-1] * moving * turns_back
    for count, y in enumerate(np.cumsum(steps) * speed / rate):
        monitor.update(Scene([Obstacle("ball", "sphere", [0.05], (0.8, y, 0.5))]), count / rate)
        assert monitor.everything.scene.get("ball").position[1] == pytest.approx(y, abs=2e-4)
    monitor.expire(count / rate + 1)
    assert monitor.everything.scene.get("ball").position[1] == pytest.approx(y, abs=2e-4)
