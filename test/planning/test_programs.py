"""Straight moves, programs and the hand: planned, and carried out in MuJoCo."""

from dataclasses import replace

import numpy as np
import pinocchio as pin
import pytest
from makers_arm import MakersArm
from scenes import CUBE, DOWN, LEFT, LOW_WALL, PICK, PLACE, pick_and_place

from geodf_ros import (
    Axis,
    Code,
    Goal,
    Grasp,
    Obstacle,
    Open,
    Pipeline,
    Program,
    Release,
    Scene,
    Straight,
    load_program,
)
from geodf_ros.errors import InputError
from geodf_ros.frames import split_pose
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ROUGH_ARM, ROUGH_NETWORK, ClosedLoop

CELL = Scene([CUBE, LOW_WALL])


def tool_poses(positions):
    maker = MakersArm("fr3")
    frame = maker.model.getFrameId("fr3_hand_tcp")
    for q in positions:
        pin.framesForwardKinematics(maker.model, maker.data, q)
        yield maker.data.oMf[frame].homogeneous.copy()


def off_segment(points, start, end):
    span = np.subtract(end, start)
    shares = np.clip((points - start) @ span / (span @ span), 0, 1)
    return np.linalg.norm(points - start - shares[:, None] * span, axis=1), shares


@pytest.mark.parametrize("qp", ["kinematic", "kinodynamic"])
def test_a_straight_move_keeps_to_its_line_and_turns_evenly(fr3_field, fr3, rng, qp):
    pipeline, first = Pipeline(fr3_field, controller=qp), fr3.pose(LEFT)
    for _ in range(5):
        end, turn = first[:3, 3] + rng.uniform(-0.12, 0.12, 3), rng.uniform(-0.4, 0.4, 3)
        quaternion = pin.Quaternion(pin.exp3(turn) @ first[:3, :3]).coeffs()
        motion = pipeline.plan(LEFT, Straight(position=end, quaternion_xyzw=quaternion))
        assert motion.reached
        poses = np.array(list(tool_poses(motion.positions)))
        offsets, shares = off_segment(poses[:, :3, 3], first[:3, 3], end)
        assert offsets.max() < 1e-3
        assert shares[-1] == pytest.approx(1, abs=1e-3)
        for pose, share in zip(poses, shares, strict=True):
            even = pin.exp3(share * turn) @ first[:3, :3]
            assert np.linalg.norm(pin.log3(pose[:3, :3].T @ even)) < 0.01


@pytest.mark.parametrize("speed", [0.005, 0.1])
def test_tool_speed(fr3_field, speed):
    step = Straight(position=(0, 0, -2 * speed), frame="tool", tool_speed=speed)
    motion = Pipeline(fr3_field).plan(LEFT, step)
    points = np.array(list(tool_poses(motion.positions)))[:, :3, 3]
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).max() < 1.03 * speed * motion.time_step
    assert 2 < motion.duration < 2.3


@pytest.mark.parametrize(
    ("position", "words"),
    [((0.5, 0.3, 0.1), "'wall'"), ((1.2, -0.3, 0.1), "reach"), ((0.5, -0.3, -0.1), "the floor")],
)
def test_a_line_that_cannot_be_finished_is_refused_with_its_place(fr3_field, fr3, position, words):
    pipeline = Pipeline(fr3_field, Scene([LOW_WALL]))
    start = pipeline.plan(fr3.home, Goal(position=(0.5, -0.3, 0.1), quaternion_xyzw=DOWN))
    motion = pipeline.plan(start.positions[-1], Straight(position=position))
    assert motion.code == Code.NOT_STRAIGHT
    assert words in motion.message and "% of the way" in motion.message
    assert motion.first_motion_time is None


def test_something_new_on_the_line_stops_the_arm_on_it(fr3_field, fr3):
    loop, start = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT)), fr3.pose(LEFT)[:3, 3]
    end, points = start * (1, -1, 1), []
    loop.arm.on_step = lambda: points.append(fr3.pose(loop.arm.position)[:3, 3])
    handle = loop.submit(Straight(position=end, tool_speed=0.3))
    loop.run(0.5)
    loop.set_scene(Scene([Obstacle("ball", "sphere", [0.03], end * (1, 0.3, 1))]))
    assert loop.finish(handle).code == Code.NOT_STRAIGHT
    assert off_segment(np.array(points), start, end)[0].max() < 1.5e-3
    assert loop.arm.contacts == []


def test_a_program_passes_its_blends_and_rests_for_the_hand(fr3_field, fr3):
    pipeline, program = Pipeline(fr3_field, CELL), pick_and_place()
    motion = pipeline.plan(fr3.home, program)
    assert motion.reached, motion.message
    points = np.array(list(tool_poses(motion.positions)))[:, :3, 3]
    speeds = np.linalg.norm(motion.velocities, axis=1)
    for step, row in zip(program.steps, motion.step_ends, strict=True):
        blend = getattr(step, "blend", 0)
        assert (speeds[row - 5 : row + 5].min() > 0.1) == (blend > 0)
        if isinstance(step, Goal):
            assert np.linalg.norm(points[row] - step.position) < blend + 1e-4
    low = points[:, 2] < 0.115 - 0.03
    sideways = np.minimum(*(np.linalg.norm(points[low, :2] - p[:2], axis=1) for p in (PICK, PLACE)))
    assert sideways.max() < 1e-3
    np.testing.assert_allclose(motion.scene.get("cube").position, PLACE, atol=1e-4)
    assert pipeline.planner.scene.get("cube") == CUBE
    assert min(MakersArm("fr3").distance(q, [LOW_WALL]) for q in motion.positions[::3]) > 0


def test_the_first_posture_is_chosen_for_a_later_step(fr3_field, fr3):
    above = Goal(position=(0.5, 0, 0.3), quaternion_xyzw=(np.cos(1.0), -np.sin(1.0), 0, 0))
    twist = Straight(
        position=(0, 0, 0), quaternion_xyzw=(0, 0, np.sin(1.4), np.cos(1.4)), frame="tool"
    )
    pipeline = Pipeline(fr3_field)
    alone = pipeline.plan(fr3.home, above).positions[-1]
    assert pipeline.plan(alone, twist).code == Code.NOT_STRAIGHT
    motion = pipeline.plan(fr3.home, Program([above, twist]))
    assert motion.reached
    assert np.abs(motion.positions[motion.step_ends[0]] - alone).max() > 0.3


@pytest.mark.parametrize(
    ("index", "step", "code", "words"),
    [
        (2, Grasp("cub"), Code.INVALID_GOAL, "no obstacle 'cub'"),
        (2, Grasp("wall"), Code.GRASP_MISSED, "not between the fingers"),
        (2, Grasp("cube", 0.2), Code.INVALID_GOAL, "open to 0.08"),
        (2, Release("cube"), Code.INVALID_GOAL, "not held"),
        (4, Goal(position=(2, 0, 0)), Code.OUT_OF_REACH, "cannot reach"),
        (4, Goal(position=(0, 0, 0), frame="bench"), Code.UNKNOWN_FRAME, "'bench'"),
        (5, Straight(position=PLACE - (0, 0, 0.002)), Code.NOT_STRAIGHT, "the held 'cube'"),
        (6, Open(0.01), Code.INVALID_GOAL, "they hold 'cube'"),
    ],
)
def test_a_step_that_cannot_be_done_is_named_before_any_move(
    fr3_field, fr3, index, step, code, words
):
    steps = list(pick_and_place().steps)
    steps[index] = step
    motion = Pipeline(fr3_field, CELL).plan(fr3.home, Program(steps))
    assert motion.code == code
    assert motion.message.startswith(f"Step {index + 1} (") and words in motion.message
    assert (motion.positions == fr3.home).all()


def test_closed_fingers_fit_a_slot_and_cannot_open_there(fr3_field, fr3):
    sides = [Obstacle(f"{y}", "box", [0.1, 0.02, 0.03], [0.5, y, 0.015]) for y in (-0.04, 0.04)]
    pipeline = Pipeline(fr3_field, Scene(sides))
    inside = Goal(position=(0.5, 0, 0.02), quaternion_xyzw=DOWN)
    assert pipeline.plan(fr3.home, inside).code == Code.GOAL_IN_COLLISION
    assert pipeline.plan(fr3.home, Program([Open(0.0), inside])).reached
    assert (
        "as the fingers move"
        in pipeline.plan(fr3.home, Program([Open(0.0), inside, Open()])).message
    )


def test_contact_is_allowed_for_one_step_alone(fr3_field, fr3):
    button = Obstacle("button", "box", [0.1, 0.2, 0.02], [0.5, 0, 0.1])
    pipeline = Pipeline(fr3_field, Scene([button]))
    above = Goal(position=(0.5, 0, 0.2), quaternion_xyzw=DOWN)
    press = Straight(position=(0.5, 0, 0.116), allow_contact=[("fingers", "button")])
    motion = pipeline.plan(fr3.home, Program([above, press, Straight(position=above.position)]))
    assert motion.reached
    assert motion.scene.allowed == ()
    plain = replace(press, allow_contact=())
    assert pipeline.plan(fr3.home, Program([above, plain])).code == Code.NOT_STRAIGHT


def test_any_axis_of_the_tool_can_be_held(fr3_field, fr3):
    pipeline, sideways = Pipeline(fr3_field), (0.5**0.5, 0, 0.5**0.5, 0)
    start = pipeline.plan(fr3.home, Goal(position=(0.6, -0.2, 0.4), quaternion_xyzw=sideways))
    upright = Axis((0, 0, 1), tool_axis=(1, 0, 0))
    motion = pipeline.plan(start.positions[-1], Goal(position=(0.2, 0.6, 0.6), constraints=upright))
    assert motion.reached
    assert min(pose[2, 0] for pose in tool_poses(motion.positions)) > np.cos(0.01)


def test_a_goal_in_the_tools_frame_for_another_link(fr3_field, fr3):
    goal = Goal(position=(0.05, 0, 0), quaternion_xyzw=(0, 0, 0, 1), frame="tool", link="fr3_hand")
    end = Pipeline(fr3_field).plan(LEFT, goal).positions[-1]
    wanted = fr3.pose(LEFT) @ goal.pose
    np.testing.assert_allclose(split_pose(fr3.pose(end, "fr3_hand"))[0], wanted[:3, 3], atol=1e-4)


@pytest.mark.parametrize("rough", [False, True])
def test_the_fingers_carry_a_cube_over_a_wall_by_friction(fr3_field, fr3, rough):
    arm = SimulatedArm(fr3, scene=CELL, options=ROUGH_ARM if rough else None)
    loop = ClosedLoop(fr3_field, arm, CELL, network=ROUGH_NETWORK if rough else None)
    for pick, place in ((PICK, PLACE), (PLACE, PICK)):
        assert loop.finish(loop.submit(pick_and_place(pick, place))).code == Code.REACHED
        assert np.linalg.norm(arm.plant.free_bodies().get("cube").position - place) < (
            0.005 if rough else 0.003
        )
    assert arm.reflexes == []
    assert rough or arm.contacts == []


def run_until(loop, handle, step):
    while handle.step < step:
        loop.step()
    loop.run(0.3)


def test_a_grasp_that_finds_nothing_has_missed(fr3_field):
    loop = ClosedLoop(fr3_field, scene=CELL)
    loop.arm.set_world(Scene([replace(CUBE, position=PLACE)]))
    handle = loop.submit(pick_and_place())
    assert loop.finish(handle).code == Code.GRASP_MISSED
    assert handle.step == 2
    assert loop.planner.scene.get("cube") == CUBE


def test_an_object_that_slips_out_stops_the_arm(fr3_field):
    loop = ClosedLoop(fr3_field, scene=Scene([replace(CUBE, mass=1.5)]))
    steps = list(pick_and_place(speed=0.3).steps)
    steps[2] = Grasp("cube", force=2)
    assert loop.finish(loop.submit(Program(steps))).code == Code.OBJECT_DROPPED
    assert loop.planner.scene.held(fr3_field.robot) == ()


@pytest.mark.parametrize("step", [2, 4], ids=["while closing", "while carrying"])
@pytest.mark.parametrize("ending", ["cancel", "fault"])
def test_neither_a_cancel_nor_a_fault_opens_the_hand(fr3_field, fr3, step, ending):
    loop = ClosedLoop(fr3_field, scene=CELL)
    handle = loop.submit(pick_and_place())
    run_until(loop, handle, step)
    if ending == "cancel":
        loop.planner.cancel(handle)
    else:
        loop.tamper = lambda state: None
    assert loop.finish(handle).code in (Code.CANCELLED, Code.JOINT_STATES_LOST)
    loop.tamper = lambda state: state
    loop.run(1.5)
    assert loop.arm.gripper.state().holding
    assert [each.name for each in loop.planner.scene.held(fr3)] == ["cube"]
    assert loop.controller.collision.loaded_robot.payload.mass == CUBE.mass
    rest = Program(pick_and_place().steps[4 if step == 4 else 3 :])
    assert loop.finish(loop.submit(rest)).code == Code.REACHED
    assert np.linalg.norm(loop.arm.plant.free_bodies().get("cube").position - PLACE) < 0.003


def test_a_program_file(tmp_path):
    (path := tmp_path / "pick.yaml").write_text("""
        speed: 0.5
        steps:
        - {open: true}
        - {goal_pose: {position: [0, 0, 0.1], relative_to: tool}, straight: yes, blend: 0.02}
        - {Grasp: 007, force: 20}
        - {release: "007", width: 0.05}
        - {open: 0}
    """)
    steps = [Open(), Straight(position=(0, 0, 0.1), frame="tool", blend=0.02)]
    steps += [Grasp("007", force=20), Release("007", 0.05), Open(0.0)]
    assert load_program(path) == Program(steps, 0.5)
    path.write_text("- {grasp: cube, blend: 0.1}")
    with pytest.raises(InputError, match=r"steps\[0\]: blend does not go with grasp"):
        load_program(path)
