"""What the planner node is made of, besides the planner: actions, services and displays."""

from typing import Any

from geodf_ros.codes import Outcome
from geodf_ros.motion.signals import Reference


class PlannerPart:
    """Overrides the moments at which it has work. All run on the loop's thread: be quick."""

    def before_step(self, reference: Reference | None) -> None:
        """Feed the planner. An exception ends the open goals as `INTERNAL_ERROR`."""

    def hindrance(self) -> Outcome | None:
        """Return why no goal may begin yet. One that waits too long ends with that."""
        return None

    def after_step(self) -> None:
        """Pass on what the step has changed."""

    def watch(self) -> None:
        """Do periodic work: at 20 Hz while a goal is open, otherwise at 5 Hz."""

    def health(self) -> tuple[str, dict[str, Any]]:
        """Return what is wrong (empty if nothing is), and figures, for /diagnostics."""
        return "", {}
