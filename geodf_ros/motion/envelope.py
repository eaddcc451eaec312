"""The safety envelope: bounds that the controller holds, whatever it is asked for."""

from typing import NamedTuple


class Envelope(NamedTuple):
    """The controller's own bounds. The defaults leave a simulated arm all that its joints can do.

    Attributes:
        max_joint_speed: a share of each joint's velocity limit.
        max_tool_speed: of the tool's point, in m/s.
        max_tool_turn_rate: in rad/s.
        min_clearance: between the collision spheres and anything else, in m.
        max_contact_speed: of a link or a held object that touches what it is allowed to, in m/s.
    """

    max_joint_speed: float = 1.0
    max_tool_speed: float = 10.0
    max_tool_turn_rate: float = 30.0
    min_clearance: float = 0.0001
    max_contact_speed: float = 0.05

    def with_defaults(self, defaults: "Envelope") -> "Envelope":
        """Return it with the bounds of `defaults` in place of those that were never set."""
        bounds = zip(self, Envelope(), defaults, strict=True)
        return Envelope(*(other if own == unset else own for own, unset, other in bounds))


SLOWED = "The controller's {} slowed the arm."
"""What a result says of a bound, given its name and value."""

REAL_ENVELOPE = Envelope(
    max_joint_speed=0.3, max_tool_speed=0.5, max_tool_turn_rate=1.5, min_clearance=0.0005
)
"""The default wherever a real arm may be listening."""

REAL_SELF_PADDING = 0.045
"""In m. A Franka's self-collision reflex trips well before its links touch."""

REAL_SPEED = 0.2
"""The share of the velocity limits for a goal that gives none."""

REAL_PARAMETERS = REAL_ENVELOPE._asdict() | {"self_padding": REAL_SELF_PADDING, "speed": REAL_SPEED}
"""The nodes' defaults beside a real Franka, and in a rehearsal for one."""

FRANKA_TOOL_LIMITS = 3.0, 2.5
"""The tool's speed in m/s and turning rate in rad/s that libfranka gives for an FR3."""
