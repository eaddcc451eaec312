"""Train one field for each option of the recipe, and compare their rollouts."""

import argparse
import time
from typing import Any

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.errors import InputError
from geodf_ros.fields import DistanceField
from geodf_ros.training import load_config, train

LAPLACE = {"laplace_weight": 1e-7}
"""The best of 1e-3, 1e-5 and 1e-7."""

VARIANTS: dict[str, dict[str, Any]] = {
    "Ours": {},
    "Adam for SOAP": {"optimizer": "adam", "learning_rate": 3e-3},
    "The paper's loss": {"loss": "residual"},
    "The paper's network": {"network": "paper"},
    "With the Laplace-Beltrami term": LAPLACE,
    "RM-MALA for uniform samples": {"sampler": "rm-mala"},
    "No near pairs": {"near": 0},
    "No samples on the limits": {"on_limit": 0},
    "The paper's whole recipe": LAPLACE
    | {"network": "paper", "loss": "residual", "sampler": "rm-mala", "near": 0, "on_limit": 0}
    | {"optimizer": "adam", "learning_rate": 1e-3},
}
"""Each row's changes to the config."""

HEADER = "| Recipe | CPU time, s | Arrives | Path over best | Worst | U over best |"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options of `geodf bench ablation`."""
    parser.add_argument("--config", default="panda_jacobi_paper", help="the recipe to vary")
    parser.add_argument("--steps", type=int, default=1000, help="of each training (1000)")
    parser.add_argument("--pool", type=int, default=100_000, help="samples of each (100000)")
    parser.add_argument("--pairs", type=int, default=60, help="starts and goals to judge on (60)")


def run(args: argparse.Namespace) -> int:
    """Print the table in Markdown, a row as each training ends."""
    budget = {"steps": args.steps, "pool": args.pool, "compile": False}
    config = load_config(args.config).updated(budget | {"validations": 3, "validation_pairs": 20})
    if config.target != "joints" or config.energy_range or args.pairs < 1:
        raise InputError("the ablation needs a pair, and a config with joint goals and one energy")
    print(HEADER, "|---" + "|--:" * 5 + "|", sep="\n")
    judge = None
    for name, changes in VARIANTS.items():
        began = time.process_time()
        field = train(config=config, progress=False, **changes)
        seconds = time.process_time() - began
        assert isinstance(field, DistanceField)
        judge = judge or _Judge(field, args.pairs)
        print(f"| {name} | {seconds:.0f} | {judge.figures(field)} |", flush=True)
    return 0


class _Judge:
    """Pairs that no training saw, each with the shortest path that optimal control finds.

    It starts from the straight line and from the given field's path, and the shorter counts.
    """

    def __init__(self, field: DistanceField, count: int) -> None:
        limits, shape = field.robot.limits, (count, 2, field.robot.dof)
        self._pairs = np.random.default_rng(2024).uniform(limits.lower, limits.upper, shape)
        self._best = np.array([_best_length(field, *pair) for pair in self._pairs])

    def figures(self, field: DistanceField) -> str:
        """Return a row's cells. A rollout that stalls is finished by a straight line."""
        rollouts = [(field.rollout(start, goal), goal) for start, goal in self._pairs]
        arrived = np.mean([rollout.arrived for rollout, _ in rollouts])
        lengths = np.array([field.metric.length([*r.path, goal]) for r, goal in rollouts])
        predicted = field.distance(self._pairs[:, 0], self._pairs[:, 1])
        return (
            f"{arrived:.0%} | {lengths.sum() / self._best.sum():.3f} | "
            f"{(lengths / self._best).max():.2f} | {predicted.sum() / self._best.sum():.2f}"
        )


def _best_length(field: DistanceField, start: Array, goal: Array) -> float:
    guesses = (None, field.geodesic(start, goal))
    return min(field.metric.length(optimal_path(field.metric, start, goal, x)) for x in guesses)
