import pytest

from geodf_ros.codes import Code
from geodf_ros.motion.clock import ClockWatch

NORMAL = [(0.01, 0.01)] * 5


def first_trouble(steps, real_time=False):
    """Feed a watch steps of (the arm's clock, the steady clock), and return its first complaint."""
    watch, now, steady = ClockWatch(Code.PLANNER_LOST, real_time), 7.0, 900.0
    for passed, really in [*NORMAL, *steps, *NORMAL]:
        now, steady = now + passed, steady + really
        if outcome := watch.check(now, steady):
            return outcome.code
    return None


@pytest.mark.parametrize(
    ("steps", "code"),
    [
        pytest.param([(0.001, 0.1)] * 100, None, id="a hundred times slower"),
        pytest.param([(0.04, 1.0)], None, id="held up while the clock waited"),
        pytest.param([(0.0, 30.0)], None, id="the whole machine stalled"),
        pytest.param([(0.3, 1.8)], Code.PLANNER_LOST, id="held up while the clock went on"),
        pytest.param([(0.0, 1.8), (0.15, 0.001), (0.15, 0.001)], Code.PLANNER_LOST, id="told late"),
        pytest.param([(0.0, 0.05)] * 40, Code.TIME_JUMP, id="paused"),
        pytest.param([(0.3, 0.01)], Code.TIME_JUMP, id="jumped"),
        pytest.param([(0.0, 1.0), *NORMAL * 5, (0.3, 0.01)], Code.TIME_JUMP, id="jumped later"),
    ],
)
def test_simulated_time(steps, code):
    assert first_trouble(steps) == code


@pytest.mark.parametrize(
    ("step", "code"),
    [((0.15, 0.15), None), ((0.25, 0.25), Code.PLANNER_LOST), ((0.013, 0.01), Code.TIME_JUMP)],
)
def test_wall_clock(step, code):
    assert first_trouble([step], real_time=True) == code
