"""Whether the loop from the planner to the controller and back is closed."""

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.clock import ClockWatch
from geodf_ros.motion.signals import SILENCE, Reference

NO_CONTROLLER = Outcome(Code.CONTROLLER_LOST, "The controller node is silent or was restarted.")
NO_TASK_PRIORITY = Outcome(Code.TASK_PRIORITY_LOST, "Task priority passes no commands on.")
NO_SCENE = Outcome(Code.CONTROLLER_LOST, "The controller lacks the planner's scene; see its log.")

_FIRST_ANSWER = 1.0
"""How long in s a goal's first command may take: a node that has just started is not yet found."""

_MOST_FAULTS = 10**6
"""A controller counts its epoch up from a random number, so one this far off is another's."""

_SCENE_DELAY = 1.0
"""How long in s a scene may take to reach the controller, which holds the arm meanwhile."""


class LoopWatch:
    """Judges the controller's references, one at each step."""

    def __init__(self) -> None:
        self._reference: Reference | None = None
        self._now = 0.0
        self._departed = 0.0
        self._clock = ClockWatch(Code.PLANNER_LOST)
        self._time_trouble: Outcome | None = None
        self._awaited_version = 0
        self._awaited_since = 0.0

    @property
    def sound_epoch(self) -> int | None:
        """The controller's epoch, if at the last step it was there and ready."""
        reference = self._reference
        return reference.epoch if reference and reference.ready and not self._is_silent else None

    def observe(self, reference: Reference | None, version: int, now: float, steady: float) -> None:
        """Take the newest reference, the version of the planner's scene, and both clocks in s."""
        self._reference = reference
        self._now = now
        latest = max(now, reference.time) if reference else now
        self._time_trouble = self._clock.check(latest, steady)
        if not self._lacks_scene:
            self._awaited_version = version
            self._awaited_since = now

    def depart(self, from_rest: bool) -> None:
        """Note that a goal takes over. What time did while no goal ran is no fault."""
        self._departed = self._now
        if from_rest:
            self._clock = ClockWatch(Code.PLANNER_LOST)

    def hindrance(self) -> Outcome | None:
        """Return why no goal can begin now."""
        reference = self._reference
        if reference is None or abs(self._now - reference.time) > SILENCE:
            return NO_CONTROLLER
        if not reference.ready:
            return reference.fault or NO_CONTROLLER
        return NO_SCENE if self._scene_is_overdue else None

    def fault_since(self, epoch: int) -> Outcome | None:
        """Return the fault that the controller reports, if it was last sound in that epoch."""
        reference = self._reference
        if reference is None or (reference.ready and reference.epoch == epoch):
            return None
        is_the_same_controller = 0 <= reference.epoch - epoch < _MOST_FAULTS
        return reference.fault if reference.fault and is_the_same_controller else NO_CONTROLLER

    def fault_in_motion(self, epoch: int) -> Outcome | None:
        """Return why a goal that runs in that epoch cannot go on, if it cannot."""
        reference = self._reference
        if self._time_trouble is not None:
            return self._time_trouble
        if reference is None or self._is_silent:
            return NO_CONTROLLER
        if fault := self.fault_since(epoch):
            return fault
        patience = 2 * SILENCE if reference.heard >= self._departed else _FIRST_ANSWER
        if reference.time - max(reference.heard, self._departed) > patience:
            return NO_TASK_PRIORITY
        return NO_SCENE if self._scene_is_overdue else None

    @property
    def _is_silent(self) -> bool:
        """At rest the controller reports less often, and its silence endangers nothing."""
        assert self._reference is not None
        return self._now - self._reference.time > SILENCE * (1 if self._reference.moving else 2)

    @property
    def _lacks_scene(self) -> bool:
        version = self._reference and self._reference.scene_version
        return version is not None and version < self._awaited_version

    @property
    def _scene_is_overdue(self) -> bool:
        return self._lacks_scene and abs(self._now - self._awaited_since) > _SCENE_DELAY
