"""The training loop."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import torch
from tqdm import tqdm

from geodf_ros.documents.paths import as_path
from geodf_ros.errors import GeodfError, InputError
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.fields.checkpoint import write_checkpoint
from geodf_ros.fields.loading import PathLike, assemble
from geodf_ros.metrics import Metric
from geodf_ros.training import losses
from geodf_ros.training.cluster import Cluster, join_cluster
from geodf_ros.training.config import TrainingConfig
from geodf_ros.training.pool import Pool
from geodf_ros.training.soap import Soap
from geodf_ros.training.state import TrainingState
from geodf_ros.training.subject import Subject, configured_metric
from geodf_ros.training.validation import draw_pairs, validate

WARM_UP = 50
"""Steps over which the learning rate rises, while the optimiser's statistics form."""

POOL, BATCHES, PAIRS = range(3)
"""Independent streams of random numbers."""


def train(
    metric: Metric | str | None = None,
    config: TrainingConfig | None = None,
    *,
    out: PathLike | None = None,
    resume: bool = False,
    device: str = "cpu",
    progress: bool = True,
    **options: Any,
) -> DistanceField | TaskField:
    """Train a field and return the one whose rollouts were best; a `TaskField` for task targets.

    Args:
        metric: Any `Metric`, your own included, or a name. By default, the config's.
        config: The recipe.
        out: Where to keep the best checkpoint. Until the run ends, `OUT.resume` holds its state.
        resume: Go on from that state.
        device: A torch device, such as `cuda`.
        progress: Whether to show a progress bar and the validation figures.
        **options: Keys of the config to change, such as `steps=2000`.
    """
    if isinstance(metric, str):
        metric, options = None, options | {"metric": metric}
    config = (config or TrainingConfig()).updated(options)
    path = None if out is None else _writable(as_path(out))
    if resume and path is None:
        raise InputError("resume needs `out`, the checkpoint of the run to go on with")
    if config.compile and not shutil.which(os.environ.get("CXX", "g++")):
        raise InputError("compile: true needs g++, or a compiler in $CXX; set compile: false")
    subject = Subject(metric or configured_metric(config), config)
    with join_cluster(device) as cluster, _fast_arithmetic():
        trainer = Trainer(subject, cluster, path, resume)
        trainer.run(progress and cluster.rank == 0)
    return assemble(subject.description, trainer.state.best_weights, subject.metric)


class Trainer:
    """One process's part in a run. Each has its own pool, and they average their gradients."""

    def __init__(self, subject: Subject, cluster: Cluster, out: Path | None, resume: bool) -> None:
        self._subject, self._config, self._cluster = subject, subject.config, cluster
        config, network = self._config, subject.new_network().to(cluster.device)
        optimizer = (
            Soap(network.parameters(), config.learning_rate)
            if config.optimizer == "soap"
            else torch.optim.Adam(network.parameters(), config.learning_rate, betas=(0.9, 0.99))
        )
        self.state = TrainingState(subject.description, network, optimizer)
        self._state_path = out and out.with_name(out.name + ".resume")
        if resume and self._state_path:
            self.state.restore(self._state_path)
        self._out = out if cluster.rank == 0 else None
        self._pairs = draw_pairs(
            subject.collisions, config.validation_pairs, np.random.default_rng([config.seed, PAIRS])
        )
        self._loss = torch.compile(losses.loss, dynamic=False) if config.compile else losses.loss
        self._unit = subject.typical_distance

    def run(self, progress: bool) -> None:
        """Train to the last step, with a review at even intervals."""
        config, state, subject = self._config, self.state, self._subject
        checks = set(np.ceil(np.linspace(0, config.steps, config.validations + 1)).astype(int))
        with tqdm(
            desc="sampling",
            total=config.steps,
            initial=state.step,
            disable=None if progress else True,  # None is quiet off a terminal
            unit="step",
        ) as bar:
            pool = Pool(subject, self._rng(POOL), self._cluster.device)
            bar.set_description("training")
            while state.step < config.steps:
                self._advance(pool)
                bar.update()
                if state.step in checks:
                    report = self._review()
                    if progress:
                        bar.write(report)
        if self._out and self._state_path:
            write_checkpoint(self._out, state.best, state.best_weights)
            self._state_path.unlink(missing_ok=True)

    def _advance(self, pool: Pool) -> None:
        config, state = self._config, self.state
        done = state.step / config.steps
        rate = config.learning_rate * min((state.step + 1) / WARM_UP, 1 - done)
        state.optimizer.param_groups[0]["lr"] = rate
        weight = config.reward[0] + done * (config.reward[1] - config.reward[0])
        reward = torch.tensor(weight / self._unit, device=self._cluster.device)

        batch = pool.draw(self._rng(BATCHES, state.step))
        parameters = list(state.network.parameters())
        loss = self._loss(state.network, batch, config, reward)
        gradients = list(torch.autograd.grad(loss, parameters))
        self._cluster.average(gradients)
        for parameter, gradient in zip(parameters, gradients, strict=True):
            parameter.grad = gradient
        if not torch.nn.utils.clip_grad_norm_(parameters, 1.0, foreach=True).isfinite():
            raise GeodfError(f"training diverged at step {state.step}; lower learning_rate")
        state.optimizer.step()
        state.step += 1

    def _review(self) -> str:
        """Validate, save, and return a line for the log."""
        state, subject = self.state, self._subject
        self._cluster.follow_leader(state.network.state_dict().values())
        field = assemble(subject.description, state.weights(), subject.metric)
        figures = validate(field, self._pairs, subject.collisions)
        best = state.offer(figures)
        if self._out and self._state_path:
            if best:
                write_checkpoint(self._out, state.best, state.best_weights)
            state.save(self._state_path)
        listed = "  ".join(f"{name} {value:.4f}" for name, value in figures.items())
        return f"step {state.step:>7}  {listed}{'  best' if best else ''}"

    def _rng(self, stream: int, step: int = 0) -> np.random.Generator:
        return np.random.default_rng([self._config.seed, stream, self._cluster.rank, step])


def _writable(path: Path) -> Path:
    """Find out before training, not after, that the checkpoint cannot be written."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    if path.is_dir() or not os.access(path.parent, os.W_OK):
        raise InputError(f"cannot write {path}; give a file name in a folder that you may write to")
    return path


@contextmanager
def _fast_arithmetic() -> Iterator[None]:
    """Avoid two things that each slow a CPU's step by a third or more: denormals and page faults.

    Freeing one large block makes glibc keep freed memory of up to that size, where it would
    otherwise hand every activation back to the kernel and fault it in again.
    """
    np.empty(30 << 20, np.uint8)
    torch.set_flush_denormal(True)
    try:
        yield
    finally:
        torch.set_flush_denormal(False)
