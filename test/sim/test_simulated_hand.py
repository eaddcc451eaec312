"""Fingers and free bodies in MuJoCo, against Coulomb's law and geometry worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
import trimesh
from sim.test_simulated_arm import FR3, TOOL, glide, touching, turned

from geodf_ros.codes import Code
from geodf_ros.collision import Mesh, Obstacle, Scene
from geodf_ros.motion.gripper import GripperCommand
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.solids import MAX_PIECES, geoms

CUBE = Obstacle("cube", "box", (0.04, 0.04, 0.04), TOOL)
STAND = Obstacle("stand", "box", (0.03, 0.03, 0.1), TOOL - (0, 0, 0.07))
GRASP = GripperCommand(0.04, force=40)
RAISED = turned(3, 0.25)


def done(arm, command):
    arm.gripper.start(command)
    assert arm.gripper.state().busy
    arm.advance(1.2)
    assert not arm.gripper.state().busy
    return arm.gripper.state()


def move(arm, goal, duration=0.8):
    assert not arm.receive(glide(FR3, arm.position, goal, duration, at=arm.time))
    arm.advance(duration + 0.3)


def where(arm, name="cube"):
    return np.array(arm.plant.free_bodies().get(name).position)


def test_the_fingers_move_at_the_speed_asked_and_then_the_arm_sleeps():
    arm = SimulatedArm(FR3, scene=Scene(width=0.06))
    arm.gripper.start(GripperCommand(0.02, speed=0.05))
    arm.advance(0.4)
    assert arm.gripper.state().width == pytest.approx(0.04, abs=1e-3)
    arm.advance(0.6)
    assert arm.gripper.state() == (pytest.approx(0.02, abs=1e-4), False, False, None)
    assert arm.asleep


@pytest.mark.parametrize("mass", [0.0, 0.2])
def test_friction_lifts_a_cube_and_it_stays_where_it_is_let_go(mass):
    scene = Scene([STAND, replace(CUBE, mass=mass)])
    arm = SimulatedArm(FR3, scene=scene)
    assert done(arm, GRASP) == (pytest.approx(0.04, abs=3e-4), False, True, None)
    arm.set_scene(scene.attached("cube", FR3, arm.position))
    move(arm, RAISED)
    arm.advance(60)
    assert arm.asleep
    assert where(arm)[2] > TOOL[2] + 0.08
    np.testing.assert_allclose(where(arm), FR3.pose(arm.position)[:3, 3], atol=3e-4)
    move(arm, FR3.home)
    assert done(arm, GripperCommand(0.08)).fault is None
    np.testing.assert_allclose(where(arm), TOOL, atol=2e-3)
    assert (arm.contacts, arm.reflexes) == ([], [])


@pytest.mark.parametrize(("force", "holds"), [(5.0, True), (3.0, False)])
def test_a_grasp_carries_what_coulombs_law_allows(force, holds):
    """Two fingers at a friction of 0.6 need 4.1 N each for 0.5 kg."""
    scene = Scene([STAND, replace(CUBE, mass=0.5)])
    arm = SimulatedArm(FR3, scene=scene)
    assert done(arm, replace(GRASP, force=force)).holding
    arm.set_scene(scene.attached("cube", FR3, arm.position).updated(remove="stand"))
    arm.advance(1)
    state = arm.gripper.state()
    assert state.holding == holds == (where(arm)[2] > 0.1)
    assert (state.fault and state.fault.code) == (None if holds else Code.OBJECT_DROPPED)


@pytest.mark.parametrize(
    "truth", [replace(CUBE, position=(1, 0, 0)), replace(CUBE, size=[0.06] * 3)]
)
def test_a_grasp_misses_what_is_not_as_the_planner_believes(truth):
    arm = SimulatedArm(FR3, scene=Scene([CUBE]))
    arm.set_world(Scene([truth, replace(STAND, position=TOOL - (0, 0, 0.08))]))
    state = done(arm, GRASP)
    assert (state.holding, state.fault.code) == (False, Code.GRASP_MISSED)


def test_fingers_that_are_blocked_stall_and_the_contact_is_recorded():
    arm = SimulatedArm(FR3, scene=Scene([CUBE]))
    assert done(arm, GripperCommand(0.01)).fault.code == Code.STALLED
    assert "obstacle 'cube'" in touching(arm)


@pytest.mark.parametrize(("allowed", "mishaps"), [((), 1), ([("cube", "post")], 0)])
def test_a_carried_cube_that_hits_something_is_a_mishap_unless_allowed(allowed, mishaps):
    bar = replace(CUBE, size=(0.2, 0.04, 0.04))
    post = Obstacle("post", "box", (0.02, 0.02, 0.03), TOOL + np.array([0.08, 0.04, 0]))
    scene = Scene([STAND, bar, post]).allowing(allowed)
    arm = SimulatedArm(FR3, scene=scene)
    done(arm, GRASP)
    move(arm, turned(0, 0.03))
    assert [c[:2] for c in arm.contacts] == [("obstacle 'cube'", "obstacle 'post'")] * mishaps


def test_a_scene_that_moves_a_free_body_puts_it_there_and_others_leave_it_be():
    cube = replace(CUBE, position=(0.6, 0, 0.1), mass=0.1)
    arm = SimulatedArm(FR3, scene=Scene([cube]))
    arm.advance(1)
    arm.set_scene(Scene([STAND, cube]))
    np.testing.assert_allclose(where(arm), (0.6, 0, 0.02), atol=2e-4)
    arm.set_scene(Scene([replace(cube, position=(0.6, 0.3, 0.02))]))
    np.testing.assert_allclose(where(arm), (0.6, 0.3, 0.02))


def test_what_falls_without_a_floor_comes_to_rest():
    ball = Obstacle("ball", "sphere", (0.02,), (0.6, 0, 0.1), mass=0.1)
    arm = SimulatedArm(FR3, scene=Scene([ball]), floor=False)
    arm.advance(3)
    assert arm.asleep
    assert where(arm, "ball")[2] < -1


@pytest.mark.parametrize("subdivisions", [0, 4])
def test_a_cube_falls_to_the_bottom_of_a_bin(subdivisions):
    shell = trimesh.creation.box((0.2, 0.2, 0.1))
    shell.update_faces(shell.face_normals[:, 2] < 0.5)
    for _ in range(subdivisions):
        shell = shell.subdivide()
    bin_ = Obstacle.mesh("bin", Mesh(shell.vertices, shell.faces), position=(0.6, 0, 0.15))
    assert len(geoms(bin_)) <= MAX_PIECES
    cube = replace(CUBE, position=(0.61, 0.02, 0.13), mass=0.1)
    arm = SimulatedArm(FR3, scene=Scene([bin_, cube]))
    arm.advance(0.4)
    np.testing.assert_allclose(where(arm), (0.61, 0.02, 0.12), atol=1e-3)


def test_a_mesh_can_be_grasped():
    can = trimesh.creation.cylinder(0.02, 0.04)
    arm = SimulatedArm(
        FR3, scene=Scene([STAND, Obstacle.mesh("cube", Mesh(can.vertices, can.faces), TOOL)])
    )
    assert done(arm, GRASP).holding
    move(arm, RAISED)
    np.testing.assert_allclose(where(arm), FR3.pose(arm.position)[:3, 3], atol=1e-3)


def test_the_arm_meets_a_cloud():
    x, z = np.random.default_rng(0).uniform(0.2, 0.7, (2, 20_000))
    wall = Obstacle.points("wall", np.c_[x, 0 * x + 0.2, z], 0.005)
    assert MAX_PIECES / 3 < len(geoms(wall)) <= MAX_PIECES
    arm = SimulatedArm(FR3, scene=Scene([wall]))
    move(arm, turned(0, 0.5))
    assert "obstacle 'wall'" in touching(arm)
