"""A client's place in the ROS graph: a node of its own, spun by a thread of its own."""

import atexit
import queue
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from typing import Any, Self
from weakref import WeakKeyDictionary

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node
from rclpy.signals import SignalHandlerOptions

from geodf_ros.errors import GeodfError, InputError
from geodf_ros.ros.core.heartbeat import PATIENCE, HeartbeatListener
from geodf_ros.ros.core.leaving import stop_discovery

SILENT = 5 * PATIENCE
"""Seconds without the planner's heartbeat after which a request is given up."""

JUST_NOW = 0.5
"""A request is sent only so many seconds after a heartbeat, of which there are five a second."""

_JOBS: WeakKeyDictionary[Node, deque[Callable[[], object]]] = WeakKeyDictionary()

OPEN_CALLS: WeakKeyDictionary[Node, list[Any]] = WeakKeyDictionary()
"""The goals that each node has sent and that have yet to end, the oldest first."""


def call_soon(node: Node, job: Callable[[], object]) -> None:
    """Run `job` on the thread that spins `node`, after those that were given before it.

    Requests must be made there: rclpy notes a request only after sending it, so from another
    thread a quick answer could be dropped. Its executor runs the newest task first, so each task
    takes the oldest job and not its own.
    """
    jobs = _JOBS.setdefault(node, deque())
    jobs.append(job)
    node.executor.create_task(lambda: jobs.popleft()())


class Connection:
    """The base of `ArmClient` and of each of its parts. It has a ROS context to itself.

    Args:
        namespace: that of the nodes.
    """

    def __init__(self, namespace: str = "") -> None:
        self._context = rclpy.Context()
        rclpy.init(args=[], context=self._context, signal_handler_options=SignalHandlerOptions.NO)
        self._node = rclpy.create_node(
            "geodf_client", namespace=namespace, context=self._context, enable_rosout=False
        )
        self._heartbeat = HeartbeatListener(self._node)
        self._leaving = False
        self._sending = threading.RLock()
        self._closed = threading.Event()
        self._executor = SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self._node)
        self._thread = threading.Thread(target=self._spin, daemon=True)
        self._thread.start()
        atexit.register(self.close)  # a thread that still spins would crash the interpreter's exit

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Cancel every goal that it has sent and that has yet to end, wait, and leave ROS."""
        with self._sending:
            if self._leaving:
                return
            self._leaving = True
            calls = list(OPEN_CALLS.get(self._node, ()))
        try:
            for call in reversed(calls):
                call.cancel()
            for call in calls:
                call.wait()
        finally:
            self._leave()

    @contextmanager
    def _open(self) -> Iterator[None]:
        """Send a goal inside this, so that none slips past a `close` on another thread."""
        with self._sending:
            if self._leaving:
                raise GeodfError("this client is closed")
            yield

    def _leave(self) -> None:
        atexit.unregister(self.close)
        self._closed.set()
        self._executor.wake()
        self._thread.join()
        stop_discovery(self._node)
        for waitable in list(self._node.waitables):
            waitable.destroy()
        self._node.destroy_node()
        self._context.try_shutdown()

    def _request(
        self,
        service: Any,
        request: Any,
        server: str = "the planner node",
        timeout: float = PATIENCE,
        planner: str = "",
    ) -> Any:
        """Return a service's response, or raise a `GeodfError` that names the silent `server`.

        It waits only while `planner` lives, by default the one whose heartbeat is heard now.
        """
        answers: queue.SimpleQueue = queue.SimpleQueue()

        def ask() -> None:
            try:
                service.call_async(request).add_done_callback(answers.put)
            except Exception as error:  # such as a name that is not Unicode
                failed: Future = Future()
                failed.set_exception(InputError(f"the request cannot be sent: {error}"))
                answers.put(failed)

        if self._closed.is_set():
            raise GeodfError("this client is closed")
        # The service of a planner that was killed stays listed, and swallows what is sent to it.
        deadline = time.monotonic() + min(timeout, SILENT)
        while not (planner := planner or self._heartbeat.living(JUST_NOW)):
            if time.monotonic() > deadline:
                break
            time.sleep(0.02)
        if planner and service.wait_for_service(PATIENCE):
            call_soon(self._node, ask)
            deadline = time.monotonic() + timeout
            while time.monotonic() < deadline and self._heartbeat.living(SILENT) == planner:
                with suppress(queue.Empty):
                    return answers.get(timeout=0.1).result()
        raise GeodfError(f"{server} does not answer")

    def _spin(self) -> None:
        while not self._closed.is_set():
            try:
                self._executor.spin_once(timeout_sec=0.2)
            except Exception:  # without this thread no goal could be cancelled
                traceback.print_exc()
