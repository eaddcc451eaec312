import pytest

from geodf_ros.motion.clock import PAUSE
from geodf_ros.sim.lockstep import PATIENCE, SLACK, LockstepClock

TICK = 0.005


def run(clock, duration, followers=()):
    """Tick for `duration` real seconds, with prompt followers; return the readings."""
    readings = []
    for _ in range(round(duration / TICK)):
        readings.append(clock.advance(TICK))
        for follower in followers:
            clock.expect(follower, clock.now)
    return readings


@pytest.mark.parametrize("followers", [[], ["a", "b"]])
def test_keeps_real_time_alone_and_with_prompt_followers(followers):
    assert run(LockstepClock(5.0), 2, followers)[-1] == pytest.approx(7.0)


def test_goes_at_the_pace_of_the_slowest_follower():
    clock = LockstepClock(0.0)
    for _ in range(20):
        clock.expect("slow", seen := clock.now)
        assert run(clock, 0.5, ["prompt"])[-1] - seen < 1.4 * SLACK
    assert clock.now > 20 * SLACK


def test_does_not_look_paused_while_it_waits():
    clock = LockstepClock(0.0)
    clock.expect("silent", 0.0)
    waiting = run(clock, 0.1)[-1]
    assert run(clock, PAUSE / 4)[-1] - waiting > 0.002


def test_goes_on_without_a_dead_follower_and_waits_again_when_it_is_back():
    clock = LockstepClock(0.0)
    clock.expect("frozen", 0.0)
    assert run(clock, PATIENCE + 1)[-1] == pytest.approx(1.0, abs=3 * SLACK)
    clock.expect("frozen", 0.0)
    back = clock.now
    assert run(clock, 1)[-1] - back < SLACK


def test_a_stall_of_its_own_is_neither_made_up_nor_held_against_a_follower():
    clock = LockstepClock(0.0)
    clock.expect("a", 0.0)
    for _ in range(5):
        clock.advance(60.0)
    assert run(clock, 0.5)[-1] < 2 * SLACK
