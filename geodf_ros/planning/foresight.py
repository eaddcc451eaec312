"""Choose, before a program's first move, the postures from which all of its steps work."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geodf_ros.codes import Code
from geodf_ros.errors import GeodfError, GoalError
from geodf_ros.jobs import stop_if_cancelled
from geodf_ros.planning.execution.goal_handle import StepError
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.move import Context, Segment, State, move_for

_BEAM = 2, 4
"""From how many states the next free move is tried: at first, and when that has led nowhere."""

_WIDTH = 8, 60
"""How many of its postures are carried through the steps that have no choice, likewise."""

_DISTINCT = 0.1
"""How far apart in rad two postures are that are both worth carrying on."""

_CONNECTIONS = 2
"""For how many of the best choices routes are searched."""


class _Choice(NamedTuple):
    """One way through the steps so far."""

    cost: float
    state: State
    segments: tuple[Segment, ...]


def foresee(steps: Sequence[Request], state: State, context: Context) -> list[Segment]:
    """Return a segment for each step, such that the whole is short and natural.

    It is a beam search. Free moves branch into their IK solutions, and the other steps weed those
    out. Routes are searched last, and only for the choice that has won.

    Raises:
        StepError: for the first step that no posture gets past.
    """
    try:
        choices = _search(steps, state, context, varied=False)
    except StepError as error:
        if not any(move_for(step).chooses_posture(step) for step in steps[: error.index]):
            raise
        choices = _search(steps, state, context, varied=True)
    errors = []
    for choice in choices[:_CONNECTIONS]:
        try:
            return [_connect(index, way, context) for index, way in enumerate(choice.segments)]
        except StepError as error:
            errors.append(error)
    raise errors[0]


def _search(
    steps: Sequence[Request], state: State, context: Context, varied: bool
) -> list[_Choice]:
    choices = [_Choice(0.0, state, ())]
    for index, step in enumerate(steps):
        if context.abandoned.is_set():
            raise GoalError(Code.CANCELLED, "the goal was given up")
        kind = move_for(step)
        branches = kind.chooses_posture(step)
        grown: list[_Choice] = []
        errors = []
        for number, choice in enumerate(choices):
            if branches and grown and number >= _BEAM[varied]:
                break
            try:
                located = step.located(context.monitor.frames, choice.state.q)
                for way in kind.foresee(located, choice.state, context, varied):
                    grown.append(_Choice(choice.cost + way.cost, way.end, (*choice.segments, way)))
            except GeodfError as error:
                errors.append(error)
        if not grown:
            raise StepError(index, errors[0])
        choices = _distinct(sorted(grown, key=lambda choice: choice.cost), _WIDTH[varied])
    return choices


def _distinct(choices: list[_Choice], count: int) -> list[_Choice]:
    kept: list[_Choice] = []
    for choice in choices:
        apart = (np.abs(choice.state.q - other.state.q).max() > _DISTINCT for other in kept)
        if len(kept) < count and all(apart):
            kept.append(choice)
    return kept


def _connect(index: int, way: Segment, context: Context) -> Segment:
    stop_if_cancelled()
    try:
        return move_for(way.step).connect(way, context)
    except GeodfError as error:
        raise StepError(index, error) from None
