"""The share of acceleration was released as `effort`, and answers to both names."""

import pickle

import numpy as np
import pytest

from geodf_ros import Robot
from geodf_ros.control.landing import Landing, most_acceleration
from geodf_ros.control.reserves import Reserves, jerk_limit
from geodf_ros.control.window import KNOT_ROWS, POSITION
from geodf_ros.motion.signals import Pace
from geodf_ros.planning.policies.timing import Timing

FR3 = Robot.load("fr3")
NAMES = ["effort", "acceleration_share"]


@pytest.mark.parametrize("name", NAMES)
def test_a_pace_is_made_read_and_changed_by_either_name(name):
    pace = Pace(remaining=2.0, target=(0.0,), **{name: 0.5})
    assert pace == (2.0, 0.5, (0.0,), False)
    changed = pickle.loads(pickle.dumps(pace._replace(**{name: 0.25})))
    assert type(changed) is Pace
    assert getattr(changed, name) == 0.25


def test_both_names_at_once_are_refused():
    with pytest.raises(TypeError, match="old name"):
        Pace(2.0, target=FR3.home, effort=0.5, acceleration_share=0.5)


@pytest.mark.parametrize("name", NAMES)
def test_a_keyword_does_what_its_place_does(name):
    state = np.zeros((KNOT_ROWS, FR3.dof))
    state[POSITION] = FR3.home
    direction = np.eye(FR3.dof)[0]
    target = FR3.home + 0.001 * direction
    limit = FR3.limits.acceleration
    reserves = Reserves.at(FR3, state, jerk_limit(FR3.limits))
    keywords = {name: 0.1, "reserves": reserves}

    way = state, direction, 0.001, target, 0.01, limit
    assert most_acceleration(*way, **keywords) == most_acceleration(*way, 0.1, reserves)
    assert Landing(target, limit, 0.01).is_due(state, 2 * limit * direction, **keywords)
    by_name = Landing(target, limit, 0.01).plan(0.0, state, **keywords)
    by_place = Landing(target, limit, 0.01).plan(0.0, state, 0.1, reserves)
    np.testing.assert_array_equal(by_name.knots, by_place.knots)
    timing = Timing(FR3, np.linspace(FR3.home, target, 3), 0.01, **{name: 0.1})
    assert timing.pace(0.0, 1.0).acceleration_share == 0.1
