"""Short runs of `geodf bench soak` and `geodf bench stopping`."""

from dataclasses import replace

import numpy as np
import pytest
from faults.rig import FAR, START, fr3_field

from geodf_ros.bench import soak, stopping
from geodf_ros.bench.picking import pick_cycles
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.sim import ArmOptions, Reflex


@pytest.fixture(scope="module")
def report():
    return soak.soak(goals=25, seed=1)


def test_soak_ends_every_goal_without_harm(report):
    assert set(report.endings) == set(soak.ORDINARY)
    assert report.endings.total() == 25
    assert (report.surprises, report.reflexes, report.contacts) == ([], [], [])


def test_soak_fails_on_growing_memory_or_a_reflex(report):
    level = replace(report, memory=(300e6, 300e6))
    assert level.passed
    assert not replace(level, memory=(300e6, 310e6)).passed
    assert not replace(level, reflexes=[Reflex("torque", 0, 0.0, 1.0)]).passed


def test_soak_notices_an_arm_that_cannot_follow(monkeypatch):
    monkeypatch.setattr(soak, "ROUGH_ARM", ArmOptions(gravity_compensation=0))
    report = soak.soak(goals=3)
    assert not report.passed
    assert "TRACKING_ERROR" in str(report)


def test_cycle_after_cycle_the_cube_is_set_down_within_3_mm():
    misses, mishaps = pick_cycles(6)
    assert mishaps == []
    assert len(misses) == 6 and max(misses) < 0.003


def test_stop_is_close_to_even_braking_at_the_acceleration_limit():
    cause = stopping.CAUSES["controller dies"]
    stop = stopping.stop(fr3_field(), START, Goal(joints=FAR), 0.8, cause)
    speed, acceleration = 0.92 * 2.62, 10.0
    least = speed**2 / (2 * acceleration)
    assert least < stop.joint < least + 0.1 * speed
    assert speed / acceleration < stop.time < speed / acceleration + 0.25
    assert stop.tool == pytest.approx(stop.joint * np.hypot(0.6, 0.1), rel=0.4)
