"""Look a request's frames up in the loop, so that it can be placed in them beside the loop."""

from contextlib import suppress

from geodf_ros.arrays import Array
from geodf_ros.errors import GeodfError
from geodf_ros.frames import FrameError, Frames
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.goals.request import Request


class AskedFrames(Frames):
    """Asks `frames` each question that a request will, and afterwards only repeats the answers.

    Steps that name the same frames ask the same, so a long program costs the loop little.

    Raises:
        FramePending: an answer is still on its way.
    """

    def __init__(self, frames: Frames, request: Request) -> None:
        super().__init__(frames.robot)
        self._asked = frames
        self._answers: dict[tuple[str, float | None], Array | FrameError] = {}
        steps = {_question(step): step for step in getattr(request, "steps", [request])}
        for step in steps.values():
            with suppress(GeodfError):
                step.located(self, None)
        self._asked = frames.without_history()

    def link(self, name: str) -> str | None:
        """See `Frames`."""
        return self._asked.link(name)

    def pose(self, name: str, q: Array | None = None, stamp: float | None = None) -> Array:
        """See `Frames`."""
        if q is not None:
            return self._asked.pose(name, q, stamp)
        if (name, stamp) not in self._answers:
            try:
                self._answers[name, stamp] = self._asked.pose(name, None, stamp)
            except FrameError as error:
                self._answers[name, stamp] = error
        answer = self._answers[name, stamp]
        if isinstance(answer, FrameError):
            raise answer
        return answer


def _question(step: Request) -> object:
    """Return what two steps have in common if they look up the same frames."""
    if type(step).located is not Goal.located:
        return id(step)
    assert isinstance(step, Goal)
    tasks = tuple(getattr(task, "frame", id(task)) for task in step.constraints)
    return step.frame, step.stamp, step.link, tasks
