"""The safety envelope: bounds that the controller holds, whatever it is asked for."""

from typing import NamedTuple

from geodf_ros.motion.choices import distinct
from geodf_ros.motion.schema import REAL, default


class Envelope(NamedTuple):
    """The controller's own bounds, on the tool's point and on the collision spheres.

    Each is the node parameter of that name, and `motion.schema` has its meaning and range.
    """

    max_joint_speed: float = distinct(default("max_joint_speed"))
    max_tool_speed: float = distinct(default("max_tool_speed"))
    max_tool_turn_rate: float = distinct(default("max_tool_turn_rate"))
    min_clearance: float = distinct(default("min_clearance"))
    max_contact_speed: float = distinct(default("max_contact_speed"))

    def with_defaults(self, defaults: "Envelope") -> "Envelope":
        """Return it with the bounds of `defaults` in place of those that were not given."""
        bounds = zip(self, Envelope(), defaults, strict=True)
        return Envelope(*(other if own is unset else own for own, unset, other in bounds))


SLOWED = "The controller's {} slowed the arm."
"""What a result says of a bound, given its name and value."""

REAL_ENVELOPE = Envelope(**{name: REAL[name] for name in Envelope._fields if name in REAL})
"""The envelope of the profile `REAL`."""

REAL_SELF_PADDING = REAL["self_padding"]
"""Its padding, in m."""

REAL_SPEED = REAL["speed"]
"""Its share of the velocity limits for a goal that gives none."""

REAL_PARAMETERS = dict(REAL)
"""All of it, as node parameters."""

FRANKA_TOOL_LIMITS = 3.0, 2.5
"""The tool's speed in m/s and turning rate in rad/s that libfranka gives for an FR3."""
