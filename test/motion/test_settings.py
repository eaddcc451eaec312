"""What the user gave beats a profile, however the settings were made."""

import copy
import pickle
from dataclasses import asdict, fields, replace
from typing import get_args, get_type_hints

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros import Goal, Pipeline, Settings
from geodf_ros.control.qp import QPS
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.errors import InputError
from geodf_ros.motion.envelope import REAL_ENVELOPE, Envelope
from geodf_ros.motion.schema import REAL, SCHEMA
from geodf_ros.perception import PerceptionSettings
from geodf_ros.stage_setup import Setup

BOUNDS = [name for name in Envelope._fields if name in REAL]
COPIES = [copy.copy, copy.deepcopy, replace, lambda each: pickle.loads(pickle.dumps(each))]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.sets(st.sampled_from(BOUNDS)),
    st.lists(st.sampled_from(BOUNDS) | st.sampled_from(COPIES), max_size=5),
)
def test_a_default_that_is_given_beats_the_profile(first, later):
    control = ControllerSettings(**{name: getattr(ControllerSettings, name) for name in first})
    for change in later:
        if callable(change):
            control = change(control)
        else:
            control = replace(control, **{change: getattr(ControllerSettings(), change)})
    for name in BOUNDS:
        right = SCHEMA[name].default if name in first or name in later else REAL[name]
        assert getattr(control.over(REAL), name) == right
        assert getattr(control.envelope.with_defaults(REAL_ENVELOPE), name) == right


def test_settings_stay_plain_dataclasses():
    assert Settings(speed=1.0) == Settings()
    assert hash(Settings(speed=1.0)) == hash(Settings())
    assert Settings(**asdict(Settings())).over(REAL) == Settings()
    assert type(Settings().speed) is float
    assert Envelope(max_joint_speed=1.0).with_defaults(REAL_ENVELOPE)[:2] == (1.0, 0.5)


def test_a_rehearsal_keeps_what_was_given_and_fills_in_the_rest(fr3_field):
    seeded = Pipeline(fr3_field, seed=3, rate=200, rehearse=True).setup
    assert (seeded.settings.speed, seeded.self_padding) == (0.2, 0.045)
    assert seeded.control.envelope == REAL_ENVELOPE
    full = Pipeline(fr3_field, settings=Settings(speed=1.0), seed=3, rehearse=True).setup
    assert (full.settings.speed, full.settings.seed) == (1.0, 3)
    bare = Setup(fr3_field, Settings(), ControllerSettings())
    assert replace(bare, floor=False).rehearsed().self_padding == 0.045
    assert replace(bare, self_padding=0.0).rehearsed().self_padding == 0.0
    assert Setup(*[getattr(bare, f.name) for f in fields(bare)]).rehearsed().self_padding == 0.0


def test_a_rehearsal_at_full_speed_moves_as_the_real_arms_settings_do(fr3_field, fr3):
    real = ControllerSettings(**REAL_ENVELOPE._replace(max_joint_speed=1.0)._asdict())
    asked = {"settings": Settings(speed=1.0), "control": ControllerSettings(max_joint_speed=1.0)}
    goal = Goal(joints=fr3.home + 0.3)
    rehearsed = Pipeline(fr3_field, rehearse=True, **asked).plan(fr3.home, goal)
    driven = Pipeline(fr3_field, control=real).plan(fr3.home, goal)
    np.testing.assert_allclose(rehearsed.positions, driven.positions, atol=1e-9)


def test_the_pipelines_own_arguments_override_its_settings(fr3_field):
    control = ControllerSettings(controller="kinodynamic", rate=200, max_tool_speed=0.2)
    assert Pipeline(fr3_field, control=control).setup.control == control
    both = Pipeline(fr3_field, control=control, controller="kinematic", rate=100.0)
    assert both.setup.control == ControllerSettings(max_tool_speed=0.2)


@pytest.mark.parametrize("kind", [Settings, ControllerSettings])
@pytest.mark.parametrize(
    "value", [float("nan"), -1, pytest.param(10**400, id="huge"), "false", None, np.ones(2)]
)
def test_every_setting_refuses_nonsense_by_its_name(kind, value):
    for field in fields(kind):
        with pytest.raises(InputError, match=field.name):
            kind(**{field.name: value})


def test_the_schema_agrees_with_those_who_use_it():
    assert SCHEMA["controller"].choices == tuple(QPS)
    for kind in Settings, ControllerSettings, PerceptionSettings:
        for field in fields(kind):
            assert field.default == SCHEMA[field.name].default
            assert get_args(get_type_hints(kind)[field.name]) == SCHEMA[field.name].choices
    for name, value in REAL.items():
        assert type(value) is type(SCHEMA[name].default) is float
        SCHEMA[name].check(name, value)
