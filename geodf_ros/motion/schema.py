"""The one schema of settings: each one's default, range and meaning, and the profiles.

The settings classes, the node parameters, the launch arguments and the flags are derived from it.
From weakest to strongest, a value comes from the default, from a profile and from the user.
"""

from collections.abc import Mapping
from numbers import Integral, Real
from typing import Any, NamedTuple

from geodf_ros.errors import InputError
from geodf_ros.motion.timeouts import SLOWEST_PERIOD

LEAST_SPEED = 0.01
"""The smallest share of the velocity limits that a goal may ask for."""

_FASTEST_TOOL = 10.0
_FASTEST_TURN = 30.0
_NEAREST = 0.0001


class Setting(NamedTuple):
    """One thing that a user may choose.

    Attributes:
        default: its value if nobody chooses. Its type is the setting's type.
        description: what it means, with its unit.
        bounds: the least and the most that a number may be.
        choices: all that a text may be.
    """

    default: Any
    description: str
    bounds: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()

    def check(self, name: str, value: Any) -> None:
        """Raise an `InputError` that calls it `name`, unless it can have this value."""
        got = f"got {value!r:.40}"
        if self.choices and not (isinstance(value, str) and value in self.choices):
            raise InputError(f"{name} must be {' or '.join(filter(None, self.choices))}, {got}")
        if self.bounds:
            least, most = self.bounds
            if not (isinstance(value, Real) and least <= value <= most):  # type: ignore[operator]
                raise InputError(f"{name} must be from {least:g} to {most:g}, {got}")
        if type(self.default) is int and not isinstance(value, Integral):
            raise InputError(f"{name} must be a whole number, {got}")
        truth = not isinstance(value, str) and str(value) in ("True", "False", "1", "0")
        if type(self.default) is bool and not truth:
            raise InputError(f"{name} must be true or false, {got}")


SCHEMA = {
    # The planner and task priority.
    "speed": Setting(
        1.0, "share of the velocity limits for a goal that gives none", (LEAST_SPEED, 1)
    ),
    "safety_margin": Setting(
        0.02,
        "within this, in m, the arm slides along things, and is eased out to half of it",
        (0.002, 0.2),
    ),
    "projector": Setting(
        "metric",
        "null-space projector: metric, at the least cost, or the paper's moore_penrose",
        choices=("metric", "moore_penrose"),
    ),
    "route_budget": Setting(5.0, "most seconds to search for a route; 0 never does", (0, 600)),
    "seed": Setting(0, "of the IK seeds and the route search", (0, 2**31)),
    "posture_weight": Setting(
        1.0, "of a natural posture against a short way; 0 takes the nearest, as the paper", (0, 10)
    ),
    # The controller.
    "controller": Setting(
        "kinematic", "the QP: kinematic or kinodynamic", choices=("kinematic", "kinodynamic")
    ),
    "rate": Setting(100.0, "of the control loop, in Hz", (1 / SLOWEST_PERIOD, 500)),
    "max_iterations": Setting(2000, "of OSQP in one period", (1, 100_000)),
    "max_tracking_error": Setting(0.045, "a larger one, in rad, stops the arm", (0.001, 1)),
    "gravity_feedforward": Setting(
        False, "add gravity to the efforts; a real Franka adds it by itself"
    ),
    "rotor_feedforward": Setting(1.0, "share of the rotors' inertia in the efforts", (0, 1)),
    "use_sim_time": Setting(False, "follow /clock"),
    "command_interface": Setting(
        "effort",
        "the trajectory controller's: effort, or position to send no efforts",
        choices=("effort", "position"),
    ),
    # The safety envelope. The defaults leave a simulated arm all that its joints can do.
    "max_joint_speed": Setting(
        1.0, "share of the velocity limits that no goal can pass", (LEAST_SPEED, 1)
    ),
    "max_tool_speed": Setting(
        _FASTEST_TOOL, "that no goal can pass, in m/s", (0.01, _FASTEST_TOOL)
    ),
    "max_tool_turn_rate": Setting(
        _FASTEST_TURN, "that no goal can pass, in rad/s", (0.05, _FASTEST_TURN)
    ),
    "min_clearance": Setting(
        _NEAREST, "distance from anything that no goal can lower, in m", (_NEAREST, 0.1)
    ),
    "max_contact_speed": Setting(
        0.05, "of an allowed contact, that no goal can pass, in m/s", (0.002, _FASTEST_TOOL)
    ),
    # All three stages.
    "self_padding": Setting(0.0, "extra distance between links 3 or more apart, in m", (0, 0.1)),
    # The cameras' map.
    "voxel_size": Setting(0.015, "the resolution of what the cameras see, in m", (0.008, 0.1)),
    "arm_padding": Setting(0.03, "points this close to the arm, in m, are the arm's", (0, 0.3)),
    "scene_padding": Setting(0.015, "the same for named obstacles and the floor", (0, 0.3)),
}

Profile = Mapping[str, float]
"""Values that take the place of the defaults, but never of what the user gave."""

CAUTIOUS: Profile = {
    "speed": 0.2,
    "max_joint_speed": 0.3,
    "max_tool_speed": 0.5,
    "max_tool_turn_rate": 1.5,
    "min_clearance": 0.0005,
}
"""For wherever a real arm may be listening."""

REAL: Profile = {**CAUTIOUS, "self_padding": 0.045}
"""For a real Franka, whose self-collision reflex trips well before its links touch."""


def default(name: str) -> Any:
    """Return a setting's default."""
    return SCHEMA[name].default
