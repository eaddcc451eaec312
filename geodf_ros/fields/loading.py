"""From a checkpoint, shipped or your own, to a field."""

import os
from pathlib import Path
from typing import TypeAlias

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.documents.paths import as_path
from geodf_ros.errors import CheckpointError, InputError
from geodf_ros.fields.checkpoint import FieldDescription, MetricRecord, read_checkpoint
from geodf_ros.fields.distance_field import DistanceField
from geodf_ros.fields.networks import EmbeddingNetwork, PaperNetwork, TaskNetwork
from geodf_ros.fields.perceptron import Weights
from geodf_ros.fields.task_field import TaskField
from geodf_ros.fields.task_space import Target, task_kinematics
from geodf_ros.metrics import Metric, make_metric
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot

PathLike: TypeAlias = str | os.PathLike[str]

ENERGY_SLACK = 1e-3
"""By what share a total energy may miss the trained ones: it is usually typed with four digits."""


def load_field(
    robot: str | Robot | None = None,
    metric: str | Metric | None = None,
    checkpoint: PathLike | None = None,
    *,
    rotors: bool | None = None,
    total_energy: float | None = None,
) -> DistanceField:
    """Return a trained field between configurations.

    Without a checkpoint, the arguments choose a shipped one: by default the FR3's, under the
    kinetic metric, with rotors. With one, those that are given must agree with it.

    Args:
        robot: A robot, its name, or the path of its normalised URDF.
        metric: A metric or its name.
        checkpoint: A file from `geodf train`.
        rotors: Whether the mass matrix includes the rotors' inertia.
        total_energy: H of the Jacobi metric in joules; by default, the lowest that was trained.

    Raises:
        CheckpointError: If it is missing, damaged, too new, or for another robot or metric.
    """
    field = _load(robot, metric, checkpoint, rotors, total_energy, ("joints",))
    assert isinstance(field, DistanceField)
    return field


def load_task_field(
    robot: str | Robot | None = None,
    metric: str | Metric | None = None,
    checkpoint: PathLike | None = None,
    *,
    target: Target | None = None,
    rotors: bool | None = None,
    total_energy: float | None = None,
) -> TaskField:
    """Return a trained field whose goals are a `position`, `orientation` or `pose` of the tool.

    `target` is by default the checkpoint's own, or `position`; the rest is as for `load_field`.
    """
    known: tuple[Target, ...] = ("position", "orientation", "pose")
    if target not in (None, *known):
        raise InputError(f"target must be one of {', '.join(known)}; got {target!r}")
    targets = (target,) if target else known if checkpoint else known[:1]
    field = _load(robot, metric, checkpoint, rotors, total_energy, targets)
    assert isinstance(field, TaskField)
    return field


def load_robot(checkpoint: PathLike) -> Robot:
    """Return the arm that a checkpoint was trained for, with its limits and collision spheres."""
    path = as_path(checkpoint)
    return _robot(path, read_checkpoint(path)[0], None)


def assemble(
    description: FieldDescription, weights: Weights, metric: Metric
) -> DistanceField | TaskField:
    """Return the field that `weights` make for `metric`, one of those that they were trained on."""
    condition = [
        2 * (metric.parameters[name] - low) / (high - low) - 1
        for name, (low, high) in description.metric.ranges.items()
    ]
    robot = metric.robot
    target = description.target
    q = robot.limits.lower[None]
    # One query in NumPy proves that the tensors fit, which the compiled kernel takes on trust.
    if target != "joints":
        network = TaskNetwork(weights, condition)
        y, jacobian = task_kinematics(robot, q, target)
        network.evaluate(q, y, jacobian, y)
        return TaskField(metric, network, target)
    kind = PaperNetwork if description.network == "paper" else EmbeddingNetwork
    joint_network = kind(weights, condition)
    joint_network.evaluate(q, q)[1]()
    return DistanceField(metric, joint_network)


def probe(metric: Metric) -> Array:
    """Return the metric's tensor at a configuration that has no symmetry."""
    limits = metric.robot.limits
    shares = np.linspace(0.31, 0.73, metric.robot.dof)
    return metric.tensor(limits.lower + shares * (limits.upper - limits.lower))


def _load(
    robot: str | Robot | None,
    metric: str | Metric | None,
    checkpoint: PathLike | None,
    rotors: bool | None,
    energy: float | None,
    targets: tuple[Target, ...],
) -> DistanceField | TaskField:
    if isinstance(metric, Metric):
        robot = metric.robot
        energy = metric.parameters.get("total_energy")
    if isinstance(robot, str) and robot.lower().endswith(".urdf"):
        robot = Robot.load(robot, rotors=rotors is None or rotors)
    if isinstance(robot, Robot):
        rotors = robot.rotors
    robot_name = robot.name if isinstance(robot, Robot) else robot
    metric_name = metric.name if isinstance(metric, Metric) else metric
    if checkpoint:
        path = as_path(checkpoint)
    else:
        rotors = rotors is None or rotors
        path = _shipped(robot_name or "fr3", metric_name or "kinetic", rotors, energy, targets)
    description, weights = read_checkpoint(path)
    if fault := _mismatch(description, robot_name, metric_name, rotors, energy, targets):
        raise CheckpointError(f"{path} {fault}")
    arm = _robot(path, description, robot if isinstance(robot, Robot) else None)
    chosen = _metric(path, description.metric, arm, metric, energy)
    try:
        return assemble(description, weights, chosen)
    except (KeyError, ValueError, IndexError) as error:
        raise CheckpointError(f"{path} is damaged: its tensors do not fit ({error})") from None


def _shipped(
    robot: str, metric: str, rotors: bool, energy: float | None, targets: tuple[Target, ...]
) -> Path:
    paths = sorted(share_path("models").glob("*.safetensors"))
    likely = sorted(paths, key=lambda path: not path.stem.startswith(f"{robot}_{metric}"))
    shipped = []
    for path in likely:
        description, _ = read_checkpoint(path)
        if not _mismatch(description, robot, metric, rotors, energy, targets):
            return path
        shipped.append(description)
    wanted = _summary(
        robot, metric, rotors, None if energy is None else (energy, energy), targets[0]
    )
    offers = sorted(
        _summary(d.robot.name, d.metric.name, d.robot.rotors, _energies(d.metric), d.target)
        for d in shipped
    )
    raise CheckpointError(
        f"no field is shipped for {wanted}; make one with `geodf train` and pass it as the "
        f"checkpoint. Shipped: {'; '.join(offers)}"
    )


def _mismatch(
    description: FieldDescription,
    robot: str | None,
    metric: str | None,
    rotors: bool | None,
    energy: float | None,
    targets: tuple[Target, ...],
) -> str | None:
    """Return how the checkpoint differs from what was asked for, if it does."""
    if robot and robot.lower() != description.robot.name.lower():
        return f"was trained for the robot {description.robot.name}, not {robot}"
    if metric and metric.lower() != description.metric.name.lower():
        return f"was trained for the {description.metric.name} metric, not {metric}"
    if rotors is not None and rotors != description.robot.rotors:
        return f"was trained {'without' if rotors else 'with'} rotor inertia"
    if description.target not in targets:
        loader = "load_field" if description.target == "joints" else "load_task_field"
        return f"has {description.target} as its target, not {targets[0]}; use {loader}"
    if energy is None:
        return None
    if (energies := _energies(description.metric)) is None:
        return f"has the {description.metric.name} metric, which takes no total_energy"
    low, high = energies
    if not low - ENERGY_SLACK * abs(low) <= energy <= high + ENERGY_SLACK * abs(high):
        return f"was trained for a total_energy of {_joules(energies)}, not {energy:g} J"
    return None


def _robot(path: Path, description: FieldDescription, robot: Robot | None) -> Robot:
    record = description.robot
    if robot is None and record.urdf:
        robot = Robot(record.urdf, rotors=record.rotors)
    elif robot is None:
        robot = Robot.load(record.name, rotors=record.rotors)
    if robot.payload:
        raise CheckpointError(f"{path} was trained without a payload; load it for the bare arm")
    if robot.fingerprint != record.fingerprint:
        raise CheckpointError(
            f"{path} was trained for another robot: a {record.name} with fingerprint "
            f"{record.fingerprint}, not {robot.fingerprint}; train it again with `geodf train`"
        )
    return robot


def _metric(
    path: Path, record: MetricRecord, robot: Robot, given: str | Metric | None, energy: float | None
) -> Metric:
    """Rebuild the checkpoint's metric, unless one is given, and see that it is still the same."""
    if isinstance(given, Metric) and energy is None:
        trained = given
    else:
        try:
            trained = make_metric(record.name, robot, **record.parameters)
        except InputError as error:
            raise CheckpointError(
                f"{path}: {error}. If the metric is your own, import its class first"
            ) from None
    differs = isinstance(given, Metric) and any(
        not np.array_equal(value, record.parameters.get(name, ()))
        for name, value in given.parameters.items()
        if name != "total_energy"
    )
    tensor = probe(trained)
    if differs or not np.allclose(tensor, record.probe, rtol=0, atol=1e-4 * np.abs(tensor).max()):
        raise CheckpointError(
            f"{path} was trained for another metric: a {record.name} with {record.parameters} that "
            f"differs from {given if isinstance(given, Metric) else trained}; train it again"
        )
    if isinstance(given, Metric):
        return given
    if energy is None:
        return trained
    return make_metric(record.name, robot, **record.parameters | {"total_energy": energy})


def _energies(record: MetricRecord) -> tuple[float, float] | None:
    energy = record.parameters.get("total_energy")
    return None if energy is None else record.ranges.get("total_energy", (energy, energy))


def _joules(energies: tuple[float, float]) -> str:
    return " to ".join(f"{energy:.4g}" for energy in sorted(set(energies))) + " J"


def _summary(
    robot: str, metric: str, rotors: bool, energies: tuple[float, float] | None, target: Target
) -> str:
    return (
        f"{robot}, {metric}"
        + (f" at {_joules(energies)}" if energies else "")
        + ("" if rotors else ", no rotors")
        + ("" if target == "joints" else f", {target} targets")
    )
