"""The controller alone bounds the speed of an allowed contact, and waits for a scene it lacks."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros import Goal, Obstacle, Pipeline, Scene, Straight
from geodf_ros.collision import CollisionModel
from geodf_ros.control.controller import Controller, ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.errors import InputError
from geodf_ros.motion.signals import Command

DOWN = (1, 0, 0, 0)
FINGERTIPS = 0.009
"""How far in m they reach past the tool point."""

PAD = Obstacle("pad", "box", (0.5, 0.5, 0.1), (0.5, 0, 0.05))
TOP = 0.1


def speeds_in_contact(robot, positions, time_step, level):
    tool = np.array([robot.pose(q)[:3, 3] for q in positions])
    speeds = np.linalg.norm(np.diff(tool, axis=0), axis=1) / time_step
    return speeds[np.minimum(tool[1:, 2], tool[:-1, 2]) < level + FINGERTIPS], speeds


@pytest.fixture(scope="module")
def above(fr3_field):
    goal = Goal(position=(0.45, 0, 0.3), quaternion_xyzw=DOWN)
    return Pipeline(fr3_field).plan(fr3_field.robot.home, goal).positions[-1]


@settings(max_examples=12, deadline=None, derandomize=True, database=None)
@given(
    kind=st.sampled_from([Goal, Straight]),
    thing=st.sampled_from(["pad", "floor"]),
    in_the_scene=st.booleans(),
    sideways=st.sampled_from([0.0, 0.2]),
    bound=st.sampled_from([0.02, 0.05, 0.1]),
    rehearse=st.booleans(),
)
def test_an_allowed_contact_is_met_slowly_and_the_way_there_is_not(
    fr3_field, above, kind, thing, in_the_scene, sideways, bound, rehearse
):
    pairs = [("hand", thing)]
    level = TOP * (thing == "pad")
    scene = Scene([PAD] * (thing == "pad"), allowed=pairs * in_the_scene)
    control = ControllerSettings(max_contact_speed=bound)
    goal = kind(
        position=(0.45, sideways, level - 0.005),
        quaternion_xyzw=DOWN,
        allow_contact=pairs * (not in_the_scene),
    )
    motion = Pipeline(fr3_field, scene, control=control, rehearse=rehearse).plan(above, goal)
    assert motion.reached, motion.message
    touching, speeds = speeds_in_contact(fr3_field.robot, motion.positions, motion.time_step, level)
    assert 0.3 * bound < touching.max() <= bound
    assert speeds.max() > 0.15
    assert "max_contact_speed" in motion.message


def test_a_slide_at_the_least_bound_is_no_stall(fr3_field, above):
    """The pad is called `floor`, as in many scenes, which must not hide the floor itself."""
    scene = Scene([replace(PAD, name="floor", position=(0.5, 0, -0.05))])
    pairs = [("fingers", "floor")]
    touch = Straight(position=(0.45, 0, 0.005), allow_contact=pairs)
    start = Pipeline(fr3_field, scene).plan(above, touch).positions[-1]
    slow = Pipeline(fr3_field, scene, control=ControllerSettings(max_contact_speed=0.002))
    motion = slow.plan(start, Straight(position=(0.45, 0.02, 0.005), allow_contact=pairs))
    assert motion.reached, motion.message
    assert motion.duration > 0.02 / 0.002


def drive(controller, start, velocity, periods, **fields):
    """Command a velocity with no planner, and return the positions of an arm that obeys."""
    robot = controller.collision.robot
    rows = [start]
    window = None
    for tick in range(periods):
        now = tick * controller.period
        ahead = controller.reference.ahead
        epoch = controller.reference.epoch
        controller.receive(Command(now, epoch, ahead, velocity, np.eye(7), 1.0, 0.01, (), **fields))
        state = JointState(now, robot.joint_names, rows[-1], np.zeros(7))
        window = controller.step(state, now) or window
        rows.append(rows[-1] if window is None else window.position(now + controller.period))
    return np.array(rows)


@pytest.mark.parametrize("allowed", [(), (("hand", "pad"),)])
def test_a_planner_that_never_slows_down_gets_no_fast_contact(fr3, above, allowed):
    controller = Controller(CollisionModel(fr3, Scene([PAD])))
    down = np.linalg.pinv(fr3.jacobian(above)) @ (0, 0, -1.0, 0, 0, 0)
    positions = drive(controller, above, down, 130, allowed=allowed)
    touching, speeds = speeds_in_contact(fr3, positions, controller.period, TOP)
    assert speeds.max() > 0.4
    assert bool(len(touching)) == bool(allowed)
    assert touching.max(initial=0) <= 0.05


@pytest.mark.parametrize(("has", "moves"), [(6, False), (7, True), (8, True), (None, True)])
def test_a_command_moves_nothing_on_a_scene_that_the_controller_lacks(fr3, has, moves):
    controller = Controller(CollisionModel(fr3), scene_version=has)
    positions = drive(controller, fr3.home, 0.3 * np.eye(7)[0], 40, scene_version=7)
    assert (positions != fr3.home).any() == moves


def test_a_scene_that_it_cannot_take_leaves_the_controller_the_old_one(fr3):
    controller = Controller(CollisionModel(fr3, Scene([PAD])), scene_version=3)
    anvil = Obstacle("anvil", "sphere", [0.01], (0, 0, 0), frame=fr3.tool_frame, mass=150)
    with pytest.raises(InputError, match="mass"):
        controller.set_scene(Scene([anvil]), 4)
    drive(controller, fr3.home, np.zeros(7), 2)
    assert list(controller.collision.scene) == [PAD]
    assert controller.reference.scene_version == 3
