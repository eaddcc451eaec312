"""What the controller holds whatever it is sent, measured on its windows and in MuJoCo."""

import numpy as np
import pytest
from makers_arm import MakersArm
from scenes import DOWN, LEFT, RIGHT

from geodf_ros import Code, Goal, Obstacle, Pipeline, Scene
from geodf_ros.collision import CollisionModel
from geodf_ros.control import tail
from geodf_ros.control.controller import Controller, ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.errors import InputError
from geodf_ros.frames import pose_matrix, split_pose
from geodf_ros.motion import speed, timeouts
from geodf_ros.motion.envelope import FRANKA_TOOL_LIMITS
from geodf_ros.motion.signals import Command, Pace
from geodf_ros.sim import ArmOptions, SimulatedArm
from geodf_ros.sim.loop import ClosedLoop


def drive(robot, settings, scene=None, ticks=150, **fields):
    """Return the positions of an arm whose controller gets the same wild command each period."""
    controller, rows, window = Controller(CollisionModel(robot, scene), settings), [LEFT], None
    fields = {"speed": 1.0, "clearance": 0.01, "tasks": (), "weight": np.eye(7)} | fields
    for now in np.arange(ticks) * 0.01:
        reference = controller.reference
        controller.receive(Command(now, reference.epoch, reference.ahead, **fields))
        window = (
            controller.step(JointState(now, robot.joint_names, rows[-1], np.zeros(7)), now)
            or window
        )
        rows.append(rows[-1] if window is None else window.position(now + 0.01))
    return np.array(rows)


def peaks(robot, positions):
    """Return the greatest share of a joint's limit, tool speed and turning rate."""
    poses = np.array([robot.pose(q) for q in positions])
    turns = np.linalg.norm(np.diff(poses[:, :3, :3], axis=0), axis=(1, 2)) / np.sqrt(2)
    shifts = np.linalg.norm(np.diff(poses[:, :3, 3], axis=0), axis=1)
    shares = np.abs(np.diff(positions, axis=0)) / robot.limits.velocity
    return 100 * np.array([shares.max(), shifts.max(), turns.max()])


BOUNDS = [("max_joint_speed", 0.1), ("max_tool_speed", 0.15), ("max_tool_turn_rate", 0.4)]


@pytest.mark.parametrize("index", range(3))
@pytest.mark.parametrize("pace", [None, Pace(0.0, 1e6, RIGHT, True)], ids=["plain", "landing"])
def test_no_command_lifts_a_bound(fr3, index, pace):
    name, bound = BOUNDS[index]
    rows = drive(
        fr3, ControllerSettings(**{name: bound}), velocity=50 * (RIGHT - LEFT), speed=9, pace=pace
    )
    assert 0.8 * bound < peaks(fr3, rows)[index] <= bound


def test_a_command_is_held_to_its_own_speed(fr3):
    rows = drive(fr3, ControllerSettings(), velocity=50 * (RIGHT - LEFT), speed=0.05)
    assert 0.04 < peaks(fr3, rows)[0] <= 0.05


@pytest.mark.parametrize("pace", [None, Pace(0.0, 1.0, RIGHT, True)], ids=["plain", "landing"])
@pytest.mark.parametrize("clearance", [1e-9, -1.0])
def test_no_command_lifts_the_least_clearance(fr3, pace, clearance):
    scene = Scene([Obstacle("wall", "box", [0.8, 0.01, 1], [0.6, 0, 0.5])])
    settings = ControllerSettings(min_clearance=0.005)
    rows = drive(fr3, settings, scene, velocity=RIGHT - LEFT, clearance=clearance, pace=pace)
    assert 0.005 < min(MakersArm("fr3").obstacle_distance(q, scene) for q in rows) < 0.03


@pytest.mark.parametrize("joint", [0, 2, 4, 6])
def test_a_flat_finger_at_its_margin_from_a_can_is_not_pinned_there(fr3, joint):
    beside = fr3.pose(LEFT) @ pose_matrix((0, 0.0089, 0), (0, 0.7071, 0, 0.7071))
    scene = Scene([Obstacle("can", "cylinder", (0.03, 0.12), *split_pose(beside))])
    rows = drive(fr3, ControllerSettings(), scene, 60, velocity=np.eye(7)[joint], clearance=0.0046)
    assert np.abs(rows[-1] - LEFT).max() > 0.05
    assert min(MakersArm("fr3").obstacle_distance(q, scene) for q in rows) > 0.001


@pytest.mark.parametrize("field", ["velocity", "speed", "clearance"])
def test_a_command_that_is_no_number_moves_nothing(fr3, field):
    fields = {"velocity": RIGHT - LEFT, "speed": 1.0, "clearance": 0.01}
    fields[field] = fields[field] * np.nan
    assert (drive(fr3, ControllerSettings(), ticks=30, **fields) == LEFT).all()


@pytest.mark.parametrize(("name", "bound"), BOUNDS)
def test_a_goal_that_asks_for_more_is_slowed_and_told(fr3_field, name, bound):
    motion = Pipeline(fr3_field, control=ControllerSettings(**{name: bound})).plan(
        LEFT, Goal(joints=RIGHT)
    )
    assert motion.reached
    assert f"{name} of {bound}" in motion.message
    assert "slowed" not in Pipeline(fr3_field).plan(LEFT, Goal(joints=RIGHT)).message


def test_a_goal_inside_the_least_clearance_is_refused(fr3_field, fr3):
    pipeline = Pipeline(fr3_field, control=ControllerSettings(min_clearance=0.02))
    motion = pipeline.plan(fr3.home, Goal(position=(0.5, 0, 0.03), quaternion_xyzw=DOWN))
    assert motion.code == Code.GOAL_IN_COLLISION
    assert "min_clearance of 20 mm" in motion.message


def test_dodging_keeps_the_goals_speed_and_says_when_that_is_not_enough(fr3_field, fr3):
    loop, shares = ClosedLoop(fr3_field, SimulatedArm(fr3, LEFT)), []
    handle, tool = loop.submit(Goal(joints=RIGHT, speed=0.05)), fr3.pose(LEFT)[:3, 3]
    while handle.outcome is None:
        ball = Obstacle("ball", "sphere", [0.05], tool + (0.5 - 0.25 * loop.elapsed, 0, 0.08))
        loop.planner.set_scene(Scene([ball]), loop.arm.time)
        loop.run(0.03)
        shares.append(np.abs(loop.arm.velocity / fr3.limits.velocity).max())
    assert max(shares) < 0.053
    assert handle.outcome.code in (Code.CANNOT_DODGE, Code.COLLISION)
    assert "'ball'" in handle.outcome.message


@pytest.mark.parametrize("rehearse", [False, True])
def test_a_rehearsal_keeps_the_cartesian_rule_that_full_speed_breaks(fr3_field, fr3, rehearse):
    arm = SimulatedArm(fr3, LEFT, options=ArmOptions(tool_limits=FRANKA_TOOL_LIMITS))
    loop = ClosedLoop(fr3_field, arm, rehearse=rehearse)
    goal = Goal(joints=RIGHT + np.array([0, 0, 0, 0, 0, 0, 2.0]), speed=1)
    assert loop.finish(loop.submit(goal)).code == Code.REACHED
    assert [reflex.rule for reflex in arm.reflexes] == ([] if rehearse else ["turning rate"])


def test_gravity_feedforward_is_refused_for_a_real_franka(fr3):
    with pytest.raises(InputError, match="carries its own weight"):
        ControllerSettings(gravity_feedforward=True).check_hardware(fr3)


@pytest.mark.parametrize(("interface", "sinks"), [("position", False), ("effort", True)])
def test_an_arm_that_does_not_carry_itself_needs_the_position_interface(
    fr3_field, fr3, interface, sinks
):
    arm = SimulatedArm(fr3, LEFT, options=ArmOptions(gravity_compensation=0, interface=interface))
    control = ControllerSettings(
        command_interface=interface, gravity_feedforward=sinks, max_tracking_error=0.2
    )
    loop = ClosedLoop(fr3_field, arm, control=control)
    loop.run(0.5)
    handle = loop.submit(Goal(joints=RIGHT, speed=0.3))
    loop.run(0.5)
    loop.frozen.add("controller")
    loop.run(0.3)
    height = fr3.pose(arm.position)[2, 3]
    loop.run(1.5)
    assert handle.outcome.code == Code.CONTROLLER_LOST
    assert (height - fr3.pose(arm.position)[2, 3] > 0.005) == sinks


def test_a_joint_that_turns_back_between_two_knots_is_checked_there():
    times, knots = np.array([0.0, 0.3]), np.zeros((2, 4, 1))
    knots[:, :3, 0] = [[0, 1.0, -10], [-0.15, -2.0, -10]]  # it turns back at 0.05
    for upper, fits in ((0.0499, False), (0.0501, True)):
        edges = np.array([[-1.0], [upper]])
        assert tail.vet(times, knots, edges, np.array([9.0]), np.empty((0, 4, 1)))[0] == fits


def test_thresholds_stand_to_each_other_as_stated():
    t = timeouts
    assert t.SLOWEST_PERIOD <= t.LEAD < t.HISTORY < t.FRESH < t.SILENCE < t.MEMORY
    assert 3 * t.SLOWEST_PERIOD <= t.FRESH <= t.SILENCE / 3
    assert t.SILENCE + t.HISTORY <= t.MEMORY + 1e-12
    assert min(t.LINGER, t.HICCUP) > t.SILENCE
    shares = (
        speed.BRAKING_SHARE,
        speed.PATH_SHARE,
        speed.ACCELERATION_SHARE,
        speed.MOST_ACCELERATION,
    )
    assert (np.diff([*shares, speed.TAIL_SHARE, 1]) > 0).all()
