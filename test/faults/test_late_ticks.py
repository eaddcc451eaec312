"""A controller that is late now and then, as on any busy machine, costs only that time."""

import numpy as np
import pytest
from faults.rig import START, assert_unharmed, make_loop, record

from geodf_ros.codes import Code
from geodf_ros.motion.timeouts import LEAD
from geodf_ros.planning.goals.goal import Goal


def duration(speed, missed):
    """Of a turn that cruises for 2.5 s, with so many ticks missed in a row out of every 50."""
    loop = make_loop()
    velocities = record(loop.arm, "velocity")
    handle = loop.submit(Goal(joints=START + 6 * speed * np.eye(7)[0], speed=speed))
    tick = 0
    while handle.outcome is None and loop.elapsed < 30:
        loop.frozen = {"controller"} if tick % 50 >= 50 - missed else set()
        loop.step()
        tick += 1
    assert handle.outcome and handle.outcome.code == Code.REACHED, handle.outcome
    assert (np.abs(velocities) <= speed * loop.arm.robot.limits.velocity).all()
    assert_unharmed(loop.arm)
    return loop.elapsed


@pytest.mark.parametrize("speed", [0.01, 0.05, 0.2])
def test_a_slow_goal_regains_its_speed_after_each_braking(speed):
    assert duration(speed, missed=3) < 1.5 * duration(speed, missed=0)


def test_the_lead_is_made_up_after_a_missed_tick():
    loop = make_loop()
    loop.submit(Goal(joints=START + 0.5, speed=0.2))
    loop.run(0.5)
    loop.frozen = {"controller"}
    loop.step()
    loop.frozen = set()
    loop.step()
    controller = loop.controller
    assert controller.deadline - controller.reference.time > controller.period + LEAD / 4
