"""What a user may choose about the controller."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from geodf_ros.errors import InputError
from geodf_ros.motion.choices import Choices, distinct
from geodf_ros.motion.envelope import Envelope
from geodf_ros.motion.schema import default
from geodf_ros.robot import Robot

_FRANKAS = ("fr3", "fp3", "fer", "panda")


@dataclass(frozen=True, kw_only=True)
class ControllerSettings(Choices):
    """The controller's own choices, which no command can change.

    Each is the node parameter of that name, and `motion.schema` has its meaning and range.
    """

    controller: Literal["kinematic", "kinodynamic"] = default("controller")
    rate: float = default("rate")
    max_iterations: int = default("max_iterations")
    max_tracking_error: float = default("max_tracking_error")
    gravity_feedforward: bool = default("gravity_feedforward")
    rotor_feedforward: float = default("rotor_feedforward")
    use_sim_time: bool = default("use_sim_time")
    command_interface: Literal["effort", "position"] = default("command_interface")
    max_joint_speed: float = default("max_joint_speed")
    max_tool_speed: float = default("max_tool_speed")
    max_tool_turn_rate: float = default("max_tool_turn_rate")
    min_clearance: float = default("min_clearance")
    max_contact_speed: float = default("max_contact_speed")

    def __post_init__(self, _unset: Mapping[str, Any] | None) -> None:
        super().__post_init__(_unset)
        if self.gravity_feedforward and not self.sends_efforts:
            raise InputError("gravity_feedforward needs efforts, and command_interface is position")

    @property
    def envelope(self) -> Envelope:
        """The bounds of the safety envelope."""
        given = filter(self.is_given, Envelope._fields)
        return Envelope(**{name: distinct(float(getattr(self, name))) for name in given})

    @property
    def sends_efforts(self) -> bool:
        """Whether windows carry a feed-forward torque."""
        return self.command_interface == "effort"

    def check_hardware(self, robot: Robot) -> None:
        """Refuse what is unsafe for an arm that may be real, as any on the wall clock may be.

        Raises:
            InputError: for `gravity_feedforward` on a Franka.
        """
        is_franka = robot.name.lower().startswith(_FRANKAS)
        if self.gravity_feedforward and is_franka and not self.use_sim_time:
            raise InputError(
                f"gravity_feedforward is unsafe on the {robot.name}: a Franka carries its own "
                "weight, so it would rise with no goal. Leave it off"
            )
