"""What a kind of move must offer, and the register of kinds.

A kind is a `Request`, which says what is wanted, and a `Move`, which does it:

    @register(Wait)
    class WaitMove(Move): ...
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from threading import Event
from typing import Any, ClassVar, NamedTuple, TypeVar

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GoalError, InputError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.jobs import CancelFlag, Job
from geodf_ros.motion.envelope import Envelope
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.motion.tasks import Task
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.execution.settling import REACHED
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.scene.editor import SceneEditor
from geodf_ros.planning.scene.hand_monitor import HandMonitor
from geodf_ros.planning.scene.monitor import SceneMonitor

_OPEN = Envelope()
_ROOM_TO_LAND = 1.6
"""How many times the envelope's least clearance a goal needs: the QP holds 1.5 times that."""

_Result = TypeVar("_Result")
_Kind = TypeVar("_Kind", bound="type[Move]")


@dataclass(eq=False)
class Context:
    """What the planner lends to the move of one goal. Work beside the loop gets a snapshot.

    Attributes:
        field: the distance field, with its robot and metric.
        settings: speed, margins and budgets.
        monitor: the scene and the frames.
        editor: the scene as this goal sees it, with the contacts that it allows.
        hand: commands the gripper.
        abandoned: set when the goal is over, so that slow work can stop.
        task_field: a task-space field, if there is one.
        executor: where slow work is done, beside the loop.
        wake: asks the loop for a step, when such work is done.
        envelope: the bounds that the controller holds.
    """

    field: DistanceField
    settings: Settings
    monitor: SceneMonitor
    editor: SceneEditor
    hand: HandMonitor
    abandoned: Event
    task_field: TaskField | None = None
    executor: Executor | None = None
    wake: Callable[[], object] | None = None
    envelope: Envelope = _OPEN

    def speed(self, request: object) -> float:
        """Return the share of the velocity limits that a request asks for, or else the default."""
        return float(getattr(request, "speed", None) or self.settings.speed)

    def require_room(self, collision: CollisionModel, q: Array) -> None:
        """Refuse a goal at `q` (n,) that the controller would not let the arm come near."""
        least = self.envelope.min_clearance
        if collision.clearance(q, 2 * least) < _ROOM_TO_LAND * least:
            raise GoalError(
                Code.GOAL_IN_COLLISION,
                f"at the goal {collision.describe(q)}, which is too close for the controller's "
                f"min_clearance of {1000 * least:g} mm: a goal needs {_ROOM_TO_LAND:g} times that",
            )

    def child(self) -> "Context":
        """Return one for a part of this goal that can be given up by itself."""
        return replace(self, editor=SceneEditor(self.monitor), abandoned=CancelFlag(self.abandoned))

    def snapshot(self) -> "Context":
        """Return a child whose scene, frames and hand stay as they are now."""
        monitor = self.monitor.snapshot()
        frozen = replace(self, monitor=monitor, hand=self.hand.snapshot(monitor))
        return frozen.child()

    def go_live(self, live: "Context") -> None:
        """Turn a snapshot into `live`, once the move that was made with it runs in the loop."""
        vars(self).update(vars(live))

    def start(self, function: Callable[..., _Result], *arguments: Any) -> Job[_Result]:
        """Have `function(snapshot, *arguments)` called beside the loop, or else at once."""
        frozen = self.snapshot()
        return Job(
            self.executor, function, frozen, *arguments, wake=self.wake, flag=frozen.abandoned
        )

    def run(
        self, function: Callable[..., _Result], *arguments: Any, beside: bool = True
    ) -> Job[_Result]:
        """As `start`, for a function that needs no snapshot; if not `beside`, at once."""
        workers = self.executor if beside else None
        return Job(workers, function, *arguments, wake=self.wake, flag=CancelFlag(self.abandoned))


class Replan(Exception):
    """Raised by a move's `step` that cannot go on. The executor brakes, and has it planned again.

    Args:
        plan: called beside the loop, with a snapshot of the context and the joint positions (n,)
            at which the arm rests. It must not touch the move, and raises to end the goal.
        resume: called in the loop with what `plan` has returned, before the next `step`.
        stall: how the goal ends if it stalls too often; none if its way was only blocked.
    """

    def __init__(
        self,
        plan: Callable[[Context, Array], _Result],
        resume: Callable[[_Result], object],
        stall: Outcome | None = None,
    ) -> None:
        super().__init__("the move must be planned again")
        self.plan = plan
        self.resume: Callable[[Any], object] = resume
        self.stall = stall


class State(NamedTuple):
    """The joint positions (n,) and the scene between two steps of a program."""

    q: Array
    collision: CollisionModel


@dataclass(frozen=True, eq=False)
class Segment:
    """One way in which a step of a program can go.

    Attributes:
        step: the step, in the base frame.
        start: before it; the scene has the contacts that the step allows.
        end: after it.
        cost: what it counts against other ways, as a length in the metric.
        path: the joint path (k, n) to follow. Without one, the step's own `Move` is run.
        tasks: what the arm is held to along `path`.
        speeds: the most rad/s along `path` at each of its rows (k,), whatever the step's `speed`.
    """

    step: Any
    start: State
    end: State
    cost: float = 0.0
    path: Array | None = None
    tasks: Sequence[Task] = ()
    speeds: Array | None = None


class Move(ABC):
    """Carries out one request.

    Making one does the checks and the planning, and raises a `GeodfError` to refuse. That may
    happen beside the loop while another goal is still under way, so it must change nothing shared.
    Its context is a snapshot until then.

    Args:
        request: what is wanted.
        handle: where to report the target, the path and the distance.
        context: the planner's means.
        reference: the controller's state as the request is taken in.

    Attributes:
        outcome: set by `end`. The arm then brakes, and the outcome is reported once it rests.
        tasks: what the arm keeps while it stands or brakes.
        speed: the share of the velocity limits, as last commanded.
        clearance: the distance in m to hold from everything, as last commanded.
    """

    slow: ClassVar[bool] = False
    """Whether making one may take many periods, so that it is always done beside the loop."""

    def __init__(
        self, request: Any, handle: GoalHandle, context: Context, reference: Reference
    ) -> None:
        self.request = request
        self.handle = handle
        self.context = context
        self.outcome: Outcome | None = None
        self.tasks: tuple[Task, ...] = ()
        self.speed = context.speed(request)
        self.clearance = context.settings.safety_margin / 2

    @abstractmethod
    def step(self, reference: Reference, now: float) -> Command | None:
        """Return this period's command, or nothing to stand still.

        Raises:
            GeodfError: to fail.
            Replan: to be planned again from rest.
        """

    def end(self, outcome: Outcome = REACHED) -> None:
        """Decide how it ends. `step` is not called again."""
        self.outcome = outcome

    def close(self) -> None:  # noqa: B027
        """Tidy up after the goal has ended, in whichever way."""

    @classmethod
    def foresee(cls, step: Any, state: State, context: Context, varied: bool) -> list[Segment]:
        """Return the ways in which the request can go as a step of a program.

        Args:
            step: the request, in the base frame.
            state: before it.
            context: the planner's means.
            varied: whether to offer many ways, since the best few have led nowhere.

        Raises:
            GeodfError: there is no way from `state`. By default a kind cannot be a step at all.
        """
        raise InputError("it cannot be a step of a program")

    @classmethod
    def chooses_posture(cls, step: Any) -> bool:
        """Return whether the ways in which a step can end are the same wherever it begins."""
        return False

    @classmethod
    def connect(cls, way: Segment, context: Context) -> Segment:
        """Return the way that was chosen, with its path if finding that was put off until now."""
        return way


_MOVES: dict[type, type[Move]] = {}


def register(kind: type[Request]) -> Callable[[_Kind], _Kind]:
    """Return a decorator by which a `Move` becomes the one that carries out a kind of request."""

    def enter(move: _Kind) -> _Kind:
        _MOVES[kind] = move
        return move

    return enter


def move_for(request: object) -> type[Move]:
    """Return the move that is registered for a request's class, or for its nearest base."""
    for kind in type(request).__mro__:
        if kind in _MOVES:
            return _MOVES[kind]
    raise InputError("the goal must be a Goal, such as Goal(joints=...), a step or a Program")
