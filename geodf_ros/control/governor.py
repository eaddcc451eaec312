"""Hold every command, and every window, to the safety envelope."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.layout import Geometry
from geodf_ros.compiling import kernel, lean_kernel
from geodf_ros.control.contact_speed import allowed_share, keeps_bound
from geodf_ros.control.twist import point_twist
from geodf_ros.control.window import POSITION, VELOCITY, sample
from geodf_ros.motion.envelope import SLOWED, Envelope
from geodf_ros.motion.signals import LAG, Command
from geodf_ros.motion.speed import LEAST_SPEED, VELOCITY_SHARE, largest_share
from geodf_ros.robot import Robot
from geodf_ros.robot.kinematics import dot, forward, to_base

_TOOL_SHARE = 0.9
"""Of the tool's bounds, for commands. The rest is for the arm's tracking error."""

_FELT = 0.8
"""A bound has slowed the arm once that has reached this share of it."""

_SAMPLES = 4
"""At how many instants between two knots the speeds are checked."""

_JOINTS = 0
"""The place of the joints' bound, in `_BOUNDS` and in what `_speeds` returns."""

_BOUNDS = (
    "max_joint_speed of {:g}",
    "max_tool_speed of {:g} m/s",
    "max_tool_turn_rate of {:g} rad/s",
)


class Governor:
    """Slows commands to the envelope, and has the last word on each window.

    Attributes:
        slowed: a sentence on the bound that slowed the last command, or nothing.
    """

    def __init__(self, robot: Robot, envelope: Envelope) -> None:
        self.slowed = ""
        self._envelope = envelope
        self._touching: Geometry | None = None
        self._bounds = np.array(envelope[:3])
        joint, mount = robot.mount(None)
        self._arm = robot.chain, joint, tuple(mount[:3, 3].tolist()), robot.limits.velocity

    def limit(self, command: Command, state: Array, touching: Geometry | None = None) -> Command:
        """Return a command whose speed, velocity and clearance are within the envelope.

        The goal's own speed is a bound too, since the stages upstream might not keep it.

        Args:
            command: what is asked for.
            state: the reference (4, n).
            touching: the geometry of the contacts that are allowed, if any are.
        """
        envelope = self._envelope
        speed = min(max(command.speed, LEAST_SPEED), envelope.max_joint_speed)
        self._bounds[_JOINTS] = speed
        self._touching = touching
        scale, bound, felt = _scale(*self._arm, self._bounds, state, command.velocity)
        if bound == _JOINTS and command.speed <= speed:
            felt = False
        words = _BOUNDS[bound].format(envelope[bound]) if felt else ""
        if touching is not None and (share := self._near_contact(state, command.velocity)) < scale:
            scale = share
            words = f"max_contact_speed of {envelope.max_contact_speed:g} m/s"
        self.slowed = words and SLOWED.format(words)
        if (pace := command.pace) is not None:
            pace = pace._replace(acceleration_share=min(max(pace.acceleration_share, 1e-5), 1.0))
        return command._replace(
            pace=pace,
            velocity=scale * command.velocity,
            speed=speed,
            clearance=max(command.clearance, 3 * envelope.min_clearance),
        )

    def margin(self, command: Command) -> float:
        """Return the distance in m that a window must keep under a limited command."""
        return max(command.clearance / 4, self._envelope.min_clearance)

    def admits(self, times: Array, knots: Array) -> bool:
        """Return whether knots keep the last command's bounds, or at least get no faster."""
        if not _admits(*self._arm, self._bounds, times, knots):
            return False
        bound = self._envelope.max_contact_speed
        return self._touching is None or keeps_bound(self._touching, times, knots, bound)

    def _near_contact(self, state: Array, wish: Array) -> float:
        """The look-ahead point meets a contact first, and the reference itself leaves it last."""
        places = state[POSITION], state[POSITION] + LAG * state[VELOCITY]
        bound = self._envelope.max_contact_speed
        return min(allowed_share(self._touching, q, wish, bound) for q in places)


@lean_kernel
def _speeds(
    chain: Array, joint: int, point: tuple, limit: Array, frames: Array, q: Array, v: Array
) -> tuple[float, float, float]:
    """Return the largest share of a joint's limit, the tool's speed and its turning rate."""
    forward(chain, q, frames, 0)
    tool = to_base(frames, joint, point)
    linear, angular = point_twist(chain, frames, joint, tool, v)
    return largest_share(v, limit), np.sqrt(dot(linear, linear)), np.sqrt(dot(angular, angular))


@kernel
def _scale(
    chain: Array, joint: int, point: tuple, limit: Array, bounds: Array, state: Array, wish: Array
) -> tuple[float, int, bool]:
    """Return the allowed share of `wish`, the bound that decides, and whether the arm is at it."""
    frames = np.empty((len(chain) + 1, 3, 4))
    wanted = _speeds(chain, joint, point, limit, frames, state[POSITION], wish)
    present = _speeds(chain, joint, point, limit, frames, state[POSITION], state[VELOCITY])
    scale = 1.0
    tightest = 0
    for k in range(3):
        allowed = bounds[k] * (VELOCITY_SHARE + 1e-9 if k == _JOINTS else _TOOL_SHARE) / wanted[k]
        if allowed < scale:
            scale = allowed
            tightest = k
    return scale, tightest, scale < 1 and present[tightest] > _FELT * bounds[tightest]


@kernel
def _admits(
    chain: Array, joint: int, point: tuple, limit: Array, bounds: Array, times: Array, knots: Array
) -> bool:
    frames = np.empty((len(chain) + 1, 3, 4))
    first = _speeds(chain, joint, point, limit, frames, knots[0, POSITION], knots[0, VELOCITY])
    for k in range(len(times) - 1):
        for i in range(1, _SAMPLES + 1):
            state = sample(times, knots, times[k] + (times[k + 1] - times[k]) * i / _SAMPLES)
            speeds = _speeds(chain, joint, point, limit, frames, state[POSITION], state[VELOCITY])
            for bound in range(3):
                if not speeds[bound] <= max(0.99 * bounds[bound], first[bound]):
                    return False
    return True
