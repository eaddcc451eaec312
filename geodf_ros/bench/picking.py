"""Pick and place again and again, with fingers that hold by friction alone."""

from typing import Literal

import numpy as np

from geodf_ros.arrays import Array, check_range
from geodf_ros.codes import Code
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.fields import load_field
from geodf_ros.frames import split_pose
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.moves import Grasp, Program, Release, Straight
from geodf_ros.sim.loop import ROUGH_NETWORK, ClosedLoop

_HALF = 0.015
_CUBE = Obstacle("cube", "box", [2 * _HALF] * 3, (0.5, -0.25, _HALF), mass=0.1)
_WALL = Obstacle("wall", "box", (0.4, 0.02, 0.2), (0.5, 0.0, 0.1))
_APPROACH = np.array([0, 0, 0.1])
_HAND_DOWN = np.diag([1.0, -1.0, -1.0, 1.0])


def pick_cycles(
    cycles: int, seed: int = 0, controller: Literal["kinematic", "kinodynamic"] = "kinematic"
) -> tuple[list[float], list[str]]:
    """Carry a cube over a wall and back, to random places and at any yaw, on a rough network.

    Before each cycle the scene is told where the cube really lies, as a camera would tell it.

    Returns:
        How far in m from its place MuJoCo has the cube after each cycle, and all that went wrong.
    """
    check_range(cycles, "picks", 1, 1e6)
    check_range(seed, "seed", 0, 2**31)
    random = np.random.default_rng(seed)
    control = ControllerSettings(controller=controller)
    scene = Scene([_CUBE, _WALL])
    loop = ClosedLoop(load_field("fr3"), scene=scene, network=ROUGH_NETWORK, control=control)
    misses = []
    mishaps = []
    cube = _CUBE
    for cycle in range(cycles):
        side = (-1) ** cycle
        place = np.array([random.uniform(0.4, 0.6), side * random.uniform(0.2, 0.35), _HALF])
        program = _carry(cube, place, random.uniform(-np.pi / 2, np.pi / 2))
        code, message = loop.finish(loop.submit(program), timeout=120)
        if code != Code.REACHED:
            mishaps.append(f"cycle {cycle + 1}, {code.name}: {message}")
            break
        (cube,) = loop.arm.plant.free_bodies()
        misses.append(float(np.linalg.norm(cube.position - place)))
        loop.set_scene(loop.planner.scene.updated([cube]))
    return misses, mishaps + [str(each) for each in (*loop.arm.reflexes, *loop.arm.contacts)]


def _carry(cube: Obstacle, place: Array, yaw: float) -> Program:
    pick, grip = split_pose(cube.pose @ _HAND_DOWN)
    turned = (np.cos(yaw / 2), np.sin(yaw / 2), 0, 0)
    return Program(
        [
            Goal(position=pick + _APPROACH, quaternion_xyzw=grip, blend=0.03),
            Straight(position=pick),
            Grasp(cube.name),
            Straight(position=pick + _APPROACH, blend=0.03),
            Goal(position=place + _APPROACH, quaternion_xyzw=turned, blend=0.03),
            Straight(position=place),
            Release(cube.name),
            Straight(position=place + _APPROACH),
        ]
    )
