"""Ticks beside a mesh and beside clouds, and the way of one camera frame to the planner."""

from collections import defaultdict

import numpy as np
import trimesh

from geodf_ros.bench.speed.table import Row, comparison, faster, timed, verdict
from geodf_ros.bench.speed.ticks import tick_times
from geodf_ros.bench.speed.workload import Workload
from geodf_ros.collision import Mesh, Obstacle, Scene
from geodf_ros.frames import pose_matrix
from geodf_ros.perception import OccupancyMap
from geodf_ros.pipeline import Pipeline
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.depth_camera import DepthCamera

CLOUDS = (100_000, 2_000_000)
_MOTIONS = 5
_EYE = pose_matrix((1.5, 0, 0.9), (0.5792, 0.5792, -0.4056, -0.4056))


def measure(workload: Workload) -> list[Row]:
    """Return a row for each form of the same 20 obstacles, and one for a frame."""
    times: dict[str, list[float]] = defaultdict(list)
    for motion in workload.motions[:_MOTIONS]:
        for name, scene in _forms(workload.clutter(motion, 20)).items():
            pipeline = Pipeline(workload.field, scene)
            times[name] += tick_times(pipeline, motion[0], Goal(joints=motion[-1]))
    empty = "no obstacle", times.pop("")
    ticks = [faster(f"Tick, {name}", ours, *empty, 1 / 3) for name, ours in times.items()]
    return [*ticks, _frame(workload)]


def _forms(clutter: Scene) -> dict[str, Scene]:
    parts = [trimesh.Trimesh(*each.triangles()).apply_transform(each.pose) for each in clutter]
    whole = trimesh.util.concatenate(parts)
    assert isinstance(whole, trimesh.Trimesh)
    mesh = Obstacle.mesh("all", Mesh(whole.vertices, whole.faces))
    forms = {"": Scene(), "20 obstacles as one mesh": Scene([mesh])}
    for count in CLOUDS:
        points = trimesh.sample.sample_surface(whole, count, seed=0)[0]
        forms[f"the same as {count:,} points"] = Scene([Obstacle.points("all", points, 0.003)])
    return forms


def _frame(workload: Workload) -> Row:
    """Time all that is computed between a camera's message and the planner's obstacle."""
    robot = workload.robot
    plant = SimulatedArm(robot, scene=workload.clutter(robot.home[None], 20)).plant
    camera = DepthCamera(640, 480)
    occupancy = OccupancyMap(robot)

    def take(points: np.ndarray) -> object:
        occupancy.add(points, _EYE, [robot.home] * 3)
        seen = occupancy.obstacle()
        return seen and seen.solid

    times: list[float] = []
    for _ in range(6):
        timed(times, take, camera.capture(plant.model, plant.data, _EYE))
    row = comparison("A 640 × 480 frame, into the map and its search tree", times[1:])
    return row | verdict("under 100 ms", np.median(times[1:]) < 0.1)
