"""Whole motions, judged by differences of their positions and on the maker's meshes."""

from concurrent.futures import Executor, Future
from itertools import islice

import numpy as np
import pytest
from makers_arm import MakersArm
from scenes import DOWN, LEFT, RIGHT, ROUND_THE_CAN, SHELF, WALL, ElbowHeight, crossing_ball

from geodf_ros import (
    Axis,
    Code,
    Goal,
    Obstacle,
    Pipeline,
    Plane,
    Scene,
    Settings,
    load_field,
    load_task_field,
)
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.constraints import attempt, free_pairs, obstacle_pairs, working_pairs
from geodf_ros.collision import CollisionModel
from geodf_ros.planning.planner import Planner
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ClosedLoop

both_qps = pytest.mark.parametrize("qp", ["kinematic", "kinodynamic"])


def assert_sound(robot, motion, scene=(), speed=1.0):
    """It arrives from rest to rest, keeps every limit and touches nothing."""
    assert motion.reached, motion.message
    q, limits = motion.positions, robot.limits
    v = np.diff(q, axis=0) / motion.time_step
    a = np.diff(v, axis=0, prepend=0, append=0) / motion.time_step
    lowest, highest = np.array(list(map(limits.speed_range, q[1:]))).swapaxes(0, 1)
    assert ((limits.lower <= q) & (q <= limits.upper)).all()
    assert ((lowest - 1e-9 <= v) & (v <= highest + 1e-9)).all()
    assert (np.abs(v) <= speed * limits.velocity).all()
    assert (np.abs(a) <= limits.acceleration).all()
    assert (np.abs(np.diff(a, axis=0)) <= 0.1 * motion.time_step * limits.jerk).all()
    assert min(MakersArm(robot.name).distance(row, scene) for row in q[::2]) > 0


@both_qps
@pytest.mark.parametrize(("robot", "metric"), [("fr3", "kinetic"), ("panda", "jacobi")])
def test_motions_are_sound_and_nearly_optimal(robot, metric, qp, rng):
    field, lengths = load_field(robot, metric), []
    pipeline = Pipeline(field, controller=qp)
    for start, goal, *_ in islice(free_pairs(field, rng), 5):
        motion = pipeline.plan(start, Goal(joints=goal))
        assert_sound(field.robot, motion)
        np.testing.assert_allclose(motion.positions[[0, -1]], [start, goal], atol=3e-4)
        paths = motion.positions, optimal_path(field.metric, start, goal), [start, goal]
        lengths.append([field.metric.length(path) for path in paths])
    ours, optimal, line = np.sum(lengths, axis=0)
    assert ours < min(1.05 * optimal, line)


@pytest.mark.parametrize(("speed", "rate"), [(0.2, 100), (1.0, 200)])
def test_speed_and_rate(fr3_field, fr3, speed, rate):
    motion = Pipeline(fr3_field, rate=rate).plan(LEFT, Goal(joints=RIGHT, speed=speed))
    assert_sound(fr3, motion, speed=speed)
    assert motion.duration < 1.5 * (1.8 / (2.62 * speed) + 0.6)


def test_goal_on_a_limit_of_the_panda():
    field = load_field("panda")
    goal = np.array([2.8973, 0.3, -2.8973, -1.5, 0, 3.7525, 0])
    motion = Pipeline(field).plan(field.robot.home, Goal(joints=goal))
    assert_sound(field.robot, motion)
    np.testing.assert_allclose(motion.positions[-1], goal, atol=1e-3)


@both_qps
def test_constraints_are_kept_throughout(fr3_field, qp, rng):
    trial = attempt(
        Pipeline(fr3_field, controller=qp), list(islice(working_pairs(fr3_field, rng), 8))
    )
    assert trial.arrived == 8
    assert trial.offset < 1e-3
    assert trial.tilt < 0.01


def test_cup_stays_upright_over_a_wall(fr3_field, fr3):
    cup = Obstacle("cup", "cylinder", [0.03, 0.1], [0, 0, 0.04], frame=fr3.tool_frame)
    goal = Goal(position=fr3.pose(RIGHT)[:3, 3], constraints=[Axis((0, 0, -1))])
    motion = Pipeline(fr3_field, Scene([WALL, cup])).plan(LEFT, goal)
    assert_sound(fr3, motion, [WALL])
    poses = np.array([fr3.pose(q) for q in motion.positions])
    assert poses[:, 2, 2].max() < -np.cos(0.01)
    x, _, z = poses[np.abs(poses[:, 1, 3]).argmin(), :3, 3]
    assert x < 0.3 - 0.03 or z > 0.55 + 0.09


def test_goal_just_off_its_plane_ends_on_the_plane(fr3_field, fr3):
    plane = Plane(fr3.pose(LEFT)[:3, 3], (0, 0, 1))
    goal = Goal(
        position=(0.4, -0.2, plane.point[2] + 8e-4), quaternion_xyzw=DOWN, constraints=[plane]
    )
    motion = Pipeline(fr3_field).plan(LEFT, goal)
    assert motion.reached
    assert abs(plane.error(fr3, motion.positions[-1])[0]) < 1e-4


def test_own_task(fr3_field, fr3):
    task = ElbowHeight(fr3.pose(LEFT, "fr3_link4")[2, 3])
    motion = Pipeline(fr3_field).plan(LEFT, Goal(position=(0.3, -0.4, 0.6), constraints=[task]))
    assert_sound(fr3, motion)
    assert max(abs(task.error(fr3, q)[0]) for q in motion.positions) < 1e-3


@pytest.mark.parametrize("seed", range(4))
def test_a_goal_whose_nearest_solutions_are_cut_off_by_the_task(fr3_field, fr3, seed):
    """The elbow is as high with the shoulder leaning back, but cannot get there at that height."""
    task = ElbowHeight(fr3.pose(LEFT, "fr3_link4")[2, 3])
    goal = Goal(position=(0.4, 0.3, 0.6), constraints=[task])
    assert_sound(fr3, Pipeline(fr3_field, seed=seed).plan(LEFT, goal))


def test_obstacles_in_the_way(fr3_field, fr3, rng):
    for start, goal, _, scene, _ in islice(obstacle_pairs(fr3_field, rng), 4):
        assert_sound(fr3, Pipeline(fr3_field, scene).plan(start, Goal(joints=goal)), scene)


def test_route_into_a_shelf_is_repeatable_and_never_stops(fr3_field, fr3):
    above = Pipeline(fr3_field, SHELF).plan(
        fr3.home, Goal(position=(0.2, 0.7, 0.65), quaternion_xyzw=ROUND_THE_CAN.quaternion_xyzw)
    )
    first, again = (
        Pipeline(fr3_field, SHELF).plan(above.positions[-1], ROUND_THE_CAN) for _ in "12"
    )
    assert_sound(fr3, first, SHELF)
    np.testing.assert_array_equal(first.positions, again.positions)
    speeds = np.linalg.norm(np.diff(first.positions, axis=0), axis=1) / first.time_step
    assert speeds[20:-60].min() > 0.1


def test_margin_gives_way_to_a_goal_5_mm_from_a_table(fr3_field, fr3):
    table = Obstacle("table", "box", [0.4, 0.8, 0.2], [0.55, 0, 0.1])
    pipeline = Pipeline(fr3_field, Scene([table]))
    there = pipeline.plan(fr3.home, Goal(position=(0.5, 0.2, 0.2145), quaternion_xyzw=DOWN))
    assert_sound(fr3, there, [table])
    assert MakersArm("fr3").distance(there.positions[-1], [table]) == pytest.approx(0.005, abs=5e-4)
    assert_sound(fr3, pipeline.plan(there.positions[-1], Goal(joints=fr3.home)), [table])


def test_stall_is_reported(fr3_field, fr3):
    fence = Scene([Obstacle("fence", "box", [1.0, 0.01, 2.0], [0.63, 0, 1.0])])
    motion = Pipeline(fr3_field, fence, settings=Settings(route_budget=0)).plan(
        LEFT, Goal(joints=RIGHT)
    )
    assert motion.code == Code.STALLED
    assert "'fence'" in motion.message
    assert min(MakersArm("fr3").distance(q, fence) for q in motion.positions[::5]) > 0.004


def test_task_field_leads_to_a_position(fr3_field, fr3):
    task_field, position = load_task_field("fr3", target="position"), (-0.3, 0.45, 0.4)
    motion = Pipeline(fr3_field, task_field=task_field).plan(fr3.home, Goal(position=position))
    assert_sound(fr3, motion)
    own_end = task_field.rollout(fr3.home, position).path[-1]
    np.testing.assert_allclose(motion.positions[-1], own_end, atol=0.03)
    np.testing.assert_allclose(fr3.pose(motion.positions[-1])[:3, 3], position, atol=1e-3)


def test_wall_that_appears_in_mid_motion_is_planned_round(fr3_field, fr3):
    loop = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT))
    handle = loop.submit(Goal(joints=RIGHT, speed=0.5))
    loop.run(0.2)
    loop.set_scene(Scene([WALL]))
    assert loop.finish(handle).code == Code.REACHED
    assert loop.arm.contacts == loop.arm.reflexes == []


@pytest.mark.parametrize("early", [-0.6, -0.3, 0.0, 0.3, 0.6, 0.9])
def test_crossing_ball_is_dodged(fr3_field, fr3, early):
    loop, gaps = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT)), []
    handle = loop.submit(Goal(joints=RIGHT, speed=0.25))
    while handle.outcome is None:
        loop.set_scene(Scene([ball := crossing_ball(loop.elapsed + early)]))
        gaps.append(MakersArm("fr3").obstacle_distance(loop.arm.position, [ball]))
        loop.run(0.03)
    assert handle.outcome.code == Code.REACHED
    assert 0.005 < min(gaps) < 0.2
    assert loop.arm.contacts == loop.arm.reflexes == []


def test_obstacle_put_into_the_arm_ends_the_goal(fr3_field, fr3):
    loop = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT))
    handle = loop.submit(Goal(joints=RIGHT, speed=0.3))
    loop.run(0.5)
    ball = Obstacle("ball", "sphere", [0.1], fr3.pose(loop.arm.position)[:3, 3])
    loop.planner.set_scene(Scene([ball]), loop.arm.time)
    outcome = loop.finish(handle, timeout=1)
    assert outcome.code == Code.COLLISION
    assert "'ball'" in outcome.message


def test_loop_goes_on_while_a_route_is_searched(fr3_field, fr3):
    class Later(Executor):
        def submit(self, function, *arguments):
            future = Future()
            self.finish = lambda: future.set_result(function(*arguments))
            return future

    loop, later = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT), Scene([WALL])), Later()
    loop.planner = Planner(fr3_field, CollisionModel(fr3, Scene([WALL])), executor=later)
    handle = loop.submit(Goal(joints=RIGHT))
    loop.run(3.0)
    assert handle.outcome is None
    np.testing.assert_allclose(loop.arm.position, LEFT, atol=1e-4)
    later.finish()
    assert loop.finish(handle).code == Code.REACHED


def test_refused_goal_does_not_disturb_the_one_under_way(fr3_field, fr3):
    loop = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT))
    handle = loop.submit(Goal(joints=RIGHT))
    loop.run(0.5)
    assert loop.finish(loop.submit(Goal(position=(3, 0, 0)))).code == Code.OUT_OF_REACH
    assert loop.finish(handle).code == Code.REACHED
