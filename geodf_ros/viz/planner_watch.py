"""What the page says of the planner node: its silence, a restart, and obstacles that went."""

from collections.abc import Iterable
from typing import Any

from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.errors import GeodfError
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.viz.notice import listed

_OF_THE_ARM = {"robot", "checkpoint", "tool_point", "hand", "extra_links", "base_pose"}
"""The parameters that decide which arm the page draws, and which joint angles it sends."""


class PlannerWatch:
    """Remembers a restart and each obstacle that went, until the user has edited the scene.

    Attributes:
        scene: The planner's, as `observe` last saw it.
        is_silent: Whether the planner gives no sign of life.
    """

    def __init__(self, arm: ArmObserver) -> None:
        self.scene = arm.scene
        self.is_silent = False
        self._arm = arm
        self._name = arm.planner_name()
        self._parameters: dict[str, Any] = arm.planner_parameters()
        self._changed: list[str] = []
        self._has_restarted = False
        self._asked: set[str] = set()
        self._gone: list[str] = []

    @property
    def is_another_arm(self) -> bool:
        """Whether the planner has come back with an arm that the page does not have."""
        return not _OF_THE_ARM.isdisjoint(self._changed)

    @property
    def news(self) -> str:
        """All that there is to say, in sentences."""
        sentences = []
        if self.is_silent:
            sentences.append("The planner node is silent; the scene is the last that it sent.")
        elif self._has_restarted:
            sentences.append("The planner node has restarted.")
        if self._changed:
            outcome = "cannot be used" if self.is_another_arm else "previews with the old values"
            sentences.append(
                f"The planner's {listed(self._changed)} changed, so this page {outcome}; "
                "start geodf view again."
            )
        if self._gone:
            sentences.append(f"Gone from the planner's scene: {listed(self._gone)}.")
        return " ".join(sentences)

    def edited(self, added: Iterable[str], removed: Iterable[str]) -> None:
        """Forget what has happened so far, and expect the obstacles named in `removed` to go."""
        self._asked = self._asked.difference(added).union(removed)
        self._gone = []
        self._has_restarted = False

    def observe(self) -> bool:
        """Listen to the planner; return whether it has restarted or lost an obstacle just now."""
        return self._observe_life() | self._observe_scene()

    def _observe_life(self) -> bool:
        name = self._arm.planner_name()
        self.is_silent = not name
        if not name or name == self._name:
            return False
        if not self._name:
            self._name = name
            return False
        try:
            parameters = self._arm.planner_parameters()
        except GeodfError:
            self.is_silent = True
            return False
        self._name = name
        self._has_restarted = True
        old = self._parameters
        self._changed = [key for key in old if key != "scene" and parameters[key] != old[key]]
        return True

    def _observe_scene(self) -> bool:
        scene = self._arm.scene
        if scene is self.scene:
            return False
        missing = [each.name for each in self.scene if not scene.get(each.name)]
        lost = [name for name in missing if name not in self._asked and name != CAMERA_POINTS]
        self._asked.difference_update(missing)
        self._gone = lost + [name for name in self._gone if not scene.get(name)]
        self.scene = scene
        return bool(lost)
