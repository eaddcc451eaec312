"""A thread beside the planner's loop, on which goals are read and their results written.

A program of 1000 steps takes rclpy a tenth of a second to unpack, and the loop may not pause for
that. An executor spins whole nodes, so the actions have a node of their own in the same process.
"""

import threading
import traceback
from collections import deque
from collections.abc import Callable
from weakref import WeakKeyDictionary

from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node
from rclpy.parameter import Parameter
from rclpy.task import Future

from geodf_ros.ros.core.runtime import GeodfNode


class RequestThread:
    """Spins `node` from the moment at which the loop's own node spins.

    Attributes:
        node: named as the loop's, with `_actions` added.
    """

    def __init__(self, loop: GeodfNode) -> None:
        self._loop = loop
        name = f"{loop.get_name()}_actions"
        self.node = Node(
            name,
            context=loop.context,
            cli_args=["--ros-args", "-r", f"__node:={name}", "-r", f"__ns:={loop.get_namespace()}"],
            parameter_overrides=[Parameter("use_sim_time", value=False)],  # /clock would wake it
            start_parameter_services=False,
            enable_rosout=False,
        )
        self._executor = SingleThreadedExecutor(context=loop.context)
        self._executor.add_node(self.node)
        self._for_the_loop: deque[Callable[[], object]] = deque()
        self._closed = threading.Event()
        self._thread = threading.Thread(target=self._spin, daemon=True)
        self._starter = loop.every(0.001, self._start)

    def to_loop(self, work: Callable[[], object]) -> None:
        """Have the loop's thread do something, after all that it was given before."""
        self._for_the_loop.append(work)
        self._loop.soon(lambda: self._for_the_loop.popleft()())

    def resume(self, awaited: Future) -> None:
        """Let the callback go on that awaits a future. Any thread may ask."""
        awaited.set_result(None)
        self._executor.wake()

    def close(self) -> None:
        """End the thread, and leave the graph."""
        self._closed.set()
        if self._thread.is_alive():
            self._executor.wake()
            self._thread.join()
        self.node.destroy_node()

    def _start(self) -> None:
        self._loop.destroy_timer(self._starter)
        self._thread.start()

    def _spin(self) -> None:
        while not self._closed.is_set() and self.node.context.ok():
            try:
                self._executor.spin_once(timeout_sec=1.0)
            except Exception:  # one request that cannot be read must not cost the next ones
                self._loop.get_logger().error(traceback.format_exc(), throttle_duration_sec=1.0)


_THREADS: WeakKeyDictionary[GeodfNode, RequestThread] = WeakKeyDictionary()


def request_thread(loop: GeodfNode) -> RequestThread:
    """Return the one that all of a node's actions share, so that their goals keep their order."""
    if loop not in _THREADS:
        _THREADS[loop] = RequestThread(loop)
    return _THREADS[loop]
