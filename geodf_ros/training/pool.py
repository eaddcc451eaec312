"""Configurations with their metric computed beforehand, and the batches drawn from them."""

from typing import TypeAlias

import numpy as np
import torch
from torch import Tensor

from geodf_ros.arrays import Array
from geodf_ros.fields.task_space import task_coordinates, task_kinematics
from geodf_ros.training import samplers
from geodf_ros.training.subject import Subject, checked_tensors

Batch: TypeAlias = dict[str, Tensor]
"""k pairs. Most entries begin with the axes (2, k): start and goal, then the pair.

    q          (2, k, n)
    inverse    (2, k, n, n)  the inverse of the metric
    side       (2, k, n)     -1 on a lower limit, 1 on an upper one, else 0
    slowness   (2, k)        how many times more distance counts there, for collisions
    counts     (2, k)        0 for a goal that was moved, so that the entries above are not its own
    condition  (k, 0 or 1)   the total energy, scaled to [-1, 1]
    drift      (2, k, n)     for the Laplace-Beltrami term only
    y, jacobian, x           for task targets only: (2, k, m), (2, k, m, n) and (k, m)
"""

NEAREST = 0.02
"""The least share of their separation that the ends of a near pair keep."""

CHUNK = 20_000


class Pool:
    """The samples of one training run.

    Args:
        subject: What is trained.
        rng: Decides the samples.
        device: Where they are kept.
    """

    def __init__(self, subject: Subject, rng: np.random.Generator, device: torch.device) -> None:
        self._metric, self._config = metric, config = subject.metric, subject.config
        self._collisions, self._energies = subject.collisions, subject.energies
        self._device = device
        sampler = samplers.uniform if config.sampler == "uniform" else samplers.rm_mala
        q = rng.permutation(sampler(metric, config.pool, rng))
        chunks = [self._sample(q[i : i + CHUNK], rng) for i in range(0, len(q), CHUNK)]
        self._columns = {
            name: torch.cat([self._tensor(chunk[name]) for chunk in chunks]) for name in chunks[0]
        }

    def draw(self, rng: np.random.Generator) -> Batch:
        """Return a batch of random pairs, the near ones first."""
        size, near = self._config.batch, round(self._config.near * self._config.batch)
        rows = torch.as_tensor(rng.integers(self._config.pool, size=2 * size), device=self._device)
        batch = {
            name: column.index_select(0, rows).unflatten(0, (2, size))
            for name, column in self._columns.items()
        }
        batch["counts"] = torch.ones_like(batch["slowness"])
        batch["counts"][1, :near] = 0
        batch["slowness"][1, :near] = 1
        if self._config.target == "joints":
            start, goal = batch["q"][:, :near]
            goal.copy_(start.lerp(goal, self._tensor(NEAREST ** rng.random((near, 1)))))
        else:
            batch["x"] = torch.cat([batch.pop("nearby")[0, :near], batch["y"][1, near:]])
            batch["counts"][1] = 0
        batch["condition"] = self._condition(batch, rng)
        return batch

    def _condition(self, batch: Batch, rng: np.random.Generator) -> Tensor:
        """Give each pair a total energy, more often a low one, where gravity bends paths most."""
        if not self._energies:
            return self._tensor(np.empty((self._config.batch, 0)))
        low, high = self._energies
        share = self._tensor(rng.random(self._config.batch) ** 2)
        spare = low - batch.pop("potential")
        batch["inverse"] *= (spare / (spare + share * (high - low)))[..., None, None]
        return 2 * share[:, None] - 1

    def _sample(self, q: Array, rng: np.random.Generator) -> dict[str, Array]:
        """Put some joints on a limit; for a task field, add a target near each configuration."""
        config, robot = self._config, self._metric.robot
        limit = np.where(rng.random(q.shape) < 0.5, robot.limits.lower, robot.limits.upper)
        q = np.where(rng.random(q.shape) < config.on_limit / robot.dof, limit, q)
        if config.target == "joints":
            return self._describe(q)
        nearby = q + NEAREST ** rng.random((len(q), 1)) * (np.roll(q, 1, axis=0) - q)
        poses = np.array([robot.pose(point) for point in nearby])
        return self._describe(q) | {"nearby": task_coordinates(poses, config.target)}

    def _describe(self, q: Array) -> dict[str, Array]:
        metric, config, robot = self._metric, self._config, self._metric.robot
        tensor = checked_tensors(metric, q)
        side = 1.0 * (q >= robot.limits.upper) - (q <= robot.limits.lower)
        columns = {"q": q, "side": side, "inverse": np.linalg.inv(tensor)}
        columns["slowness"] = self._slowness(q)
        if config.laplace_weight:
            columns["drift"] = samplers.laplace_drift(metric, q, tensor)
        if self._energies:
            columns["potential"] = np.array([robot.potential_energy(point) for point in q])
        if config.target != "joints":
            columns["y"], columns["jacobian"] = task_kinematics(robot, q, config.target)
        return columns

    def _slowness(self, q: Array) -> Array:
        config = self._config
        if not config.collisions:
            return np.ones(len(q))
        clearance = self._collisions.clearance(q, cap=config.collision_margin)
        return np.interp(clearance, [0, config.collision_margin], [config.collision_slowness, 1])

    def _tensor(self, values: Array) -> Tensor:
        return torch.as_tensor(values, dtype=torch.float32, device=self._device)
