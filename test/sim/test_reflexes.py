"""Each rule trips just past the maker's figure, and not just before it."""

import numpy as np
import pytest

from geodf_ros.robot import Robot
from geodf_ros.sim.reflexes import ReflexChecker, limit_rate

ROBOT = Robot.load("fr3")
ZERO = np.zeros(7)


def at(joint, value, rest=ZERO):
    vector = rest.copy()
    vector[joint] = value
    return vector


def tripped(q=ROBOT.home, v=ZERO, command=ZERO, gravity=ZERO, start=ROBOT.home):
    checker = ReflexChecker(ROBOT.limits, start)
    checker.check(0.0, q, v, command, gravity)
    return [(reflex.rule, reflex.joint) for reflex in checker.reflexes]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("rule", "joint", "limit", "sample"),
    [
        ("torque", 1, 87, lambda x: {"command": at(1, x / 100), "gravity": at(1, 0.99 * x)}),
        ("torque", 5, 12, lambda x: {"gravity": at(5, x)}),
        ("torque rate", 3, 1, lambda x: {"command": at(3, x)}),
        ("velocity", 0, 2.62, lambda x: {"v": at(0, x)}),
        ("velocity", 4, 5.26, lambda x: {"v": at(4, x)}),
        ("position", 6, 3.0159, lambda x: {"q": at(6, x, ROBOT.home)}),
    ],
)
def test_rule_trips_at_its_limit(rule, joint, limit, sample, sign):
    assert tripped(**sample(sign * limit * 0.999)) == []
    assert tripped(**sample(sign * limit * 1.001)) == [(rule, joint)]


@pytest.mark.parametrize(
    ("joint", "position", "allowed"),
    [
        (0, 2.7, np.sqrt(2 * 6 * (2.7501 - 2.7)) - 0.3),  # the older envelope is the lower
        (2, 2.8, np.sqrt(2 * 3.5 * (2.9007 - 2.8)) - 0.2005),  # the newer one is
    ],
)
def test_speed_towards_a_limit_falls_with_both_envelopes(joint, position, allowed):
    q = at(joint, position, ROBOT.home)
    assert tripped(q, at(joint, allowed - 1e-3)) == []
    assert tripped(q, at(joint, allowed + 1e-3)) == [("velocity", joint)]
    assert tripped(q, at(joint, -2.0)) == []


def test_a_joint_that_starts_outside_may_return_but_not_go_further():
    start = at(0, 2.75, ROBOT.home)
    assert tripped(start, at(0, -0.1), start=start) == []
    assert tripped(at(0, 2.751, ROBOT.home), start=start) == [("position", 0)]


def test_nan_trips():
    assert ("torque", 2) in tripped(command=at(2, np.nan))


def test_keeps_the_first_time_and_the_worst_excess():
    checker = ReflexChecker(ROBOT.limits, ROBOT.home)
    for step, speed in enumerate([1.0, 2.72, 3.12, 2.82]):
        checker.check(step / 1000, ROBOT.home, at(0, speed), ZERO, ZERO)
    (reflex,) = checker.reflexes
    assert reflex.time == 0.001
    assert str(reflex) == "joint 1 passed its velocity limit by 0.5 rad/s"


def test_rate_limiter_allows_one_newton_metre_a_step():
    torque = limit_rate(np.array([30.0, -30.0, 2.5]), np.full(3, 2.0), np.full(3, 1000.0))
    assert torque.tolist() == [3.0, 1.0, 2.5]
