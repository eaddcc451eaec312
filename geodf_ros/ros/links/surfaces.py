"""Large meshes and clouds between the nodes: named by digest, and sent in pieces."""

import time
from array import array
from collections.abc import Callable, Collection
from concurrent.futures import Executor
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from geodf_interfaces.srv import GetSurface
from rclpy.clock import Clock, ClockType

from geodf_ros.collision import Scene
from geodf_ros.collision.surface import Surface, check_counts
from geodf_ros.errors import InputError
from geodf_ros.jobs import Job
from geodf_ros.ros.messages.scenes import checked_surface, surfaces_of
from geodf_ros.ros.messages.topics import SURFACE_SERVICES

PERIOD = 0.25
"""In s. How often a lost question is asked again, and what has expired is dropped."""

FETCH_PATIENCE = 5.0
"""After so many seconds without a piece, a surface counts as not to be had."""

_PIECE = 30_000
"""In words. A socket's usual buffer holds that much."""

_LINGER = 2.0
"""For how many seconds a surface is served after it has left the scene, for a node that lags."""


def steady_timer(node: Any, callback: Callable[[], None]) -> Any:
    """Return a timer of `PERIOD` for any of rclpy's nodes, whatever its clock does."""
    return node.create_timer(PERIOD, callback, clock=Clock(clock_type=ClockType.STEADY_TIME))


class SurfaceServer:
    """Serves the surfaces of the scenes that a node publishes on `topic`."""

    def __init__(self, node: Any, topic: str) -> None:
        self._offered: dict[str, Surface] = {}
        self._retired: dict[Surface, float] = {}
        self._served: WeakValueDictionary[str, Surface] = WeakValueDictionary()
        node.create_service(GetSurface, SURFACE_SERVICES[topic], self._serve)
        steady_timer(node, self._expire)

    def offer(self, scene: Scene) -> None:
        """Take a scene that is about to be published, in place of the last."""
        surfaces = surfaces_of(scene)
        for digest in self._offered.keys() - surfaces.keys():
            self._retired[self._offered[digest]] = time.monotonic() + _LINGER
        self._offered = surfaces
        self._served.update(surfaces)

    def lend(self, scene: Scene) -> None:
        """Serve another scene's surfaces too, for as long as the caller keeps them."""
        self._served.update(surfaces_of(scene) | self._offered)

    def _expire(self) -> None:
        now = time.monotonic()
        self._retired = {each: end for each, end in self._retired.items() if now < end}

    def _serve(self, request: GetSurface.Request, response: Any) -> GetSurface.Response:
        surface = self._offered.get(request.digest) or self._served.get(request.digest)
        if surface is not None:
            vertices = surface.vertices.ravel().view(np.uint32)
            first = request.offset
            rest = surface.triangles.ravel()[max(first - len(vertices), 0) :]
            piece = (vertices[first:] if first < len(vertices) else rest)[:_PIECE]
            response.found = True
            response.vertices = len(surface.vertices)
            response.triangles = len(surface.triangles)
            response.words = array("I", piece.tobytes())
        return response


@dataclass(eq=False)
class _Transfer:
    digest: str
    answered: float
    asked: float = 0.0
    question: Any = None
    counts: tuple[int, int] | None = None
    words: np.ndarray = field(default_factory=lambda: np.empty(0, np.uint32))
    received: int = 0
    job: Job[Surface] | None = None
    problem: str = ""


class SurfaceFetcher:
    """Fetches surfaces side by side, so that a small one never waits for a large one.

    Args:
        node: any of rclpy's.
        topic: of the scenes that name them.
        workers: where a whole surface is checked and hashed.
        wake: called, on any thread, when `result` has something new.
    """

    def __init__(self, node: Any, topic: str, workers: Executor, wake: Callable[[], None]) -> None:
        self._client = node.create_client(GetSurface, SURFACE_SERVICES[topic])
        self._workers = workers
        self._wake = wake
        self._transfers: dict[str, _Transfer] = {}

    def want(self, digests: Collection[str]) -> None:
        """Fetch these, and forget all others."""
        for digest in self._transfers.keys() - digests:
            self._end(self._transfers.pop(digest))
        for digest in digests:
            if digest not in self._transfers:
                self._transfers[digest] = _Transfer(digest, time.monotonic())
        self._ask_in_turn()

    def result(self, digest: str) -> Surface | None:
        """Return a wanted surface once it is whole, or raise an `InputError` if it has failed."""
        transfer = self._transfers.get(digest)
        if transfer is not None and transfer.problem:
            raise InputError(f"a mesh or a cloud cannot be fetched: {transfer.problem}")
        return transfer.job.result() if transfer and transfer.job and transfer.job.done() else None

    def retry(self) -> None:
        """Ask again. A question is lost if the nodes had not met yet, or the server has died."""
        now = time.monotonic()
        for transfer in self._transfers.values():
            if transfer.question is None:
                continue
            if now - transfer.answered > FETCH_PATIENCE:
                self._fail(transfer, f"{self._client.srv_name} does not answer")
            elif now - transfer.asked > 2 * PERIOD:
                self._client.remove_pending_request(transfer.question)
                self._ask(transfer)

    def _ask_in_turn(self) -> None:
        """Keep two questions open: the answers to more would overflow the socket."""
        transfers = [each for each in self._transfers.values() if not (each.job or each.problem)]
        idle = [each for each in transfers if each.question is None]
        room = 2 - (len(transfers) - len(idle))
        for transfer in sorted(idle, key=lambda each: each.asked)[: max(room, 0)]:
            transfer.answered = time.monotonic()
            self._ask(transfer)

    def _ask(self, transfer: _Transfer) -> None:
        request = GetSurface.Request(digest=transfer.digest, offset=transfer.received)
        transfer.asked = time.monotonic()
        transfer.question = self._client.call_async(request)
        digest = transfer.digest
        transfer.question.add_done_callback(lambda question: self._take(digest, question))

    def _take(self, digest: str, question: Any) -> None:
        transfer = self._transfers.get(digest)
        if transfer is None or question is not transfer.question:
            return
        transfer.question = None
        try:
            _add_piece(transfer, question.result())
        except InputError as error:
            self._fail(transfer, str(error))
        if transfer.counts and not transfer.problem and transfer.received == len(transfer.words):
            split = 3 * transfer.counts[0]
            vertices = transfer.words[:split].view(np.float32)
            whole = SimpleNamespace(
                vertices=vertices, triangles=transfer.words[split:], digest=digest
            )
            transfer.job = Job(self._workers, checked_surface, whole, wake=self._wake)
        self._ask_in_turn()

    def _fail(self, transfer: _Transfer, problem: str) -> None:
        self._end(transfer)
        transfer.problem = problem
        self._wake()

    def _end(self, transfer: _Transfer) -> None:
        if transfer.question is not None:
            self._client.remove_pending_request(transfer.question)
            transfer.question = None
        if transfer.job is not None:
            transfer.job.cancel()


def _add_piece(transfer: _Transfer, answer: GetSurface.Response) -> None:
    if not answer.found:
        raise InputError("the node that named it does not have it")
    counts = answer.vertices, answer.triangles
    if transfer.counts is None:
        check_counts(*counts)
        transfer.counts = counts
        transfer.words = np.empty(3 * sum(counts), np.uint32)
    end = transfer.received + len(answer.words)
    if counts != transfer.counts or not transfer.received < end <= len(transfer.words):
        raise InputError("its pieces do not add up to its size")
    transfer.words[transfer.received : end] = np.asarray(answer.words)
    transfer.received = end
