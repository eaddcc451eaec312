"""Obstacles that are put into the simulated arm: it stays still, and works once they are gone."""

from dataclasses import replace

import numpy as np
import pytest
import trimesh
from sim.test_simulated_arm import FR3, TOOL, touching, turned
from sim.test_simulated_hand import CUBE, GRASP, RAISED, STAND, done, move, where

from geodf_ros.collision import Mesh, Obstacle, Scene
from geodf_ros.sim import SimulatedArm

HAND = TOOL + np.array([0.01, 0.02, 0.06])
BOX = Obstacle("thing", "box", (0.15, 0.15, 0.15), HAND)
RING = trimesh.creation.torus(0.08, 0.03, 16, 8)
CROWD = np.random.default_rng(0).normal(0, 0.1, (1000, 3))
THINGS = {
    "box on the hand": BOX,
    "box round the whole arm": replace(BOX, size=(15, 15, 15)),
    "ball in the elbow": Obstacle("thing", "sphere", [0.2], (-0.1, 0.05, 0.6)),
    "mesh": Obstacle.mesh("thing", Mesh(RING.vertices, RING.faces), HAND),
    "cloud": Obstacle.points("thing", RING.vertices, 0.03, HAND),
    "more contacts than MuJoCo has room for": Obstacle.points("thing", CROWD, 0.5, HAND),
    "free body": replace(BOX, mass=2.0),
    "held rod through the floor": Obstacle(
        "thing", "box", (0.05, 0.05, 1.4), (0, 0, 0.1), frame=FR3.tool_frame
    ),
}


def assert_undisturbed(arm):
    np.testing.assert_allclose(arm.position, FR3.home, atol=1e-3)
    assert arm.reflexes == []


@pytest.mark.parametrize("thing", THINGS.values(), ids=THINGS)
def test_an_obstacle_put_into_the_arm_is_recorded_and_moves_nothing(thing):
    arm = SimulatedArm(FR3)
    arm.advance(0.1)
    arm.set_scene(Scene([thing]))
    arm.advance(0.2)
    assert_undisturbed(arm)
    assert "obstacle 'thing'" in touching(arm)
    arm.set_scene(Scene())
    move(arm, turned(0, 0.3))
    np.testing.assert_allclose(arm.position, turned(0, 0.3), atol=5e-3)
    assert (arm.reflexes, arm.asleep) == ([], True)


def test_an_obstacle_that_creeps_through_the_arm_moves_nothing():
    arm = SimulatedArm(FR3)
    for y in np.arange(-0.22, 0.0, 0.001):
        arm.set_scene(Scene([replace(BOX, position=HAND + np.array([0, y, 0]))]))
        arm.advance(0.005)
    assert_undisturbed(arm)


def test_it_is_solid_again_once_the_arm_has_left_it():
    arm = SimulatedArm(FR3, scene=Scene([BOX]))
    arm.advance(0.1)
    arm.set_scene(Scene([BOX, Obstacle("other", "sphere", [0.05], (-1, 0, 1))]))
    move(arm, turned(0, 1.0))
    assert arm.position[0] == pytest.approx(1.0, abs=5e-3)
    move(arm, FR3.home, 1.5)
    assert arm.position[0] > 0.3


@pytest.mark.parametrize("size", [0.06, 15])
def test_the_hand_keeps_what_it_has_grasped(size):
    scene = Scene([STAND, CUBE])
    arm = SimulatedArm(FR3, scene=scene)
    done(arm, GRASP)
    scene = scene.attached("cube", FR3, arm.position)
    arm.set_scene(scene)
    move(arm, RAISED)
    before = where(arm)
    below = before - (0, 0, 0.04)
    arm.set_scene(scene.updated([replace(BOX, size=[size] * 3, position=below)]))
    arm.advance(0.2)
    np.testing.assert_allclose(where(arm), before, atol=3e-4)
    assert arm.reflexes == []


@pytest.mark.parametrize("size", [0.15, 15])
def test_a_free_body_stays_where_it_lies(size):
    shelf = Obstacle("shelf", "box", (0.1, 1.0, 0.02), HAND)
    cube = replace(CUBE, position=HAND + np.array([0, 0.4, 0.03]), mass=0.1)
    arm = SimulatedArm(FR3, scene=Scene([shelf, cube]))
    arm.advance(0.2)
    arm.set_scene(Scene([shelf, cube, replace(BOX, size=[size] * 3, position=cube.position)]))
    arm.advance(0.2)
    np.testing.assert_allclose(where(arm), cube.position, atol=1e-3)
    assert_undisturbed(arm)
