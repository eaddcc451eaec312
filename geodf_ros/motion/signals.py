"""What the planner, task priority and the controller tell each other, and the timing they share.

The controller's reference q follows the commanded velocity u with the time constant `LAG`. The
look-ahead point y = q + LAG * dq/dt then obeys dy/dt = u exactly, so everything upstream steers y
as a first-order system, and q is the path of y, smoothed.
"""

from typing import NamedTuple

from geodf_ros.aliases.keywords import ReleasedPace
from geodf_ros.arrays import Array
from geodf_ros.codes import Outcome
from geodf_ros.collision.scene import Pairs
from geodf_ros.motion.envelope import Envelope
from geodf_ros.motion.tasks import Task
from geodf_ros.motion.timeouts import SILENCE

__all__ = ["LAG", "SILENCE", "Command", "Pace", "Reference"]

LAG = 0.06
"""In s. Shorter follows more tightly, but asks for more torque rate than a Franka allows."""


class Reference(NamedTuple):
    """The controller's state. Planning from it keeps delay and sensor noise out of the loop.

    Attributes:
        time: when it was made, in s.
        epoch: changes with every fault. Commands of an earlier epoch are ignored, so nothing
            resumes by itself.
        ready: whether a motion may begin or go on.
        moving: whether the reference has yet to come to rest.
        ahead: the look-ahead point at which the next command takes effect, shape (n,).
        position: the newest committed position, shape (n,).
        stop: where the braking tail ends, shape (n,).
        measured: the latest joint positions from the arm, shape (n,).
        heard: the time of the newest command that has arrived.
        fault: why the epoch last changed, or why the controller is not ready.
        velocity: the reference's own, shape (n,), at the instant of `ahead`, so that its position
            then is `ahead - LAG * velocity`.
        slowed: a sentence that says which bound of the envelope slows the newest command, if any.
        envelope: the bounds that the controller holds.
        scene_version: of the scene that it checks against; none if it is told of no versions.
        qp: which of the paper's QPs it solves.
        rate: of its loop, in Hz.
    """

    time: float
    epoch: int
    ready: bool
    moving: bool
    ahead: Array
    position: Array
    stop: Array
    measured: Array
    heard: float
    fault: Outcome | None
    velocity: Array | None = None
    slowed: str = ""
    envelope: Envelope = Envelope()
    scene_version: int | None = None
    qp: str = "kinematic"
    rate: float = 100.0


class _Pace(NamedTuple):
    remaining: float
    acceleration_share: float
    target: Array
    straight: bool = False


class Pace(ReleasedPace, _Pace):
    """How a command's path ends, so that the controller can time the stop from its own state.

    Attributes:
        remaining: how far the end is from the command's `ahead`, in rad along the path.
        acceleration_share: of its full acceleration, with which the arm gains speed and stops.
            The `Command` message carries it in its field `effort`, which is not a torque.
        target: where to come to rest, shape (n,).
        straight: whether the rest of the way is straight, so that the controller may land.
    """

    __slots__ = ()


class Command(NamedTuple):
    """A desired velocity, from the planner to task priority and from there to the controller.

    Attributes:
        time: when the planner made it, in s.
        epoch: that of the reference when the goal was sent.
        ahead: the look-ahead point that it was made for, shape (n,).
        velocity: shape (n,). Exactly zero means stop.
        weight: the metric at `ahead`, shape (n, n), in which departures from `velocity` count.
        speed: the goal's share of the velocity limits.
        clearance: the distance to hold from everything, in m. It gives way near a tight goal.
        tasks: what the tool must keep.
        pace: with it `velocity` is the most that the path allows, and the controller brakes for
            the target. Without it the controller just follows `velocity`.
        allowed: pairs of names that this move may bring into contact, besides the scene's own.
        scene_version: of the scene that it was made in. It waits for the controller to have that.
    """

    time: float
    epoch: int
    ahead: Array
    velocity: Array
    weight: Array
    speed: float
    clearance: float
    tasks: tuple[Task, ...]
    pace: Pace | None = None
    allowed: Pairs = ()
    scene_version: int = 0
