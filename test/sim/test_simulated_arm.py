"""MuJoCo's arm against Pinocchio's dynamics and against geometry worked out by hand."""

import numpy as np
import pytest

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.control.window import Window
from geodf_ros.errors import InputError
from geodf_ros.robot import Payload, Robot
from geodf_ros.sim import ArmOptions, SimulatedArm

FR3 = Robot.load("fr3")
FRICTIONLESS = ArmOptions(friction=np.zeros(7))
TOOL = FR3.pose(FR3.home)[:3, 3]


def glide(robot, start, goal, duration, at=0.0):
    """A minimum-jerk line with inverse dynamics less gravity as its effort."""
    s = np.linspace(0, 1, round(duration * 100) + 1)[:, None]
    shape = np.polynomial.Polynomial([0, 0, 0, 10, -15, 6])
    q, v, a = (shape.deriv(k)(s) * (goal - start) / duration**k for k in range(3))
    q += start
    effort = [
        robot.inverse_dynamics(*row) - robot.gravity(row[0]) for row in np.stack([q, v, a], 1)
    ]
    return Window(at + s[:, 0] * duration, q, v, a, np.array(effort))


def moved(goal, duration=1.0, robot=FR3, **arguments):
    arm = SimulatedArm(robot, **arguments)
    assert not arm.receive(glide(robot, arm.position, np.array(goal), duration))
    arm.advance(duration + 0.5)
    return arm


def turned(joint, angle):
    return FR3.home + angle * np.eye(7)[joint]


def touching(arm):
    return {name for contact in arm.contacts for name in contact[:2]}


@pytest.mark.parametrize("name", ["fr3", "panda"])
@pytest.mark.parametrize("rotor_scale", [1, 1 / 3])
def test_a_push_accelerates_it_as_pinocchio_says(name, rotor_scale):
    robot = Robot.load(name, payload=Payload(2.0, (0.02, 0.0, 0.15)))
    q = robot.home + np.linspace(0.5, -0.3, 7)
    arm = SimulatedArm(robot, q, options=ArmOptions(rotor_scale, friction=np.zeros(7)))
    torque = np.array([5, -4, 3, 2, -1, 1, 0.5])
    arm.push(torque, 0.001)
    arm.advance(0.001)
    mass = robot.mass_matrix(q) - (1 - rotor_scale) * np.diag(robot.rotor_inertia)
    np.testing.assert_allclose(mass @ arm.velocity / 0.001, torque, atol=1e-3)
    np.testing.assert_allclose(arm.measure()[2], robot.gravity(q), atol=1e-6)


def test_follows_a_window_without_a_reflex_even_with_the_rate_limiter_off():
    goal = FR3.home + np.array([1, 0.6, -0.5, 0.7, 1, 0.5, -1])
    arm = moved(goal, options=ArmOptions(rate_limiter=False))
    np.testing.assert_allclose(arm.position, goal, atol=0.2 / 50)  # friction over stiffness
    assert (arm.reflexes, arm.contacts, arm.asleep) == ([], [], True)


def test_drives_an_arm_that_is_no_franka():
    robot = Robot(FR3.urdf.replace('<robot name="fr3"', '<robot name="other"'), rotors=False)
    arm = moved(robot.home + 0.4, robot=robot, options=FRICTIONLESS)
    assert robot.name == "other"
    np.testing.assert_allclose(arm.position, robot.home + 0.4, atol=2e-3)


@pytest.mark.parametrize(
    ("rule", "goal", "duration"),
    [
        ("velocity", turned(0, 2.0), 1.2),
        ("position", turned(0, 2.76), 4.0),
        ("torque", turned(5, 0.3), 0.16),
    ],
)
def test_a_bad_motion_trips_a_reflex(rule, goal, duration):
    assert rule in {reflex.rule for reflex in moved(goal, duration).reflexes}


@pytest.mark.parametrize(("limiter", "rules"), [(True, []), (False, ["torque rate"])])
def test_a_step_trips_the_rate_rule_unless_the_driver_limits_it(limiter, rules):
    arm = SimulatedArm(FR3, options=ArmOptions(rate_limiter=limiter))
    arm.receive(glide(FR3, turned(0, 0.01), turned(0, 0.01), 0.1))
    arm.advance(0.2)
    assert [reflex.rule for reflex in arm.reflexes] == rules


def test_nan_is_a_reflex_and_leaves_the_physics_intact():
    arm = moved(turned(0, np.nan), 0.1)
    assert arm.reflexes
    assert np.isfinite(arm.position).all()


def test_sags_by_weight_over_stiffness_without_gravity_compensation():
    arm = SimulatedArm(FR3, options=ArmOptions(gravity_compensation=0, friction=np.zeros(7)))
    arm.advance(3)
    sag = FR3.gravity(arm.position) / arm.controller.gains.p
    np.testing.assert_allclose(FR3.home - arm.position, sag, atol=1e-4)


@pytest.mark.parametrize(("torque", "gives"), [(0.15, False), (0.5, True)])
def test_friction_holds_a_joint_up_to_its_figure(torque, gives):
    arm = SimulatedArm(FR3)
    arm.push(torque * np.eye(7)[6], 1.0)
    arm.advance(1.0)
    assert arm.position[6] - FR3.home[6] == pytest.approx(gives * 0.3 / 50, abs=2e-4)


def test_noise_is_in_the_sensors_alone_and_follows_the_seed():
    arms = [SimulatedArm(FR3, options=ArmOptions(position_noise=1e-3)) for _ in range(2)]
    first, second = ([arm.measure()[0] for _ in range(200)] for arm in arms)
    assert np.array_equal(first, second)
    assert np.std(first - FR3.home) == pytest.approx(1e-3, rel=0.1)
    assert np.array_equal(arms[0].position, FR3.home)


def test_takes_no_steps_while_it_rests_and_wakes_for_a_window():
    arm, steps = SimulatedArm(FR3), []
    arm.on_step = lambda: steps.append(arm.time)
    arm.advance(3600)
    assert len(steps) < 100
    assert arm.time == pytest.approx(3600)
    arm.receive(glide(FR3, FR3.home, turned(0, 0.2), 0.5, at=3600.02))
    arm.advance(1)
    np.testing.assert_allclose(arm.position, turned(0, 0.2), atol=1e-3)


def test_records_the_floor_only_where_it_is_solid():
    goal = [0, 1.3, 0, -1.7, 0, 3.0, 0]
    assert FR3.pose(np.array(goal))[2, 3] < -0.02
    assert "the floor" in touching(moved(goal, 2.5))
    assert moved(goal, 2.5, floor=False).contacts == []


def test_records_the_hand_against_the_shoulder():
    arm = moved([0, -0.3, 0, -3.04, 0, 0.9, 0.8], 1.5)
    assert touching(arm) & {"fr3_link0", "fr3_link1", "fr3_link2"}


def test_a_thin_wall_stops_the_arm():
    wall = Obstacle("wall <&\x01", "box", (0.6, 0.002, 1.0), (0.5, 0.2, 0.5))
    arm = moved(turned(0, 1.2), 1.5, scene=Scene([wall]))
    assert f"obstacle {wall.name!r}" in touching(arm)
    assert arm.position[0] < 0.6
    assert arm.controller.aborts == 1


@pytest.mark.parametrize(
    ("kind", "size"), [("box", (0.2, 0.2, 0.1)), ("cylinder", (0.1, 0.1)), ("sphere", (0.05,))]
)
def test_follows_an_obstacle_that_is_added_moved_and_removed(kind, size):
    def below_the_tool(gap):
        return Scene([Obstacle("thing", kind, size, TOOL + np.array([0, 0.045, -0.05 - gap]))])

    arm = SimulatedArm(FR3)
    for scene in (below_the_tool(0.025), below_the_tool(0.0), Scene()):
        arm.set_scene(scene)
    arm.advance(0.1)
    arm.set_scene(below_the_tool(0.025))
    arm.advance(0.1)
    assert arm.contacts == []
    arm.set_scene(below_the_tool(0.0))
    arm.advance(0.1)
    assert "obstacle 'thing'" in touching(arm)


def test_a_held_object_meets_the_world_but_not_the_hand():
    rod = Obstacle("rod", "cylinder", (0.05, 0.4), (0, 0, 0.15), frame=FR3.tool_frame)
    post = Obstacle("post", "box", (0.05, 0.05, 0.2), (0.25, 0.2, 0.1))
    assert moved(turned(0, -1.0), scene=Scene([rod, post])).contacts == []
    arm = moved(turned(0, 1.0), scene=Scene([rod, post]))
    assert touching(arm) == {"obstacle 'rod'", "obstacle 'post'"}


def test_the_base_may_stand_in_a_table():
    arm = SimulatedArm(FR3, scene=Scene([Obstacle("table", "box", (1, 1, 0.1), (0, 0, -0.04))]))
    arm.advance(0.1)
    assert arm.contacts == []


def test_refuses_bad_options():
    with pytest.raises(InputError, match="rotor_scale"):
        ArmOptions(rotor_scale=-1)
    with pytest.raises(InputError, match="start must be 7 numbers"):
        SimulatedArm(FR3, [0, 0])
