"""A child process for work that holds the GIL too long for a thread beside a loop."""

import ctypes
import os
import pickle
import signal
import socket
import struct
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from threading import Lock
from typing import Any, TypeVar

import numpy as np

from geodf_ros.errors import GeodfError

_Result = TypeVar("_Result")

_PR_SET_PDEATHSIG = 1
_LENGTH = struct.Struct("Q")


class Channel:
    """One end of a socket that carries objects. Arrays pass without the GIL, however large."""

    def __init__(self, end: socket.socket) -> None:
        self._socket = end
        self._sending = Lock()

    def send(self, thing: object) -> None:
        """Send from any thread, or raise an `OSError` if the other end has gone."""
        buffers: list[pickle.PickleBuffer] = []
        outline = pickle.dumps(thing, 5, buffer_callback=buffers.append)
        arrays = [each.raw() for each in buffers]
        header = pickle.dumps((outline, [each.nbytes for each in arrays]))
        with self._sending:
            self._socket.sendall(_LENGTH.pack(len(header)) + header)
            for part in arrays:
                self._socket.sendall(part)

    def receive(self) -> Any:
        """Wait for the next object, or raise an `OSError` if the other end has gone."""
        (length,) = _LENGTH.unpack(self._read(_LENGTH.size))
        outline, sizes = pickle.loads(self._read(length))
        return pickle.loads(outline, buffers=[self._read(size) for size in sizes])

    def close(self) -> None:
        """Close this end."""
        self._socket.close()

    def _read(self, size: int) -> memoryview:
        whole = rest = np.empty(size, np.uint8).data
        while rest:
            if not (count := self._socket.recv_into(rest, 0, socket.MSG_WAITALL)):
                raise ConnectionResetError("the other process has ended")
            rest = rest[count:]
        return whole


def start_child(
    module: str, arguments: Sequence[str] = (), environment: Mapping[str, str] | None = None
) -> tuple[subprocess.Popen[bytes], Channel]:
    """Run a module that calls `join_parent`. Linux kills it when the calling thread ends.

    It has a session of its own, so that Ctrl-C reaches only its parent.
    """
    ours, theirs = socket.socketpair()
    with theirs:
        process = subprocess.Popen(
            [sys.executable, "-m", module, *arguments],
            stdin=theirs.fileno(),
            env={**os.environ, **(environment or {})},
            start_new_session=True,
        )
    return process, Channel(ours)


def join_parent() -> Channel:
    """Return a child's end of the channel. If the parent has ended already, that is closed."""
    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL))
    return Channel(socket.socket(fileno=os.dup(sys.stdin.fileno())))


def in_process(function: Callable[..., _Result], *arguments: object) -> _Result:
    """Return `function(*arguments)` from a process of its own, which takes a second to start.

    Call it in a job. All that the function has allocated goes with the process.
    """
    process, channel = start_child(__name__)
    try:
        channel.send((function, arguments))
        result, error = channel.receive()
    except OSError:
        raise GeodfError(f"the process for {function.__name__} has crashed") from None
    finally:
        channel.close()
        process.kill()
        process.wait()
    if error is not None:
        raise error
    return result


def _call_for_parent() -> None:
    channel = join_parent()
    os.nice(10)
    function, arguments = channel.receive()
    try:
        channel.send((function(*arguments), None))
    except Exception as error:
        channel.send((None, error))


if __name__ == "__main__":
    _call_for_parent()
