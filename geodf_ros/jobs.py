"""Slow work beside a loop: a job gets only what never changes, and can be cancelled."""

from collections.abc import Callable
from concurrent.futures import CancelledError, Executor, Future
from contextvars import ContextVar
from threading import Event
from typing import Any, TypeVar

_Result = TypeVar("_Result")

_RUNNING: ContextVar[Event | None] = ContextVar("running", default=None)
"""The flag of the job that this thread is in."""


class CancelFlag(Event):
    """An event that also reads as set once one of `others` is, or the job that made it ends."""

    def __init__(self, *others: Event) -> None:
        super().__init__()
        self._others = [each for each in (*others, _RUNNING.get()) if each is not None]

    def is_set(self) -> bool:
        """Return whether the work should stop."""
        return super().is_set() or any(each.is_set() for each in self._others)


class Job(Future[_Result]):
    """One call of a function. Unlike a plain future, it can be cancelled while it runs.

    The function must touch nothing that the loop changes: hand it a snapshot. Wherever it may take
    long, it calls `stop_if_cancelled`.

    Args:
        workers: where it runs; with none it runs at once, and is done when this returns.
        function: the work. What it raises, `result` raises.
        *arguments: for the function.
        wake: called on the worker's thread when the job is done, unless it was cancelled.
        flag: set by `cancel`, for a function that wants to look at it itself.
    """

    def __init__(
        self,
        workers: Executor | None,
        function: Callable[..., _Result],
        *arguments: Any,
        wake: Callable[[], object] | None = None,
        flag: Event | None = None,
    ) -> None:
        super().__init__()
        self._flag = flag or CancelFlag()
        if workers is None:
            self._run(function, arguments, None)
        else:
            workers.submit(self._run, function, arguments, wake)

    def cancel(self) -> bool:
        """Have the work stop as soon as it can, and return whether it had yet to begin."""
        self._flag.set()
        return super().cancel()

    def _run(
        self, function: Callable[..., _Result], arguments: tuple, wake: Callable[[], object] | None
    ) -> None:
        if not self.set_running_or_notify_cancel():
            return
        outer = _RUNNING.set(self._flag)
        try:
            stop_if_cancelled()
            self.set_result(function(*arguments))
        except Exception as error:
            self.set_exception(error)
        finally:
            _RUNNING.reset(outer)
        if wake is not None and not self._flag.is_set():
            wake()


def stop_if_cancelled() -> None:
    """Raise a `CancelledError` in a job that has been cancelled; anywhere else, do nothing."""
    if (flag := _RUNNING.get()) is not None and flag.is_set():
        raise CancelledError
