"""Flow queries, single and batched, against the same network through torch's autograd."""

import tracemalloc

import numpy as np
import torch

from geodf_ros.arrays import Array
from geodf_ros.bench.speed.table import Row, faster, timed, verdict
from geodf_ros.bench.speed.workload import CHECKPOINT, Workload
from geodf_ros.documents import parse
from geodf_ros.fields.checkpoint import read_checkpoint
from geodf_ros.metrics import Metric
from geodf_ros.training.config import TrainingConfig
from geodf_ros.training.networks import EmbeddingNetwork

BATCHES = {1000: 30, 100_000: 3}
"""Sizes, and how often each is run."""

_TORCH_CHUNK = 1024
"""torch works in chunks too, which is faster for it than one large batch."""


class AutogradFlow:
    """The flow of the shipped checkpoint by its torch module, leaving out the joint limits."""

    def __init__(self, metric: Metric) -> None:
        description, weights = read_checkpoint(CHECKPOINT)
        state = {name: torch.tensor(tensor) for name, tensor in weights.items()}
        self._network = EmbeddingNetwork(parse(TrainingConfig, description.config), state["box"], 1)
        self._network.load_state_dict(state)
        self._network.requires_grad_(False)
        self._metric = metric

    def __call__(self, q: Array, goal: Array) -> Array:
        """Return velocities of unit metric speed for pairs, all of shape (k, n)."""
        chunks = (slice(first, first + _TORCH_CHUNK) for first in range(0, len(q), _TORCH_CHUNK))
        return np.concatenate([self._flow(q[rows], goal[rows]) for rows in chunks])

    def _flow(self, q: Array, goal: Array) -> Array:
        here = torch.tensor(q, dtype=torch.float32, requires_grad=True)
        a = self._embed(here)
        b = self._embed(torch.tensor(goal, dtype=torch.float32))
        squares = (a - b) ** 2
        exponent = self._network.head(torch.cat([a + b, squares], dim=1))[:, 0]
        distance = squares.sum(dim=1).sqrt() * exponent.exp()
        gradient = torch.autograd.grad(distance.sum(), here)[0].numpy()
        velocity = np.linalg.solve(self._metric(q), -gradient[..., None])[..., 0]
        return velocity / np.sqrt(-(velocity * gradient).sum(axis=1, keepdims=True))

    def _embed(self, q: torch.Tensor) -> torch.Tensor:
        """Take one end at a time: the module's `forward` would differentiate the goal's too."""
        features = self._network._features(q, torch.empty(len(q), 0))
        return self._network.body(features) + self._network.skip(features)


def measure(workload: Workload) -> list[Row]:
    """Return the rows for one query and for each size of batch."""
    torch.set_num_threads(1)
    baseline = AutogradFlow(workload.field.metric)
    workload.field.flow(workload.configurations(2), workload.robot.home)  # Load the kernels.
    rows = [_single(workload, baseline)]
    costs = []
    for size, repeats in BATCHES.items():
        ours: list[float] = []
        theirs: list[float] = []
        for _ in range(repeats):
            pairs = workload.configurations(size), workload.configurations(size)
            timed(ours, workload.field.flow, *pairs)
            timed(theirs, baseline, *pairs)
        costs.append(np.median(ours) / size)
        rows.append(faster(f"Batch of {size:,} flows", ours, "torch autograd", theirs, 1))
    memory = _scratch(workload, *pairs)
    growth = f"{costs[-1] / costs[0]:.2f}× the time a query, {memory / 1e6:.1f} MB of scratch"
    scaling = {"Work": "The larger batch", "Baseline": "the smaller", "Medians": growth}
    bounded = costs[-1] < 1.25 * costs[0] and memory < pairs[0].nbytes
    return [*rows, scaling | verdict("at most 1.25×, less scratch than input", bounded)]


def _single(workload: Workload, baseline: AutogradFlow) -> Row:
    ours: list[float] = []
    theirs: list[float] = []
    for motion in workload.motions:
        rows = motion[:-5:4]
        goal = motion[-1]
        for q in rows:
            timed(ours, workload.field.flow, q, goal)
        for q in rows:
            timed(theirs, baseline, q[None], goal[None])
    return faster("One `field.flow`, with the mass matrix", ours, "torch autograd", theirs, 10)


def _scratch(workload: Workload, q: Array, goal: Array) -> int:
    """Return the most bytes that a batch holds at once, beside its input and its result."""
    tracemalloc.start()
    try:
        result = workload.field.flow(q, goal)
        return tracemalloc.get_traced_memory()[1] - result.nbytes
    finally:
        tracemalloc.stop()
