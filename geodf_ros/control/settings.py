"""What a user may choose about the controller."""

from dataclasses import dataclass
from typing import Literal

from geodf_ros.arrays import check_range
from geodf_ros.control.qp import QPS
from geodf_ros.errors import InputError
from geodf_ros.motion.envelope import Envelope
from geodf_ros.motion.speed import LEAST_SPEED
from geodf_ros.motion.timeouts import SLOWEST_PERIOD
from geodf_ros.robot import Robot

_OPEN = Envelope()
_FRANKAS = ("fr3", "fp3", "fer", "panda")


@dataclass(frozen=True, kw_only=True)
class ControllerSettings:
    """The controller's own choices, which no command can change.

    Attributes:
        controller: which of the paper's QPs.
        rate: of the control loop, in Hz.
        max_iterations: of OSQP in one period.
        max_tracking_error: a larger one, in rad, stops the arm.
        gravity_feedforward: whether the efforts include gravity; a Franka adds it by itself.
        rotor_feedforward: the share of the rotors' inertia that the efforts include.
        use_sim_time: whether the arm's clock is simulated, and so may run at any rate.
        command_interface: the trajectory controller's. With `position` no efforts are sent.
        max_joint_speed: a share of each joint's velocity limit.
        max_tool_speed: in m/s.
        max_tool_turn_rate: in rad/s.
        min_clearance: the least distance from anything, in m.
        max_contact_speed: of what touches a thing that it is allowed to, in m/s.
    """

    controller: Literal["kinematic", "kinodynamic"] = "kinematic"
    rate: float = 100.0
    max_iterations: int = 2000
    max_tracking_error: float = 0.045
    gravity_feedforward: bool = False
    rotor_feedforward: float = 1.0
    use_sim_time: bool = False
    command_interface: Literal["effort", "position"] = "effort"
    max_joint_speed: float = _OPEN.max_joint_speed
    max_tool_speed: float = _OPEN.max_tool_speed
    max_tool_turn_rate: float = _OPEN.max_tool_turn_rate
    min_clearance: float = _OPEN.min_clearance
    max_contact_speed: float = _OPEN.max_contact_speed

    def __post_init__(self) -> None:
        if self.controller not in QPS:
            raise InputError(f"controller must be {' or '.join(QPS)}, got {self.controller!r}")
        if self.command_interface not in ("effort", "position"):
            given = self.command_interface
            raise InputError(f"command_interface must be effort or position, got {given!r}")
        if self.gravity_feedforward and not self.sends_efforts:
            raise InputError("gravity_feedforward needs efforts, and command_interface is position")
        check_range(self.rate, "rate", 1 / SLOWEST_PERIOD, 500)
        check_range(self.max_iterations, "max_iterations", 1, 100_000)
        check_range(self.max_tracking_error, "max_tracking_error", 0.001, 1)
        check_range(self.rotor_feedforward, "rotor_feedforward", 0, 1)
        check_range(self.max_joint_speed, "max_joint_speed", LEAST_SPEED, 1)
        check_range(self.max_tool_speed, "max_tool_speed", 0.01, _OPEN.max_tool_speed)
        check_range(self.max_tool_turn_rate, "max_tool_turn_rate", 0.05, _OPEN.max_tool_turn_rate)
        check_range(self.min_clearance, "min_clearance", _OPEN.min_clearance, 0.1)
        check_range(self.max_contact_speed, "max_contact_speed", 0.002, _OPEN.max_tool_speed)

    @property
    def envelope(self) -> Envelope:
        """The bounds of the safety envelope."""
        return Envelope(*(float(getattr(self, name)) for name in Envelope._fields))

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
