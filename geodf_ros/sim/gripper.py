"""The simulated hand's own controller."""

from collections.abc import Callable

from geodf_ros.motion.gripper import GripperCommand, GripperState
from geodf_ros.sim.mjcf import FINGER_DAMPING, FINGER_STIFFNESS
from geodf_ros.sim.plant import Plant
from geodf_ros.sim.trajectory_controller import PERIOD

_MOVING_FORCE = 20.0  # N, for a command that is no grasp
_STILL_SPEED = 5e-4  # m/s
_STILL_STEPS = 30


class SimulatedGripper:
    """A `Gripper` that knows only its width, like a real one, and holds things by friction.

    Args:
        plant: has the fingers.
        wake: tells the arm that there is something to simulate.
    """

    def __init__(self, plant: Plant, wake: Callable[[], None]) -> None:
        self._plant = plant
        self._wake = wake
        self._target = plant.width
        self._command = GripperCommand(plant.width)
        self._state = GripperState(plant.width)
        self._still = 0
        plant.drive_fingers(self._target, _MOVING_FORCE)

    @property
    def busy(self) -> bool:
        """Whether a command has yet to end."""
        return self._state.busy

    def start(self, command: GripperCommand) -> None:
        """Begin a command in place of the last one."""
        if command.force:
            self._plant.loosen()
        self._command = command
        self._state = GripperState(self._plant.width, busy=True)
        self._target = self._plant.width
        self._still = 0
        self._wake()

    def state(self) -> GripperState:
        """Return the state now."""
        return self._state._replace(width=self._plant.width)

    def step(self) -> None:
        """Drive the fingers for one period."""
        if not (self._state.busy or self._command.force):
            return
        width = self._plant.width
        pressing = self._drive(width)
        if not self._state.busy:
            self._state = self._command.since(self._state, width)
            return
        resting = pressing and abs(width - self._state.width) < _STILL_SPEED * PERIOD
        self._still = self._still + 1 if resting else 0
        ended = self._still >= _STILL_STEPS
        self._state = self._command.ended(width) if ended else GripperState(width, busy=True)

    def _drive(self, width: float) -> bool:
        """Move the servo's target on; return whether it has arrived or has the full force.

        The target stays near the fingers, so that they do not snap shut when they come free.
        """
        command = self._command
        force = command.force or _MOVING_FORCE
        lead = (2 * force + FINGER_DAMPING * command.speed) / FINGER_STIFFNESS
        goal = min(max(-1.0 if command.force else command.width, width - lead), width + lead)
        stride = command.speed * PERIOD
        self._target += min(max(goal - self._target, -stride), stride)
        self._plant.drive_fingers(self._target, force)
        return abs(goal - self._target) < 1e-9
