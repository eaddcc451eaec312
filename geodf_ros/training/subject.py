"""What is being trained: a config turned into a metric, a network and a checkpoint's records."""

import dataclasses
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import torch

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.documents import parse
from geodf_ros.errors import InputError
from geodf_ros.fields import load_robot
from geodf_ros.fields.checkpoint import FieldDescription, MetricRecord, RobotRecord
from geodf_ros.fields.loading import probe
from geodf_ros.fields.task_space import task_kinematics
from geodf_ros.importer import import_urdf
from geodf_ros.importer.changes import change_arm
from geodf_ros.metrics import JacobiMetric, Metric, highest_potential, make_metric
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot
from geodf_ros.training import samplers
from geodf_ros.training.adaptation import load_weights
from geodf_ros.training.config import TrainingConfig
from geodf_ros.training.networks import EmbeddingNetwork, Network, PaperNetwork, TaskNetwork

SURVEY = 1000
"""How many samples the typical distance and the task coordinates' spread are estimated from."""


def configured_metric(config: TrainingConfig) -> Metric:
    """Return the metric that a config names, for the robot that it names."""
    if config.urdf:
        text = import_urdf(**dataclasses.asdict(config.urdf), floor=config.floor)
        robot = Robot(text, rotors=config.rotors)
    elif config.robot.endswith(".safetensors"):
        robot = Robot(load_robot(config.robot).urdf, rotors=config.rotors)
    else:
        robot = Robot.load(config.robot, rotors=config.rotors)
    names = ("tool_point", "hand", "extra_links", "base_pose")
    robot = change_arm(robot, **{n: v for n in names if (v := getattr(config, n)) is not None})
    if config.energy_range and "total_energy" in config.metric_parameters:
        raise InputError("give energy_range or a total_energy in metric_parameters, not both")
    parameters = {name: _numeric(value) for name, value in config.metric_parameters.items()}
    return make_metric(config.metric, robot, **parameters)


def _numeric(value: Any) -> Any:
    """Return a metric's parameter with the numbers that are in quotes as numbers."""
    if isinstance(value, list):
        return list(map(_numeric, value))
    with suppress(InputError):
        return parse(float, value) if isinstance(value, str) else value
    return value


class Subject:
    """A metric and a recipe.

    Attributes:
        metric: The metric; for a range of energies, the Jacobi metric at the lowest.
        config: The recipe, with the robot and metric that are really trained.
        collisions: What paths should keep clear of.
        energies: The lowest and highest total energy in J, for a conditioned field.
        description: What a checkpoint says of the field, without validation figures.
    """

    def __init__(self, metric: Metric, config: TrainingConfig) -> None:
        robot = metric.robot
        if not hasattr(metric, "name"):
            raise InputError(f"{type(metric).__name__} needs a class attribute `name`")
        if robot.payload:
            raise InputError("train without a payload, or add its mass to the robot's URDF")
        self.energies = _energies(metric, config.energy_range) if config.energy_range else None
        self.metric = JacobiMetric(robot, self.energies[0]) if self.energies else metric
        self.config = dataclasses.replace(
            config,
            robot=robot.name,
            urdf=None,
            start=config.start and Path(config.start).name,
            extra_links=config.extra_links and Path(config.extra_links).name,
            rotors=robot.rotors,
            metric=metric.name,
            metric_parameters={} if self.energies else _plain(metric),
        )
        self._start = config.start
        self.collisions = CollisionModel(robot, floor=config.floor, enabled=config.collisions)
        ranges = {"total_energy": self.energies} if self.energies else {}
        self._survey = samplers.uniform(metric, SURVEY, np.random.default_rng(0))
        self._tensors = checked_tensors(self.metric, self._survey)
        self.description = FieldDescription(
            RobotRecord(robot.name, robot.fingerprint, robot.rotors, _unless_shipped(robot)),
            MetricRecord(metric.name, _plain(self.metric), probe(self.metric).tolist(), ranges),
            network=config.network if config.target == "joints" else "task",
            target=config.target,
            config=dataclasses.asdict(self.config),
            validation={},
        )

    @property
    def typical_distance(self) -> float:
        """The mean length of a straight line between two random configurations, roughly."""
        spans = self._survey - np.roll(self._survey, 1, axis=0)
        return float(np.sqrt(np.einsum("ki,kij,kj->k", spans, self._tensors, spans)).mean())

    def new_network(self) -> Network:
        """Return the network to begin with: a checkpoint's, or the one that the seed gives."""
        network = self._untrained_network()
        if self._start:
            load_weights(network, self._start)
        return network

    def _untrained_network(self) -> Network:
        config = self.config
        limits = self.metric.robot.limits
        box = np.array([limits.upper + limits.lower, limits.upper - limits.lower]) / 2
        arguments = (config, torch.tensor(box).float(), self.typical_distance)
        with torch.random.fork_rng(devices=[]):
            torch.manual_seed(config.seed)
            if config.target != "joints":
                return TaskNetwork(*arguments, self._task_box())
            return (PaperNetwork if config.network == "paper" else EmbeddingNetwork)(*arguments)

    def _task_box(self) -> torch.Tensor:
        """Centre the coordinates; scale positions by the workspace's size and rotations not."""
        y, _ = task_kinematics(self.metric.robot, self._survey, self.config.target)
        spread = np.ones(y.shape[1])
        if self.config.target != "orientation":
            spread[:3] = max(y[:, :3].std(axis=0).max(), 1e-3)
        return torch.tensor(np.array([y.mean(axis=0), spread])).float()


def _energies(metric: Metric, multiples: tuple[float, float]) -> tuple[float, float]:
    if type(metric) is not JacobiMetric:
        raise InputError(f"energy_range needs the jacobi metric, not {metric.name}")
    highest = highest_potential(metric.robot)
    low, high = (float(f"{highest + (k - 1) * abs(highest):.4g}") for k in multiples)
    if not low < high:
        raise InputError(f"energy_range spans no energy: the highest potential is {highest:.4g} J")
    return low, high


def _plain(metric: Metric) -> dict[str, object]:
    try:
        return dict(json.loads(json.dumps(metric.parameters, allow_nan=False)))
    except (TypeError, ValueError) as error:
        raise InputError(f"the {metric.name} metric's parameters must fit JSON: {error}") from None


def _unless_shipped(robot: Robot) -> str | None:
    shipped = share_path("models", f"{Path(robot.name).name}.urdf")
    return None if shipped.is_file() and shipped.read_text("utf-8") == robot.urdf else robot.urdf


def checked_tensors(metric: Metric, q: Array) -> Array:
    """Return G at q, shape (k, n), or name a configuration where it is no Riemannian metric."""
    tensors = metric(q)
    sound = np.isfinite(tensors).all(axis=(1, 2))
    if sound.all():
        asymmetry = np.abs(tensors - tensors.swapaxes(1, 2)).max(axis=(1, 2))
        sound = asymmetry <= 1e-6 * np.abs(tensors).max(axis=(1, 2))
        try:
            np.linalg.cholesky(tensors)
        except np.linalg.LinAlgError:
            values = np.linalg.eigvalsh(tensors)
            sound &= values[:, 0] > 1e-12 * np.abs(values[:, -1])
    if not sound.all():
        raise InputError(
            f"the {metric.name} metric must be finite, symmetric and positive definite within the "
            f"joint limits, and is not at q = {q[~sound][0].round(3).tolist()}"
        )
    return tensors
