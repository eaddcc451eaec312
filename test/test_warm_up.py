"""A kernel that is first called in mid-motion holds the loop up, for seconds if it must compile."""

import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = """
import gc, sys
from numba.core.dispatcher import Dispatcher
sys.path.append({folder!r})
from scenes import *
from geodf_ros import *
from geodf_ros.control.warm_up import *
from geodf_ros.warm_up import *

def loaded():
    kernels = (each for each in gc.get_objects() if type(each).__mro__[1:2] == (Dispatcher,))
    return {{(each.__name__, str(kinds)) for each in kernels for kinds in each.signatures}}

field = load_field()
robot = field.robot
{warm_up}
before = loaded()
{work}
assert len(before) > 5 and loaded() == before, loaded() - before
assert not {{"torch", "rclpy"}} & set(sys.modules)
"""

PIPELINE = """
pipeline = Pipeline(field, Scene([WALL]), controller="kinodynamic")
assert pipeline.plan(LEFT, Goal(joints=RIGHT, speed=1)).reached
assert pipeline.plan(LEFT, Goal(position=(0.3, -0.4, 0.3), constraints=[Axis((0, 0, -1))])).reached
assert pipeline.plan(LEFT, Goal(position=(0, 0.5, 0.3), quaternion_xyzw=DOWN)).reached
"""

PLANNER = """
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.planner import Planner

planner = Planner(field, CollisionModel(robot, Scene([WALL])))
follow = Follow()
tool = robot.pose(LEFT)[:3, 3]
requests = [
    Goal(joints=RIGHT),
    Goal(joints=LEFT + 0.01),
    Goal(position=tool + (-0.1, 0.1, 0), constraints=[Plane(tool, (0, 0, 1))]),
    Straight(position=tool + (0, 0, 0.05)),
    follow,
]
for index, request in enumerate(requests):
    handle = planner.submit(request)
    for tick in range(20):
        now = (20 * index + tick) / 100
        follow.target.set(tool + 0.01)
        at_rest = Reference(now, 0, True, False, LEFT, LEFT, LEFT, LEFT, now, None, 0 * LEFT)
        flow = planner.step(at_rest, now)
    assert handle.outcome is None and flow.velocity.any(), request
"""

TASK_PRIORITY = """
from geodf_ros.motion.signals import Command, Pace

stage = TaskPriority(CollisionModel(robot, Scene([crossing_ball(0.0)])))
plane = Plane(robot.pose(LEFT)[:3, 3], (0, 0, 1))
for tasks in ((), (plane,)):
    for pace in (None, Pace(1.0, 1.0, RIGHT), Pace(1.0, 1.0, RIGHT, True)):
        flow = Command(0.0, 0, LEFT, RIGHT - LEFT, np.eye(7), 1.0, 0.01, tasks, pace)
        assert stage.step(flow).velocity.any()
"""

STAGES = {
    "pipeline": ("warm_up(field)", PIPELINE),
    "planner": ("warm_up_planner(field)", PLANNER),
    "task priority": ("warm_up_task_priority(robot)", TASK_PRIORITY),
}


@pytest.mark.parametrize("stage", STAGES)
def test_warm_up_loads_every_kernel_and_neither_torch_nor_ros(stage):
    warm_up, work = STAGES[stage]
    script = SCRIPT.format(folder=str(Path(__file__).parent), warm_up=warm_up, work=work)
    run = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=False
    )
    assert (run.returncode, run.stderr) == (0, "")
