"""Joint states that are untidy work; those that cannot be trusted stop the arm."""

import numpy as np
import pytest
from faults.rig import (
    FAR,
    START,
    assert_next_goal_works,
    assert_stops_and_recovers,
    assert_unharmed,
    make_loop,
    speed_up,
)

from geodf_ros.codes import Code
from geodf_ros.control.joint_states import JointState
from geodf_ros.planning.goals.goal import Goal

FINGERS = ["fr3_finger_joint1", "fr3_finger_joint2"]


def healthy(state):
    return state


def shuffled():
    random = np.random.default_rng(0)

    def tamper(state):
        order = random.permutation(7)
        names = [state.names[i] for i in order]
        return JointState(state.time, names, state.positions[order], state.velocities[order])

    return tamper


def with_fingers():
    return lambda state: JointState(
        state.time,
        [FINGERS[0], *state.names, FINGERS[1]],
        [0.04, *state.positions, 0.04],
        [np.nan, *state.velocities, np.nan],  # as the broadcaster fills a missing interface
    )


def between_the_grippers_messages():
    def tamper(state):
        if round(state.time * 100) % 7:
            return state
        return JointState(state.time, FINGERS, [0.04, 0.04], [])

    return tamper


def stopped():
    return lambda state: None


def repeated():
    first = {}
    return lambda state: first.setdefault("state", state)


def frozen():
    repeat = repeated()
    return lambda state: repeat(state)._replace(time=state.time)


def at_30_hz():
    latest = {}

    def tamper(state):
        slot = int(state.time * 30)
        fresh, latest["slot"] = slot != latest.get("slot"), slot
        return state if fresh else None

    return tamper


def without_velocities():
    return lambda state: state._replace(velocities=[])


def nan_position():
    return lambda state: state._replace(positions=[*state.positions[:6], np.nan])


def nan_velocity():
    return lambda state: state._replace(velocities=[np.nan, *state.velocities[1:]])


def another_robot():
    return lambda state: state._replace(names=[f"panda_joint{i}" for i in range(1, 8)])


def late():
    return lambda state: state._replace(time=state.time - 0.2)


def from_another_clock():
    return lambda state: state._replace(time=state.time - 900)


def from_a_clock_that_is_ahead():
    return lambda state: state._replace(time=state.time + 0.03)


FAULTS = [
    (stopped, Code.JOINT_STATES_LOST),
    (repeated, Code.JOINT_STATES_LOST),
    (late, Code.JOINT_STATES_LOST),
    (frozen, Code.JOINT_STATES_FROZEN),
    (at_30_hz, Code.JOINT_STATES_SLOW),
    (without_velocities, Code.JOINT_STATES_INVALID),
    (nan_position, Code.JOINT_STATES_INVALID),
    (nan_velocity, Code.JOINT_STATES_INVALID),
    (another_robot, Code.JOINT_STATES_INVALID),
    (from_another_clock, Code.TIME_JUMP),
    (from_a_clock_that_is_ahead, Code.TIME_JUMP),
]


@pytest.mark.parametrize("untidy", [shuffled, with_fingers, between_the_grippers_messages])
def test_untidy_states_give_the_same_motion(untidy):
    ends = []
    for tamper in (healthy, untidy()):
        loop = make_loop(start=FAR - 0.4)
        loop.tamper = tamper
        loop.run(0.5)
        assert loop.finish(loop.submit(Goal(joints=FAR))).code == Code.REACHED
        assert_unharmed(loop.arm)
        ends.append(loop.arm.position)
    np.testing.assert_allclose(*ends, atol=1e-4)


@pytest.mark.parametrize(("fault", "code"), FAULTS)
def test_fault_at_full_speed(fault, code):
    loop = make_loop()
    handle = speed_up(loop)
    loop.tamper = fault()
    assert_stops_and_recovers(loop, handle, code, lambda: setattr(loop, "tamper", healthy))


@pytest.mark.parametrize(("fault", "code"), FAULTS)
def test_fault_before_the_goal(fault, code):
    loop = make_loop()
    loop.tamper = fault()
    loop.run(0.5)
    assert loop.finish(loop.submit(Goal(joints=FAR))).code == code
    loop.tamper = healthy
    loop.run(1.5)
    # Frozen values look like an arm at rest until it has been asked to move.
    np.testing.assert_allclose(loop.arm.position, START, atol=0.3 if fault is frozen else 1e-6)
    assert_next_goal_works(loop)


def test_a_busy_moment_is_not_taken_for_a_slow_source():
    loop = make_loop()
    handle = speed_up(loop)
    loop.tamper = at_30_hz()
    loop.run(0.3)
    loop.tamper = healthy
    assert loop.finish(handle).code == Code.REACHED
    assert_unharmed(loop.arm)


def test_one_bad_message_is_enough_and_nothing_resumes():
    loop = make_loop()
    handle = speed_up(loop)
    loop.tamper = nan_position()
    loop.step()
    loop.tamper = healthy
    assert_stops_and_recovers(loop, handle, Code.JOINT_STATES_INVALID)


@pytest.mark.parametrize(("gap", "code"), [(0.4, Code.REACHED), (3.0, Code.JOINT_STATES_LOST)])
def test_a_gap_at_rest_delays_the_start_or_refuses_it(gap, code):
    loop = make_loop()
    loop.run(0.5)
    loop.tamper = lambda state: None
    loop.run(0.25)
    rest = loop.arm.position
    handle = loop.submit(Goal(joints=FAR))
    loop.run(gap - 0.25)
    np.testing.assert_allclose(loop.arm.position, rest, atol=1e-6)
    loop.tamper = lambda state: state
    assert loop.finish(handle).code == code
