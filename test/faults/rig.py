"""A closed loop at full speed, and what must hold after any fault."""

from functools import cache

import numpy as np

from geodf_ros.codes import Code
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.fields import load_field
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ClosedLoop

QPS = ("kinematic", "kinodynamic")
START = np.array([-1.5, 0.2, -0.3, -1.7, 0.2, 1.9, 0.0])
FAR = np.array([2.7, 0.5, 0.4, -1.3, -0.5, 2.3, 1.5])
"""Four radians from `START`, and 0.04 rad from the end of the first joint's range."""

FULL_SPEED = 0.85
"""The share of a velocity limit from which the arm counts as at full speed."""


@cache
def fr3_field():
    return load_field("fr3")


def make_loop(start=START, options=None, scene=None, network=None, **control):
    field = fr3_field()
    arm = SimulatedArm(field.robot, start, options=options, time=1000.0)
    return ClosedLoop(field, arm, scene, network=network, control=ControllerSettings(**control))


def speed_share(arm):
    return (np.abs(arm.velocity) / arm.robot.limits.velocity).max()


def speed_up(loop):
    """Send the arm to `FAR`, and return its handle once the arm cruises."""
    handle = loop.submit(Goal(joints=FAR, speed=1.0))
    while speed_share(loop.arm) < FULL_SPEED:
        assert handle.outcome is None, handle.outcome
        loop.step()
    loop.run(0.1)
    return handle


def record(arm, quantity):
    """Return a list that gains the arm's `quantity` every millisecond."""
    rows = []
    arm.on_step = lambda: rows.append(getattr(arm, quantity))
    return rows


def assert_unharmed(arm):
    assert arm.reflexes == []
    assert arm.contacts == []


def assert_stops_and_recovers(loop, handle, code, repair=lambda: None):
    """The goal ends with `code`, the arm rests even once repaired, and the next goal works."""
    outcome = loop.finish(handle, timeout=3)
    assert outcome.code == code, outcome
    repair()
    loop.run(1.2)
    rest = loop.arm.position
    loop.run(2.5)
    np.testing.assert_allclose(loop.arm.position, rest, atol=1e-3)
    assert np.abs(rest - FAR).max() > 0.3
    assert handle.outcome == outcome
    assert_next_goal_works(loop)
    return outcome


def assert_next_goal_works(loop):
    goal = loop.arm.position + 0.1 * np.sign(loop.arm.robot.home - loop.arm.position)
    outcome = loop.finish(loop.submit(Goal(joints=goal)))
    assert outcome.code == Code.REACHED, outcome
    np.testing.assert_allclose(loop.arm.position, goal, atol=0.01)
    assert_unharmed(loop.arm)
