"""What each kind of hardware, and a rehearsal, put in the place of the parameters' defaults."""

from collections.abc import Mapping
from typing import Any

from geodf_ros.motion.schema import CAUTIOUS, REAL

# franka_bringup's own `joint_states` comes at 30 Hz, and goes on after the arm has fallen silent.
_FRANKA_DRIVER = {"joint_states_topic": "franka/joint_states"}

PROFILES: dict[str, Mapping[str, Any]] = {
    "": REAL,  # any arm may be listening to a node that is not told which
    "gazebo": {"rotor_feedforward": 0.0, "gripper": "parallel"},  # it has no rotor inertia
    "mujoco": {},
    "real": {**_FRANKA_DRIVER, **REAL},
    "fake": {**_FRANKA_DRIVER, **CAUTIOUS},
    "external": CAUTIOUS,
}
"""By the value of the `hardware` parameter."""


def profile(hardware: str, rehearse: bool = False) -> dict[str, Any]:
    """Return the values for those parameters that are not given."""
    return {**PROFILES[hardware], **(REAL if rehearse else {})}
