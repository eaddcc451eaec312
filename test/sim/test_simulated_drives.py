"""The position interface, an inactive controller, and arms that are mounted otherwise."""

import numpy as np
import pytest
from sim.test_simulated_arm import FR3, glide, turned

from geodf_ros.sim import ArmOptions, SimulatedArm

HEAVY = {"gravity_compensation": 0.0, "friction": np.zeros(7)}


def positions_only(window):
    return window._replace(efforts=0 * window.efforts)


def test_drives_follow_positions_closely_and_carry_the_arm():
    arm = SimulatedArm(FR3, options=ArmOptions(interface="position", **HEAVY))
    window = positions_only(glide(FR3, FR3.home, FR3.home + 0.8, 1.0))
    errors = []
    arm.on_step = lambda: errors.append(arm.position - window.position(arm.time))
    assert not arm.receive(window)
    arm.advance(5)
    assert np.abs(errors).max() < 5e-4
    assert (arm.reflexes, arm.asleep) == ([], True)


@pytest.mark.parametrize(("interface", "sinks"), [("effort", True), ("position", False)])
def test_only_on_efforts_does_a_heavy_arm_sink_each_time_that_it_is_left(interface, sinks):
    arm = SimulatedArm(FR3, options=ArmOptions(interface=interface, **HEAVY))
    for _ in range(3):
        arm.receive(positions_only(glide(FR3, arm.position, arm.position, 0.2, at=arm.time)))
        arm.advance(0.6)
    drop = FR3.pose(FR3.home)[2, 3] - FR3.pose(arm.position)[2, 3]
    assert drop > 0.03 if sinks else abs(drop) < 1e-5


def test_the_position_interface_rejects_efforts():
    arm = SimulatedArm(FR3, options=ArmOptions(interface="position"))
    assert "efforts" in arm.receive(glide(FR3, FR3.home, turned(0, 0.1), 0.5))


@pytest.mark.parametrize("interface", ["effort", "position"])
def test_an_inactive_controller_takes_nothing_and_the_arm_brakes(interface):
    arm = SimulatedArm(FR3, options=ArmOptions(interface=interface))
    window = positions_only(glide(FR3, FR3.home, turned(0, 1.6), 2.0))
    arm.receive(window)
    arm.advance(1)
    braking = arm.position[0] + arm.velocity[0] ** 2 / (2 * FR3.limits.acceleration[0])
    arm.deactivate()
    assert "inactive" in arm.receive(window)
    arm.advance(0.5)
    assert arm.position[0] == pytest.approx(braking, abs=0.005)
    arm.activate()
    arm.advance(1)
    assert arm.position[0] == pytest.approx(braking, abs=0.005)
    assert arm.reflexes == []
