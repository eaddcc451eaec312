"""Give the memory of a large scene back to the system."""

import ctypes
import gc
import time
from collections.abc import Collection, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from weakref import WeakValueDictionary

from geodf_ros.jobs import Job

_LARGE = 2**20
"""In bytes. When a larger surface has gone, it is worth asking for the memory back."""

_GRACE = 3.0
"""For how many seconds a surface may outlast the scene before only cycles are taken to hold it."""

_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
_MOST_HOARDED = 4 * 2**20


class MemoryWatch:
    """Has glibc return its free pages whenever a large mesh or cloud has gone."""

    def __init__(self) -> None:
        self._large: WeakValueDictionary[int, Any] = WeakValueDictionary()
        self._seen: set[int] = set()
        self._in_scene: set[int] = set()
        self._collect_at: float | None = None
        self._left: set[int] = set()
        self._worker = ThreadPoolExecutor(max_workers=1)

    def watch(self, surfaces: Iterable[Any]) -> None:
        """Note surfaces, without keeping them."""
        for surface in surfaces:
            if surface.vertices.nbytes + surface.triangles.nbytes > _LARGE:
                self._large[id(surface)] = surface
                self._seen.add(id(surface))

    def use(self, surfaces: Collection[Any]) -> None:
        """Note the surfaces of the present scene."""
        self.watch(surfaces)
        in_scene = set(map(id, surfaces)) & self._seen
        if left := self._in_scene - in_scene:
            self._left |= left
            self._collect_at = time.monotonic() + _GRACE
        self._in_scene = in_scene

    def tidy(self) -> None:
        """Start a job if one of them has gone since the last call."""
        alive = set(self._large)
        if self._collect_at is not None and time.monotonic() > self._collect_at:
            if alive & self._left:
                Job(self._worker, give_back_memory)
            self._collect_at = None
            self._left = set()
        if self._seen != alive:
            self._seen = alive
            Job(self._worker, trim_heap)


def hoard_no_memory() -> None:
    """Fix glibc's thresholds. It raises them after each large block, up to 64 MB for a thread."""
    if set_option := getattr(ctypes.CDLL(None), "mallopt", None):
        set_option(_M_MMAP_THRESHOLD, _MOST_HOARDED)
        set_option(_M_TRIM_THRESHOLD, _MOST_HOARDED)


def trim_heap() -> None:
    """Have glibc return its free pages. Other threads run meanwhile."""
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)


def give_back_memory() -> None:
    """Free what only cycles hold too. That holds the GIL for all made since the start-up."""
    gc.collect()
    trim_heap()
