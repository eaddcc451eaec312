"""The one interface to a parallel gripper, whichever driver is behind it.

Nothing here waits: `start` hands a command over, and `state` says how it is going. There is no way
to stop a command, because stopping a Franka Hand takes its force away. So a fault or a cancel
leaves the fingers to do what they were last told, and never opens them.
"""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from geodf_ros.arrays import check_range
from geodf_ros.codes import Code, Outcome

GRASP_FORCE = 40.0
"""In N, for a grasp that names none. It carries 1 kg at a coefficient of friction of 0.4."""

_SHUT = 5e-4
"""Fingers that are closer than this, in m, have nothing between them."""

_ARRIVED = 2e-3
"""How near its width, in m, a move must end."""


@dataclass(frozen=True)
class GripperCommand:
    """Move the fingers to a width or, with a force, close them on an object of that width.

    Attributes:
        width: between the fingertips, in m.
        force: in N. Zero moves to `width` and holds nothing. More closes until the fingers meet
            something, and goes on pressing.
        speed: at which the width changes, in m/s.
        tolerance: how far from `width` a grasp may end and still count, in m.
    """

    width: float
    force: float = 0.0
    speed: float = 0.1
    tolerance: float = 0.005

    def __post_init__(self) -> None:
        """Refuse what no gripper can do."""
        check_range(self.width, "the gripper's width in m", 0, 1)
        check_range(self.force, "the gripper's force in N", 0, 1000)
        check_range(self.speed, "the gripper's speed in m/s", 0.001, 1)
        check_range(self.tolerance, "the grasp's tolerance in m", 0, 1)

    def ended(self, width: float) -> "GripperState":
        """Judge the command by the width, in m, at which the fingers have come to rest."""
        if not self.force:
            if abs(width - self.width) <= _ARRIVED:
                return GripperState(width)
            why = f"The fingers stopped at {_mm(width)} on their way to {_mm(self.width)}."
            return GripperState(width, fault=Outcome(Code.STALLED, why))
        if width <= self.width + self.tolerance and not self._passed(width):
            return GripperState(width, holding=True)
        wanted = f"{1000 * self.width:.1f} ± {_mm(self.tolerance)}"
        why = f"The fingers closed to {_mm(width)}, and the object should measure {wanted}."
        return GripperState(width, fault=Outcome(Code.GRASP_MISSED, why))

    def since(self, state: "GripperState", width: float) -> "GripperState":
        """Return the state at a later width. Pressing fingers close further only on nothing."""
        if state.holding and self._passed(width):
            why = f"The fingers have lost their object of {_mm(self.width)}."
            return GripperState(width, fault=Outcome(Code.OBJECT_DROPPED, why))
        return state._replace(width=width)

    def _passed(self, width: float) -> bool:
        return width < self.width - self.tolerance or width < _SHUT < self.width / 2


class GripperState(NamedTuple):
    """What the fingers are doing.

    Attributes:
        width: the last one measured, in m.
        busy: whether the last command has yet to end. It is true from `start` on.
        holding: whether the fingers press on something that they have grasped.
        fault: why the last command failed, or what has gone wrong since: `GRASP_MISSED`,
            `OBJECT_DROPPED`, or `STALLED` for fingers that are blocked. The next command clears it.
            It is `GRIPPER_LOST` for as long as the driver does not answer.
    """

    width: float
    busy: bool = False
    holding: bool = False
    fault: Outcome | None = None


class Gripper(Protocol):
    """A hand as a program's steps see it. Every command ends, if need be with a fault."""

    def start(self, command: GripperCommand) -> None:
        """Begin a command in place of the last one, and return at once."""

    def state(self) -> GripperState:
        """Return the newest state, at once."""


class IdealGripper:
    """A hand for planning: it is at each width at once, and never misses.

    Args:
        width: at the start, in m.
    """

    def __init__(self, width: float) -> None:
        self._state = GripperState(width)

    def start(self, command: GripperCommand) -> None:
        """Carry a command out."""
        self._state = GripperState(command.width, holding=command.force > 0)

    def state(self) -> GripperState:
        """Return the state that the last command asked for."""
        return self._state


def _mm(metres: float) -> str:
    return f"{1000 * max(metres, 0):.1f} mm"
